using Tensio.Learning;
using Tensio.Mixtures.Activity.Unifac;
using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>What the network is told of a pair, and what its outputs mean: a correction to a share of Dortmund's result, where that exists.</summary>
internal sealed record PairInputs(Traits First, Traits Second, GibbsGrid? Dortmund, GibbsGrid? Original)
{
    /// <summary>A side's outputs are three nodes for each of the three terms, then each term's share of Dortmund, then the scale of the correction.</summary>
    public const int FirstShare = 9;

    public const int Magnitude = 12;

    /// <summary>The next two outputs, summed over both sides, are the log-odds that the pair splits at 330 K, and their slope.</summary>
    public const int SplitOdds = 13;

    public const double ShareScale = 0.3;

    /// <summary>The size of a node's own output, beside the straight line between the ends.</summary>
    public const double InnerScale = 0.4;

    private const int Nodes = GibbsGrid.Nodes;

    public static ReadOnlySpan<double> TermScales => [1, 0.4, 0.12];

    private static ReadOnlySpan<double> UsualShares => [0.8, 0.6, 0.2];

    /// <summary>Null if a substance has no structure.</summary>
    public static PairInputs? Of(Substance first, Substance second)
    {
        GibbsGrid? Grid(UnifacTable table) => UnifacSource.Binary(table, first, second) is { } model ? GibbsGrid.Of(model) : null;
        return SubstanceTraits.Of(first) is { } one && SubstanceTraits.Of(second) is { } other ? new(one, other, Grid(UnifacTable.Dortmund), Grid(UnifacTable.Original)) : null;
    }

    public static double Scale(ReadOnlySpan<float> first, ReadOnlySpan<float> second) => Math.Exp(Math.Clamp(0.25 * (first[Magnitude] + second[Magnitude]), -3, 3));

    /// <summary>The pair as one of its substances sees it.</summary>
    public float[] Side(bool isFirst)
    {
        List<double> inputs = [Dortmund is null ? 1 : 0, Original is null ? 1 : 0];
        double Squeezed(GibbsGrid? grid, int term, int node) =>
            grid is null ? 0 : 0.5 * Math.Asinh(2 * grid.Terms[(term * Nodes) + (isFirst ? node : Nodes - 1 - node)] / TermScales[term]);

        for (int node = 0; node < Nodes; node++)
        {
            inputs.AddRange(Squeezed(Dortmund, 0, node), Squeezed(Dortmund, 1, node), Squeezed(Original, 0, node));
        }

        // Flory and Huggins's term of size, and Hildebrand's of cohesion.
        (float[] own, float[] other) = isFirst ? (First.Measures, Second.Measures) : (Second.Measures, First.Measures);
        double size = own[SubstanceTraits.LogVolume] - other[SubstanceTraits.LogVolume], apart = own[SubstanceTraits.Solubility] - other[SubstanceTraits.Solubility];
        double cohesion = Math.Exp(own[SubstanceTraits.LogVolume]) * apart * apart / (Physics.GasConstant * Warmth.Center);
        inputs.AddRange(Squeezed(Dortmund, 2, 0), Squeezed(Dortmund, 2, 2), size, Math.Asinh(1 + size - Math.Exp(size)), 0.5 * Math.Asinh(2 * cohesion));
        return [.. inputs.ConvertAll(value => double.IsFinite(value) ? (float)value : 0)];
    }

    public void Decode(ReadOnlySpan<float> first, ReadOnlySpan<float> second, Span<double> terms)
    {
        double scale = Scale(first, second);
        for (int at = 0; at < GibbsGrid.Size; at++)
        {
            (int term, int node) = Math.DivRem(at, Nodes);
            ReadOnlySpan<float> own = node < Nodes / 2 ? first : second;
            (double x, int depth) = (GibbsGrid.Fractions[node], Math.Min(node, Nodes - 1 - node));
            double correction = ((1 - x) * first[3 * term]) + (x * second[3 * term]) + (depth > 0 ? InnerScale * own[(3 * term) + depth] : 0);
            terms[at] = (scale * TermScales[term] * correction) + ((UsualShares[term] + (ShareScale * own[FirstShare + term])) * (Dortmund?.Terms[at] ?? 0));
        }
    }
}
