using Tensio.Correlations;
using Tensio.Numerics;
using Tensio.Substances.Gaps;

namespace Tensio.Substances;

/// <summary>The dynamic viscosity over the density, be they data or estimates.</summary>
internal static class KinematicViscosity
{
    public static SourcedCurve? Of(PropertySheet sheet)
    {
        if (sheet.Curve(Property.Viscosity) is not SourcedCurve viscosity || sheet.Curve(Property.Density) is not SourcedCurve density)
        {
            return null;
        }

        (double min, double max) = (Math.Max(viscosity.Curve.MinKelvin, density.Curve.MinKelvin), Math.Min(viscosity.Curve.MaxKelvin, density.Curve.MaxKelvin));
        if (!(max > min))
        {
            return null;
        }

        double dataMin = Math.Clamp(Math.Max(viscosity.DataMinKelvin, density.DataMinKelvin), min, max);
        double dataMax = Math.Clamp(Math.Min(viscosity.DataMaxKelvin, density.DataMaxKelvin), min, max);

        // Where the two have no data in common, the viscosity's count: the density changes far less.
        bool apart = dataMin > dataMax;
        var basis = (Basis)Math.Max((int)viscosity.Basis, (int)density.Basis);
        return new(new Quotient(viscosity.Curve, density.Curve, min, max), basis, "viscosity-over-density", Errors.Sources(viscosity.Sources, density.Sources))
        {
            DataMinKelvin = apart ? Math.Clamp(viscosity.DataMinKelvin, min, max) : dataMin,
            DataMaxKelvin = apart ? Math.Clamp(viscosity.DataMaxKelvin, min, max) : dataMax,
            LogHalfWidth = viscosity.LogHalfWidth is { } ofViscosity && density.LogHalfWidth is { } ofDensity ? kelvin => Errors.Sum(ofViscosity(kelvin), ofDensity(kelvin)) : null,
            Notices = [.. viscosity.Notices.Concat(density.Notices).Distinct()],
        };
    }

    private sealed class Quotient(Curve viscosity, Curve density, double minKelvin, double maxKelvin) : Curve(Property.KinematicViscosity, minKelvin, maxKelvin)
    {
        internal override Curve Over(double minKelvin, double maxKelvin) => new Quotient(viscosity, density, minKelvin, maxKelvin);

        internal override double Compute(double kelvin) => viscosity.Compute(kelvin) / density.Compute(kelvin);

        internal override Dual Compute(Dual kelvin) => viscosity.Compute(kelvin) / density.Compute(kelvin);

        private protected override int Compute(ReadOnlySpan<double> kelvin, Span<double> values)
        {
            for (int i = 0; i < kelvin.Length; i++)
            {
                if (!Covers(kelvin[i]))
                {
                    return i;
                }

                values[i] = Compute(kelvin[i]);
            }

            return -1;
        }
    }
}
