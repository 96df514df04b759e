using Tensio.Molecules;
using Tensio.Sources;
using Tensio.Substances;
using Tensio.Substances.Index;

namespace Tensio.Naming;

/// <summary>One row of substances.tsv in the making.</summary>
internal sealed class Entry(SourceSubstance source, int sourceCount)
{
    public SourceSubstance Source { get; } = source;

    /// <summary>How many sources give a property of it: the measure of how well known it is.</summary>
    public int SourceCount { get; } = sourceCount;

    public Molecule Molecule { get; set; } = Molecule.Parse(source.Smiles);

    public ChemicalFormula Formula => ChemicalFormula.Of(Molecule);

    /// <summary>Empty if it has none.</summary>
    public string Name { get; set; } = Identifiers.IsCas(source.Name) ? "" : NameStyle.Tidy(source.Name);

    public string Cas { get; set; } = IsRegistered(source.Cas) ? source.Cas : "";

    /// <summary>Further CAS numbers and InChIKeys of the same substance.</summary>
    public List<string> OtherIdentifiers { get; } = [];

    /// <summary>Whether it comes from outside the main table of substances.</summary>
    public bool IsSupplementary { get; private init; }

    /// <summary>Names from the lists, which outrank any from the source.</summary>
    public List<string> Listed { get; } = [];

    public List<string> Synonyms { get; } = [.. source.Synonyms.Select(NameStyle.Tidy).Where(NameStyle.IsNatural)];

    public string Doubt { get; set; } = "";

    public IEnumerable<string> Names => Listed.Concat(Synonyms).Prepend(Name).Where(name => name.Length > 0);

    public static Entry Supplementary(string inChIKey, Molecule molecule, int sourceCount) =>
        new(new SourceSubstance(inChIKey, "", "", molecule.Smiles, molecule.Formula, Math.Round(1000 * molecule.MolarMass, 4), StructureFromName: false, []), sourceCount) { IsSupplementary = true };

    // Handbooks number substances that have no CAS number from 900000-00-0 up; those are not registry numbers.
    public static bool IsRegistered(string cas) =>
        Identifiers.IsCas(cas) && Identifiers.HasValidCheckDigit(cas) && !(cas.Length == 11 && cas.StartsWith("90000", StringComparison.Ordinal));

    /// <summary>A substance without a name goes by its structure, in the form in which it can be asked for.</summary>
    public string ToRow() => string.Join(
        '\t',
        Source.InChIKey,
        Name.Length > 0 ? Name : Substance.SmilesPrefix + Molecule.Smiles,
        Cas,
        Formula.Hill,
        Text.Exact(Source.GramsPerMole),
        Molecule.Smiles,
        Text.Of($"{SourceCount}"),
        string.Join('|', Listed.Concat(Synonyms).Prepend(Name).DistinctBy(NameKey.Of).Skip(1)),
        Doubt,
        string.Join('|', OtherIdentifiers),
        IsSupplementary ? "supplement" : "main");
}
