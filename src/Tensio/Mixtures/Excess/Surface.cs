using System.Runtime.CompilerServices;
using Tensio.Numerics;

namespace Tensio.Mixtures.Excess;

/// <summary>One property of some liquids at any composition and temperature: the <see cref="BaseRule"/> times the excess of each pair.</summary>
internal sealed class Surface
{
    private const int FewParts = 4;

    // As a share of the temperature at which the last pure curve ends.
    private const double DeepestEutectic = 0.85;

    private readonly Ingredient[] parts;
    private readonly Link[] links;

    /// <param name="parts">One property of each liquid.</param>
    /// <param name="pair">The excess of two of them by their places, the lower first; null for none.</param>
    public Surface(Ingredient[] parts, Func<int, int, PairExcess?> pair)
    {
        (this.parts, Property) = (parts, parts[0].Property);
        links = Link.Between(parts, pair);
    }

    public Property Property { get; }

    public Ingredient[] Parts => parts;

    public Link[] Links => links;

    /// <summary>The coldest at which the liquids could be one liquid.</summary>
    public double MinKelvin
    {
        get
        {
            (double least, double coldest) = (0, double.MaxValue);
            foreach (Ingredient part in parts)
            {
                (least, coldest) = (Math.Max(least, part.MinKelvin), Math.Min(coldest, part.Whole.Curve.MinKelvin));
            }

            return Math.Max(least, DeepestEutectic * coldest);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(double kelvin)
    {
        foreach (Ingredient part in parts)
        {
            if (!part.IsPlain(kelvin) && !(kelvin <= part.MaxKelvin && kelvin >= MinKelvin))
            {
                return false;
            }
        }

        return true;
    }

    public double At(double kelvin, ReadOnlySpan<double> moleFractions) => At<Scalar>(kelvin, moleFractions).Value;

    /// <summary>The value, with no check of the range.</summary>
    /// <param name="kelvin">A <see cref="Scalar"/> or a <see cref="Dual"/>.</param>
    /// <param name="moleFractions">One for each part; they add up to 1.</param>
    public T At<T>(T kelvin, ReadOnlySpan<double> moleFractions)
        where T : unmanaged, IReal<T>
    {
        int count = parts.Length;
        if (count > FewParts)
        {
            return AtMany(kelvin, moleFractions);
        }

        (Few<double> shares, Few<double> fractions, Few<T> pure) = (default, default, default);
        return Compute(kelvin, moleFractions, shares[..count], fractions[..count], pure[..count]);
    }

    /// <summary>The sum of the pairs' excess functions.</summary>
    public double Excess(double kelvin, ReadOnlySpan<double> moleFractions)
    {
        (double[] shares, double[] fractions) = Shares(moleFractions);
        var pure = new Scalar[parts.Length];
        Fill<Scalar>(kelvin, shares, pure);
        return SumOfPairs<Scalar>(kelvin, fractions, pure).Value;
    }

    /// <summary>Each liquid's share in the base rule, and its volume fraction.</summary>
    public (double[] Shares, double[] Fractions) Shares(ReadOnlySpan<double> moleFractions)
    {
        (double[] shares, double[] fractions) = (new double[parts.Length], new double[parts.Length]);
        Share(moleFractions, shares, fractions);
        return (shares, fractions);
    }

    private T AtMany<T>(T kelvin, ReadOnlySpan<double> moleFractions)
        where T : unmanaged, IReal<T> => parts.Length <= 256
            ? Compute(kelvin, moleFractions, stackalloc double[parts.Length], stackalloc double[parts.Length], stackalloc T[parts.Length])
            : Compute(kelvin, moleFractions, new double[parts.Length], new double[parts.Length], new T[parts.Length]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Compute<T>(T kelvin, ReadOnlySpan<double> moleFractions, Span<double> shares, Span<double> fractions, Span<T> pure)
        where T : unmanaged, IReal<T>
    {
        Share(moleFractions, shares, fractions);
        Fill(kelvin, shares, pure);
        return BaseRule.Mean(Property, shares, pure, SumOfPairs(kelvin, fractions, pure));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Share(ReadOnlySpan<double> moleFractions, Span<double> shares, Span<double> fractions)
    {
        double weight = 0, size = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            weight += shares[i] = moleFractions[i] * parts[i].Weight;
            size += fractions[i] = moleFractions[i] * parts[i].Size;
        }

        (weight, size) = (1 / weight, 1 / size);
        for (int i = 0; i < parts.Length; i++)
        {
            shares[i] *= weight;
            fractions[i] *= size;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Fill<T>(T kelvin, ReadOnlySpan<double> shares, Span<T> pure)
        where T : unmanaged, IReal<T>
    {
        for (int i = 0; i < parts.Length; i++)
        {
            Ingredient part = parts[i];
            T value = typeof(T) == typeof(Scalar) ? part.At(Unsafe.BitCast<T, double>(kelvin)) : Unsafe.BitCast<Dual, T>(part.At(Unsafe.BitCast<T, Dual>(kelvin)));
            pure[i] = value * part.Correction(shares[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T SumOfPairs<T>(T kelvin, ReadOnlySpan<double> fractions, ReadOnlySpan<T> pure)
        where T : unmanaged, IReal<T>
    {
        T sum = 0.0;
        foreach (Link link in links)
        {
            double weight = fractions[link.First] * fractions[link.Second];
            if (weight > 0)
            {
                sum = T.MultiplyAdd(link.Excess.Function.Reduced(link.Fraction(fractions), kelvin, pure[link.First], pure[link.Second]), weight, sum);
            }
        }

        return sum;
    }

    [InlineArray(FewParts)]
    private struct Few<T>
    {
        private T first;
    }
}
