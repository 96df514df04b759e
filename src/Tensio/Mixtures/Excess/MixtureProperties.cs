using Tensio.Units;

namespace Tensio.Mixtures.Excess;

/// <summary>Chooses the route to each property of one mixture, and derives those that follow from others.</summary>
/// <param name="core">Its substances.</param>
/// <param name="x">Their mole fractions.</param>
/// <param name="blend">The same, for the ideal rules, which also serve where a real liquid's inputs are missing.</param>
internal sealed class MixtureProperties(Core core, double[] x, Func<Blend> blend)
{
    private bool IsReal => core.Model != MixingModel.Ideal;

    public static bool Has(Property property) =>
        RealLiquid.HasSurface(property) || property is Property.KinematicViscosity or Property.IsothermalCompressibility or Property.InternalPressure;

    /// <summary>Not yet marked where the feed splits.</summary>
    public Answer Get(Property property, double kelvin) =>
        IsReal && core.Count == 1 ? core.Substances[0].Get(property, kelvin)
        : property == Property.KinematicViscosity ? Kinematic(kelvin)
        : property is Property.IsothermalCompressibility or Property.InternalPressure ? Stiff(property, kelvin)
        : SurfaceOf(property) is { } surface ? RealLiquid.Of(core).At(surface, kelvin, x)
        : MixingRules.Get(blend(), property, kelvin);

    public Answer ExcessVolume(double kelvin) =>
        SurfaceOf(Property.Density) is { } density ? RealLiquid.Of(core).ExcessVolume(density, kelvin, x) : MixingRules.ExcessVolume(blend(), kelvin);

    private Answer Derive(Property property, string method, Answer[] inputs, Func<double> value)
    {
        if (Array.Find(inputs, input => !input.HasValue) is { } missing)
        {
            return Answer.Refusal(property.Name(), property.SiSymbol(), missing.Notices[0].Phrase);
        }

        (List<Notice> notices, Basis basis, AnswerStatus status) = ([], Basis.Reference, AnswerStatus.Ok);
        foreach (Answer input in inputs)
        {
            notices.AddNew(input.Notices);
            (basis, status) = (input.Basis > basis ? input.Basis.Value : basis, input.Status > status ? input.Status : status);
        }

        return new(property.Name(), value(), property.SiSymbol(), basis, method) { Status = status, Sources = RealLiquid.Of(core).SourcesOf(property, inputs), Notices = notices };
    }

    private Surface? SurfaceOf(Property property) => IsReal && core.Count > 1 ? RealLiquid.Of(core).SurfaceOf(property) : null;

    private Answer Kinematic(double kelvin)
    {
        (Answer viscosity, Answer density) = (Get(Property.Viscosity, kelvin), Get(Property.Density, kelvin));
        Answer answer = Derive(Property.KinematicViscosity, "viscosity over density", [viscosity, density], () => viscosity.Value / density.Value);
        return answer.HasValue ? answer.WithLogHalfWidth(double.Hypot(Blend.LogHalfWidth(viscosity), Blend.LogHalfWidth(density))) : answer;
    }

    private Answer Stiff(Property property, double kelvin)
    {
        if (SurfaceOf(Property.Density) is not { } density || SurfaceOf(Property.SpeedOfSound) is not { } sound || SurfaceOf(Property.HeatCapacity) is not { } heat)
        {
            return property == Property.InternalPressure
                ? SanthiRule.InternalPressure(blend(), kelvin, null)
                : MixingRules.Get(blend(), property, kelvin);
        }

        // The heat capacity's rule is a small part of the result, and the interval allows for it.
        Answer capacity = Get(Property.HeatCapacity, kelvin);
        capacity = capacity.HasValue ? capacity with { Basis = Basis.Measured, Notices = [.. capacity.Notices.Where(notice => notice.Kind != NoticeKind.Assumption)] } : capacity;
        (double Value, double HalfWidth) result = default;
        Answer answer = Derive(property, "thermodynamic", [Get(Property.Density, kelvin), Get(Property.SpeedOfSound, kelvin), capacity], () =>
        {
            var both = new Stiffness(density, sound, heat).At(kelvin, x);
            result = property == Property.InternalPressure ? both.Pressure : both.Compressibility;
            return result.Value;
        });
        return !answer.HasValue || !double.IsFinite(result.HalfWidth) ? answer
            : property == Property.InternalPressure ? answer with { Low = result.Value - result.HalfWidth, High = result.Value + result.HalfWidth }
            : answer.WithLogHalfWidth(result.HalfWidth / result.Value);
    }
}
