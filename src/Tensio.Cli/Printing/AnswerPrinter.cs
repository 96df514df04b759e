using Tensio.Cli.Hosting;
using Tensio.Documents;
using Tensio.Jobs.Json;

namespace Tensio.Cli.Printing;

/// <summary>Prints answers as JSON or as a table, with their sources; warnings go to standard error.</summary>
internal static class AnswerPrinter
{
    private const int SourcesShown = 4;

    public static void Print(Invocation run, IReadOnlyList<Answer> answers, DisplayUnits units)
    {
        if (run.Json)
        {
            run.WriteJson(json => json.Answers(null, answers));
        }
        else
        {
            Tables.Print(run.Out, ["property", "value", "unit", "95 % interval", "basis", "method"], answers.Select(answer => Row(answer, units)));
            PrintSources(run, answers);
        }

        PrintWarnings(run, answers);
    }

    public static void PrintSources(Invocation run, IReadOnlyList<Answer> answers)
    {
        List<string> sources = Distinct(answers, answer => answer.Sources);
        if (sources.Count > 0)
        {
            string more = sources.Count > SourcesShown ? Text.Of($"; and {sources.Count - SourcesShown} more (--json lists all)") : "";
            run.Out.WriteLine(Text.Printable("sources: " + string.Join("; ", sources.GetRange(0, Math.Min(sources.Count, SourcesShown))) + more));
        }
    }

    public static void PrintWarnings(Invocation run, IReadOnlyList<Answer> answers)
    {
        foreach (string warning in Distinct(answers, answer => answer.HasValue ? Worded(run, answer) : []))
        {
            run.Warn(warning);
        }

        foreach (string reason in Distinct(answers, answer => answer.HasValue ? [] : Worded(run, answer)))
        {
            run.Note("refused: " + reason);
        }
    }

    private static string[] Worded(Invocation run, Answer answer) =>
        answer.Notices.Count == 0 ? [] : [.. answer.Notices.Select(notice => notice.Worded(run.Word))];

    private static string[] Row(Answer answer, DisplayUnits units)
    {
        var text = AnswerText.Of(answer, units);
        return [answer.Property, text.Value, text.Unit, text.Interval, AnswerText.Standing(answer), answer.Method];
    }

    private static List<string> Distinct(IReadOnlyList<Answer> answers, Func<Answer, IReadOnlyList<string>> texts)
    {
        HashSet<string> seen = [];
        List<string> distinct = [];
        foreach (Answer answer in answers)
        {
            foreach (string text in texts(answer))
            {
                if (seen.Add(text))
                {
                    distinct.Add(text);
                }
            }
        }

        return distinct;
    }
}
