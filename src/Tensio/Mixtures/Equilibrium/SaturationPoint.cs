namespace Tensio.Mixtures.Equilibrium;

/// <summary>A vapor at equilibrium with one liquid or more.</summary>
internal sealed record SaturationPoint(double Kelvin, double Pascals, double[] Y, PhaseState[] Liquids);

/// <summary>Why there is no <see cref="SaturationPoint"/>.</summary>
internal enum Miss
{
    None,

    /// <summary>It would lie where a component is no liquid.</summary>
    TooHot,

    /// <summary>It would lie where no vapor pressure is known.</summary>
    TooCold,

    /// <summary>The solver did not settle.</summary>
    Unsettled,
}
