using Tensio.Correlations;
using Tensio.Units;

namespace Tensio.Conventions;

/// <summary>Barsky's form, whose a is a pressure: in Pa as Tensio fits it, or in kPa as the paper prints it.</summary>
internal sealed class BarskyConvention(string name, UnitChoice units) : EquationConvention(name, "Barsky's form of Antoine's equation", Correlation.Find("barsky"))
{
    private readonly Unit pressure = units.Of(Dimension.Pressure);

    public override string Formula => $"P/{pressure.Symbol} = a exp(t/(b - c t))";

    protected override Unit TemperatureUnit => Unit.Parse("C", Dimension.Temperature);

    protected override string? Assumption => units.HasValue ? null : "a was read in Pa. The paper prints it in kPa: for such a set write barsky:kPa.";

    protected override Unit ValueUnit(Property property, ConvertOptions options) => pressure;

    protected override double[] ToEquation(double[] numbers, Unit unit) => [pressure.ToSi(numbers[0]), .. numbers[1..]];

    protected override double[] FromEquation(double[] values, Unit unit) => [pressure.FromSi(values[0]), .. values[1..]];
}
