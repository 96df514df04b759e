using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;
using Tensio.Mixtures.Pairs;

namespace Tensio.Mixtures;

/// <summary>The errors of all the pairs of a mixture, taken as independent, and what they do to an answer.</summary>
/// <param name="count">The number of components.</param>
/// <param name="error">A pair's error, by its indexes, the lower first, and the temperature.</param>
internal sealed class PairErrors(int count, Func<int, int, double, PairError> error)
{
    /// <summary>The squared half-width of Σ weight × ln(activity), at the composition of the feed's liquids.</summary>
    /// <remarks>Of two liquids, each speaks for a component as far as it is rich in it.</remarks>
    public double Variance(double kelvin, PhaseState[] liquids, ReadOnlySpan<double> weights)
    {
        Span<double> shared = stackalloc double[(count + 1) * liquids.Length];
        for (int i = 0; i < count; i++)
        {
            double total = 0;
            foreach (PhaseState liquid in liquids)
            {
                total += liquid.X[i];
            }

            for (int k = 0; k < liquids.Length; k++)
            {
                shared[^(k + 1)] += shared[(k * count) + i] = liquids.Length == 1 ? weights[i] : weights[i] * liquids[k].X[i] / total;
            }
        }

        double variance = 0;
        for (int i = 0; i < count; i++)
        {
            for (int j = i + 1; j < count; j++)
            {
                PairError pair = error(i, j, kelvin);
                for (int which = 0; which < 4; which++)
                {
                    (ErrorMode mode, double response) = (Mode(pair, i, j, which), 0);
                    for (int k = 0; k < liquids.Length; k++)
                    {
                        response += mode.Response(liquids[k].X, shared.Slice(k * count, count), shared[^(k + 1)]);
                    }

                    variance += response * response;
                }
            }
        }

        return variance;
    }

    /// <summary>The half-width of the excess enthalpy, in J/mol.</summary>
    public double Enthalpy(double kelvin, PhaseState[] liquids)
    {
        double variance = 0;
        for (int i = 0; i < count; i++)
        {
            for (int j = i + 1; j < count; j++)
            {
                double share = 0;
                foreach (PhaseState liquid in liquids)
                {
                    share += 4 * liquid.Amount * liquid.X[i] * liquid.X[j];
                }

                variance += Math.Pow(share * error(i, j, kelvin).Enthalpy, 2);
            }
        }

        return Math.Sqrt(variance);
    }

    public double Middle(double kelvin) => error(0, 1, kelvin).Middle;

    public ErrorMode[] Modes(double kelvin)
    {
        var modes = new ErrorMode[2 * count * (count - 1)];
        for (int i = 0, next = 0; i < count; i++)
        {
            for (int j = i + 1; j < count; j++)
            {
                PairError pair = error(i, j, kelvin);
                for (int which = 0; which < 4; which++)
                {
                    modes[next++] = Mode(pair, i, j, which);
                }
            }
        }

        return modes;
    }

    /// <summary>The mid-range errors all at once, toward splitting for a positive share of them, scaled so that together they are as likely as one alone.</summary>
    public ErrorMode[] TowardSplitting(double kelvin, double share)
    {
        var modes = new ErrorMode[count * (count - 1) / 2];
        for (int i = 0, next = 0; i < count; i++)
        {
            for (int j = i + 1; j < count; j++)
            {
                modes[next++] = new(i, j, ErrorShape.Even, share * error(i, j, kelvin).Middle / Math.Sqrt(count - 1));
            }
        }

        return modes;
    }

    private static ErrorMode Mode(in PairError pair, int i, int j, int which) => which switch
    {
        0 => new(i, j, ErrorShape.Middle, pair.Middle),
        1 => new(i, j, ErrorShape.Skew, pair.Skew),
        2 => new(i, j, ErrorShape.Dilute, pair.FirstDilute),
        _ => new(j, i, ErrorShape.Dilute, pair.SecondDilute),
    };
}
