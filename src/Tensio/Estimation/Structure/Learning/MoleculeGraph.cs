using Tensio.Molecules;

namespace Tensio.Estimation.Structure.Learning;

/// <summary>A set of atoms that the network cannot tell apart, with their rows of the embedding.</summary>
internal readonly record struct Node(int Atoms, int[] Features);

/// <summary>Each atom of the node <paramref name="To"/> has such a bond to an atom of the node <paramref name="From"/>.</summary>
internal readonly record struct Link(int To, int From, int Kind);

/// <summary>A molecule as the network reads it. Like atoms are merged and all is sorted, so every spelling gives the same bits.</summary>
internal sealed record MoleculeGraph(Node[] Nodes, Link[] Links, int Atoms, float[] Descriptors)
{
    public static MoleculeGraph Of(Molecule molecule, AtomFeatures features, Vocabulary vocabulary)
    {
        (ulong[] colors, ulong[] distinct) = (features.Classes.Colors, features.Classes.Distinct);
        int[] sizes = new int[distinct.Length];
        var examples = new Atom[distinct.Length];
        int[] nodeOf = new int[colors.Length];
        foreach (Atom atom in molecule.Atoms)
        {
            int node = nodeOf[atom.Index] = distinct.AsSpan().BinarySearch(colors[atom.Index]);
            sizes[node]++;
            examples[node] = atom;
        }

        var nodes = new Node[distinct.Length];
        List<Link> links = [];
        for (int node = 0; node < nodes.Length; node++)
        {
            Atom atom = examples[node];
            nodes[node] = new(sizes[node], RowsOf(features.OfAtom[atom.Index], vocabulary));
            List<int> ends = atom.Bonds.ConvertAll(bond => (nodeOf[bond.Other(atom).Index] * AtomFeatures.BondKinds) + AtomFeatures.KindOf(bond));
            ends.Sort();
            foreach (int end in ends)
            {
                links.Add(new(node, end / AtomFeatures.BondKinds, end % AtomFeatures.BondKinds));
            }
        }

        return new(nodes, [.. links], colors.Length, Learning.Descriptors.Of(molecule, features));
    }

    private static int[] RowsOf(List<ulong> facts, Vocabulary vocabulary)
    {
        List<int> rows = new(facts.Count);
        foreach (ulong fact in facts)
        {
            if (vocabulary.RowOf(fact) is >= 0 and int row)
            {
                rows.Add(row);
            }
        }

        rows.Sort();
        return [.. rows];
    }
}
