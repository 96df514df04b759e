using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Jobs.Mixtures;
using Tensio.Substances;

namespace Tensio.Cli.Commands;

internal sealed class AzeotropeCommand : TensioCommand
{
    private readonly Argument<string[]> words;
    private readonly Option<string> at;
    private readonly MixingOptions mixing;

    public AzeotropeCommand()
        : base("azeotrope", "The azeotrope of two liquids, or of one with each common solvent: tensio azeotrope ethanol water")
    {
        words = Declare(new Argument<string[]>("components") { Description = "One or two substances; fractions are the first one's", Arity = ArgumentArity.OneOrMore });
        at = TextOption("--at", "P|T", "A pressure, 1atm unless given; or a temperature");
        mixing = new MixingOptions(this);
    }

    public override ExitCode Run(Invocation run)
    {
        MixtureQuestion question = run.Get(at) is string state ? MixtureQuestion.Parse(state) : MixtureQuestion.Atmosphere;
        (MixtureSource source, DisplayUnits units) = (mixing.Source(run), run.Display());
        List<Substance> components = source.Substances(run.Get(words)!) is { Count: 1 or 2 } named
            ? named
            : throw new UsageException("Name one or two liquids: tensio azeotrope ethanol water. Put a name with spaces in quotes.");
        var report = new AzeotropeReport(source, components[0], components.ElementAtOrDefault(1), question);
        if (run.Json)
        {
            run.WriteJson(report.WriteJson);
            AnswerPrinter.PrintWarnings(run, report.IsList ? [] : report.Answers);
        }
        else if (report.IsList)
        {
            report.Table(units).Print(run);
        }
        else
        {
            PrintPair(run, report, units);
        }

        report.Warnings.ToList().ForEach(run.Warn);
        return ExitCode.Done;
    }

    private static void PrintPair(Invocation run, AzeotropeReport report, DisplayUnits units)
    {
        run.Out.WriteLine(Text.Printable(report.Sentence(units)));
        if (report.Answers.Count > 0)
        {
            AnswerPrinter.Print(run, report.Unknowns, units, MixtureQuestion.Label);
        }
        else
        {
            MixturePrinter.PrintSources(run, report.Sources, "");
        }
    }
}
