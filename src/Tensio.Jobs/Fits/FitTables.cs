using Tensio.Conventions;
using Tensio.Correlations;
using Tensio.Documents;
using Tensio.Fitting;
using Tensio.Jobs.Display;
using Tensio.Jobs.Wording;
using Tensio.Units;

namespace Tensio.Jobs.Fits;

/// <summary>The sentences and tables of a fit, the same in the terminal and in the report.</summary>
internal static class FitTables
{
    public static string Heading(Fit fit, FitUnits units) => Text.Of($"{fit.Data.Name}: {fit.Data.Property.Words()}, {fit.Data.Points.Count} points from ")
        + $"{units.Kelvin(fit.Rows.Min(row => row.Kelvin))} to {units.Kelvin(fit.Rows.Max(row => row.Kelvin))}; {Manner(fit.Options, fit.IsWeighted, units)}";

    public static string Manner(FitOptions options, bool isWeighted, FitUnits units)
    {
        string?[] manner =
        [
            options.Objective.Name() + " objective",
            isWeighted ? "weighted by the stated uncertainties" : null,
            options.Robust ? "robust" : null,
            .. options.Through.Select(point => $"through {Value(point.Value, units)}{units.Suffix} at {units.Kelvin(point.Kelvin)}"),
        ];
        return string.Join(", ", manner.OfType<string>());
    }

    /// <summary>A fit's place in its ranking, from 1. An equivalent form shares its twin's.</summary>
    public static int Place(Ranking ranking, Fit fit) => ranking.Fits.TakeWhile(other => other != fit).Append(fit).DistinctBy(other => other.Problem).Count();

    public static TextTable Ranking(Ranking ranking, FitUnits units) => new TextTable(
        ["rank", "model", "parameters", ranking.Best.Problem.IsAbsolute ? "leave-one-out" + units.Per : "leave-one-out", "mean error", "worst error", "S" + units.Per, ""],
        [.. ranking.Fits.Select(fit => (string[])
        [
            Text.Of($"{Place(ranking, fit)}"),
            fit.Correlation.Name,
            Text.Of($"{fit.Problem.Unknowns}"),
            fit.Problem.IsAbsolute ? Value(fit.LeaveOneOutError, units, 3) : Percent(fit.LeaveOneOutError),
            Percent(fit.MeanRelativeError),
            Percent(fit.WorstRelativeError),
            Value(fit.S, units, 3),
            fit.EquivalentTo is Correlation twin ? $"equivalent to {twin}" : !fit.IsMonotonic ? "not monotonic" : fit.IsUndecided ? "parameters undecided" : "",
        ])]).WithoutBlankColumns();

    /// <summary>Why equations are missing from the ranking: a sentence for those that share a reason.</summary>
    public static IEnumerable<string> Skipped(Ranking ranking) => ranking.Reasons
        .Select(pair => KeyValuePair.Create(pair.Key, Audience.Words(new Notice(NoticeKind.Refusal, pair.Value))))
        .GroupBy(pair => pair.Value.StartsWith(FitProblem.TooFewPoints, StringComparison.Ordinal) ? $" ({FitProblem.TooFewPoints.ToLowerInvariant()})."
            : pair.Value.StartsWith(pair.Key + " ", StringComparison.Ordinal) ? " because the equation" + pair.Value[pair.Key.Length..]
            : ". " + pair.Value, pair => pair.Key)
        .Select(group => $"Not fitted: {string.Join(", ", group)}{group.Key}");

    public static string Equation(Fit fit) => $"{fit.Correlation}: {fit.Formula}, with T in K";

    public static TextTable Parameters(Fit fit) => new TextTable(
        ["parameter", "value", "standard error", "unit"],
        [.. fit.Correlation.Parameters.Select((parameter, index) => (string[])
        [
            parameter.Name,
            Digits.Print(fit.Parameters[index], fit.IsFixed(index) ? 12 : DigitsNeeded(fit)),
            fit.IsFixed(index) ? "fixed" : Number(fit.StandardErrors[index], 2),
            parameter.UnitFor(fit.Data.Property) == "1" ? "" : parameter.UnitFor(fit.Data.Property),
        ])]).WithoutBlankColumns();

    public static IEnumerable<string> Statistics(Fit fit, FitUnits units)
    {
        if (fit.Correlation.AsPublished(fit.Parameters) is string published)
        {
            yield return $"In the paper's units, {published}.";
        }

        if (fit.DegreesOfFreedom > 0)
        {
            yield return Errors(fit.S, fit.DegreesOfFreedom, fit.MeanRelativeError, fit.WorstRelativeError, fit.ReducedChiSquare, units);
        }
    }

