using Tensio.Numerics;

namespace Tensio.Mixtures.Activity;

/// <summary>A model with its components in another order, in which one may stand twice.</summary>
/// <param name="model">The model.</param>
/// <param name="places">For each component here, its index there.</param>
internal sealed class RearrangedModel(ActivityModel model, int[] places) : ActivityModel(model.Name, places.Length)
{
    internal override int StateSize => model.StateSize;

    internal override Dual Reduced(Dual kelvin, ReadOnlySpan<Dual> x)
    {
        Span<Dual> inner = stackalloc Dual[model.Count];
        for (int i = 0; i < places.Length; i++)
        {
            inner[places[i]] += x[i];
        }

        return model.Reduced(kelvin, inner);
    }

    internal override void Prepare(double kelvin, Span<double> state) => model.Prepare(kelvin, state);

    internal override void LogCoefficients(ReadOnlySpan<double> state, ReadOnlySpan<double> x, Span<double> logs)
    {
        Span<double> inner = stackalloc double[2 * model.Count];
        for (int i = 0; i < places.Length; i++)
        {
            inner[places[i]] += x[i];
        }

        model.LogCoefficients(state, inner[..model.Count], inner[model.Count..]);
        for (int i = 0; i < places.Length; i++)
        {
            logs[i] = inner[model.Count + places[i]];
        }
    }
}
