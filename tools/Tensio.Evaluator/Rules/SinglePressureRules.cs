using Tensio.Correlations;
using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Regression;
using Tensio.Sources;
using Tensio.Substances.Stored;

namespace Tensio.Evaluator.Rules;

/// <summary>A catalogue's boiling points under vacuum, and the handbooks' pressures at room temperature, which are those of the stable phase.</summary>
internal static class SinglePressureRules
{
    // Standard deviations of ln T: of a catalogue's boiling point, and of the structure's.
    private const double CatalogueDeviation = 0.014, StructureDeviation = 0.035;

    // Two points whose normal boiling points differ by more than this, in ln T, cannot both be right.
    private const double Conflict = 0.06;

    /// <summary>The standard deviation of ln P.</summary>
    public static double Deviation(SourcePoint point) => point.Source == SourceRows.Catalogue
        ? CatalogueDeviation * (11 + Math.Max(0, 1.5 * Math.Log(Physics.Atmosphere / point.Value)))
        : double.Hypot(0.06, 0.3 * SourceErrors.VacuumShare(point.Value));

    public static bool RepeatsVacuumPoint(Evaluation evaluation, double kelvin) => evaluation.Dossier.Points[Property.BoilingPoint]
        .Any(point => point.Source == SourceRows.Catalogue && point.Value < 1e4 && Math.Abs(point.Kelvin - kelvin) < 4 && IsNearer(evaluation, Normal(evaluation, point), kelvin, 1));

    public static IEnumerable<SourcePoint> OfLiquid(Evaluation evaluation) => evaluation.Dossier.Points[Property.BoilingPoint].Where(point => !(point.Kelvin > evaluation[Constant.CriticalTemperature])
        && (evaluation.FreezingKelvin is double melting ? point.Kelvin > melting - 2
            : point.Source == SourceRows.Catalogue || point.Kelvin > 1.05 * evaluation.Expectations.RoughMeltingKelvin(evaluation.Dossier)));

    /// <summary>The crystal's, but for those that a handbook evidently carried down from the liquid.</summary>
    public static IEnumerable<SourcePoint> OfCrystal(Evaluation evaluation)
    {
        EvaluatedCurve? liquid = evaluation.Curves.GetValueOrDefault(Property.VaporPressure);
        bool IsSupercooled(SourcePoint point) => liquid is not null && liquid.Covers(point.Kelvin)
            && Math.Log(point.Value) > liquid.Fit.Log(point.Kelvin) + (0.4 * CrystalRules.UsualFusionEntropy * (1 - (evaluation.FreezingKelvin / point.Kelvin)));
        return evaluation.Dossier.Points[Property.BoilingPoint]
            .Where(point => point.Source != SourceRows.Catalogue && point.InChIKey == evaluation.Dossier.Key && point.Kelvin < evaluation.FreezingKelvin - 10 && !IsSupercooled(point));
    }

    /// <summary>They steady a curve where it has no other data, but are too rough to count as its data.</summary>
    public static IEnumerable<Series> Constraints(Evaluation evaluation, double minKelvin, double maxKelvin) => OfLiquid(evaluation)
        .Where(point => point.Kelvin > minKelvin && point.Kelvin < maxKelvin).GroupBy(point => point.Source)
        .Select(source => new Series(source.Key, Basis.Compiled, [.. source.OrderBy(point => point.Kelvin).Select(point => new Observation(point.Kelvin, Math.Log(point.Value), Deviation(point)))])
        {
            Role = Role.Constraint,
            Quantity = StoredRecord.SinglePressure,
            Scatter = 0.7,
        });

