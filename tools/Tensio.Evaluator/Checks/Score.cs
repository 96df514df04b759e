using Tensio.Sources;

namespace Tensio.Evaluator.Checks;

/// <summary>Errors in %, first the median within each substance and then over substances, and the share of points that the intervals hold.</summary>
internal sealed record Score(int Substances, int Points, double Median, double UpperQuartile, double Coverage, double MedianHalfWidth)
{
    public static Score Of(IEnumerable<Prediction> predictions)
    {
        List<List<Prediction>> substances = [.. predictions.GroupBy(one => (one.Liquid.Key, LeaveOut.Fifth(one.Point))).Select(group => group.ToList())];
        double[] errors = [.. substances.Select(points => 100 * Quantiles.Median(points.Select(one => Math.Abs(one.Error))))];
        return new(
            substances.Count,
            substances.Sum(points => points.Count),
            Quantiles.Median(errors),
            Quantiles.Of(errors, 0.75),
            100 * substances.Average(points => points.Average(one => Math.Abs(one.Error) <= double.Hypot(one.HalfWidth, Scatter(one)) ? 1.0 : 0)),
            100 * Quantiles.Median(substances.Select(points => Quantiles.Median(points.Select(one => one.HalfWidth)))));
    }

    public string Errors => $"{Text.Number(Median, 2)} % | {Text.Number(UpperQuartile, 2)} %";

    public override string ToString() =>
        Text.Of($"{Substances} | {Points} | {Errors} | {Coverage:F1} % | {Text.Number(MedianHalfWidth, 2)} %");

    // An interval is for the true value; a measurement adds its own scatter.
    private static double Scatter(Prediction one) => one.Quantity switch
    {
        _ when one.Point.Kind == Basis.Reference => 0,
        "density" or "compressed-density" or "speed-of-sound" => 0.0005,
        "refractive-index" => 0.0002,
        "melting-point" or "normal-boiling-point" or "critical-temperature" => 1 / one.Point.Value,
        "triple-point" => 0.1 / one.Point.Value,
        "room-density" => 0.003,
        _ => 0.01,
    };
}
