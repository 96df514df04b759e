using Tensio.Correlations;
using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Output;
using Tensio.Evaluator.Rules;
using Tensio.Sources;
using Tensio.Substances;
using Tensio.Substances.Stored;

namespace Tensio.Evaluator.Checks;

/// <summary>A value that the evaluation did not see, beside what the stored text predicts there.</summary>
/// <param name="Liquid">The substance.</param>
/// <param name="Quantity">The name of the property or the constant.</param>
/// <param name="Point">The value; a constant's has no temperature.</param>
/// <param name="Error">ln(ours/theirs); infinite where the curve does not reach the temperature.</param>
/// <param name="HalfWidth">That of our 95 % interval.</param>
/// <param name="Basis">What ours rests on.</param>
/// <param name="Sources">How many sources it has.</param>
internal sealed record Prediction(Dossier Liquid, string Quantity, SourcePoint Point, double Error, double HalfWidth, Basis Basis, int Sources)
{
    private static readonly Dictionary<string, Constant> Constants = new()
    {
        ["Tm_K"] = Constant.MeltingPoint,
        ["Tt_K"] = Constant.TriplePoint,
        ["Tb_K"] = Constant.NormalBoilingPoint,
        ["Tc_K"] = Constant.CriticalTemperature,
        ["Pc_Pa"] = Constant.CriticalPressure,
        ["Vc_m3_mol"] = Constant.CriticalVolume,
        ["Hfus_J_mol"] = Constant.FusionEnthalpy,
    };

    public static IEnumerable<Prediction> Of(Evaluation evaluation, Dossier full, Func<SourcePoint, bool> hiddenPoint, Func<SourceConstant, bool> hiddenConstant)
    {
        SubstanceData stored = StoredRecord.Parse(new Identity(full.Key), [.. Lines.Of(evaluation)]);
        var substance = new Substance(stored);
        foreach ((Property property, SourcePoint point) in full.Points.SelectMany(points => points.Where(hiddenPoint).Select(point => (points.Key, point))))
        {
            // A compilation's samples run up to its own critical point, and beyond the range of our curve.
            bool counts = point.Kind == Basis.Measured || (stored[property]?.Curve.Covers(point.Kelvin) == true && point.Kelvin < 0.9 * evaluation.ScaleKelvin(0));
            if (counts && stored[property] is SourcedCurve curve)
            {
                double error = curve.Curve.TryAt(point.Kelvin, out double value) ? Math.Log(value / point.Value) : double.PositiveInfinity;
                yield return new(full, property.Name(), point, error, curve.LogHalfWidth!(point.Kelvin), curve.Basis, curve.Sources.Count);
            }
            else if (property == Property.CompressedDensity && stored[Property.IsothermalCompressibility] is SourcedCurve compressibility
                && substance.CompressedDensity(point.Kelvin, point.Pascals) is { HasValue: true, High: double high } answer)
            {
                yield return new(full, property.Name(), point, Math.Log(answer.Value / point.Value), Math.Log(high / answer.Value), compressibility.Basis, compressibility.Sources.Count);
            }
        }

        foreach (SourceConstant row in full.Constants.SelectMany(rows => rows).Where(hiddenConstant))
        {
            bool isDensity = row.Quantity == "room_density_kg_m3";
            if ((isDensity ? stored.SingleDensity?.Density : Constants.TryGetValue(row.Quantity, out Constant constant) ? stored[constant] : null) is SourcedValue ours)
            {
                string name = isDensity ? StoredRecord.RoomDensity : Constants[row.Quantity].Name();
                yield return new(full, name, new(row.InChIKey, 0, row.Value, Basis.Compiled, row.Source), Math.Log(ours.Value / row.Value), ours.LogHalfWidth!.Value, ours.Basis, ours.Sources.Count);
            }
        }
    }

    /// <summary>A line of tab-separated fields, for studying the errors in another program.</summary>
    public override string ToString() => Text.Of(
        $"{Liquid.Key}\t{Liquid.Molecule?.Family}\t{Quantity}\t{Point.Kind}\t{Point.Source}\t{Point.Kelvin}\t{Point.Pascals}\t{Point.Value}\t{Error:G5}\t{HalfWidth:G5}\t{Basis}\t{Sources}");
}
