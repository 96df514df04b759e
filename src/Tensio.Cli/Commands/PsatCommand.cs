using System.CommandLine;
using Tensio.Cli.Hosting;

namespace Tensio.Cli.Commands;

internal sealed class PsatCommand : TensioCommand
{
    private readonly Argument<string[]> words;
    private readonly Option<string> pressureUnit;
    private readonly Option<bool> liquid;
    private readonly Option<bool> noExtrapolation;
    private readonly QuestionOptions question;

    public PsatCommand()
        : base("psat", "Vapor pressure at one or more temperatures: tensio psat toluene 25C 50C")
    {
        words = Declare(new Argument<string[]>("substance temperature")
        {
            Description = "A name, CAS number, formula, InChIKey, smiles:CCO or substance file; then temperatures such as 25C or 298.15K",
            Arity = ArgumentArity.OneOrMore,
        });
        pressureUnit = TextOption("--p-unit", "UNIT", "Show pressures in this unit, such as mbar");
        liquid = Flag("--liquid", "Below the melting point, give the supercooled liquid's pressure instead of the crystal's");
        noExtrapolation = Declare(QuestionOptions.NoExtrapolationOption());
        question = new QuestionOptions(this);
    }

    public override ExitCode Run(Invocation run) =>
        question.Ask(run, run.Get(words)!, run.Display(pressure: pressureUnit), run.Get(noExtrapolation)).Pressures(run, supercooled: run.Get(liquid));
}
