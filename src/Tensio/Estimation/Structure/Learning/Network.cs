using Tensio.Learning;

namespace Tensio.Estimation.Structure.Learning;

/// <summary>The sizes of a <see cref="Network"/>.</summary>
/// <param name="Features">The size of the vocabulary.</param>
/// <param name="Rounds">How often the atoms hear from their neighbors.</param>
/// <param name="Width">The numbers that describe an atom.</param>
/// <param name="HeadWidth">The numbers that describe the molecule.</param>
internal readonly record struct NetworkSize(int Features, int Rounds, int Width, int HeadWidth);

/// <summary>One round of messages: an atom's state and its neighbors', each scaled by the kind of bond, give a change of its state.</summary>
internal sealed class Round(int width)
{
    public Matrix Gates { get; } = new(AtomFeatures.BondKinds, width);

    public Dense Own { get; } = new(width, width);

    public Dense Heard { get; } = new(width, width);

    public Dense Change { get; } = new(width, width);
}

/// <summary>The weights of a graph network, from atoms' features to the numbers of a <see cref="Liquid"/>. <see cref="ForwardPass"/> runs it.</summary>
internal sealed class Network
{
    public Network(NetworkSize size)
    {
        Size = size;
        Embedding = new(size.Features, size.Width);
        Rounds = new Round[size.Rounds];
        Contribution = new(size.Width, size.Width);
        First = new(SummaryWidth(size), size.HeadWidth);
        Second = new(size.HeadWidth, size.HeadWidth);
        Last = new(size.HeadWidth, Matrix.Block);
        Shortcut = new(SummaryWidth(size), Matrix.Block);
        Matrices = [Embedding];
        List<Dense> maps = [Contribution, First, Second, Last, Shortcut];
        for (int i = 0; i < Rounds.Length; i++)
        {
            Rounds[i] = new(size.Width);
            Matrices.Add(Rounds[i].Gates);
            maps.AddRange([Rounds[i].Own, Rounds[i].Heard, Rounds[i].Change]);
        }

        Maps = maps;
        maps.ForEach(map => Matrices.AddRange([map.Weights, map.Bias]));
    }

    public NetworkSize Size { get; }

    /// <summary>A row for each feature; an atom starts as the sum of its features' rows.</summary>
    public Matrix Embedding { get; }

    public Round[] Rounds { get; }

    /// <summary>Gives each atom's positive contributions, which add up over the molecule as in a group method.</summary>
    public Dense Contribution { get; }

    public Dense First { get; }

    public Dense Second { get; }

    public Dense Last { get; }

    /// <summary>From the logarithms of the sums straight to the result: power laws, which extrapolate to large molecules.</summary>
    public Dense Shortcut { get; }

    public IReadOnlyList<Dense> Maps { get; }

    /// <summary>All the weights, in the order in which they are stored.</summary>
    public List<Matrix> Matrices { get; }

    /// <summary>A molecule's summary holds the logarithms of the summed contributions, the mean state, and its descriptors.</summary>
    public static int SummaryWidth(NetworkSize size) => (2 * size.Width) + Matrix.Block;
}
