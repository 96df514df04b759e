namespace Tensio.Mixtures.Fitting;

/// <summary>What a <see cref="PairPoint"/> measures. Later releases may add kinds.</summary>
public enum PairPointKind
{
    /// <summary>A liquid at its bubble point; the value is the pressure in Pa.</summary>
    Boiling,

    /// <summary>The activity coefficient of the absent component: the first if x1 is 0, the second if it is 1.</summary>
    InfiniteDilution,

    /// <summary>The heat of mixing, in J/mol.</summary>
    ExcessEnthalpy,

    /// <summary>A liquid that is saturated with a second liquid; the value is its x1.</summary>
    Solubility,
}

/// <summary>One measurement on a mixture of two liquids. Fractions are mole fractions of the first component.</summary>
public sealed record PairPoint
{
    private PairPoint(PairPointKind kind, double kelvin, double x1, double value, double? otherX1) =>
        (Kind, Kelvin, X1, Value, OtherX1) = (kind, Require.Positive(kelvin, "The temperature"), Fraction(x1), value, otherX1 is double other ? Fraction(other) : null);

    /// <summary>What was measured.</summary>
    public PairPointKind Kind { get; }

    /// <summary>The temperature.</summary>
    public double Kelvin { get; }

    /// <summary>The liquid's composition.</summary>
    public double X1 { get; }

    /// <summary>The measured value, as <see cref="Kind"/> says.</summary>
    public double Value { get; }

    /// <summary>The composition of the other phase, a vapor or a second liquid; null if it was not measured.</summary>
    public double? OtherX1 { get; }

    /// <summary>Its line in a file, for messages; 0 if it has none.</summary>
    public int Line { get; init; }

    /// <summary>Whether to keep it out of the fit. It still gets a fitted value.</summary>
    public bool IsExcluded { get; init; }

    internal bool IsPure => X1 is 0 or 1;

    /// <summary>A bubble point, with or without the vapor's composition.</summary>
    /// <exception cref="TensioException">A number is outside its range.</exception>
    public static PairPoint Boiling(double kelvin, double pascals, double x1, double? y1 = null) =>
        new(PairPointKind.Boiling, kelvin, x1, Require.Positive(pascals, "The pressure"), y1);

    /// <summary>The activity coefficient of a trace of one component in the other.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="coefficient">γ itself, not its logarithm.</param>
    /// <param name="ofFirst">Whether the trace is the first component.</param>
    /// <inheritdoc cref="Boiling" path="/exception"/>
    public static PairPoint InfiniteDilution(double kelvin, double coefficient, bool ofFirst) =>
        new(PairPointKind.InfiniteDilution, kelvin, ofFirst ? 0 : 1, Require.Positive(coefficient, "The activity coefficient"), null);

    /// <summary>A heat of mixing, which is negative if heat is given off.</summary>
    /// <inheritdoc cref="Boiling" path="/exception"/>
    public static PairPoint ExcessEnthalpy(double kelvin, double x1, double joulesPerMole) =>
        new(PairPointKind.ExcessEnthalpy, kelvin, x1, Require.Finite(joulesPerMole, "The excess enthalpy"), null);

    /// <summary>A saturated liquid, with or without the liquid that it is in equilibrium with.</summary>
    /// <inheritdoc cref="Boiling" path="/exception"/>
    public static PairPoint Solubility(double kelvin, double x1, double? otherX1 = null) => x1 is 0 or 1 || otherX1 is 0 or 1 || x1 == otherX1
        ? throw new TensioException("A saturated liquid holds some of both components, and two of them differ. Give fractions between 0 and 1.")
        : new(PairPointKind.Solubility, kelvin, x1, x1, otherX1);

    internal PairPoint Swapped() => new(Kind, Kelvin, 1 - X1, Kind == PairPointKind.Solubility ? 1 - Value : Value, 1 - OtherX1) { Line = Line, IsExcluded = IsExcluded };

    private static double Fraction(double value) => value is >= 0 and <= 1 ? value : throw new TensioException($"A mole fraction lies between 0 and 1, but this one is {Text.Number(value)}.");
}
