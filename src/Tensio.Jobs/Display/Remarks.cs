using Tensio.Jobs.Wording;

namespace Tensio.Jobs.Display;

/// <summary>What to say beside several answers, on the screen and in a file alike: each cause once.</summary>
internal static class Remarks
{
    /// <summary>The warnings of the answers that have a value.</summary>
    public static List<string> Warnings(IReadOnlyList<Answer> answers) => Merged(answers, hasValue: true);

    /// <summary>The reasons of the refusals.</summary>
    public static List<string> Reasons(IReadOnlyList<Answer> answers) => Merged(answers, hasValue: false);

    /// <summary>"[measured; evaluated] density, viscosity", for each basis and method.</summary>
    public static IEnumerable<string> Grounds(IEnumerable<Answer> answers) => answers.Where(answer => answer.HasValue)
        .GroupBy(answer => $"{answer.Basis?.Name()}; {answer.Method}")
        .Select(alike => $"[{alike.Key}] {string.Join(", ", alike.Select(answer => answer.Property).Distinct())}");

    /// <summary>The grounds, warnings and reasons, as lines to set under a figure or a table.</summary>
    public static IEnumerable<string> Caption(IReadOnlyList<Answer> answers) =>
        [.. Grounds(answers), .. Warnings(answers).Select(text => "Warning: " + text), .. Reasons(answers).Select(text => "Refused: " + text)];

    // Without LINQ, which psat and boil do not otherwise load.
    private static List<string> Merged(IReadOnlyList<Answer> answers, bool hasValue)
    {
        HashSet<string> seen = [];
        Dictionary<string, List<Notice>> byCause = [];
        List<List<Notice>> causes = [];
        foreach (Answer answer in answers)
        {
            foreach (Notice notice in answer.HasValue == hasValue ? answer.Notices : [])
            {
                if (!seen.Add(notice.Text))
                {
                    continue;
                }

                if (!byCause.TryGetValue(notice.Cause ?? notice.Text, out List<Notice>? alike))
                {
                    causes.Add(byCause[notice.Cause ?? notice.Text] = alike = []);
                }

                alike.Add(notice);
            }
        }

        return causes.ConvertAll(alike => alike.Count == 1 ? Audience.Words(alike[0]) : Together(alike));
    }

    private static string Together(List<Notice> alike) => alike.Select(notice => notice.Instance).OfType<string>().Distinct().ToArray() is [_, ..] instances
        ? $"{alike[0].Cause}: {string.Join("; ", instances)}."
        : alike[0].Cause is string cause ? cause + "." : Audience.Words(alike[0]);
}
