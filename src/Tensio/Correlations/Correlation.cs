namespace Tensio.Correlations;

/// <summary>Parameters and a temperature, with the value that a source gives for them.</summary>
/// <param name="Source">The substance, and where the parameters and the value come from.</param>
/// <param name="Parameters">In the order of <see cref="Correlation.Parameters"/>.</param>
/// <param name="Kelvin">The temperature.</param>
/// <param name="Value">The source's value of the equation's first property, in SI.</param>
/// <param name="Tolerance">How closely, relatively, the equation should give it.</param>
internal sealed record WorkedExample(string Source, double[] Parameters, double Kelvin, double Value, double Tolerance);

/// <summary>An equation in temperature whose parameters are fitted to one substance, such as Antoine's.</summary>
public abstract class Correlation
{
    private protected static readonly Property[] Pressures = [Property.VaporPressure, Property.SublimationPressure];
    private protected static readonly Property[] Viscosities = [Property.Viscosity, Property.KinematicViscosity];

    private const int StepsChecked = 64;

    private protected Correlation(string name, string title, string formula, Property[] properties, CorrelationParameter[] parameters)
    {
        (Name, Title, Formula) = (name, title, formula);
        Properties = Array.AsReadOnly(properties);
        Parameters = Array.AsReadOnly(parameters);
    }

    /// <summary>Every equation that Tensio can evaluate and fit.</summary>
    public static IReadOnlyList<Correlation> All => CorrelationCatalogue.All;

    /// <summary>Its name in commands and files, such as <c>antoine</c>.</summary>
    public string Name { get; }

    /// <summary>Its name for people.</summary>
    public string Title { get; }

    /// <summary>The equation as plain text; T is in K.</summary>
    public string Formula { get; }

    /// <summary>The properties that it can describe, the usual one first.</summary>
    public IReadOnlyList<Property> Properties { get; }

    /// <summary>Its parameters, in the order in which their values are passed and returned.</summary>
    public IReadOnlyList<CorrelationParameter> Parameters { get; }

    /// <summary>Where it was published.</summary>
    public abstract string Reference { get; }

    /// <summary>Where it is fit for use.</summary>
    public abstract string Scope { get; }

    internal abstract WorkedExample Example { get; }

    /// <summary>Whether it is the logarithm of the property, and not the property, that is linear in the coefficients.</summary>
    internal virtual bool IsLogLinear => true;

    /// <summary>The equation that this one is in other parameters, if any.</summary>
    internal virtual Correlation? Twin => null;

    /// <summary>Finds an equation by its name, in any case.</summary>
    /// <exception cref="TensioException">There is none of that name; the message lists the names.</exception>
    public static Correlation Find(string name) => CorrelationCatalogue.Find(name)
        ?? throw new UsageException($"{Text.Quote(name)} is not an equation that Tensio can fit. Choose from {string.Join(", ", All)}.");

