using Tensio.Correlations;
using Tensio.Estimation;
using Tensio.Evaluator.Regression;
using Tensio.Molecules;
using Tensio.Sources;
using Tensio.Substances.Stored;

namespace Tensio.Evaluator.Rules;

/// <summary>The liquid's properties other than its vapor pressure.</summary>
internal static class LiquidRules
{
    // The handbook's densities are at 15 to 25 °C, and it does not say which.
    private const double RoomDensityDeviation = 0.004;

    /// <param name="evaluation">The substance.</param>
    /// <param name="property">The property.</param>
    /// <param name="derived">Measurements that were reduced to this property from another.</param>
    public static void Evaluate(Evaluation evaluation, Property property, List<Series> derived)
    {
        List<SourcePoint> points = Screening.BelowCritical(evaluation, property);
        Screening.Screen(evaluation, property, points);
        List<SourceConstant> roomDensities = property == Property.Density ? Screening.RoomDensities(evaluation) : [];
        if (points.Count + derived.Count == 0)
        {
            evaluation.RoomDensity ??= RoomDensity(evaluation, roomDensities);
            return;
        }

        EvaluatedCurve curve = Fit(evaluation, property, points, derived, roomDensities);
        if (points.Exists(point => point.Source == SourceErrors.FittedReference) && ReferenceRule.IsContradicted(curve, points))
        {
            curve = Fit(evaluation, property, [.. points.Select(point => point.Kind == Basis.Reference ? point with { Kind = Basis.Compiled } : point)], derived, roomDensities);
        }

        if (curve.IsSupported)
        {
            evaluation.Keep(curve);
        }
        else
        {
            evaluation.LeaveOut(property.Name(), points.Select(point => point.Source).Concat(derived.Select(one => one.Source)), roomDensities.Count > 0 ? "contradicts the density at room temperature" : "its slope or curvature is not a liquid's");
            evaluation.RoomDensity ??= RoomDensity(evaluation, roomDensities);
        }
    }

    private static EvaluatedCurve Fit(Evaluation evaluation, Property property, List<SourcePoint> points, List<Series> derived, List<SourceConstant> roomDensities)
    {
        double critical = evaluation.ScaleKelvin(points.Select(point => point.Kelvin).Concat(derived.Select(one => one.MaxKelvin)).Max());
        List<Series> series = [.. SourceErrors.SeriesOf(property, points, critical, evaluation.Expectations), .. derived];
        List<Observation> all = [.. series.SelectMany(one => one.Points).OrderBy(point => point.Kelvin)];
        series.AddRange(roomDensities.Where(_ => StoredRecord.RoomKelvin < 0.8 * critical).Select(row =>
            new Series(row.Source, Basis.Compiled, [new(StoredRecord.RoomKelvin, Math.Log(row.Value), RoomDensityDeviation)]) { Quantity = StoredRecord.RoomDensity }));
        (double min, double max) = Range(evaluation, property, critical, series.Min(one => one.MinKelvin), series.Max(one => one.MaxKelvin));
        series.AddRange(Constraints(evaluation, property, critical).Select(one => one with { Points = [.. one.Points.Where(point => point.Kelvin >= min && point.Kelvin <= max)] }).Where(one => one.Points.Count > 0));
        return ReferenceRule.Fit(property, critical, min, max, new Shapes(evaluation, critical).PriorOf(property, all[all.Count / 2], min), series);
    }

    // The structure decides between handbooks that differ, and casts doubt on a lone value that it does not bear out.
    private static SourcedValue? RoomDensity(Evaluation evaluation, List<SourceConstant> rows)
    {
        double? Gap(double value) => evaluation.Expectations.GapToStructure(evaluation.Dossier, Property.Density, value);
        SourcedValue? taken = Consensus.Of(evaluation, StoredRecord.RoomDensity, rows, _ => RoomDensityDeviation, value => 1 / (1 + Math.Pow((Gap(value) ?? 0) / 0.015, 2)));
        return taken is { Sources.Count: 1 } ? taken with { LogHalfWidth = double.Hypot(taken.LogHalfWidth!.Value, 1.5 * Gap(taken.Value) ?? 0.025) } : taken;
    }

