using Tensio.Correlations;
using Tensio.Estimation;
using Tensio.Evaluator.Regression;
using Tensio.Molecules;
using Tensio.Numerics;
using Tensio.Sources;
using Tensio.Substances.Stored;

namespace Tensio.Evaluator.Rules;

/// <summary>The liquid's vapor pressure, from pressures, boiling points, heats of vaporization and the critical point together.</summary>
internal static class VaporPressureRules
{
    private const int Refits = 4;

    // How far, in its logarithm, the steepness may lie from that of similar molecules.
    private const double OddestOrganic = 0.42;
    private const double OddestMeasured = 0.55;
    private const double OddestInorganic = 0.7;

    private static readonly double LogAtmosphere = Math.Log(Physics.Atmosphere);

    /// <summary>Evaluates the curve, and returns the points that belong to the crystal.</summary>
    public static List<SourcePoint> Evaluate(Evaluation evaluation)
    {
        List<SourcePoint> points = Screening.BelowCritical(evaluation, Property.VaporPressure);
        points.RemoveAll(IsOverextended(evaluation, points));
        points.RemoveAll(IgnoresCriticalPoint(evaluation));
        List<SourcePoint> ofCrystal = CrystalRules.Recognize(evaluation, points, sure => Fit(evaluation, sure));
        List<SourcePoint> ofLiquid = [.. points.Except(ofCrystal)];
        EvaluatedCurve? curve = ofLiquid.Count > 0 ? Fit(evaluation, ofLiquid) : null;

        // A substance that decomposes has "boiling points" well below its curve, so pressures from several sources get a second hearing.
        // Two handbooks may print one wrong table, so against many boiling points it takes a measurement.
        bool overBoiling = curve is { IsSupported: false } && ofLiquid.DistinctBy(point => point.Source).Count() > 1
            && (ofLiquid.Exists(point => point.Kind == Basis.Measured) || !(evaluation.Constants.GetValueOrDefault(Constant.NormalBoilingPoint)?.Sources.Count > 2));
        curve = overBoiling ? Fit(evaluation, ofLiquid, withBoilingPoints: false) : curve;
        if (curve is { IsSupported: true } && HasLiquidSlope(evaluation, curve))
        {
            // The fit has judged the boiling points anew.
            evaluation.Omissions.RemoveAll(omission => omission.Quantity == Constant.NormalBoilingPoint.Name());
            evaluation.LeaveOut(Constant.NormalBoilingPoint.Name(), evaluation.Dossier.Constants["Tb_K"].Where(_ => overBoiling).Select(row => row.Source), "contradicts the pressures");
            evaluation.Keep(curve);
            AlignConstants(evaluation, curve);
        }
        else
        {
            // A curve through boiling points alone would be an estimate.
            string reason = evaluation[Constant.NormalBoilingPoint] is null ? "its slope or curvature is not a liquid's" : "fits no liquid with this boiling point";
            evaluation.LeaveOut(Property.VaporPressure.Name(), ofLiquid.Select(point => point.Source), reason);
            evaluation.BoilingGuess = evaluation[Constant.NormalBoilingPoint] ?? evaluation.Expectations.RoughBoilingKelvin(evaluation.Dossier);
        }

        return ofCrystal;
    }

    /// <summary>The vapor's compressibility factor less the liquid's, after Haggenmacher; null where it is far from 1, or the vapor associates.</summary>
    public static double? DeltaZ(Evaluation evaluation, CurveFit fit, double kelvin)
    {
        double critical = fit.Form.CriticalKelvin;
        bool associates = evaluation.Dossier.Molecule is { Family: ChemicalFamily.Acid } or { Family: ChemicalFamily.Inorganic, HasHydrogenBonds: true };
        double? deltaZ = Haggenmacher.DeltaZOrNull(kelvin, Math.Exp(fit.Log(kelvin)), critical, Math.Exp(fit.Log(critical)));
        return !associates && kelvin <= 0.85 * critical && deltaZ > 0.775 ? deltaZ : null;
    }

    private static bool HasLiquidSlope(Evaluation evaluation, EvaluatedCurve curve)
    {
        double boiling = curve.Fit.KelvinAt(LogAtmosphere);
        double oddness = Math.Abs(Math.Log(boiling * curve.Fit.Slope(boiling) / evaluation.Expectations.BoilingSteepness(evaluation.Dossier, boiling).Value));
        return curve.Basis == Basis.Reference || (curve.MaxKelvin == curve.Fit.Form.MaxKelvin && oddness < (evaluation.Dossier.Groups.Count == 0 ? OddestInorganic : curve.Basis == Basis.Measured ? OddestMeasured : OddestOrganic));
    }

    // Some of the handbooks' Antoine equations state a range that starts near absolute zero.
    private static Predicate<SourcePoint> IsOverextended(Evaluation evaluation, List<SourcePoint> points)
    {
        HashSet<SourcePoint> cold = [.. points.Where(point => point.Source is "Landolt-Boernstein IV/20" or "NIST WebBook").GroupBy(point => point.Source)
            .Where(source => source.Min(point => point.Kelvin) < 0.3 * source.Max(point => point.Kelvin))
            .SelectMany(source => source.Where(point => point.Kelvin < 0.6 * source.Max(other => other.Kelvin)))];
        evaluation.LeaveOut(Property.VaporPressure.Name(), cold.Select(point => point.Source), "the cold part of a range too wide for its equation");
        return cold.Contains;
    }

