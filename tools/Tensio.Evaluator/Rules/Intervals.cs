using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Regression;
using Tensio.Molecules;

namespace Tensio.Evaluator.Rules;

/// <summary>Half-widths of 95 % intervals of ln(value). The factors were calibrated on the tuning publications.</summary>
internal static class Intervals
{
    private const double GreatestDistance = 8;
    private const double WidePressure = 0.5;

    public static double OfFit(CurveFit fit, double caution, double kelvin)
    {
        // Blunders give the errors far heavier tails than a normal distribution's, most of all beside precise data. Some errors are common to all sources.
        double deviation = Disagreement(fit, kelvin) * fit.Deviation(kelvin);
        (double factor, double atDeviation, double power, double floor) = fit.Form.Property switch
        {
            Property.VaporPressure => (9.2, 0.02, 0.1, 0.01 * (1 + (10 * SourceErrors.VacuumShare(Math.Exp(fit.Log(kelvin)))))),
            Property.Density => (14.5, 0.0003, 0.35, 0.0008),
            Property.SurfaceTension => (6.5, 0.008, 0.3, 0.015),
            Property.SpeedOfSound => (12, 0.001, 0.35, 0.004),
            Property.SublimationPressure => (4, 0.05, 0.1, 0.01),
            Property.Viscosity => (6.1, 0.02, 0.3, 0.03),
            Property.ThermalConductivity => (4.2, 0.02, 0.2, 0.05),
            Property.RefractiveIndex => (5, 0.001, 0.1, 0.0005),
            Property.IsothermalCompressibility or Property.Permittivity => (3.5, 0.01, 0.1, 0.015),
            _ => (4.3, 0.01, 0.15, 0.012),
        };
        double halfWidth = caution * double.Hypot(Math.Max(2, factor * Math.Pow(atDeviation / deviation, power)) * deviation, Math.Max(floor, Doubt(fit)));
        return fit.Form.Property switch
        {
            // Far from the data the error is the prior's, which has no such tails.
            Property.VaporPressure when halfWidth > WidePressure => WidePressure * Math.Pow(halfWidth / WidePressure, 0.78),

            // Where the pressures contradict a heat of vaporization, the fit loses its prior; but no liquid's heat strays so far from Watson's rule.
            Property.VaporizationEnthalpy when fit.Form.Tau(kelvin) > 0.1 => Math.Min(halfWidth, 0.2 * caution),
            _ => halfWidth,
        };
    }

    /// <summary>
    /// Water and association make acids and alcohols harder to measure, old tables are further from new measurements than from each other,
    /// and a crystal's one pressure is often itself extrapolated.
    /// </summary>
    public static double Caution(Dossier dossier, EvaluatedCurve curve) => (curve.Fit.Form.Property, dossier.Molecule?.Family) switch
    {
        (Property.VaporPressure or Property.Viscosity, ChemicalFamily.Alcohol) => 1.1,
        (Property.SurfaceTension or Property.VaporizationEnthalpy or Property.HeatCapacity, ChemicalFamily.Alcohol) => 1.25,
        (Property.Density or Property.VaporizationEnthalpy, ChemicalFamily.Acid) => 2.5,
        (Property.Viscosity or Property.ThermalConductivity, ChemicalFamily.Inorganic) => 1.4,
        (Property.SublimationPressure, _) when curve.DataMaxKelvin - curve.DataMinKelvin < 10 => 1.8,
        _ => 1,
    } * (curve is { Basis: Basis.Compiled, Fit.Form.Property: Property.SurfaceTension or Property.Viscosity } ? 1.5 : 1);

    /// <summary>That of a constant, from the one that its sources' agreement suggests. Handbooks copy each other, and the critical constants are often estimates.</summary>
    public static double OfConstant(Constant constant, double agreed) => constant switch
    {
        Constant.CriticalPressure or Constant.CriticalVolume => double.Hypot(agreed, Math.Min(1.9 * agreed, 0.12)),
        Constant.CriticalTemperature => double.Hypot(agreed, Math.Min(1.3 * agreed, 0.015)),
        Constant.MeltingPoint => double.Hypot(agreed, Math.Min(agreed, 0.015)),
        Constant.TriplePoint => 2 * agreed,
        Constant.FusionEnthalpy => 1.25 * agreed,
        _ => agreed,
    };

    /// <summary>That which a well-known point allows, such as a boiling point on which many sources agree: the curve can only tilt about it.</summary>
    public static double NearPin(CurveFit fit, double pinKelvin, double halfWidth, double kelvin)
    {
        double rise = Math.Abs(fit.Log(kelvin) - fit.Log(pinKelvin));
        return double.Hypot(halfWidth, 0.08 * rise * (1 + rise));
    }