    /// <summary>The curve of a set of parameters. For a pressure it is a <see cref="VaporPressureCurve"/>.</summary>
    /// <param name="parameters">In the order and the units of <see cref="Parameters"/>.</param>
    /// <param name="minKelvin">The lowest temperature at which the set holds.</param>
    /// <param name="maxKelvin">The highest.</param>
    /// <param name="property">Which of <see cref="Properties"/> the set describes; the first if not given.</param>
    /// <exception cref="TensioException">The set has a pole in the range, ends below its top, or gives no value there that the property could have.</exception>
    public Curve CreateCurve(IReadOnlyList<double> parameters, double minKelvin, double maxKelvin, Property? property = null)
    {
        double[] values = Checked(parameters);
        Curve curve = Build(values, RequireServes(property ?? Properties[0]), minKelvin, maxKelvin);
        RequireDefined(values, minKelvin, maxKelvin);
        for (int step = 0; step <= StepsChecked; step++)
        {
            RequirePhysical(curve, Math.Min(maxKelvin, minKelvin + ((maxKelvin - minKelvin) * step / StepsChecked)));
        }

        return curve;
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The place of a parameter, or -1. Case counts only between two names that differ by nothing else.</summary>
    internal int IndexOf(string parameter)
    {
        int loose = -1;
        for (int i = 0; i < Parameters.Count; i++)
        {
            if (Parameters[i].Name == parameter)
            {
                return i;
            }

            loose = Parameters[i].Name.Equals(parameter, StringComparison.OrdinalIgnoreCase) ? i : loose;
        }

        return loose;
    }

    /// <summary>The place of the parameter that stands for a constant of the substance, or -1.</summary>
    internal int PlaceOf(Constant constant) => Parameters.ToList().FindIndex(parameter => parameter.Constant == constant);

    /// <summary>The formula for one of its properties: the equations of viscosity serve the kinematic one too.</summary>
    internal string FormulaFor(Property property) => property == Property.KinematicViscosity
        ? Formula.Replace("eta/(Pa s)", "nu/(m2/s)", StringComparison.Ordinal).Replace("Pa or Pa s", "m2/s", StringComparison.Ordinal)
        : Formula;

    internal int RequireIndex(string parameter) => IndexOf(parameter) is >= 0 and int index
        ? index
        : throw new UsageException($"{Name} has no parameter {Text.Quote(parameter)}. Its parameters are {string.Join(", ", Parameters)}.");

    internal string Describe(double[] parameters) => string.Join(", ", parameters.Select((value, index) => $"{Parameters[index]} = {Text.Number(value, 8)}"));

    internal Property RequireServes(Property property) => Properties.Contains(property)
        ? property
        : throw new UsageException(
            $"{Name} is an equation for {string.Join(" or ", Properties.Select(served => served.Words()))}, not for {property.Words()}. "
            + (property == Property.CompressedDensity ? "Choose tait." : $"Choose from {string.Join(", ", All.Where(other => other.Properties.Contains(property)))}."));

    /// <summary>The curve, with no check of the parameters.</summary>
    internal abstract Curve Build(double[] parameters, Property property, double minKelvin, double maxKelvin);

    /// <summary>What is linear in the coefficients (see <see cref="IsLogLinear"/>), at each temperature.</summary>
    internal abstract void Predict(double[] parameters, ReadOnlySpan<double> kelvin, Span<double> predicted);

    /// <summary>This equation's parameters for the curve that has these in its <see cref="Twin"/>.</summary>
    internal virtual double[] FromTwin(double[] parameters) => parameters;

    /// <summary>The parameters in the units that their paper prints, where those are not SI.</summary>
    internal virtual string? AsPublished(IReadOnlyList<double> parameters) => null;

    /// <summary>The temperature at which the equation is infinite; NaN if there is none.</summary>
    internal virtual double PoleKelvin(double[] parameters) => double.NaN;

    /// <summary>The highest temperature at which the equation means anything: its critical temperature, if it has one.</summary>
    internal virtual double TopKelvin(double[] parameters)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            if (Parameters[i].Constant == Constant.CriticalTemperature)
            {
                return parameters[i];
            }
        }

        return double.PositiveInfinity;
    }

    internal void RequireDefined(double[] parameters, double minKelvin, double maxKelvin)
    {
        Pole.RequireOutside(PoleKelvin(parameters), minKelvin, maxKelvin);
        if (maxKelvin > TopKelvin(parameters))
        {
            throw new TensioException(
                $"With these parameters {Name} ends at {Text.Number(TopKelvin(parameters), 7)} K, but it is needed up to {Text.Number(maxKelvin, 7)} K. "
                + "Check the temperatures and their unit.");
        }
    }

    internal double CheckedParameter(int index, double value) => Parameters[index] is { Role: ParameterRole.Factor } or { IsConstant: true }
        ? Require.Positive(value, $"{Parameters[index].Name} of {Name}")
        : Require.Finite(value, $"{Parameters[index].Name} of {Name}");

    private double[] Checked(IReadOnlyList<double> parameters) => parameters.Count == Parameters.Count
        ? [.. parameters.Select((value, index) => CheckedParameter(index, value))]
        : throw new UsageException(Text.Of($"{Name} takes {Parameters.Count} parameters ({string.Join(", ", Parameters)}), but {parameters.Count} were given."));

    private void RequirePhysical(Curve curve, double kelvin)
    {
        double value = curve.Compute(kelvin);
        if (!(value >= 0 && double.IsFinite(value)))
        {
            throw new TensioException(
                $"With these parameters {Name} gives a {curve.Property.Words()} of {Text.Number(value)} at {Text.Number(kelvin)} K. Check them, their units and the range.");
        }

        if (curve is VaporPressureCurve pressure && pressure.LogPressure(kelvin).Slope < 0)
        {
            throw new TensioException(
                $"With these parameters {Name} gives a pressure that falls with temperature at {Text.Number(kelvin)} K. Check their signs and the range.");
        }
    }
}
