using Tensio.Correlations;
using Tensio.Numerics;

namespace Tensio.Fitting;

/// <summary>The warnings of a fit, the gravest first.</summary>
internal static class Diagnostics
{
    private const int MostOutliersNamed = 5;
    private const double TrendFalseAlarm = 0.005;

    // But for the metals, critical pressures run from helium's to a little above water's.
    private const double LeastCriticalPascals = 1e5, MostCriticalPascals = 3e7, MetalKelvin = 1400;

    public static IEnumerable<Notice> Notices(Fit fit)
    {
        Notice? phases = Of(NoticeKind.Phase, Phases(fit.Problem.Data));

        // A change of phase explains the outliers and the trend, but a point that was left out is always named.
        IEnumerable<Notice> outliers = phases is null || fit.Options.Robust ? OutlierNotices(fit.Problem.Data, fit.DistinctRows, point => fit.Clean.Weights[fit.Problem.Exact + point] == 0) : [];
        Notice?[] notices =
        [
            Of(NoticeKind.PoorFit, Turn(fit)), Of(NoticeKind.Implausible, Entropy(fit)), .. Lasting(fit), phases, .. outliers,
            phases is null ? Of(NoticeKind.PoorFit, Trend(fit)) : null, Of(NoticeKind.Implausible, CriticalPressure(fit)), Of(NoticeKind.Undecided, Undecided(fit)),
            Uncertainties(fit), Of(NoticeKind.PoorFit, LowEnd(fit)), fit.Data.Repeats.Notice,
        ];
        return notices.OfType<Notice>();
    }

    /// <summary>The warnings that stay with the curve when a substance takes it.</summary>
    public static IEnumerable<Notice> Lasting(Fit fit) => Lasting(fit.Problem.Data, LowEnd(fit) is null ? fit.MeanRelativeError : 0);

    public static IEnumerable<Notice> Lasting(DataSet data, double meanRelativeError) => ((Notice?[])
    [
        Of(NoticeKind.Implausible, Magnitudes.Doubt(data.Property, data.Points.Select(point => (point.Kelvin, point.Value)))),
        meanRelativeError <= Magnitudes.WorstScatter(data.Property) ? null : new(
            NoticeKind.PoorFit,
            $"The fit is poor: the points lie {Text.Number(100 * meanRelativeError, 2)} % from it on average. "
                + $"Are they of several samples, compositions or pressures, or is one of them mistyped?"),
    ]).OfType<Notice>();

    public static IEnumerable<Notice> OutlierNotices(DataSet data, IReadOnlyList<FitRow> rows, Func<int, bool> isOutlier)
    {
        int[] outliers = [.. Enumerable.Range(0, rows.Count).Where(isOutlier)];
        (double coldest, double hottest) = (rows.Min(row => row.Kelvin), rows.Max(row => row.Kelvin));
        foreach (int point in outliers.Take(MostOutliersNamed))
        {
            FitRow row = rows[point];
            string doubt = data.Property != Property.CompressedDensity && (row.Kelvin == coldest || row.Kelvin == hottest)
                ? " At an end of the range the curve bends toward it, so that understates it; the fault may also be the equation's."
                : "";
            Phrase fate = row.Used ? (Phrase)$"It was kept: check it, or fit with {FitNeeds.Robust}." : "The robust fit left it out.";
            yield return new(
                NoticeKind.Outlier,
                $"An outlier at {data.Place(point)}: {Text.Number(row.Measured)}{data.Property.UnitSuffix()} at {Text.Temperature(row.Kelvin)} "
                    + $"does not agree with the other points, and has a residual of {FitRow.Percent(row.RelativeResidual)}.{doubt} {fate}");
        }

        if (outliers.Length > MostOutliersNamed)
        {
            yield return new(
                NoticeKind.Outlier, $"There are {outliers.Length - MostOutliersNamed} more outliers, {(rows[outliers[^1]].Used ? "all kept" : "all left out")}. The table of residuals marks them.");
        }
    }

