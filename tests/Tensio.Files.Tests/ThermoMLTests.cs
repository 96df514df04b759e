using Tensio.Files.ThermoML;
using Tensio.Fitting;

namespace Tensio.Files.Tests;

public class ThermoMLTests
{
    private const string Name = "thermoml.xml";

    [Fact]
    public void Sets_carry_name_phase_uncertainty_and_citation()
    {
        MeasurementFile file = MeasurementFile.Read(Sample.PathOf(Name));
        Assert.Equal([("testane", Phase.Liquid), ("testol", Phase.Crystal)], file.DataSets.Select(set => (set.Name, set.Points[0].Phase)));
        Assert.Equal("Made-up data for tests, 2026, doi:10.0000/example", file.DataSets[0].Citation);

        // 0.02 kPa at 95 %.
        Assert.Equal(10, file.DataSets[0].Points[0].ValueUncertainty);
        Assert.Contains("Not read: density, excess molar volume.", file.Account.ToString());
    }

    [Fact]
    public void Fractions_are_of_the_first_compound_however_the_set_lists_them()
    {
        ThermoMLDocument document = ThermoMLDocument.Read(Sample.Bytes(Name));
        ThermoMLSet binary = document.Sets[^1];
        Assert.Equal(["testane", "testol"], binary.Components.Select(compound => compound.Name));
        Assert.Equal(0.75, binary.Points[0].Fraction);
        Assert.Equal((0.75, -1e-7), document.ExcessVolumes.Single().Points.Select(point => (point.Fraction, point.Measurement.Value)).Single());
    }

    // The mixture has 0.75 × 92.14 + 0.25 × 32.04 = 77.115 g/mol, and the first value is 9e-5.
    [Theory]
    [InlineData("Molar volume, m3/mol", Property.Density, 0.077115 / 9e-5)]
    [InlineData("Specific volume, m3/kg", Property.Density, 1 / 9e-5)]
    [InlineData("Amount density, mol/m3", Property.Density, 0.077115 * 9e-5)]
    [InlineData("Specific heat capacity at constant pressure, J/K/kg", Property.HeatCapacity, 0.077115 * 9e-5)]
    [InlineData("Molar enthalpy of vaporization or sublimation, kJ/mol", Property.VaporizationEnthalpy, 9e-2)]
    [InlineData("Viscosity,\u00A0Pa*s", Property.Viscosity, 9e-5)]
    [InlineData("Fluidity, 1/Pa/s", Property.Viscosity, 1 / 9e-5)]
    [InlineData("Thermal conductivity, W/m/K", Property.ThermalConductivity, 9e-5)]
    [InlineData("Isothermal compressibility, 1/kPa", Property.IsothermalCompressibility, 9e-8)]
    [InlineData("Refractive index (Na D-line)", Property.RefractiveIndex, 9e-5)]
    [InlineData("Relative permittivity at zero frequency", Property.Permittivity, 9e-5)]
    public void Each_form_of_a_property_comes_out_in_SI(string form, Property property, double expected)
    {
        DataSet set = MeasurementFile.Read(Sample.Edited(Name, "Molar volume, m3/mol", form), new() { Property = property }).DataSets.Single();
        Assert.Equal("testane + testol, x1 = 0.75", set.Name);
        Checks.Close(expected, set.Points[0].Value, 1e-4);
    }

    [Fact]
    public void Boiling_temperatures_become_vapor_pressures()
    {
        string text = File.ReadAllText(Sample.PathOf(Name))
            .Replace("Vapor or sublimation pressure, kPa", "Boiling temperature at pressure P, K", StringComparison.Ordinal)
            .Replace("<eTemperature>Temperature, K</eTemperature>", "<ePressure>Pressure, kPa</ePressure>", StringComparison.Ordinal);
        Measurement point = Sample.Read(text).DataSets[0].Points[0];
        Assert.Equal((5.779, 293150, 0.01), (point.Kelvin, point.Value, point.KelvinUncertainty));
    }

