using Tensio.Sources;

namespace Tensio.Evaluator.Checks;

/// <summary>The usual way, as a baseline: take the first handbook in a fixed order whose range holds the temperature.</summary>
internal static class FirstHandbook
{
    private static readonly string[] Order =
    [
        "Poling 2001 Wagner", "McGarry 1983", "VDI Heat Atlas 2010", "Perry 8th edition", "Poling 2001 Antoine",
        "Jasper 1972", "ChemSep 8.3", "Landolt-Boernstein IV/20", "NIST WebBook",
    ];

    /// <summary>The same measurement as that handbook predicts it; null where none covers it, or a reference equation does.</summary>
    public static Prediction? Predict(Prediction ours)
    {
        double kelvin = ours.Point.Kelvin;
        Property property = Names.ParseProperty(ours.Quantity);
        foreach (string handbook in ours.Basis == Basis.Reference ? [] : Order)
        {
            List<SourcePoint> samples = [.. ours.Liquid.Points[property].Where(point => point.Source == handbook).DistinctBy(point => point.Kelvin)];
            if (samples.Exists(point => point.Kelvin <= kelvin) && samples.Exists(point => point.Kelvin >= kelvin))
            {
                return ours with { Error = Interpolate(samples, kelvin, property == Property.VaporPressure) - Math.Log(ours.Point.Value) };
            }
        }

        return null;
    }

    // Lagrange's cubic through the nearest samples, in the coordinates in which they are nearly straight.
    private static double Interpolate(List<SourcePoint> samples, double kelvin, bool isPressure)
    {
        double X(double t) => isPressure ? 1 / t : t;
        List<SourcePoint> near = [.. samples.OrderBy(point => Math.Abs(point.Kelvin - kelvin)).Take(4)];
        double sum = near.Sum(point => near.Where(other => other != point).Aggregate(
            isPressure ? Math.Log(point.Value) : point.Value,
            (product, other) => product * (X(kelvin) - X(other.Kelvin)) / (X(point.Kelvin) - X(other.Kelvin))));
        return isPressure ? sum : Math.Log(Math.Max(sum, double.Epsilon));
    }
}
