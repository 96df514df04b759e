using System.Runtime.CompilerServices;
using Tensio.Numerics;

namespace Tensio.Mixtures.Excess;

/// <summary>The mean of the pure liquids that an <see cref="ExcessFunction"/> corrects, or that stands alone where nothing is measured.</summary>
/// <remarks>
/// <code>
/// density, with w by mass              1/ρ = Σ w / ρ
/// viscosity, with θ ∝ x √V             ln η = Σ θ ln η
/// surface tension, with φ ∝ x V        σ = Σ φ σ
/// speed of sound                       u = Σ φ u
/// heat capacity                        Cp = Σ x Cp
/// thermal conductivity                 λ = Σ Σ φi φj 2 λi λj / (λi + λj)
/// </code>
/// </remarks>
internal static class BaseRule
{
    /// <summary>What a mole of a liquid counts for in the mean.</summary>
    public static double Weight(Property property, double molarMass, double size) => property switch
    {
        Property.Density => molarMass,
        Property.Viscosity => Math.Sqrt(size),
        Property.HeatCapacity => 1,
        _ => size,
    };

    /// <summary>The mean, by shares that add up to 1, times exp(<paramref name="excess"/>).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Mean<T>(Property property, ReadOnlySpan<double> shares, ReadOnlySpan<T> pure, T excess)
        where T : struct, IReal<T>
    {
        T sum = 0.0;
        for (int i = 0; i < shares.Length; i++)
        {
            if (shares[i] > 0)
            {
                sum = T.MultiplyAdd(Term(property, shares, pure, i), shares[i], sum);
            }
        }

        T factor = T.Exp(property == Property.Viscosity ? sum + excess : excess);
        return property switch
        {
            Property.Density => factor / sum,
            Property.Viscosity => factor,
            _ => factor * sum,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Term<T>(Property property, ReadOnlySpan<double> shares, ReadOnlySpan<T> pure, int i)
        where T : struct, IReal<T> => property switch
        {
            Property.Density => 1.0 / pure[i],
            Property.Viscosity => T.Log(pure[i]),
            Property.ThermalConductivity => HarmonicMeans(shares, pure, i),
            _ => pure[i],
        };

    private static T HarmonicMeans<T>(ReadOnlySpan<double> shares, ReadOnlySpan<T> pure, int i)
        where T : struct, IReal<T>
    {
        T sum = 0.0;
        for (int j = 0; j < shares.Length; j++)
        {
            sum += shares[j] > 0 ? 2 * shares[j] * pure[i] * pure[j] / (pure[i] + pure[j]) : 0.0;
        }

        return sum;
    }
}
