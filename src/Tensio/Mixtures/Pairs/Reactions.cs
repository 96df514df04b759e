using Tensio.Molecules;
using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>Pairs that may react or form ions, which no activity model here knows of.</summary>
internal static class Reactions
{
    private const string Water = "H2O", Formaldehyde = "CH2O";

    public static Notice Warning { get; } = new(NoticeKind.Scope, "the model takes no account of a reaction or of ions, and may be far outside its interval if they form.");

    /// <summary>A strong acid or formaldehyde in water, which even a fit to measurements cannot follow.</summary>
    public static bool AreCertain(Substance one, Substance other) =>
        (one.Formula == Water ? other.Formula : other.Formula == Water ? one.Formula : null) is "ClH" or "BrH" or "HI" or "HNO3" or "H2O4S" or "ClHO4" or Formaldehyde;

    /// <summary>Any inorganic liquid but water, formaldehyde, or an acid with an amine. Both need a structure.</summary>
    public static bool AreUnforeseen(Substance one, Substance other) => Starts(one.Molecule!, other.Molecule!) || Starts(other.Molecule!, one.Molecule!);

    private static bool Starts(Molecule one, Molecule other) => (one.CountElements()[Element.Carbon] == 0 && one.Formula != Water)
        || (one.Formula == Formaldehyde && other.HasHydrogenBonds) || (one.Family == ChemicalFamily.Acid && other.Family == ChemicalFamily.Amine);
}
