namespace Tensio.Mixtures.Equilibrium;

/// <summary>A phase as the solver sees it. Only <see cref="Conditions"/> fills in its logarithms.</summary>
/// <param name="isVapor">Whether it is the vapor.</param>
/// <param name="amount">Its share of the feed's moles.</param>
/// <param name="x">Its mole fractions.</param>
internal sealed class PhaseState(bool isVapor, double amount, double[] x)
{
    public bool IsVapor { get; } = isVapor;

    public double Amount { get; } = amount;

    public double[] X { get; } = x;

    /// <summary>ln(activity / x): for a liquid, ln γ.</summary>
    public double[] LogCoefficients { get; init; } = [];

    /// <summary>ln activity, with the pure liquids as standard states also for the vapor.</summary>
    public double[] LogActivities { get; init; } = [];
}
