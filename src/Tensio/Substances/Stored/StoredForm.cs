using Tensio.Correlations;
using Tensio.Numerics;

namespace Tensio.Substances.Stored;

/// <summary>Which formula the databank uses for each property, and what its listed coefficients mean.</summary>
internal static class StoredForm
{
    /// <summary>
    /// Four times the power of τ that each coefficient multiplies, in the order in which they are listed.
    /// A curve lists as many as it needs; only those of reference equations list them all.
    /// </summary>
    public static ReadOnlySpan<byte> Quarters(Property property) => property switch
    {
        Property.VaporPressure => [0, 4, 6, 10, 14, 20, 28, 8, 12, 16, 18, 22, 24, 32, 48, 64],
        Property.SublimationPressure => [0, 4, 8],
        Property.Viscosity => [0, 4, 6, 8, 12, 20, 32, 48, 64, 10, 16, 24, 28],
        Property.Density => [0, 1, 2, 4, 8, 12, 20, 6, 10, 14, 16, 18, 22, 24, 28, 32],
        Property.SurfaceTension or Property.VaporizationEnthalpy => [0, 2, 4, 8, 16, 1, 6, 10, 12, 14, 20, 24, 28, 32],
        Property.RefractiveIndex or Property.Permittivity => [0, 4, 8, 12],
        _ => [0, 2, 4, 8, 12, 20, 1, 6, 10, 16, 24, 32],
    };

    /// <summary>The curve of listed coefficients.</summary>
    /// <param name="property">One that has a table.</param>
    /// <param name="criticalKelvin">The critical temperature, or where it is unknown a stand-in that only scales the series.</param>
    /// <param name="coefficients">In the order of <see cref="Quarters"/>.</param>
    /// <param name="minKelvin">The start of the range.</param>
    /// <param name="maxKelvin">The end of the range, at most <paramref name="criticalKelvin"/>.</param>
    public static Curve Build(Property property, double criticalKelvin, ReadOnlySpan<double> coefficients, double minKelvin, double maxKelvin)
    {
        ReadOnlySpan<byte> quarters = Quarters(property);
        QuarterPowers placed = default;
        for (int i = 0; i < coefficients.Length; i++)
        {
            placed[quarters[i]] = coefficients[i];
        }

        var series = new StoredSeries(criticalKelvin, placed);
        return property switch
        {
            Property.VaporPressure or Property.SublimationPressure => new LogPressureCurve<WagnerSeries>(new(series), minKelvin, maxKelvin, property),
            Property.Viscosity => new FormulaCurve<Exponential<WagnerSeries>>(property, new(new(series)), minKelvin, maxKelvin),
            Property.SurfaceTension => new FormulaCurve<TensionSeries>(property, new(series), minKelvin, maxKelvin),
            Property.VaporizationEnthalpy => new FormulaCurve<EnthalpySeries>(property, new(series), minKelvin, maxKelvin),
            _ => new FormulaCurve<PlainSeries>(property, new(series), minKelvin, maxKelvin),
        };
    }
}