    // What corresponding states describe runs over the whole liquid; the rest only a little beyond the data.
    private static (double Min, double Max) Range(Evaluation evaluation, Property property, double critical, double lowest, double highest)
    {
        double? supercooled = 0.95 * evaluation.FreezingKelvin;
        double hottest = property is Property.RefractiveIndex or Property.Permittivity ? Math.Min(1.25 * highest, 0.85 * critical)
            : property == Property.IsothermalCompressibility ? Math.Min(1.5 * highest, 0.93 * critical)
            : Math.Min(1.3 * highest, 0.85 * critical);
        return property is Property.Density or Property.SurfaceTension or Property.VaporizationEnthalpy
            ? (Math.Min(0.95 * lowest, Math.Max(supercooled ?? (0.35 * critical), 0.2 * critical)), evaluation[Constant.CriticalTemperature] ?? Math.Max(highest, 0.88 * critical))
            : (Math.Clamp(supercooled ?? 0, 0.8 * lowest, 0.97 * lowest), Math.Max(highest, hottest));
    }

    // The compressibility that follows from the speed of sound, the density and the heat capacity.
    private static List<Observation> Acoustic(Evaluation evaluation)
    {
        EvaluatedCurve? Curve(Property property) => evaluation.Curves.GetValueOrDefault(property);
        if ((Curve(Property.SpeedOfSound), Curve(Property.Density), Curve(Property.HeatCapacity), evaluation.Dossier.Molecule)
            is not (EvaluatedCurve sound, EvaluatedCurve density, EvaluatedCurve heat, Molecule molecule))
        {
            return [];
        }

        int steps = (int)Math.Ceiling((sound.DataMaxKelvin - sound.DataMinKelvin) / 20);
        return [.. Enumerable.Range(0, steps + 1).Select(i => double.Lerp(sound.DataMinKelvin, sound.DataMaxKelvin, (double)i / Math.Max(1, steps)))
            .Where(kelvin => density.Covers(kelvin) && heat.Covers(kelvin) && kelvin < 0.75 * density.Fit.Form.CriticalKelvin)
            .Select(kelvin => new Observation(
                kelvin,
                Math.Log(Thermodynamic.IsothermalCompressibility(
                    kelvin, -density.Fit.Slope(kelvin), Math.Exp(sound.Fit.Log(kelvin)), Math.Exp(density.Fit.Log(kelvin)), molecule.MolarMass, Math.Exp(heat.Fit.Log(kelvin)))),
                double.Hypot(0.007, 0.05 * heat.HalfWidth(kelvin))))];
    }

    private static IEnumerable<Series> Constraints(Evaluation evaluation, Property property, double critical)
    {
        if (property == Property.Density && evaluation[Constant.CriticalTemperature] is not null
            && evaluation.Constants.GetValueOrDefault(Constant.CriticalVolume) is { } volume && evaluation.Dossier.Molecule is Molecule molecule)
        {
            double deviation = volume.Basis == Basis.Reference ? 0.002 : Math.Max(0.05, volume.LogHalfWidth!.Value);
            yield return new(volume.Sources[0], volume.Basis, [new(critical, Math.Log(molecule.MolarMass / volume.Value), deviation)]) { Role = Role.Expectation };
        }

        if (property == Property.IsothermalCompressibility && Acoustic(evaluation) is [_, ..] acoustic)
        {
            yield return new("the speed of sound", Basis.Estimated, acoustic) { Role = Role.Constraint, IsSmooth = true };
        }

        // Clapeyron's equation, over the range of the pressures.
        if (property == Property.VaporizationEnthalpy && evaluation.Curves.GetValueOrDefault(Property.VaporPressure) is EvaluatedCurve pressure)
        {
            List<Observation> heats = [];
            for (double share = 0.1; share < 1; share += 0.2)
            {
                double kelvin = double.Lerp(pressure.DataMinKelvin, pressure.DataMaxKelvin, share);
                if (VaporPressureRules.DeltaZ(evaluation, pressure.Fit, kelvin) is double deltaZ && kelvin < 0.9 * critical && pressure.Fit.Slope(kelvin) > 0)
                {
                    heats.Add(new(kelvin, Math.Log(Physics.GasConstant * kelvin * kelvin * deltaZ * pressure.Fit.Slope(kelvin)), double.Hypot(0.02, 0.3 * pressure.HalfWidth(kelvin))));
                }
            }

            if (heats.Count > 0)
            {
                yield return new("Clapeyron's equation", Basis.Estimated, heats) { Role = Role.Constraint, IsSmooth = true };
            }
        }
    }
}
