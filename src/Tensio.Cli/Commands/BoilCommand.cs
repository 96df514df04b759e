using System.CommandLine;
using Tensio.Cli.Hosting;

namespace Tensio.Cli.Commands;

internal sealed class BoilCommand : TensioCommand
{
    private readonly Argument<string[]> words;
    private readonly Option<string> temperatureUnit;
    private readonly Option<bool> noExtrapolation;
    private readonly QuestionOptions question;

    public BoilCommand()
        : base("boil", "Boiling point at one or more pressures: tensio boil toluene 20mbar")
    {
        words = Declare(new Argument<string[]>("substance pressure")
        {
            Description = "A name, CAS number, formula, InChIKey, smiles:CCO or substance file (with --known it may be left out); then pressures such as 20mbar, or none for 1 atm",
            Arity = ArgumentArity.ZeroOrMore,
        });
        temperatureUnit = TextOption("--t-unit", "UNIT", "Show temperatures in this unit instead of °C");
        noExtrapolation = Declare(QuestionOptions.NoExtrapolationOption());
        question = new QuestionOptions(this);
    }

    public override ExitCode Run(Invocation run) => question.Ask(run, run.Get(words) ?? [], run.Display(temperatureUnit), run.Get(noExtrapolation)).BoilingPoints(run);
}
