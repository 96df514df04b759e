using Tensio.Correlations;
using Tensio.Numerics;
using Tensio.Units;

namespace Tensio.Conventions;

/// <summary>An equation whose property is in another unit than SI, as DIPPR's are per kilomole. A polynomial may be in another temperature too.</summary>
internal sealed class ScaledConvention : EquationConvention
{
    private readonly UnitChoice units;

    public ScaledConvention(string name, Correlation equation, UnitChoice units)
        : base(name, equation.Title, equation)
    {
        this.units = units;
        if (TemperatureUnit != Unit.Si(Dimension.Temperature) && equation is not PolynomialCorrelation)
        {
            throw new UsageException($"{equation} takes its temperature in K. To choose another, write ln:kPa:C for Antoine's equation, aspen:bar:C for the extended one, or quadratic:g/cm3:C.");
        }

        if (!equation.Properties.Any(Serves))
        {
            units.Of(equation.Properties[0].Dimension());
        }
    }

    public override string Formula
    {
        get
        {
            string formula = Equation.Formula.Split(", y in ")[0].Replace("P/Pa", "P", StringComparison.Ordinal).Replace("eta/(Pa s)", "y", StringComparison.Ordinal);
            return (Equation is PolynomialCorrelation ? formula.Replace("T", UnitChoice.Variable(TemperatureUnit), StringComparison.Ordinal) : formula)
                + $", {(Equation.Properties[0] == Property.VaporPressure && formula.Contains('P') ? "P" : "the property")} in {units.ValueText ?? "SI"}";
        }
    }

    internal override bool NeedsMolarMass => Equation.Properties.Any(units.NeedsMolarMass);

    protected override Unit TemperatureUnit => units.Temperature;

    public override bool Serves(Property property) => base.Serves(property) && units.Suits(property);

    protected override Unit ValueUnit(Property property, ConvertOptions options) => units.Of(property, options.MolarMassKilogramsPerMole);

    protected override double[] ToEquation(double[] numbers, Unit unit) => Scaled(numbers, unit.Scale, 1 / TemperatureUnit.Scale, TemperatureUnit.FromSi(0));

    protected override double[] FromEquation(double[] values, Unit unit) => Scaled(values, 1 / unit.Scale, TemperatureUnit.Scale, TemperatureUnit.ToSi(0));

    // In every equation but the polynomials, the first factor carries the unit; where there is none, the first term of the logarithm does.
    private double[] Scaled(double[] values, double size, double degree, double zero)
    {
        if (Equation is PolynomialCorrelation)
        {
            return Polynomials.Substitute([.. values.Select(value => value * size)], degree, zero);
        }

        int factor = Equation.Parameters.ToList().FindIndex(parameter => parameter.Role == ParameterRole.Factor);
        return [.. values.Select((value, index) => index == factor ? value * size : factor < 0 && index == 0 ? value + Math.Log(size) : value)];
    }
}
