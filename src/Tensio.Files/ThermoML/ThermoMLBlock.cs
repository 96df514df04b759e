using System.Xml.Linq;
using Tensio.Fitting;
using static Tensio.Files.ThermoML.ThermoMLProperty;

namespace Tensio.Files.ThermoML;

/// <summary>One PureOrMixtureData element: properties measured against variables, under constraints.</summary>
internal sealed class ThermoMLBlock
{
    private const int MostDeclarations = 100;

    // Up to here the permittivity of a mobile liquid is the static one.
    private const double StaticMegahertz = 10;
    private const double SodiumNanometers = 589.3;

    private readonly CancellationToken cancellation;

    public ThermoMLBlock(int number, XElement block, ThermoMLCompounds compounds, CancellationToken cancellation)
    {
        (Number, Element, this.cancellation) = (number, block, cancellation);
        if (block.Elements().Count(element => element.Name.LocalName != "NumValues") > MostDeclarations)
        {
            throw Input.TooLarge(MostDeclarations, "components, properties and variables in one data set");
        }

        Components = [.. block.Children("Component").Select(component => compounds.CitedBy(component) ?? throw new TensioException(
            Text.Of($"Line {block.Line()}: data set {number} has a component that the file does not list as a Compound. Add it."))).Distinct().OrderBy(compound => compound.Place)];
        Conditions = [.. block.Children("Variable").Concat(block.Children("Constraint")).Select(element => new ThermoMLCondition(element, compounds))];
    }

    /// <summary>Its place in the file, from 1.</summary>
    public int Number { get; }

    public XElement Element { get; }

    /// <summary>In the order of the file's list of compounds, so that the blocks of one system agree.</summary>
    public IReadOnlyList<ThermoMLCompound> Components { get; }

    public IReadOnlyList<ThermoMLCondition> Conditions { get; }

    public static bool IsLiquid(string phase) =>
        phase is "Liquid" or "Metastable liquid" || phase.StartsWith("Liquid mixture", StringComparison.Ordinal) || phase.StartsWith("Solution", StringComparison.Ordinal);

    /// <summary>The value that a row gives for a declared property, with its standard uncertainty.</summary>
    public static Func<XElement, Reading?> ValuesOf(XElement declaration)
    {
        (string? id, var uncertainty) = (declaration.Find("nPropNumber"), new ThermoMLUncertainty(declaration));
        return row => row.Children("PropertyValue").FirstOrDefault(cell => cell.Child("nPropNumber")?.Value.Trim() == id) is XElement found && found.FindNumber("nPropValue") is double value
            ? new Reading(value, uncertainty.In(found))
            : null;
    }

    public ThermoMLCondition? Condition(string name) => Conditions.FirstOrDefault(condition => condition.Name == name);

    public void Read(List<ThermoMLSet> sets, List<ThermoMLSet> excessVolumes, List<string> leftOut)
    {
        foreach (XElement declaration in Element.Children("Property"))
        {
            string name = declaration.Find("ePropName") ?? "an unnamed property";
            string words = Text.Printable(name.Split(',')[0]).ToLowerInvariant();
            if (Named(name) is not { Property: Property property } meaning)
            {
                leftOut.Add(words);
                continue;
            }

            string? phase = PhaseName(declaration, property);
            var composition = new ThermoMLComposition(Components, Conditions, phase);
            string? obstacle = declaration.Find("ePresentation") is not (null or "Direct value, X") ? "given as a difference or ratio"
                : PhaseOf(phase, property) is null ? $"of the phase {Text.Quote(phase!)}"
                : !composition.IsStated ? "of a mixture whose liquid has no stated composition"
                : null;
            ILookup<bool, ThermoMLPoint> isSound = (obstacle is null ? Points(declaration, name, meaning, phase, composition) : []).ToLookup(point => point.Fault is null);
            if (isSound.Count > 0)
            {
                (name == ExcessVolume ? excessVolumes : sets).Add(
                    new ThermoMLSet(Number, property, Components, composition.Kind, [.. isSound[true]]) { BadPoints = [.. isSound[false]], CompositionWords = composition.Words });
            }

            if (isSound.Count == 0 || isSound.Sum(points => points.Count()) < Element.Children("NumValues").Count())
            {
                leftOut.Add(obstacle is null && name is OtherWavelength or OtherFrequency ? words : $"{words} {obstacle ?? "in rows that lack a value, a condition or a formula"}");
            }
        }
    }

