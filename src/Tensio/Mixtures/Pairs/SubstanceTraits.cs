using System.Runtime.CompilerServices;
using Tensio.Learning;
using Tensio.Molecules;
using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>What the pair networks are told of a substance: its fragments, and how its pure liquid holds together.</summary>
internal static class SubstanceTraits
{
    /// <summary>Where the measures have ln of the molar volume.</summary>
    public const int LogVolume = 13;

    /// <summary>Where they have the solubility parameter.</summary>
    public const int Solubility = 15;

    private const double RoomKelvin = 298.15;

    private static readonly ConditionalWeakTable<Substance, Traits> Known = [];

    private enum Fact
    {
        Element = 1,
        Type,
        Share,
        Partner,
    }

    /// <summary>Null for a substance without a structure.</summary>
    public static Traits? Of(Substance substance) => substance.Molecule is null ? null : Known.GetValue(substance, Describe);

    /// <summary>The fragment that stands for an element.</summary>
    public static ulong OfElement(int element) => Hashing.Mix((ulong)Fact.Element, (ulong)element);

    public static ulong Hash(string text)
    {
        ulong hash = 0;
        foreach (char letter in text)
        {
            hash = Hashing.Mix(hash, letter);
        }

        return hash;
    }

    private static Traits Describe(Substance substance)
    {
        Molecule molecule = substance.Molecule!.Unlabeled;
        List<ulong> fragments = [], shared = [];
        foreach (Atom atom in molecule.Atoms)
        {
            ListFacts(atom, fragments);
            shared.Add(Hashing.Mix((ulong)Fact.Share, TypeOf(atom)));
            shared.Add(Hashing.Mix((ulong)Fact.Share, (ulong)atom.Element));
        }

        List<ulong> hashes = [];
        List<float> amounts = [];
        Tally(fragments, hashes, amounts, count => MathF.Log(1 + count));
        Tally(shared, hashes, amounts, count => 2f * count / molecule.Atoms.Count);
        double[] numbers = [.. Shape(molecule), .. Cohesion(substance, molecule.MolarMass)];
        float[] measures = new float[Matrix.Block];
        for (int i = 0; i < numbers.Length; i++)
        {
            measures[i] = (float)numbers[i];
        }

        return new(Hash(PairKey.Of(substance) ?? ""), measures, [.. hashes], [.. amounts]);
    }

    // Sorted, so that the sums do not depend on how the SMILES was spelled.
    private static void Tally(List<ulong> facts, List<ulong> hashes, List<float> amounts, Func<int, float> amount)
    {
        facts.Sort();
        for (int from = 0, to = 0; from < facts.Count; from = to)
        {
            while (to < facts.Count && facts[to] == facts[from])
            {
                to++;
            }

            hashes.Add(facts[from]);
            amounts.Add(amount(to - from));
        }
    }

    private static ulong TypeOf(Atom atom) =>
        Hashing.Mix((ulong)Fact.Type, (ulong)((atom.Element << 16) | (atom.Degree << 12) | (atom.Hydrogens << 8) | (atom.PiBonds << 4) | (atom.IsAromatic ? 1 : 0)));

    private static void ListFacts(Atom atom, List<ulong> facts)
    {
        ulong type = TypeOf(atom), neighbors = 0, elements = 0;
        bool inRing = false;
        foreach (Bond bond in atom.Bonds)
        {
            Atom next = bond.Other(atom);
            inRing |= bond.InRing;
            neighbors += Hashing.Mix(TypeOf(next));
            elements += Hashing.Mix((ulong)next.Element, next.IsAromatic ? 9 : (ulong)next.PiBonds);
        }

        facts.Add(OfElement(atom.Element));
        facts.Add(type);
        facts.Add(Hashing.Mix(type + (inRing ? 2u : 1u), elements));
        if (atom.Element != Element.Carbon)
        {
            facts.Add(Hashing.Mix(type, neighbors));
            ListPartners(atom, atom, null, 0, facts);
        }
    }

    // Other heteroatoms two or three bonds away: they make an ester of an ether, and a glycol of an alcohol.
    private static void ListPartners(Atom start, Atom atom, Atom? previous, int distance, List<ulong> facts)
    {
        if (distance >= 2 && atom.Element != Element.Carbon && atom != start)
        {
            facts.Add(Hashing.Mix(Hashing.Mix((ulong)Fact.Partner, TypeOf(start)), (ulong)((atom.Element << 8) | (atom.PiBonds << 4) | distance)));
        }

        foreach (Bond bond in atom.Bonds)
        {
            if (distance < 3 && bond.Other(atom) != previous)
            {
                ListPartners(start, bond.Other(atom), atom, distance + 1, facts);
            }
        }
    }

    private static double[] Shape(Molecule molecule)
    {
        double atoms = molecule.Atoms.Count, donors = 0, acceptors = 0, aromatic = 0, branches = 0, greasy = 0;
        foreach (Atom atom in molecule.Atoms)
        {
            bool polar = atom.Element is Element.Oxygen or Element.Nitrogen;
            donors += polar && atom.Hydrogens > 0 ? 1 : 0;
            acceptors += polar ? 1 : 0;
            aromatic += atom.IsAromatic ? 1 : 0;
            branches += Math.Max(0, atom.Degree - 2);
            greasy += atom.Element == Element.Carbon && atom.CountNeighbors(Element.Carbon) == atom.Degree ? 1 : 0;
        }

        return
        [
            Math.Log(atoms), atoms, Math.Log(molecule.MolarMass), donors / atoms, Math.Sqrt(donors), acceptors / atoms, Math.Sqrt(acceptors),
            aromatic / atoms, branches / atoms, greasy / atoms, greasy, Math.Sqrt(molecule.Rings),
        ];
    }

    // At room temperature, or at the boiling point of what is a gas there.
    private static double[] Cohesion(Substance substance, double molarMass)
    {
        double boils = substance.Sourced(Constant.NormalBoilingPoint)?.Value ?? double.NaN;
        double kelvin = boils < RoomKelvin ? boils : RoomKelvin;
        double At(Property property) => substance.Sourced(property)?.Curve is { } curve && curve.TryAt(kelvin, out double value) ? value : double.NaN;

        double volume = molarMass / At(Property.Density), heat = At(Property.VaporizationEnthalpy), tension = At(Property.SurfaceTension);
        double energy = (heat - (Physics.GasConstant * kelvin)) / volume, index = At(Property.RefractiveIndex), permittivity = At(Property.Permittivity);
        return
        [
            boils, Math.Log(volume), volume, Math.Sqrt(energy), Math.Log(energy), heat / boils, boils / Math.Cbrt(volume), Math.Log(molarMass / volume),
            tension, Math.Log(tension / energy / Math.Cbrt(volume)), index, Math.Log(permittivity), (permittivity - 1) / (permittivity + 2),
        ];
    }
}
