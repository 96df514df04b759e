using Tensio.Numerics;

namespace Tensio.Mixtures.Equilibrium;

/// <summary>
/// How a feed divides among phases of fixed coefficients c: the minimum of Michelsen's convex function Q = Σ β − Σ z ln E, with E = Σ β/c
/// and no amount β below zero (Comput. Chem. Eng. 18 (1994) 545). Then x = z / (E c).
/// </summary>
internal static class PhaseAmounts
{
    private const int MostSteps = 200;

    /// <summary>The moles of each component in each phase; null for a phase that vanishes.</summary>
    public static double[]?[] Divide(PhaseState[] phases, ReadOnlySpan<double> z)
    {
        (int n, int count) = (z.Length, phases.Length);
        Span<double> affinity = stackalloc double[count * n];
        Span<double> amounts = stackalloc double[count];
        Span<double> sums = stackalloc double[n];
        for (int k = 0; k < count; k++)
        {
            amounts[k] = phases[k].Amount;
            for (int i = 0; i < n; i++)
            {
                affinity[(k * n) + i] = k == 0 ? 1 : Math.Exp(Math.Clamp(phases[0].LogCoefficients[i] - phases[k].LogCoefficients[i], -300, 300));
            }
        }

        double q = Q(affinity, z, amounts, sums);
        for (int step = 0; step < MostSteps && Improve(affinity, z, amounts, sums, ref q); step++)
        {
        }

        var moles = new double[]?[count];
        for (int k = 0; k < count; k++)
        {
            moles[k] = amounts[k] > 0 ? new double[n] : null;
            for (int i = 0; i < n && moles[k] is { } phase; i++)
            {
                phase[i] = z[i] * amounts[k] * affinity[(k * n) + i] / sums[i];
            }
        }

        return moles;
    }

    private static double Q(ReadOnlySpan<double> affinity, ReadOnlySpan<double> z, ReadOnlySpan<double> amounts, Span<double> sums)
    {
        double q = 0;
        sums.Clear();
        for (int k = 0; k < amounts.Length; k++)
        {
            q += amounts[k];
            for (int i = 0; i < z.Length; i++)
            {
                sums[i] += amounts[k] * affinity[(k * z.Length) + i];
            }
        }

        for (int i = 0; i < z.Length; i++)
        {
            q -= z[i] * Math.Log(sums[i]);
        }

        return q;
    }

    // One step of Newton's method among the phases that are present or would grow; false when there is nothing left to gain.
    private static bool Improve(ReadOnlySpan<double> affinity, ReadOnlySpan<double> z, Span<double> amounts, Span<double> sums, ref double q)
    {
        (int n, int count) = (z.Length, amounts.Length);
        Span<double> room = stackalloc double[(count * n) + (count * count) + (4 * count)];
        Span<double> pull = room[..count], scale = room.Slice(count, count), step = room.Slice(2 * count, count), from = room.Slice(3 * count, count);
        Span<double> hessian = room.Slice(4 * count, count * count), ratios = room[^(count * n)..];
        double largest = 0;
        for (int k = 0; k < count; k++)
        {
            (double total, double squares) = (0, 0);
            for (int i = 0; i < n; i++)
            {
                double ratio = ratios[(k * n) + i] = affinity[(k * n) + i] / sums[i];
                (total, squares) = (total + (z[i] * ratio), squares + (z[i] * ratio * ratio));
            }

            (pull[k], scale[k]) = amounts[k] > 0 || total > 1 ? (total - 1, 1 / Math.Sqrt(squares)) : (0, 0);
            largest = Math.Max(largest, Math.Abs(pull[k]));
        }

        if (largest < 1e-13 || !Direction(z, ratios, amounts, pull, scale, hessian, step))
        {
            return false;
        }

        (double share, int vanishing) = (1, -1);
        for (int k = 0; k < count; k++)
        {
            (share, vanishing) = amounts[k] + (share * step[k]) < 0 ? (-amounts[k] / step[k], k) : (share, vanishing);
        }

        amounts.CopyTo(from);
        for (int tries = 0; tries < 30; tries++, share /= 2, vanishing = -1)
        {
            for (int k = 0; k < count; k++)
            {
                amounts[k] = k == vanishing ? 0 : from[k] + (share * step[k]);
            }

            double next = Q(affinity, z, amounts, sums);
            if (next <= q + (1e-14 * (1 + Math.Abs(q))))
            {
                q = next;
                return true;
            }
        }

        from.CopyTo(amounts);
        q = Q(affinity, z, amounts, sums);
        return false;
    }

    private static bool Direction(
        ReadOnlySpan<double> z, ReadOnlySpan<double> ratios, ReadOnlySpan<double> amounts, ReadOnlySpan<double> pull, Span<double> scale, Span<double> hessian, Span<double> step)
    {
        (int n, int count) = (z.Length, amounts.Length);
        for (int k = 0; k < count; k++)
        {
            step[k] = pull[k] * scale[k];
            for (int l = 0; l < count; l++)
            {
                double sum = 0;
                for (int i = 0; i < n && l < k; i++)
                {
                    sum += z[i] * ratios[(k * n) + i] * scale[k] * ratios[(l * n) + i] * scale[l];
                }

                hessian[(k * count) + l] = k == l ? 1 : sum;
            }
        }

        if (!DescentStep.Solve(hessian, step))
        {
            return false;
        }

        for (int k = 0; k < count; k++)
        {
            step[k] *= scale[k];
            if (amounts[k] == 0 && step[k] < 0)
            {
                scale[k] = 0;
                return Direction(z, ratios, amounts, pull, scale, hessian, step);
            }

            // From nothing, Newton's step only doubles an amount that a trace component calls for; this is that amount at once.
            step[k] *= pull[k] > 1e3 ? pull[k] / 2 : 1;
        }

        return true;
    }
}
