namespace Tensio.Pairs.Excess;

/// <summary>The sizes, in ln y, by which the measurements of a property are judged.</summary>
/// <param name="Noise">No series counts as more precise than this.</param>
/// <param name="Offset">How far laboratories differ on one pure liquid.</param>
/// <param name="Amplitude">The usual first coefficient of an excess function.</param>
/// <param name="Gross">A series that is this far off is wrong.</param>
/// <param name="Impossible">No excess is as large.</param>
internal sealed record Scales(double Noise, double Offset, double Amplitude, double Gross, double Impossible)
{
    public static readonly Property[] Properties = [Property.Density, Property.Viscosity, Property.SurfaceTension, Property.SpeedOfSound];

    public static Scales Of(Property property) => property switch
    {
        Property.Density => new(1.5e-4, 4e-4, 0.012, 0.003, 0.15),
        Property.Viscosity => new(0.007, 0.02, 0.4, 0.1, 4),
        Property.SurfaceTension => new(0.005, 0.012, 0.12, 0.08, 2),
        _ => new(4e-4, 1e-3, 0.04, 0.01, 0.35),
    };
}
