using Tensio.Correlations;
using Tensio.Molecules;
using Tensio.Sources;
using Tensio.Substances.Stored;
using static Tensio.Evaluator.Rules.ConstantRules;

namespace Tensio.Evaluator.Rules;

/// <summary>The melting point, the triple point and the heat of fusion. A wrong melting point hides a liquid, so it must square with all else that is known.</summary>
internal static class MeltingRules
{
    /// <summary>Few liquids are measured further below their melting point than this, in K.</summary>
    public const double Supercooling = 15;

    // What sublimes at 1 atm melts less than this far above that temperature.
    private const double MostAboveSublimation = 1.15;

    private const Constant Melting = Constant.MeltingPoint;

    public static void Evaluate(Evaluation evaluation)
    {
        // Triple points vote too: they lie within a fraction of a kelvin of the melting point, unless they are those of two crystals.
        List<SourceConstant> triple = [.. evaluation.Dossier.Constants["Tt_K"]];
        List<SourceConstant> rows = [.. evaluation.Dossier.Constants["Tm_K"], .. triple];
        double? guess = evaluation.Expectations.RoughMeltingKelvin(evaluation.Dossier) ?? (0.65 * evaluation.BoilingGuess);
        double liquid = KnownLiquidKelvin(evaluation);
        double likelyLiquid = Math.Min(liquid, LikelyLiquidKelvin(evaluation));
        Screen(evaluation, rows, guess, liquid, likelyLiquid);
        Take(evaluation, Melting, rows, Deviation, value => Plausibility(value, guess, 0.25) * (value > likelyLiquid + Supercooling ? 0.3 : 1));
        Take(evaluation, Constant.FusionEnthalpy, [.. evaluation.Dossier.Constants["Hfus_J_mol"]], row => row.Source == "Alshehri 2021" ? 0.03 : 0.025);
        if (evaluation[Melting] is not double melting)
        {
            return;
        }

        if (evaluation.Constants.GetValueOrDefault(Constant.NormalBoilingPoint) is SourcedValue boiling && melting > MostAboveSublimation * boiling.Value && evaluation.Dossier.Groups.Count > 0)
        {
            evaluation.LeaveOut(Constant.NormalBoilingPoint.Name(), boiling.Sources, "far below the melting point");
            evaluation.Constants.Remove(Constant.NormalBoilingPoint);
            evaluation.BoilingGuess = evaluation.Expectations.RoughBoilingKelvin(evaluation.Dossier);
        }

        TriplePoint(evaluation, triple, melting);
    }

    // Catalogues round to a kelvin or give a range, and what melts high often decomposes.
    private static double Deviation(SourceConstant row) => Math.Clamp(row.Value / 400, 1, 1.5) * (row.Quantity == "Tt_K" ? 0.003 : row.Source switch
    {
        "CRC Handbook" or "PHYSPROP" or "ChemSep 8.3" => 0.004,
        _ => 0.005,
    });

    private static void Screen(Evaluation evaluation, List<SourceConstant> rows, double? guess, double liquid, double likelyLiquid)
    {
        // Copies print the same digits; a second determination does not.
        bool Alone(SourceConstant row) => rows.FindAll(other => Math.Abs(other.Value - row.Value) < Supercooling) is { Count: < 3 } near && near.DistinctBy(other => Math.Round(other.Value, 1)).Count() == 1;
        bool Unlikely(SourceConstant row) => row.Value > 1.1 * guess || rows.Exists(other => other.Value < row.Value - Supercooling);
        bool Slipped(SourceConstant row) => rows.Exists(other => Math.Abs(Math.Abs(row.Value - other.Value) - Physics.ZeroCelsius) < 4
            && Plausibility(other.Value, guess, 0.25) > 1.5 * Plausibility(row.Value, guess, 0.25));
        double? boiling = evaluation[Constant.NormalBoilingPoint];
        bool boilsAsExpected = Plausibility(boiling ?? 1, evaluation.Expectations.RoughBoilingKelvin(evaluation.Dossier), 0.1) > 0.5;
        double? referenceStart = evaluation.Dossier.Constants["Tmin_of_equation_K"].FirstOrDefault()?.Value;
        Drop(evaluation, Melting, rows, row => row.Value >= evaluation[Constant.CriticalTemperature], "above the critical temperature");
        Drop(evaluation, Melting, rows, row => row.Value > referenceStart + Supercooling, "the reference equation has a liquid well below it");
        Drop(evaluation, Melting, rows, row => Alone(row) && Slipped(row), "273 K from the other sources, as if °C and K were confused");
        Drop(evaluation, Melting, rows, row => Alone(row) && Unlikely(row) && row.Value > liquid + Supercooling, "the liquid has been measured well below it");
        Drop(evaluation, Melting, rows, row => Alone(row) && boilsAsExpected && row.Value > 0.98 * boiling && row.Value > 1.3 * guess, "at or above the boiling point");
        Drop(evaluation, Melting, rows, row => Alone(row) && row.Value > likelyLiquid + (3 * Supercooling) && row.Value > 1.3 * guess, "the substance is listed as a liquid well below it");
        bool plainOrganic = evaluation.Dossier.Molecule is { HasHydrogenBonds: false, Rings: < 3, Family: not ChemicalFamily.Inorganic } && evaluation.Dossier.Groups.GetValueOrDefault("F") < 6
            && !evaluation.Dossier.Points.Contains(Property.SublimationPressure);
        Drop(evaluation, Melting, rows, row => rows.Count == 1 && plainOrganic && row.Value > 320 && row.Value > 1.42 * guess, "far too high for the structure, as if a salt's or a boiling point");
        Drop(evaluation, Melting, rows, row => Alone(row) && evaluation.Dossier.Groups.Count > 0 && row.Value < 0.45 * guess, "far too low for the structure, as if °C were taken for K");
    }

