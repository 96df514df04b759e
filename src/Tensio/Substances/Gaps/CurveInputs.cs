using Tensio.Correlations;

namespace Tensio.Substances.Gaps;

/// <summary>The range, sources and warnings that a curve takes from the curves that it is computed from.</summary>
internal static class CurveInputs
{
    // Nearer to the critical point, expansivity and compressibility diverge.
    private const double HottestShareOfCritical = 0.9;

    public static SourcedCurve Sourced(Curve curve, Basis basis, string method, string[] references, SourcedCurve[] inputs, double dataMin, double dataMax)
    {
        double low = Math.Max(dataMin, inputs.Max(input => input.DataMinKelvin));
        double high = Math.Min(dataMax, inputs.Min(input => input.DataMaxKelvin));
        return new(curve, basis, method, Errors.Sources([references, .. inputs.Select(input => input.Sources)]))
        {
            DataMinKelvin = Math.Min(low, high),
            DataMaxKelvin = high,
            Notices = [.. inputs.SelectMany(input => input.Notices).Distinct()],
        };
    }

    public static (double Min, double Max) Shared(PropertySheet sheet, SourcedCurve[] inputs, double coldest, double hottest) => (
        Math.Max(coldest, inputs.Max(input => input.Curve.MinKelvin)),
        Math.Min(Math.Min(hottest, HottestShareOfCritical * sheet.Value(Constant.CriticalTemperature)?.Value ?? hottest), inputs.Min(input => input.Curve.MaxKelvin)));

    public static double HalfWidth(SourcedCurve input, double kelvin) => input.LogHalfWidth?.Invoke(kelvin) ?? 0;
}
