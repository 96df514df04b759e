namespace Tensio.Learning;

/// <summary>The widths are multiples of <see cref="Matrix.Block"/>.</summary>
internal readonly record struct PairNetworkSize(int Identities, int Fragments, int TraitWidth, int Width, int HeadWidth, int Depth);

/// <summary>
/// The weights of a network over pairs. Each substance becomes a short vector. One head then reads the two vectors in both orders,
/// and gives each substance its own outputs, so that swapping the substances swaps the outputs and changes nothing else.
/// </summary>
internal sealed class PairNetwork
{
    /// <summary>The most inputs that describe the pair, and the most outputs, for each of its sides.</summary>
    public const int Side = Matrix.Block;

    public PairNetwork(PairNetworkSize size)
    {
        Size = size;
        (Identities, Fragments) = (new(size.Identities, size.Width), new(size.Fragments, size.TraitWidth));
        (Measures, Summary) = (new(Matrix.Block, size.TraitWidth), new(size.TraitWidth, size.Width));
        (Last, Shortcut) = (new(size.HeadWidth, Side), new(HeadInputs, Side));
        Hidden = new Dense[size.Depth];
        for (int i = 0; i < Hidden.Length; i++)
        {
            Hidden[i] = new(i == 0 ? HeadInputs : size.HeadWidth, size.HeadWidth);
        }

        Maps = [Measures, Summary, .. Hidden, Last, Shortcut];
        Matrices = [Identities, Fragments];
        foreach (Dense map in Maps)
        {
            Matrices.Add(map.Weights);
            Matrices.Add(map.Bias);
        }
    }

    public PairNetworkSize Size { get; }

    /// <summary>The head reads a substance, its partner, the squares of their differences, and the pair's own inputs.</summary>
    public int HeadInputs => (3 * Size.Width) + Side;

    /// <summary>What sets a measured substance apart from others of its structure.</summary>
    public Matrix Identities { get; }

    public Matrix Fragments { get; }

    public Dense Measures { get; }

    public Dense Summary { get; }

    public Dense[] Hidden { get; }

    public Dense Last { get; }

    public Dense Shortcut { get; }

    public Dense[] Maps { get; }

    public List<Matrix> Matrices { get; }
}
