using Tensio.Correlations;
using Tensio.Documents.Plots;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.LookUp;

/// <summary>One property of one or more substances against temperature: solid inside the data, dashed outside, with the 95 % band.</summary>
internal static class PropertyPlot
{
    public const int Steps = 160;

    // Pressures, viscosities and compressibilities that span more than this factor get a logarithmic axis.
    private const double WidestLinear = 10;

    public static Plot Of(IReadOnlyList<Substance> substances, Property property, double fromKelvin, double toKelvin, Unit temperatureUnit, Unit unit) =>
        Of([.. substances.Select((string, Func<double, Answer>) (substance) => (substance.Name, kelvin => substance.Get(property, kelvin)))], fromKelvin, toKelvin, temperatureUnit, unit);

    public static Plot Of(IReadOnlyList<(string Name, Func<double, Answer> At)> liquids, double fromKelvin, double toKelvin, Unit temperatureUnit, Unit unit)
    {
        double[] kelvins = [.. Enumerable.Range(0, Steps + 1).Select(step => double.Lerp(fromKelvin, toKelvin, (double)step / Steps))];
        double[] x = [.. kelvins.Select(temperatureUnit.FromSi)];
        List<Series> series = [];
        List<Answer> all = [];
        foreach ((int color, (string name, Func<double, Answer> at)) in liquids.Index())
        {
            Answer[] answers = [.. kelvins.Select(at)];
            all.AddRange(answers);
            if (answers.FirstOrDefault(answer => answer.HasValue) is not Answer first)
            {
                continue;
            }

            IEnumerable<double> Shown(Func<int, double?> si) => kelvins.Select((_, i) => si(i) is double value ? unit.FromSi(value) : double.NaN);
            bool Outside(int i) => i >= 0 && i <= Steps && answers[i].Status == AnswerStatus.Extrapolated;
            string label = $"{name} ({first.Basis?.Name()})";
            bool anyInside = answers.Any(answer => answer.Status == AnswerStatus.Ok);
            series.Add(Series.Band(liquids.Count == 1 ? "95 % interval" : null, x, Shown(i => answers[i].Low), Shown(i => answers[i].High), color));
            series.Add(Series.Line(anyInside ? label : null, x, Shown(i => answers[i].Status == AnswerStatus.Ok ? answers[i].Value : null), color));
            if (answers.Any(answer => answer.Status == AnswerStatus.Extrapolated))
            {
                // The dashes start from the last point inside, so that the two lines meet.
                IEnumerable<double> outside = Shown(i => answers[i].HasValue && (Outside(i - 1) || Outside(i) || Outside(i + 1)) ? answers[i].Value : null);
                series.Add(Series.Line(!anyInside ? label + ", extrapolated" : liquids.Count == 1 ? "extrapolated" : null, x, outside, color) with { Muted = true });
            }
        }

        double[] values = [.. all.Where(answer => answer.HasValue).Select(answer => answer.Value)];
        bool logarithmic = values.Length > 0 && values.Min() is > 0 and double least && values.Max() > WidestLinear * least && all[0].Unit is ("Pa" or "Pa s" or "m2/s" or "1/Pa");
        return new Plot(
            PlotText.Capitalized(all[0].Property.Replace('-', ' ')),
            new PlotAxis($"Temperature / {temperatureUnit.Symbol}"),
            new PlotAxis(unit.Symbol, logarithmic),
            series);
    }

    /// <summary>The temperatures worth showing: the data and a little beyond. Null if the property is unknown.</summary>
    public static (double FromKelvin, double ToKelvin)? Range(Substance substance, Property property)
    {
        if (substance.Sourced(property) is not SourcedCurve sourced)
        {
            return null;
        }

        double margin = Math.Max(0.1 * (sourced.DataMaxKelvin - sourced.DataMinKelvin), 0.05 * sourced.DataMinKelvin);
        return (Math.Max(sourced.Curve.MinKelvin, sourced.DataMinKelvin - margin), Math.Min(sourced.Curve.MaxKelvin, sourced.DataMaxKelvin + margin));
    }
}
