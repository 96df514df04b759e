namespace Tensio.Mixtures.Equilibrium;

/// <summary>The liquid and, if one may form, the vapor, at one temperature and pressure.</summary>
internal readonly ref struct Conditions(LiquidAt liquid, VaporAt vapor, double pascals)
{
    public readonly LiquidAt Liquid = liquid;
    public readonly VaporAt Vapor = vapor;

    /// <summary>NaN when only liquids are looked for.</summary>
    public double Pascals => pascals;

    public void LogCoefficients(bool isVapor, ReadOnlySpan<double> x, Span<double> logs)
    {
        if (isVapor)
        {
            Vapor.LogCoefficients(pascals, x, logs);
        }
        else
        {
            Liquid.LogCoefficients(x, logs);
        }
    }

    /// <summary>A phase with its coefficients and activities.</summary>
    public PhaseState Phase(bool isVapor, double amount, double[] x)
    {
        var phase = new PhaseState(isVapor, amount, x) { LogCoefficients = new double[x.Length], LogActivities = new double[x.Length] };
        LogCoefficients(isVapor, x, phase.LogCoefficients);
        for (int i = 0; i < x.Length; i++)
        {
            phase.LogActivities[i] = phase.LogCoefficients[i] + Math.Log(x[i]);
        }

        return phase;
    }

    /// <summary>A phase from the moles in it, which become its mole fractions.</summary>
    public PhaseState Holding(bool isVapor, double[] moles)
    {
        double amount = 0;
        foreach (double mole in moles)
        {
            amount += mole;
        }

        for (int i = 0; i < moles.Length; i++)
        {
            // A floor keeps the logarithm of a vanishing trace finite.
            moles[i] = Math.Max(moles[i] / amount, 1e-300);
        }

        return Phase(isVapor, amount, moles);
    }
}
