namespace Tensio.Mixtures.Pairs;

/// <summary>A pair's errors over a range of temperature. Beyond it they grow as the error of the heat of mixing says that they must.</summary>
internal sealed record RangedError(PairError Inside, double MinKelvin, double MaxKelvin)
{
    // The half-width of an excess heat capacity that was not measured, in J/(mol K).
    private const double HeatCapacity = 4;

    /// <summary>The independent modes, given each end's whole error.</summary>
    public static PairError Divide(double middle, double skew, double firstEnd, double secondEnd, double enthalpy)
    {
        double Rest(double end) => Math.Sqrt(Math.Max((end * end) - (middle * middle / 4) - (skew * skew), 0.05 * end * end));
        return new(middle, skew, Rest(firstEnd), Rest(secondEnd), enthalpy);
    }

    public PairError At(double kelvin)
    {
        double edge = Math.Clamp(kelvin, MinKelvin, MaxKelvin);
        if (edge == kelvin)
        {
            return Inside;
        }

        double drift = HeatCapacity * (kelvin - edge);
        double growth = 4 * double.Hypot(Inside.Enthalpy, drift / 2) * ((1 / kelvin) - (1 / edge)) / Physics.GasConstant;
        return new(
            double.Hypot(Inside.Middle, growth), double.Hypot(Inside.Skew, growth / 2), double.Hypot(Inside.FirstDilute, growth),
            double.Hypot(Inside.SecondDilute, growth), double.Hypot(Inside.Enthalpy, drift));
    }
}
