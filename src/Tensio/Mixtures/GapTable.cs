using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures;

/// <summary>
/// Where a binary is surely one liquid or surely two, by cells of temperature and composition, so that most answers need no test of stability.
/// A cell is read off the convex hull of the Gibbs energy at its two temperatures, with the model pushed a little past each end of its interval.
/// </summary>
internal sealed class GapTable(LiquidModel liquid)
{
    private const int Points = 121, Bands = 256;
    private const double BandKelvin = 4, Step = 0.2, Margin = 0.03;

    // A point's marks: off the hull in some variant of the model, and on it in some.
    private const byte MaySplit = 1, MayMix = 2;

    private static readonly double[] Grid = BuildGrid();

    // Built on first use. Two threads may both build a band; they build the same.
    private readonly byte[]?[] bands = new byte[Bands][];

    /// <summary>Whether the feed splits; null near the edge of the gap, where only the solver can tell.</summary>
    public bool? Splits(double kelvin, ReadOnlySpan<double> x)
    {
        if (!(kelvin is >= BandKelvin and < Bands * BandKelvin))
        {
            return null;
        }

        int band = (int)(kelvin / BandKelvin);
        byte[] marks = bands[band] ??= Build(band * BandKelvin);
        if (marks.Length == 0)
        {
            return false;
        }

        int below = (int)Math.Clamp((Math.Log(x[0] / x[1]) / Step) + (Points / 2), 0, Points - 1);
        int seen = marks[Math.Max(below - 1, 0)] | marks[below] | marks[Math.Min(below + 1, Points - 1)] | marks[Math.Min(below + 2, Points - 1)];

        // The ends of the grid are always on the hull, so beyond them nothing is known.
        return below is 0 or Points - 1 && marks[below == 0 ? 1 : ^2] != MayMix ? null : seen == MayMix ? false : seen == MaySplit ? true : null;
    }

    // For each point: x1, x2, and the Gibbs energy of ideal mixing.
    private static double[] BuildGrid()
    {
        double[] grid = new double[3 * Points];
        for (int point = 0; point < Points; point++)
        {
            double[] x = BubbleCurve.Fractions((point - (Points / 2)) * Step);
            (grid[3 * point], grid[(3 * point) + 1], grid[(3 * point) + 2]) = (x[0], x[1], (x[0] * Math.Log(x[0])) + (x[1] * Math.Log(x[1])));
        }

        return grid;
    }

    private static void MarkHull(ReadOnlySpan<double> energy, double middle, byte[] marks)
    {
        Span<int> hull = stackalloc int[Points];
        Span<double> g = stackalloc double[Points];
        int count = 0;
        for (int point = 0; point < Points; point++)
        {
            g[point] = energy[point] + (middle * Grid[3 * point] * Grid[(3 * point) + 1]);
            while (count > 1 && hull[count - 2] is int a && hull[count - 1] is int b
                && !((g[b] - g[a]) * (Grid[3 * point] - Grid[3 * a]) < (g[point] - g[a]) * (Grid[3 * b] - Grid[3 * a])))
            {
                count--;
            }

            hull[count++] = point;
        }

        for (int point = 0, next = 0; point < Points; point++)
        {
            marks[point] |= !double.IsFinite(g[point]) ? (byte)(MayMix | MaySplit) : hull[next] == point ? MayMix : MaySplit;
            next += hull[next] == point ? 1 : 0;
        }
    }

    // Empty if the whole band mixes.
    private byte[] Build(double lowKelvin)
    {
        byte[] marks = new byte[Points];
        Span<double> state = stackalloc double[liquid.Activity.StateSize];
        Span<double> energy = stackalloc double[Points];
        Span<double> logs = stackalloc double[2];
        for (double kelvin = lowKelvin; kelvin <= lowKelvin + BandKelvin; kelvin += BandKelvin)
        {
            var at = new LiquidAt(liquid.Activity, kelvin, state);
            for (int point = 0; point < Points; point++)
            {
                at.LogCoefficients(Grid.AsSpan(3 * point, 2), logs);
                energy[point] = Grid[(3 * point) + 2] + (Grid[3 * point] * logs[0]) + (Grid[(3 * point) + 1] * logs[1]);
            }

            double middle = Margin + (liquid.Doubt * liquid.Errors?.Middle(kelvin) ?? 0);
            MarkHull(energy, middle, marks);
            MarkHull(energy, -middle, marks);
        }

        return marks.AsSpan().ContainsAnyExcept(MayMix) ? marks : [];
    }
}
