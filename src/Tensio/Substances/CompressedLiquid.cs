using Tensio.Correlations;
using Tensio.Units;

namespace Tensio.Substances;

/// <summary>The liquid above its vapor pressure, from the answers on the saturated liquid.</summary>
internal static class CompressedLiquid
{
    private const Property Asked = Property.CompressedDensity;

    // Most liquids freeze before this, and Tait's equation fails.
    private const double HighestPascals = 1e9;

    // Up to this change in volume, the compressibility's basis and range do not matter to the answer.
    private const double SlightShrinkage = 1e-3;

    // A gauge or a rounded boiling point may put a saturated liquid this far below its vapor pressure.
    private const double BoilingSlack = 0.02;

    // The melting point of an organic liquid rises by about this much, in K/Pa.
    private const double MeltingSlope = 2.5e-7;

    public static Answer Density(Substance substance, double kelvin, double pascals, Extrapolation extrapolation)
    {
        Answer answer = !(pascals > 0 && double.IsFinite(pascals)) ? Refusal($"The value {Text.Number(pascals)} Pa is not a positive pressure.")
            : substance.Data.OwnTait is TaitSurface own ? own.At(kelvin, pascals)
            : pascals > HighestPascals ? Refusal($"Tait's equation is not used above {Text.Pressure(HighestPascals)}.")
            : Compress(substance, kelvin, pascals, extrapolation);
        if (extrapolation == Extrapolation.Refuse && answer.Status == AnswerStatus.Extrapolated)
        {
            answer = Refusal(answer.Notices.FirstOrDefault(notice => notice.Kind is NoticeKind.Extrapolation or NoticeKind.Phase)?.Text + " Allow extrapolation to get a value.");
        }

        return answer with { Substance = substance.Name, Kelvin = double.IsFinite(kelvin) ? kelvin : null, Pascals = double.IsFinite(pascals) ? pascals : null };
    }

    private static Answer Compress(Substance substance, double kelvin, double pascals, Extrapolation extrapolation)
    {
        Answer density = substance.Density(kelvin, extrapolation);
        if (!density.HasValue)
        {
            return Refusal(density.Notices[0].Phrase);
        }

        Answer boiling = substance.VaporPressure(kelvin);
        if (boiling.HasValue && pascals < Math.Min(boiling.Low ?? boiling.Value, (1 - BoilingSlack) * boiling.Value))
        {
            return Refusal($"{substance.Name} is a gas at {Text.Temperature(kelvin)} and {Text.Pressure(pascals)}: its vapor pressure there is {Text.Pressure(boiling.Value)}.");
        }

        double excess = Math.Max(0, pascals - (boiling.ValueOrNull ?? 0));
        Answer compressibility = substance.IsothermalCompressibility(kelvin);
        if (!compressibility.HasValue)
        {
            return excess <= 2 * Physics.Atmosphere ? density with { Property = Asked.Name() } : Refusal(compressibility.Notices[0].Phrase);
        }

        Compression compression = substance.Data.Compression ?? Compression.Usual with { HalfWidth = Compression.Usual.HalfWidth * Compression.Oddness(substance.Molecule) };
        double shrinkage = Compression.Shrinkage(compression.Tait, compressibility.Value, excess);
        Answer[] inputs = shrinkage > SlightShrinkage ? [density, compressibility] : [density];
        Answer answer = new Answer(Asked.Name(), density.Value / (1 - shrinkage), Asked.SiSymbol(), inputs.Max(input => input.Basis!.Value), "tait")
        {
            Status = inputs.Max(input => input.Status),
            Sources = [.. inputs.SelectMany(input => input.Sources).Distinct()],
            Notices = [.. inputs.SelectMany(input => input.Notices).Distinct()],
        }.WithLogHalfWidth(HalfWidth(density, compressibility, compression, excess));
        double highestPascals = Math.Max(compression.HighestPascals, Compression.Usual.HighestPascals);
        if (pascals > highestPascals)
        {
            string warning = $"The compressed density of {substance.Name} is extrapolated above {Text.Pressure(highestPascals)}.";
            answer = answer.WithWarning(NoticeKind.Extrapolation, warning) with { Status = AnswerStatus.Extrapolated };
        }

        return WithFreezing(substance, answer, kelvin, pascals);
    }

    private static double? HalfWidth(Answer density, Answer compressibility, Compression compression, double excess)
    {
        double Log(double tait, double kappa) => -Math.Log(1 - Compression.Shrinkage(tait, kappa, excess));
        double value = Log(compression.Tait, compressibility.Value);
        return density.High is double highDensity && compressibility.High is double highCompressibility
            ? Gaps.Errors.Sum(
                Math.Log(highDensity / density.Value),
                Log(compression.Tait, highCompressibility) - value,
                Log(compression.Tait * Math.Exp(compression.HalfWidth), compressibility.Value) - value)
            : null;
    }

    // Water's melting point falls with the pressure instead.
    private static Answer WithFreezing(Substance substance, Answer answer, double kelvin, double pascals) =>
        substance.Data[Constant.MeltingPoint]?.Value is double melting && kelvin > melting && kelvin < melting + (MeltingSlope * pascals)
        && (substance.Formula is not ("H2O" or "D2O") || pascals > 6e8)
            ? answer.WithWarning(NoticeKind.Phase, $"{substance.Name} may freeze under this pressure: it melts at {Text.Temperature(melting)} under 1 atm, and most melting points rise by 20 to 30 K for each 100 MPa.")
            : answer;

    private static Answer Refusal(Phrase reason) => Answer.Refusal(Asked.Name(), Asked.SiSymbol(), reason);
}
