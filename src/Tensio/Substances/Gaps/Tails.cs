using Tensio.Correlations;
using Tensio.Numerics;

namespace Tensio.Substances.Gaps;

/// <summary>The prediction that continues a stored curve on one side.</summary>
/// <param name="Predicted">Gives the shape.</param>
/// <param name="Edge">Where the data end.</param>
/// <param name="Reach">Over how many kelvins the stored curve's own shape fades.</param>
/// <param name="ShapeHalfWidth">What the prediction adds to the interval at the edge.</param>
internal sealed record Tail(Curve Predicted, double Edge, double Reach, Func<double, double> ShapeHalfWidth);

/// <summary>A stored curve with its tails. Value and slope are continuous at each edge.</summary>
internal sealed record Tails(SourcedCurve Stored, Tail? Cold, Tail? Hot)
{
    /// <summary>Whether a range is the stored curve's alone, but for the rounding of its ends.</summary>
    public bool Spare(double minKelvin, double maxKelvin) => At(minKelvin + (2 * PhaseLimits.Slack)) is null && At(maxKelvin - (2 * PhaseLimits.Slack)) is null;

    public Tail? At(double kelvin) => kelvin < Cold?.Edge ? Cold : kelvin > Hot?.Edge ? Hot : null;

    /// <summary>The prediction, plus the stored curve's difference from it at a temperature that follows this one no further than the reach.</summary>
    public Dual Log(Dual kelvin)
    {
        if (At(kelvin.Value) is not Tail tail)
        {
            return Log(Stored.Curve, kelvin);
        }

        Dual away = (kelvin - tail.Edge) / tail.Reach;
        Dual near = tail.Edge + (tail.Reach * away / Dual.Sqrt(1 + (away * away)));
        return Log(tail.Predicted, kelvin) + Log(Stored.Curve, near) - Log(tail.Predicted, near);
    }

    public double Value(double kelvin) => At(kelvin) is null ? Stored.Curve.Compute(kelvin) : Math.Exp(Log(kelvin).Value);

    public double LogHalfWidth(double kelvin) => At(kelvin) is Tail tail ? Errors.Sum(Stored.LogHalfWidth!(tail.Edge), tail.ShapeHalfWidth(kelvin)) : Stored.LogHalfWidth!(kelvin);

    /// <summary>Fills the values, and gives the place of the first temperature outside the curve, or −1.</summary>
    public int Fill(Curve curve, ReadOnlySpan<double> kelvin, Span<double> values)
    {
        for (int i = 0; i < kelvin.Length; i++)
        {
            if (!curve.Covers(kelvin[i]))
            {
                return i;
            }

            values[i] = Value(kelvin[i]);
        }

        return -1;
    }

    // A pressure may be too small for a double where its logarithm is not.
    private static Dual Log(Curve curve, Dual kelvin)
    {
        if (curve is not VaporPressureCurve pressure)
        {
            return Dual.Log(curve.Compute(kelvin));
        }

        Dual logarithm = pressure.LogPressure(kelvin.Value);
        return logarithm.Value + (logarithm.Slope * (kelvin - kelvin.Value));
    }
}

/// <summary>The curve of <see cref="Tails"/>.</summary>
internal sealed class LeaningCurve(Tails tails, double minKelvin, double maxKelvin) : Curve(tails.Stored.Curve.Property, minKelvin, maxKelvin)
{
    internal override Curve Over(double minKelvin, double maxKelvin) =>
        tails.Spare(minKelvin, maxKelvin) ? tails.Stored.Curve.Over(minKelvin, maxKelvin) : new LeaningCurve(tails, minKelvin, maxKelvin);

    internal override double Compute(double kelvin) => tails.Value(kelvin);

    internal override Dual Compute(Dual kelvin) => Dual.Exp(tails.Log(kelvin));

    private protected override int Compute(ReadOnlySpan<double> kelvin, Span<double> values) => tails.Fill(this, kelvin, values);
}

/// <summary>The same for a vapor pressure.</summary>
internal sealed class LeaningPressure(Tails tails, double minKelvin, double maxKelvin) : VaporPressureCurve(Property.VaporPressure, minKelvin, maxKelvin)
{
    private readonly VaporPressureCurve stored = (VaporPressureCurve)tails.Stored.Curve;

    internal override VaporPressureCurve Over(double minKelvin, double maxKelvin) =>
        tails.Spare(minKelvin, maxKelvin) ? stored.Over(minKelvin, maxKelvin) : new LeaningPressure(tails, minKelvin, maxKelvin);

    internal override double Compute(double kelvin) => tails.Value(kelvin);

    internal override Dual Compute(Dual kelvin) => Dual.Exp(tails.Log(kelvin));

    internal override Dual LogPressure(double kelvin) => tails.Log(Dual.Variable(kelvin));

    internal override double LogPascals(double kelvin) => tails.At(kelvin) is null ? stored.LogPascals(kelvin) : tails.Log(kelvin).Value;

    private protected override int Compute(ReadOnlySpan<double> kelvin, Span<double> values) => tails.Fill(this, kelvin, values);
}
