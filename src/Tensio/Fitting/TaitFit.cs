using Tensio.Correlations;

namespace Tensio.Fitting;

/// <summary>Tait's equation fitted to a liquid's densities under pressure. It is immutable and safe to share between threads.</summary>
/// <remarks>
/// <code>
/// ρ = (A0 + A1 T + A2 T² + A3 T³) / (1 − C ln((B + P) / (B + 100 kPa)))        B = B0 + B1 T + B2 T²
/// </code>
/// A term that the data do not need is zero; C is then 0.0894. J. H. Dymond and R. Malhotra, Int. J. Thermophys. 9 (1988) 941.
/// </remarks>
public sealed class TaitFit
{
    private readonly TaitProblem problem;
    private readonly TaitSolution solution;
    private readonly TaitSolution clean;
    private readonly double typicalVariance;

    internal TaitFit(DataSet data, FitOptions options)
    {
        (Data, Options) = (data, options);
        double? c = RequireSuitable();
        IReadOnlyList<Measurement> points = data.Repeats.Distinct.Points;
        problem = new TaitProblem(points, options);
        TaitSolution Solve(double[] weights) => TaitSearch.Best(problem, c, weights) is { Scatter.Freedom: > 0 } found
            ? found
            : throw new TensioException("These points do not decide Tait's equation. It needs three pressures on one isotherm, or four points at two or more temperatures and pressures.");
        solution = Solve([.. points.Select(_ => 1.0)]);
        IsWeighted = !options.IgnoreUncertainties && points.Any(Weighting.IsStated);
        solution = IsWeighted ? Solve(TaitSearch.StatedWeights(problem, solution, points, IsAbsolute)) : solution;
        clean = TaitSearch.WithoutOutliers(problem, solution, points, c);
        solution = options.Robust ? clean : solution;
        typicalVariance = solution.Weights.Where(weight => weight > 0).Average(weight => 1 / weight);
        DistinctRows = [.. points.Select((point, row) => new FitRow { Kelvin = point.Kelvin, Measured = point.Value, Fitted = problem.Density(solution.Parameters, point), Used = solution.Weights[row] > 0 })];
        Rows = [.. data.Points.Select((_, point) => DistinctRows[data.Repeats.PlaceOf(point)])];
        double[] values = [.. Enumerable.Range(0, TaitProblem.Count).Select(index => Numerics.LeastSquares.Dot(problem.InKelvin(index), solution.Parameters) + 0.0)];
        Parameters = ByName(index => values[index]);
        StandardErrors = ByName(index => Math.Sqrt(Covariance(index, index)));
        Surface = new TaitSurface(values, (points.Min(point => point.Kelvin), points.Max(point => point.Kelvin)), (points.Min(point => point.Pascals!.Value), points.Max(point => point.Pascals!.Value)))
        {
            Basis = Basis.Measured,
            Sources = [data.Source()],
            Notices = [.. Diagnostics.Lasting(data, MeanRelativeError), .. Stiffness()],
            LogHalfWidth = points.Max(point => LogHalfWidth(point, Band.Confidence)),
        };
        Notices =
        [
            .. Surface.Notices,
            .. Diagnostics.OutlierNotices(data.Repeats.Distinct, DistinctRows, point => clean.Weights[point] == 0),
            .. new[] { data.Repeats.Notice }.OfType<Notice>(),
        ];
    }

    /// <summary>The points that were fitted.</summary>
    public DataSet Data { get; }

    /// <summary>A0 to A3, B0 to B2 and C, in that order and in SI units.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; }

    /// <summary>The standard error of each parameter; zero for one that was not fitted.</summary>
    public IReadOnlyDictionary<string, double> StandardErrors { get; }

    /// <summary>Every point with its fitted value, in the order of the data.</summary>
    public IReadOnlyList<FitRow> Rows { get; }

    /// <summary>The mean size of the relative residuals of the points used: 0.01 is 1 %.</summary>
    public double MeanRelativeError => UsedRows.Average(row => Math.Abs(row.RelativeResidual));

    /// <summary>What to know before using the fit.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    internal FitOptions Options { get; }

    internal TaitSurface Surface { get; }