    private static void TriplePoint(Evaluation evaluation, List<SourceConstant> triple, double melting)
    {
        // A reference equation starts at the triple point, or else well above it. A handbook that agrees shows which, and outweighs the catalogues.
        SourceConstant? start = evaluation.Dossier.Constants["Tmin_of_equation_K"].FirstOrDefault(row => Math.Abs(row.Value - melting) < 1.5);
        if (evaluation.Dossier.Constants["Tm_K"].Where(row => Math.Abs(row.Value - start?.Value ?? 1) < 0.16).MinBy(row => Math.Abs(row.Value - melting)) is SourceConstant agreeing)
        {
            melting = agreeing.Value;
            evaluation.Constants[Melting] = evaluation.Constants[Melting] with { Value = melting };
            evaluation.Constants[Constant.TriplePoint] = new SourcedValue(start!.Value, Basis.Reference, StoredRecord.Method, [start.Source])
            {
                LogHalfWidth = (0.05 + Math.Abs(melting - start.Value)) / melting,
            };
        }
        else
        {
            Take(evaluation, Constant.TriplePoint, [.. triple.Where(row => Math.Abs(row.Value - melting) < 0.5)], _ => 0.0007);
        }

        if (evaluation.Constants.GetValueOrDefault(Constant.TriplePoint) is SourcedValue triplePoint)
        {
            SourcedValue point = evaluation.Constants[Melting];
            double halfWidth = triplePoint.LogHalfWidth!.Value + Math.Abs(Math.Log(melting / triplePoint.Value));
            evaluation.Constants[Melting] = point with { LogHalfWidth = Math.Min(point.LogHalfWidth!.Value, halfWidth) };
        }
    }

    // A density at one temperature may be the crystal's; the boiling point counts only for what is lighter than water, as few crystals are.
    private static double KnownLiquidKelvin(Evaluation evaluation)
    {
        ILookup<Property, SourcePoint> points = evaluation.Dossier.Points;
        return points[Property.SurfaceTension].Concat(points[Property.Viscosity]).Concat(points[Property.SpeedOfSound]).GroupBy(point => point.Source)
            .Concat(points[Property.Density].GroupBy(point => point.Source).Where(source => source.DistinctBy(point => point.Kelvin).Count() > 3))
            .Select(source => source.Average(point => point.Kelvin))
            .Append(evaluation.Dossier.Constants["room_density_kg_m3"].Any(row => row.Value < 1000) ? evaluation[Constant.NormalBoilingPoint] ?? double.MaxValue : double.MaxValue)
            .Min();
    }

    // Refractive indices, and a catalogue's densities, are given for liquids with few exceptions.
    private static double LikelyLiquidKelvin(Evaluation evaluation) => evaluation.Dossier.Points[Property.RefractiveIndex].Select(point => point.Kelvin)
        .Concat(evaluation.Dossier.Constants["room_density_kg_m3"].Where(row => row.Source == Inputs.SourceRows.Catalogue).Select(_ => 298.15))
        .Append(evaluation[Constant.NormalBoilingPoint] ?? double.MaxValue).Min();
}
