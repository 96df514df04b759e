using Tensio.Mixtures.Equilibrium;
using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Evidence;

/// <summary>A set of boiling data, anchored on its own pure ends where it has them.</summary>
internal sealed class BoilingSet
{
    private const int MostPoints = 18;

    private readonly DataSet set;
    private readonly Point[] points;
    private readonly Volatility[] volatilities;
    private readonly double[] pureSigmas = new double[2];

    public BoilingSet(DataSet set, Vapor vapor)
    {
        this.set = set;
        points = DataSet.Thin([.. set.Points.Where(point => !point.IsPure)], MostPoints);
        for (int i = 0; i < 2; i++)
        {
            Point[] ends = [.. set.Points.Where(point => point.IsPure && (point.X > 0.5) == (i == 0))];
            Offsets[i] = ends.Length == 0 ? double.NaN : Quantiles.Median(ends.Select(end => Math.Log(end.Value) - Volatility.At(vapor, end).Over(end.X, default).LogPascals));
            double kelvin = (ends.Length > 0 ? ends : set.Points).Average(point => point.Kelvin);
            HalfWidths[i] = vapor.Components[i].Pressure.LogHalfWidth?.Invoke(kelvin) ?? 0.1;
            pureSigmas[i] = ends.Length > 0 ? 0.003 + (0.2 * Math.Abs(Offsets[i])) : Math.Min(0.5, 0.005 + (0.4 * HalfWidths[i]));
        }

        Vapor anchored = vapor.Shifted(Array.ConvertAll(Offsets, offset => double.IsNaN(offset) ? 0 : offset));
        volatilities = Array.ConvertAll(points, point => Volatility.At(anchored, point));
    }

    /// <summary>ln of the set's pure pressure over the databank's, for each substance; NaN where the set has none.</summary>
    public double[] Offsets { get; } = new double[2];

    /// <summary>The databank's 95 % half-widths there.</summary>
    public double[] HalfWidths { get; } = new double[2];

    /// <summary>The best constant of Gᴱ/RT = A x1 x2 for the mixtures of this set, and the typical miss in ln P and y that remains.</summary>
    public (double Constant, double Miss) Margules()
    {
        (double best, double least) = (0, double.MaxValue);
        foreach (double step in (double[])[1, 0.2, 0.04])
        {
            double center = best;
            for (int k = step == 1 ? -7 : -3; k <= (step == 1 ? 7 : 3); k++)
            {
                (best, least) = Miss(center + (k * step)) is double miss && miss < least ? (center + (k * step), miss) : (best, least);
            }
        }

        return (best, least);
    }

    public Series Series()
    {
        double constant = Margules().Constant;
        List<Observation> observations = [];
        foreach ((Point point, Volatility volatility) in points.Zip(volatilities))
        {
            Logs shape = Shape(point.X, 1);
            (_, double first, double second, _) = volatility.Over(point.X, Shape(point.X, constant));
            double y = first / (first + second), strain = point.Value / 1e6, common = 0.015 + (0.03 * strain);
            observations.Add(new BoilingObservation(point, volatility, false, 0.005 + (0.01 * strain))
            {
                Modes = [y * pureSigmas[0], (1 - y) * pureSigmas[1], common * shape.Dot(new(y, 1 - y))],
            });
            if (point.Y is > 0 and < 1 && observations.Count % 3 != 0)
            {
                // A vapor is sampled wrongly by a share of its enrichment, so it is surest near an azeotrope.
                double spread = y * (1 - y), sigma = 0.0005 + (0.004 * spread) + (0.04 * Math.Abs(point.Y - point.X)) + (0.01 * strain);
                observations.Add(new BoilingObservation(point, volatility, true, sigma)
                {
                    Modes = [spread * pureSigmas[0], -spread * pureSigmas[1], common * spread * (shape.First - shape.Second)],
                });
            }
        }

        return new(Kind.Boiling, set, [.. observations]);
    }

    private static Logs Shape(double x, double constant) => new(constant * (1 - x) * (1 - x), constant * x * x);

    private double Miss(double constant)
    {
        double sum = 0;
        for (int i = 0; i < points.Length; i++)
        {
            (double log, double first, double second, _) = volatilities[i].Over(points[i].X, Shape(points[i].X, constant));
            sum += Math.Abs(log - Math.Log(points[i].Value)) + (points[i].Y is >= 0 and <= 1 ? Math.Abs((first / (first + second)) - points[i].Y) : 0);
        }

        return sum / points.Length;
    }
}
