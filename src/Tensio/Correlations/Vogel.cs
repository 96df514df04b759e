using static Tensio.Correlations.CorrelationParameter;

namespace Tensio.Correlations;

internal sealed class VogelCorrelation() : LogCorrelation<AntoineFormula>(
    "vogel", "Vogel", "ln(eta/(Pa s)) = A + B/(T + C)", Viscosities, Linear("A"), Linear("B", "K"), PoleShift("C"))
{
    public override string Reference => "Vogel, Phys. Z. 22 (1921) 645";

    public override string Scope => "Liquids, viscous and supercooled ones too, up to about the boiling point.";

    internal override WorkedExample Example => new("water; Viswanath and Natarajan 1989, against IAPWS 2008", [-10.4349, 507.88, -149.3], 298.15, 0.8900e-3, 3e-3);

    internal override double PoleKelvin(double[] parameters) => -parameters[2];

    protected override AntoineFormula With(double[] values) => new(values[0], -values[1], values[2]);
}
