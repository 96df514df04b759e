using Tensio.Molecules;
using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>Where the components of a mixture are no liquids, and the words for it.</summary>
internal sealed class PureLimits(Substance[] substances)
{
    private readonly PhaseLimits[] limits = Array.ConvertAll(substances, substance => new PhaseLimits(substance.Data));
    private readonly Notice?[] solids = new Notice?[substances.Length];

    /// <summary>Why no model of a liquid mixture holds for a substance at any temperature; null if one may.</summary>
    public static string? WhyNoComponent(Substance substance) => IsSalt(substance)
        ? $"{substance.Name} is a salt. Its ions need a model of electrolytes, which Tensio does not have."
        : null;

    /// <summary>Why there is no answer at a temperature; null if there may be one.</summary>
    public string? WhyNoLiquid(double kelvin)
    {
        if (!(kelvin > 0 && double.IsFinite(kelvin)))
        {
            return $"The value {Text.Number(kelvin)} K is not a temperature above absolute zero.";
        }

        foreach (PhaseLimits limit in limits)
        {
            if (kelvin > limit.CriticalKelvin + PhaseLimits.Slack)
            {
                return limit.AboveCriticalTemperature + " A supercritical component dissolves by Henry's law, which Tensio does not have.";
            }
        }

        return null;
    }

    /// <summary>A warning for a component that is solid when pure; else null.</summary>
    public Notice? Solid(int index, double kelvin) => limits[index].IsSolid(kelvin)
        ? solids[index] ??= new(NoticeKind.Phase, $"The values hold only while all the {substances[index].Name} stays dissolved: below its melting point it may crystallize.")
        : null;

    // The databank writes a salt with ions, or with a metal of the first two groups bound to what would be its anion.
    private static bool IsSalt(Substance substance)
    {
        if (substance.Smiles is not string smiles || !smiles.Contains('['))
        {
            return false;
        }

        static bool IsCation(Atom atom) => atom.Element is 3 or 11 or 12 or 19 or 20 or 37 or 38 or 55 or 56 && atom.HasNeighbor(other => other.Element != Element.Carbon);
        return substance.Molecule is { } molecule ? molecule.Atoms.Any(IsCation) : smiles.Contains('.');
    }
}