    /// <summary>A "boiling point" may be where the liquid decomposes. Where a point under vacuum contradicts it, the structure decides.</summary>
    public static void Reconcile(Evaluation evaluation)
    {
        SourcePoint? vacuum = OfLiquid(evaluation).Where(point => point.Source == SourceRows.Catalogue).MaxBy(point => point.Value);
        if (vacuum is null)
        {
            return;
        }

        double implied = Normal(evaluation, vacuum);
        if (evaluation.Constants.GetValueOrDefault(Constant.NormalBoilingPoint) is SourcedValue stated
            && Math.Abs(Math.Log(implied / stated.Value)) > Conflict && IsNearer(evaluation, implied, stated.Value, stated.Sources.Count))
        {
            evaluation.LeaveOut(Constant.NormalBoilingPoint.Name(), stated.Sources, "contradicts the boiling point under vacuum and the structure");
            evaluation.Constants.Remove(Constant.NormalBoilingPoint);
        }

        evaluation.BoilingGuess = evaluation[Constant.NormalBoilingPoint] ?? implied;
    }

    /// <summary>Where there is no curve, keeps the best point of each kind for an estimate to pass through.</summary>
    public static void Keep(Evaluation evaluation)
    {
        if (evaluation.Curves.ContainsKey(Property.VaporPressure))
        {
            return;
        }

        double? stated = evaluation[Constant.NormalBoilingPoint];
        double? known = stated ?? evaluation.Expectations.BoilingKelvin(evaluation.Dossier);
        foreach (IGrouping<bool, SourcePoint> kind in OfLiquid(evaluation).GroupBy(point => point.Source == SourceRows.Catalogue).OrderByDescending(kind => kind.Key))
        {
            SourcePoint point = kind.MinBy(one => Math.Abs(Math.Log(Normal(evaluation, one) / (known ?? evaluation.BoilingGuess ?? 1))))!;
            double gap = Math.Abs(Math.Log(Normal(evaluation, point) / known ?? 1));
            bool crosses = (point.Kelvin - stated) * (point.Value - Physics.Atmosphere) <= 0
                || evaluation.SinglePressures.Exists(other => (point.Kelvin - other.Kelvin.Value) * (point.Value - other.Pascals) <= 0);
            bool byStructure = stated is null && evaluation.SinglePressures.Count == 0;
            if (crosses || gap > (byStructure ? 5 * StructureDeviation : Conflict + (0.003 * Math.Abs(Math.Log(Physics.Atmosphere / point.Value)))))
            {
                evaluation.LeaveOut(StoredRecord.SinglePressure, [point.Source], byStructure ? "far from what the structure suggests" : "contradicts the boiling point");
                continue;
            }

            double deviation = kind.Key ? CatalogueDeviation : Deviation(point) / (11 + Math.Max(0, 1.5 * Math.Log(Physics.Atmosphere / point.Value)));
            double halfWidth = double.Hypot((byStructure ? 3.2 : 2.4) * deviation, 0.7 * Math.Max(0, gap - (byStructure ? StructureDeviation : 0)));
            evaluation.SinglePressures.Add(new(point.Value, new SourcedValue(point.Kelvin, Basis.Compiled, StoredRecord.Method, [point.Source]) { LogHalfWidth = halfWidth }));
            known = stated ?? Normal(evaluation, point);
        }

        evaluation.SinglePressures.Sort((first, second) => first.Pascals.CompareTo(second.Pascals));
    }

    // Whether the structure's boiling point is so much nearer to one value that it outweighs the handbooks behind the other.
    private static bool IsNearer(Evaluation evaluation, double challenger, double stated, int handbooks) => evaluation.Expectations.RoughBoilingKelvin(evaluation.Dossier) is double rough
        && ConstantRules.Plausibility(challenger, rough, StructureDeviation) > 2 * handbooks * ConstantRules.Plausibility(stated, rough, StructureDeviation);

    // The normal boiling point of a liquid through the point, by Antoine's equation with Thomson's C.
    private static double Normal(Evaluation evaluation, SourcePoint point)
    {
        double boiling = 1.3 * point.Kelvin;
        for (int round = 0; round < 3; round++)
        {
            double pole = Math.Max(0, 0.19 - (18 / boiling));
            double drop = Math.Max(-4, Math.Log(Physics.Atmosphere / point.Value)) / evaluation.Expectations.BoilingSteepness(evaluation.Dossier, boiling).Value;
            boiling = point.Kelvin / (pole + ((1 - pole) / Math.Max(0.3, 1 + (drop / (1 - pole)))));
        }

        return boiling;
    }
}
