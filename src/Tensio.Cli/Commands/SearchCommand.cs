using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Documents;
using Tensio.Jobs.Json;
using Tensio.Substances;

namespace Tensio.Cli.Commands;

internal sealed class SearchCommand : TensioCommand
{
    private const int DefaultLimit = 20;

    private readonly Argument<string[]> words;
    private readonly Option<int?> limit;

    public SearchCommand()
        : base("search", "Find substances by part of a name, a CAS number or a formula: tensio search xylene")
    {
        words = Declare(new Argument<string[]>("text") { Description = "What to look for", Arity = ArgumentArity.OneOrMore });
        limit = Declare(new Option<int?>("--limit") { HelpName = "N", Description = "List at most this many; 20 unless given" });
    }

    public override ExitCode Run(Invocation run)
    {
        string text = string.Join(' ', run.Get(words)!);
        int most = run.Get(limit) ?? DefaultLimit;
        if (most < 1)
        {
            throw new UsageException("--limit takes a whole number from 1 up.");
        }

        IReadOnlyList<Substance> found = Substance.Search(text, most);
        if (run.Json)
        {
            run.WriteJson(json => json.Objects(null, found, json.SubstanceMembers));
        }
        else if (found.Count > 0)
        {
            Tables.Print(run.Out, ["name", "formula", "CAS", "data"], found.Select(substance => new[]
            {
                substance.Name, substance.Formula ?? "", substance.Cas ?? substance.InChIKey ?? "", string.Join(' ', SubstanceJson.PropertiesWithData(substance).Select(Symbol)),
            }));
        }

        if (found.Count == 0)
        {
            throw new TensioException(WhyNotCovered(text) ?? $"No substance matches {Text.Quote(text)}. Try a part of the name, or give psat and boil the structure, as in smiles:CCO.");
        }

        if (found.Count == most)
        {
            run.Note("There may be more: raise --limit.");
        }

        return ExitCode.Done;
    }

    // No other spelling would find a mixture or a salt.
    private static string? WhyNotCovered(string text)
    {
        try
        {
            _ = Substance.Find(text);
            return null;
        }
        catch (SubstanceNotFoundException missed)
        {
            return missed.Kind == NotFoundKind.NotCovered ? missed.Message : null;
        }
    }

    private static string Symbol(string property) => Names.ParseProperty(property) switch
    {
        Property.VaporPressure => "Psat",
        Property.BoilingPoint => "Tb",
        Property.SublimationPressure => "Psub",
        Property.VaporizationEnthalpy => "Hvap",
        Property.SurfaceTension => "sigma",
        Property.HeatCapacity => "Cp",
        Property.SpeedOfSound => "sound",
        _ => property,
    };
}
