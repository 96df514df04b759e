using Tensio.Numerics;

namespace Tensio.Mixtures.Equilibrium;

/// <summary>
/// Brings a set of phases to equal activities. Every step closes the mass balance and lowers the Gibbs energy: substitution first, which lets
/// a phase vanish and sets traces right, and Newton's method beside it where that is slow.
/// </summary>
internal static class GibbsDescent
{
    private const int MostSteps = 300, PlainSteps = 4;
    private const double Tolerance = 1e-10, Roundoff = 1e-14, SameLiquid = 1e-6;

    /// <summary>The phases at equilibrium, perhaps fewer; null if they do not settle. A new phase comes in with an amount of zero.</summary>
    public static PhaseState[]? Settle(in Conditions at, PhaseState[] phases, ReadOnlySpan<double> z)
    {
        for (int step = 0; step < MostSteps; step++)
        {
            phases = Merged(at, Toward(at, phases, PhaseAmounts.Divide(phases, z)));
            if (step >= PlainSteps && phases.Length > 1 && Imbalance(phases) > Tolerance && NewtonsTarget(at, phases) is { } target)
            {
                phases = Toward(at, phases, target);
            }

            if (Imbalance(phases) <= Tolerance)
            {
                return phases;
            }
        }

        return null;
    }

    private static double Imbalance(PhaseState[] phases)
    {
        double largest = 0;
        for (int k = 1; k < phases.Length; k++)
        {
            for (int i = 0; i < phases[k].X.Length; i++)
            {
                largest = Math.Max(largest, Math.Abs(phases[k].LogActivities[i] - phases[0].LogActivities[i]));
            }
        }

        return largest;
    }

    private static double Energy(PhaseState[] phases)
    {
        double energy = 0;
        foreach (PhaseState phase in phases)
        {
            for (int i = 0; i < phase.X.Length; i++)
            {
                energy += phase.Amount * phase.X[i] * phase.LogActivities[i];
            }
        }

        return energy;
    }

    // Goes as far toward the target as lowers the energy.
    private static PhaseState[] Toward(in Conditions at, PhaseState[] phases, double[]?[] target)
    {
        double energy = Energy(phases);
        for (double share = 1; share > 1e-7; share /= 3)
        {
            var moved = new PhaseState[phases.Length];
            int count = 0;
            for (int k = 0; k < phases.Length; k++)
            {
                double kept = (1 - share) * phases[k].Amount;
                if (kept > 0 || target[k] is not null)
                {
                    double[] moles = new double[phases[k].X.Length];
                    for (int i = 0; i < moles.Length; i++)
                    {
                        moles[i] = (kept * phases[k].X[i]) + (share * target[k]?[i] ?? 0);
                    }

                    moved[count++] = at.Holding(phases[k].IsVapor, moles);
                }
            }

            moved = count < moved.Length ? moved[..count] : moved;
            if (Energy(moved) <= energy + (Roundoff * (1 + Math.Abs(energy))))
            {
                return moved;
            }
        }

        return phases;
    }

    private static PhaseState[] Merged(in Conditions at, PhaseState[] phases)
    {
        for (int k = 1; k < phases.Length; k++)
        {
            for (int l = 0; l < k; l++)
            {
                (PhaseState one, PhaseState other) = (phases[l], phases[k]);
                bool same = !one.IsVapor && !other.IsVapor;
                for (int i = 0; same && i < one.X.Length; i++)
                {
                    same = Math.Abs(one.X[i] - other.X[i]) <= SameLiquid * one.X[i];
                }

                if (same)
                {
                    double[] moles = new double[one.X.Length];
                    for (int i = 0; i < moles.Length; i++)
                    {
                        moles[i] = (one.Amount * one.X[i]) + (other.Amount * other.X[i]);
                    }

                    return [.. phases[..l], at.Holding(false, moles), .. phases[(l + 1)..k], .. phases[(k + 1)..]];
                }
            }
        }

        return phases;
    }

    // The variables are the moles that pass from each component's richest phase to each other phase, so that no trace is a difference.
    private static double[][]? NewtonsTarget(in Conditions at, PhaseState[] phases)
    {
        (int n, int count) = (phases[0].X.Length, phases.Length);
        (double[][] moles, double[][] curvature, int[] richest) = (new double[count][], new double[count][], new int[n]);
        for (int k = 0; k < count; k++)
        {
            (moles[k], curvature[k]) = (new double[n], Curvature(at, phases[k]));
            for (int i = 0; i < n; i++)
            {
                moles[k][i] = phases[k].Amount * phases[k].X[i];
                richest[i] = moles[k][i] > moles[richest[i]][i] ? k : richest[i];
            }
        }

        int size = n * (count - 1);
        (double[] hessian, double[] step, double[] scale) = (new double[size * size], new double[size], new double[size]);
        (int Component, int To, int From) Move(int variable) => (variable % n, (richest[variable % n] + 1 + (variable / n)) % count, richest[variable % n]);
        for (int a = 0; a < size; a++)
        {
            (int i, int to, int from) = Move(a);
            scale[a] = 1 / Math.Sqrt((1 / moles[to][i]) + (1 / moles[from][i]));
            step[a] = scale[a] * (phases[from].LogActivities[i] - phases[to].LogActivities[i]);
            for (int b = 0; b <= a; b++)
            {
                (int j, int otherTo, int otherFrom) = Move(b);
                int Sign(int phase) => phase == otherTo ? 1 : phase == otherFrom ? -1 : 0;
                hessian[(a * size) + b] = scale[a] * scale[b] * ((Sign(to) * curvature[to][(i * n) + j]) - (Sign(from) * curvature[from][(i * n) + j]));
            }
        }

        if (!DescentStep.Solve(hessian, step))
        {
            return null;
        }

        double[] changes = new double[count * n];
        for (int a = 0; a < size; a++)
        {
            (int i, int to, int from) = Move(a);
            changes[(to * n) + i] += scale[a] * step[a];
            changes[(from * n) + i] -= scale[a] * step[a];
        }

        double share = 1;
        for (int c = 0; c < changes.Length; c++)
        {
            share = changes[c] < 0 ? Math.Min(share, -0.9 * moles[c / n][c % n] / changes[c]) : share;
        }

        for (int c = 0; c < changes.Length; c++)
        {
            moles[c / n][c % n] += share * changes[c];
        }

        return moles;
    }

    // ∂ ln a_i/∂n_j.
    private static double[] Curvature(in Conditions at, PhaseState phase)
    {
        int n = phase.X.Length;
        (double[] curvature, double[] nudged, double[] logs) = (new double[n * n], new double[n], new double[n]);
        for (int j = 0; j < n; j++)
        {
            LiquidAt.Add(phase.X, j, nudged);
            at.LogCoefficients(phase.IsVapor, nudged, logs);
            for (int i = 0; i < n; i++)
            {
                curvature[(i * n) + j] = ((i == j ? 1 / phase.X[i] : 0) - 1 + ((logs[i] - phase.LogCoefficients[i]) / LiquidAt.Nudge)) / phase.Amount;
            }
        }

        return curvature;
    }
}
