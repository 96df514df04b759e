namespace Tensio.Mixtures.Pairs;

/// <summary>The 95 % half-widths of a pair's independent errors at one temperature. <see cref="Activity.ErrorShape"/> gives their shapes.</summary>
/// <param name="Middle">Of Gᴱ/(RT x1 x2) at equal parts.</param>
/// <param name="Skew">Of the coefficient of x1 x2 (x2 − x1).</param>
/// <param name="FirstDilute">Of ln γ1 at infinite dilution, beyond those two.</param>
/// <param name="SecondDilute">Of ln γ2 at infinite dilution, beyond those two.</param>
/// <param name="Enthalpy">Of the excess enthalpy at x = 0.5, in J/mol; elsewhere it is 4 x1 x2 times that.</param>
internal readonly record struct PairError(double Middle, double Skew, double FirstDilute, double SecondDilute, double Enthalpy)
{
    public PairError Swapped() => this with { FirstDilute = SecondDilute, SecondDilute = FirstDilute };
}