    public static string Errors(double s, int freedom, double mean, double worst, double reducedChiSquare, FitUnits units) =>
        Text.Of($"S = {Value(s, units, 4)}{units.Suffix} on {freedom} degrees of freedom; mean error {Percent(mean)}, worst {Percent(worst)}")
        + (double.IsNaN(reducedChiSquare) ? "." : $"; reduced chi-square {Text.Number(reducedChiSquare, 2)}.");

    /// <summary>The readings that have a value. <see cref="Refusals"/> tells of the others.</summary>
    public static TextTable Readings(IEnumerable<Reading> readings, Property property, FitUnits units) => new TextTable(
        ["from the fit", "value", "unit", "95 % confidence", "95 % prediction", ""],
        [.. readings.Where(reading => reading.Answer.HasValue).Select(reading =>
        {
            Answer answer = reading.Answer;
            Unit unit = units.For(answer, property);
            string at = answer is { Kelvin: double both, Pascals: double under } && property == Property.CompressedDensity ? $" at {units.Kelvin(Math.Round(both, 2))} and {Text.Pressure(under)}"
                : answer.Pascals is double pascals ? $" at {(pascals == Physics.Atmosphere ? "1 atm" : Text.Pressure(pascals))}"
                : answer.Kelvin is double kelvin ? $" at {units.Kelvin(Math.Round(kelvin, 2))}"
                : "";
            string?[] remarks = [answer.Status == AnswerStatus.Extrapolated ? "extrapolated" : null, reading.Remark];
            var text = AnswerText.Of(answer, unit);
            string prediction = reading.Prediction is null ? "" : AnswerText.Of(reading.Prediction, unit).Interval;
            return (string[])[answer.Property.Replace('-', ' ') + at, text.Value, unit.Symbol == "1" ? "" : unit.Symbol, text.Interval, prediction, string.Join("; ", remarks.OfType<string>())];
        })]).WithoutBlankColumns();

    public static IEnumerable<string> Refusals(IEnumerable<Reading> readings) =>
        readings.Where(reading => !reading.Answer.HasValue).Select(reading => Audience.Words(reading.Answer.Notices[0])).Distinct();

    public static TextTable Residuals(IEnumerable<PointRow> rows, FitUnits units, bool withPressure) => new TextTable(
        ["line", $"T/{units.Temperature.Symbol}", "P/MPa", "measured" + units.Per, "fitted" + units.Per, "residual", ""],
        [.. rows.Select(row => (string[])
        [
            row.Point.Line > 0 ? Text.Of($"{row.Point.Line}") : "",
            units.Degrees(row.Point.Kelvin),
            withPressure ? Number(TaitPlots.Megapascals(row.Point), 6) : "",
            Value(row.Point.Value, units, 7),
            Value(row.Fitted, units, 6),
            Percent(row.Residual),
            row.IsOutlier ? (row.Used ? "outlier" : "outlier, left out") : row.Used ? "" : "left out",
        ])]).WithoutBlankColumns();

    /// <summary>Which fit an export comes from, where that is not the obvious one.</summary>
    public static string? ExportSource(FitPart part, Fit from) => from.Problem == part.Best.Problem
        ? null
        : Text.Of($"This is the {from.Correlation} fit (rank {Place(part.Ranking, from)}, mean error {Percent(from.MeanRelativeError)}), the best that the convention holds exactly.");

    // Strongly correlated parameters need many more digits than their errors suggest, or the printed curve is not the fitted one.
    private static int DigitsNeeded(Fit fit)
    {
        double[] kelvin = [fit.Curve.MinKelvin, fit.Curve.MaxKelvin];
        double[] predicted = new double[2];
        bool Suffices(int digits)
        {
            fit.Correlation.Predict([.. fit.Parameters.Select((value, index) => fit.IsFixed(index) ? value : Digits.Round(value, digits))], kelvin, predicted);
            return kelvin.Zip(predicted).All(pair => Math.Abs((fit.Problem.ValueOf(pair.Second) / fit.Curve.Compute(pair.First)) - 1) < 1e-6);
        }

        return Enumerable.Range(7, 10).FirstOrDefault(Suffices, 17);
    }

    private static string Number(double value, int digits) => double.IsFinite(value) ? Text.Number(value, digits) : "-";

    private static string Value(double si, FitUnits units, int digits = 6) => Number(units.Value.FromSi(si), digits);

    private static string Percent(double share) => FitRow.Percent(share);
}
