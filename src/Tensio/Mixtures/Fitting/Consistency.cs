using Tensio.Mixtures.Equilibrium;
using Tensio.Numerics;

namespace Tensio.Mixtures.Fitting;

/// <summary>The tests that journals ask of bubble points, with the limits of Kang et al., J. Chem. Eng. Data 55 (2010) 3631.</summary>
internal static class Consistency
{
    private const int LeastPoints = 5, AreaSteps = 400;
    private const double EndLimit = 0.01, PointLimit = 0.01;

    // Kojima's limit of the net area. D alone would fail any nearly ideal mixture, whose whole area is small.
    private const double NetAreaLimit = 0.03;

    public static IEnumerable<ConsistencyTest> Of(PairStudy study) => study.Series.Where(series => series.Kind == PairPointKind.Boiling && series.Mixed.Any())
        .SelectMany(series => (ConsistencyTest[])[Area(series), Point(series, study), Ends(series, study)]);

    public static bool EndAgrees(Component component, double kelvin, double shift) => Math.Abs(Math.Exp(shift) - 1) < EndLimitOf(component, kelvin);

    /// <summary>ln γ of both components from a point alone; NaN without a vapor that holds both.</summary>
    public static (double First, double Second) MeasuredLogs(PairSeries series, PairPoint point)
    {
        if (point.IsPure || point.OtherX1 is not (> 0 and < 1 and double y1))
        {
            return (double.NaN, double.NaN);
        }

        Span<double> logs = stackalloc double[2];
        series.Vapor!.At(point.Kelvin, stackalloc double[series.Vapor.StateSize]).LogCoefficients(point.Value, [y1, 1 - y1], logs);
        return (logs[0] + Math.Log(y1 / point.X1), logs[1] + Math.Log((1 - y1) / (1 - point.X1)));
    }

    private static double EndLimitOf(Component component, double kelvin) => component.LogHalfWidth(kelvin) is > EndLimit and double width ? width : EndLimit;

    private static PairPoint[] WithVapor(PairSeries series) => [.. series.Mixed.Where(point => point.OtherX1 is > 0 and < 1)];

    // Redlich and Kister's test on a polynomial through ln(γ1/γ2); for an isobar, with Herington's allowance for the heat of mixing.
    private static ConsistencyTest Area(PairSeries series)
    {
        PairPoint[] points = WithVapor(series);
        double limit = series.Pascals is null ? 5 : 10;
        int terms = points.Length >= 12 ? 6 : 4;
        var linear = new LeastSquares(points.Length, terms);
        double[] coefficients = new double[terms];
        double[] Powers(double x1) => [.. Enumerable.Range(0, terms).Select(power => Math.Pow((2 * x1) - 1, power))];
        foreach ((int row, PairPoint point) in points.Index())
        {
            (double first, double second) = MeasuredLogs(series, point);
            linear.SetRow(row, Powers(point.X1), first - second);
        }

        string? lack = points.Length < LeastPoints ? "it needs five points with the vapor's composition"
            : (series.Kelvin ?? series.Pascals) is null ? "the set is neither an isotherm nor an isobar"
            : points.Min(point => point.X1) > 0.2 || points.Max(point => point.X1) < 0.8 || !linear.Solve(coefficients) ? "the points do not span x1 = 0.2 to 0.8"
            : null;
        if (lack is not null)
        {
            return new(series.Name, "area", null, limit, null, lack);
        }

        double[] curve = [.. Enumerable.Range(0, AreaSteps).Select(step => LeastSquares.Dot(coefficients, Powers((step + 0.5) / AreaSteps)))];
        (double net, double whole) = (curve.Average(), curve.Average(Math.Abs));
        double d = 100 * Math.Abs(net) / whole, j = series.Pascals is double pascals ? Herington(series, pascals) : 0;
        string text = series.Pascals is null ? Text.Of($"D = {d:F1}, limit 5") : Text.Of($"D = {d:F1}, J = {j:F1}; limit of D - J is 10");
        return d - j >= limit && Math.Abs(net) < NetAreaLimit
            ? new(series.Name, "area", Math.Abs(net), NetAreaLimit, true, Text.Of($"net area {Math.Abs(net):F3}, limit 0.03, which suffices although {text}"))
            : new(series.Name, "area", d - j, limit, d - j < limit, text);
    }

    // 150 ΔT / Tmin over the whole boiling range, with the pure liquids and any azeotrope.
    private static double Herington(PairSeries series, double pascals)
    {
        var ideal = new Activity.Nrtl(default);
        double[] all = [.. series.Mixed.Concat([PairPoint.Boiling(1, pascals, 0), PairPoint.Boiling(1, pascals, 1)])
            .Select(point => point.IsPure ? series.Predict(ideal, point).Value : point.Kelvin).Where(double.IsFinite)];
        return 150 * (all.Max() - all.Min()) / all.Min();
    }

    // Van Ness, Byer and Gibbs: fit the pressures alone with a supple model, and see how well that foretells the vapor.
    private static ConsistencyTest Point(PairSeries series, PairStudy study)
    {
        if (WithVapor(series) is not { Length: >= LeastPoints } points)
        {
            return new(series.Name, "point", null, PointLimit, null, "it needs five points with the vapor's composition");
        }

        series = series with { Points = points };
        var pressures = new PairProblem([series], study.Options.Cancellation, withVapor: false);
        (PairForm form, PairMinimum best) = ((PairForm[])[PairForm.Nrtl, PairForm.Margules])
            .Select(form => new PairSearch(pressures, form) is var search ? (Form: form, Best: search.WithThird(search.Plain())[0]) : default).MinBy(found => found.Best.Cost);
        double[] residuals = new double[2 * points.Length];
        new PairProblem([series], study.Options.Cancellation).Residuals(form, best.Parameters, residuals);
        double Mean(int offset) => residuals.Where((_, i) => i % 2 == offset).Average(Math.Abs);
        (double pressure, double vapor) = (Mean(0) * PairProblem.PressureError, Mean(1) * PairProblem.VaporError);
        return new(series.Name, "point", vapor, PointLimit, vapor < PointLimit && pressure < PointLimit, Text.Of($"mean |dy| = {vapor:F4}, limit 0.01; mean |dP| = {100 * pressure:F2} %, limit 1 %"));
    }

    private static ConsistencyTest Ends(PairSeries series, PairStudy study)
    {
        (string Name, double Deviation, double Limit)[] ends =
        [
            .. from i in (int[])[0, 1]
               where series.Ends[i] is not null
               let component = study.Vapor.Components[i]
               select (component.Substance.Name, Math.Exp(series.Ends[i]!.Value) - 1, EndLimitOf(component, series.Points.First(point => point.X1 == 1 - i && !point.IsExcluded).Kelvin)),
        ];
        if (ends.Length == 0)
        {
            return new(series.Name, "end-points", null, EndLimit, null, "the set has no pure liquid");
        }

        var worst = ends.MaxBy(end => Math.Abs(end.Deviation) / end.Limit);
        return new(series.Name, "end-points", Math.Abs(worst.Deviation), worst.Limit, Math.Abs(worst.Deviation) < worst.Limit,
            string.Join("; ", ends.Select(end => Text.Of($"{end.Name} {100 * end.Deviation:+0.00;-0.00} % in P, limit {Text.Number(100 * end.Limit, 2)} %"))));
    }
}
