using static Tensio.Correlations.CorrelationParameter;

namespace Tensio.Correlations;

internal sealed class AndradeCorrelation() : LogCorrelation<AntoineFormula>(
    "andrade", "Andrade", "ln(eta/(Pa s)) = A + B/T", Viscosities, Linear("A"), Linear("B", "K"))
{
    public override string Reference => "Andrade, Nature 125 (1930) 309";

    public override string Scope => "Thin liquids between the melting point and the boiling point.";

    internal override WorkedExample Example => new("water, through its values at 20 °C and 30 °C; IAPWS 2008", [-13.8256, 2028.4], 298.15, 0.8900e-3, 5e-3);

    protected override AntoineFormula With(double[] values) => new(values[0], -values[1], 0);
}
