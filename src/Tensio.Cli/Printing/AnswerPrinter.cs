using Tensio.Cli.Hosting;
using Tensio.Jobs.Json;

namespace Tensio.Cli.Printing;

/// <summary>Prints answers as JSON or as a table, with their sources; warnings go to standard error.</summary>
internal static class AnswerPrinter
{
    private const int SourcesShown = 4;

    /// <param name="run">Where to print.</param>
    /// <param name="answers">The answers.</param>
    /// <param name="units">The units of the table.</param>
    /// <param name="label">What the table calls an answer; its property unless given.</param>
    public static void Print(Invocation run, IReadOnlyList<Answer> answers, DisplayUnits units, Func<Answer, string>? label = null)
    {
        if (run.Json)
        {
            run.WriteJson(json => json.Answers(null, answers));
        }
        else
        {
            Tables.Print(run.Out, ["property", "value", "unit", "95 % interval", "basis", "method"], answers.Select(answer => Row(answer, units, label)));
            PrintSources(run, answers);
        }

        PrintWarnings(run, answers);
    }

    public static void PrintSources(Invocation run, IReadOnlyList<Answer> answers)
    {
        List<string> sources = Sources(answers);
        if (sources.Count > 0)
        {
            string more = sources.Count > SourcesShown ? Text.Of($"; and {sources.Count - SourcesShown} more (--json lists all)") : "";
            run.Out.WriteLine(Text.Printable("sources: " + string.Join("; ", sources.GetRange(0, Math.Min(sources.Count, SourcesShown))) + more));
        }
    }

    /// <summary>Each cause once.</summary>
    public static void PrintWarnings(Invocation run, IReadOnlyList<Answer> answers)
    {
        foreach (string warning in Remarks.Warnings(answers))
        {
            run.Warn(warning);
        }

        foreach (string reason in Remarks.Reasons(answers))
        {
            run.Note("refused: " + reason);
        }
    }

    private static string[] Row(Answer answer, DisplayUnits units, Func<Answer, string>? label)
    {
        var text = AnswerText.Of(answer, units);
        return [label?.Invoke(answer) ?? answer.Property, text.Value, text.Unit + AnswerText.OtherScale(answer, units, "°C"), text.Interval, AnswerText.Standing(answer), answer.Method];
    }

    private static List<string> Sources(IReadOnlyList<Answer> answers)
    {
        HashSet<string> seen = [];
        List<string> distinct = [];
        foreach (Answer answer in answers)
        {
            foreach (string source in answer.Sources)
            {
                if (seen.Add(source))
                {
                    distinct.Add(source);
                }
            }
        }

        return distinct;
    }
}
