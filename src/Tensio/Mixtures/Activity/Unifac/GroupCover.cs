using Tensio.Molecules;

namespace Tensio.Mixtures.Activity.Unifac;

/// <summary>Divides a molecule into the fewest groups that cover each atom once.</summary>
internal sealed class GroupCover
{
    private const int MostAtoms = 128;
    private const int MostStates = 50_000;

    private readonly List<Piece>[] startingAt;
    private readonly Dictionary<UInt128, Choice?> best = [];

    private GroupCover(Molecule molecule, IReadOnlyList<UnifacGroup> groups)
    {
        startingAt = new List<Piece>[molecule.Atoms.Count];
        List<UInt128> matches = [];
        foreach (UnifacGroup group in groups)
        {
            foreach (GroupPattern pattern in group.Patterns)
            {
                matches.Clear();
                pattern.Match(molecule, matches);

                // The last term settles what the preferences leave open, so that the spelling of the SMILES never does.
                long cost = (pattern.Count * (1L << 40)) - (group.Preference * (1L << 28)) + (long)(Hashing.Mix((ulong)group.Id) >> 44);
                foreach (UInt128 atoms in matches)
                {
                    (startingAt[(int)UInt128.TrailingZeroCount(atoms)] ??= []).Add(new(group, pattern.Count, atoms, cost));
                }
            }
        }

        // A piece that strands an end atom, as CF does in CF3, would multiply the dead ends of the search.
        foreach (Atom atom in molecule.Atoms)
        {
            UInt128 own = UInt128.One << atom.Index;
            if (atom.Degree == 1 && startingAt[atom.Index]?.Exists(piece => piece.Atoms == own) != true)
            {
                UInt128 stem = UInt128.One << atom.Bonds[0].Other(atom).Index;
                Array.ForEach(startingAt, pieces => pieces?.RemoveAll(piece => (piece.Atoms & (own | stem)) == stem));
            }
        }
    }

    /// <summary>Empty if there is no cover.</summary>
    public static GroupCount[] Find(Molecule molecule, IReadOnlyList<UnifacGroup> groups)
    {
        if (molecule.Atoms.Count >= MostAtoms)
        {
            return [];
        }

        var cover = new GroupCover(molecule, groups);
        Choice? first = cover.Best((UInt128.One << molecule.Atoms.Count) - 1);
        List<GroupCount> counts = [];
        foreach (UnifacGroup group in groups)
        {
            int count = 0;
            for (Choice? choice = first; choice is not null; choice = choice.Rest)
            {
                count += ReferenceEquals(choice.Piece.Group, group) ? choice.Piece.Count : 0;
            }

            if (count > 0)
            {
                counts.Add(new(group, count));
            }
        }

        return cover.best.Count > MostStates ? [] : [.. counts];
    }

    private Choice? Best(UInt128 open)
    {
        if (best.TryGetValue(open, out Choice? choice) || best.Count > MostStates)
        {
            return choice;
        }

        foreach (Piece piece in startingAt[(int)UInt128.TrailingZeroCount(open)] ?? [])
        {
            if ((open & piece.Atoms) != piece.Atoms)
            {
                continue;
            }

            Choice? rest = open == piece.Atoms ? null : Best(open ^ piece.Atoms);
            long cost = piece.Cost + (rest?.Cost ?? 0);
            if ((rest is not null || open == piece.Atoms) && (choice is null || cost < choice.Cost))
            {
                choice = new(piece, rest, cost);
            }
        }

        return best[open] = choice;
    }

    private sealed record Piece(UnifacGroup Group, int Count, UInt128 Atoms, long Cost);

    private sealed record Choice(Piece Piece, Choice? Rest, long Cost);
}
