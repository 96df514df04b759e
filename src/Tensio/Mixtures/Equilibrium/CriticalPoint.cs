using Tensio.Substances;

namespace Tensio.Mixtures.Equilibrium;

/// <summary>The constants from which corresponding states give the small corrections of an equilibrium, for one substance or between two.</summary>
/// <param name="Kelvin">The critical temperature.</param>
/// <param name="Volume">R Tc / Pc, in m³/mol.</param>
/// <param name="Acentric">The acentric factor.</param>
internal sealed record CriticalPoint(double Kelvin, double Volume, double Acentric)
{
    // The correlation has no data below 0.4 Tc, where its eighth power runs away.
    private const double MostInverseReduced = 2.5;

    // Water attracts a molecule without oxygen or nitrogen far less than its critical temperature suggests (Tsonopoulos and Heidman, 1990).
    private const double WaterWithNonPolar = 0.55;

    // Yamada and Gunn's Rackett volume at 0.7 Tc.
    private readonly double liquidVolume = Volume * Math.Pow(Compressibility(Acentric), 1.709);

    private string? Formula { get; init; }

    private bool IsWater => Formula is "H2O" or "D2O";

    private bool IsNonPolar => Formula is not null && !Formula.Contains('O') && !Formula.Contains('N');

    public static CriticalPoint? Of(Substance substance) =>
        substance.Sourced(Constant.CriticalTemperature)?.Value is double kelvin && substance.Sourced(Constant.CriticalPressure)?.Value is double pascals
            ? new(kelvin, Physics.GasConstant * kelvin / pascals, Math.Clamp(substance.Sourced(Constant.AcentricFactor)?.Value ?? 0.3, -0.4, 1.5)) { Formula = substance.Formula }
            : null;

    /// <summary>The constants of the cross coefficient, by the usual combining rules, with Chueh and Prausnitz's correction for unlike sizes.</summary>
    public CriticalPoint With(CriticalPoint other)
    {
        (double z, double otherZ) = (Compressibility(Acentric), Compressibility(other.Acentric));
        double radius = (Math.Cbrt(z * Volume) + Math.Cbrt(otherZ * other.Volume)) / 2;
        double volume = radius * radius * radius;
        double attraction = (IsWater && other.IsNonPolar) || (other.IsWater && IsNonPolar) ? WaterWithNonPolar : Math.Sqrt(z * Volume * otherZ * other.Volume) / volume;
        return new(attraction * Math.Sqrt(Kelvin * other.Kelvin), 2 * volume / (z + otherZ), (Acentric + other.Acentric) / 2);
    }

    /// <summary>The second virial coefficient in m³/mol, by Tsonopoulos, AIChE J. 20 (1974) 263, without his polar term.</summary>
    public double SecondVirial(double inverseKelvin)
    {
        double u = Math.Min(Kelvin * inverseKelvin, MostInverseReduced);
        (double u2, double u3) = (u * u, u * u * u);
        double u8 = u3 * u3 * u2;
        double simple = 0.1445 - (0.330 * u) - (0.1385 * u2) - (0.0121 * u3) - (0.000607 * u8);
        return Volume * (simple + (Acentric * (0.0637 + (0.331 * u2) - (0.423 * u3) - (0.008 * u8))));
    }

    /// <summary>The liquid's volume in m³/mol, for Poynting's factor. The quartic follows Rackett's equation within 3 % from 0.5 to 0.9 Tc.</summary>
    public double LiquidVolume(double kelvin)
    {
        double square = kelvin * kelvin / (Kelvin * Kelvin);
        return liquidVolume * (0.833 + (0.70 * square * square));
    }

    private static double Compressibility(double acentric) => 0.29056 - (0.08775 * acentric);
}
