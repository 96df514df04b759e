using System.Runtime.CompilerServices;

namespace Tensio.Mixtures.Excess;

/// <summary>A pair inside a mixture. Its excess is read at a composition in which every other liquid counts as the one of the two that it resembles.</summary>
/// <remarks>
/// This is Chou's general solution model (Calphad 19 (1995) 315), in volume fractions. Unlike Kohler's and Muggianu's, it
/// gives the same value when a liquid is split into two like ones, so two alcohols in water do not both fill the surface.
/// </remarks>
/// <param name="First">The place of the first liquid.</param>
/// <param name="Second">The place of the second.</param>
/// <param name="Excess">Their excess.</param>
/// <param name="Likeness">How much of each liquid counts as the first.</param>
internal sealed record Link(int First, int Second, PairExcess Excess, double[] Likeness)
{
    private const int Nodes = 8;
    private const double Tiny = 1e-15;

    public static Link[] Between(Ingredient[] parts, Func<int, int, PairExcess?> pair)
    {
        int count = parts.Length;
        List<Link> links = [];
        for (int i = 0; i < count; i++)
        {
            for (int j = i + 1; j < count; j++)
            {
                if (pair(i, j) is { } excess)
                {
                    double[] likeness = new double[count];
                    likeness[i] = 1;
                    links.Add(new(i, j, excess, likeness));
                }
            }
        }

        if (count > 2)
        {
            Compare(parts, links);
        }

        return [.. links];
    }

    /// <summary>The volume fraction at which the pair's excess is read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Fraction(ReadOnlySpan<double> fractions)
    {
        double sum = 0;
        for (int k = 0; k < fractions.Length; k++)
        {
            sum += Likeness[k] * fractions[k];
        }

        return double.MinNative(double.MaxNative(sum, Tiny), 1 - Tiny);
    }

    // A third liquid resembles the second as far as the first mixes alike with both.
    private static void Compare(Ingredient[] parts, List<Link> links)
    {
        int count = parts.Length;
        double[] profiles = new double[count * count * Nodes];
        foreach (Link link in links)
        {
            (Ingredient first, Ingredient second) = (parts[link.First], parts[link.Second]);
            for (int node = 0; node < Nodes; node++)
            {
                profiles[(((link.First * count) + link.Second) * Nodes) + node] = profiles[(((link.Second * count) + link.First + 1) * Nodes) - 1 - node] =
                    link.Excess.Function.At((node + 0.5) / Nodes, Math.Min(first.UsualKelvin, second.UsualKelvin), first.Usual, second.Usual);
            }
        }

        double Apart(int from, int one, int other)
        {
            double sum = Tiny * Tiny;
            for (int node = 0; node < Nodes; node++)
            {
                double difference = profiles[(((from * count) + one) * Nodes) + node] - profiles[(((from * count) + other) * Nodes) + node];
                sum += difference * difference;
            }

            return sum;
        }

        foreach ((int i, int j, _, double[] likeness) in links)
        {
            for (int k = 0; k < count; k++)
            {
                likeness[k] = k == i ? 1 : k == j ? 0 : Apart(i, j, k) / (Apart(i, j, k) + Apart(j, i, k));
            }
        }
    }
}
