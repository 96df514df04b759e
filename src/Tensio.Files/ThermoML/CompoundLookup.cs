using Tensio.Substances;

namespace Tensio.Files.ThermoML;

/// <summary>Ties the compounds of a ThermoML file to substances.</summary>
internal static class CompoundLookup
{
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
        return compound.FormulaMass is double mass ? bare.With(Constant.MolarMass, mass, "the formula in the file") : bare;
    }

    public static bool IsSame(Substance substance, ThermoMLCompound compound) =>
        (substance.InChIKey is not null && substance.InChIKey == compound.InChIKey) || substance.Name == Find(compound).Name
        || substance.Name.Equals(compound.Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the molar masses differ, as when a salt's name finds only one of its ions.</summary>
    public static bool Contradicts(Substance substance, ThermoMLCompound compound) =>
        Math.Abs((substance.Sourced(Constant.MolarMass)?.Value / compound.FormulaMass ?? 1) - 1) > 0.002;
}
