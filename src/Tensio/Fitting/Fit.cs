using System.Runtime.CompilerServices;
using Tensio.Correlations;

namespace Tensio.Fitting;

/// <summary>
/// An equation fitted to a data set, with its errors and warnings. It is immutable and safe to share between threads.
/// Statistics are worked out when first asked for; one that the data cannot give is NaN.
/// </summary>
public sealed partial class Fit
{
    private readonly double[] parameters;
    private StrongBox<double>? leaveOneOut;
    private double[,]? covariance;

    internal Fit(FitProblem problem, Solution solution)
        : this(problem, solution, problem.Correlation, solution.Parameters)
    {
    }

    private Fit(FitProblem problem, Solution solution, Correlation correlation, double[] parameters) =>
        (Problem, Solution, Correlation, this.parameters) = (problem, solution, correlation, parameters);

    /// <summary>The points that were fitted.</summary>
    public DataSet Data => Problem.Given;

    /// <summary>How they were fitted.</summary>
    public FitOptions Options => Problem.Options;

    /// <summary>The equation.</summary>
    public Correlation Correlation { get; }

    /// <summary>The equation whose fit is the same curve in other parameters, as Antoine's is to Barsky's; else null.</summary>
    public Correlation? EquivalentTo => Correlation == Problem.Correlation ? null : Problem.Correlation;

    /// <summary>The values of <see cref="Correlation.Parameters"/>, fixed ones too.</summary>
    public IReadOnlyList<double> Parameters => field ??= Array.AsReadOnly(parameters);

    /// <summary>The standard error of each parameter; zero for a fixed one.</summary>
    public IReadOnlyList<double> StandardErrors => field ??= [.. parameters.Select((_, index) => Math.Sqrt(Covariance(index, index)))];

    /// <summary>The fitted curve over the range of the data. For a pressure it is a <see cref="VaporPressureCurve"/>.</summary>
    public Curve Curve => field ??= Correlation.Build(parameters, Data.Property, Problem.MinKelvin, Problem.MaxKelvin);

    /// <summary>Every point with its fitted value, in the order of the data. A row that repeats another exactly is listed, but counts once.</summary>
    public IReadOnlyList<FitRow> Rows => field ??= Data == Problem.Data ? DistinctRows : [.. Enumerable.Range(0, Data.Points.Count).Select(point => DistinctRows[Data.Repeats.PlaceOf(point)])];

    /// <summary>The different points used, less the parameters fitted.</summary>
    public int DegreesOfFreedom => Weighting.Freedom(Problem, Solution);

    /// <summary>The residual deviation, √(Σ(measured − fitted)²/(n − p)), in the property's SI unit.</summary>
    public double S => DegreesOfFreedom > 0 ? Math.Sqrt(UsedRows.Sum(row => Math.Pow(row.Measured - row.Fitted, 2)) / DegreesOfFreedom) : double.NaN;

    /// <summary>The mean size of the relative residuals of the points used: 0.01 is 1 %.</summary>
    public double MeanRelativeError => UsedRows.Average(row => Math.Abs(row.RelativeResidual));

    /// <summary>The largest of them.</summary>
    public double WorstRelativeError => UsedRows.Max(row => Math.Abs(row.RelativeResidual));

    /// <summary>
    /// The root mean square error in predicting the points at each temperature from those at the others (for a robust fit, the mean error).
    /// It is relative, but in the property's SI unit under <see cref="Objective.Absolute"/>.
    /// </summary>
    public double LeaveOneOutError => Original?.LeaveOneOutError ?? (leaveOneOut ??= new(LeaveOneOut.Error(Problem, Solution, Bands.Tangent))).Value;

    /// <summary>What to know before using the fit, in plain words.</summary>
    public IReadOnlyList<string> Warnings => field ??= Notice.Texts(Notices);

    /// <summary>The same as <see cref="Warnings"/>, each with its kind.</summary>
    public IReadOnlyList<Notice> Notices => field ??= Original?.Notices ?? [.. Diagnostics.Notices(this)];

    /// <summary>The rows of <see cref="FitProblem.Data"/>.</summary>
    internal IReadOnlyList<FitRow> DistinctRows => field ??=
    [
        .. Problem.Predict(Solution.Parameters).Index().Skip(Problem.Exact).Select(row => new FitRow
        {
            Kelvin = Problem.Kelvin[row.Index],
            Measured = Problem.Values[row.Index],
            Fitted = Problem.ValueOf(row.Item),
            Used = Solution.Weights[row.Index] > 0,
        }),
    ];

    /// <summary>The formula, in the units of the property that was fitted.</summary>
    internal string Formula => Correlation.FormulaFor(Data.Property);

    internal FitProblem Problem { get; }

    internal Solution Solution { get; }

    internal Bands Bands => field ??= new Bands(Problem, Solution);

    /// <summary>The solution in which the outliers have no weight.</summary>
    internal Solution Clean => field ??= Original?.Clean ?? (Options.Robust ? Solution : Outliers.Remove(Problem, Solution));

    /// <summary>Whether the data leave a parameter open, though they may fix the curve well.</summary>
    internal bool IsUndecided => Diagnostics.IsUndecided(Original ?? this);

    /// <summary>Whether the points were weighed by their stated uncertainties.</summary>
    internal bool IsWeighted => Weighting.Applies(Problem);

    /// <summary>The squared ratio of the scatter to the stated uncertainties; NaN if none were used.</summary>
    internal double ReducedChiSquare => IsWeighted && Options.Objective != Objective.Linearized ? Bands.PointVariance : double.NaN;

    // The fit that this one restates in other parameters.
    private Fit? Original { get; init; }

    private IEnumerable<FitRow> UsedRows => DistinctRows.Where(row => row.Used);

    /// <summary>The value of a parameter, by its name in the formula.</summary>
    /// <exception cref="TensioException">The equation has no such parameter.</exception>
    public double this[string parameter] => parameters[Correlation.RequireIndex(parameter)];

    /// <summary>The covariance of two parameters, by their places in <see cref="Parameters"/>.</summary>
    public double Covariance(int first, int second)
    {
        covariance ??= (Original is null ? Bands.Tangent : Tangent.Of(new FitProblem(Data, Correlation, Options), Solution with { Parameters = parameters, Places = [] }))?.Covariance();
        return covariance?[first, second] switch
        {
            null => double.NaN,
            0 => 0,
            double unit => unit * Bands.Variance,
        };
    }

    /// <summary>One line for people: the equation, its parameters and the mean error.</summary>
    public override string ToString() => $"{Correlation}: {Correlation.Describe(parameters)}; mean error {Text.Number(100 * MeanRelativeError, 2)} %";

    internal bool IsOutlier(int point) => Clean.Weights[Problem.Exact + Data.Repeats.PlaceOf(point)] == 0;

    internal bool IsFixed(int parameter) => !double.IsNaN(Problem.Settled[parameter]);

    /// <summary>The same curve in the parameters of an equation whose twin was fitted.</summary>
    internal Fit RestatedAs(Correlation twin) => new(Problem, Solution, twin, twin.FromTwin(parameters)) { Original = this };
}
