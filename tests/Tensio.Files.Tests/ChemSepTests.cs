using Tensio.Files.ChemSep;
using Tensio.Substances;

namespace Tensio.Files.Tests;

public class ChemSepTests
{
    private const string Name = "chemsep.xml";

    // By hand at 300 K, where Tr = 0.5, with 100 kg/kmol.
    public static TheoryData<Property, double> ByHand => new()
    {
        { Property.VaporPressure, Math.Exp(20 - 10 + 0.09) },
        { Property.Density, 100 * Math.Pow(4, 1 + Math.Sqrt(0.5)) },
        { Property.VaporizationEnthalpy, 25_000 },
        { Property.HeatCapacity, 100 + (Math.Exp(-1 + 10 + 0.3 + 0.09) / 1000) },
        { Property.Viscosity, Math.Exp(-8) },
        { Property.SurfaceTension, 0.03 },
    };

    [Theory]
    [MemberData(nameof(ByHand))]
    public void Each_equation_gives_its_value_in_SI_also_when_saved(Property property, double expected)
    {
        Substance substance = SubstanceFile.Load(Sample.PathOf(Name), "testane");
        Answer answer = substance.Get(property, 300);
        Checks.Close(expected, answer.Value, 1e-12);
        Assert.Equal((Basis.Compiled, "Made-up library"), (answer.Basis, answer.Sources.Single()));
        Assert.Equal(answer, SubstanceFileTests.Reloaded(substance).Get(property, 300));
    }

    [Fact]
    public void The_forms_that_only_ChemSep_has_give_known_values() => Assert.All(ChemSepEquations.Own, correlation =>
    {
        var example = correlation.Example;
        Checks.Close(example.Value, correlation.CreateCurve(example.Parameters, example.Kelvin, example.Kelvin).At(example.Kelvin), example.Tolerance);
    });

    // ChemSep's coefficients against the reference equations: water boils at 373.124 K, and liquid argon has 1396 kg/m³ at 87.17 K.
    [Theory]
    [InlineData(10, Property.VaporPressure, new[] { 23.401, 3987.3, -37.161, 0, 0 }, 1, 373.124, 101325)]
    [InlineData(101, Property.VaporPressure, new[] { 74.55502, -7295.586, -7.442448, 4.2881e-6, 2 }, 1, 373.124, 101325)]
    [InlineData(105, Property.Density, new[] { 3.803, 0.286, 150.86, 0.2984, 0 }, 39.948, 87.17, 1396)]
    public void The_other_forms_give_known_values(int number, Property property, double[] coefficients, double scale, double kelvin, double known)
    {
        var equation = ChemSepEquations.Translate(number, property, coefficients, scale, () => double.NaN)!;
        Checks.Close(known, equation.Correlation.CreateCurve(equation.Parameters, kelvin, kelvin, property).At(kelvin), 0.01);
    }

    [Fact]
    public void Constants_are_converted_and_a_zero_is_no_value()
    {
        Substance substance = SubstanceFile.Load(Sample.PathOf(Name), "0000-00-0");
        Checks.Close(3e-4, substance.Get(Constant.CriticalVolume).Value, 1e-14);
        Assert.Null(substance.Data[Constant.FusionEnthalpy]);
    }

    [Fact]
    public void Antoine_stands_in_for_a_missing_vapor_pressure()
    {
        Substance substance = SubstanceFile.Load(Sample.PathOf(Name), "Testol");
        Checks.Close(Math.Exp(9), substance.VaporPressure(300).Value, 1e-12);
        Assert.Equal("CH4O", substance.Formula);
    }

    [Theory]
    [InlineData("eqno value=\"105\"", "eqno value=\"116\"", "has not verified ChemSep's equation 116")]
    [InlineData("eqno value=\"105\"", "eqno value=\"101\"", "does not read ChemSep's equation 101 as a density")]
    [InlineData("units=\"kmol/m3\"", "units=\"lbmol/ft3\"", "not a unit of density")]
    [InlineData("MolecularWeight", "Weight", "needs the molar mass")]
    [InlineData("<D value=\"0.5\"", "<D value=\"0,5\"", "not a finite number")]
    public void An_entry_that_cannot_be_trusted_is_refused_alone(string piece, string replacement, string cause)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathOf(Name), Sample.Edited(Name, piece, replacement));
        SubstanceFile file = SubstanceFile.Read(folder.PathOf(Name));

        Assert.Contains(cause, file.Notes.Single());
        Assert.StartsWith("The LiquidDensity of Testane (line 10) was refused.", file.Notes[0]);
        Assert.Null(file.Substances[0].Data[Property.Density]);
        Assert.NotNull(file.Substances[0].Data[Property.Viscosity]);
        Assert.Contains(cause, Sample.Refusal(() => SubstanceFile.Load(folder.PathOf(Name), "testane")));
    }

    [Fact]
    public void A_library_of_several_needs_a_name() => Assert.Contains("'Testane', 'Testol'", Sample.Refusal(() => SubstanceFile.Load(Sample.PathOf(Name))));

    [Theory]
    [InlineData("thermoml.xml", "is ThermoML")]
    [InlineData("plain.csv", "save the fit")]
    public void Measurements_are_not_a_substance(string name, string cause) => Assert.Contains(cause, Sample.Refusal(() => SubstanceFile.Read(Sample.PathOf(name))));
}
