using static Tensio.Correlations.CorrelationParameter;

namespace Tensio.Correlations;

internal sealed class Dippr101Correlation() : LogCorrelation<ExtendedAntoineFormula>(
    "dippr101",
    "DIPPR 101",
    "ln y = A + B/T + C ln T + D T^E, y in Pa or Pa s",
    [.. Pressures, .. Viscosities],
    Linear("A"),
    Linear("B", "K"),
    Linear("C", customary: 0),
    Linear("D", "1/K^E", customary: 0),
    Exponent("E", 1, 10, customary: 0))
{
    public override string Reference => "DIPPR Project 801, equation 101; Perry's Chemical Engineers' Handbook, 8th edition, section 2";

    public override string Scope => "Vapor pressure from the triple point to the critical point; viscosity of the liquid.";

    internal override WorkedExample Example => new("water; ChemSep 8.3, equation 101", [74.55502, -7295.586, -7.442448, 4.2881e-6, 2], 373.15, 101389, 1e-5);

    protected override ExtendedAntoineFormula With(double[] values) => new(values[0], values[1], 0, 0, values[2], values[3], values[4]);
}
