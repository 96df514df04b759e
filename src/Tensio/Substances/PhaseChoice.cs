namespace Tensio.Substances;

/// <summary>Questions whose answer depends on whether the liquid or the crystal is stable.</summary>
internal static class PhaseChoice
{
    public static Answer Pressure(Substance substance, PropertySheet sheet, double kelvin, Extrapolation extrapolation)
    {
        bool seemsSolid = sheet.Limits.SeemsSolid(kelvin);
        if (!(seemsSolid || sheet.Limits.IsProbablySolid(kelvin)) || substance.Get(Property.SublimationPressure, kelvin, extrapolation) is not { HasValue: true } crystal)
        {
            return substance.VaporPressure(kelvin, extrapolation);
        }

        return crystal with { Notices = [new(NoticeKind.Phase, (seemsSolid ? sheet.Limits.Solid : sheet.Limits.ProbablySolid) + ": this is the pressure over the crystal."), .. crystal.Notices] };
    }

    public static Answer BoilingPoint(PropertySheet sheet, double pascals, Extrapolation extrapolation)
    {
        if (sheet.BoilingAnswersAt(pascals) is not CurveAnswers liquid)
        {
            return Answer.Refusal(Property.BoilingPoint.Name(), "K", sheet.WhyUnknown(Property.VaporPressure)) with { Substance = sheet.Data.Identity.Name, Pascals = pascals };
        }

        // Where the interval reaches the melting point there may be a liquid, so the answer stands, with its warning.
        Answer boiling = liquid.TemperatureAt(pascals);
        bool solid = boiling.HasValue
            ? sheet.Limits.IsSolid(boiling.High ?? boiling.Value)
            : pascals < liquid.Sourced.Curve.Compute(liquid.Sourced.Curve.MinKelvin) && sheet.Limits.Freezing?.Value >= liquid.Sourced.Curve.MinKelvin;
        if (solid)
        {
            return liquid.RefuseBoilingPoint(pascals, Sublimes(sheet, pascals, boiling));
        }

        if (extrapolation == Extrapolation.Allow || boiling.Status != AnswerStatus.Extrapolated)
        {
            return boiling;
        }

        return liquid.RefuseBoilingPoint(pascals, boiling.Warnings[0] + " Allow extrapolation to get a value.");
    }

    private static string Sublimes(PropertySheet sheet, double pascals, Answer supercooled)
    {
        string text = $"{sheet.Data.Identity.Name} has no liquid at {Text.Pressure(pascals)}: it is solid below its {sheet.Limits.FreezingPoint}";
        return sheet.Answers(Property.SublimationPressure)?.TemperatureAt(pascals) is { HasValue: true } crystal
            ? $"{text}, and sublimes near {Text.Temperature(Math.Round(crystal.Value, 1))}."
            : supercooled.HasValue
                ? $"{text}, and sublimes instead, above the {Text.Temperature(Math.Round(supercooled.Value, 1))} at which the supercooled liquid would boil."
                : $"{text}, and sublimes instead.";
    }
}