    /// <summary>That of a reference equation: the usual, and more where a fit to all the other sources differs from it or knows little.</summary>
    /// <param name="fit">The fit to the equation.</param>
    /// <param name="reference">The equation's samples.</param>
    /// <param name="independent">The fit without the equation, if there are other data.</param>
    /// <param name="kelvin">The temperature.</param>
    public static double OfReference(CurveFit fit, Series reference, EvaluatedCurve? independent, double kelvin)
    {
        double tau = Math.Max(fit.Form.Tau(kelvin), 0.005);
        double usual = fit.Form.Property switch
        {
            Property.VaporPressure => double.Hypot(0.003, 0.04 * Math.Pow(SourceErrors.VacuumShare(Math.Exp(fit.Log(kelvin))), 1.5)),
            Property.Density => double.Hypot(0.0005, 0.0001 / tau),
            Property.SurfaceTension => double.Hypot(0.012, 0.003 / tau),
            Property.Viscosity => double.Hypot(0.0075, 0.001 / tau),
            Property.ThermalConductivity => 0.012,
            Property.SpeedOfSound => double.Hypot(0.0035, 0.0005 / tau),
            Property.IsothermalCompressibility or Property.InternalPressure => double.Hypot(0.005, 0.001 / tau),
            _ => double.Hypot(0.004, 0.0005 / tau),
        };
        double near = Math.Clamp(kelvin, independent?.DataMinKelvin ?? kelvin, independent?.DataMaxKelvin ?? kelvin);
        double check = independent is null ? 4 * usual : double.Hypot(1.5 * (fit.Log(near) - independent.Fit.Log(near)), Math.Min(4 * usual, 2 * independent.Fit.Deviation(near)));
        if (!ReferenceRule.ReachesCriticalPoint(fit.Form.Property))
        {
            // Handbooks stray far in these properties, which says little against the equation; where the curve misses the equation, that counts.
            check = Math.Min((independent is null || fit.Form.Property == Property.Viscosity ? 2 : 1.4) * check, (fit.Form.Property == Property.Viscosity ? 7 : 4) * usual);
            Observation nearest = reference.Points.MinBy(point => Math.Abs(point.Kelvin - kelvin));
            check = double.Hypot(check, 1.2 * (nearest.Value - fit.Log(nearest.Kelvin)));
        }

        double beyond = Math.Max(1 - (kelvin / reference.MinKelvin), ReferenceRule.ReachesCriticalPoint(fit.Form.Property) ? 0 : (kelvin / reference.MaxKelvin) - 1);
        return double.Hypot(usual, check) + (beyond > 0 ? (4 * fit.Deviation(kelvin)) + (20 * beyond * usual) : 0);
    }

    // As Birge's ratio: how much more the sources near a temperature differ than their usual errors explain. A blunder counts only so far, and little once it is outvoted.
    private static double Disagreement(CurveFit fit, double kelvin)
    {
        bool outvoted = fit.Used.Count(one => one.Series.Role == Role.Data) >= 3;
        (double excess, double sources) = (0, 0);
        foreach (WeighedSeries one in fit.Used.Concat(fit.LeftOut).Where(one => one.Series.Role != Role.Expectation || one.Distance > 3))
        {
            (double distance, double nearness) = one.Series.Role == Role.Data ? one.DistanceNear(kelvin) : (one.Distance, 1);
            excess += (outvoted && fit.LeftOut.Contains(one) ? 0.2 : 1) * nearness * one.Share * Math.Min(distance * distance, 1.5 * Math.Min(distance, GreatestDistance));
            sources += nearness * one.Share;
        }

        // The usual errors count as this many sources that agree as well as usual: fewer where they could not be tuned.
        double usual = fit.Form.Property is Property.VaporPressure or Property.Density or Property.SurfaceTension ? 3 : 0.7;
        return Math.Sqrt((usual + excess) / (usual + Math.Max(0, sources - 1)));
    }

    // Handbooks copy each other's blunders, so one that a bare majority of them outvotes may yet be right.
    private static double Doubt(CurveFit fit)
    {
        List<WeighedSeries> used = [.. fit.Used.Where(one => one.Series.Role == Role.Data)];
        return used.Exists(one => one.Series.Basis == Basis.Measured) ? 0 : fit.LeftOut
            .Where(one => one.Series is { Role: Role.Data, Quantity: null } && one.Share > 0.45 * used.Sum(other => other.Share))
            .Select(one => 1.1 * Math.Abs(one.MedianResidual)).Where(gap => gap < 1).DefaultIfEmpty().Max();
    }
}
