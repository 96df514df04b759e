using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Jobs.Mixtures;

namespace Tensio.Cli.Commands;

internal sealed class ChartCommand : TensioCommand
{
    private readonly Argument<string[]> words;
    private readonly Option<string[]> at;
    private readonly MixingOptions mixing;

    public ChartCommand()
        : base("chart", "A solvent chart of miscibility and azeotropes: tensio chart water ethanol toluene hexane")
    {
        words = Declare(new Argument<string[]>("solvents") { Description = "Two to twenty solvents; twelve usual ones unless given", Arity = ArgumentArity.ZeroOrMore });
        at = Declare(new Option<string[]>("--at") { HelpName = "T|P", Description = "The temperature of mixing, 25C unless given; or the pressure of boiling, 1atm. May be given once for each" });
        mixing = new MixingOptions(this);
    }

    public override ExitCode Run(Invocation run)
    {
        (double? kelvin, double? pascals) = MixtureQuestion.ParseState(run.Get(at) ?? []);
        (MixtureSource source, DisplayUnits units) = (mixing.Source(run), run.Display());
        var chart = new SolventChart(source, source.Substances(run.Get(words) ?? []), kelvin, pascals);
        if (run.Json)
        {
            run.WriteJson(json => chart.WriteJson(json));
        }
        else
        {
            chart.Table(units).Print(run);
        }

        chart.Warnings.ToList().ForEach(run.Warn);
        chart.Reasons.ToList().ForEach(reason => run.Note("refused: " + reason));
        return chart.HasAnswer ? ExitCode.Done : ExitCode.NoAnswer;
    }
}