    /// <summary>A ratio in words that go before what it is a ratio to: "12 % above".</summary>
    public static string Comparison(double ratio) =>
        ratio > 2 ? $"{Text.Number(ratio, 3)} times as high as"
        : ratio < 0.5 ? $"{Text.Number(1 / ratio, 3)} times lower than"
        : $"{Text.Number(100 * Math.Abs(ratio - 1), 2)} % {(ratio > 1 ? "above" : "below")}";

    /// <summary>Whether a parameter ran to the limit of its search, or has a 95 % interval wider than itself. A pole's shift and an exponent may well be zero.</summary>
    public static bool IsUndecided(Fit fit)
    {
        bool IsVague(int index) => !(fit.Bands.StudentT * fit.StandardErrors[index] <= Math.Abs(fit.Parameters[index]));
        IEnumerable<int> sized = fit.Problem.Linear.Concat(fit.Problem.Searched.Where(index => fit.Correlation.Parameters[index].IsConstant));
        return (IsAtLimit(fit) || sized.Any(IsVague)) && !Outliers.IsExact(fit.Problem, fit.Solution);
    }

    private static bool IsAtLimit(Fit fit) => Enumerable.Range(0, fit.Problem.Searched.Length).Any(level => fit.Solution.IsAtLimit(level) && !fit.Problem.IsExponent(level));

    private static string? Turn(Fit fit) => fit.TurningPoint is double kelvin
        ? $"The curve is not monotonic as it should be: its {fit.Data.Property.Words()} {(fit.Data.IsPressure() ? "falls" : "rises")} with temperature at {Text.Temperature(kelvin)}. "
            + "Check the data, or choose an equation with fewer parameters."
        : null;

    private static string? Entropy(Fit fit)
    {
        if (fit.Curve is not VaporPressureCurve curve || !fit.IsMonotonic)
        {
            return null;
        }

        double kelvin = curve.TryTemperatureAt(Physics.Atmosphere, out double boiling) ? boiling : curve.MaxPascals < Physics.Atmosphere ? curve.MaxKelvin : curve.MinKelvin;
        var trouton = new Trouton(kelvin, curve.LogPressure(kelvin).Value - Math.Log(Physics.Atmosphere), curve.LogPressure(kelvin).Slope);
        return trouton.IsPlausible(fit.Data.Property) ? null
            : $"The entropy of vaporization at 1 atm comes out as {Text.Number(trouton.Entropy, 3)} J/(mol K), which is implausible: {Trouton.Usual}. "
                + "Is a unit wrong, or is this a gauge pressure?";
    }

    private static Phrase? Phases(DataSet data)
    {
        if (PhaseChange.IsStated(data))
        {
            return (Phrase)$"The data hold points on both the crystal and the liquid, which no single curve describes. Fit the two phases separately ({FitNeeds.SplitPhases}).";
        }

        return PhaseChange.Find(data) is PhaseChange change
            ? (Phrase)($"There is a change of phase near {Text.Temperature(Math.Round(change.Kelvin))}: the slope of ln P drops there as at a melting point, "
                + $"with a heat of fusion of about {Text.Number(change.FusionEnthalpy / 1000, 2)} kJ/mol. Fit the crystal and the liquid separately ({FitNeeds.SplitPhases}).")
            : default(Phrase?);
    }

    private static Phrase? CriticalPressure(Fit fit) =>
        fit.Correlation.PlaceOf(Constant.CriticalPressure) is >= 0 and int place && !fit.IsFixed(place)
            && fit.Parameters[place] is < LeastCriticalPascals or > MostCriticalPascals && fit.Correlation.TopKelvin(fit.Solution.Parameters) < MetalKelvin
            ? (Phrase)$"The fitted critical pressure, {Text.Pressure(fit.Parameters[place])}, is no liquid's: the data end too far below it. Give {FitNeeds.CriticalPascals}, or do not extrapolate."
            : default(Phrase?);

