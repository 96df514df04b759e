using Tensio.Catalogue;
using Tensio.Estimation;
using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>Santhi's internal pressure of a mixture, from the mole-fraction means of V, Tc and γ.</summary>
internal static class SanthiRule
{
    private static readonly Rule Rule = new(Property.InternalPressure.Name(), "Pa", "santhi", Santhi.Reference);
    private static readonly MeasuredError Error = MeasuredError.Of(Rule.Method)!;

    public static Need Ratios { get; } = new("heatCapacityRatios");

    /// <summary>One γ or null for each component.</summary>
    public static IReadOnlyList<double?> Check(IReadOnlyList<double?>? ratios, int components)
    {
        ratios ??= new double?[components];
        return ratios.Count != components
            ? throw new UsageException(Text.Of($"Give one heat capacity ratio for each component: {components}, not {ratios.Count}."))
            : ratios.Any(ratio => ratio is double given && !(given is >= 0.1 and <= 100))
                ? throw new UsageException("A heat capacity ratio, Cp/Cv, must be a positive number near 1, such as 1.4.")
                : ratios;
    }

    public static IEnumerable<string> Doubts(IReadOnlyList<double?> supplied) =>
        supplied.Any(ratio => ratio < 1) ? ["A supplied heat capacity ratio is below 1, which no real liquid's is."] : [];

    public static Answer InternalPressure(Blend blend, double kelvin, IReadOnlyList<double?>? supplied)
    {
        Answer[] density = blend.Get(Property.Density, kelvin);
        Answer[] mass = blend.Get(Constant.MolarMass);
        Answer[] critical = [.. blend.Get(Constant.CriticalTemperature).Select(answer => Above(answer, kelvin))];
        Answer[] ratio = [.. blend.Substances.Select((substance, i) => HeatCapacityRatio(substance, kelvin, supplied?[blend.Places[i]]))];
        Answer answer = blend.Answer(Rule, kelvin, [.. density, .. mass, .. critical, .. ratio], () => (
            Santhi.InternalPressure(
                kelvin, blend.Mean(i => mass[i].Value / density[i].Value), blend.Mean(i => critical[i].Value), blend.Mean(i => ratio[i].Value)),
            Error.LogHalfWidth));
        if (!answer.HasValue)
        {
            return answer;
        }

        string[] misfits = [.. blend.Substances.SelectMany(substance => Misfit(substance, kelvin)).Distinct()];
        answer = answer with { Notices = [.. answer.Notices, .. Doubts(supplied ?? []).Select(doubt => new Notice(NoticeKind.Implausible, doubt))] };
        return misfits.Length > 0
            ? answer with { Low = null, High = null, Status = AnswerStatus.Extrapolated, Notices = [.. answer.Notices, .. misfits.Select(misfit => new Notice(NoticeKind.Scope, misfit))] }
            : answer.WithWarning(NoticeKind.Assumption, $"Santhi's model is rough: for pure liquids its median error is {AccuracyText.Percent(Error.Median)}.");
    }

    /// <summary>A warning if the model misses the pure liquid's exact internal pressure by more than its usual error allows, as it does water's.</summary>
    public static IEnumerable<string> Misfit(Substance substance, double kelvin)
    {
        if (substance.Get(Property.InternalPressure, kelvin) is not { HasValue: true, Basis: not Basis.Estimated } exact
            || substance.HeatCapacityRatio(kelvin) is not double ratio || substance.Get(Property.Density, kelvin) is not { HasValue: true } density
            || substance.Sourced(Constant.CriticalTemperature)?.Value is not double critical || kelvin >= critical)
        {
            return [];
        }

        double model = Santhi.InternalPressure(kelvin, Composition.MolarMass(substance) / density.Value, critical, ratio);
        return Math.Abs(Math.Log(model / exact.Value)) <= Error.LogHalfWidth ? []
            : [$"Santhi's model fails for {substance.Name}: it gives {Text.Number(model / 1e6, 3)} MPa for the pure liquid at {Text.Number(kelvin)} K, "
                + $"whose internal pressure is {Text.Number(exact.Value / 1e6, 3)} MPa."];
    }

    private static Answer Above(Answer critical, double kelvin) => critical.HasValue && kelvin >= critical.Value
        ? Answer.Refusal(critical.Property, critical.Unit, $"Santhi's model needs {critical.Substance} below its critical temperature.")
        : critical;

    private static Answer HeatCapacityRatio(Substance substance, double kelvin, double? supplied)
    {
        const string Name = "heat-capacity-ratio";
        if (supplied is double given)
        {
            return new(Name, given, "1", Basis.Compiled, "supplied");
        }

        Answer[] inputs = [substance.Get(Property.SpeedOfSound, kelvin), substance.Get(Property.HeatCapacity, kelvin)];
        if (inputs.All(input => input.HasValue) && substance.HeatCapacityRatio(kelvin) is double ratio)
        {
            return new(Name, ratio, "1", Basis.Estimated, "thermodynamic")
            {
                Status = inputs.Max(input => input.Status),
                Sources = [.. inputs.SelectMany(input => input.Sources)],
                Notices = [.. inputs.SelectMany(input => input.Notices)],
            };
        }

        string lacking = inputs[0].HasValue ? "heat capacity" : "speed of sound";
        return Answer.Refusal(Name, "1", $"Santhi's model needs Cp/Cv of {substance.Name}, whose {lacking} is not known here. Supply the ratio ({Ratios}).");
    }
}