    internal bool IsWeighted { get; }

    internal int DegreesOfFreedom => solution.Scatter.Freedom;

    internal double S => Math.Sqrt(UsedRows.Sum(row => Math.Pow(row.Measured - row.Fitted, 2)) / DegreesOfFreedom);

    internal double WorstRelativeError => UsedRows.Max(row => Math.Abs(row.RelativeResidual));

    internal double ReducedChiSquare => IsWeighted ? solution.Scatter.Variance : double.NaN;

    private FitRow[] DistinctRows { get; }

    private IEnumerable<FitRow> UsedRows => DistinctRows.Where(row => row.Used);

    private bool IsAbsolute => Options.Objective == Objective.Absolute;

    private double StudentT => field > 0 ? field : field = solution.Scatter.StudentT;

    /// <summary>The density, in kg/m³. Beyond the data it is marked as extrapolated, and far beyond them refused.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="pascals">The absolute pressure.</param>
    /// <param name="band">What the interval is for.</param>
    public Answer At(double kelvin, double pascals, Band band = Band.Confidence) =>
        Surface.At(kelvin, pascals) is var answer && answer.HasValue ? answer.WithLogHalfWidth(LogHalfWidth(new(kelvin, 0) { Pascals = pascals }, band)) : answer;

    /// <summary>One line for people: the parameters and the mean error.</summary>
    public override string ToString() =>
        $"{TaitSurface.Name}: {string.Join(", ", Parameters.Select(pair => $"{pair.Key} = {Text.Number(pair.Value, 8)}"))}; mean error {Text.Number(100 * MeanRelativeError, 2)} %";

    internal bool IsOutlier(int point) => clean.Weights[Data.Repeats.PlaceOf(point)] == 0;

    internal bool IsFixed(int parameter) => !solution.Free.Contains(parameter);

    internal double Covariance(int first, int second)
    {
        double[] OfFree(int index) => Array.ConvertAll(solution.Free, free => problem.InKelvin(index)[free]);
        return solution.Scatter.Variance * solution.System.Covariance(OfFree(first), OfFree(second));
    }

    private static OrderedDictionary<string, double> ByName(Func<int, double> value) => new(TaitSurface.ParameterNames.Select((name, index) => KeyValuePair.Create(name, value(index))));

    private double LogHalfWidth(Measurement point, Band band)
    {
        double next = band == Band.Prediction ? typicalVariance / Math.Pow(IsAbsolute ? problem.Density(solution.Parameters, point) : 1, 2) : 0;
        return StudentT * Math.Sqrt(solution.Scatter.Variance * (solution.System.Variance(problem.Gradient(solution.Parameters, solution.Free, point)) + next));
    }

    // The compressibility at the reference pressure is C/(B + P), and shows a wrong unit of pressure that the densities cannot.
    private IEnumerable<Notice> Stiffness() =>
        Magnitudes.Doubt(Property.IsothermalCompressibility, [(Data.Points.Average(point => point.Kelvin), solution.Parameters[TaitProblem.C] / (solution.Parameters[TaitProblem.FirstB] + TaitSurface.ReferencePascals))])
            is string doubt ? [new(NoticeKind.Implausible, doubt)] : [];

    /// <returns>The value at which C is held, if any.</returns>
    private double? RequireSuitable()
    {
        if (Data.Property != Property.CompressedDensity)
        {
            throw new UsageException($"{TaitSurface.Name} is an equation for compressed density, not for {Data.Property.Words()}.");
        }

        if (Options.Objective == Objective.Linearized || Options.Through.Count > 0 || Options.Fixed.Keys.Any(name => name is not ("C" or "c")))
        {
            throw new UsageException("Tait's equation is fitted under the log or the absolute objective, through no forced point, and with no parameter fixed but C.");
        }

        Data.RequirePhysical();
        return Data.Points.DistinctBy(point => point.Pascals).Take(2).Count() < 2
            ? throw new TensioException("Tait's equation needs densities at different pressures. For those at one pressure, fit the density.")
            : Options.Fixed.Values.Select(value => (double?)Require.Positive(value, "C of tait")).FirstOrDefault();
    }
}
