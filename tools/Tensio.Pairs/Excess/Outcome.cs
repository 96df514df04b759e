using Tensio.Mixtures.Excess;
using Tensio.Numerics;

namespace Tensio.Pairs.Excess;

/// <summary>How a function that has not seen them meets a pair's points.</summary>
/// <param name="Pair">The pair with those points.</param>
/// <param name="Misses">|ln error| of each.</param>
/// <param name="OfPure">The pure liquids' part in each one's half-width.</param>
/// <param name="OfPair">The pair's part.</param>
internal sealed record Outcome(MeasuredPair Pair, double[] Misses, double[] OfPure, double[] OfPair)
{
    public double Median => Robust.Median([.. Misses]);

    public double Coverage => Enumerable.Range(0, Misses.Length).Average(i => Misses[i] <= HalfWidth(i, 1) ? 1 : 0);

    public static Outcome Of(MeasuredPair pair, PairExcess excess)
    {
        (Surface surface, Point[] points) = (pair.Surface(excess), [.. pair.Mixed]);
        return new(
            pair,
            [.. points.Select(point => Math.Abs(Math.Log(point.Value / surface.At(point.Kelvin, [point.X, 1 - point.X]))))],
            [.. points.Select(point => SurfaceInterval.OfPure(surface, point.Kelvin, [point.X, 1 - point.X]) is var width && double.IsFinite(width) ? width : 0)],
            [.. points.Select(point => SurfaceInterval.OfPairs(surface, point.Kelvin, [point.X, 1 - point.X]))]);
    }

    /// <summary>The median |ln error| of the plain rule: volumes that add, the logarithmic mean, the linear mean, or Nomoto's.</summary>
    public static double Plain(MeasuredPair pair) => Robust.Median([.. pair.Mixed.Select(point =>
    {
        (double x, double first, double second, double fraction) = (point.X, pair.First.At(point.Kelvin), pair.Second.At(point.Kelvin), pair.Fraction(point.X));
        return Math.Abs(Math.Log(point.Value / pair.Property switch
        {
            Property.Density => ((x * pair.First.Weight) + ((1 - x) * pair.Second.Weight)) / ((x * pair.First.Weight / first) + ((1 - x) * pair.Second.Weight / second)),
            Property.Viscosity => Math.Pow(first, x) * Math.Pow(second, 1 - x),
            Property.SurfaceTension => double.Lerp(second, first, x),
            _ => Math.Pow(double.Lerp(Math.Cbrt(second), Math.Cbrt(first), fraction), 3),
        }));
    })]);

    public double HalfWidth(int point, double factor) => double.Hypot(OfPure[point], factor * OfPair[point]);
}
