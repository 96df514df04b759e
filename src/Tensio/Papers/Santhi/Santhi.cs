namespace Tensio.Estimation;

/// <summary>Santhi's internal pressure from molar volume, with the quantities of Jacobson's free length theory that it rests on.</summary>
/// <remarks>
/// <code>
/// K = 18687 + 40.391 t/°C        V0 = V (1 − T/Tc)^0.3        Va = V − V0        Y = 4.084e9 V0^(2/3)
/// Lf = 2 Va / Y  or  1e-10 K / (u √ρ)                         π = 37.239 K V0^(2/3) √(T/γ) / (Va √V)
/// </code>
/// The formulas count volumes in m³/kmol; every method here takes and returns SI units. The paper tests the model at 298 and 303 K only.
/// Acetone at 298.15 K (V = 74.05e-6 m³/mol, Tc = 508.1 K, γ = 1.699) gives 306 MPa, or 3,020 atm.
/// N. Santhi et al., Int. Lett. Chem. Phys. Astron. 5 (2012) 1-7, eqs. 9 to 16.
/// </remarks>
public static class Santhi
{
    internal const string Reference = "Santhi et al., Int. Lett. Chem. Phys. Astron. 5 (2012) 1-7";

    private const double MolesPerKilomole = 1000;

    /// <summary>The internal pressure of a pure liquid, in Pa (eq. 16).</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="cubicMetersPerMole">The molar volume at that temperature.</param>
    /// <param name="criticalKelvin">The critical temperature.</param>
    /// <param name="heatCapacityRatio">γ = Cp/Cv of the liquid.</param>
    /// <exception cref="TensioException">An input is not physical.</exception>
    public static double InternalPressure(double kelvin, double cubicMetersPerMole, double criticalKelvin, double heatCapacityRatio) =>
        FromAvailableVolume(kelvin, cubicMetersPerMole, AvailableVolume(kelvin, cubicMetersPerMole, criticalKelvin), heatCapacityRatio);

    /// <summary>The internal pressure of a mixture of any number of liquids, in Pa, from the mole-fraction means of V, Tc and γ.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="moleFractions">One for each component; they add up to 1.</param>
    /// <param name="cubicMetersPerMole">The molar volume of each pure component.</param>
    /// <param name="criticalKelvin">The critical temperature of each.</param>
    /// <param name="heatCapacityRatios">γ = Cp/Cv of each.</param>
    /// <exception cref="TensioException">An input is not physical, or the lists differ in length.</exception>
    public static double InternalPressure(
        double kelvin, ReadOnlySpan<double> moleFractions, ReadOnlySpan<double> cubicMetersPerMole, ReadOnlySpan<double> criticalKelvin, ReadOnlySpan<double> heatCapacityRatios) =>
        InternalPressure(
            kelvin,
            MoleFractions.Mean(moleFractions, cubicMetersPerMole, "molar volume"),
            MoleFractions.Mean(moleFractions, criticalKelvin, "critical temperature"),
            MoleFractions.Mean(moleFractions, heatCapacityRatios, "heat capacity ratio"));

    /// <summary>The available volume Va, in m³/mol: the molar volume less that at absolute zero.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="cubicMetersPerMole">The molar volume at that temperature.</param>
    /// <param name="criticalKelvin">The critical temperature; for a mixture, its mole-fraction mean.</param>
    /// <exception cref="TensioException">An input is not physical.</exception>
    public static double AvailableVolume(double kelvin, double cubicMetersPerMole, double criticalKelvin) =>
        Require.Positive(cubicMetersPerMole, "The molar volume") * (1 - Math.Pow(1 - Reduced.Temperature(kelvin, criticalKelvin), 0.3));

    /// <summary>The free length between molecules, in m, from the available volume (eq. 9).</summary>
    /// <inheritdoc cref="AvailableVolume"/>
    public static double FreeLength(double kelvin, double cubicMetersPerMole, double criticalKelvin)
    {
        double available = AvailableVolume(kelvin, cubicMetersPerMole, criticalKelvin);
        return 2 * available * MolesPerKilomole / (4.084e9 * Math.Pow((cubicMetersPerMole - available) * MolesPerKilomole, 2.0 / 3));
    }

    /// <summary>The free length between molecules, in m, from the speed of sound (eq. 10).</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="metersPerSecond">The speed of sound.</param>
    /// <param name="kilogramsPerCubicMeter">The density.</param>
    /// <exception cref="TensioException">An input is not physical.</exception>
    public static double FreeLengthFromSound(double kelvin, double metersPerSecond, double kilogramsPerCubicMeter) =>
        1e-10 * JacobsonConstant(kelvin)
        / (Require.Positive(metersPerSecond, "The speed of sound") * Math.Sqrt(Require.Positive(kilogramsPerCubicMeter, "The density")));

    /// <summary>Jacobson's constant K, in Å kg^(1/2) m^(−1/2) / s.</summary>
    internal static double JacobsonConstant(double kelvin) => 18687 + (40.391 * (Require.Positive(kelvin, "The temperature") - Physics.ZeroCelsius));

    /// <summary>Eq. 15, which the paper's tables evaluate from their printed Va.</summary>
    internal static double FromAvailableVolume(double kelvin, double cubicMetersPerMole, double availableCubicMetersPerMole, double heatCapacityRatio)
    {
        double volume = cubicMetersPerMole * MolesPerKilomole;
        double available = availableCubicMetersPerMole * MolesPerKilomole;
        double root = Math.Sqrt(kelvin / Require.Positive(heatCapacityRatio, "The heat capacity ratio"));
        return 37.239 * JacobsonConstant(kelvin) * Math.Pow(volume - available, 2.0 / 3) * root / (available * Math.Sqrt(volume));
    }
}
