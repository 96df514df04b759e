using Tensio.Numerics;

namespace Tensio.Mixtures.Activity;

/// <summary>A model moved to the edge of its interval, to see what becomes of an equilibrium.</summary>
internal sealed class ShiftedModel(ActivityModel model, ErrorMode[] modes) : ActivityModel(model.Name, model.Count)
{
    internal override int StateSize => model.StateSize;

    internal override Dual Reduced(Dual kelvin, ReadOnlySpan<Dual> x)
    {
        Dual sum = model.Reduced(kelvin, x);
        foreach (ErrorMode mode in modes)
        {
            (double value, double byFirst, double bySecond) = mode.Change(x[mode.First].Value, x[mode.Second].Value);
            sum += new Dual(value, (byFirst * x[mode.First].Slope) + (bySecond * x[mode.Second].Slope));
        }

        return sum;
    }

    internal override void Prepare(double kelvin, Span<double> state) => model.Prepare(kelvin, state);

    internal override void LogCoefficients(ReadOnlySpan<double> state, ReadOnlySpan<double> x, Span<double> logs)
    {
        model.LogCoefficients(state, x, logs);
        double common = 0;
        foreach (ErrorMode mode in modes)
        {
            (double value, double byFirst, double bySecond) = mode.Change(x[mode.First], x[mode.Second]);
            common += value - (x[mode.First] * byFirst) - (x[mode.Second] * bySecond);
            logs[mode.First] += byFirst;
            logs[mode.Second] += bySecond;
        }

        for (int i = 0; i < Count; i++)
        {
            logs[i] += common;
        }
    }
}
