using Tensio.Correlations;
using Tensio.Sources;
using Tensio.Substances.Stored;

namespace Tensio.Evaluator.Rules;

/// <summary>One value from several handbooks': the weighted mean of those that agree with the best supported one.</summary>
internal static class Consensus
{
    private const double Agreement = 4;

    // As many as are stored, so that a curve ends at the very critical temperature that is listed.
    private const int Digits = 5;

    // Two handbooks that print the same digits count as this much more than one: in the vote, and in the interval.
    private const double CopyWeight = 0.5, CopyCertainty = 0.2;

    public static bool IsReference(SourceConstant row) => row.Source.StartsWith("CoolProp", StringComparison.Ordinal);

    /// <param name="evaluation">Receives the omissions.</param>
    /// <param name="quantity">Its name in the omissions.</param>
    /// <param name="rows">The handbooks' values.</param>
    /// <param name="deviation">The usual standard deviation of a value's logarithm.</param>
    /// <param name="plausibility">A weight from other knowledge, which decides between values that disagree.</param>
    public static SourcedValue? Of(Evaluation evaluation, string quantity, IReadOnlyList<SourceConstant> rows, Func<SourceConstant, double> deviation, Func<double, double>? plausibility = null)
    {
        if (rows.Count == 0)
        {
            return null;
        }

        if (rows.FirstOrDefault(IsReference) is SourceConstant reference)
        {
            return new SourcedValue(reference.Value, Basis.Reference, StoredRecord.Method, [reference.Source]) { LogHalfWidth = deviation(reference) };
        }

        double Share(SourceConstant row, double ofCopy = CopyWeight)
        {
            int copies = rows.Count(other => Math.Abs(Math.Log(other.Value / row.Value)) < 0.02 * deviation(row));
            return (1 + (ofCopy * (copies - 1))) / copies;
        }

        double Apart(SourceConstant first, SourceConstant second) => Math.Abs(Math.Log(first.Value / second.Value)) / Math.Max(deviation(first), deviation(second));
        double typical = rows.Average(deviation);
        double Support(SourceConstant row) =>
            (plausibility?.Invoke(row.Value) ?? 1) * rows.Sum(other => Share(other) * typical / deviation(other) / (1 + Math.Pow(Apart(row, other) / 2, 2)));
        SourceConstant best = rows.MaxBy(Support)!;
        List<SourceConstant> agreeing = [.. rows.Where(row => Apart(row, best) <= Agreement).OrderBy(deviation)];
        double Weight(SourceConstant row) => Share(row) / Math.Pow(deviation(row), 2) / (1 + Math.Pow(Apart(row, best), 2));
        double value = agreeing.Sum(row => Weight(row) * row.Value) / agreeing.Sum(Weight);
        foreach (SourceConstant row in rows.Except(agreeing))
        {
            evaluation.LeaveOut(quantity, [row.Source], Reasons.Difference(Math.Log(row.Value / value)) + " the value taken");
        }

        // A value that lost by little may yet be the right one.
        double doubt = rows.Except(agreeing).Select(row => Math.Abs(Math.Log(row.Value / value)) * Math.Min(1, Math.Pow(1.2 * Support(row) / Support(best), 4))).DefaultIfEmpty().Max();
        double spread = agreeing.Sum(row => Share(row) * Math.Pow(Math.Log(row.Value / value), 2)) / agreeing.Sum(row => Share(row));
        double own = Math.Pow(deviation(agreeing[0]) * 1.5, 2) / Math.Pow(agreeing.Sum(row => Share(row, CopyCertainty)), 2.5);
        return new SourcedValue(SourceData.Number(Text.Number(value, Digits)), Basis.Compiled, StoredRecord.Method, [.. agreeing.Select(row => row.Source).Distinct()])
        {
            LogHalfWidth = double.Hypot(2 * Math.Sqrt(own + spread), doubt),
        };
    }
}