    // A test of lack of fit: would one or two more smooth terms explain the residuals?
    private static string? Trend(Fit fit)
    {
        (FitProblem problem, Solution clean) = (fit.Problem, fit.Clean);
        int freedom = Weighting.Freedom(problem, clean);
        int extra = Math.Min(freedom / 3, 3);
        if (extra == 0 || Outliers.IsExact(problem, clean) || Tangent.Of(problem, clean) is not Tangent tangent)
        {
            return null;
        }

        double[] residuals = Weighting.Standardized(problem, clean.Parameters, clean.Weights);
        int own = tangent.Parameters.Length;
        double Unexplained(int added)
        {
            var system = new LeastSquares(problem.Rows, own + added, problem.Exact);
            for (int row = 0; row < problem.Rows; row++)
            {
                double angle = Math.Acos(Math.Clamp((2 * (problem.Kelvin[row] - problem.MinKelvin) / (problem.MaxKelvin - problem.MinKelvin)) - 1, -1, 1));
                double root = Math.Sqrt(clean.Weights[row]) * problem.Lever(clean.Parameters, problem.Kelvin[row]);
                system.SetRow(row, [.. tangent.Row(row), .. Enumerable.Range(own, added).Select(degree => root * Math.Cos(degree * angle))], residuals[row]);
            }

            return system.Solve(new double[own + added]) ? system.SumOfSquares : double.NaN;
        }

        double left = Unexplained(extra);
        double f = (Unexplained(0) - left) / extra / (left / (freedom - extra));
        return Distributions.FisherTail(f, extra, freedom - extra) < TrendFalseAlarm
            ? "The residuals show a trend with temperature: the equation is too stiff for these data, or they have a systematic error. "
                + "The intervals then understate the error. Try an equation with more parameters, or a narrower range."
            : null;
    }

    private static Phrase? Undecided(Fit fit)
    {
        FitProblem problem = fit.Problem;
        if (fit.DegreesOfFreedom == 0)
        {
            return (Phrase)"The curve has as many parameters as points, so it passes through them all, and its errors are unknown. Add points.";
        }

        if (problem.Data.Temperatures(problem.Unknowns + 1) <= problem.Unknowns)
        {
            return (Phrase)"The curve has as many parameters as there are temperatures, so nothing tests its shape: the intervals show only how well the replicates agree. Add temperatures.";
        }

        return fit.IsUndecided
            ? (Phrase)($"The range of the data, {Text.Number(problem.MinKelvin)} K to {Text.Number(problem.MaxKelvin)} K, is too narrow for {problem.Unknowns} parameters at this scatter: "
                + $"{(IsAtLimit(fit) ? "one ran to the limit of what is allowed" : "some are smaller than their own uncertainty")}. "
                + $"The curve holds inside that range, but do not extrapolate it. Fix a parameter ({FitNeeds.Fixed}), or choose an equation with fewer.")
            : default(Phrase?);
    }

    private static Notice? Uncertainties(Fit fit)
    {
        IReadOnlyList<Measurement> points = fit.Problem.Data.Points;
        int unstated = fit.IsWeighted ? points.Count(point => !Weighting.IsStated(point)) : 0;
        double chiSquare = fit.ReducedChiSquare;
        return unstated > 0 ? new(NoticeKind.Assumption, $"Of the {points.Count} points, {unstated} state no uncertainty. They were weighed like the least certain of the others.")
            : chiSquare > 4 && Distributions.FisherTail(chiSquare, fit.DegreesOfFreedom, 1e4) < TrendFalseAlarm
                ? new(NoticeKind.PoorFit, $"The points scatter {Text.Number(Math.Sqrt(chiSquare), 2)} times as much as their stated uncertainties allow. The errors and intervals follow the scatter.")
            : null;
    }

    private static Notice? Of(NoticeKind kind, string? text) => text is null ? null : new(kind, text);

    private static Notice? Of(NoticeKind kind, Phrase? phrase) => phrase is null ? null : new(kind, phrase.Value);

    private static string? LowEnd(Fit fit) =>
        fit.Problem.IsAbsolute && !fit.IsWeighted && fit.WorstRelativeError > 0.1 && fit.Rows.Max(row => row.Measured) > 30 * fit.Rows.Min(row => row.Measured)
            ? $"The absolute objective all but ignores small values: one is {Text.Number(100 * fit.WorstRelativeError, 2)} % off. The log objective weighs them all alike."
            : null;
}
