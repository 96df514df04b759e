using Tensio.Mixtures.Excess;
using Tensio.Units;

namespace Tensio.Mixtures;

// The properties of the mixture as one liquid.
public sealed partial class Mixture
{
    private MixtureProperties Properties => field ??= new(Core, X, () => Blend);

    /// <summary>
    /// A property of the liquid, from the pure liquids and each pair's measured or predicted excess; in the ideal model, by plain rules.
    /// It is marked where the feed separates into two liquids, or a component is solid when pure.
    /// </summary>
    /// <param name="property">One that has a method of its name here; any other is refused.</param>
    /// <param name="kelvin">The temperature.</param>
    public Answer Get(Property property, double kelvin) => Finish(
        MixtureProperties.Has(property) ? Properties.Get(property, kelvin)
            : Answer.Refusal(property.Name(), property.SiSymbol(), property is Property.VaporPressure or Property.BoilingPoint
                ? $"A mixture has no single {property.Words()}. Ask for its bubble point or its dew point."
                : $"Tensio does not give the {property.Words()} of a mixture."),
        kelvin);

    /// <summary>The density, in kg/m³. In the ideal model, volumes add (Amagat's law).</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer Density(double kelvin) => Get(Property.Density, kelvin);

    /// <summary>The molar volume less that of the pure liquids, in m³/mol.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer ExcessMolarVolume(double kelvin) => Finish(Properties.ExcessVolume(kelvin), kelvin);

    /// <summary>The surface tension, in N/m. In the ideal model it is by the rule of Winterfeld, Scriven and Davis, which is not meant for aqueous mixtures.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer SurfaceTension(double kelvin) => Get(Property.SurfaceTension, kelvin);

    /// <summary>The viscosity, in Pa s. In the ideal model it is the mole-fraction mean of its logarithm (Arrhenius's rule).</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer Viscosity(double kelvin) => Get(Property.Viscosity, kelvin);

    /// <summary>The kinematic viscosity, in m²/s.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer KinematicViscosity(double kelvin) => Get(Property.KinematicViscosity, kelvin);

    /// <summary>The speed of sound, in m/s. In the ideal model it is by Nomoto's rule.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer SpeedOfSound(double kelvin) => Get(Property.SpeedOfSound, kelvin);

    /// <summary>The isobaric heat capacity, in J/(mol K), as the mean by moles.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer HeatCapacity(double kelvin) => Get(Property.HeatCapacity, kelvin);

    /// <summary>The thermal conductivity, in W/(m K), by Li's rule.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer ThermalConductivity(double kelvin) => Get(Property.ThermalConductivity, kelvin);

    /// <summary>The isothermal compressibility, in 1/Pa, from the density, the speed of sound and the heat capacity.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer IsothermalCompressibility(double kelvin) => Get(Property.IsothermalCompressibility, kelvin);

    /// <summary>The internal pressure, in Pa, as T α / κT − P. In the ideal model, or with a heat capacity ratio, it is <see cref="SanthiInternalPressure"/>.</summary>
    /// <inheritdoc cref="SanthiInternalPressure" path="/param|/exception"/>
    public Answer InternalPressure(double kelvin, IReadOnlyList<double?>? heatCapacityRatios = null) =>
        heatCapacityRatios is not null && SanthiRule.Check(heatCapacityRatios, Components.Count).Any(ratio => ratio is not null)
            ? SanthiInternalPressure(kelvin, heatCapacityRatios)
            : Get(Property.InternalPressure, kelvin);

    /// <summary>The internal pressure, in Pa, by Santhi's model.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="heatCapacityRatios">γ = Cp/Cv of each liquid, in the order of <see cref="Components"/>. Null takes the substance's own.</param>
    /// <exception cref="TensioException">The ratios are not one for each component, or not positive.</exception>
    public Answer SanthiInternalPressure(double kelvin, IReadOnlyList<double?>? heatCapacityRatios = null) =>
        Finish(SanthiRule.InternalPressure(Blend, kelvin, SanthiRule.Check(heatCapacityRatios, Components.Count)), kelvin);

    private Answer Finish(Answer answer, double kelvin) =>
        MarkIfSplit(answer.Substance is null ? answer with { Substance = Name, Kelvin = double.IsFinite(kelvin) ? kelvin : null } : answer, kelvin);
}
