using System.Text.Json;
using Tensio.Correlations;
using Tensio.Documents;
using Tensio.Fitting;
using Tensio.Jobs.Json;
using Tensio.Units;

namespace Tensio.Jobs.Fits;

internal static class FitJson
{
    /// <summary>An array of fits, best first within each data set, under <paramref name="name"/> or, for null, on its own.</summary>
    public static void Fits(this Utf8JsonWriter json, string? name, IEnumerable<FitResult> results) => json.Objects(
        name,
        results.SelectMany(result => result.Parts.SelectMany(part => part.Ranking.Fits.Select(fit => (result, part, fit)))),
        one => json.FitMembers(one.result, one.part, one.fit));

    public static void FitMembers(this Utf8JsonWriter json, FitResult result, FitPart part, Fit fit)
    {
        json.WriteString("dataset", fit.Data.Name);
        json.WriteString("model", fit.Correlation.Name);
        json.WriteString("objective", fit.Options.Objective.Name());
        json.WriteNumber("rank", FitTables.Place(part.Ranking, fit));
        json.WriteString("equivalent_to", fit.EquivalentTo?.Name);
        json.WriteString("property", fit.Data.Property.Name());
        json.WriteString("unit", fit.Data.Property.SiSymbol());
        json.WriteString("formula", fit.Correlation.Formula);
        json.Parameters(fit);
        json.Statistics(fit);
        json.Strings("warnings", part.Warnings(fit));
        json.Strings("notes", [.. result.Notes, .. FitTables.Skipped(part.Ranking)]);
        json.Objects("derived", [.. part.Readings(fit), .. fit == part.Best ? result.Melting.Select(answer => new Reading(answer)) : []], reading =>
        {
            json.AnswerMembers(reading.Answer);
            json.Prediction(reading.Prediction);
        });
        json.Objects("exports", fit == part.Best ? part.Exports : [], export =>
        {
            json.WriteString("model", export.From.Correlation.Name);
            json.ExportMembers(export.Export);
        });
        json.Objects("rows", part.Rows(fit), row => json.RowMembers(fit, row));
    }

    private static void Parameters(this Utf8JsonWriter json, Fit fit)
    {
        IReadOnlyList<CorrelationParameter> parameters = fit.Correlation.Parameters;
        void ByName(string name, Action<int> writeValue)
        {
            json.WriteStartObject(name);
            for (int index = 0; index < parameters.Count; index++)
            {
                json.WritePropertyName(parameters[index].Name);
                writeValue(index);
            }

            json.WriteEndObject();
        }

        ByName("parameters", index => json.Number(fit.Parameters[index]));
        ByName("standard_errors", index => json.Number(fit.StandardErrors[index]));
        ByName("parameter_units", index => json.WriteStringValue(parameters[index].UnitFor(fit.Data.Property)));
        json.Strings("fixed", parameters.Where((_, index) => fit.IsFixed(index)).Select(parameter => parameter.Name));
        json.WriteStartArray("covariance");
        for (int row = 0; row < parameters.Count; row++)
        {
            json.WriteStartArray();
            for (int column = 0; column < parameters.Count; column++)
            {
                json.Number(fit.Covariance(row, column));
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private static void Statistics(this Utf8JsonWriter json, Fit fit)
    {
        json.Number("s", fit.S);
        json.WriteNumber("degrees_of_freedom", fit.DegreesOfFreedom);
        json.Number("mean_relative_error", fit.MeanRelativeError);
        json.Number("worst_relative_error", fit.WorstRelativeError);
        json.Number("leave_one_out_error", fit.LeaveOneOutError);
        json.Number("reduced_chi_square", fit.ReducedChiSquare);
        json.Number("T_min_K", fit.Curve.MinKelvin);
        json.Number("T_max_K", fit.Curve.MaxKelvin);
    }

    private static void RowMembers(this Utf8JsonWriter json, Fit fit, PointRow row)
    {
        Answer confidence = fit.At(row.Point.Kelvin);
        json.Number("T_K", row.Point.Kelvin);
        json.Number("measured", row.Point.Value);
        json.Number("fitted", row.Fitted);
        json.WriteBoolean("used", row.Used);
        json.WriteBoolean("outlier", row.IsOutlier);
        json.WriteNumber("index", row.Point.Origin - 1);
        json.Number("line", row.Point.Line > 0 ? row.Point.Line : null);
        json.Number("low", confidence.Low);
        json.Number("high", confidence.High);
        json.Prediction(fit.At(row.Point.Kelvin, Band.Prediction));
    }

    private static void Prediction(this Utf8JsonWriter json, Answer? prediction)
    {
        json.Number("prediction_low", prediction?.Low);
        json.Number("prediction_high", prediction?.High);
    }
}
