using Tensio.Cli.Hosting;
using Tensio.Jobs.Mixtures;
using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Cli.Printing;

/// <summary>Prints what mix says of one feed.</summary>
internal static class MixturePrinter
{
    private const int SourcesShown = 4;

    /// <summary>Answers "mix a=0.4 b=0.6 --at 1atm" without the parser, whose start takes longer than the answer; null for any other words.</summary>
    public static ExitCode? Plain(string[] words, Invocation run)
    {
        int end = words is [.., "--at", _] ? words.Length - 2 : words.Length;
        if (end < 2 || words[0] != "mix" || (end < words.Length && words[^1] is ['-', not (>= '0' and <= '9'), ..])
            || Array.Exists(words[1..end], word => word is [] or ['-' or '/', ..] || word.Contains(".json", StringComparison.OrdinalIgnoreCase) || word.Contains(".xml", StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        run.PlainCommand = words[0];
        MixtureQuestion question = end < words.Length ? MixtureQuestion.Parse(words[^1]) : MixtureQuestion.RoomTemperature;
        return Print(run, new MixtureSource(Substance.Find).Mixture(words[1..end]), question, run.StandingUnits, byMass: false);
    }

    public static ExitCode Print(Invocation run, Mixture mixture, MixtureQuestion question, DisplayUnits units, bool byMass)
    {
        IReadOnlyList<Answer> answers = question.Ask(mixture);
        if (!run.Json)
        {
            run.Out.WriteLine(Text.Printable($"{mixture}{(byMass ? " (mole fractions)" : "")} at {question}"));
            if (PhaseText.Verdict(mixture, answers) is string verdict)
            {
                run.Out.WriteLine(Text.Printable(verdict));
            }
        }

        AnswerPrinter.Print(run, run.Json ? answers : Array.FindAll([.. answers], answer => answer.Property != "liquid-phases"), units.Of(mixture), MixtureQuestion.Label);
        return Status(answers);
    }

    /// <summary>No answer unless something is known besides how the components stand to each other.</summary>
    public static ExitCode Status(IReadOnlyList<Answer> answers) =>
        Array.Exists([.. answers], answer => answer is { HasValue: true, Property: not ("activity-coefficient" or "liquid-phases" or "excess-enthalpy") }) ? ExitCode.Done : ExitCode.NoAnswer;

    public static void PrintSources(Invocation run, IReadOnlyList<string> sources, string more)
    {
        if (sources.Count > 0)
        {
            string rest = sources.Count > SourcesShown ? Text.Of($"; and {sources.Count - SourcesShown} more{more}") : "";
            run.Out.WriteLine(Text.Printable("sources: " + string.Join("; ", sources.Take(SourcesShown)) + rest));
        }
    }
}
