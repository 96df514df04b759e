using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>
/// A liquid mixture of fixed composition, with properties from its pure components by ideal mixing rules. Immutable.
/// </summary>
/// <remarks>
/// An interval here is that of the ideal mixture: it carries the uncertainty of the pure liquids, and not the real mixture's
/// departure from the rule. Only components of one chemical family get one; for others that departure is far the larger.
/// </remarks>
/// <example><code>
/// Mixture feed = Mixture.ByMoles((Substance.Find("benzene"), 0.4), (Substance.Find("toluene"), 0.6));
/// Answer boils = feed.BubbleTemperature(pascals: 101325);
/// </code></example>
public sealed partial class Mixture
{
    private readonly Blend blend;

    private Mixture(Substance[] components, double[] moleFractions)
    {
        Components = components.AsReadOnly();
        MoleFractions = moleFractions.AsReadOnly();
        blend = new Blend(components, moleFractions);
    }

    /// <summary>The components, in the order given.</summary>
    public IReadOnlyList<Substance> Components { get; }

    /// <summary>The mole fraction of each component.</summary>
    public IReadOnlyList<double> MoleFractions { get; }

    /// <summary>A mixture by mole fractions.</summary>
    /// <exception cref="TensioException">A fraction is negative, or they do not add up to 1.</exception>
    public static Mixture ByMoles(params IEnumerable<(Substance Substance, double Fraction)> components) => Of(components, byMass: false, normalize: false);

    /// <summary>A mixture by mass fractions.</summary>
    /// <exception cref="TensioException">A fraction is negative, they do not add up to 1, or a molar mass is unknown.</exception>
    public static Mixture ByMass(params IEnumerable<(Substance Substance, double Fraction)> components) => Of(components, byMass: true, normalize: false);

    /// <summary>The pressure, in Pa, at which the liquid starts to boil, by Raoult's law.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer BubblePressure(double kelvin) => Raoult.Bubble.Pressure(blend, kelvin);

    /// <summary>The pressure, in Pa, at which a vapor of this composition starts to condense, by Raoult's law.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer DewPressure(double kelvin) => Raoult.Dew.Pressure(blend, kelvin);

    /// <summary>The temperature, in K, at which the liquid starts to boil, by Raoult's law.</summary>
    /// <param name="pascals">The absolute pressure.</param>
    public Answer BubbleTemperature(double pascals) => Raoult.Bubble.Temperature(blend, pascals);

    /// <summary>The temperature, in K, at which a vapor of this composition starts to condense, by Raoult's law.</summary>
    /// <param name="pascals">The absolute pressure.</param>
    public Answer DewTemperature(double pascals) => Raoult.Dew.Temperature(blend, pascals);

    /// <summary>The mole fraction of each component in the vapor over the liquid, in the order of <see cref="Components"/>.</summary>
    /// <param name="kelvin">The temperature; for a given pressure, its <see cref="BubbleTemperature"/>.</param>
    public IReadOnlyList<Answer> VaporFractions(double kelvin) => Raoult.Bubble.OtherPhase(blend, kelvin, Components);

    /// <summary>The mole fraction of each component in the first drop from a vapor of this composition, in the order of <see cref="Components"/>.</summary>
    /// <param name="kelvin">The temperature; for a given pressure, its <see cref="DewTemperature"/>.</param>
    public IReadOnlyList<Answer> CondensateFractions(double kelvin) => Raoult.Dew.OtherPhase(blend, kelvin, Components);

    /// <summary>The components with their mole fractions: "0.4 benzene + 0.6 toluene".</summary>
    public override string ToString() => blend.NameAsGiven;

    internal static Mixture Of(IEnumerable<(Substance Substance, double Fraction)> components, bool byMass, bool normalize)
    {
        (Substance Substance, double Fraction)[] given = [.. components];
        return new([.. given.Select(component => component.Substance)], Composition.MoleFractions(given, byMass, normalize));
    }
}
