using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures;

/// <summary>The solver for some substances, and the reasons in words when it has no answer.</summary>
internal sealed class Boiling
{
    private readonly Core core;
    private readonly PhaseBoundary? boundary;

    public Boiling(Core core)
    {
        (this.core, Refusal) = (core, core.Liquid.Refusal);
        var components = new Component[core.Count];
        List<string> sources = [.. core.Liquid.Sources];
        for (int i = 0; i < components.Length && Refusal is null; i++)
        {
            if (Component.Of(core.Substances[i]) is not { } component)
            {
                Refusal = core.Substances[i].VaporPressure(Physics.ZeroCelsius).Notices[0];
                return;
            }

            components[i] = component;
            sources.AddNew(component.Pressure.Sources);
        }

        Sources = sources.AsReadOnly();
        boundary = Refusal is null ? new(core.Liquid.Activity, new Vapor(components, ideal: core.Model == MixingModel.Ideal)) : null;
    }

    /// <summary>Why there is no answer in any state; null if there may be one.</summary>
    public Notice? Refusal { get; }

    /// <exception cref="TensioException">There is a <see cref="Refusal"/>.</exception>
    public PhaseBoundary Boundary => boundary ?? throw new TensioException(Refusal!.Phrase);

    public IReadOnlyList<string> Sources { get; } = [];

    /// <summary>Why there is no answer at a temperature; null if there may be one.</summary>
    public Notice? WhyNotAt(double kelvin) => Refusal ?? Because(
        core.Limits.WhyNoLiquid(kelvin)
        ?? (kelvin > Boundary.Vapor.MaxKelvin + Substances.PhaseLimits.Slack ? $"The temperature is {TooHot()}."
        : kelvin < Boundary.Vapor.MinKelvin ? $"The temperature is {TooCold()}." : null));

    public Notice? WhyNotUnder(double pascals) => Refusal ?? Because(pascals > 0 && double.IsFinite(pascals) ? null : $"The value {Text.Number(pascals)} Pa is not a positive pressure.");

    /// <summary>A temperature that <see cref="WhyNotAt"/> let pass, inside every curve: handbooks round a critical temperature.</summary>
    public double Inside(double kelvin) => Math.Min(kelvin, Boundary.Vapor.MaxKelvin);

    /// <param name="miss">What the solver said.</param>
    /// <param name="point">What it looked for, such as "bubble point".</param>
    public Notice Explain(Miss miss, string point) => Because(miss switch
    {
        Miss.TooHot => $"The {point} would lie {TooHot()}.",
        Miss.TooCold => $"The {point} would lie {TooCold()}.",
        _ => $"The solver found no {point}. The state is probably too near a critical point: the vapor's corrections hold up to {Text.Pressure(Vapor.MostPascals)}.",
    })!;

    private static Notice? Because(string? reason) => reason is null ? null : new(NoticeKind.Refusal, reason);

    private string TooHot()
    {
        Component first = Array.Find(Boundary.Vapor.Components, component => component.MaxKelvin == Boundary.Vapor.MaxKelvin)!;
        return first.MaxKelvin >= first.Critical?.Kelvin - 1
            ? $"above {Text.Temperature(first.MaxKelvin)}, the critical temperature of {first.Substance.Name}. A supercritical component dissolves by Henry's law, which Tensio does not have"
            : $"above {Text.Temperature(first.MaxKelvin)}, where the vapor pressure curve of {first.Substance.Name} ends";
    }

    private string TooCold() => $"below {Text.Temperature(Boundary.Vapor.MinKelvin)}, where no component's vapor pressure is known";
}