    // An equation whose range runs on past the critical temperature was not fitted to the liquid near it.
    private static Predicate<SourcePoint> IgnoresCriticalPoint(Evaluation evaluation)
    {
        double? critical = evaluation[Constant.CriticalPressure] is null ? null : evaluation[Constant.CriticalTemperature];
        HashSet<string> sources = [.. evaluation.Dossier.Points[Property.VaporPressure].Where(point => point.Kind == Basis.Compiled && point.Kelvin > 1.05 * critical).Select(point => point.Source)];
        return point => sources.Contains(point.Source) && point.Kelvin > 0.75 * critical;
    }

    // The expected shape depends on the boiling point and the steepness, which the fit itself finds; so it is repeated.
    private static EvaluatedCurve? Fit(Evaluation evaluation, List<SourcePoint> points, bool withBoilingPoints = true)
    {
        List<SourceConstant> boilingPoints = [.. evaluation.Dossier.Constants["Tb_K"].Where(row => withBoilingPoints && !(row.Value > evaluation[Constant.CriticalTemperature]))];
        List<double> kelvins = [.. points.Count > 0 ? points.Select(point => point.Kelvin) : boilingPoints.Select(row => row.Value)];
        if (points.Count == 0 && evaluation[Constant.NormalBoilingPoint] is null)
        {
            return null;
        }

        double boiling = points.Count == 0 ? evaluation[Constant.NormalBoilingPoint]!.Value : Robust.Median([.. points.Select(RoughBoilingKelvin)]);
        double steepness = evaluation.Expectations.BoilingSteepness(evaluation.Dossier, boiling).Value;
        EvaluatedCurve? curve = null;
        for (int round = 0; round < Refits; round++)
        {
            evaluation.BoilingGuess = boiling;
            double critical = evaluation.ScaleKelvin(kelvins.Max());
            boiling = Math.Min(boiling, 0.93 * critical);
            List<Series> series = SourceErrors.SeriesOf(Property.VaporPressure, points, critical, evaluation.Expectations);
            series.AddRange(boilingPoints.Where(row => row.Value < critical).Select(row => BoilingPoint(row, steepness)));
            series.AddRange(Constraints(evaluation, curve?.Fit, boiling, steepness));
            if (!series.Exists(one => one.Role == Role.Data))
            {
                return null;
            }

            double lowest = series.Where(one => one.Role == Role.Data).Min(one => one.MinKelvin);
            double min = Math.Min(0.9 * Math.Min(lowest, boiling), Math.Max(0.28 * critical, 0.6 * (evaluation.FreezingKelvin ?? 0)));
            double max = evaluation[Constant.CriticalTemperature] ?? Math.Max(0.96 * critical, Math.Max(kelvins.Max(), series.Max(one => one.Role == Role.Data ? one.MaxKelvin : 0)));
            series.AddRange(SinglePressureRules.Constraints(evaluation, min, max));
            curve = ReferenceRule.Fit(Property.VaporPressure, critical, min, max, PriorOf(evaluation, critical, boiling, steepness), series);
            (double lastBoiling, double lastSteepness) = (boiling, steepness);
            boiling = curve.Fit.KelvinAt(LogAtmosphere);
            steepness = Math.Clamp(boiling * curve.Fit.Slope(boiling), 3, 25);
            if (round > 0 && Math.Abs((boiling / lastBoiling) - 1) < 0.003 && Math.Abs((steepness / lastSteepness) - 1) < 0.01)
            {
                break;
            }
        }

        return curve;
    }

    // Trouton's rule, with the usual rise of the heat of vaporization at low pressure.
    private static double RoughBoilingKelvin(SourcePoint point)
    {
        double drop = Math.Clamp(LogAtmosphere - Math.Log(point.Value), -4, 40);
        return point.Kelvin * (1 + (drop / (11.5 + (0.25 * drop))));
    }

    private static Series BoilingPoint(SourceConstant row, double steepness) =>
        new(row.Source, Basis.Compiled, [new(row.Value, LogAtmosphere, steepness * ConstantRules.BoilingDeviation(row))]) { Quantity = Constant.NormalBoilingPoint.Name() };

