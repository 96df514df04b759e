using Tensio.Correlations;
using Tensio.Sources;

namespace Tensio.Evaluator.Rules;

/// <summary>The constants as the handbooks give them. The vapor pressure curve refines the boiling point and the critical pressure later.</summary>
internal static class ConstantRules
{
    // A boiling point this far below the structure's, in ln T, was taken under vacuum or belongs to another substance.
    private const double VacuumShortfall = 0.17;

    // Handbooks differ this much more on the substances whose pressures nobody has measured.
    private const double UnmeasuredFactor = 2.5;

    // Beyond this, the gap between a lone boiling point and the structure's widens its interval.
    private const double UsualStructureError = 0.05;

    public static void Evaluate(Evaluation evaluation)
    {
        Boiling(evaluation);
        Critical(evaluation);
        MeltingRules.Evaluate(evaluation);
        SinglePressureRules.Reconcile(evaluation);
    }

    /// <summary>High boiling points are mostly extrapolated, or taken as the liquid decomposes.</summary>
    public static double BoilingDeviation(SourceConstant row) =>
        0.002 * Math.Clamp(Math.Pow(row.Value / 430, 2), 0.7, 3) * row.Source switch
        {
            "ChemSep 8.3" => 0.6,
            "Qu 2022 (NIST TRC)" => 0.8,
            "NIST WebBook" => 1.1,
            "Wikidata" => 1.3,
            Inputs.SourceRows.Catalogue => 1.6,
            _ => 1,
        };

    private static void Boiling(Evaluation evaluation)
    {
        List<SourceConstant> rows = [.. evaluation.Dossier.Constants["Tb_K"]];
        Drop(evaluation, Constant.NormalBoilingPoint, rows, row => SinglePressureRules.RepeatsVacuumPoint(evaluation, row.Value), "another source gives that temperature under vacuum");
        double? expected = evaluation.Expectations.BoilingKelvin(evaluation.Dossier);
        double? rough = evaluation.Expectations.RoughBoilingKelvin(evaluation.Dossier);
        if (expected is double kelvin && evaluation.Dossier.Groups[Inputs.GroupCounts.Atoms] > 6)
        {
            Drop(evaluation, Constant.NormalBoilingPoint, rows, row => Math.Log(kelvin / row.Value) > VacuumShortfall, "far too low for the structure, as if taken under vacuum");
        }

        Take(evaluation, Constant.NormalBoilingPoint, rows, row => UnmeasuredFactor * BoilingDeviation(row), value => rough is null ? value : Plausibility(value, rough, 0.05));
        if (expected is not null && evaluation.Constants.GetValueOrDefault(Constant.NormalBoilingPoint) is { Sources.Count: < 3 } taken)
        {
            double unexplained = Math.Max(0, Math.Abs(Math.Log(taken.Value / expected.Value)) - UsualStructureError);
            evaluation.Constants[Constant.NormalBoilingPoint] = taken with { LogHalfWidth = double.Hypot(taken.LogHalfWidth!.Value, unexplained) };
        }

        evaluation.BoilingGuess = evaluation[Constant.NormalBoilingPoint] ?? rough;
    }

    private static void Critical(Evaluation evaluation)
    {
        List<SourceConstant> rows = [.. evaluation.Dossier.Constants["Tc_K"]];
        if (!rows.Exists(Consensus.IsReference) && evaluation[Constant.NormalBoilingPoint] is double boiling)
        {
            double expected = evaluation.Expectations.CriticalKelvin(evaluation.Dossier, boiling);
            bool organic = evaluation.Dossier.Groups.Count > 0;
            Drop(evaluation, Constant.CriticalTemperature, rows, row => row.Value < 1.08 * boiling || (organic && Math.Abs(Math.Log(row.Value / expected)) > 0.13), "does not fit the boiling point");
        }

        Take(evaluation, Constant.CriticalTemperature, rows, row => 0.002 * CriticalErrorFactor(row));
        Take(evaluation, Constant.CriticalPressure, [.. evaluation.Dossier.Constants["Pc_Pa"]], row => 0.015 * CriticalErrorFactor(row));
        Take(evaluation, Constant.CriticalVolume, [.. evaluation.Dossier.Constants["Vc_m3_mol"]], row => Consensus.IsReference(row) ? 0.02 : 0.015 * CriticalErrorFactor(row));
    }

    // The simulators' tables fill their gaps with estimates.
    private static double CriticalErrorFactor(SourceConstant row) => Consensus.IsReference(row) ? 0.3 : row.Source switch
    {
        "REFPROP, as tabulated in chemicals" => 0.7,
        "IUPAC critical reviews" or "CRC Handbook" => 1,
        "Mathews 1972" => 1.5,
        "NIST WebBook" => 2,
        _ => 3,
    };

    public static double Plausibility(double value, double? guess, double deviation) => 1 / (1 + Math.Pow(Math.Log(value / (guess ?? value)) / deviation, 2));

    public static void Drop(Evaluation evaluation, Constant constant, List<SourceConstant> rows, Predicate<SourceConstant> wrong, string reason)
    {
        evaluation.LeaveOut(constant.Name(), rows.FindAll(wrong).Select(row => row.Source), reason);
        rows.RemoveAll(wrong);
    }

    public static void Take(Evaluation evaluation, Constant constant, List<SourceConstant> rows, Func<SourceConstant, double> deviation, Func<double, double>? plausibility = null)
    {
        if (Consensus.Of(evaluation, constant.Name(), rows, deviation, plausibility) is SourcedValue value)
        {
            evaluation.Constants[constant] = value;
        }
    }
}
