using System.Text.Json;
using Tensio.Documents;
using Tensio.Mixtures.Fitting;

namespace Tensio.Jobs.PairFits;

/// <summary>The fits of a pair, with the keys of a pure liquid's fits wherever those apply.</summary>
internal static class PairFitJson
{
    public static void Write(Utf8JsonWriter json, PairFitJob job) => json.Objects(null, job.Ranking.Fits.Index(), ranked =>
    {
        (PairFit fit, PairStudy study) = (ranked.Item, job.Study);
        json.WriteString("dataset", string.Join(" + ", study.Sets.Select(set => set.Name)));
        json.Strings("components", [study.First.Name, study.Second.Name]);
        json.WriteString("model", fit.Model);
        json.WriteString("objective", "log");
        json.WriteNumber("rank", ranked.Index + 1);
        json.WriteString("property", fit.Rows[0].Property);
        json.WriteString("unit", fit.Rows[0].Series.Unit);
        json.WriteString("formula", fit.Formula);
        json.Numbers("parameters", fit.Parameters);
        json.Numbers("standard_errors", fit.StandardErrors);
        json.Strings("fixed", fit.Parameters.Keys.Where(fit.IsHeld));
        json.WriteString("vapor_model", study.Options.IdealVapor ? "ideal" : "real");
        json.Number("s", fit.S);
        json.Number("sum_of_squares", fit.Minimum.Cost);
        json.WriteNumber("degrees_of_freedom", fit.DegreesOfFreedom);
        json.Number("T_min_K", study.Range.Min);
        json.Number("T_max_K", study.Range.Max);
        json.Strings("warnings", job.WarningsOf(fit));
        json.Strings("notes", job.Notes);
        json.Objects("consistency", job.Ranking.Consistency, test => WriteTest(json, test));
        json.Exports("exports", ranked.Index == 0 ? job.Exports : []);
        json.Objects("rows", fit.Rows, row => WriteRow(json, fit, row));
    });

    private static void WriteTest(Utf8JsonWriter json, ConsistencyTest test)
    {
        json.WriteString("dataset", test.DataSet);
        json.WriteString("test", test.Name);
        json.Number("value", test.Value);
        json.Number("limit", test.Limit);
        json.WritePropertyName("passed");
        if (test.Passed is bool passed)
        {
            json.WriteBooleanValue(passed);
        }
        else
        {
            json.WriteNullValue();
        }

        json.WriteString("text", test.Text);
    }

    private static void WriteRow(Utf8JsonWriter json, PairFit fit, PairFitRow row)
    {
        bool boils = row.Point.Kind == PairPointKind.Boiling;
        double width = fit.HalfWidth(model => row.Series.Predict(model, row.Point).Value);
        json.WriteString("dataset", row.DataSet);
        json.Number("line", row.Point.Line);
        json.WriteString("property", row.Property);
        json.Number("T_K", row.Point.Kelvin);
        json.Number("P_Pa", boils ? row.Point.Value : null);
        json.Number("x1", row.Point.X1);
        json.Number("measured", row.Measured);
        json.Number("fitted", row.Fitted);
        json.Number("low", row.Fitted - width);
        json.Number("high", row.Fitted + width);
        json.Number("y1", boils ? row.Point.OtherX1 : null);
        json.Number("y1_fitted", boils ? row.FittedOtherX1 : null);
        json.Number("other_x1", boils ? null : row.Point.OtherX1);
        json.Number("other_x1_fitted", boils ? null : row.FittedOtherX1);
        json.WriteBoolean("used", !row.Point.IsExcluded);
    }
}
