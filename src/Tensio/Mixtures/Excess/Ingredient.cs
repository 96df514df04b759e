using System.Runtime.CompilerServices;
using Tensio.Correlations;
using Tensio.Numerics;
using Tensio.Substances;
using Tensio.Substances.Gaps;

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
    private readonly double plainFrom;
    private readonly double plainTo;
    private readonly double shift;

    public Ingredient(Substance substance, SourcedCurve sourced, double size, SeenEnd? end = null)
    {
        (Substance, Sourced, curve, Size) = (substance, sourced, sourced.Curve, size);
        (plainFrom, plainTo) = Leaning.Applies(sourced) ? (sourced.DataMinKelvin, sourced.DataMaxKelvin) : (curve.MinKelvin, curve.MaxKelvin);
        Weight = BaseRule.Weight(curve.Property, Composition.MolarMass(substance), size);
        End = end is not null && Covers(end.Kelvin) ? end : null;
        shift = End is null ? 0 : (End.Value / At(End.Kelvin)) - 1;
    }

    public Substance Substance { get; }

    /// <summary>The stored curve, if there is one.</summary>
    public SourcedCurve Sourced { get; }

    /// <summary>The curve of the pure liquid's answers. It differs only beyond the data, where it may load the networks, so it is asked for only there.</summary>
    public SourcedCurve Whole => field ??= Substance.Sourced(Property)!;

    public Property Property => curve.Property;

    /// <summary>The molar volume, in m³/mol, by which volume fractions are counted at every temperature.</summary>
    public double Size { get; }

    /// <summary>What a mole counts for in the <see cref="BaseRule"/>.</summary>
    public double Weight { get; }

    public SeenEnd? End { get; }

    public double MinKelvin => ColdestShare * Whole.Curve.MinKelvin;

    public double MaxKelvin => Whole.Curve.MaxKelvin;

    /// <summary>Room temperature, or the nearest at which the substance could be an ordinary liquid.</summary>
    public double UsualKelvin => Math.Max(ColdestShare * curve.MinKelvin, Math.Min(RoomKelvin, double.Lerp(curve.MinKelvin, curve.MaxKelvin, 0.7)));

    public double Usual => At(UsualKelvin);

    private ColdEnd Start => field ??= new(Whole.Curve.At(Whole.Curve.MinKelvin), Whole.Curve.Slope(Whole.Curve.MinKelvin));

    /// <summary>Null if the property or the molar mass is neither known nor can be estimated.</summary>
    public static Ingredient? Of(Substance substance, Property property, SeenEnd? end = null)
    {
        if (CurveOf(substance, property) is not { } sourced || substance.Sourced(Constant.MolarMass) is not { } mass)
        {
            return null;
        }

        double density = CurveOf(substance, Property.Density) is { } known ? new Ingredient(substance, known, 1).Usual : 1000;
        return new(substance, sourced, mass.Value / density, end);
    }

    public static SourcedCurve? CurveOf(Substance substance, Property property) => substance.Data[property] ?? substance.Sourced(property);

    /// <summary>Whether <see cref="Sourced"/> alone gives the value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPlain(double kelvin) => kelvin >= plainFrom && kelvin <= plainTo;

    public bool Covers(double kelvin) => IsPlain(kelvin) || (kelvin >= MinKelvin && kelvin <= MaxKelvin);

    public bool IsContinued(double kelvin) => !IsPlain(kelvin) && kelvin < Whole.Curve.MinKelvin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double kelvin) => IsPlain(kelvin) ? curve.Compute(kelvin) : IsContinued(kelvin) ? At((Dual)kelvin).Value : Whole.Curve.Compute(kelvin);

    public Dual At(Dual kelvin) => IsPlain(kelvin.Value) ? curve.Compute(kelvin)
        : IsContinued(kelvin.Value) ? Start.Value * Dual.Exp(Continuation(kelvin)) : Whole.Curve.Compute(kelvin);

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
        double pure = ((IsPlain(kelvin) ? Sourced.LogHalfWidth?.Invoke(kelvin) : Whole.LogHalfWidth?.Invoke(Math.Max(kelvin, Whole.Curve.MinKelvin))) ?? double.NaN)
            + (IsContinued(kelvin) ? ContinuationDoubt * Math.Abs(Continuation(kelvin).Value) : 0);
        return End is null ? pure
            : double.Lerp(Math.Min(pure, End.LogHalfWidth), pure, Math.Min(1, Purity(share) + (Math.Abs(kelvin - End.Kelvin) / EndReachKelvin)));
    }

    // ln y goes on with its slope: straight in 1/T for viscosity, else in T.
    private Dual Continuation(Dual kelvin)
    {
        Dual rise = Start.Slope / Start.Value * (kelvin - Whole.Curve.MinKelvin);
        return Property == Property.Viscosity ? rise * Whole.Curve.MinKelvin / kelvin : rise;
    }

    private sealed record ColdEnd(double Value, double Slope);
}
