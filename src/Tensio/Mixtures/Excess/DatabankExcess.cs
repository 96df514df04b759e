using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Mixtures.Excess;

/// <summary>The databank's excess functions of a pair in the forms that papers print, to set beside a user's own.</summary>
internal sealed class DatabankExcess(Substance first, Substance second)
{
    private readonly MixtureSystem system = new([first, second]);

    /// <summary>Vᴱ, in m³/mol.</summary>
    public Answer ExcessVolume(double x1, double kelvin) => system.ByMoles(x1, 1 - x1).ExcessMolarVolume(kelvin);

    /// <summary>y − x1 y1 − x2 y2 of the speed of sound, the viscosity or the surface tension, in SI units.</summary>
    public Answer Deviation(Property property, double x1, double kelvin)
    {
        Mixture mixture = system.ByMoles(x1, 1 - x1);
        (Answer whole, string name) = (mixture.Get(property, kelvin), property.Name() + "-deviation");
        if (!whole.HasValue)
        {
            return whole with { Property = name };
        }

        (double value, double halfWidth) = (0, 0);
        if (mixture.Core.Count > 1)
        {
            if (RealLiquid.Of(mixture.Core).SurfaceOf(property) is not { } surface)
            {
                return Answer.Refusal(name, whole.Unit, $"Nothing is known of how {system} mix.");
            }

            (double[] shares, double mean, double ofPure) = (surface.Shares(mixture.X).Shares, 0, 0);
            for (int i = 0; i < shares.Length; i++)
            {
                // An error in a pure value moves the mixture and the mean alike, but for the difference of its weights in the two.
                double part = mixture.X[i] * surface.Parts[i].At(kelvin) * surface.Parts[i].Correction(shares[i]);
                (mean, ofPure) = (mean + part, ofPure + (Math.Abs((shares[i] * whole.Value) - part) * surface.Parts[i].LogHalfWidth(kelvin, shares[i])));
            }

            (value, halfWidth) = (whole.Value - mean, double.Hypot(ofPure, whole.Value * SurfaceInterval.OfPairs(surface, kelvin, mixture.X, own: true)));
        }

        return new(name, value, property.SiSymbol(), whole.Basis!.Value, whole.Method)
        {
            Substance = whole.Substance,
            Kelvin = kelvin,
            Low = double.IsFinite(halfWidth) ? value - halfWidth : null,
            High = double.IsFinite(halfWidth) ? value + halfWidth : null,
            Status = whole.Status,
            Sources = whole.Sources,
            Notices = whole.Notices,
        };
    }
}
