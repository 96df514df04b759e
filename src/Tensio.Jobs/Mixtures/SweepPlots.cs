using Tensio.Documents.Plots;
using Tensio.Mixtures;

namespace Tensio.Jobs.Mixtures;

/// <summary>The diagrams of a sweep: each line with its 95 % band, the azeotropes, and the miscibility gap.</summary>
internal sealed class SweepPlots
{
    private const int Steps = 40, GapSteps = 40, BubbleColor = 0, DewColor = 1, GapColor = 2;

    // A dilute component can move the boiling point by tens of kelvin.
    private static readonly double[] Traces = [1e-6, 1e-5, 1e-4, 3e-4, 1e-3, 2e-3, 4e-3, 7e-3, 0.011, 0.017, 0.035, 0.06];

    private readonly MixtureSweep sweep;
    private readonly Column[] columns;
    private readonly SweepRow[] rows;
    private readonly (AzeotropeKind Kind, double Kelvin, double Pascals, double Fraction)[] azeotropes;
    private readonly (double Lean, double Rich)? gap;
    private readonly PlotAxis x;

    public SweepPlots(MixtureSweep sweep, Column[] columns)
    {
        (this.sweep, this.columns, azeotropes) = (sweep, columns, [.. sweep.Findings?.Search?.Plain ?? []]);
        x = new($"{(sweep.ByMass ? 'w' : 'x')}₁ in {sweep.Pair}") { Min = 0, Max = 1 };
        rows = [.. Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps).Concat(Traces).Concat(Traces.Select(trace => 1 - trace)).Select(sweep.RowAt)];
        double? kelvin = !sweep.Question.IsPressure ? sweep.Question.Value
            : rows.FirstOrDefault(row => row.Value(Column("liquid-phases")) == 2)?.Value(Column("bubble-temperature"));
        gap = kelvin is null ? null : GapAt(kelvin.Value);
        double[] corners = [.. azeotropes.Select(one => Shown(one.Fraction)), .. gap is { } ends ? [ends.Lean, ends.Rich] : (double[])[]];
        rows = [.. rows.Concat(corners.Select(sweep.RowAt)).OrderBy(row => row.Fraction)];
    }

    private ShadedRange? Shade => gap is { } ends ? new(ends.Lean, ends.Rich, "two liquids") : null;

    private string Ideal => sweep.System.Model == MixingModel.Ideal ? ", if ideal" : "";

    /// <summary>The T-x-y or P-x-y diagram, and the x-y diagram.</summary>
    public IEnumerable<Plot> Diagrams() => Boiling() is var boiling && HasLine(boiling) ? [boiling, Vapor()] : [];

    /// <summary>Each property of the liquid that is known between the ends, those that most people want first.</summary>
    public IEnumerable<Plot> Properties() => columns.Where(column => column.Key.Split('-')[0] is not ("bubble" or "dew" or "vapor" or "activity" or "liquid"))
        .OrderBy(column => column.Key is "internal-pressure" or "heat-capacity" or "thermal-conductivity").Select(Property).Where(HasLine);

    private static bool HasLine(Plot plot) => plot.Series.Any(series => series.Y.Count(double.IsFinite) > 2);

    private Column Column(string key) => Array.Find(columns, column => column.Key == key) ?? new(key, "", "", "", 1, 0);

    // A mole fraction on the sweep's own scale.
    private double Shown(double? moleFraction) => moleFraction is not double given ? double.NaN
        : sweep.ByMass ? PhaseText.MassFraction(given, sweep.System.Components[0], sweep.System.Components[1]) ?? double.NaN : given;

    private Series[] Curve(string? label, Column column, int color, Func<double?, double> shown) =>
    [
        Series.Band(null, rows.Select(row => row.Fraction), rows.Select(row => shown(row.Answer(column)?.Low)), rows.Select(row => shown(row.Answer(column)?.High)), color),
        Series.Line(label, rows.Select(row => row.Fraction), rows.Select(row => shown(row.Value(column))), color),
    ];

    private Series[] Marks(Func<(AzeotropeKind Kind, double Kelvin, double Pascals, double Fraction), double> y) =>
        azeotropes.Length == 0 ? [] : [Series.Points("azeotrope", azeotropes.Select(one => Shown(one.Fraction)), azeotropes.Select(y), Series.Ink)];

    private Plot Boiling()
    {
        string state = sweep.Question.IsPressure ? "temperature" : "pressure";
        (Column bubble, Column dew) = (Column("bubble-" + state), Column("dew-" + state));
        Series[] series =
        [
            .. Curve("bubble point", bubble, BubbleColor, bubble.Shown),
            .. Curve("dew point", dew, DewColor, bubble.Shown),
            .. sweep.Question.IsPressure ? Binodal(bubble) : [],
            .. Marks(one => bubble.Shown(sweep.Question.IsPressure ? one.Kelvin : one.Pascals)),
        ];
        return new($"Boiling at {sweep.Question}{Ideal}", x, new($"{bubble.Symbol[0]} / {bubble.Unit}"), series) { Shade = sweep.Question.IsPressure ? null : Shade };
    }

    private Plot Vapor() => new(
        $"Vapor composition at {sweep.Question}{Ideal}",
        x,
        new($"{(sweep.ByMass ? "w₁" : "y₁")} ({sweep.System.Components[0].Name} in the vapor)") { Min = 0, Max = 1 },
        [Series.Line(null, [0, 1], [0, 1], Series.Ink) with { Muted = true }, .. Curve(null, Column("vapor-fraction"), BubbleColor, Shown), .. Marks(one => Shown(one.Fraction))])
    { Shade = Shade };

    private Plot Property(Column column) => new(
        $"{PlotText.Capitalized(column.Key.Replace('-', ' '))}: {rows[rows.Length / 2].Answer(column)?.Method}", x, new(column.Label), Curve(null, column, BubbleColor, column.Shown))
    { Shade = Shade };

    private (double Lean, double Rich)? GapAt(double kelvin)
    {
        try
        {
            return sweep.Findings is not null && sweep.System.MiscibilityGap(kelvin).Phases is [var rich, .., var lean] ? (Shown(lean.MoleFractions[0]), Shown(rich.MoleFractions[0])) : null;
        }
        catch (TensioException)
        {
            // The sweep's own answers give the reason.
            return null;
        }
    }

    // The two saturated liquids from 0 °C, or from where one freezes, up to where they boil. A closed top is joined.
    private Series[] Binodal(Column temperature)
    {
        if (rows.Min(row => row.Value(temperature)) is not double boils)
        {
            return [];
        }

        double top = rows.FirstOrDefault(row => row.Value(Column("liquid-phases")) == 2)?.Value(temperature) ?? boils;
        double bottom = Math.Min(top - 10, sweep.System.Components.Select(one => one.Data[Constant.MeltingPoint]?.Value ?? 0).Append(Math.Max(Physics.ZeroCelsius, top - 100)).Max());
        var points = Enumerable.Range(0, GapSteps + 1).Select(step => top - ((top - bottom) * step / GapSteps)).Select(kelvin => (Kelvin: kelvin, Gap: GapAt(kelvin)))
            .SkipWhile(point => point.Gap is null).TakeWhile(point => point.Gap is not null).ToArray();
        (double X, double Kelvin)[] line = [.. points.Reverse().Select(point => (point.Gap!.Value.Lean, point.Kelvin)), .. points.Select(point => (point.Gap!.Value.Rich, point.Kelvin))];
        return line.Length == 0 ? [] : [Series.Line("miscibility gap", line.Select(point => point.X), line.Select(point => temperature.Shown(point.Kelvin)), GapColor) with { Muted = true }];
    }
}
