using Tensio.Numerics;

namespace Tensio.Mixtures.Acoustic;

/// <summary>The expansivity, −d ln ρ / dT, of each composition that was measured at several temperatures.</summary>
internal sealed class DensitySlopes(IEnumerable<AcousticPoint[]> isotherms)
{
    // Over less, the scatter of the densities swamps their change.
    private const double LeastSpanKelvin = 4;
    private const double ReachKelvin = 15.1;
    private const int FewestNeighbors = 5;

    private readonly ILookup<double, (double Kelvin, double LogDensity)> series = (
        from isotherm in isotherms
        from repeats in isotherm.Where(point => point.Density > 0).GroupBy(Composition)
        select (repeats.Key, Point: (repeats.Average(point => point.Kelvin), repeats.Average(point => Math.Log(point.Density)))))
        .ToLookup(item => item.Key, item => item.Point);

    private bool used;

    /// <summary>From a parabola through the temperatures within reach, or else the nearest five; a straight line if there are only two.</summary>
    public AcousticPoint AddExpansivity(AcousticPoint point)
    {
        (double Kelvin, double LogDensity)[] near =
        [
            .. series[Composition(point)].OrderBy(other => Math.Abs(other.Kelvin - point.Kelvin))
                .TakeWhile((other, rank) => rank < FewestNeighbors || Math.Abs(other.Kelvin - point.Kelvin) < ReachKelvin),
        ];
        if (!double.IsNaN(point.Expansivity) || near.Length < 2 || near.Max(other => other.Kelvin) - near.Min(other => other.Kelvin) < LeastSpanKelvin)
        {
            return point;
        }

        double[] coefficients = new double[Math.Min(near.Length, 3)];
        var solver = new LeastSquares(near.Length, coefficients.Length);
        foreach ((int row, (double kelvin, double logDensity)) in near.Index())
        {
            solver.SetRow(row, [1, kelvin - point.Kelvin, Math.Pow(kelvin - point.Kelvin, 2)], logDensity);
        }

        bool solved = solver.Solve(coefficients);
        used |= solved;
        return solved ? point with { Expansivity = -coefficients[1] } : point;
    }

    public IEnumerable<string> Notes() => used ? ["Expansivities come from the densities of each composition at the neighboring temperatures."] : [];

    private static double Composition(AcousticPoint point) => Math.Round(point.X1, 6);
}
