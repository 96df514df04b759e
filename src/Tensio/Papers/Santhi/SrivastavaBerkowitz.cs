using Tensio.Molecules;

namespace Tensio.Estimation;

/// <summary>Srivastava and Berkowitz's internal pressure from the speed of sound, in the two forms that Santhi et al. give.</summary>
/// <remarks>
/// <code>
/// π/atm = u ρ / (10 k √M)                 k = 3.64 for alkanes, 4.00 for aromatics, 3.29 for alcohols
/// π/Pa  = 182.3656 u ρ √(T / (γ M))       the same with k = 55.5613 √(γ/T)
/// </code>
/// The formulas count M in kg/kmol; every method here takes and returns SI units. The constants k hold near 298 K.
/// Benzene (u = 1304 m/s, ρ = 874.2 kg/m³, M = 0.07811 kg/mol, k = 4.00) gives 327 MPa, or 3,225 atm.
/// S. C. Srivastava and N. Berkowitz, Can. J. Chem. 41 (1963) 1787, as eqs. 3 to 7 of <see cref="Santhi"/> et al.
/// </remarks>
public static class SrivastavaBerkowitz
{
    internal const string Reference = "Srivastava and Berkowitz, Can. J. Chem. 41 (1963) 1787";

    private const double ConstantPerRoot = 55.5613;

    /// <summary>The internal pressure, in Pa, from the liquid's ratio of heat capacities (eq. 6).</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="metersPerSecond">The speed of sound u.</param>
    /// <param name="kilogramsPerCubicMeter">The density ρ.</param>
    /// <param name="kilogramsPerMole">The molar mass M.</param>
    /// <param name="heatCapacityRatio">γ = Cp/Cv of the liquid.</param>
    /// <exception cref="TensioException">An input is not physical.</exception>
    public static double InternalPressure(double kelvin, double metersPerSecond, double kilogramsPerCubicMeter, double kilogramsPerMole, double heatCapacityRatio) =>
        182.3656 * Impedance(metersPerSecond, kilogramsPerCubicMeter, kilogramsPerMole)
        * Math.Sqrt(Require.Positive(kelvin, "The temperature") / Require.Positive(heatCapacityRatio, "The heat capacity ratio"));

    /// <summary>The internal pressure of a mixture of any number of liquids, in Pa, from the mole-fraction means of M and γ.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="metersPerSecond">The mixture's speed of sound.</param>
    /// <param name="kilogramsPerCubicMeter">The mixture's density.</param>
    /// <param name="moleFractions">One for each component; they add up to 1.</param>
    /// <param name="kilogramsPerMole">The molar mass of each component.</param>
    /// <param name="heatCapacityRatios">γ = Cp/Cv of each.</param>
    /// <exception cref="TensioException">An input is not physical, or the lists differ in length.</exception>
    public static double InternalPressure(
        double kelvin, double metersPerSecond, double kilogramsPerCubicMeter,
        ReadOnlySpan<double> moleFractions, ReadOnlySpan<double> kilogramsPerMole, ReadOnlySpan<double> heatCapacityRatios) =>
        InternalPressure(
            kelvin, metersPerSecond, kilogramsPerCubicMeter,
            MoleFractions.Mean(moleFractions, kilogramsPerMole, "molar mass"), MoleFractions.Mean(moleFractions, heatCapacityRatios, "heat capacity ratio"));

    /// <summary>The internal pressure, in Pa, from the constant of the liquid's family (eq. 4).</summary>
    /// <param name="metersPerSecond">The speed of sound u.</param>
    /// <param name="kilogramsPerCubicMeter">The density ρ.</param>
    /// <param name="kilogramsPerMole">The molar mass M.</param>
    /// <param name="familyConstant">k as published: 3.64 for alkanes, 4.00 for aromatics, 3.29 for alcohols.</param>
    /// <exception cref="TensioException">An input is not physical.</exception>
    public static double InternalPressureByFamily(double metersPerSecond, double kilogramsPerCubicMeter, double kilogramsPerMole, double familyConstant) =>
        Physics.Atmosphere * Impedance(metersPerSecond, kilogramsPerCubicMeter, kilogramsPerMole) / (10 * Require.Positive(familyConstant, "The family constant k"));

    /// <summary>The published k of a family; null for one that has none.</summary>
    internal static double? ConstantOf(ChemicalFamily family) => family switch
    {
        ChemicalFamily.Alkane => 3.64,
        ChemicalFamily.Aromatic => 4.00,
        ChemicalFamily.Alcohol => 3.29,
        _ => null,
    };

    /// <summary>The k that stands for a ratio of heat capacities (eq. 7).</summary>
    internal static double FamilyConstant(double kelvin, double heatCapacityRatio) => ConstantPerRoot * Math.Sqrt(heatCapacityRatio / kelvin);

    /// <summary>The ratio of heat capacities that a k stands for.</summary>
    internal static double HeatCapacityRatio(double kelvin, double familyConstant) =>
        kelvin * Math.Pow(Require.Positive(familyConstant, "The family constant k") / ConstantPerRoot, 2);

    // u ρ / √M, with M in kg/kmol.
    private static double Impedance(double metersPerSecond, double kilogramsPerCubicMeter, double kilogramsPerMole) =>
        Require.Positive(metersPerSecond, "The speed of sound") * Require.Positive(kilogramsPerCubicMeter, "The density")
        / Math.Sqrt(1000 * Require.Positive(kilogramsPerMole, "The molar mass"));
}
