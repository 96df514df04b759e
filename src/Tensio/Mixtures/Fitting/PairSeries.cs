using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures.Fitting;

/// <summary>Points of one kind from one source: an isotherm, an isobar, or neither.</summary>
internal sealed record PairSeries(string Name, PairPointKind Kind, PairPoint[] Points)
{
    private const double SameKelvin = 0.15, SameLogPressure = 0.012;

    /// <summary>The temperature of an isotherm; else null.</summary>
    public double? Kelvin { get; init; }

    /// <summary>The pressure of an isobar; else null.</summary>
    public double? Pascals { get; init; }

    /// <summary>The vapor of bubble points, shifted to meet their pure ends.</summary>
    public Vapor? Vapor { get; init; }

    /// <summary>For each pure liquid, ln of its measured pressure over the databank's; null if it was not measured.</summary>
    public double?[] Ends { get; init; } = [null, null];

    /// <summary>For solubilities of one branch alone, the middle of the gap; else null.</summary>
    public double? Between { get; init; }

    public string Property => Kind switch
    {
        PairPointKind.Boiling => Pascals is null ? "bubble-pressure" : "bubble-temperature",
        PairPointKind.InfiniteDilution => "activity-coefficient",
        PairPointKind.ExcessEnthalpy => "excess-enthalpy",
        _ => "solubility",
    };

    public string Unit => Kind switch { PairPointKind.Boiling => Pascals is null ? "Pa" : "K", PairPointKind.ExcessEnthalpy => "J/mol", _ => "1" };

    /// <summary>The points that say something of the mixture.</summary>
    public IEnumerable<PairPoint> Mixed => Points.Where(point => !point.IsExcluded && (!point.IsPure || Kind == PairPointKind.InfiniteDilution));

    public static List<PairSeries> Split(PairDataSet set)
    {
        List<PairSeries> all = [];
        foreach (IGrouping<PairPointKind, PairPoint> kind in set.Points.GroupBy(point => point.Kind))
        {
            PairPoint[] points = [.. kind];
            List<PairPoint[]>? isotherms = kind.Key is PairPointKind.Boiling or PairPointKind.ExcessEnthalpy ? Runs(points, point => point.Kelvin, SameKelvin) : null;
            List<PairPoint[]>? isobars = kind.Key == PairPointKind.Boiling && isotherms?.Count != 1 ? Runs(points, point => Math.Log(point.Value), SameLogPressure) : null;
            all.AddRange(
                isobars is not null && !(isotherms?.Count <= isobars.Count) ? isobars.Select(run => new PairSeries(set.Name, kind.Key, run) { Pascals = Middle(run, point => point.Value) })
                : isotherms?.Select(run => new PairSeries(set.Name, kind.Key, run) { Kelvin = Middle(run, point => point.Kelvin) }) ?? [new(set.Name, kind.Key, points)]);
        }

        return all.Count == 1 ? all : all.ConvertAll(series => series with { Name = $"{set.Name}, {series.Describe()}" });
    }

    /// <summary>"bubble points at 101.33 kPa".</summary>
    public string Describe() =>
        Kind switch { PairPointKind.Boiling => "bubble points", PairPointKind.InfiniteDilution => "infinite dilution", PairPointKind.ExcessEnthalpy => "heats of mixing", _ => "solubilities" }
        + (Pascals is double pascals ? " at " + Text.Pressure(pascals) : Kelvin is double kelvin ? $" at {Text.Number(kelvin)} K" : "");

    public double Measured(PairPoint point) => Pascals is null ? point.Value : point.Kelvin;

    /// <summary>A model's value for a point, and the composition of the other phase; NaN where it has none.</summary>
    public (double Value, double OtherX1) Predict(ActivityModel model, PairPoint point)
    {
        ReadOnlySpan<double> x = [point.X1, 1 - point.X1];
        Span<double> y = stackalloc double[2];
        switch (Kind)
        {
            case PairPointKind.Boiling:
                var boundary = new PhaseBoundary(model, Vapor!);
                double value = Pascals is null ? boundary.OneLiquidPressure(point.Kelvin, x, y) : boundary.OneLiquidTemperature(point.Value, x, y);
                return (value, double.IsNaN(value) ? value : y[0]);
            case PairPointKind.InfiniteDilution:
                model.LogCoefficients(point.Kelvin, x, y);
                return (Math.Exp(y[(int)point.X1]), double.NaN);
            case PairPointKind.ExcessEnthalpy:
                return (model.ExcessEnthalpy(point.Kelvin, x), double.NaN);
            default:
                return LiquidSplit.Gap(model, point.Kelvin) is not var (lean, rich) ? (double.NaN, double.NaN)
                    : point.X1 < (point.OtherX1 ?? Divide()) ? (lean, rich) : (rich, lean);
        }
    }

    /// <summary>The x1 that parts the two branches of solubilities.</summary>
    public double Divide() => Between ?? Halfway() ?? 0.5;

    /// <summary>Between the two branches of solubilities; null if the points show only one.</summary>
    public double? Halfway()
    {
        (double lean, double rich) = (Points.Min(point => point.X1), Points.Max(point => point.X1));
        (double least, double most) = (LiquidSplit.Logit(lean), LiquidSplit.Logit(rich));
        return most - least > 1.5 && least < 1.5 && most > -1.5 ? LiquidSplit.Middle(lean, rich) : null;
    }

    private static double Middle(PairPoint[] run, Func<PairPoint, double> value) => run.Select(value).Order().ElementAt(run.Length / 2);

    // Null unless the values fall into narrow groups, each of several compositions.
    private static List<PairPoint[]>? Runs(PairPoint[] points, Func<PairPoint, double> value, double same)
    {
        double[] sorted = [.. points.Select(value).Order()];
        double[] starts = [.. sorted.Where((one, i) => i == 0 || one - sorted[i - 1] > same)];
        List<PairPoint[]> runs = [.. points.GroupBy(point => Array.BinarySearch(starts, value(point)) is var found && found < 0 ? ~found - 1 : found).Select(run => run.ToArray())];
        return runs.TrueForAll(run => run.Max(value) - run.Min(value) <= 2 * same) && (runs.Count == 1 || points.Length >= 4 * runs.Count) ? runs : null;
    }
}
