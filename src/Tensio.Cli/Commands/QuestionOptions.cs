using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Substances;

namespace Tensio.Cli.Commands;

/// <summary>The options that psat, boil, show and table share: what is known of the substance, and what to forget.</summary>
internal sealed class QuestionOptions
{
    private readonly Option<bool> structureOnly = StructureOnlyOption();
    private readonly Option<string[]> known = new("--known")
    {
        HelpName = "T@P",
        Description = "A boiling point that you know, such as 95C@12mbar; it anchors an estimated curve. May be repeated",
    };

    public QuestionOptions(Command command)
    {
        command.Options.Add(known);
        command.Options.Add(structureOnly);
        Substances = new SubstanceOptions(command);
    }

    public SubstanceOptions Substances { get; }

    public static Option<bool> StructureOnlyOption() =>
        new("--structure-only") { Description = "Ignore the databank's data and predict from the structure", Arity = ArgumentArity.Zero };

    public static Option<bool> NoExtrapolationOption() =>
        new("--no-extrapolation") { Description = "Refuse, rather than mark, a value outside the data", Arity = ArgumentArity.Zero };

    public static Argument<string[]> SubstanceArgument() =>
        new("substance") { Description = "A name, CAS number, formula, InChIKey, smiles:CCO, or a substance file", Arity = ArgumentArity.OneOrMore };

    public SaturationQuestion Ask(Invocation run, string[] words, DisplayUnits units, bool noExtrapolation) => new(words, query => Find(run, query), units)
    {
        HasKnownPoint = HasKnownPoint(run),
        Extrapolation = noExtrapolation ? Extrapolation.Refuse : Extrapolation.Allow,
    };

    /// <summary>The substance asked for; for an empty query, an unnamed liquid of which only the known points are known.</summary>
    public Substance Find(Invocation run, string query)
    {
        Substance substance = query.Length == 0 && HasKnownPoint(run) ? Substance.Create("the liquid") : FindComponent(run, query);
        foreach (string point in run.Get(known) ?? [])
        {
            (double kelvin, double pascals, double halfWidth) = Typed.BoilingPoint(point);
            substance = substance.WithBoilingPoint(kelvin, pascals, halfWidth);
        }

        return substance;
    }

    /// <summary>The substance without the known points, which in a mixture would belong to no one component.</summary>
    public Substance FindComponent(Invocation run, string query) => run.Get(structureOnly) ? Substances.Find(run, query).StructureOnly() : Substances.Find(run, query);

    private bool HasKnownPoint(Invocation run) => run.Get(known) is [_, ..];
}
