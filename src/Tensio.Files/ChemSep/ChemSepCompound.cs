using System.Xml.Linq;
using Tensio.Correlations;
using Tensio.Molecules;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Files.ChemSep;

/// <summary>One compound of a ChemSep library. An entry that cannot be trusted is refused alone, so that it does not close the whole library.</summary>
internal sealed class ChemSepCompound(XElement compound, string source)
{
    private const int StepsChecked = 200;

    // The units are ChemSep's own, for entries that state none.
    private static readonly (string Element, Constant Constant, string Unit)[] Constants =
    [
        ("MolecularWeight", Constant.MolarMass, "kg/kmol"),
        ("NormalMeltingPointTemperature", Constant.MeltingPoint, "K"),
        ("TriplePointTemperature", Constant.TriplePoint, "K"),
        ("NormalBoilingPointTemperature", Constant.NormalBoilingPoint, "K"),
        ("CriticalTemperature", Constant.CriticalTemperature, "K"),
        ("CriticalPressure", Constant.CriticalPressure, "Pa"),
        ("CriticalVolume", Constant.CriticalVolume, "m3/kmol"),
        ("AcentricityFactor", Constant.AcentricFactor, "_"),
        ("HeatOfFusionAtMeltingPoint", Constant.FusionEnthalpy, "J/kmol"),
    ];

    // Of two for one property, the first is taken.
    private static readonly (string Element, Property Property, string Unit)[] Curves =
    [
        ("VaporPressure", Property.VaporPressure, "Pa"),
        ("AntoineVaporPressure", Property.VaporPressure, "Pa"),
        ("HeatOfVaporization", Property.VaporizationEnthalpy, "J/kmol"),
        ("LiquidDensity", Property.Density, "kmol/m3"),
        ("SurfaceTension", Property.SurfaceTension, "N/m"),
        ("LiquidViscosity", Property.Viscosity, "Pa.s"),
        ("LiquidHeatCapacityCp", Property.HeatCapacity, "J/kmol/K"),
        ("LiquidThermalConductivity", Property.ThermalConductivity, "W/m/K"),
    ];

    private readonly List<string> refusals = [];

    private SubstanceData data = new(new Identity(
        ValueOf(compound.Child("CompoundID")) ?? throw new TensioException(Text.Of($"Line {compound.Line()}: the compound has no name. Give it a CompoundID with a value.")),
        ValueOf(compound.Child("CAS"))));

    public LoadedSubstance Load()
    {
        Take("Smiles", entry => ValueOf(entry) is string smiles ? data with { Identity = data.Identity with { Formula = Molecule.Parse(smiles).Formula, Smiles = smiles } } : data);
        foreach ((string element, Constant constant, string unit) in Constants)
        {
            Take(element, entry => data.With(constant, Value(entry, constant, unit)));
        }

        foreach ((string element, Property property, string unit) in Curves)
        {
            Take(element, entry => data[property] is null && entry.HasElements ? data.With(Curve(entry, property, unit)) : data);
        }

        return new LoadedSubstance(new Substance(data with { Notes = refusals }), refusals);
    }

    private static string? ValueOf(XElement? entry) => Text.Printable((string?)entry?.Attribute("value") ?? "").Trim() is { Length: > 0 } text ? text : null;

    private static double? Number(XElement? entry) => ValueOf(entry) is string text ? entry!.Number(text) : null;

    private static string UnitOf(XElement entry, string usual) => ((string?)entry.Attribute("units"))?.Trim() is { Length: > 0 } unit ? unit : usual;

    private static double Kelvin(XElement entry, string end) => entry.Child(end) is XElement limit && Number(limit) is double value
        ? Unit.Parse(UnitOf(limit, "K"), Dimension.Temperature).ToSi(value)
        : throw new TensioException($"It has no {end}. Add the range in which it holds.");

    // A range often ends a little past the point where its equation does, or where a surface tension passes zero.
    private static double Top(Equation equation, Property property, double min, double max)
    {
        double top = Math.Max(min, Math.Min(max, equation.Correlation.TopKelvin(equation.Parameters)));
        Curve curve = equation.Correlation.Build(equation.Parameters, property, min, top);
        for (int step = 0; step <= StepsChecked / 10; step++)
        {
            double kelvin = top - ((top - min) * step / StepsChecked);
            if (curve.Compute(kelvin) is >= 0 and < double.PositiveInfinity)
            {
                return kelvin;
            }
        }

        return top;
    }

    private void Take(string element, Func<XElement, SubstanceData> read)
    {
        if (compound.Child(element) is not XElement entry)
        {
            return;
        }

        try
        {
            data = compound.Children(element).Count() == 1 ? read(entry) : throw new TensioException("It is given more than once. Keep one.");
        }
        catch (TensioException fault)
        {
            refusals.Add(Text.Of($"The {element} of {data.Identity.Name} (line {entry.Line()}) was refused. {fault.Message}"));
        }
    }

    private SourcedValue? Value(XElement entry, Constant constant, string usualUnit)
    {
        // ChemSep writes zero for a value that it does not have.
        if (Number(entry) is not double number || (number == 0 && constant != Constant.AcentricFactor))
        {
            return null;
        }

        double value = constant == Constant.AcentricFactor ? number : Require.Positive(Unit.Parse(UnitOf(entry, usualUnit), constant.Dimension()).ToSi(number), "It");
        return new SourcedValue(value, Basis.Compiled, "chemsep", [source]);
    }

    private SourcedCurve Curve(XElement entry, Property property, string usualUnit)
    {
        double number = Number(entry.Child("eqno")) ?? throw new TensioException("It has no eqno. Add the number of its equation.");
        string unit = UnitOf(entry, usualUnit);
        double scale = property == Property.Density && Unit.TryParse(unit, Dimension.MolarDensity, out Unit? molar)
            ? molar.Scale * Needed(Constant.MolarMass)
            : Unit.Parse(unit, property.Dimension()).Scale;
        double[] coefficients = [.. "ABCDE".Select(letter => Number(entry.Child(letter.ToString())) ?? 0)];
        Equation? equation = ChemSepEquations.Translate(number, property, coefficients, scale, () => Needed(Constant.CriticalTemperature));
        if (equation is null || !equation.Correlation.Properties.Contains(property))
        {
            throw new TensioException(equation is null
                ? $"Tensio has not verified ChemSep's equation {Text.Number(number)}; it reads {ChemSepEquations.Verified}. Refit it to one of those."
                : $"Tensio does not read ChemSep's equation {Text.Number(number)} as a {property.Words()}. Refit it to another.");
        }

        (double min, double max) = (Kelvin(entry, "Tmin"), Kelvin(entry, "Tmax"));
        Curve curve = equation.Correlation.CreateCurve(equation.Parameters, min, max < min ? max : Top(equation, property, min, max), property);
        return new SourcedCurve(curve, Basis.Compiled, Text.Of($"chemsep {number}"), [source]);
    }

    private double Needed(Constant constant) => data[constant]?.Value ?? throw new TensioException($"It needs the {constant.Words()}. Add that to the compound.");
}
