using Tensio.Correlations;
using Tensio.Units;

namespace Tensio.Substances;

/// <summary>Reads answers off one curve of one substance: it marks or refuses what lies outside the data or in another phase.</summary>
internal sealed class CurveAnswers
{
    private const double InvolatilePascals = 0.5;

    private readonly string name;
    private readonly PhaseLimits limits;
    private readonly Property property;

    public CurveAnswers(string name, SourcedCurve sourced, PhaseLimits limits)
    {
        this.name = name;
        this.limits = limits;
        Sourced = sourced;
        property = sourced.Curve.Property;
    }

    public SourcedCurve Sourced { get; }

    private bool IsCrystal => property == Property.SublimationPressure;

    private bool IsUsersOwn => Sourced.Curve.Equation is not null && Sourced.Basis != Basis.Estimated;

    // The handbooks give these at 20 or 25 °C, and so small a step follows from the density.
    private double DataSlack => property is Property.RefractiveIndex or Property.Permittivity ? 5.1 : PhaseLimits.Slack;

    // The texts name no temperature of the question, so a million answers share one copy.
    private Notice OutsideData => field ??= new(NoticeKind.Extrapolation, Sourced.Basis == Basis.Estimated
        ? $"The estimated {property.Words()} of {name} is extrapolated outside {DataRange}."
        : $"The {property.Words()} of {name} is extrapolated: its data cover {DataRange}.")
    {
        Cause = $"These properties of {name} are extrapolated outside the range given",
        Instance = $"{property.Words()}, {DataRange}",
    };

    private Notice OtherPhase => field ??= new(NoticeKind.Phase, IsCrystal
        ? $"{limits.Molten}. Ask for its vapor pressure."
        : $"{limits.Solid}: this {property.Words()} is the supercooled liquid's, not the solid's.")
    {
        Cause = IsCrystal ? null : $"{limits.Solid}: the liquid's properties are those of the supercooled liquid",
    };

    private Notice ProbablySolid => field ??= new(NoticeKind.Phase, $"{limits.ProbablySolid}: this {property.Words()} is the liquid's.")
    {
        Cause = $"{limits.ProbablySolid}: the liquid's properties are given all the same",
    };

    private Notice OutsideCurve => field ??= new(NoticeKind.Refusal, $"The {property.Words()} of {name} is known only from {CurveRange}.")
    {
        Cause = $"These properties of {name} are known only in the range given",
        Instance = $"{property.Words()}, {CurveRange}",
    };

    private string CurveRange => $"{Text.Temperature(Sourced.Curve.MinKelvin)} to {Text.Temperature(Sourced.Curve.MaxKelvin)}";

    // Where the data end because the liquid freezes, one warning says both.
    private bool EndsAtFreezing => !IsCrystal && Sourced.DataMinKelvin <= limits.Freezing?.Value + 2;

    private string DataRange => Sourced.DataMinKelvin == Sourced.DataMaxKelvin
        ? "only " + Text.Temperature(Sourced.DataMinKelvin)
        : $"{Text.Temperature(Sourced.DataMinKelvin)} to {Text.Temperature(Sourced.DataMaxKelvin)}";

    private Curve? Inside => field ??= InsideDataAndPhase();

    /// <summary>The bare curve, over the range that the caller's choice allows.</summary>
    public Curve Curve(Extrapolation extrapolation) => extrapolation == Extrapolation.Allow
        ? Sourced.Curve
        : Inside ?? throw new TensioException($"All the data on the {property.Words()} of {name} lie in another phase. Allow extrapolation to use them.");

    public Answer At(double kelvin, Extrapolation extrapolation)
    {
        if (Refusal(kelvin, extrapolation) is Notice refusal)
        {
            return Answer.Refusal(property.Name(), property.SiSymbol(), refusal.Phrase) with { Substance = name, Kelvin = kelvin, Notices = [refusal] };
        }

        double value = Sourced.Curve.Compute(kelvin);
        double factor = Math.Exp(Sourced.LogHalfWidth?.Invoke(kelvin) ?? double.NaN);
        return factor > PropertyRow.Of(property).WidestFactor && !IsUsersOwn && !IsSurelyInvolatile(value * factor)
            ? Answer.Refusal(property.Name(), property.SiSymbol(), TooUncertain(property, kelvin)) with { Substance = name, Kelvin = kelvin }
            : Build(property, value, value / factor, value * factor, kelvin, null);
    }

    /// <summary>The temperature at which a pressure curve reaches a pressure, marked where it lies outside the data or the phase.</summary>
    public Answer TemperatureAt(double pascals)
    {
        var curve = (VaporPressureCurve)Sourced.Curve;
        if (!curve.TryTemperatureAt(pascals, out double kelvin))
        {
            return RefuseBoilingPoint(pascals, pascals > limits.CriticalPascals
                ? limits.AboveCriticalPressure
                : $"The boiling point of {name} is known only from {Text.Pressure(curve.MinPascals)} to {Text.Pressure(curve.MaxPascals)}.");
        }

        // ln P is all but straight in 1/T, so the interval of ln P maps onto 1/T.
        double shift = (Sourced.LogHalfWidth?.Invoke(kelvin) ?? double.NaN) / (kelvin * curve.LogPressure(kelvin).Slope);
        return 1 + shift > PropertyRow.Of(Property.BoilingPoint).WidestFactor && !IsUsersOwn
            ? RefuseBoilingPoint(pascals, TooUncertain(Property.BoilingPoint, kelvin))
            : Build(Property.BoilingPoint, kelvin, kelvin / (1 + shift), shift < 1 ? kelvin / (1 - shift) : double.NaN, kelvin, pascals);
    }

