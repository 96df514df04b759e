namespace Tensio.Mixtures;

public sealed partial class Mixture
{
    /// <summary>The density, in kg/m³, with volumes that add (Amagat's law).</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer Density(double kelvin) => MixingRules.Density(blend, kelvin);

    /// <summary>The surface tension, in N/m, by the rule of Winterfeld, Scriven and Davis. It is not meant for aqueous mixtures.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer SurfaceTension(double kelvin) => MixingRules.SurfaceTension(blend, kelvin);

    /// <summary>The viscosity, in Pa s, as the mole-fraction mean of its logarithm (Arrhenius's rule).</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer Viscosity(double kelvin) => MixingRules.Viscosity(blend, kelvin);

    /// <summary>The internal pressure, in Pa, by Santhi's model.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="heatCapacityRatios">γ = Cp/Cv of each liquid, in the order of <see cref="Components"/>. Null takes the substance's own.</param>
    /// <exception cref="TensioException">The ratios are not one for each component, or not positive.</exception>
    public Answer InternalPressure(double kelvin, IReadOnlyList<double?>? heatCapacityRatios = null) =>
        SanthiRule.InternalPressure(blend, kelvin, SanthiRule.Check(heatCapacityRatios, Components.Count));
}
