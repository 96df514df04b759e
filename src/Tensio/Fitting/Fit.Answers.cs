using System.Runtime.CompilerServices;
using Tensio.Correlations;
using Tensio.Units;

namespace Tensio.Fitting;

// Values read off the fit, each with its 95 % interval.
public sealed partial class Fit
{
    private StrongBox<double?>? turningPoint;

    /// <summary>The curve as far beyond the data as it stays sensible.</summary>
    internal Curve Extended => field ??= Reach.Extend(this);

    /// <summary>Where the curve first runs the wrong way for its property; null if it never does.</summary>
    internal double? TurningPoint => (turningPoint ??= new(Reach.TurningPoint(Curve))).Value;

    internal bool IsMonotonic => TurningPoint is null;

    /// <summary>The property at a temperature. Beyond the data it is marked as extrapolated, and far beyond them refused.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="band">What the interval is for.</param>
    public Answer At(double kelvin, Band band = Band.Confidence)
    {
        if (!Extended.TryAt(kelvin, out double value))
        {
            return Refuse(Data.Property, OutOfReach) with { Kelvin = kelvin };
        }

        (double low, double high) = Interval(kelvin, band);
        return Answered(Data.Property, value, low, high, Curve.Covers(kelvin)) with { Kelvin = kelvin };
    }

    /// <summary>The ends of a band, without the rest of an answer; NaN where they are unknown.</summary>
    internal (double Low, double High) Interval(double kelvin, Band band)
    {
        if (!Extended.TryAt(kelvin, out double value))
        {
            return (double.NaN, double.NaN);
        }

        double half = Bands.RelativeHalfWidth(kelvin, band);
        return Problem.IsAbsolute ? (value * (1 - half), value * (1 + half)) : (value * Math.Exp(-half), value * Math.Exp(half));
    }

    /// <summary>The temperature, in K, at which a fitted pressure reaches a value.</summary>
    /// <param name="pascals">The absolute pressure.</param>
    /// <param name="band">What the interval is for.</param>
    public Answer BoilingPoint(double pascals, Band band = Band.Confidence)
    {
        if (Extended is not VaporPressureCurve curve || !IsMonotonic || !curve.TryTemperatureAt(pascals, out double kelvin))
        {
            return Refuse(Property.BoilingPoint, NoPressureCurve ?? OutOfReach) with { Pascals = pascals };
        }

        // ln P is all but straight in 1/T, so its interval maps onto 1/T.
        double shift = Bands.RelativeHalfWidth(kelvin, band) / (kelvin * curve.LogPressure(kelvin).Slope);

        // A pressure that was measured is no extrapolation, though its fitted temperature may fall just beyond the last point.
        bool inside = Curve.Covers(kelvin) || (pascals >= UsedRows.Min(row => row.Measured) && pascals <= UsedRows.Max(row => row.Measured));
        return Answered(Property.BoilingPoint, kelvin, kelvin / (1 + shift), shift < 1 ? kelvin / (1 - shift) : double.NaN, inside) with { Pascals = pascals };
    }

    /// <summary>The heat of vaporization (of sublimation, for a crystal) from the slope of a fitted pressure, in J/mol, with its confidence interval.</summary>
    /// <inheritdoc cref="VaporPressureCurve.VaporizationEnthalpy" path="/param"/>
    public Answer VaporizationEnthalpy(double kelvin, double deltaZ = 1)
    {
        if (Extended is not VaporPressureCurve curve || !IsMonotonic || !curve.Covers(kelvin))
        {
            return Refuse(Property.VaporizationEnthalpy, NoPressureCurve ?? OutOfReach) with { Kelvin = kelvin };
        }

        double heat = curve.VaporizationEnthalpy(kelvin, Require.Positive(deltaZ, "The difference of compressibility factors"));
        double half = heat * Bands.SlopeHalfWidth(kelvin) / curve.LogPressure(kelvin).Slope;
        Answer answer = Answered(Property.VaporizationEnthalpy, heat, heat - half, heat + half, Curve.Covers(kelvin)) with { Kelvin = kelvin };
        return deltaZ == 1 ? answer.WithWarning(NoticeKind.Assumption, "This heat assumes an ideal vapor (ΔZ = 1), which overstates it by about 5 % at 1 atm, and by more above.") : answer;
    }

    /// <summary>The fit as a substance's curve, whose interval is the confidence band.</summary>
    /// <exception cref="TensioException">The curve is not one that a substance can have.</exception>
    internal SourcedCurve ToSourced()
    {
        if (Data.IsPressure() && NoPressureCurve is string fault)
        {
            throw new TensioException(fault);
        }

        return new SourcedCurve(Extended, Basis.Measured, Correlation.Name, Sources)
        {
            Notices = [.. Diagnostics.Lasting(this)],
            DataMinKelvin = Curve.MinKelvin,
            DataMaxKelvin = Curve.MaxKelvin,
            LogHalfWidth = double.IsFinite(Bands.RelativeHalfWidth(Curve.MinKelvin, Band.Confidence)) ? kelvin => Bands.RelativeHalfWidth(kelvin, Band.Confidence) : null,
        };
    }

    private string[] Sources => [Data.Source()];

    private string OutOfReach =>
        $"That is too far from the data, which cover {Range}. This {Correlation} fit reaches from {Text.Number(Extended.MinKelvin)} K to {Text.Number(Extended.MaxKelvin)} K.";

    private string? NoPressureCurve =>
        !Data.IsPressure() ? $"This is a fit of {Data.Property.Words()}, not of a pressure."
        : !IsMonotonic ? $"The pressure of this {Correlation} fit does not rise throughout its range. Check the data, or choose an equation with fewer parameters."
        : null;

    private string Range => $"{Text.Temperature(Curve.MinKelvin)} to {Text.Temperature(Curve.MaxKelvin)}";

    private static Answer Refuse(Property property, string reason) => Answer.Refusal(property.Name(), property.SiSymbol(), reason);

    private Answer Answered(Property property, double value, double low, double high, bool inside)
    {
        bool bounded = double.IsFinite(low) && double.IsFinite(high);
        return new Answer(property.Name(), value, property.SiSymbol(), Basis.Measured, Correlation.Name)
        {
            Low = bounded ? low : null,
            High = bounded ? high : null,
            Sources = Sources,
            Status = inside ? AnswerStatus.Ok : AnswerStatus.Extrapolated,
            Notices = inside ? [] : [new Notice(NoticeKind.Extrapolation, $"This is extrapolated: the data cover {Range}, and the interval does not include the equation's own error beyond them.")],
        };
    }
}
