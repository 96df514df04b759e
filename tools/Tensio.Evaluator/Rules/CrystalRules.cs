using Tensio.Evaluator.Regression;
using Tensio.Numerics;
using Tensio.Sources;

namespace Tensio.Evaluator.Rules;

/// <summary>The pressure over the crystal, and which of the pressures filed as the liquid's belong to it.</summary>
internal static class CrystalRules
{
    /// <summary>Walden's rule, over R.</summary>
    public const double UsualFusionEntropy = 6.8;

    // Within this of the melting point, in K, the two phases' pressures cannot be told apart.
    private const double NearMelting = 2;

    // The gas's heat capacity less the crystal's, over R.
    private const double UsualHeatCapacityChange = -3;

    /// <param name="evaluation">The substance.</param>
    /// <param name="points">The pressures filed as the liquid's.</param>
    /// <param name="fitLiquid">Fits the liquid's curve to some of them.</param>
    public static List<SourcePoint> Recognize(Evaluation evaluation, List<SourcePoint> points, Func<List<SourcePoint>, EvaluatedCurve?> fitLiquid)
    {
        if (evaluation.FreezingKelvin is not double melting)
        {
            return [];
        }

        // An equation that reaches well into the liquid is the liquid's throughout.
        bool IsLiquidEquation(IGrouping<string, SourcePoint> source) =>
            source.First().Kind != Basis.Measured && source.Count(point => point.Kelvin > melting) >= (source.Key == "NIST WebBook" ? 0.8 : 0.3) * source.Count();
        List<List<SourcePoint>> doubtful = [.. points.GroupBy(point => point.Source).Where(source => source.First().Kind != Basis.Reference && !IsLiquidEquation(source))
            .Select(source => source.Where(point => point.Kelvin < melting - NearMelting).ToList()).Where(below => below.Count > 0)];
        if (doubtful.Count == 0)
        {
            return [];
        }

        CurveFit? liquid = fitLiquid([.. points.Except(doubtful.SelectMany(below => below))])?.Fit;
        List<SourcePoint> ofCrystal = [];
        foreach (List<SourcePoint> below in doubtful.Where(below => liquid is null || IsCrystal(evaluation, liquid, below, melting)))
        {
            evaluation.LeaveOut(Property.VaporPressure.Name(), [below[0].Source], "its points below the melting point are taken as the crystal's");
            ofCrystal.AddRange(below.Where(point => point.InChIKey == evaluation.Dossier.Key));
            points.RemoveAll(below.Contains);
        }

        return ofCrystal;
    }

    public static void Evaluate(Evaluation evaluation, List<SourcePoint> moved)
    {
        List<SourcePoint> points = [.. evaluation.Dossier.Points[Property.SublimationPressure], .. moved, .. SinglePressureRules.OfCrystal(evaluation)];
        double? melting = evaluation.FreezingKelvin;
        foreach (var source in points.GroupBy(point => point.Source).Where(source => source.All(point => point.Kelvin > melting + NearMelting)).ToList())
        {
            evaluation.LeaveOut(Property.SublimationPressure.Name(), [source.Key], "lies wholly above the melting point");
            points.RemoveAll(point => point.Source == source.Key);
        }

        points.RemoveAll(point => point.Kelvin > melting + NearMelting);
        if (points.Count == 0)
        {
            return;
        }

        double highest = points.Max(point => point.Kelvin);
        double max = Math.Max(highest, melting + 0.02 ?? 1.1 * highest);
        double scale = Math.Ceiling(1.02 * max);
        List<Series> series = SourceErrors.SeriesOf(Property.SublimationPressure, points, scale, evaluation.Expectations);
        if (melting is double kelvin && evaluation.Curves.GetValueOrDefault(Property.VaporPressure) is EvaluatedCurve liquid && kelvin > liquid.MinKelvin && kelvin < liquid.MaxKelvin)
        {
            series.AddRange(TriplePoint(evaluation, liquid, kelvin));
        }

        // A heat of sublimation is the slope at 25 °C.
        const double room = 298.15;
        double min = Math.Min(0.8 * points.Min(point => point.Kelvin), 0.55 * max);
        series.AddRange(evaluation.Dossier.Constants["Hsub298_J_mol"].Where(_ => min < room && room < max).Select(row => (row.Source, Slope: row.Value / (Physics.GasConstant * room * room)))
            .Select(one => new Series(one.Source, Basis.Compiled, [new(room, one.Slope, 0.04 * one.Slope)]) { Role = Role.Constraint, IsSlope = true, Quantity = "sublimation-enthalpy" }));

        // Trouton's and Walden's rules together give the slope of a crystal that has one point.
        SourcePoint middle = points.OrderBy(point => point.Kelvin).ElementAt(points.Count / 2);
        double heat = middle.Kelvin * Math.Max(10, 17.5 + (1.1 * Math.Log(Physics.Atmosphere / middle.Value)));
        var prior = new Prior(
            t => (-(heat - (UsualHeatCapacityChange * middle.Kelvin)) / t) + (UsualHeatCapacityChange * Math.Log(t)), reduced => 1 / reduced, 0.2 * heat / scale, 2.5, 1);
        EvaluatedCurve curve = ReferenceRule.Fit(Property.SublimationPressure, scale, min, max, prior, series);
        if (curve.IsSupported && curve.DataMinKelvin <= curve.DataMaxKelvin)
        {
            evaluation.Keep(curve);
        }
        else
        {
            evaluation.LeaveOut(Property.SublimationPressure.Name(), points.Select(point => point.Source), "does not meet the liquid's pressure at the melting point");
        }
    }

