using Tensio.Correlations;
using Tensio.Estimation;

namespace Tensio.Substances.Gaps;

/// <summary>The liquid's density through the one value that a handbook gives for room temperature.</summary>
internal static class AnchoredDensity
{
    // A common value. The slope hardly depends on it: ±0.2 changes it by 5 %.
    private const double UsualAcentricFactor = 0.4;

    // At the known density the method adds no error, and so many kelvins away all that the survey found.
    private const double Reach = 40;

    /// <param name="sheet">The substance.</param>
    /// <param name="predicted">The density by structure, which tells a liquid's value from a misprint or a solid's.</param>
    public static SourcedCurve? Of(PropertySheet sheet, SourcedCurve? predicted)
    {
        if (sheet.Data.SingleDensity is not (double kelvin, SourcedValue known) || CriticalTemperature(sheet) is not SourcedValue critical
            || sheet.Limits.IsSolid(kelvin) || sheet.Value(Constant.NormalBoilingPoint)?.Value < kelvin
            || (predicted is not null && predicted.Curve.TryAt(kelvin, out double expected)
                && Math.Abs(Math.Log(known.Value / expected)) > 2 * Errors.Sum(predicted.LogHalfWidth?.Invoke(kelvin) ?? double.NaN, known.LogHalfWidth ?? 0)))
        {
            return null;
        }

        double omega = sheet.Value(Constant.AcentricFactor)?.Value ?? UsualAcentricFactor;
        return CorrespondingStates.Scored(sheet, "rackett-anchored", AnchoredRackett.Reference, [known, critical], values =>
            AnchoredRackett.Curve(kelvin, values[0], values[1], omega, Math.Min(kelvin, CorrespondingStates.Coldest * critical.Value))) is SourcedCurve curve
            ? curve with
            {
                DataMinKelvin = Math.Min(curve.DataMinKelvin, kelvin),
                LogHalfWidth = curve.LogHalfWidth is { } far ? at => double.Lerp(known.LogHalfWidth ?? far(at), far(at), Math.Min(1, Math.Abs(at - kelvin) / Reach)) : null,
            }
            : null;
    }

    // Where the structure gives none, Guldberg's rule: a liquid boils at about two thirds of Tc. It is not for metals and salts.
    private static SourcedValue? CriticalTemperature(PropertySheet sheet) => sheet.Value(Constant.CriticalTemperature)
        ?? (sheet.Value(Constant.NormalBoilingPoint) is { Value: < 600 } boiling ? boiling with { Value = 1.52 * boiling.Value, LogHalfWidth = 0.12 } : null);
}