    /// <returns>Null if the property is of a phase that Tensio does not describe.</returns>
    private static Phase? PhaseOf(string? phase, Property property) => phase is null ? Phase.Unknown
        : IsLiquid(phase) ? Phase.Liquid
        : property == Property.VaporPressure && phase.Contains("crystal", StringComparison.OrdinalIgnoreCase) && !phase.Contains("liquid", StringComparison.OrdinalIgnoreCase) ? Phase.Crystal
        : null;

    // A pressure or heat of vaporization may be filed under the gas: the other phase present then says what evaporates.
    private string? PhaseName(XElement declaration, Property property) => declaration.Find("ePropPhase") switch
    {
        null or "Gas" or "Ideal gas" or "Air at 1 atmosphere" when property is Property.VaporPressure or Property.VaporizationEnthalpy =>
            Element.Children("PhaseID").Select(id => id.Find("ePhase")).FirstOrDefault(name => name is not ("Gas" or "Ideal gas" or "Air at 1 atmosphere")),
        var own => own,
    };

    private IEnumerable<ThermoMLPoint> Points(XElement declaration, string name, ThermoMLProperty meaning, string? phase, ThermoMLComposition composition)
    {
        Func<XElement, Reading?> values = ValuesOf(declaration);
        (ThermoMLCondition? temperature, ThermoMLCondition? pressure) = (Condition(ThermoMLCondition.Temperature), Condition(ThermoMLCondition.Pressure));
        ThermoMLCondition[] others = [.. Conditions.Where(condition => !condition.IsComposition && condition != temperature && condition != pressure)];
        double?[] masses = meaning.NeedsMolarMass && Components.Count <= 2 ? [.. Components.Select(compound => compound.FindMolarMass())] : [null, null];
        foreach (XElement row in Element.Children("NumValues").Where(row => IsUsual(name, row)))
        {
            cancellation.ThrowIfCancellationRequested();
            double? share = composition.FractionIn(row);
            Reading? own = values(row) is Reading read ? meaning.Convert(read, MolarMass(composition.Kind, share, masses)) : null;
            Reading? pascals = name == NormalBoilingTemperature ? new Reading(Physics.Atmosphere, null) : pressure?.In(row)?.Times(1e3);
            (Reading? kelvin, Reading? measured) = name is BoilingTemperature or NormalBoilingTemperature ? (own, pascals) : (temperature?.In(row), own);
            if (kelvin is Reading t && measured is Reading y && share is double fraction)
            {
                var point = new Measurement(t.Value, y.Value)
                {
                    KelvinUncertainty = t.Uncertainty,
                    ValueUncertainty = y.Uncertainty,
                    Phase = PhaseOf(phase, meaning.Property)!.Value,
                    Line = row.Line(),
                };
                yield return new ThermoMLPoint(point, fraction, pascals?.Value)
                {
                    Makeup = composition.Kind == CompositionKind.Other ? composition.Describe(row) : null,
                    Phase = phase,
                    Conditions = string.Join(", ", others.Select(condition => condition.Describe(row)).OfType<string>()),
                    Fault = t.Value > 0 && (y.Value > 0 || name == ExcessVolume) && double.IsFinite(y.Value) && fraction is not (< 0 or > 1) ? null
                        : $"a temperature or {Text.Quote(name)} is not positive, or a fraction is outside 0 to 1. Correct it.",
                };
            }
        }
    }

    private bool IsUsual(string name, XElement row) => name switch
    {
        OtherWavelength => Math.Abs((Condition(ThermoMLCondition.Wavelength)?.In(row)?.Value ?? 0) - SodiumNanometers) < 1,
        OtherFrequency => Condition(ThermoMLCondition.Frequency)?.In(row)?.Value <= StaticMegahertz,
        _ => true,
    };

    private static double? MolarMass(CompositionKind kind, double? share, double?[] masses) => kind switch
    {
        CompositionKind.Pure => masses[0],
        CompositionKind.MoleFraction => (share * masses[0]) + ((1 - share) * masses[1]),
        CompositionKind.MassFraction => 1 / ((share / masses[0]) + ((1 - share) / masses[1])),
        _ => null,
    };
}
