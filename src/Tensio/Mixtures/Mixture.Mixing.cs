using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures;

public sealed partial class Mixture
{
    /// <summary>The activity coefficient of each component, in the order of <see cref="Components"/>. A fraction of 0 is infinite dilution.</summary>
    /// <param name="kelvin">The temperature.</param>
    public IReadOnlyList<Answer> ActivityCoefficients(double kelvin)
    {
        var answers = new Answer[given.Length];
        for (int i = 0; i < answers.Length; i++)
        {
            answers[i] = ActivityCoefficient(i, kelvin);
        }

        return answers;
    }

    /// <summary>The heat of mixing, in J/mol: negative if mixing gives off heat. If the feed separates, that of forming both liquids.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer ExcessEnthalpy(double kelvin)
    {
        const string Property = "excess-enthalpy", Unit = "J/mol";
        if (Refusal(Core, Property, Unit, Name, kelvin) is { } refusal)
        {
            return refusal;
        }

        var miscibility = Miscibility.Of(Core.Liquid, kelvin, X);
        if ((miscibility.Splits ? Splitting.Liquids(Core.Liquid.Activity, kelvin, X) : [new(false, 1, X)]) is not { } liquids)
        {
            return Answer.Refusal(Property, Unit, "The feed separates, and the solver did not find its two liquids.") with { Substance = Name, Kelvin = kelvin };
        }

        double heat = 0;
        foreach (PhaseState liquid in liquids)
        {
            heat += liquid.Amount * Core.Liquid.Activity.ExcessEnthalpy(kelvin, liquid.X);
        }

        double halfWidth = Core.Liquid.Errors?.Enthalpy(kelvin, liquids) ?? double.NaN;
        return double.IsFinite(heat) ? new Standing(Core, kelvin, X).With(miscibility).Answer(Property, Unit, Name, heat, heat - halfWidth, heat + halfWidth, kelvin) : Overflow(Property, Unit, Name, kelvin);
    }

    /// <summary>The liquid, or the two that it separates into, under enough pressure that nothing boils.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <exception cref="TensioException">A component is supercritical or a salt, the model has no answer, or the solver failed.</exception>
    public FlashResult Liquids(double kelvin) => new(this, kelvin, null);

    /// <summary>1 or 2, with both in its interval where the model cannot tell.</summary>
    internal Answer LiquidPhases(double kelvin)
    {
        const string Property = "liquid-phases";
        if (Refusal(Core, Property, "1", Name, kelvin) is { } refusal)
        {
            return refusal;
        }

        var miscibility = Miscibility.Of(Core.Liquid, kelvin, X);
        double count = miscibility.Splits ? 2 : 1;
        (double low, double high) = Core.Liquid.Errors is null ? (double.NaN, double.NaN) : miscibility.IsSure ? (count, count) : (1, 2);
        return new Standing(Core, kelvin, X).With(miscibility).Answer(Property, "1", Name, count, low, high, kelvin);
    }

    internal Answer ActivityCoefficient(int component, double kelvin)
    {
        const string Property = "activity-coefficient";
        (Core core, double[] x) = system.IndexIn(Core, component) < 0 ? Gather(component) : present!;
        (string name, int index) = (Components[component].Name, system.IndexIn(core, component));
        if (Refusal(core, Property, "1", name, kelvin) is { } refusal)
        {
            return refusal;
        }

        Span<double> room = stackalloc double[2 * x.Length];
        Span<double> logs = room[..x.Length], weights = room[x.Length..];
        core.Liquid.Activity.LogCoefficients(kelvin, x, logs);
        weights[index] = 1;
        var miscibility = Miscibility.Of(Core.Liquid, kelvin, X);
        Standing standing = new Standing(core, kelvin, x).With(miscibility);
        standing.Add(miscibility.Splits ? Miscibility.TwoLiquids : null, extrapolated: true);
        (double value, double factor) = (Math.Exp(logs[index]), Math.Exp(Math.Sqrt(standing.Variance([new(false, 1, x)], weights))));
        return value > 0 && double.IsFinite(value) ? standing.Answer(Property, "1", name, value, value / factor, value * factor, kelvin) : Overflow(Property, "1", name, kelvin);
    }

    /// <summary>Marks the answer for one liquid where the feed separates, or may. Where the model refuses these components, so does the answer.</summary>
    internal Answer MarkIfSplit(Answer answer, double kelvin)
    {
        if (!answer.HasValue || Model == MixingModel.Ideal || Core.Count == 1)
        {
            return answer;
        }

        if (Core.Liquid.Refusal is { } refusal)
        {
            return Answer.Refusal(answer.Property, answer.Unit, refusal.Phrase) with { Substance = answer.Substance, Kelvin = answer.Kelvin };
        }

        var miscibility = Miscibility.Of(Core.Liquid, kelvin, X);
        answer = miscibility.Splits ? answer with { Status = AnswerStatus.Extrapolated, Notices = [Miscibility.TwoLiquids, .. answer.Notices] } : answer;
        return miscibility.IsSure ? answer : answer with { Notices = [.. answer.Notices, Miscibility.CannotTell] };
    }

    private static Answer? Refusal(Core core, string property, string unit, string name, double kelvin) => core.Liquid.Refusal is null && core.Limits.WhyNoLiquid(kelvin) is null ? null
        : Answer.Refusal(property, unit, core.Liquid.Refusal?.Phrase ?? core.Limits.WhyNoLiquid(kelvin)!) with { Substance = name, Kelvin = double.IsFinite(kelvin) ? kelvin : null };

    private static Answer Overflow(string property, string unit, string name, double kelvin) =>
        Answer.Refusal(property, unit, $"{Text.Temperature(kelvin)} is too far from where these are liquids: the model gives no finite value.") with { Substance = name, Kelvin = kelvin };
}
