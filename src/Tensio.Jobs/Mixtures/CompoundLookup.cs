using Tensio.Files.ThermoML;
using Tensio.Molecules;
using Tensio.Substances;
using Tensio.Substances.Index;

namespace Tensio.Jobs.Mixtures;

/// <summary>Ties the compounds of a ThermoML file to substances.</summary>
internal static class CompoundLookup
{
    private const int LongestFormula = 60;

    /// <summary>The databank's substance; else one of which only the molar mass is known, from the file's formula.</summary>
    public static Substance Find(ThermoMLCompound compound)
    {
        foreach (string query in new[] { compound.InChIKey, compound.Cas, compound.Name }.OfType<string>())
        {
            if (Substance.TryFind(query, out Substance? known) && !Contradicts(known, compound))
            {
                return known;
            }
        }

        var bare = Substance.Create(compound.Name);
        return MolarMass(compound.Formula) is double mass ? bare.With(Constant.MolarMass, mass, "the formula in the file") : bare;
    }

    public static bool IsSame(Substance substance, ThermoMLCompound compound) =>
        (substance.InChIKey is not null && substance.InChIKey == compound.InChIKey) || substance.Name == Find(compound).Name
        || substance.Name.Equals(compound.Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the molar masses differ, as when a salt's name finds only one of its ions.</summary>
    public static bool Contradicts(Substance substance, ThermoMLCompound compound) =>
        Math.Abs((substance.Sourced(Constant.MolarMass)?.Value / MolarMass(compound.Formula) ?? 1) - 1) > 0.002;

    private static double? MolarMass(string? formula) => formula is { Length: <= LongestFormula } && ChemicalFormula.Parse(formula) is { } parsed
        ? parsed.Atoms.Sum(atom => atom.Value * GramsPerMole(atom.Key)) / 1000
        : null;

    private static double GramsPerMole(string symbol) =>
        symbol == "D" ? Element.GramsPerMole(Element.Hydrogen, 2) : Element.GramsPerMole(Element.Find(symbol[0], symbol.Length > 1 ? symbol[1] : ' '));
}
