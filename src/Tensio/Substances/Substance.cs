using Tensio.Correlations;
using Tensio.Molecules;
using Tensio.Units;

namespace Tensio.Substances;

/// <summary>
/// A pure substance and its properties along the saturation line. Where it has no data, a value is estimated and marked so;
/// where nothing can be said, the answer is a refusal. A substance is immutable and safe to share between threads.
/// </summary>
/// <example><code>Answer boils = Substance.Find("toluene").BoilingPoint(pascals: 2000);</code></example>
public sealed partial class Substance
{
    private readonly PropertySheet sheet;

    internal Substance(SubstanceData data)
    {
        Data = data;
        sheet = new PropertySheet(data);
    }

    /// <summary>The common name.</summary>
    public string Name => Data.Identity.Name;

    /// <summary>The CAS registry number, if known.</summary>
    public string? Cas => Data.Identity.Cas;

    /// <summary>The standard InChIKey, if known.</summary>
    public string? InChIKey => Data.Identity.InChIKey;

    /// <summary>The molecular formula, if known.</summary>
    public string? Formula => Data.Identity.Formula;

    /// <summary>The structure, if known.</summary>
    public string? Smiles => Data.Identity.Smiles;

    internal SubstanceData Data { get; }

    /// <summary>The structure as a graph; null if it is unknown.</summary>
    internal Molecule? Molecule => sheet.Structure.Molecule;

    /// <summary>A constant, such as the critical temperature.</summary>
    public Answer Get(Constant constant) => sheet.Value(constant) is SourcedValue known
        ? new Answer(constant.Name(), known.Value, constant.SiSymbol(), known.Basis, known.Method) { Substance = Name, Sources = known.Sources, Notices = known.Notices }
            .WithLogHalfWidth(known.LogHalfWidth)
        : Answer.Refusal(constant.Name(), constant.SiSymbol(), $"The {constant.Words()} of {Name} is not known.") with { Substance = Name };

    /// <summary>A property at a temperature. Below the melting point a liquid's property is the supercooled liquid's, and is marked so.</summary>
    /// <param name="property">Any but <see cref="Property.BoilingPoint"/>, which needs a pressure.</param>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="extrapolation">Whether to answer outside the data.</param>
    public Answer Get(Property property, double kelvin, Extrapolation extrapolation = Extrapolation.Allow) =>
        !(kelvin > 0 && double.IsFinite(kelvin)) ? Refuse(property, $"The value {Text.Number(kelvin)} K is not a temperature above absolute zero.")
        : sheet.AnswersAt(property, kelvin)?.At(kelvin, extrapolation) ?? Refuse(property, sheet.WhyUnknown(property)) with { Kelvin = kelvin };

    /// <summary>
    /// The pressure over the stable phase, in Pa: the crystal's below the melting point, else the liquid's.
    /// The answer's property says which it is.
    /// </summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="extrapolation">Whether to answer outside the data.</param>
    public Answer SaturationPressure(double kelvin, Extrapolation extrapolation = Extrapolation.Allow) => PhaseChoice.Pressure(this, sheet, kelvin, extrapolation);

    /// <summary>The temperature, in K, at which the liquid boils. Refused above the critical pressure, and where the solid sublimes instead.</summary>
    /// <param name="pascals">The absolute pressure.</param>
    /// <param name="extrapolation">Whether to answer outside the data.</param>
    public Answer BoilingPoint(double pascals, Extrapolation extrapolation = Extrapolation.Allow) => pascals > 0 && double.IsFinite(pascals)
        ? PhaseChoice.BoilingPoint(sheet, pascals, extrapolation)
        : Refuse(Property.BoilingPoint, $"The value {Text.Number(pascals)} Pa is not a positive pressure.");

    /// <summary>The bare curve behind <see cref="Get(Property, double, Extrapolation)"/>, for hot loops. Ask for one answer first to learn what it rests on.</summary>
    /// <param name="property">Any but <see cref="Property.BoilingPoint"/>; for that, invert <see cref="GetVaporPressureCurve"/>.</param>
    /// <param name="extrapolation">Whether the curve ends with the data and the phase, or continues smoothly.</param>
    /// <exception cref="TensioException">The property is neither known nor can be estimated.</exception>
    public Curve GetCurve(Property property, Extrapolation extrapolation = Extrapolation.Refuse) =>
        (sheet.Answers(property) ?? throw new TensioException(sheet.WhyUnknown(property))).Curve(extrapolation);

    /// <summary>The liquid's bare vapor pressure curve, which also gives boiling points, for hot loops.</summary>
    /// <param name="extrapolation">Whether the curve ends with the data and the phase, or continues smoothly.</param>
    /// <exception cref="TensioException">The vapor pressure is neither known nor can be estimated.</exception>
    public VaporPressureCurve GetVaporPressureCurve(Extrapolation extrapolation = Extrapolation.Refuse) =>
        (VaporPressureCurve)GetCurve(Property.VaporPressure, extrapolation);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The curve that answers come from, be it data or an estimate.</summary>
    internal SourcedCurve? Sourced(Property property) => sheet.Curve(property);

    internal SourcedValue? Sourced(Constant constant) => sheet.Value(constant);

    /// <summary>The isobaric expansivity of the liquid, in 1/K, from the slope of its density; null if unknown.</summary>
    internal double? Expansivity(double kelvin) => sheet.Derived.Expansivity(kelvin);

    /// <summary>Cp/Cv of the liquid, from its density, speed of sound and heat capacity; null if one is unknown.</summary>
    internal double? HeatCapacityRatio(double kelvin) => sheet.Derived.HeatCapacityRatio(kelvin);

    private Answer Refuse(Property property, string reason) => Answer.Refusal(property.Name(), property.SiSymbol(), reason) with { Substance = Name };
}
