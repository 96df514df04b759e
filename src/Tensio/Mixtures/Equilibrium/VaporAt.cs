namespace Tensio.Mixtures.Equilibrium;

/// <summary>A <see cref="Vapor"/> at one temperature. Mole fractions are those that an analysis finds: a dimer counts as two molecules.</summary>
internal readonly ref struct VaporAt(int count, bool hasDimers, Span<double> state)
{
    private const int MostSteps = 200;
    private const double Tolerance = 1e-12;

    /// <summary>ln f° of each pure liquid at zero pressure.</summary>
    public readonly Span<double> LogLiquids = state[..count];

    /// <summary>V/RT of each pure liquid.</summary>
    public readonly Span<double> Volumes = state.Slice(count, count);

    /// <summary>√K of each acid, else 0. Two acids pair with 2 √(K1 K2), so all dimers together have the pressure (Σ √K p)².</summary>
    public readonly Span<double> DimerRoots = state.Slice(2 * count, count);

    /// <summary>B/RT, by rows.</summary>
    public readonly Span<double> Virial = state.Slice(3 * count, count * count);

    /// <summary>ln(y / a) is minus this, for a liquid in which the component has the activity a: ln(φ P / f°).</summary>
    public void LogCoefficients(double pascals, ReadOnlySpan<double> y, Span<double> logs)
    {
        VirialLogs(pascals, y, logs);
        double log = Math.Log(pascals);
        double dimers = hasDimers ? RootOfDimerPressure(pascals, y) : 0;
        for (int i = 0; i < count; i++)
        {
            logs[i] += log - LogLiquids[i] + (hasDimers ? Math.Log((1 + (dimers * dimers / pascals)) / (1 + (2 * DimerRoots[i] * dimers))) : 0);
        }
    }

    /// <summary>The pressure and the vapor over a liquid; NaN if the corrections are too large to settle.</summary>
    /// <param name="x">The liquid's mole fractions.</param>
    /// <param name="logGamma">Its ln γ.</param>
    /// <param name="y">Receives the vapor's mole fractions.</param>
    public double Over(ReadOnlySpan<double> x, ReadOnlySpan<double> logGamma, Span<double> y)
    {
        x.CopyTo(y);
        double pascals = Improve(0, x, logGamma, y, out _);
        (double before, double lastStep) = (0, pascals);
        for (int step = 0; step < MostSteps && double.IsFinite(pascals); step++)
        {
            double next = Improve(pascals, x, logGamma, y, out double moved);
            double change = next - pascals;
            if (Math.Abs(change) <= Tolerance * next && moved <= Tolerance)
            {
                return next;
            }

            // The secant through the last two steps, while it says that plain substitution converges.
            double rate = 1 + ((change - lastStep) / (pascals - before));
            (before, lastStep, pascals) = (pascals, change, Math.Abs(rate) < 0.9 ? pascals + (change / (1 - rate)) : next);
        }

        return double.NaN;
    }

    /// <summary>One step toward <see cref="Over"/>, with the corrections taken at a given pressure and at y as it stands.</summary>
    public double Improve(double pascals, ReadOnlySpan<double> x, ReadOnlySpan<double> logGamma, Span<double> y, out double moved)
    {
        Span<double> monomers = stackalloc double[count];
        VirialLogs(pascals, y, monomers);
        (double sum, double dimers) = (0, 0);
        for (int i = 0; i < count; i++)
        {
            monomers[i] = x[i] * Math.Exp(logGamma[i] + LogLiquids[i] - monomers[i]);
            (sum, dimers) = (sum + monomers[i], dimers + (DimerRoots[i] * monomers[i]));
        }

        double perMolecule = 1 / (sum + (2 * dimers * dimers));
        moved = 0;
        for (int i = 0; i < count; i++)
        {
            double next = monomers[i] * (1 + (2 * DimerRoots[i] * dimers)) * perMolecule;
            (moved, y[i]) = (moved + Math.Abs(next - y[i]), next);
        }

        return sum + (dimers * dimers);
    }

    // The virial part of ln φ, less Poynting's.
    private void VirialLogs(double pascals, ReadOnlySpan<double> y, Span<double> logs)
    {
        double mean = 0;
        for (int i = 0; i < count; i++)
        {
            double row = 0;
            for (int j = 0; j < count; j++)
            {
                row += y[j] * Virial[(i * count) + j];
            }

            (logs[i], mean) = (row, mean + (y[i] * row));
        }

        for (int i = 0; i < count; i++)
        {
            logs[i] = ((2 * logs[i]) - mean - Volumes[i]) * pascals;
        }
    }

    // The root s of s = (P + s²) Σ y √K / (1 + 2 √K s), which lies between 0 and √P.
    private double RootOfDimerPressure(double pascals, ReadOnlySpan<double> y)
    {
        (double low, double high) = (0, Math.Sqrt(pascals));
        double s = high / 2;
        for (int step = 0; step < MostSteps; step++)
        {
            (double sum, double slope) = (0, 0);
            for (int i = 0; i < count; i++)
            {
                double share = DimerRoots[i] / (1 + (2 * DimerRoots[i] * s));
                (sum, slope) = (sum + (y[i] * share), slope - (2 * y[i] * share * share));
            }

            double excess = s - ((pascals + (s * s)) * sum);
            double next = s - (excess / (1 - (2 * s * sum) - ((pascals + (s * s)) * slope)));
            (low, high) = excess < 0 ? (s, high) : (low, s);
            if (Math.Abs(next - s) <= 1e-10 * s)
            {
                return next;
            }

            s = next >= low && next <= high ? next : (low + high) / 2;
        }

        return s;
    }
}
