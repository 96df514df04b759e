using System.Text.Json;
using Tensio.Documents.Plots;
using Tensio.Estimation.Structure;
using Tensio.Jobs.Display;
using Tensio.Jobs.Json;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.LookUp;

/// <summary>The boiling point against the pressure, as a plot and as a table at round pressures.</summary>
internal static class BoilingLadder
{
    private const double LeastPascals = 10;
    private const double MostPascals = 2e5;

    private static readonly double[] Multiples = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9];

    public static void WriteMembers(Utf8JsonWriter json, Substance substance, double asked, PageUnits units)
    {
        (Unit scale, Unit unit) = (units.Temperature, units.Pressure);
        Answer here = substance.BoilingPoint(asked);
        Answer[] Over(double[] multiples, double least, double most) => [.. Pressures(multiples, least, most, unit).Select(pascals => substance.BoilingPoint(pascals)).Where(answer => answer.HasValue)];

        Answer[] curve = Over(Multiples, here.HasValue ? Math.Min(LeastPascals, asked / 2) : LeastPascals, here.HasValue ? Math.Max(MostPascals, 2 * asked) : MostPascals);
        KnownPoint[] known = substance.Data.KnownPoints;
        Series[] marks =
        [
            Series.Points("known point", known.Select(point => unit.FromSi(point.Pascals)), known.Select(point => scale.FromSi(point.Kelvin)), Series.Ink),
            Series.Points("your pressure", here.HasValue ? [unit.FromSi(asked)] : [], here.HasValue ? [scale.FromSi(here.Value)] : [], 1),
        ];
        var plot = new Plot(
            "Boiling point against pressure",
            new PlotAxis($"Pressure / {unit.Symbol}", Logarithmic: true),
            new PlotAxis($"Boiling point / {scale.Symbol}"),
            [.. Lines(curve, substance.Name, scale, unit), .. marks.Where(mark => mark.X.Count > 0)]);
        json.Answers("ladder", Over([1, 2, 5], LeastPascals, 0.9 * Physics.Atmosphere).Append(substance.BoilingPoint(Physics.Atmosphere)).Where(answer => answer.HasValue));
        json.Plots("plots", substance.Sourced(Property.VaporPressure) is null ? [] : [plot]);
    }

    private static IEnumerable<Series> Lines(Answer[] curve, string name, Unit scale, Unit unit)
    {
        double[] x = [.. curve.Select(answer => unit.FromSi(answer.Pascals!.Value))];
        IEnumerable<double> Shown(Func<Answer, int, double?> kelvin) => curve.Select((answer, i) => scale.FromSi(kelvin(answer, i) ?? double.NaN));
        bool Outside(int i) => i >= 0 && i < curve.Length && curve[i].Status == AnswerStatus.Extrapolated;

        yield return Series.Band("95 % interval", x, Shown((answer, _) => answer.Low), Shown((answer, _) => answer.High));
        yield return Series.Line(name, x, Shown((answer, i) => Outside(i) ? null : answer.Value));
        if (curve.Any(answer => answer.Status == AnswerStatus.Extrapolated))
        {
            yield return Series.Line("extrapolated", x, Shown((answer, i) => Outside(i - 1) || Outside(i) || Outside(i + 1) ? answer.Value : null)) with { Muted = true };
        }
    }

    /// <summary>Pressures, in Pa, that are round in a unit.</summary>
    private static IEnumerable<double> Pressures(double[] multiples, double leastPascals, double mostPascals, Unit unit) =>
        from power in Enumerable.Range(-20, 35)
        from multiple in multiples
        let pascals = unit.ToSi(multiple * Math.Pow(10, power))
        where pascals >= leastPascals * (1 - 1e-9) && pascals <= mostPascals * (1 + 1e-9)
        select pascals;
}
