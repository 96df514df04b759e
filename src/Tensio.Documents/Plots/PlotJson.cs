using System.Text.Json;

namespace Tensio.Documents.Plots;

/// <summary>A plot as data, for the web page to draw. Values are in the units of the axis labels; null is a gap.</summary>
internal static class PlotJson
{
    private const double LineWidth = 1.75;

    private static readonly string[] Kinds = ["line", "points", "band", "bars"];

    public static void Plots(this Utf8JsonWriter json, string? name, IEnumerable<Plot> plots) => json.Objects(name, plots, json.PlotMembers);

    public static void PlotMembers(this Utf8JsonWriter json, Plot plot)
    {
        json.WriteString("title", plot.Title);
        WriteAxis(json, "x", plot.X);
        WriteAxis(json, "y", plot.Y);
        json.WriteBoolean("zero_line", plot.ZeroLine);
        json.WriteBoolean("legend", plot.Legend);
        if (plot.Shade is { } shade)
        {
            json.WriteStartObject("shade");
            json.Number("from", shade.From);
            json.Number("to", shade.To);
            json.WriteString("label", shade.Label);
            json.WriteEndObject();
        }
        else
        {
            json.WriteNull("shade");
        }

        json.Objects("series", plot.Series, series => WriteSeries(json, plot, series));
    }

    private static void WriteSeries(Utf8JsonWriter json, Plot plot, Series series)
    {
        json.WriteString("kind", Kinds[(int)series.Kind]);
        json.WriteString("label", series.Label);
        json.WriteString("color", series.HexColor);
        json.WriteBoolean("muted", series.Muted);
        json.WriteStartArray("dashes");
        series.Dashes.Select(length => LineWidth * length).ToList().ForEach(json.WriteNumberValue);
        json.WriteEndArray();
        WriteValues(json, "x", plot.X, series.X);
        WriteValues(json, series.High is null ? "y" : "low", plot.Y, series.Y);
        if (series.High is not null)
        {
            WriteValues(json, "high", plot.Y, series.High);
        }
    }

    private static void WriteAxis(Utf8JsonWriter json, string name, PlotAxis axis)
    {
        json.WriteStartObject(name);
        json.WriteString("label", axis.Label);
        json.WriteBoolean("logarithmic", axis.Logarithmic);
        json.Number("min", axis.Min);
        json.Number("max", axis.Max);
        json.WriteEndObject();
    }

    private static void WriteValues(Utf8JsonWriter json, string name, PlotAxis axis, IReadOnlyList<double> values)
    {
        json.WriteStartArray(name);
        foreach (double value in values)
        {
            json.Number(axis.CanShow(value) ? value : null);
        }

        json.WriteEndArray();
    }
}
