using Tensio.Correlations;
using Tensio.Numerics;

namespace Tensio.Fitting;

/// <summary>Where a fitted curve behaves as its property must.</summary>
internal static class Reach
{
    private const int Steps = 100;

    // The farthest that a curve is continued, as a factor on the temperature.
    private const double PressureReach = 1.5;
    private const double OtherReach = 1.2;

    /// <summary>The first temperature at which the curve runs the wrong way for its property; null if there is none.</summary>
    public static double? TurningPoint(Curve curve)
    {
        for (int step = 0; step <= Steps; step++)
        {
            double kelvin = Math.Min(double.Lerp(curve.MinKelvin, curve.MaxKelvin, (double)step / Steps), curve.MaxKelvin);
            if (Direction(curve.Property) * Slope(curve, kelvin) < 0)
            {
                return kelvin;
            }
        }

        return null;
    }

    /// <summary>1 for a property that must rise with temperature, -1 for one that must fall, and 0 if it may do either, as water's density does.</summary>
    public static int Direction(Property property) => property switch
    {
        Property.VaporPressure or Property.SublimationPressure => 1,
        Property.SurfaceTension or Property.Viscosity or Property.KinematicViscosity or Property.VaporizationEnthalpy => -1,
        _ => 0,
    };

    /// <summary>The fit's curve, continued on both sides until it turns, nears its pole or ends.</summary>
    public static Curve Extend(Fit fit)
    {
        Curve curve = fit.Curve;
        if (fit.Correlation is KislenkoCorrelation)
        {
            return curve;
        }

        double reach = fit.Data.IsPressure() ? PressureReach : OtherReach;
        double pole = fit.Problem.Correlation.PoleKelvin(fit.Solution.Parameters);
        double bottom = Math.Max(curve.MinKelvin / reach, pole < curve.MinKelvin ? 0.5 * (pole + curve.MinKelvin) : 0);
        double top = Math.Min(curve.MaxKelvin * reach, pole > curve.MaxKelvin ? 0.5 * (pole + curve.MaxKelvin) : double.MaxValue);
        top = Math.Min(top, Math.Min(fit.Problem.Correlation.TopKelvin(fit.Solution.Parameters), fit.Options.CriticalKelvin ?? top));
        return curve.Over(Walk(curve, curve.MinKelvin, bottom), Walk(curve, curve.MaxKelvin, Math.Max(top, curve.MaxKelvin)));
    }

    private static double Walk(Curve curve, double from, double to)
    {
        double reached = from;
        for (int step = 1; step <= Steps; step++)
        {
            double kelvin = step == Steps ? to : from + ((to - from) * step / Steps);
            if (curve.Compute(kelvin) is not (> 1e-100 and < 1e100) || Direction(curve.Property) * Slope(curve, kelvin) < 0)
            {
                break;
            }

            reached = kelvin;
        }

        return reached;
    }

    private static double Slope(Curve curve, double kelvin) => curve.Compute(Dual.Variable(kelvin)).Slope;
}