    [Fact]
    public void A_property_that_the_file_lacks_lists_those_that_it_has() =>
        Assert.Contains("Property: vapor-pressure, density", Sample.Refusal(() => MeasurementFile.Read(Sample.PathOf(Name), new() { Property = Property.Viscosity })));

    [Theory]
    [InlineData("<DataReport ", "<!DOCTYPE DataReport [<!ENTITY name SYSTEM \"plain.csv\">]><DataReport ", "no DTD or entity")]
    [InlineData("</DataReport>", "", "not well-formed")]
    [InlineData("DataReport", "html", "not ThermoML")]
    [InlineData(">5.779<", ">5,779<", "is not a finite number")]
    public void A_bad_file_is_refused_with_its_cause(string piece, string replacement, string cause) =>
        Assert.Contains(cause, Sample.Refusal(() => MeasurementFile.Read(Sample.Edited(Name, piece, replacement), null)));

    [Fact]
    public void A_bad_value_stops_only_its_own_series()
    {
        byte[] bytes = Sample.Edited(Name, ">5.779<", ">-5.779<");
        Assert.Equal("testol", MeasurementFile.Read(bytes, null).DataSets.Single().Name);
        Assert.Empty(MeasurementFile.Read(bytes, new() { Property = Property.Density }).Account.Warnings);
        Assert.Contains("not positive", Sample.Refusal(() => MeasurementFile.Read(bytes, new() { DataSet = "testane" })));
    }

    // The sample states 0.25 of testol (32.04 g/mol) in testane (92.14 g/mol).
    [Theory]
    [InlineData("Molality, mol/kg", "x1", 1 / (1 + (0.25 * 0.09214)))]
    [InlineData("Amount ratio of solute to solvent", "x1", 0.8)]
    [InlineData("Mass ratio of solute to solvent", "w1", 0.8)]
    [InlineData("Ratio of amount of solute to mass of solution, mol/kg", "w1", 1 - (0.25 * 0.03204))]
    public void Every_composition_that_converts_becomes_a_fraction(string form, string symbol, double fraction)
    {
        byte[] bytes = Sample.Edited(Name, "Mole fraction", form);
        Checks.Close(fraction, ThermoMLDocument.Read(bytes).Sets[^1].Points[0].Fraction, 1e-5);
        Assert.StartsWith($"testane + testol, {symbol} = ", MeasurementFile.Read(bytes, new() { Property = Property.Density }).DataSets.Single().Name);
    }

    [Fact]
    public void A_composition_that_does_not_convert_still_names_a_series()
    {
        string text = File.ReadAllText(Sample.PathOf(Name)).Replace("Mole fraction", "Amount concentration (molarity), mol/dm3").Replace("Molar volume, m3/mol", "Viscosity, Pa*s");
        Assert.Equal("testane + testol, amount concentration (molarity) of testol = 0.25 mol/dm3", Sample.Read(text, new() { Property = Property.Viscosity }).DataSets.Single().Name);
    }

    [Theory]
    [InlineData("Crystal 1", "Crystal 2", "water (Crystal 1)|water (Crystal 2)")]
    [InlineData("Liquid mixture 1", "Liquid mixture 2", "water (Liquid mixture 1)|water (Liquid mixture 2)")]
    [InlineData("Crystal", "Solution 1", "water")]
    [InlineData("Metastable liquid", "Liquid", "water")]
    public void Each_form_of_a_phase_has_its_own_curve(string one, string other, string names) =>
        Assert.Equal(names, string.Join('|', Sample.Read(Water(Block("Vapor or sublimation pressure, kPa", one), Block("Vapor or sublimation pressure, kPa", other))).DataSets.Select(set => set.Name)));

