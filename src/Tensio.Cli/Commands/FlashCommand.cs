using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Jobs.Mixtures;

namespace Tensio.Cli.Commands;

internal sealed class FlashCommand : TensioCommand
{
    private readonly Argument<string[]> words;
    private readonly Option<string[]> at;
    private readonly Option<bool> mass;
    private readonly Option<bool> normalize;
    private readonly MixingOptions mixing;

    public FlashCommand()
        : base("flash", "The vapor and the liquids of a feed: tensio flash ethanol=0.4 water=0.6 --at 85C --at 1atm")
    {
        words = Declare(new Argument<string[]>("components") { Description = "Each substance with its fraction, such as benzene=0.4", Arity = ArgumentArity.OneOrMore });
        at = Declare(new Option<string[]>("--at") { HelpName = "T|P", Description = "Once with the temperature, and once with the pressure" });
        mass = Flag("--mass", "The feed's fractions are by mass, not by moles");
        normalize = Flag("--normalize", "Scale the fractions so that they add up to 1").Supplies(ComponentText.Normalize);
        mixing = new MixingOptions(this);
    }

    public override ExitCode Run(Invocation run)
    {
        (double? kelvin, double? pascals) = MixtureQuestion.ParseState(run.Get(at) ?? []);
        if (kelvin is null || pascals is null)
        {
            throw new UsageException("A flash needs a temperature and a pressure: tensio flash ethanol=0.4 water=0.6 --at 85C --at 1atm.");
        }

        var report = new FlashReport(mixing.Source(run).Mixture(run.Get(words)!, run.Get(mass), run.Get(normalize)), kelvin.Value, pascals.Value);
        if (run.Json)
        {
            run.WriteJson(json =>
            {
                json.WriteStartObject();
                report.WriteMembers(json);
                json.WriteEndObject();
            });
        }
        else
        {
            report.Table().Print(run);
            MixturePrinter.PrintSources(run, report.Sources, " (--json lists all)");
        }

        report.Warnings.ToList().ForEach(run.Warn);
        return ExitCode.Done;
    }
}
