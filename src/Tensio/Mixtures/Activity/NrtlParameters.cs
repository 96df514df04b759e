using Tensio.Numerics;

namespace Tensio.Mixtures.Activity;

/// <summary>
/// The NRTL parameters of a pair, in the form that simulators take, with T in K:
/// τ12 = A12 + B12/T + E12 ln T + F12 T, likewise τ21, and α = Alpha + AlphaSlope (T − 273.15).
/// At infinite dilution of the first, ln γ1 = τ21 + τ12 exp(−α τ12). All zeros are an ideal mixture.
/// </summary>
public readonly record struct NrtlParameters
{
    /// <summary>The constant of τ12.</summary>
    public double A12 { get; init; }

    /// <summary>The constant of τ21.</summary>
    public double A21 { get; init; }

    /// <summary>The coefficient of 1/T in τ12, in K.</summary>
    public double B12 { get; init; }

    /// <summary>The coefficient of 1/T in τ21, in K.</summary>
    public double B21 { get; init; }

    /// <summary>The coefficient of ln T in τ12.</summary>
    public double E12 { get; init; }

    /// <summary>The coefficient of ln T in τ21.</summary>
    public double E21 { get; init; }

    /// <summary>The coefficient of T in τ12, in 1/K.</summary>
    public double F12 { get; init; }

    /// <summary>The coefficient of T in τ21, in 1/K.</summary>
    public double F21 { get; init; }

    /// <summary>The non-randomness α at 273.15 K.</summary>
    public double Alpha { get; init; }

    /// <summary>The change of α with temperature, in 1/K.</summary>
    public double AlphaSlope { get; init; }

    /// <summary>The same pair with its components in the other order.</summary>
    public NrtlParameters Swapped() => this with { A12 = A21, A21 = A12, B12 = B21, B21 = B12, E12 = E21, E21 = E12, F12 = F21, F21 = F12 };

    internal (double Tau12, double Tau21, double Alpha) At(double kelvin, double inverse, double log) => (
        A12 + (B12 * inverse) + (E12 * log) + (F12 * kelvin),
        A21 + (B21 * inverse) + (E21 * log) + (F21 * kelvin),
        Alpha + (AlphaSlope * (kelvin - Physics.ZeroCelsius)));

    internal (Dual Tau12, Dual Tau21, Dual Alpha) At(Dual kelvin, Dual log) => (
        A12 + (B12 / kelvin) + (E12 * log) + (F12 * kelvin),
        A21 + (B21 / kelvin) + (E21 * log) + (F21 * kelvin),
        Alpha + (AlphaSlope * (kelvin - Physics.ZeroCelsius)));
}