    private static IEnumerable<Series> Constraints(Evaluation evaluation, CurveFit? last, double boiling, double steepness)
    {
        (double expected, double deviation) = evaluation.Expectations.BoilingSteepness(evaluation.Dossier, boiling);
        yield return new("steepness", Basis.Estimated, [new(boiling, expected / boiling, deviation * expected / boiling)]) { Role = Role.Expectation, IsSlope = true };
        if (evaluation.Expectations.BoilingKelvin(evaluation.Dossier) is double kelvin && kelvin < 1.1 * boiling && kelvin < 0.95 * evaluation.ScaleKelvin(0))
        {
            yield return new("structure", Basis.Estimated, [new(kelvin, LogAtmosphere, 0.03 * steepness)]) { Role = Role.Expectation };
        }

        if (evaluation[Constant.CriticalTemperature] is double critical && evaluation.Constants.GetValueOrDefault(Constant.CriticalPressure) is SourcedValue pressure)
        {
            yield return new(pressure.Sources[0], pressure.Basis, [new(critical, Math.Log(pressure.Value), pressure.Basis == Basis.Reference ? 1e-6 : Math.Min(0.03, 0.4 * pressure.LogHalfWidth!.Value))])
            {
                Role = Role.Constraint,
                Quantity = Constant.CriticalPressure.Name(),
            };
        }

        // ChemSep's heats come from its own pressures; these tables' are mostly calorimetric, or rest on pressures that no handbook has.
        foreach (SourcePoint heat in evaluation.Dossier.Points[Property.VaporizationEnthalpy].Where(point => point.Source is "CRC Handbook" or "Naef and Acree"))
        {
            if (last is not null && heat.Kelvin > last.Form.MinKelvin && DeltaZ(evaluation, last, heat.Kelvin) is double deltaZ)
            {
                double slope = heat.Value / (Physics.GasConstant * heat.Kelvin * heat.Kelvin * deltaZ);
                yield return new(heat.Source, Basis.Compiled, [new(heat.Kelvin, slope, (heat.Source == "CRC Handbook" ? 0.015 : 0.025) * slope)]) { Role = Role.Constraint, IsSlope = true, Quantity = Property.VaporizationEnthalpy.Name() };
            }
        }
    }

    // Ambrose and Walton's curve of the right steepness, stretched where the acentric factor lies beyond theirs.
    private static Prior PriorOf(Evaluation evaluation, double critical, double boiling, double steepness)
    {
        double Steepness(double omega) => boiling * AmbroseWalton.Formula(critical, 1, omega).At(Dual.Variable(boiling)).Slope;
        double acentric = 0.3;
        for (int round = 0; round < 4; round++)
        {
            acentric = Math.Clamp(acentric + ((steepness - Steepness(acentric)) / (Steepness(acentric + 0.5) - Steepness(acentric - 0.5))), -0.3, 0.8);
        }

        var shape = AmbroseWalton.Formula(critical, 1, acentric);
        double stretch = steepness / Steepness(acentric);
        double slope = steepness * boiling / critical;
        double freedom = evaluation.Dossier.Molecule is { HasHydrogenBonds: false, Family: not ChemicalFamily.Inorganic } ? 1 : 3;

        // Measured curves bend a little more than theirs, but for the alcohols'.
        double heatCapacity = evaluation.Dossier.Molecule?.Family == ChemicalFamily.Alcohol ? 0 : 0.1 * slope;
        return new(kelvin => (stretch * shape.At<Scalar>(kelvin).Value) - (heatCapacity * (Math.Log(kelvin) + (boiling / kelvin))), reduced => 1 / reduced, 0.3 * slope, 0.1 * freedom * slope, 0.5 * freedom * slope);
    }

    // The constants that lie on the curve are read from it, so that no two answers contradict each other.
    private static void AlignConstants(Evaluation evaluation, EvaluatedCurve curve)
    {
        CurveFit fit = curve.Fit;
        double boiling = fit.KelvinAt(LogAtmosphere);
        evaluation.BoilingGuess = boiling;
        if (evaluation.Constants.Remove(Constant.NormalBoilingPoint, out SourcedValue? stated) && stated.Sources.Count >= 2 && curve.Covers(boiling))
        {
            curve.Pin = (boiling, boiling * fit.Slope(boiling) * double.Hypot((stated.Sources.Count < 5 ? 1.1 : 0.85) * stated.LogHalfWidth!.Value, Math.Log(boiling / stated.Value)));
        }

        double margin = Math.Abs((boiling / stated?.Value ?? 0) - 1) < 0.01 ? 0.01 * boiling : 1;
        if (boiling >= curve.DataMinKelvin - margin && boiling <= curve.DataMaxKelvin + margin && Math.Abs(fit.Log(boiling) - LogAtmosphere) < 1e-4 && !(boiling < evaluation.FreezingKelvin))
        {
            evaluation.Constants[Constant.NormalBoilingPoint] = new(boiling, curve.Basis, StoredRecord.Method, [.. curve.Sources.Take(5)])
            {
                LogHalfWidth = curve.HalfWidth(boiling) / (boiling * fit.Slope(boiling)),
            };
        }

        if (evaluation[Constant.CriticalTemperature] is double critical && evaluation.Constants.GetValueOrDefault(Constant.CriticalPressure) is { Basis: not Basis.Reference } pressure)
        {
            double shift = fit.Log(critical) - Math.Log(pressure.Value);
            evaluation.Constants[Constant.CriticalPressure] = pressure with { Value = Math.Exp(fit.Log(critical)), LogHalfWidth = double.Hypot(pressure.LogHalfWidth!.Value, shift) };
            if (fit.LeftOut.Exists(one => one.Series.Quantity == Constant.CriticalPressure.Name()))
            {
                evaluation.Constants.Remove(Constant.CriticalPressure);
            }
        }
    }
}
