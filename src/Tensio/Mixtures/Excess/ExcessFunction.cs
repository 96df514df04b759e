using System.Runtime.CompilerServices;
using Tensio.Numerics;

namespace Tensio.Mixtures.Excess;

/// <summary>How far the logarithm of a pair's property lies from its <see cref="BaseRule"/>. It vanishes at both pure ends.</summary>
/// <remarks>
/// <code>
/// e = u (1 − u) Σ c[k, m] Tk(2u − 1) t^m        u = φ/3 + (2/3) r φ / (r φ + 1 − φ)        t = (T − middle of the range) / 100 K
/// </code>
/// φ is the volume fraction of the first liquid and Tk a Chebyshev polynomial. For surface tension u is the first liquid's share of
/// the surface, which also replaces φ in the base rule; for the other properties r = 1. Viscosity's e is multiplied by (300 K / T)².
/// </remarks>
/// <param name="property">Density, viscosity, surface tension or speed of sound.</param>
/// <param name="ratio">r.</param>
/// <param name="minKelvin">Below this, t levels off.</param>
/// <param name="maxKelvin">Above this, t levels off.</param>
/// <param name="powers">How many powers of t each Chebyshev term has.</param>
/// <param name="coefficients">Term by term, each with its powers in rising order.</param>
internal sealed class ExcessFunction(Property property, double ratio, double minKelvin, double maxKelvin, int powers, double[] coefficients)
{
    private const double PerKelvin = 0.01;

    // A solute lowers water's tension steeply at first, and then slowly to the end. The rest of u lets the series follow the second part too.
    private const double Adsorbed = 2.0 / 3;

    // However far the temperature leaves the range, t moves by less than this: a polynomial must not run away.
    private readonly double reachKelvin = powers switch { <= 2 => 60, 3 => 20, _ => 8 };

    public Property Property => property;

    public double Ratio => ratio;

    public double MinKelvin => minKelvin;

    public double MaxKelvin => maxKelvin;

    public int Powers => powers;

    public int Terms => coefficients.Length / powers;

    public double[] Coefficients => coefficients;

    public static ExcessFunction Zero(Property property) => new(property, 1, 300, 300, 1, []);

    /// <summary>The same function, of the other liquid's fraction.</summary>
    public ExcessFunction Reversed()
    {
        double[] turned = new double[coefficients.Length];
        for (int i = 0; i < turned.Length; i++)
        {
            turned[i] = i / powers % 2 == 0 ? coefficients[i] : -coefficients[i];
        }

        return new(property, 1 / ratio, minKelvin, maxKelvin, powers, turned);
    }

    /// <summary>u at a volume fraction.</summary>
    public double Share(double fraction) => ratio == 1 ? fraction : double.Lerp(fraction, ratio * fraction / ((ratio * fraction) + (1 - fraction)), Adsorbed);

    /// <summary>e, given the two pure values.</summary>
    public double At(double fraction, double kelvin, double first, double second) =>
        fraction is > 0 and < 1 ? fraction * (1 - fraction) * Reduced<Scalar>(fraction, kelvin, first, second).Value : 0;

    /// <summary>e / (φ (1 − φ)), for a fraction strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Reduced<T>(double fraction, T kelvin, T first, T second)
        where T : struct, IReal<T>
    {
        if (ratio == 1)
        {
            return Series(fraction, kelvin);
        }

        double share = Share(fraction);
        T gathered = T.Log(T.MultiplyAdd(first - second, share, second) / T.MultiplyAdd(first - second, fraction, second));
        return T.MultiplyAdd(Series(share, kelvin), share * (1 - share), gathered) * (1 / (fraction * (1 - fraction)));
    }

    /// <summary>What each coefficient multiplies in <see cref="At"/>.</summary>
    public void Basis(double fraction, double kelvin, Span<double> basis)
    {
        double share = Share(fraction), z = (2 * share) - 1, t = Held<Scalar>(kelvin).Value;
        double weight = share * (1 - share) * Faded<Scalar>(1, kelvin).Value;
        (double previous, double current) = (z, 1);
        for (int i = 0; i < coefficients.Length; (previous, current) = (current, (2 * z * current) - previous))
        {
            double value = weight * current;
            for (int m = 0; m < powers; m++, value *= t)
            {
                basis[i++] = value;
            }
        }
    }

    // Clenshaw's recurrence over Horner's.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Series<T>(double share, T kelvin)
        where T : struct, IReal<T>
    {
        double z = (2 * share) - 1;
        T t = Held(kelvin), next = 0.0, afterNext = 0.0;
        double[] c = coefficients;
        for (int i = c.Length - 1; i >= 0;)
        {
            T term = c[i--];
            for (int m = 1; m < powers; m++)
            {
                term = T.MultiplyAdd(term, t, c[i--]);
            }

            (next, afterNext) = (T.MultiplyAdd(next, 2 * z, term - afterNext), next);
        }

        return Faded(T.MultiplyAdd(afterNext, -z, next), kelvin);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Held<T>(T kelvin)
        where T : struct, IReal<T>
    {
        T beyond = kelvin - T.Min(T.Max(kelvin, minKelvin), maxKelvin), distance = T.Max(beyond, -beyond);
        return (kelvin - (0.5 * (minKelvin + maxKelvin)) - (beyond * distance / (distance + reachKelvin))) * PerKelvin;
    }

    // Most pairs' viscosities are measured at one temperature only; this is how the others' excess fades on heating.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Faded<T>(T value, T kelvin)
        where T : struct, IReal<T> => property == Property.Viscosity ? value * (9e4 / (kelvin * kelvin)) : value;
}
