using Tensio.Mixtures.Activity;

namespace Tensio.Mixtures.Equilibrium;

/// <summary>An activity model at one temperature.</summary>
internal readonly ref struct LiquidAt
{
    /// <summary>The share of a component that is added to a phase to find the slopes of its coefficients.</summary>
    public const double Nudge = 1e-7;

    private readonly ActivityModel model;
    private readonly ReadOnlySpan<double> state;

    public LiquidAt(ActivityModel model, double kelvin, Span<double> state)
    {
        model.Prepare(kelvin, state);
        this.model = model;
        this.state = state;
    }

    public int Count => model.Count;

    public void LogCoefficients(ReadOnlySpan<double> x, Span<double> logs) => model.LogCoefficients(state, x, logs);

    /// <summary>The fractions after <see cref="Nudge"/> moles of one component were added to a mole.</summary>
    public static void Add(ReadOnlySpan<double> x, int component, Span<double> nudged)
    {
        for (int i = 0; i < x.Length; i++)
        {
            nudged[i] = (x[i] + (i == component ? Nudge : 0)) / (1 + Nudge);
        }
    }
}
