using Tensio.Molecules;

namespace Tensio.Estimation.Structure.Learning;

/// <summary>How a molecule differs from those of the training, or is of a hard kind: numbers from 0 up, each of which can only widen an interval.</summary>
internal static class Novelty
{
    public const int Count = 13;

    public static double[] Of(Molecule molecule, AtomFeatures features, Vocabulary vocabulary)
    {
        int[] elements = molecule.CountElements();
        int atoms = molecule.Atoms.Count, donors = 0;
        bool aromatic = false;
        foreach (Atom atom in molecule.Atoms)
        {
            donors += atom.Element is Element.Oxygen or Element.Nitrogen && atom.AllHydrogens > 0 ? 1 : 0;
            aromatic |= atom.IsAromatic;
        }

        (double meanGroup, double rarestGroup) = Rarity(features.Groups, vocabulary.LiquidCountOf);
        ChemicalFamily family = molecule.Family;
        return
        [
            Rarity(features.Types, vocabulary.LiquidCountOf).Most, meanGroup, rarestGroup, Rarity(features.Surroundings, vocabulary.LiquidCountOf).Mean,
            Rarity(features.Surroundings, vocabulary.CountOf).Mean, Math.Log(Math.Max(1, atoms / 12.0)), 2.0 / atoms,
            Math.Log(1 + elements[Element.Nitrogen] + elements[Element.Oxygen]) / 2, Math.Log(1 + donors), Math.Log(1 + molecule.Rings),
            family == ChemicalFamily.Acid ? 1 : 0, family == ChemicalFamily.Inorganic ? 1 : 0,

            // A round molecule may turn in its crystal, which then melts late and with little heat.
            aromatic ? 0 : molecule.Rings > 0 ? 1 : Math.Clamp((7 - features.Diameter) / 3.0, 0, 1),
        ];
    }

    // Whole thousandths add up to the same bits in any order.
    private static (double Mean, double Most) Rarity(ulong[] facts, Func<ulong, int> count)
    {
        int sum = 0, most = 0;
        foreach (ulong fact in facts)
        {
            int rarity = (int)(1000 / Math.Sqrt(1 + count(fact)));
            (sum, most) = (sum + rarity, Math.Max(most, rarity));
        }

        return (sum / (1000.0 * facts.Length), most / 1000.0);
    }
}
