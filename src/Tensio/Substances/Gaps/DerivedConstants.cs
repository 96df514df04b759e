using Tensio.Correlations;
using Tensio.Substances.Stored;

namespace Tensio.Substances.Gaps;

/// <summary>Constants that are read off the vapor pressure curve.</summary>
internal static class DerivedConstants
{
    public static SourcedValue? NormalBoilingPoint(PropertySheet sheet) =>
        PhaseChoice.BoilingPoint(sheet, Physics.Atmosphere, Extrapolation.Allow) is { HasValue: true, Basis: Basis basis } boiling
            ? new SourcedValue(boiling.Value, boiling.Status == AnswerStatus.Ok ? basis : Basis.Estimated, boiling.Method, boiling.Sources)
            {
                LogHalfWidth = boiling.High is double high ? Math.Log(high / boiling.Value) : null,
                Notices = boiling.Notices,
            }
            : null;

    /// <summary>
    /// A stated normal boiling point beside a curve, where one of them is the user's. The user's curve replaces the databank's point
    /// if its data reach 1 atm; otherwise the point stands, with a warning if the two differ.
    /// </summary>
    public static SourcedValue Reconciled(PropertySheet sheet, SourcedValue stated)
    {
        bool ownPoint = stated.Method != StoredRecord.Method;
        bool hasCurve = sheet.Data.KnownPoints.Length > 0 || sheet.Data[Property.VaporPressure] is not null;
        if (!hasCurve || (!ownPoint && sheet.Data.KnownPoints.Length == 0 && sheet.Data[Property.VaporPressure]!.Method == StoredRecord.Method) || NormalBoilingPoint(sheet) is not SourcedValue read)
        {
            return stated;
        }

        return !ownPoint && read.Basis != Basis.Estimated ? read
            : Math.Abs(read.Value - stated.Value) < 1 ? stated
            : stated with { Notices = [new Notice(NoticeKind.Comparison, $"The vapor pressure curve, from which boiling points are read, reaches 1 atm at {Text.Temperature(Math.Round(read.Value, 1))} instead."), .. stated.Notices] };
    }

    /// <summary>Pitzer's definition: ω = −1 − log10(P(0.7 Tc) / Pc).</summary>
    public static SourcedValue? AcentricFactor(PropertySheet sheet)
    {
        if (sheet.Curve(Property.VaporPressure) is not SourcedCurve pressure
            || sheet.Value(Constant.CriticalTemperature) is not SourcedValue tc || sheet.Value(Constant.CriticalPressure) is not SourcedValue pc
            || !pressure.Curve.TryAt(0.7 * tc.Value, out double pascals))
        {
            return null;
        }

        double kelvin = 0.7 * tc.Value;
        double omega = -1 - Math.Log10(pascals / pc.Value);
        double? halfWidth = (pressure.LogHalfWidth?.Invoke(kelvin), pc.LogHalfWidth, tc.LogHalfWidth) is (double ofCurve, double ofPc, double ofTc)
            ? Errors.Sum(ofCurve, ofPc, ofTc * kelvin * pressure.Curve.Slope(kelvin) / pascals) / Math.Log(10)
            : null;
        var weakest = (Basis)Math.Max((int)pressure.Basis, Math.Max((int)tc.Basis, (int)pc.Basis));

        // An interval that would reach zero has no form as a factor.
        return new SourcedValue(omega, weakest, "pitzer", Errors.Sources(pressure.Sources, tc.Sources, pc.Sources))
        {
            LogHalfWidth = halfWidth < 0.7 * Math.Abs(omega) ? halfWidth / Math.Abs(omega) : null,
        };
    }
}