    private static double FusionEntropy(Evaluation evaluation, double melting) => evaluation[Constant.FusionEnthalpy] / (Physics.GasConstant * melting) ?? UsualFusionEntropy;

    // A series is the supercooled liquid's only if its level and its slope are clearly nearer to the liquid's than to the crystal's.
    private static bool IsCrystal(Evaluation evaluation, CurveFit liquid, List<SourcePoint> below, double melting)
    {
        double entropy = FusionEntropy(evaluation, melting);
        double Residual(SourcePoint point) => Math.Log(point.Value) - liquid.Log(point.Kelvin);
        double Gap(SourcePoint point) => entropy * (1 - (melting / point.Kelvin));
        (SourcePoint cold, SourcePoint warm) = (below.MinBy(point => point.Kelvin)!, below.MaxBy(point => point.Kelvin)!);
        double level = Robust.Median([.. below.Select(point => Residual(point) / Gap(point))]);
        double levelWeight = Math.Pow(Gap(below[below.Count / 2]) / double.Hypot(0.05, 2 * liquid.Deviation(warm.Kelvin)), 2);
        double rise = Gap(warm) - Gap(cold);
        double slopeWeight = Math.Pow(rise / double.Hypot(0.05, 2 * (liquid.Deviation(cold.Kelvin) - liquid.Deviation(warm.Kelvin))), 2);
        double slope = rise > 0 ? (Residual(warm) - Residual(cold)) / rise : 0;

        // Half the difference of the two hypotheses' χ², against odds that favor the stable phase.
        return (levelWeight * (level - 0.4)) + (slopeWeight * (slope - 0.4)) > -1;
    }

    // The two curves meet at the triple point, where their slopes differ by the heat of fusion.
    private static IEnumerable<Series> TriplePoint(Evaluation evaluation, EvaluatedCurve liquid, double melting)
    {
        double entropy = FusionEntropy(evaluation, melting);
        double meltingDeviation = evaluation.Constants.ContainsKey(Constant.TriplePoint) ? 0 : 0.3 * evaluation.Constants[Constant.MeltingPoint].LogHalfWidth!.Value;
        double deviation = double.Hypot(0.35 * liquid.HalfWidth(melting), entropy * meltingDeviation);
        yield return new("the liquid's pressure", Basis.Estimated, [new(melting, liquid.Fit.Log(melting), deviation)]) { Role = Role.Constraint };
        double slope = liquid.Fit.Slope(melting) + (entropy / melting);
        double slopeDeviation = evaluation[Constant.FusionEnthalpy] is null ? 0.12 : double.Hypot(0.02, 0.2 * deviation);
        yield return new("the heat of fusion", Basis.Estimated, [new(melting, slope, slopeDeviation * Math.Abs(slope))]) { Role = Role.Constraint, IsSlope = true };
    }
}
