using Tensio.Numerics;

namespace Tensio.Evaluator.Regression;

/// <summary>One equation on the coefficients, scaled so that its error has variance 1.</summary>
internal readonly record struct Row(double[] Terms, double Target)
{
    public double SquaredResidual(double[] coefficients)
    {
        double residual = Target - LeastSquares.Dot(Terms, coefficients);
        return residual * residual;
    }
}

/// <summary>
/// The shape that a curve keeps where no data say otherwise. Let g be the slope of ln y − <paramref name="Shape"/> against
/// <paramref name="Coordinate"/>: g and dg/dTr are small amid the data, and dg/dTr wanders from there as a random walk in Tr.
/// </summary>
/// <param name="Shape">The expected ln y at a temperature, but for a constant.</param>
/// <param name="Coordinate">The function of Tr against which ln y is nearly straight.</param>
/// <param name="Slope">The standard deviation of g.</param>
/// <param name="Bend">That of dg/dTr.</param>
/// <param name="Roughness">That of the change in dg/dTr over a unit of Tr.</param>
internal sealed record Prior(Func<double, double> Shape, Func<double, double> Coordinate, double Slope, double Bend, double Roughness)
{
    private const int Steps = 24;
    private const double HighestReduced = 0.995;

    /// <summary>The equations on the slope, on the bend and on the roughness.</summary>
    public Row[][] Rows(Form form, double centerKelvin)
    {
        double low = form.MinKelvin / form.CriticalKelvin;
        double step = (Math.Min(form.MaxKelvin / form.CriticalKelvin, HighestReduced) - low) / Steps;
        double Reduced(int node) => low + (node * step);
        Row[] values = [.. Enumerable.Range(0, Steps + 1).Select(node => Reduced(node) * form.CriticalKelvin)
            .Select(kelvin => new Row(form.Terms(kelvin), Shape(kelvin) - form.KnownPart(kelvin)))];
        Row[] slopes = Differences(values, node => Coordinate(Reduced(node + 1)) - Coordinate(Reduced(node)));
        Row[] bends = Differences(slopes, _ => step);
        int center = Math.Clamp((int)(((centerKelvin / form.CriticalKelvin) - low) / step), 0, bends.Length - 1);
        return [[Scaled(slopes[center], Slope)], [Scaled(bends[center], Bend)], Differences(bends, _ => Roughness * Math.Sqrt(step))];
    }

    private static Row Scaled(Row row, double divisor) => new([.. row.Terms.Select(term => term / divisor)], row.Target / divisor);

    private static Row[] Differences(Row[] rows, Func<int, double> divisor) =>
    [
        .. Enumerable.Range(0, rows.Length - 1).Select(i =>
            new Row(Form.Difference(rows[i + 1].Terms, rows[i].Terms, divisor(i)), (rows[i + 1].Target - rows[i].Target) / divisor(i))),
    ];
}
