using Tensio.Sources;
using Tensio.Substances;

namespace Tensio.Pairs.Inputs;

/// <summary>The substances that the source data name by InChIKey, as a user would get them.</summary>
internal sealed class Liquids(SourceData source)
{
    private readonly Dictionary<string, Substance?> found = [];
    private Dictionary<string, string>? structures;

    /// <summary>From the databank, or else from the structure; null if neither is known, or it is no single molecule.</summary>
    public Substance? Find(string inChIKey)
    {
        if (!found.TryGetValue(inChIKey, out Substance? substance))
        {
            found[inChIKey] = substance = Substance.TryFind(inChIKey, out Substance? known) ? known : FromStructure(inChIKey);
        }

        return substance;
    }

    private Substance? FromStructure(string inChIKey)
    {
        structures ??= new[] { source.PathOf("substances.csv"), source.PathOf("supplement", "substances.csv") }
            .SelectMany(path => SourceData.Read(path, row => (Key: row("inchikey"), Smiles: row("smiles"))))
            .DistinctBy(row => row.Key).ToDictionary(row => row.Key, row => row.Smiles);
        return !structures.TryGetValue(inChIKey, out string? smiles) || !Substance.TryFind(Substance.SmilesPrefix + smiles, out Substance? substance) ? null
            : substance.InChIKey is null ? new Substance(substance.Data with { Identity = substance.Data.Identity with { InChIKey = inChIKey } }) : substance;
    }
}
