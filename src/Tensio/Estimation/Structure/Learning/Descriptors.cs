using Tensio.Molecules;

namespace Tensio.Estimation.Structure.Learning;

/// <summary>What the network is told of the molecule as a whole, each scaled to be about 1 in size.</summary>
internal static class Descriptors
{
    public static float[] Of(Molecule molecule, AtomFeatures features)
    {
        int atoms = molecule.Atoms.Count, donors = 0, aromatic = 0, rotors = 0, ends = 0, acids = 0, amides = 0, fused = 0, chain = 0, unique = 0, acceptors = 0, cyclic = 0;
        foreach (Atom atom in molecule.Atoms)
        {
            donors += atom.Element is Element.Oxygen or Element.Nitrogen && atom.AllHydrogens > 0 ? 1 : 0;
            aromatic += atom.IsAromatic ? 1 : 0;
            ends += atom.Degree == 1 ? 1 : 0;
            bool acyl = atom.Hydrogens > 0 && atom.Element != Element.Carbon && atom.HasNeighbor(other => other.IsCarbonyl);
            acids += acyl && atom.Element == Element.Oxygen ? 1 : 0;
            amides += acyl && atom.Element == Element.Nitrogen ? 1 : 0;
            acceptors += atom.Element is Element.Oxygen or Element.Nitrogen && atom.PiBonds > 0 ? 1 : 0;
            int ringBonds = AtomFeatures.RingBonds(atom);
            (fused, cyclic) = (fused + (ringBonds > 2 ? 1 : 0), cyclic + (ringBonds > 0 ? 1 : 0));
            chain += ringBonds == 0 && atom is { Element: Element.Carbon, Degree: 2, Hydrogens: 2 } ? 1 : 0;
            unique += features.Classes.SizeOf(atom) == 1 ? 1 : 0;
        }

        foreach (Bond bond in molecule.Bonds)
        {
            rotors += !bond.InRing && bond.Order == 1 && bond.First.Degree > 1 && bond.Second.Degree > 1 ? 1 : 0;
        }

        int[] counts = molecule.CountElements();
        float size = (float)RoughVolume(molecule), all = atoms + counts[Element.Hydrogen];

        // The mean distance between atoms, against that in a chain of as many.
        float stretch = (3f * features.DistanceSum + atoms) / (atoms * atoms * atoms);
        return
        [
            2 * MathF.Log(size / 120e-6f), 2 * MathF.Log((float)molecule.MolarMass / size / 1300), MathF.Log(atoms / 10f), 3f / atoms,
            3 * MathF.Log(stretch), (float)features.Classes.Distinct.Length / atoms, MathF.Log(1 + molecule.Rings), MathF.Log(1 + donors), 5f * donors / atoms,
            (float)aromatic / atoms, 2f * rotors / atoms, 2f * ends / atoms, (4 * counts[Element.Hydrogen] / all) - 2,
            counts[Element.Hydrogen] == 0 ? 1 : 0, counts[Element.Carbon] == 0 ? 1 : 0, 3 * counts[Element.Fluorine] / all,
            MathF.Log(1 + acids), MathF.Log(1 + amides), MathF.Log(1 + fused), MathF.Log(1 + acceptors) - 0.5f, (float)cyclic / atoms, 2f * chain / atoms,
            (float)unique / atoms, unique == 0 ? 1 : 0, MathF.Log((1 + features.Diameter) / 8f), MathF.Log(1 + rotors) - 1, MathF.Log(all / 25),
            MathF.Log(1 + Math.Min(donors, acceptors)), 3f * (counts[Element.Nitrogen] + counts[Element.Oxygen]) / atoms,

            // Chains of odd and of even length pack differently.
            2f * chain / atoms * ((features.Diameter % 2) - 0.5f),
        ];
    }

    /// <summary>A first guess at the space that a mole fills, in m³, from the atoms' places in the periodic table. The network corrects it.</summary>
    public static double RoughVolume(Molecule molecule)
    {
        int halves = 0;
        foreach (Atom atom in molecule.Atoms)
        {
            int element = atom.Element;
            (int size, int last) = element switch { <= 2 => (13, 2), <= 10 => (17, 10), <= 18 => (38, 18), <= 36 => (49, 36), <= 54 => (65, 54), _ => (72, 86) };
            halves += size + (4 * Math.Clamp(last - element, 0, 5)) + (4 * atom.Hydrogens);
        }

        return 0.5e-6 * Math.Max(halves - (13 * molecule.Bonds.Count), 10 * molecule.Atoms.Count);
    }
}
