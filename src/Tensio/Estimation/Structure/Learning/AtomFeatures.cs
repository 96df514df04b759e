using Tensio.Molecules;

namespace Tensio.Estimation.Structure.Learning;

/// <summary>What the network is told of each atom, as hashes of facts that are the same in every spelling.</summary>
internal sealed class AtomFeatures
{
    public const int BondKinds = 6;
    private const int FarthestPartner = 5;

    private readonly Molecule molecule;

    public AtomFeatures(Molecule molecule)
    {
        this.molecule = molecule;
        int count = molecule.Atoms.Count;
        Types = new ulong[count];
        OfAtom = new List<ulong>[count];
        foreach (Atom atom in molecule.Atoms)
        {
            Types[atom.Index] = Hash(Fact.Type, atom.Element, atom.Degree, atom.Hydrogens, atom.PiBonds, atom.IsAromatic ? 1 : 0, atom.Charge);
        }

        Groups = Widen(Types);
        Surroundings = Widen(Groups);
        int[] distances = new int[count];
        var queue = new Atom[count];
        foreach (Atom atom in molecule.Atoms)
        {
            OfAtom[atom.Index] = OwnFacts(atom);
            DistanceSum += AddPartners(atom, distances, queue);
            Diameter = Math.Max(Diameter, distances[queue[^1].Index]);
        }

        foreach (StereoMark mark in molecule.StereoMarks)
        {
            AddCisOrTrans(mark);
        }

        // A symmetric molecule packs well, and melts high.
        Classes = AtomClasses.Of(this);
        foreach (Atom atom in molecule.Atoms)
        {
            OfAtom[atom.Index].Add(Hash(Fact.Symmetry, Math.Min(Classes.SizeOf(atom), 6), atom.Degree, RingBonds(atom)));
        }
    }

    private enum Fact
    {
        Element,
        Valence,
        Type,
        Shape,
        Ring,
        Neighbor,
        Partner,
        Crowding,
        HydrogenBond,
        Geometry,
        Symmetry,
        Fusion,
        Substitution,
        Pair,
    }

    /// <summary>Each atom's element and bonding.</summary>
    public ulong[] Types { get; }

    /// <summary>Each atom with its neighbors.</summary>
    public ulong[] Groups { get; }

    /// <summary>Each atom with all that is within two bonds.</summary>
    public ulong[] Surroundings { get; }

    public List<ulong>[] OfAtom { get; }

    /// <summary>The number of bonds between two atoms, summed over all ordered pairs.</summary>
    public int DistanceSum { get; }

    /// <summary>The most bonds between any two atoms.</summary>
    public int Diameter { get; }

    public AtomClasses Classes { get; }

    public static int RingBonds(Atom atom)
    {
        int count = 0;
        foreach (Bond bond in atom.Bonds)
        {
            count += bond.InRing ? 1 : 0;
        }

        return count;
    }

    public static ulong OfElement(Atom atom) => Hash(Fact.Element, atom.Element);

    public static ulong OfValence(Atom atom) => Hash(Fact.Valence, atom.Element, atom.Valence, atom.Charge);

    /// <summary>A bond between two aromatic atoms of a ring counts as aromatic, since its order may follow the spelling.</summary>
    public static int KindOf(Bond bond) => bond.InRing && bond.First.IsAromatic && bond.Second.IsAromatic ? 0 : bond.Order > 2 ? 5 : (2 * bond.Order) - (bond.InRing ? 0 : 1);

    /// <summary>Each atom's label joined with its neighbors'.</summary>
    public ulong[] Widen(ulong[] labels)
    {
        ulong[] wider = new ulong[labels.Length];
        foreach (Atom atom in molecule.Atoms)
        {
            ulong sum = 0;
            foreach (Bond bond in atom.Bonds)
            {
                sum += Hashing.Mix(labels[bond.Other(atom).Index], (ulong)KindOf(bond));
            }

            wider[atom.Index] = Hashing.Mix(labels[atom.Index], sum);
        }

        return wider;
    }