    [Theory]
    [InlineData("Refractive index (other wavelength)", "Wavelength, nm", 589.3, 632.8)]
    [InlineData("Relative permittivity at various frequencies", "Frequency, MHz", 1, 10_000)]
    public void Only_the_usual_wavelength_or_frequency_is_the_property(string property, string condition, double usual, double other)
    {
        MeasurementFile file = Sample.Read(Water(Block(property, "Liquid", ("eMiscellaneous", condition, usual)), Block(property, "Liquid", ("eMiscellaneous", condition, other))));
        Assert.Equal(3, file.DataSets.Single().Points.Count);
        Assert.Contains("Not read: ", file.Account.ToString());
    }

    [Fact]
    public void Densities_under_pressure_are_isobars_or_one_surface()
    {
        string xml = Water([.. new[] { 100.0, 1e4, 2e4 }.Select(kilopascals => Block("Mass density, kg/m3", "Liquid", ("ePressure", "Pressure, kPa", kilopascals)))]);
        Assert.Equal(["water", "water at 10 MPa", "water at 20 MPa"], Sample.Read(xml).DataSets.Select(set => set.Name));
        Assert.Equal([1e5, 1e7, 2e7], Sample.Read(xml, new() { Property = Property.CompressedDensity }).DataSets.Single().Points.Select(point => point.Pascals).Distinct());
    }

    // 0.3 kPa is stated; the normal distribution holds 99 % within 2.576 standard deviations.
    [Theory]
    [InlineData("<nCoverageFactor>3</nCoverageFactor>", 100)]
    [InlineData("<nUncertLevOfConfid>99</nUncertLevOfConfid>", 300 / 2.576)]
    [InlineData("<nCoverageFactor>3</nCoverageFactor></PropUncertainty><PropUncertainty><nUncertAssessNum>2</nUncertAssessNum><nCoverageFactor>1</nCoverageFactor>", 100)]
    public void Each_uncertainty_has_its_own_factor(string declared, double pascals) => Checks.Close(
        pascals,
        MeasurementFile.Read(Sample.Edited("cases/thermoml-two-coverage-factors.xml", "<nCoverageFactor>3</nCoverageFactor>", declared), null).DataSets[0].Points[0].ValueUncertainty!.Value,
        1e-3);

    [Fact]
    public void Past_a_limit_the_file_is_refused()
    {
        Assert.Contains("32 levels", Sample.Refusal(() => Sample.Read(string.Concat(Enumerable.Repeat("<a>", 100_000)))));
        Assert.Contains("10,000 different names", Sample.Refusal(() => Sample.Read($"<a>{string.Concat(Enumerable.Range(0, 10_001).Select(i => $"<b{i}/>"))}</a>")));
        Assert.Contains("1,000 attributes", Sample.Refusal(() => Sample.Read($"<a {string.Concat(Enumerable.Range(0, 1001).Select(i => $"b{i}='' "))}/>")));
    }

    private static string Water(params string[] blocks) =>
        $"<DataReport><Compound><nCompIndex>1</nCompIndex><sCommonName>water</sCommonName></Compound>{string.Concat(blocks)}</DataReport>";

    private static string Block(string property, string phase, params (string Element, string Name, double Value)[] constraints) => $"""
        <PureOrMixtureData><Component><nCompIndex>1</nCompIndex></Component>
        <Property><nPropNumber>1</nPropNumber><ePropName>{property}</ePropName><ePropPhase>{phase}</ePropPhase></Property>
        {string.Concat(constraints.Select(one => Text.Of($"<Constraint><{one.Element}>{one.Name}</{one.Element}><nConstraintValue>{one.Value}</nConstraintValue></Constraint>")))}
        <Variable><nVarNumber>1</nVarNumber><eTemperature>Temperature, K</eTemperature></Variable>
        {string.Concat(Enumerable.Range(1, 3).Select(row => $"""
            <NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>30{row}</nVarValue></VariableValue>
            <PropertyValue><nPropNumber>1</nPropNumber><nPropValue>{row}</nPropValue></PropertyValue></NumValues>
            """))}
        </PureOrMixtureData>
        """;
}
