using Tensio.Correlations;
using Tensio.Estimation;

namespace Tensio.Substances.Gaps;

/// <summary>Curves that follow from others by the identities of <see cref="Thermodynamic"/>, so that their only error is that of their inputs.</summary>
internal static class Identities
{
    private const string Method = "thermodynamic";

    // An interval that would reach zero has no form as a factor.
    private const double WidestLogHalfWidth = 0.7;

    // Where the expansivity passes through zero, as water's does, its error does not: about this much, in Pa.
    private const double LeastHalfWidth = 5e6;

    // The half-width of ln α where the slope of the density is estimated, or rests on data over fewer kelvins than this.
    private const double OfUnsureSlope = 0.07, ShortestSpan = 15;

    /// <summary>κT = 1/(ρ u²) + T V α²/Cp, where the speed of sound is known. The first term is about three quarters of it.</summary>
    public static SourcedCurve? CompressibilityBySound(PropertySheet sheet)
    {
        if (sheet.Data[Property.SpeedOfSound] is not SourcedCurve sound || sheet.Curve(Property.Density) is not SourcedCurve density
            || sheet.Curve(Property.HeatCapacity) is not SourcedCurve heat)
        {
            return null;
        }

        SourcedCurve[] inputs = [density, sound, heat];
        (double min, double max) = CurveInputs.Shared(sheet, inputs, 0, double.MaxValue);
        double HalfWidth(double kelvin) => Errors.Sum(
            1.6 * CurveInputs.HalfWidth(sound, kelvin), CurveInputs.HalfWidth(density, kelvin), 0.25 * CurveInputs.HalfWidth(heat, kelvin), 0.5 * OfSlope(density));
        return Interpolant.CurveOf(Property.IsothermalCompressibility, kelvin => sheet.Derived.CompressibilityBySound(kelvin) ?? double.NaN, min, max) is Curve curve
            ? Sourced(curve, inputs) with { LogHalfWidth = HalfWidth }
            : null;
    }

    /// <summary>π = T α / κT − P.</summary>
    public static SourcedCurve? InternalPressure(PropertySheet sheet)
    {
        if (sheet.Curve(Property.Density) is not SourcedCurve density || sheet.Curve(Property.IsothermalCompressibility) is not SourcedCurve compressibility)
        {
            return null;
        }

        SourcedCurve[] inputs = [density, compressibility];
        (double min, double max) = CurveInputs.Shared(sheet, inputs, 0, double.MaxValue);
        if (!(max > min))
        {
            return null;
        }

        var curve = new FormulaCurve<Interpolant>(Property.InternalPressure, new(kelvin => sheet.Derived.InternalPressure(kelvin) ?? double.NaN, min, max), min, max);
        double HalfWidth(double kelvin)
        {
            double ofZero = LeastHalfWidth / curve.Compute(kelvin);
            return Math.Abs(ofZero) < WidestLogHalfWidth ? Errors.Sum(OfSlope(density), CurveInputs.HalfWidth(compressibility, kelvin), ofZero) : double.NaN;
        }

        return double.IsFinite(curve.Compute(min)) ? Sourced(curve, inputs) with { LogHalfWidth = HalfWidth } : null;
    }

    // The survey's error of the exact route is nearly all that of the density's slope.
    private static double OfSlope(SourcedCurve density) => Errors.Sum(
        MeasuredError.Of(Method)?.LogHalfWidth ?? OfUnsureSlope,
        density.Basis == Basis.Estimated || density.DataMaxKelvin - density.DataMinKelvin < ShortestSpan ? OfUnsureSlope : 0);

    private static SourcedCurve Sourced(Curve curve, SourcedCurve[] inputs) =>
        CurveInputs.Sourced(curve, inputs.Max(input => input.Basis), Method, [], inputs, curve.MinKelvin, curve.MaxKelvin);
}
