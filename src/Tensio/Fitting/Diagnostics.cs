using Tensio.Correlations;
using Tensio.Numerics;
using Tensio.Units;

namespace Tensio.Fitting;

/// <summary>The warnings of a fit, the gravest first.</summary>
internal static class Diagnostics
{
    private const int MostOutliersNamed = 5;
    private const double TrendFalseAlarm = 0.005;

    public static IEnumerable<string> Warnings(Fit fit)
    {
        string? phases = Phases(fit.Data);
        string? size = Magnitudes.Doubt(fit.Data.Property, fit.Data.Points.Select(point => (point.Kelvin, point.Value)));

        // A change of phase explains the outliers and the trend, but a point that was left out is always named.
        IEnumerable<string> outliers = phases is null || fit.Options.Robust ? OutlierWarnings(fit) : [];
        string?[] warnings = [Turn(fit), Entropy(fit), size, phases, .. outliers, phases is null ? Trend(fit) : null, Undecided(fit), Uncertainties(fit), LowEnd(fit)];
        return warnings.OfType<string>();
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

    private static string? Phases(DataSet data) =>
        PhaseChange.IsStated(data) ? "The data hold points on both the crystal and the liquid, which no single curve describes. Fit the two phases separately (--split-phases)."
        : PhaseChange.Find(data) is PhaseChange change
            ? $"There is a change of phase near {Text.Temperature(Math.Round(change.Kelvin))}: the slope of ln P drops there as at a melting point, "
                + $"with a heat of fusion of about {Text.Number(change.FusionEnthalpy / 1000, 2)} kJ/mol. Fit the crystal and the liquid separately (--split-phases)."
        : null;

    private static IEnumerable<string> OutlierWarnings(Fit fit)
    {
        int[] outliers = [.. Enumerable.Range(0, fit.Rows.Count).Where(fit.IsOutlier)];
        double[] predicted = fit.Problem.Predict(fit.Clean.Parameters);
        string fate = fit.Options.Robust ? "The robust fit left it out." : "It was kept: check it, or fit with --robust.";
        foreach (int point in outliers.Take(MostOutliersNamed))
        {
            FitRow row = fit.Rows[point];
            double ratio = row.Measured / fit.Problem.ValueOf(predicted[fit.Problem.Exact + point]);
            string doubt = row.Kelvin == fit.Curve.MinKelvin || row.Kelvin == fit.Curve.MaxKelvin ? " At an end of the range, the fault may be the equation's." : "";
            yield return $"An outlier at {fit.Data.Place(point)}: {Text.Number(row.Measured)} {fit.Data.Property.SiSymbol()} at {Text.Temperature(row.Kelvin)} "
                + $"is {Comparison(ratio)} the curve through the other points.{doubt} {fate}";
        }

        if (outliers.Length > MostOutliersNamed)
        {
            yield return Text.Of($"There are {outliers.Length - MostOutliersNamed} more outliers, {(fit.Options.Robust ? "all left out" : "all kept")}. The table of residuals marks them.");
        }
    }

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

    private static string? Undecided(Fit fit)
    {
        if (fit.DegreesOfFreedom == 0)
        {
            return "The curve has as many parameters as points, so it passes through them all, and its errors are unknown. Add points.";
        }

        FitProblem problem = fit.Problem;
        return fit.IsUndecided
            ? Text.Of($"The range of the data, {Text.Number(problem.MinKelvin)} K to {Text.Number(problem.MaxKelvin)} K, is too narrow for {problem.Unknowns} parameters at this scatter: ")
                + (IsAtLimit(fit) ? "one ran to the limit of what is allowed. " : "some are smaller than their own uncertainty. ")
                + "The curve holds inside that range, but do not extrapolate it. Fix a parameter (--fix), or choose an equation with fewer."
            : null;
    }

    private static string? Uncertainties(Fit fit)
    {
        int unstated = fit.IsWeighted ? fit.Data.Points.Count(point => !Weighting.IsStated(point)) : 0;
        double chiSquare = fit.ReducedChiSquare;
        return unstated > 0 ? Text.Of($"Of the {fit.Rows.Count} points, {unstated} state no uncertainty. They were weighed like the least certain of the others.")
            : chiSquare > 4 && Distributions.FisherTail(chiSquare, fit.DegreesOfFreedom, 1e4) < TrendFalseAlarm
                ? $"The points scatter {Text.Number(Math.Sqrt(chiSquare), 2)} times as much as their stated uncertainties allow. The errors and intervals follow the scatter."
            : null;
    }

    private static string? LowEnd(Fit fit) =>
        fit.Problem.IsAbsolute && !fit.IsWeighted && fit.WorstRelativeError > 0.1 && fit.Rows.Max(row => row.Measured) > 30 * fit.Rows.Min(row => row.Measured)
            ? $"The absolute objective all but ignores small values: one is {Text.Number(100 * fit.WorstRelativeError, 2)} % off. The log objective weighs them all alike."
            : null;
}
