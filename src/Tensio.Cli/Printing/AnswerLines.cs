using Tensio.Cli.Hosting;
using Tensio.Jobs.Json;
using Tensio.Jobs.LookUp;
using Tensio.Substances;

namespace Tensio.Cli.Printing;

/// <summary>Prints a few answers about one substance as a line each. It loads no table library, which keeps psat and boil quick to start.</summary>
internal static class AnswerLines
{
    /// <param name="run">Where to print.</param>
    /// <param name="substance">The substance that was taken.</param>
    /// <param name="answers">The answers.</param>
    /// <param name="asked">The temperature or pressure of the answer at an index, as the user gave it.</param>
    /// <param name="line">The words for the answer at an index; asked only for one that has a value.</param>
    public static ExitCode Print(Invocation run, Substance substance, Answer[] answers, Func<int, string> asked, Func<int, string> line)
    {
        if (run.Json)
        {
            PrintJson(run, answers);
        }
        else if (Array.Exists(answers, answer => answer.HasValue))
        {
            run.Out.WriteLine(Overview.Title(substance));
            for (int i = 0; i < answers.Length; i++)
            {
                run.Out.WriteLine(answers[i].HasValue
                    ? $"at {asked(i)}: {line(i)} [{AnswerText.Standing(answers[i])}; {answers[i].Method}]"
                    : $"at {asked(i)}: refused");
            }

            AnswerPrinter.PrintSources(run, answers);
        }

        AnswerPrinter.PrintWarnings(run, answers);
        return Array.TrueForAll(answers, answer => answer.HasValue) ? ExitCode.Done : ExitCode.NoAnswer;
    }

    // Apart, so that the JSON library is loaded only when it is asked for.
    private static void PrintJson(Invocation run, Answer[] answers) => run.WriteJson(json => json.Answers(null, answers));
}
