using Tensio.Mixtures.Excess;

namespace Tensio.Pairs.Excess;

/// <summary>Sets the weights of a prediction's interval on pairs that the networks have not seen.</summary>
internal static class IntervalFit
{
    // Of the points as they were published. Two or three in a hundred belong to series that are plainly wrong.
    private const double Coverage = 0.94;

    public static double[] Start(Property property) => [2 * Scales.Of(property).Offset, 0.2, 2, 0.3];

    /// <summary>Quantile regression on the logarithm of the width, held near its start so that a few pairs cannot carry it off.</summary>
    public static double[] Of(IReadOnlyList<(MeasuredPair Pair, Forecast Forecast)> unseen)
    {
        Outcome[] outcomes = [.. unseen.Select(one => Outcome.Of(one.Pair, new(one.Forecast.Function, 1, 1)))];
        double[] start = Start(unseen[0].Pair.Property);
        double Loss(double[] weights) => (0.03 * weights.Select((weight, i) => Math.Pow(Math.Log(weight / start[i]), 2)).Sum()) + outcomes.Select((outcome, index) =>
        {
            double factor = unseen[index].Forecast.HalfWidth(weights);
            return outcome.Misses.Select((miss, i) => outcome.HalfWidth(i, factor) is var width ? ((1 - Coverage) * Math.Log(width)) + Math.Max(0, Math.Log(miss / width)) : 0).Average();
        }).Sum();

        (double[] best, double least) = (start, Loss(start));
        for (double step = 0.8; step > 0.02; step *= 0.8)
        {
            // The last move scales the three terms together.
            for (int move = 0; move <= start.Length; move++)
            {
                foreach (double factor in (double[])[Math.Exp(step), Math.Exp(-step)])
                {
                    double[] tried = [.. best.Select((weight, i) => i == move || (move == start.Length && i < 3) ? weight * factor : weight)];
                    (best, least) = Loss(tried) is var loss && loss < least ? (tried, loss) : (best, least);
                }
            }
        }

        return best;
    }
}
