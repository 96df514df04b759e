using Tensio.Mixtures.Excess;

namespace Tensio.Mixtures;

// The properties of one liquid, as bare numbers.
public sealed partial class MixtureSystem
{
    private Surface?[]? binarySurfaces;

    /// <summary>
    /// The bare value of <see cref="Mixture.Get"/>, in SI units, for hot loops. It tests neither whether the feed stays one liquid nor how wide the interval is: ask for
    /// one answer first. Density, viscosity, surface tension, speed of sound, heat capacity and conductivity allocate nothing, but in the ideal model.
    /// </summary>
    /// <param name="property">As for <see cref="Mixture.Get"/>.</param>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="moleFractions">One for each component, adding up to 1.</param>
    /// <exception cref="TensioException">The fractions are not valid, or the property has no value at this temperature.</exception>
    public double Get(Property property, double kelvin, params ReadOnlySpan<double> moleFractions)
    {
        // A prepared binary needs nothing gathered.
        if (binarySurfaces is { } known && (uint)property < known.Length && known[(int)property] is { } binary && binary.Covers(kelvin)
            && moleFractions is [> 0 and var one, > 0 and var other] && Math.Abs(one + other - 1) < 1e-15)
        {
            return binary.At(kelvin, places[0] == 0 ? moleFractions : [other, one]);
        }

        return GatherAndGet(property, kelvin, moleFractions);
    }

    private double GatherAndGet(Property property, double kelvin, ReadOnlySpan<double> moleFractions)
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
                if (places.Length != 2)
                {
                    return surface.At(kelvin, x[..core.Count]);
                }

                // The same arithmetic as the next call's, so that the first cannot differ in a bit.
                (binarySurfaces ??= new Surface?[Names.Properties.Length])[(int)property] = surface;
                return surface.At(kelvin, places[0] == 0 ? moleFractions : [moleFractions[1], moleFractions[0]]);
            }
        }

        return ByMoles(moleFractions).Get(property, kelvin).Value;
    }
}
