using Tensio.Numerics;

namespace Tensio.Mixtures.Equilibrium;

/// <summary>
/// Michelsen's test of stability (Fluid Phase Equilib. 9 (1982) 1): the liquid w that lies lowest against the plane of given activities a.
/// Its distance is Σ w (ln w + ln γ(w) − ln a); where that is negative, the liquid forms. Nothing here allocates.
/// </summary>
internal static class TangentPlane
{
    /// <summary>A distance below this is taken as negative.</summary>
    public const double Negative = -1e-10;

    private const int MostSteps = 150, PlainSteps = 4, ScreenPoints = 20;
    private const double Tolerance = 1e-10, Roundoff = 1e-13, ScreenMargin = 0.1, MostTraceDrop = 1;

    // Fractions that crowd toward the pure ends, each with its ln(x1/x2).
    private static readonly double[] Screen = BuildScreen();

    /// <summary>Whether a liquid, in which every component is present, stays one phase; null if the search does not settle.</summary>
    public static bool? IsStable(LiquidAt liquid, ReadOnlySpan<double> x)
    {
        if (liquid.Count == 1 || MixesFreely(liquid))
        {
            return true;
        }

        Span<double> plane = stackalloc double[liquid.Count];
        Span<double> trial = stackalloc double[liquid.Count];
        liquid.LogCoefficients(x, plane);
        for (int i = 0; i < plane.Length; i++)
        {
            plane[i] += Math.Log(x[i]);
        }

        double distance = Lowest(liquid, plane, trial);
        return double.IsNaN(distance) ? null : distance >= Negative;
    }

    /// <summary>A quick proof that a binary is far from splitting at any composition, even with a further <paramref name="middle"/> x1 x2 in Gᴱ/RT.</summary>
    public static bool MixesFreely(LiquidAt liquid, double middle = 0)
    {
        if (liquid.Count != 2)
        {
            return false;
        }

        Span<double> room = stackalloc double[4];
        Span<double> x = room[..2], logs = room[2..];
        double last = double.NegativeInfinity;
        for (int at = 0; at < Screen.Length; at += 2)
        {
            (x[0], x[1]) = (Screen[at], 1 - Screen[at]);
            liquid.LogCoefficients(x, logs);
            double ratio = ((1 - ScreenMargin) * Screen[at + 1]) + logs[0] - logs[1] + (middle * (x[1] - x[0]));
            if (!(ratio > last))
            {
                return false;
            }

            // A gap can lie among traces that the screen does not reach, but only if γ falls steeply on the way to its first point.
            if ((at == 0 || at == Screen.Length - 2) && !(DropFromDilution(liquid, at == 0 ? 0 : 1, x, logs) < MostTraceDrop))
            {
                return false;
            }

            last = ratio;
        }

        return true;
    }

    /// <summary>The lowest distance from a start at each pure component and one in the middle; NaN if a search does not settle and none is negative.</summary>
    public static double Lowest(LiquidAt liquid, ReadOnlySpan<double> plane, Span<double> best)
    {
        Span<double> trial = stackalloc double[plane.Length];
        (double lowest, bool unsettled) = (double.PositiveInfinity, false);
        for (int start = 0; start <= plane.Length; start++)
        {
            for (int i = 0; i < trial.Length; i++)
            {
                trial[i] = start == plane.Length ? 1.0 / plane.Length : start == i ? 1 : 0;
            }

            double distance = Descend(liquid, plane, trial);
            unsettled |= double.IsNaN(distance);
            if (distance < lowest)
            {
                lowest = distance;
                trial.CopyTo(best);
            }
        }

        return unsettled && lowest >= Negative ? double.NaN : lowest;
    }

