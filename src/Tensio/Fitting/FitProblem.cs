using Tensio.Correlations;

namespace Tensio.Fitting;

/// <summary>
/// One equation set against one data set: which parameters are free, and the rows to satisfy.
/// The first <see cref="Exact"/> rows are the points that the curve must pass through; the data follow in their own order.
/// </summary>
internal sealed class FitProblem
{
    public const string TooFewPoints = "Too few points";

    /// <exception cref="TensioException">The data or the options do not suit the equation.</exception>
    public FitProblem(DataSet data, Correlation correlation, FitOptions options)
    {
        (Given, Data, Correlation, Options) = (data, data.Repeats.Distinct, correlation, options);
        correlation.RequireServes(data.Property);
        if (options.Objective == Objective.Linearized && (correlation.Twin ?? correlation) is not AntoineCorrelation)
        {
            throw new UsageException("The linearized objective exists only for antoine and barsky. Fit the others under log or absolute.");
        }

        Exact = options.Through.Count;
        int rows = Exact + Data.Points.Count;
        (Kelvin, Values, Logs) = (new double[rows], new double[rows], new double[rows]);
        for (int row = 0; row < rows; row++)
        {
            Measurement point = row < Exact ? Forced(options.Through[row]) : Data.Points[row - Exact];
            (Kelvin[row], Values[row], Logs[row]) = (point.Kelvin, point.Value, Math.Log(point.Value));
            (MinKelvin, MaxKelvin) = (Math.Min(MinKelvin, point.Kelvin), Math.Max(MaxKelvin, point.Kelvin));
        }

        Settled = SettledParameters();
        Linear = FreeParameters(searched: false);
        Searched = FreeParameters(searched: true);
        RequireEnough();
    }

    /// <summary>The points as they were given.</summary>
    public DataSet Given { get; }

    /// <summary>The same without repeated rows: what is fitted.</summary>
    public DataSet Data { get; }

    public Correlation Correlation { get; }

    public FitOptions Options { get; }

    public int Exact { get; }

    public double[] Kelvin { get; }

    public double[] Values { get; }

    public double[] Logs { get; }

    public int Rows => Kelvin.Length;

    public double MinKelvin { get; } = double.MaxValue;

    public double MaxKelvin { get; }

    /// <summary>The values of the parameters that are not fitted; NaN for those that are.</summary>
    public double[] Settled { get; }

    /// <summary>The free parameters that linear algebra finds.</summary>
    public int[] Linear { get; }

    /// <summary>The free parameters that must be searched for.</summary>
    public int[] Searched { get; }

    /// <summary>How many degrees of freedom the fit takes from the data.</summary>
    public int Unknowns => Linear.Length + Searched.Length - Exact;

    /// <summary>Whether residuals are differences of values, and not of logarithms.</summary>
    public bool IsAbsolute => Options.Objective == Objective.Absolute;

    /// <summary>Whether the equation's twin is fitted in its place. A fixed parameter means nothing to the twin.</summary>
    public bool IsFittedAsTwin => Correlation.Twin is not null && Options.Fixed.Count == 0;

    public bool IsFactor(int parameter) => Correlation.Parameters[parameter].Role == ParameterRole.Factor;

    public bool IsExponent(int level) => Correlation.Parameters[Searched[level]].IsExponent;

    /// <summary>The property's value for what <see cref="Correlation.Predict"/> gives.</summary>
    public double ValueOf(double predicted) => Correlation.IsLogLinear ? Math.Exp(predicted) : predicted;

    /// <summary>Measured less predicted, on the objective's scale.</summary>
    public double Residual(int row, double predicted) =>
        IsAbsolute ? Values[row] - ValueOf(predicted) : Logs[row] - (Correlation.IsLogLinear ? predicted : Math.Log(predicted));

    /// <summary>How fast the objective's scale changes with the prediction.</summary>
    public double Gain(double predicted) => IsAbsolute != Correlation.IsLogLinear ? 1 : IsAbsolute ? Math.Exp(predicted) : 1 / predicted;

    /// <summary>The factor on a residual that turns the log objective into the linearized one; else 1.</summary>
    public double Lever(double[] parameters, double kelvin) => Options.Objective == Objective.Linearized ? kelvin - Correlation.PoleKelvin(parameters) : 1;

    public double[] Predict(double[] parameters)
    {
        double[] predicted = new double[Rows];
        Correlation.Predict(parameters, Kelvin, predicted);
        return predicted;
    }

    public double SearchedValue(int level, double place, double[] parameters) =>
        Correlation.Parameters[Searched[level]].Search!(place, MinKelvin, MaxKelvin, parameters);

    private Measurement Forced(Measurement point) =>
        DataChecks.Fault(point, Data.Property) is string fault ? throw new UsageException($"In the point to pass through, {fault}.") : point;

    private double[] SettledParameters()
    {
        double[] settled = new double[Correlation.Parameters.Count];
        Array.Fill(settled, double.NaN);
        foreach ((string name, double value) in Options.Fixed)
        {
            int index = Correlation.RequireIndex(name);
            settled[index] = Correlation.CheckedParameter(index, value);
        }

        for (int i = 0; i < settled.Length; i++)
        {
            CorrelationParameter parameter = Correlation.Parameters[i];
            double? given = !double.IsNaN(settled[i]) ? settled[i] : parameter.Constant switch
            {
                Constant.CriticalTemperature => Options.CriticalKelvin,
                Constant.CriticalPressure => Options.CriticalPascals,
                _ => parameter.Role == ParameterRole.Reference ? MinKelvin : null,
            };
            settled[i] = given is double known ? Correlation.CheckedParameter(i, known)
                : parameter.Role == ParameterRole.Given ? throw new UsageException($"{Correlation} needs the critical temperature. Give {FitNeeds.CriticalKelvin}, or take it from {FitNeeds.Substance}.")
                : double.NaN;
        }

        // NaN, for a parameter that is still to be found, passes.
        Correlation.RequireDefined(settled, MinKelvin, MaxKelvin);
        return settled;
    }

    private int[] FreeParameters(bool searched)
    {
        Span<int> free = stackalloc int[Settled.Length];
        int count = 0;
        for (int i = 0; i < Settled.Length; i++)
        {
            if (double.IsNaN(Settled[i]) && Correlation.Parameters[i].Role == ParameterRole.Searched == searched)
            {
                free[count++] = i;
            }
        }

        return free[..count].ToArray();
    }

    private void RequireEnough()
    {
        if (Exact > Linear.Length && !IsFittedAsTwin)
        {
            throw new UsageException(Text.Of($"With these options {Correlation} can be forced through at most {Linear.Length} of the {Exact} points given. Force fewer, or fix fewer parameters."));
        }

        int needed = Options.AllowExact ? Unknowns : Unknowns + 1;
        int temperatures = Data.Temperatures(Unknowns);
        if (Data.Points.Count < needed || temperatures < Unknowns)
        {
            string found = temperatures < Unknowns && temperatures < Given.Points.Count ? Text.Of($"{temperatures} different temperatures")
                : Text.Of($"{Data.Points.Count} {(Data == Given ? "" : "different ")}points");
            throw new TensioException(
                Text.Of($"{TooFewPoints}: {Correlation} fits {Unknowns} parameters and needs {needed} points at {Unknowns} or more temperatures, ")
                + $"but there are {found} ({Data.Place(0)} to {Data.Place(Data.Points.Count - 1)}). Add points, or choose an equation with fewer parameters.");
        }
    }
}
