namespace Tensio.Estimation;

/// <summary>What happens at a liquid's surface in the model of <see cref="GorbachevDimoglo"/>.</summary>
public readonly record struct SurfaceBalance
{
    /// <summary>The vapor pressure at which evaporation and condensation balance.</summary>
    public double Pascals { get; internal init; }

    /// <summary>The energy E that one molecule needs to jump inside the liquid (eq. 3).</summary>
    public double JumpBarrierJoules { get; internal init; }

    /// <summary>The energy L that one molecule needs to cross the surface (eq. 17).</summary>
    public double SurfaceBarrierJoules { get; internal init; }

    /// <summary>The share z of molecules with more energy than E (eq. 4).</summary>
    public double JumpingShare { get; internal init; }

    /// <summary>The share s of vapor molecules striking the surface that break through it (eq. 9).</summary>
    public double HardShare { get; internal init; }

    /// <summary>The share 1 − z of vapor molecules striking the surface that stick to it (eq. 8).</summary>
    public double SoftShare => 1 - JumpingShare;

    /// <summary>The share z − s of vapor molecules striking the surface that bounce back. Negative where L is below E, far under the model's scope.</summary>
    public double ReflectedShare => JumpingShare - HardShare;
}