    private static ulong Hash(Fact fact, params ReadOnlySpan<int> numbers)
    {
        ulong hash = (ulong)fact;
        foreach (int number in numbers)
        {
            hash = Hashing.Mix(hash, (ulong)number);
        }

        return hash;
    }

    private static bool IsPolar(Atom atom) => atom.Element is Element.Nitrogen or Element.Oxygen;

    private List<ulong> OwnFacts(Atom atom)
    {
        List<ulong> facts = new(32)
        {
            OfElement(atom), OfValence(atom), Types[atom.Index], Groups[atom.Index], Surroundings[atom.Index],
            Hash(Fact.Shape, atom.Degree, atom.PiBonds, atom.IsAromatic ? 1 : 0), Hash(Fact.Fusion, RingBonds(atom), atom.Degree, atom.IsAromatic ? 1 : 0),
        };
        foreach (Bond bond in atom.Bonds)
        {
            facts.Add(Hashing.Mix(Hash(Fact.Neighbor, KindOf(bond)), Types[bond.Other(atom).Index]));
            if (bond.InRing)
            {
                facts.Add(Hash(Fact.Ring, Math.Min(bond.RingSize, 9), KindOf(bond) == 0 ? 1 : 0));
            }
        }

        return facts;
    }

    // What lies a few bonds away: bulk that shields the atom, and other heteroatoms whose dipoles and hydrogen bonds meet its own.
    private int AddPartners(Atom atom, int[] distances, Atom[] queue)
    {
        Array.Fill(distances, -1);
        (queue[0], distances[atom.Index]) = (atom, 0);
        Span<int> crowd = stackalloc int[FarthestPartner + 1];
        List<ulong> facts = OfAtom[atom.Index];
        int sum = 0;
        for (int head = 0, tail = 1; head < tail; head++)
        {
            Atom other = queue[head];
            int distance = distances[other.Index];
            sum += distance;
            foreach (Bond bond in other.Bonds)
            {
                if (distances[bond.Other(other).Index] < 0)
                {
                    distances[bond.Other(other).Index] = distance + 1;
                    queue[tail++] = bond.Other(other);
                }
            }

            // Ortho, meta and para, and their like in other rings.
            if (distance is >= 1 and <= 3 && atom.Degree > 2 && other.Degree > 2 && RingBonds(atom) == 2 && RingBonds(other) == 2)
            {
                facts.Add(Hash(Fact.Substitution, distance, atom.IsAromatic ? 1 : 0, other.IsAromatic ? 1 : 0));
            }

            if (distance is < 2 or > FarthestPartner)
            {
                continue;
            }

            crowd[distance]++;
            if (atom.Element != Element.Carbon && other.Element != Element.Carbon && (atom.Element != Element.Fluorine || other.Element != Element.Fluorine))
            {
                facts.Add(Hash(Fact.Partner, other.Element, distance));
            }

            if (distance > 2 && IsPolar(atom) && IsPolar(other))
            {
                facts.Add(Hashing.Mix(Hashing.Mix(Hash(Fact.Pair, distance), Types[atom.Index]), Types[other.Index]));
            }

            if (IsPolar(atom) && IsPolar(other) && atom.Hydrogens > 0)
            {
                facts.Add(Hash(Fact.HydrogenBond, other.Element, other.PiBonds, distance));
            }
        }

        facts.Add(Hash(Fact.Crowding, 2, Math.Min(crowd[2], 8)));
        facts.Add(Hash(Fact.Crowding, 3, Math.Min(crowd[3], 8)));
        return sum;
    }

    // Only where each end has one neighbor besides hydrogen do cis and trans need no order of precedence.
    private void AddCisOrTrans(StereoMark mark)
    {
        if (mark.Neighbors is [var first, var second] && first.Contains(null) && second.Contains(null) && mark.Atoms[0].Degree == 2 && mark.Atoms[1].Degree == 2)
        {
            ulong fact = Hash(Fact.Geometry, mark.Parity ^ (first[0] is null) ^ (second[0] is null) ? 1 : 0);
            OfAtom[mark.Atoms[0].Index].Add(fact);
            OfAtom[mark.Atoms[1].Index].Add(fact);
        }
    }
}