    public Answer RefuseBoilingPoint(double pascals, string reason) =>
        Answer.Refusal(Property.BoilingPoint.Name(), "K", reason) with { Substance = name, Pascals = pascals };

    private Answer Build(Property answered, double value, double low, double high, double kelvin, double? pascals)
    {
        bool otherPhase = InOtherPhase(kelvin);
        bool outside = !HasData(kelvin);
        bool bounded = double.IsFinite(low) && double.IsFinite(high);
        return new Answer(answered.Name(), value, answered.SiSymbol(), Sourced.Basis, Sourced.Method)
        {
            Substance = name,
            Kelvin = pascals is null ? kelvin : null,
            Pascals = pascals,
            Low = bounded ? Math.Min(low, high) : null,
            High = bounded ? Math.Max(low, high) : null,
            Status = otherPhase || outside ? AnswerStatus.Extrapolated : AnswerStatus.Ok,
            Sources = Sourced.Sources,
            Notices = (otherPhase, outside) switch
            {
                (true, true) when EndsAtFreezing && kelvin < Sourced.DataMinKelvin => [OtherPhase, .. Sourced.Notices],
                (true, true) => [OtherPhase, OutsideData, .. Sourced.Notices],
                (true, false) => [OtherPhase, .. Sourced.Notices],
                _ when !IsCrystal && limits.IsProbablySolid(kelvin) => outside ? [ProbablySolid, OutsideData, .. Sourced.Notices] : [ProbablySolid, .. Sourced.Notices],
                (false, true) => [OutsideData, .. Sourced.Notices],
                _ => Sourced.Notices,
            },
        };
    }

    private Notice? Refusal(double kelvin, Extrapolation extrapolation)
    {
        if (IsCrystal ? limits.IsMolten(kelvin) && !HasData(kelvin) : kelvin > limits.CriticalKelvin + PhaseLimits.Slack)
        {
            return new(NoticeKind.Refusal, IsCrystal ? OtherPhase.Text : limits.AboveCriticalTemperature);
        }

        if (!Sourced.Curve.Covers(kelvin))
        {
            return !IsCrystal && limits.IsSolid(kelvin) ? new(NoticeKind.Refusal, $"{limits.Solid}. {OutsideCurve}") { Cause = limits.Solid } : OutsideCurve;
        }

        return extrapolation == Extrapolation.Refuse && (InOtherPhase(kelvin) || !HasData(kelvin)) ? new(NoticeKind.Refusal, NoExtrapolation(kelvin)) : null;
    }

    // However wide, an interval that ends so low answers the question.
    private bool IsSurelyInvolatile(double highest) => property is Property.VaporPressure or Property.SublimationPressure && highest < InvolatilePascals;

    private string TooUncertain(Property answered, double kelvin) =>
        (!IsCrystal && answered != Property.BoilingPoint && limits.IsSolid(kelvin) ? limits.Solid + ". " : "")
        + $"The {answered.Words()} of {name} is too uncertain there to give: its 95 % interval would reach beyond a factor of {Text.Number(PropertyRow.Of(answered).WidestFactor)} either way. "
        + (Sourced.Basis == Basis.Estimated ? "It is an estimate, which a measurement of your own would narrow." : $"Its data cover {DataRange}.");

    private string NoExtrapolation(double kelvin) => InOtherPhase(kelvin)
        ? (IsCrystal ? limits.Molten : limits.Solid) + "."
        : $"The {property.Words()} of {name} holds from {DataRange}. Allow extrapolation to go beyond that.";

    private bool HasData(double kelvin) => kelvin >= Sourced.DataMinKelvin - DataSlack && kelvin <= Sourced.DataMaxKelvin + DataSlack;

    private bool InOtherPhase(double kelvin) => IsCrystal ? limits.IsMolten(kelvin) : limits.SeemsSolid(kelvin);

    private Curve? InsideDataAndPhase()
    {
        double low = IsCrystal ? Sourced.DataMinKelvin : Math.Max(Sourced.DataMinKelvin - DataSlack + PhaseLimits.Slack, limits.Freezing?.Value ?? limits.SeenSolidKelvin ?? 0);
        double high = Math.Min(Sourced.DataMaxKelvin + DataSlack - PhaseLimits.Slack, (IsCrystal ? limits.Freezing?.Value : limits.CriticalKelvin) ?? double.MaxValue);
        low = Math.Max(low - PhaseLimits.Slack, Sourced.Curve.MinKelvin);
        high = Math.Min(high + PhaseLimits.Slack, Sourced.Curve.MaxKelvin);
        return low <= high ? Sourced.Curve.Over(low, high) : null;
    }
}
