using Tensio.Mixtures.Excess;

namespace Tensio.Mixtures;

// The properties of one liquid, as bare numbers.
public sealed partial class MixtureSystem
{
    /// <summary>
    /// The bare value of <see cref="Mixture.Get"/>, in SI units, for hot loops. It does not test whether the feed stays one liquid: ask for one answer first
    /// to learn that, and what it rests on. Density, viscosity, surface tension, speed of sound, heat capacity and conductivity allocate nothing, but in the ideal model.
    /// </summary>
    /// <param name="property">As for <see cref="Mixture.Get"/>.</param>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="moleFractions">One for each component, adding up to 1.</param>
    /// <exception cref="TensioException">The fractions are not valid, or the answer would be a refusal.</exception>
    public double Get(Property property, double kelvin, params ReadOnlySpan<double> moleFractions)
    {
        Span<double> x = stackalloc double[distinct.Length];
        Core core = Gather(moleFractions, x);
        if (Model != MixingModel.Ideal && RealLiquid.HasSurface(property))
        {
            if (core.Count == 1 && core.Substances[0].Sourced(property) is { } pure && pure.Curve.TryAt(kelvin, out double value))
            {
                return value;
            }

            if (core.Count > 1 && RealLiquid.Of(core).SurfaceOf(property) is { } surface && surface.Covers(kelvin))
            {
                return surface.At(kelvin, x[..core.Count]);
            }
        }

        return ByMoles(moleFractions).Get(property, kelvin).Value;
    }
}
