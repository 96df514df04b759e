using System.Text.Json;
using Tensio.Correlations;
using Tensio.Documents;
using Tensio.Fitting;
using Tensio.Jobs.Json;
using Tensio.Units;

namespace Tensio.Jobs.Fits;

internal static class FitJson
{
    private const int BytesWorthFlushing = 1 << 16;

    /// <summary>An array of fits, best first within each data set.</summary>
    /// <param name="json">Where to write.</param>
    /// <param name="outcome">The fits.</param>
    /// <param name="notes">What goes before each fit's own notes.</param>
    public static void Fits(this Utf8JsonWriter json, FitOutcome outcome, IReadOnlyList<string> notes) => json.Objects(
        null,
        outcome.Results.SelectMany(result => result.Tait is TaitPart tait
            ? [() => json.TaitMembers(tait, outcome.Warnings, notes)]
            : result.Parts.SelectMany(part => part.Ranking.Fits.Select(fit => (Action)(() => json.FitMembers(result, part, fit, outcome.Warnings, notes))))),
        write => write());

    private static void FitMembers(this Utf8JsonWriter json, FitResult result, FitPart part, Fit fit, IReadOnlyList<string> warnings, IReadOnlyList<string> notes)
    {
        Property property = fit.Data.Property;
        json.Subject(fit.Data, fit.Correlation.Name, fit.Options, FitTables.Place(part.Ranking, fit), fit.EquivalentTo?.Name, fit.Formula);
        json.Parameters(
            [.. fit.Correlation.Parameters.Select((parameter, index) => (parameter.Name, fit.Parameters[index], parameter.UnitFor(property), fit.IsFixed(index)))], fit.Covariance);
        json.Statistics(fit.S, fit.DegreesOfFreedom, fit.MeanRelativeError, fit.WorstRelativeError, fit.LeaveOneOutError, fit.ReducedChiSquare, (fit.Curve.MinKelvin, fit.Curve.MaxKelvin));
        json.Strings("warnings", [.. part.Warnings(fit), .. warnings]);
        json.Strings("notes", [.. notes, .. result.Notes, .. FitTables.Skipped(part.Ranking)]);
        json.Derived([.. part.Readings(fit), .. fit == part.Best ? result.Melting : []]);
        json.Objects("exports", fit == part.Best ? part.Exports : [], export =>
        {
            json.WriteString("model", export.From.Correlation.Name);
            json.ExportMembers(export.Export);
        });
        json.Objects("rows", part.Rows(fit), row => json.RowMembers(row, band => fit.Interval(row.Point.Kelvin, band)));
    }

    private static void TaitMembers(this Utf8JsonWriter json, TaitPart part, IReadOnlyList<string> warnings, IReadOnlyList<string> notes)
    {
        TaitFit fit = part.Fit;
        json.Subject(fit.Data, TaitSurface.Name, fit.Options, 1, null, TaitSurface.Formula);
        json.Parameters([.. TaitSurface.ParameterNames.Select((name, index) => (name, fit.Parameters[name], TaitSurface.ParameterUnits[index], fit.IsFixed(index)))], fit.Covariance);
        json.Statistics(fit.S, fit.DegreesOfFreedom, fit.MeanRelativeError, fit.WorstRelativeError, double.NaN, fit.ReducedChiSquare, fit.Surface.Kelvin);
        json.Strings("warnings", [.. part.Warnings, .. warnings]);
        json.Strings("notes", notes);
        json.Derived(part.Readings);
        json.Strings("exports", []);
        json.Objects("rows", part.Rows, row =>
        {
            json.Number("P_Pa", row.Point.Pascals);
            json.RowMembers(row, band => fit.At(row.Point.Kelvin, row.Point.Pascals ?? 0, band) is var answer ? (answer.Low ?? double.NaN, answer.High ?? double.NaN) : default);
        });
    }

    private static void Subject(this Utf8JsonWriter json, DataSet data, string model, FitOptions options, int rank, string? twin, string formula)
    {
        json.WriteString("dataset", data.Name);
        json.WriteString("model", model);
        json.WriteString("objective", options.Objective.Name());
        json.WriteNumber("rank", rank);
        json.WriteString("equivalent_to", twin);
        json.WriteString("property", data.Property.Name());
        json.WriteString("unit", data.Property.SiSymbol());
        json.WriteString("formula", formula);
    }

    private static void Parameters(this Utf8JsonWriter json, (string Name, double Value, string Unit, bool IsFixed)[] parameters, Func<int, int, double> covariance)
    {
        void ByName(string name, Action<int> writeValue)
        {
            json.WriteStartObject(name);
            for (int index = 0; index < parameters.Length; index++)
            {
                json.WritePropertyName(parameters[index].Name);
                writeValue(index);
            }

            json.WriteEndObject();
        }

        ByName("parameters", index => json.Number(parameters[index].Value));
        ByName("standard_errors", index => json.Number(Math.Sqrt(covariance(index, index))));
        ByName("parameter_units", index => json.WriteStringValue(parameters[index].Unit));
        json.Strings("fixed", parameters.Where(parameter => parameter.IsFixed).Select(parameter => parameter.Name));
        json.WriteStartArray("covariance");
        for (int row = 0; row < parameters.Length; row++)
        {
            json.WriteStartArray();
            for (int column = 0; column < parameters.Length; column++)
            {
                json.Number(covariance(row, column));
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private static void Statistics(this Utf8JsonWriter json, double s, int freedom, double mean, double worst, double leftOut, double chiSquare, (double Min, double Max) kelvin)
    {
        json.Number("s", s);
        json.WriteNumber("degrees_of_freedom", freedom);
        json.Number("mean_relative_error", mean);
        json.Number("worst_relative_error", worst);
        json.Number("leave_one_out_error", leftOut);
        json.Number("reduced_chi_square", chiSquare);
        json.Number("T_min_K", kelvin.Min);
        json.Number("T_max_K", kelvin.Max);
    }

    private static void Derived(this Utf8JsonWriter json, IEnumerable<Reading> readings) => json.Objects("derived", readings, reading =>
    {
        json.AnswerMembers(reading.Answer);
        json.Number("prediction_low", reading.Prediction?.Low);
        json.Number("prediction_high", reading.Prediction?.High);
    });

    private static void RowMembers(this Utf8JsonWriter json, PointRow row, Func<Band, (double Low, double High)> interval)
    {
        var (confidence, prediction) = (interval(Band.Confidence), interval(Band.Prediction));
        json.Number("T_K", row.Point.Kelvin);
        json.Number("measured", row.Point.Value);
        json.Number("fitted", row.Fitted);
        json.WriteBoolean("used", row.Used);
        json.WriteBoolean("outlier", row.IsOutlier);
        json.WriteNumber("index", row.Index);
        json.Number("line", row.Point.Line > 0 ? row.Point.Line : null);
        json.Number("low", confidence.Low);
        json.Number("high", confidence.High);
        json.Number("prediction_low", prediction.Low);
        json.Number("prediction_high", prediction.High);

        // The writer keeps all that it has not flushed, and the rows of a long log run to hundreds of megabytes.
        if (json.BytesPending > BytesWorthFlushing)
        {
            json.Flush();
        }
    }
}
