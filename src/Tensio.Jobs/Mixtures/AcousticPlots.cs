using Tensio.Documents.Plots;
using Tensio.Mixtures.Acoustic;

namespace Tensio.Jobs.Mixtures;

/// <summary>The figures of a workup: measured points, with the Redlich-Kister curves through the excess functions.</summary>
internal sealed class AcousticPlots(AcousticWorkup workup)
{
    // More cannot be told apart; the first and the last are always among them.
    public const int MostIsotherms = 7;

    private static readonly double[] Grid = [.. Enumerable.Range(0, 101).Select(step => step / 100.0)];

    private readonly Isotherm[] isotherms = Spread([.. workup.Isotherms.Where(isotherm => isotherm.Rows.Any(row => !row.Point.IsPure))]);
    private readonly PlotAxis fraction = new($"x₁ in {workup.Study.Name}") { Min = 0, Max = 1 };

    public IReadOnlyList<Plot> All()
    {
        AcousticQuantity[] plain = [AcousticQuantity.Density, AcousticQuantity.Speed, AcousticQuantity.Compressibility, AcousticQuantity.Viscosity];
        Plot[] plots = workup.Rows.DistinctBy(row => row.X1).Count() == 1
            ? [.. plain.Select(quantity => AgainstTemperature(PlotText.Capitalized(quantity.Words), quantity)), AgainstTemperature("Internal pressure", AcousticQuantity.InternalPressures)]
            : [.. AcousticQuantity.Excesses.Concat(plain).Select(AgainstComposition), .. isotherms.OrderBy(Rank).Take(1).SelectMany(Comparisons)];
        return [.. plots.Select(plot => plot with { Series = [.. plot.Series.Where(series => series.Y.Count(double.IsFinite) > 1)] })
            .Where(plot => plot.Series.Count > 0)];
    }

    private static Isotherm[] Spread(Isotherm[] all) =>
        all.Length <= MostIsotherms ? all : [.. Enumerable.Range(0, MostIsotherms).Select(i => all[i * (all.Length - 1) / (MostIsotherms - 1)])];

    // The isotherm with the most speeds of sound; of several, the one nearest 25 °C.
    private static (int, double) Rank(Isotherm isotherm) => (-isotherm.Rows.Count(row => row.Speed > 0), Math.Abs(isotherm.Kelvin - 298.15));

    private static string Name(Isotherm isotherm) => Text.Of($"{isotherm.Kelvin:F2} K");

    private static string Route(AcousticQuantity pressure) => pressure.Column.Symbol[2..].Replace("S-B", "Srivastava-Berkowitz", StringComparison.Ordinal);

    private static IEnumerable<double> Values(AcousticQuantity quantity, IEnumerable<AcousticRow> rows) => rows.Select(row => quantity.Column.Shown(quantity.Of(row)));

    private static Series Points(string? label, AcousticQuantity quantity, IEnumerable<AcousticRow> rows, int color) =>
        Series.Points(label, rows.Select(row => row.X1), Values(quantity, rows), color);

    private static Series Line(string? label, AcousticQuantity quantity, IEnumerable<AcousticRow> rows, int color)
    {
        AcousticRow[] known = [.. rows.Where(row => quantity.Of(row) is not null)];
        return Series.Line(label, known.Select(row => row.X1), Values(quantity, known), color);
    }

    private Plot AgainstComposition(AcousticQuantity quantity)
    {
        List<Series> series = [];
        foreach ((int color, Isotherm isotherm) in isotherms.Index())
        {
            bool fromFit = quantity == AcousticQuantity.Density || quantity == AcousticQuantity.ExcessVolume;
            AcousticRow[] rows = [.. isotherm.Rows.Where(row => !(fromFit && row.IsDensityInterpolated))];
            if (rows.Any(row => !row.Point.IsPure && quantity.Of(row) is not null))
            {
                series.Add(Points(Name(isotherm), quantity, rows, color));
                series.AddRange(isotherm.FitOf(quantity) is { } fit ? [Series.Line(null, Grid, Grid.Select(x1 => quantity.Column.Shown(fit.At(x1))), color)] : []);
            }
        }

        series.AddRange(isotherms.OrderBy(Rank).Take(1).SelectMany(isotherm => DatabankLine(quantity, isotherm)));
        return new(PlotText.Capitalized(quantity.Words), fraction, new(quantity.Column.Label), series) { ZeroLine = AcousticQuantity.Excesses.Contains(quantity) };
    }

    // Of one isotherm only, and through the measured compositions.
    private Series[] DatabankLine(AcousticQuantity quantity, Isotherm isotherm)
    {
        HashSet<AcousticRow> rows = new(isotherm.Rows, ReferenceEqualityComparer.Instance);
        ExcessCheck[] checks = [.. workup.ExcessChecks.Where(check => check.Quantity == quantity && rows.Contains(check.Row))];
        return checks.Length < 3 ? [] :
        [
            Series.Line($"databank, {Name(isotherm)}", [0, .. checks.Select(check => check.Row.X1), 1], [0, .. checks.Select(check => quantity.Column.Shown(check.Databank.Value)), 0], Series.Ink) with { Muted = true },
        ];
    }

    // These compare methods rather than temperatures, so they show one isotherm.
    private IEnumerable<Plot> Comparisons(Isotherm isotherm)
    {
        AcousticRow[] smooth = [.. Grid.Select(x1 => isotherm.Rows[0] with { Point = new(x1, isotherm.Kelvin) })
            .Select(row => row.WithExcessVolume(row.VolumeFit?.At(row.X1) ?? double.NaN))];
        yield return new($"Partial molar excess volumes at {Name(isotherm)}", fraction, new(AcousticQuantity.ExcessVolume.Column.Label),
        [
            .. new[] { isotherm.First, isotherm.Second }.Select((pure, i) =>
                Series.Line(pure.Name, Grid, Values(AcousticQuantity.PartialVolumes[i], smooth).Select(volume => volume - (1e6 * pure.Volume)), i)),
        ])
        { ZeroLine = true };
        yield return new($"Predicted speed of sound at {Name(isotherm)}", fraction, new(AcousticQuantity.Speed.Column.Label),
        [
            Points("measured", AcousticQuantity.Speed, isotherm.Rows, Series.Ink),
            .. AcousticQuantity.SoundRules.Select((rule, i) => Line(rule.Column.Symbol, rule, smooth, i) with { Muted = i % 2 == 1 }),
        ]);
        yield return new($"Internal pressure at {Name(isotherm)}", fraction, new("π / MPa"),
            [.. AcousticQuantity.InternalPressures.Select((pressure, i) => Points(Route(pressure), pressure, isotherm.Rows, i))]);
    }

    // A study of one composition.
    private Plot AgainstTemperature(string title, params AcousticQuantity[] quantities) => new(
        $"{title} at x₁ = {Text.Number(workup.Rows.First().X1, 4)}",
        new("T / K"),
        new(quantities is [AcousticQuantity only] ? only.Column.Label : "π / MPa"),
        [.. quantities.Select((quantity, i) =>
            Series.Points(quantities.Length > 1 ? Route(quantity) : null, workup.Rows.Select(row => row.Kelvin), Values(quantity, workup.Rows), i))]);
}
