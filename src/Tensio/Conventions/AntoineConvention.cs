using Tensio.Correlations;
using Tensio.Units;

namespace Tensio.Conventions;

/// <summary>Antoine's equation with either logarithm and any units.</summary>
internal sealed class AntoineConvention(string name, string title, bool isDecimal, Unit pressure, Unit temperature)
    : EquationConvention(name, title, AntoineCorrelation.Instance)
{
    private readonly double logOfBase = isDecimal ? Math.Log(10) : 1;

    public override string Formula => $"{(isDecimal ? "log10" : "ln")}(P/{pressure.Symbol}) = A - B/({UnitChoice.Variable(temperature)} + C)";

    protected override Unit TemperatureUnit => temperature;

    protected override Unit ValueUnit(Property property, ConvertOptions options) => pressure;

    protected override double[] ToEquation(double[] numbers, Unit unit) =>
        [(numbers[0] * logOfBase) + Math.Log(pressure.Scale), numbers[1] * logOfBase * temperature.Scale, -temperature.ToSi(-numbers[2])];

    protected override double[] FromEquation(double[] values, Unit unit) =>
        [(values[0] - Math.Log(pressure.Scale)) / logOfBase, values[1] / (logOfBase * temperature.Scale), -temperature.FromSi(-values[2])];
}
