using System.Runtime.CompilerServices;
using Tensio.Numerics;

namespace Tensio.Mixtures.Activity;

/// <summary>The non-random two-liquid model of Renon and Prausnitz, AIChE J. 14 (1968) 135.</summary>
/// <remarks><code>
/// Gᴱ/RT = Σi xi (Σj xj τji Gji) / (Σj xj Gji)        Gji = exp(−αji τji)
/// </code></remarks>
public sealed class Nrtl : ActivityModel
{
    // For each i, those with every j below it, with j as the pair's first.
    private readonly NrtlParameters[] pairs;

    /// <summary>A binary mixture.</summary>
    public Nrtl(NrtlParameters parameters)
        : base("nrtl", 2) => pairs = [parameters];

    /// <summary>A mixture of any number of components.</summary>
    /// <param name="count">The number of components.</param>
    /// <param name="pair">The parameters of two components, by their indexes, the lower one first.</param>
    public Nrtl(int count, Func<int, int, NrtlParameters> pair)
        : base("nrtl", Composition.CheckCount(count))
    {
        pairs = new NrtlParameters[count * (count - 1) / 2];
        for (int i = 1, next = 0; i < count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                pairs[next++] = pair(j, i);
            }
        }
    }

    internal override int StateSize => Count == 2 ? 4 : 2 * Count * Count;

    internal override Dual Reduced(Dual kelvin, ReadOnlySpan<Dual> x)
    {
        Span<Dual> weighted = stackalloc Dual[Count];
        Span<Dual> weights = stackalloc Dual[Count];
        x.CopyTo(weights);
        Dual log = Dual.Log(kelvin);
        for (int i = 1, next = 0; i < Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                (Dual ji, Dual ij, Dual alpha) = pairs[next++].At(kelvin, log);
                (Dual aroundI, Dual aroundJ) = (x[j] * Dual.Exp(-alpha * ji), x[i] * Dual.Exp(-alpha * ij));
                (weights[i], weighted[i]) = (weights[i] + aroundI, weighted[i] + (aroundI * ji));
                (weights[j], weighted[j]) = (weights[j] + aroundJ, weighted[j] + (aroundJ * ij));
            }
        }

        Dual sum = 0;
        for (int i = 0; i < Count; i++)
        {
            sum += x[i] * weighted[i] / weights[i];
        }

        return sum;
    }

    // Two copies of one component mix ideally.
    internal override Nrtl Rearranged(int[] places) => new(places.Length, (i, j) => (places[i], places[j]) switch
    {
        (int a, int b) when a < b => pairs[(b * (b - 1) / 2) + a],
        (int a, int b) when a > b => pairs[(a * (a - 1) / 2) + b].Swapped(),
        _ => default,
    });

    internal override void Prepare(double kelvin, Span<double> state)
    {
        (int n, double inverse, double log) = (Count, 1 / kelvin, Math.Log(kelvin));
        if (n == 2)
        {
            (state[0], state[1], double alpha) = pairs[0].At(kelvin, inverse, log);
            (state[2], state[3]) = (Math.Exp(-alpha * state[0]), Math.Exp(-alpha * state[1]));
            return;
        }

        Span<double> g = state[(n * n)..];
        for (int i = 0, next = 0; i < n; i++)
        {
            (state[(i * n) + i], g[(i * n) + i]) = (0, 1);
            for (int j = 0; j < i; j++)
            {
                (double ji, double ij, double alpha) = pairs[next++].At(kelvin, inverse, log);
                (state[(j * n) + i], g[(j * n) + i]) = (ji, Math.Exp(-alpha * ji));
                (state[(i * n) + j], g[(i * n) + j]) = (ij, Math.Exp(-alpha * ij));
            }
        }
    }

    internal override void LogCoefficients(ReadOnlySpan<double> state, ReadOnlySpan<double> x, Span<double> logs)
    {
        if (Count == 2)
        {
            Binary(state[0], state[1], state[2], state[3], x, logs);
        }
        else
        {
            Many(state, x, logs);
        }
    }

    internal override void LogCoefficients(double kelvin, ReadOnlySpan<double> x, Span<double> logs)
    {
        if (Count != 2)
        {
            base.LogCoefficients(kelvin, x, logs);
            return;
        }

        (double tau12, double tau21, double alpha) = pairs[0].At(kelvin, 1 / kelvin, Math.Log(kelvin));
        Binary(tau12, tau21, Math.Exp(-alpha * tau12), Math.Exp(-alpha * tau21), x, logs);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Binary(double tau12, double tau21, double g12, double g21, ReadOnlySpan<double> x, Span<double> logs)
    {
        (double x1, double x2) = (x[0], x[1]);
        (double around1, double around2) = (x1 + (x2 * g21), x2 + (x1 * g12));
        (double first, double second) = (tau21 * g21 / (around1 * around1), tau12 * g12 / (around2 * around2));
        (logs[0], logs[1]) = (x2 * x2 * ((first * g21) + second), x1 * x1 * ((second * g12) + first));
    }

    private void Many(ReadOnlySpan<double> tau, ReadOnlySpan<double> x, Span<double> logs)
    {
        int n = Count;
        ReadOnlySpan<double> g = tau[(n * n)..];
        Span<double> mean = stackalloc double[n];
        Span<double> share = stackalloc double[n];
        for (int j = 0; j < n; j++)
        {
            (double weights, double weighted) = (0, 0);
            for (int k = 0; k < n; k++)
            {
                double weight = x[k] * g[(k * n) + j];
                (weights, weighted) = (weights + weight, weighted + (weight * tau[(k * n) + j]));
            }

            (mean[j], share[j]) = (weighted / weights, x[j] / weights);
        }

        for (int i = 0; i < n; i++)
        {
            double sum = mean[i];
            for (int j = 0; j < n; j++)
            {
                sum += share[j] * g[(i * n) + j] * (tau[(i * n) + j] - mean[j]);
            }

            logs[i] = sum;
        }
    }
}
