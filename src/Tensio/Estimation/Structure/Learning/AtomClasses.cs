using Tensio.Molecules;

namespace Tensio.Estimation.Structure.Learning;

/// <summary>The sets of atoms that have the same features and neighbors of the same sets, which symmetry makes alike.</summary>
/// <param name="Colors">For each atom, the name of its set.</param>
/// <param name="Distinct">The names, in rising order.</param>
internal sealed record AtomClasses(ulong[] Colors, ulong[] Distinct)
{
    /// <summary>Refines until no set splits.</summary>
    public static AtomClasses Of(AtomFeatures features)
    {
        ulong[] colors = new ulong[features.OfAtom.Length];
        for (int i = 0; i < colors.Length; i++)
        {
            foreach (ulong fact in features.OfAtom[i])
            {
                colors[i] += Hashing.Mix(fact);
            }
        }

        ulong[] distinct = DistinctOf(colors);
        for (int before = 0; distinct.Length > before && distinct.Length < colors.Length;)
        {
            before = distinct.Length;
            colors = features.Widen(colors);
            distinct = DistinctOf(colors);
        }

        return new(colors, distinct);
    }

    /// <summary>How many atoms are like this one, itself included.</summary>
    public int SizeOf(Atom atom)
    {
        int size = 0;
        foreach (ulong color in Colors)
        {
            size += color == Colors[atom.Index] ? 1 : 0;
        }

        return size;
    }

    private static ulong[] DistinctOf(ulong[] colors)
    {
        ulong[] sorted = [.. colors];
        Array.Sort(sorted);
        int count = 1;
        for (int i = 1; i < sorted.Length; i++)
        {
            if (sorted[i] != sorted[count - 1])
            {
                sorted[count++] = sorted[i];
            }
        }

        return sorted[..count];
    }
}
