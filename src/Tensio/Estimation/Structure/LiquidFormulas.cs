using System.Runtime.CompilerServices;
using Tensio.Numerics;

namespace Tensio.Estimation.Structure;

/// <summary>ln(P/Pa) = ln Pc − a (τ − b τ^1.5 + c τ^2.5 + d τ^5) / Tr. With b below 1 and a, c and d positive it rises at every temperature.</summary>
internal readonly record struct RisingWagner(double CriticalKelvin, double LogCriticalPascals, double A, double B, double C, double D) : IFormula
{
    // Keeps the slopes of roots and powers finite at the critical point.
    public const double SmallestTau = 1e-12;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T>
    {
        T tau = T.Max((CriticalKelvin - kelvin) / CriticalKelvin, SmallestTau);
        T square = tau * tau;
        return LogCriticalPascals - (A * (CriticalKelvin - kelvin) / kelvin * (1 + (T.Sqrt(tau) * ((C * tau) - B)) + (D * square * square)));
    }
}

/// <summary>ln ρ = ln ρc + a τ^n: Rackett's equation with a free exponent.</summary>
internal readonly record struct LogDensity(double CriticalKelvin, double LogCritical, double A, double N) : IFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T> => LogCritical + (A * T.Pow(T.Max((CriticalKelvin - kelvin) / CriticalKelvin, RisingWagner.SmallestTau), N));
}

/// <summary>ln σ = a + n (ln τ + k τ). With k above −1 it falls at every temperature.</summary>
internal readonly record struct LogTension(double CriticalKelvin, double A, double N, double K) : IFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T>
    {
        T tau = T.Max((CriticalKelvin - kelvin) / CriticalKelvin, RisingWagner.SmallestTau);
        return A + (N * (T.Log(tau) + (K * tau)));
    }
}

/// <summary>ln η = a + b y + c y⁴ − d Tr⁸ with y = 1/(2 Tr): Andrade's line, bent up toward the glass and down toward the critical point.</summary>
internal readonly record struct LogViscosity(double CriticalKelvin, double A, double B, double C, double D) : IFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T>
    {
        T y = 0.5 * CriticalKelvin / kelvin;
        T fourth = y * y * (y * y);
        return A + (B * y) + (C * fourth) - (D / (256 * fourth * fourth));
    }
}

/// <summary>ln Cp = a + b x + c x² + d/τ with x = Tr − 0.45: a gentle rise, and a steep one toward the critical point.</summary>
internal readonly record struct LogHeatCapacity(double CriticalKelvin, double A, double B, double C, double D) : IFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T>
    {
        T x = (kelvin / CriticalKelvin) - (1 - Liquid.UsualTau);
        return A + (x * (B + (C * x))) + (D / T.Max(Liquid.UsualTau - x, 0.01));
    }
}

/// <summary>ln u = a + n ln((τ + 0.08)/0.63) + k (τ − 0.55): with n = 1 and k = 0, a line that keeps a little at the critical point.</summary>
internal readonly record struct LogSpeed(double CriticalKelvin, double A, double N, double K) : IFormula
{
    private const double Rest = 0.08;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T>
    {
        T tau = T.Max((CriticalKelvin - kelvin) / CriticalKelvin, 0.0);
        return A + (N * T.Log((tau + Rest) / (Liquid.UsualTau + Rest))) + (K * (tau - Liquid.UsualTau));
    }
}

/// <summary>ln λ = a + b x + c x² with x = τ − 0.55. It may have a maximum, as the glycols' has.</summary>
internal readonly record struct LogConductivity(double CriticalKelvin, double A, double B, double C) : IFormula
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T>
    {
        T x = 1 - Liquid.UsualTau - (kelvin / CriticalKelvin);
        return A + (x * (B + (C * x)));
    }
}
