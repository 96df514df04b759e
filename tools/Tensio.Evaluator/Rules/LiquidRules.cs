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

    private const string FarFromStructure = "far from what the molecule's groups add up to";

    /// <param name="evaluation">The substance.</param>
    /// <param name="property">The property.</param>
    /// <param name="derived">Measurements that were reduced to this property from another.</param>
    public static void Evaluate(Evaluation evaluation, Property property, List<Series> derived)
    {
        List<SourcePoint> points = BelowCritical(evaluation, property);
        Screen(evaluation, property, points);
        List<SourceConstant> roomDensities = property == Property.Density ? RoomDensities(evaluation) : [];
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

    /// <summary>The points at which there is a liquid. Close to the critical point only pressures and reference equations count.</summary>
    public static List<SourcePoint> BelowCritical(Evaluation evaluation, Property property)
    {
        double? critical = evaluation[Constant.CriticalTemperature];
        double limit = property switch
        {
            Property.VaporPressure => 1,
            Property.HeatCapacity or Property.Viscosity => 0.97,
            _ => 0.99,
        };
        double soundFrom = ReferenceRule.SoundFromKelvin(evaluation.Dossier, property);
        List<SourcePoint> all = [.. evaluation.Dossier.Points[property]];
        if (all.Find(point => point.Kind == Basis.Reference && point.Kelvin < soundFrom) is SourcePoint unsound)
        {
            evaluation.LeaveOut(property.Name(), [unsound.Source], $"below {Text.Number(soundFrom, 4)} K its samples imply a heat of vaporization that no liquid has");
            all.RemoveAll(point => point.Kind == Basis.Reference && point.Kelvin < soundFrom);
        }

        List<SourcePoint> points = [.. all.Where(point => !(point.Kelvin > (point.Kind == Basis.Reference ? 1 : limit) * critical))];
        evaluation.LeaveOut(property.Name(), all.Select(point => point.Source).Except(points.Select(point => point.Source)), "at or above the critical temperature");
        return points;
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

    private static void Screen(Evaluation evaluation, Property property, List<SourcePoint> points)
    {
        void Drop(Func<SourcePoint, bool> wrong, string reason, double share = 0.7)
        {
            HashSet<string> sources = [.. points.GroupBy(point => point.Source).Where(source => source.Count(wrong) > share * source.Count()).Select(source => source.Key)];
            evaluation.LeaveOut(property.Name(), sources, reason);
            points.RemoveAll(point => sources.Contains(point.Source));
        }

        Drop(
            point => point.Kelvin < evaluation.FreezingKelvin - MeltingRules.Supercooling && property switch
            {
                Property.Density => point.Kind == Basis.Measured,
                Property.HeatCapacity => point.Source == "CRC Handbook",
                _ => property is Property.RefractiveIndex or Property.Permittivity,
            },
            "lies well below the melting point, so it is probably the crystal's");
        Drop(point => property is Property.RefractiveIndex or Property.Permittivity && point.Value < 1.15 && point.Kelvin > 30, "so near to 1 that it is probably the gas's");

        Drop(
            point => property == Property.HeatCapacity && point.Kind == Basis.Compiled && evaluation.Dossier.Groups.Count > 0 && point.Kelvin < 0.8 * evaluation.ScaleKelvin(0)
                && (point.Value / evaluation.Dossier.Molecule!.MolarMass is < 250 or > 5000 || (point.Kelvin > 250 && evaluation.Expectations.GapToStructure(evaluation.Dossier, property, point.Value) > 0.75)),
            "its equation runs to values that no such liquid has",
            share: 0);
        Drop(point => point.Source == "Naef and Acree" && Expectations.Dimerizes(evaluation.Dossier), "is for a vapor without dimers");

        // The stored formula cannot pass through zero, as water's internal pressure does; the library derives that from the compressibility.
        points.RemoveAll(_ => property == Property.InternalPressure && evaluation.Curves.GetValueOrDefault(Property.Density) is EvaluatedCurve density
            && density.Fit.Slope(0.99 * density.DataMinKelvin) > -1e-4);
        Drop(
            point => evaluation.Dossier.Groups.Count > 0 && property switch
            {
                Property.SurfaceTension => point.Value > 0.09,
                Property.Viscosity => point.Value < 2e-5,
                Property.ThermalConductivity => point.Value is < 0.02 or > 0.5,
                Property.Density => point.Value is < 150 or > 4500,
                _ => false,
            },
            "no organic liquid has such values");
        Drop(
            point => point.Kelvin is > 273 and < 325 && evaluation.ScaleKelvin(0) > 450 && evaluation.Expectations.DefiesStructure(evaluation.Dossier, property, point.Value),
            FarFromStructure);

        // A handbook's equation that runs up to its own critical temperature, which may not be ours, is poor at that end.
        Dictionary<string, double> ends = points.Where(point => point.Kind == Basis.Compiled && !SourceErrors.IsCollection(point.Source)).GroupBy(point => point.Source)
            .Where(source => source.Min(point => point.Kelvin) < 0.75 * source.Max(point => point.Kelvin))
            .ToDictionary(source => source.Key, source => source.Max(point => point.Kelvin));
        points.RemoveAll(point => ends.TryGetValue(point.Source, out double end) && point.Kelvin > 0.93 * end && point.Kelvin > 0.82 * evaluation.ScaleKelvin(0));
    }

    // The structure decides between handbooks that differ, and casts doubt on a lone value that it does not bear out.
    private static SourcedValue? RoomDensity(Evaluation evaluation, List<SourceConstant> rows)
    {
        double? Gap(double value) => evaluation.Expectations.GapToStructure(evaluation.Dossier, Property.Density, value);
        SourcedValue? taken = Consensus.Of(evaluation, StoredRecord.RoomDensity, rows, _ => RoomDensityDeviation, value => 1 / (1 + Math.Pow((Gap(value) ?? 0) / 0.015, 2)));
        return taken is { Sources.Count: 1 } ? taken with { LogHalfWidth = double.Hypot(taken.LogHalfWidth!.Value, 1.1 * Gap(taken.Value) ?? 0.015) } : taken;
    }

    private static List<SourceConstant> RoomDensities(Evaluation evaluation)
    {
        List<SourceConstant> rows = [.. evaluation.Dossier.Constants["room_density_kg_m3"]];
        string? reason = evaluation.FreezingKelvin > 303 ? "the substance is solid at room temperature"
            : evaluation.FreezingKelvin is null && evaluation.Expectations.RoughMeltingKelvin(evaluation.Dossier) > 360 ? "the structure suggests a solid at room temperature"
            : evaluation[Constant.NormalBoilingPoint] < 273 ? "the substance is a gas at room temperature"
            : rows.TrueForAll(row => evaluation.Expectations.DefiesStructure(evaluation.Dossier, Property.Density, row.Value)) ? FarFromStructure
            : null;
        if (reason is null)
        {
            return rows;
        }

        evaluation.LeaveOut(StoredRecord.RoomDensity, rows.Select(row => row.Source), reason);
        return [];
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
