using System.Runtime.CompilerServices;
using Tensio.Correlations;
using Tensio.Numerics;
using Tensio.Substances;

namespace Tensio.Mixtures.Excess;

/// <summary>The value that a substance's measured mixtures tend to at its pure end, where that is not the pure curve's.</summary>
internal sealed record SeenEnd(double Kelvin, double Value, double LogHalfWidth);

/// <summary>One property of a pure liquid as it enters a mixture, which stays liquid far below where the pure curve ends.</summary>
internal sealed class Ingredient
{
    private const double RoomKelvin = 298.15;
    private const double ColdestShare = 0.55;

    // Of all that the continuation adds to ln y, so much may be wrong.
    private const double ContinuationDoubt = 0.5;

    // This far from the temperature of a seen end, it says nothing more.
    private const double EndReachKelvin = 80;

    private readonly Curve curve;
    private readonly double startValue;
    private readonly double startSlope;
    private readonly double shift;

    public Ingredient(Substance substance, SourcedCurve sourced, double size, SeenEnd? end = null)
    {
        (Substance, Sourced, curve, Size) = (substance, sourced, sourced.Curve, size);
        Dual start = curve.Compute(Dual.Variable(curve.MinKelvin));
        (startValue, startSlope) = (start.Value, start.Slope / start.Value);
        Weight = BaseRule.Weight(curve.Property, Composition.MolarMass(substance), size);
        End = end is not null && Covers(end.Kelvin) ? end : null;
        shift = End is null ? 0 : (End.Value / At(End.Kelvin)) - 1;
    }

    public Substance Substance { get; }

    public SourcedCurve Sourced { get; }

    public Property Property => curve.Property;

    /// <summary>The molar volume, in m³/mol, by which volume fractions are counted at every temperature.</summary>
    public double Size { get; }

    /// <summary>What a mole counts for in the <see cref="BaseRule"/>.</summary>
    public double Weight { get; }

    public SeenEnd? End { get; }

    public double MinKelvin => ColdestShare * curve.MinKelvin;

    public double MaxKelvin => curve.MaxKelvin;

    /// <summary>Room temperature, or the nearest at which the substance could be an ordinary liquid.</summary>
    public double UsualKelvin => Math.Max(MinKelvin, Math.Min(RoomKelvin, curve.MinKelvin + (0.7 * (MaxKelvin - curve.MinKelvin))));

    public double Usual => At(UsualKelvin);

    /// <summary>Null if the property or the molar mass is neither known nor can be estimated.</summary>
    public static Ingredient? Of(Substance substance, Property property, SeenEnd? end = null)
    {
        if (substance.Sourced(property) is not { } sourced || substance.Sourced(Constant.MolarMass) is not { } mass)
        {
            return null;
        }

        double density = substance.Sourced(Property.Density) is { } known ? new Ingredient(substance, known, 1).Usual : 1000;
        return new(substance, sourced, mass.Value / density, end);
    }

    public bool Covers(double kelvin) => kelvin >= MinKelvin && kelvin <= MaxKelvin;

    public bool IsContinued(double kelvin) => kelvin < curve.MinKelvin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double kelvin) => IsContinued(kelvin) ? startValue * Math.Exp(Continuation<Scalar>(kelvin).Value) : curve.Compute(kelvin);

    public Dual At(Dual kelvin) => IsContinued(kelvin.Value) ? startValue * Dual.Exp(Continuation(kelvin)) : curve.Compute(kelvin);

    /// <summary>The factor that turns the pure value into the one seen in mixtures. It fades to 1 as the liquid becomes pure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Correction(double share) => shift == 0 ? 1 : 1 + (shift * (1 - Purity(share)));

    /// <summary>1 for the pure liquid, and soon 0 beside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Purity(double share)
    {
        double square = share * share, fourth = square * square, eighth = fourth * fourth;
        return eighth * eighth;
    }

    /// <summary>Half the width of the interval of the logarithm, with the <see cref="Correction"/> at that share; NaN if unknown.</summary>
    public double LogHalfWidth(double kelvin, double share = 1)
    {
        double pure = (Sourced.LogHalfWidth?.Invoke(Math.Max(kelvin, curve.MinKelvin)) ?? double.NaN)
            + (IsContinued(kelvin) ? ContinuationDoubt * Math.Abs(Continuation<Scalar>(kelvin).Value) : 0);
        return End is null ? pure
            : double.Lerp(Math.Min(pure, End.LogHalfWidth), pure, Math.Min(1, Purity(share) + (Math.Abs(kelvin - End.Kelvin) / EndReachKelvin)));
    }

    // ln y goes on with its slope: straight in 1/T for viscosity, else in T.
    private T Continuation<T>(T kelvin)
        where T : struct, IReal<T>
    {
        T rise = startSlope * (kelvin - curve.MinKelvin);
        return curve.Property == Property.Viscosity ? rise * curve.MinKelvin / kelvin : rise;
    }
}
