namespace Tensio.Estimation;

/// <summary>Kislenko's clusters of molecules in a liquid and its vapor, and the three correlations built on them.</summary>
/// <remarks>
/// <code>
/// ag = VM P / (R T)        al = VM ρ / M        VM = 0.022414 m³/mol        f(k; a) = k (a − 1)^(k−1) / a^k
/// ln(σ/(mN/m)) = intercept + slope ln(L − Gs)                               eq. 24
/// ln(η/(Pa s)) = intercept + slope ln(L / Gs)                               eq. 25
/// ln(P/Pa) − α ln(ρ/(mol/m³)) = intercept + slope / T                       eq. 26
/// </code>
/// L and Gs are the parts of the two distributions that do not overlap. The paper gives no units; these reproduce its constants for
/// eqs. 24 and 26 (printed A is the slope, printed B the intercept), but none reproduces those for eq. 25. Eq. 24 fails near the critical point.
/// Water at 298.15 K (3170 Pa, 55,345 mol/m³) has al = 1240.5, and with −31.19 and 4.98 gives σ = 72.5 mN/m.
/// V. Kislenko, L. Oliynyk and V. Serheyev, "Some relations between density and viscosity of liquid, saturation vapor pressure,
/// and surface tension", Lviv Polytechnic National University, 2011.
/// </remarks>
public static class Kislenko
{
    internal const string Reference = "Kislenko, Oliynyk and Serheyev, Some relations between density and viscosity of liquid, "
        + "saturation vapor pressure, and surface tension, Lviv Polytechnic, 2011";

    internal const double IdealGasVolume = 0.022414;

    /// <summary>The mean sizes of the clusters in both phases, where their distributions cross, and how far they overlap (eqs. 1, 2 and 21 to 23).</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="pascals">The vapor pressure at that temperature.</param>
    /// <param name="molesPerCubicMeter">The liquid's molar density at that temperature.</param>
    /// <exception cref="TensioException">An input is not physical, or the liquid is no denser than its vapor.</exception>
    public static ClusterOverlap Clusters(double kelvin, double pascals, double molesPerCubicMeter)
    {
        double gas = IdealGasVolume * Require.Positive(pascals, "The vapor pressure") / (Physics.GasConstant * Require.Positive(kelvin, "The temperature"));
        double liquid = IdealGasVolume * Require.Positive(molesPerCubicMeter, "The molar density");
        if (!(liquid > gas && liquid > 1))
        {
            throw new TensioException(
                $"The liquid's clusters ({Text.Number(liquid)} molecules) must be larger than one molecule and than the vapor's ({Text.Number(gas)}). "
                + "Check the units of the density and the pressure.");
        }

        if (gas <= 1)
        {
            return new ClusterOverlap { GasSize = gas, LiquidSize = liquid, GasOutside = gas, LiquidOutside = liquid };
        }

        double crossing = Math.Log((gas - 1) / (liquid - 1)) / Math.Log((gas - 1) * liquid / (gas * (liquid - 1)));
        return new ClusterOverlap { GasSize = gas, LiquidSize = liquid, Crossing = crossing, GasOutside = gas - Tail(gas, crossing), LiquidOutside = Tail(liquid, crossing) };
    }

    /// <summary>The mean number of molecules in a cluster, a = 1 + K N (eq. 19).</summary>
    /// <param name="cubicMetersPerMole">The equilibrium constant K of two clusters joining.</param>
    /// <param name="clusterMolesPerCubicMeter">The concentration N of all clusters.</param>
    /// <exception cref="TensioException">An input is not positive.</exception>
    public static double MeanSize(double cubicMetersPerMole, double clusterMolesPerCubicMeter) =>
        1 + (Require.Positive(cubicMetersPerMole, "The equilibrium constant") * Require.Positive(clusterMolesPerCubicMeter, "The concentration of clusters"));

    /// <summary>The share Nk/N of clusters that hold a given number of molecules, (a − 1)^(k−1) / a^k (eqs. 14 to 16). It sums to 1.</summary>
    /// <param name="size">The number k of molecules, from 1.</param>
    /// <param name="meanSize">The mean size a, from 1.</param>
    /// <exception cref="TensioException">An input is below 1.</exception>
    public static double Population(double size, double meanSize) => size >= 1 && meanSize >= 1 && double.IsFinite(size + meanSize)
        ? Math.Pow(1 - (1 / meanSize), size - 1) / meanSize
        : throw new TensioException($"A cluster holds at least one molecule: the size ({Text.Number(size)}) and the mean size ({Text.Number(meanSize)}) must both be 1 or more.");

    /// <summary>The molecules that are in clusters of one size, for each cluster of any size, f(k; a) (eq. 20). It sums to a.</summary>
    /// <inheritdoc cref="Population"/>
    public static double Distribution(double size, double meanSize) => size * Population(size, meanSize);

    /// <summary>The surface tension, in N/m (eq. 24).</summary>
    /// <param name="clusters">The clusters at the temperature in question.</param>
    /// <param name="intercept">The liquid's intercept, for σ in mN/m: the paper's column B.</param>
    /// <param name="slope">The liquid's slope: the paper's column A.</param>
    public static double SurfaceTension(ClusterOverlap clusters, double intercept, double slope) => 1e-3 * Math.Exp(intercept + (slope * clusters.LogDifference));

    /// <summary>The viscosity, in Pa s (eq. 25).</summary>
    /// <param name="clusters">The clusters at the temperature in question.</param>
    /// <param name="intercept">The liquid's intercept, for η in Pa s. Fit it: the paper's values match no unit.</param>
    /// <param name="slope">The liquid's slope.</param>
    public static double Viscosity(ClusterOverlap clusters, double intercept, double slope) => Math.Exp(intercept + (slope * clusters.LogRatio));

    /// <summary>The vapor pressure, in Pa (eq. 26).</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="molesPerCubicMeter">The liquid's molar density at that temperature.</param>
    /// <param name="alpha">The power α of the density.</param>
    /// <param name="intercept">The liquid's intercept: the paper's column B.</param>
    /// <param name="slopeKelvin">The liquid's slope: the paper's column A.</param>
    /// <exception cref="TensioException">The temperature or the density is not positive.</exception>
    public static double VaporPressure(double kelvin, double molesPerCubicMeter, double alpha, double intercept, double slopeKelvin) =>
        Math.Exp(intercept + (slopeKelvin / Require.Positive(kelvin, "The temperature")) + (alpha * Math.Log(Require.Positive(molesPerCubicMeter, "The molar density"))));

    // The sum of f above the crossing. The paper integrates instead, which diverges as a nears 1.
    private static double Tail(double meanSize, double crossing) => Math.Pow(1 - (1 / meanSize), crossing) * (crossing + meanSize);
}
