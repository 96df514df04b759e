namespace Tensio.Estimation;

/// <summary>Gorbachev and Dimoglo's vapor pressure from surface tension, and its inverses.</summary>
/// <remarks>
/// <code>
/// e = σ V^(2/3)        z = exp(−g e / T)        s = exp(−ξ √G e / Tc)        G = 1 / (1 − θ ln N)
/// P = (z R T / V) s / (1 − z + s)               g = 9.35e6, ξ = 5.8748e7, θ = 0.05681, R = 8.3144; SI units
/// </code>
/// It is meant for liquids that do not associate, between the melting and the normal boiling point; not for helium, hydrogen,
/// metals or salts. An error of 1 % in σ moves P by about 7 %, so the inverse is the more useful direction.
/// Toluene at 343.15 K (σ = 0.0229 N/m, V = 112.8e-6 m³/mol, Tc = 591.7 K, N = 6) gives 28,257 Pa.
/// M. Yu. Gorbachev and A. S. Dimoglo, J. Chem. 2013, 964091, doi:10.1155/2013/964091.
/// </remarks>
public static class GorbachevDimoglo
{
    internal const string Reference = "Gorbachev and Dimoglo, J. Chem. 2013, 964091, doi:10.1155/2013/964091";

    private static readonly BarrierConstants Published = BarrierConstants.Published;

    /// <summary>The vapor pressure, in Pa (eq. 18).</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="newtonsPerMeter">The surface tension σ at that temperature.</param>
    /// <param name="cubicMetersPerMole">The liquid's molar volume V at that temperature.</param>
    /// <param name="criticalKelvin">The critical temperature.</param>
    /// <param name="conformers">The number N of conformational states, with all atoms distinct: 1 for a rigid molecule, 3 for ethane, 6 for toluene.</param>
    /// <exception cref="TensioException">An input is not physical, or N is so large that G has no value.</exception>
    public static double VaporPressure(double kelvin, double newtonsPerMeter, double cubicMetersPerMole, double criticalKelvin, double conformers) =>
        Balance(kelvin, newtonsPerMeter, cubicMetersPerMole, criticalKelvin, conformers).Pascals;

    /// <summary>The two barriers, the shares of molecules that clear them, and the vapor pressure at which they balance.</summary>
    /// <inheritdoc cref="VaporPressure"/>
    public static SurfaceBalance Balance(double kelvin, double newtonsPerMeter, double cubicMetersPerMole, double criticalKelvin, double conformers) =>
        Published.Balance(kelvin, newtonsPerMeter, cubicMetersPerMole, criticalKelvin, conformers);

    /// <summary>The surface tension, in N/m, at which the model gives a known vapor pressure.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="pascals">The vapor pressure at that temperature.</param>
    /// <param name="cubicMetersPerMole">The liquid's molar volume at that temperature.</param>
    /// <param name="criticalKelvin">The critical temperature.</param>
    /// <param name="conformers">The number N of conformational states.</param>
    /// <exception cref="TensioException">An input is not physical, or no surface tension gives so high a pressure.</exception>
    public static double SurfaceTension(double kelvin, double pascals, double cubicMetersPerMole, double criticalKelvin, double conformers) =>
        Published.SurfaceTension(kelvin, pascals, cubicMetersPerMole, criticalKelvin, conformers);

    /// <summary>The constant ξ, in K mol^(2/3)/J, that makes the model meet one measured point, as in the paper's Tables 1 to 3.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="pascals">The measured vapor pressure.</param>
    /// <param name="newtonsPerMeter">The surface tension at that temperature.</param>
    /// <param name="cubicMetersPerMole">The liquid's molar volume at that temperature.</param>
    /// <param name="criticalKelvin">The critical temperature.</param>
    /// <param name="conformers">The number N of conformational states.</param>
    /// <exception cref="TensioException">An input is not physical, or no barrier gives so high a pressure.</exception>
    public static double BarrierConstant(
        double kelvin, double pascals, double newtonsPerMeter, double cubicMetersPerMole, double criticalKelvin, double conformers)
    {
        SurfaceBalance balance = Balance(kelvin, newtonsPerMeter, cubicMetersPerMole, criticalKelvin, conformers);
        double z = balance.JumpingShare;
        double share = Require.Positive(pascals, "The vapor pressure") * cubicMetersPerMole / (z * BarrierConstants.GasConstant * kelvin);
        double s = share * (1 - z) / (1 - share);
        return s is > 0 and < 1
            ? Published.Surface * -Math.Log(s) * Physics.Boltzmann * kelvin / balance.SurfaceBarrierJoules
            : throw new TensioException($"No surface barrier lets the vapor pressure reach {Text.Pressure(pascals)} here. Check the units of P, sigma and V.");
    }
}