    /// <summary>Moves w down to the nearest minimum and gives its distance; NaN if it does not settle.</summary>
    public static double Descend(LiquidAt liquid, ReadOnlySpan<double> plane, Span<double> w)
    {
        int n = plane.Length;
        Span<double> room = stackalloc double[4 * n];
        Span<double> logW = room[..n], logGamma = room.Slice(n, n), step = room.Slice(2 * n, n), from = room[(3 * n)..];
        liquid.LogCoefficients(w, logGamma);
        for (int i = 0; i < n; i++)
        {
            logW[i] = plane[i] - logGamma[i];
        }

        double distance = Measure(liquid, plane, logW, w, logGamma);
        for (int taken = 0; taken < MostSteps; taken++)
        {
            double largest = 0;
            for (int i = 0; i < n; i++)
            {
                step[i] = distance - (logW[i] + logGamma[i] - plane[i]);
                largest = Math.Max(largest, Math.Abs(step[i]));
            }

            if (largest <= Tolerance)
            {
                return distance;
            }

            if (double.IsNaN(largest) || (taken >= PlainSteps && !TurnIntoNewtons(liquid, w, logGamma, step)))
            {
                break;
            }

            logW.CopyTo(from);
            double before = distance;
            for (double share = 1; share > 1e-6; share /= 3)
            {
                for (int i = 0; i < n; i++)
                {
                    logW[i] = from[i] + (share * step[i]);
                }

                distance = Measure(liquid, plane, logW, w, logGamma);
                if (distance <= before + (Roundoff * (1 + Math.Abs(before))))
                {
                    break;
                }
            }
        }

        return double.NaN;
    }

    // How far the trace's ln γ, given in logs, lies below that at infinite dilution. Overwrites x and logs.
    private static double DropFromDilution(LiquidAt liquid, int trace, Span<double> x, Span<double> logs)
    {
        double screened = logs[trace];
        (x[trace], x[1 - trace]) = (0, 1);
        liquid.LogCoefficients(x, logs);
        return logs[trace] - screened;
    }

    // Normalizes ln w, fills in w and ln γ, and gives the distance.
    private static double Measure(LiquidAt liquid, ReadOnlySpan<double> plane, Span<double> logW, Span<double> w, Span<double> logGamma)
    {
        (double top, double sum, double distance) = (double.NegativeInfinity, 0, 0);
        foreach (double log in logW)
        {
            top = Math.Max(top, log);
        }

        for (int i = 0; i < w.Length; i++)
        {
            sum += w[i] = logW[i] == top ? 1 : Math.Exp(logW[i] - top);
        }

        top += Math.Log(sum);
        for (int i = 0; i < w.Length; i++)
        {
            (w[i], logW[i]) = (w[i] / sum, logW[i] - top);
        }

        liquid.LogCoefficients(w, logGamma);
        for (int i = 0; i < w.Length; i++)
        {
            distance += w[i] * (logW[i] + logGamma[i] - plane[i]);
        }

        return distance;
    }

    // In the variables √w the Hessian is I + √w Φ √w, with Φ = ∂ ln γ/∂n. Going back through Φ keeps the step of a trace exact.
    private static bool TurnIntoNewtons(LiquidAt liquid, ReadOnlySpan<double> w, ReadOnlySpan<double> logGamma, Span<double> step)
    {
        int n = w.Length;
        Span<double> room = stackalloc double[(2 * n * n) + (2 * n)];
        Span<double> slopes = room[..(n * n)], hessian = room.Slice(n * n, n * n), root = room.Slice(2 * n * n, n), solved = room[^n..];
        for (int j = 0; j < n; j++)
        {
            LiquidAt.Add(w, j, solved);
            liquid.LogCoefficients(solved, slopes.Slice(j * n, n));
            root[j] = Math.Sqrt(w[j]);
            for (int i = 0; i < n; i++)
            {
                slopes[(j * n) + i] = (slopes[(j * n) + i] - logGamma[i]) / LiquidAt.Nudge;
            }
        }

        for (int i = 0; i < n; i++)
        {
            solved[i] = root[i] * step[i];
            for (int j = 0; j < n; j++)
            {
                hessian[(i * n) + j] = (i == j ? 1 : 0) + (root[i] * root[j] * slopes[(j * n) + i]);
            }
        }

        if (!DescentStep.Solve(hessian, solved))
        {
            return false;
        }

        double largest = 1;
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                step[i] -= slopes[(j * n) + i] * root[j] * solved[j];
            }

            step[i] = w[i] > 1e-8 ? solved[i] / root[i] : step[i];
            largest = Math.Max(largest, w[i] > 1e-8 ? Math.Abs(step[i]) : 0);
        }

        for (int i = 0; i < n; i++)
        {
            step[i] /= largest;
        }

        return true;
    }

    private static double[] BuildScreen()
    {
        double[] screen = new double[2 * ScreenPoints];
        for (int point = 0; point < ScreenPoints; point++)
        {
            double x = (1 - Math.Cos(Math.PI * (point + 0.5) / ScreenPoints)) / 2;
            (screen[2 * point], screen[(2 * point) + 1]) = (x, Math.Log(x / (1 - x)));
        }

        return screen;
    }
}
