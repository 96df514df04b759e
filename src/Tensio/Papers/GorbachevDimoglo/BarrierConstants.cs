namespace Tensio.Estimation;

/// <summary>The equations of <see cref="GorbachevDimoglo"/> with its three constants open, so that a recalibration runs the same code.</summary>
/// <param name="Jump">g, in K mol^(2/3)/J.</param>
/// <param name="Surface">ξ, in K mol^(2/3)/J.</param>
/// <param name="Flexibility">θ.</param>
internal readonly record struct BarrierConstants(double Jump, double Surface, double Flexibility)
{
    public const double GasConstant = 8.3144;

    public static BarrierConstants Published => new(9.35e6, 5.8748e7, 0.05681);

    /// <summary>G(N), the factor by which changes of conformation multiply collisions (eq. 15).</summary>
    public double CollisionFactor(double conformers)
    {
        if (!(conformers >= 1))
        {
            throw new TensioException($"The number of conformers N must be at least 1, as for a rigid molecule, but it is {Text.Number(conformers)}.");
        }

        double rest = 1 - (Flexibility * Math.Log(conformers));
        return rest > 0 ? 1 / rest : throw new TensioException(
            $"The Gorbachev-Dimoglo model has no value for N = {Text.Number(conformers)}: G(N) has a pole at N = {Text.Number(Math.Exp(1 / Flexibility), 3)}. "
            + "Use another model for so flexible a molecule.");
    }

    public SurfaceBalance Balance(double kelvin, double newtonsPerMeter, double cubicMetersPerMole, double criticalKelvin, double conformers)
    {
        (double jump, double surface) = ExponentsPerTension(kelvin, cubicMetersPerMole, criticalKelvin, conformers);
        double tension = Require.Positive(newtonsPerMeter, "The surface tension");
        double z = Math.Exp(-jump * tension);
        double s = Math.Exp(-surface * tension);
        double pascals = z * GasConstant * kelvin / cubicMetersPerMole * s / (1 - z + s);
        return new SurfaceBalance
        {
            Pascals = pascals > 0 ? pascals : throw new TensioException("These inputs give a vapor pressure too small to represent. Check the units of sigma and V."),
            JumpBarrierJoules = jump * tension * Physics.Boltzmann * kelvin,
            SurfaceBarrierJoules = surface * tension * Physics.Boltzmann * kelvin,
            JumpingShare = z,
            HardShare = s,
        };
    }

    public double SurfaceTension(double kelvin, double pascals, double cubicMetersPerMole, double criticalKelvin, double conformers)
    {
        (double jump, double surface) = ExponentsPerTension(kelvin, cubicMetersPerMole, criticalKelvin, conformers);
        double highest = GasConstant * kelvin / cubicMetersPerMole;
        double target = Math.Log(highest) - Math.Log(Require.Positive(pascals, "The vapor pressure"));
        if (!(target > 0))
        {
            throw new TensioException($"No surface tension gives {Text.Pressure(pascals)}: the model stays below R T / V = {Text.Pressure(highest)}. Check the units of P and V.");
        }

        // ln(R T / (P V)) = jump σ + ln(1 + (1 − z)/s) rises with σ from zero and exceeds jump σ, which brackets the root.
        (double low, double high) = (0, target / jump);
        for (double middle = high / 2; middle > low && middle < high; middle = (low + high) / 2)
        {
            double reached = ((jump + surface) * middle) + Math.Log(1 - Math.Exp(-jump * middle) + Math.Exp(-surface * middle));
            (low, high) = reached > target ? (low, middle) : (middle, high);
        }

        return high;
    }

    private (double Jump, double Surface) ExponentsPerTension(double kelvin, double cubicMetersPerMole, double criticalKelvin, double conformers)
    {
        Reduced.Temperature(kelvin, criticalKelvin);
        double area = Math.Pow(Require.Positive(cubicMetersPerMole, "The molar volume"), 2.0 / 3);
        return (Jump * area / kelvin, Surface * Math.Sqrt(CollisionFactor(conformers)) * area / criticalKelvin);
    }
}
