using CsCheck;
using Tensio.Files.Tables;
using Tensio.Fitting;

namespace Tensio.Files.Tests;

/// <summary>Which property a table is read for, and which rows belong together.</summary>
public class DataSetTests
{
    [Theory]
    [InlineData("kinematic viscosity (mm²/s)", "0.65", Property.KinematicViscosity, 0.65e-6)]
    [InlineData("k/(W/(m K))", "0.13", Property.ThermalConductivity, 0.13)]
    [InlineData("λ (mW m-1 K-1)", "130", Property.ThermalConductivity, 0.13)]
    [InlineData("Thermal conductivity [W/mK]", "0.13", Property.ThermalConductivity, 0.13)]
    [InlineData("thermal conductivity (Btu/(h ft °F))", "1", Property.ThermalConductivity, 1.730735)]
    [InlineData("κT/GPa^-1", "0.9", Property.IsothermalCompressibility, 0.9e-9)]
    [InlineData("isothermal compressibility (1/MPa)", "0.0009", Property.IsothermalCompressibility, 0.9e-9)]
    [InlineData("10^10 kappa_T/Pa-1", "9", Property.IsothermalCompressibility, 0.9e-9)]
    [InlineData("n_D", "1.4969", Property.RefractiveIndex, 1.4969)]
    [InlineData("refractive index (589 nm)", "1.4969", Property.RefractiveIndex, 1.4969)]
    [InlineData("dielectric constant", "2.38", Property.Permittivity, 2.38)]
    [InlineData("εr", "2.38", Property.Permittivity, 2.38)]
    [InlineData("latent heat (kJ/kg)", "400", Property.VaporizationEnthalpy, 40_000)]
    [InlineData("Cp (kJ/(kg·°C))", "1.7", Property.HeatCapacity, 170)]
    [InlineData("nD,rho/(kg/m3),nu/cSt", "1.5,900,2", Property.Density, 900)]
    [InlineData("value,unit", "0.9,cP", Property.Viscosity, 9e-4)]
    [InlineData("viscosity,units", "0.9,cSt", Property.KinematicViscosity, 9e-7)]
    [InlineData("property,value,unit", "surface tension,22,mN/m", Property.SurfaceTension, 0.022)]
    public void A_header_tells_its_property(string header, string cells, Property property, double si)
    {
        DataSet set = Sample.Read($"T/K,{header}\n300,{cells}\n", new() { MolarMassKilogramsPerMole = 0.1 }).DataSets.Single();
        Assert.Equal(property, set.Property);
        Checks.Close(si, set.Points[0].Value, 1e-6);
    }

    [Fact]
    public void Each_row_may_have_its_own_unit()
    {
        MeasurementFile file = Sample.Read("T,T_unit,p,u(p),p_unit\n300,K,4,0.1,kPa\n50,°C,0.12,0.001,bar\n");
        Assert.Equal([(300, 4000, 100), (323.15, 12_000, 100)], file.DataSets[0].Points.Select(point => (point.Kelvin, point.Value, Math.Round(point.ValueUncertainty!.Value, 9))));
        Assert.Contains("one unit", Sample.Refusal(() => Sample.Read("T/K,p/kPa,unit\n300,4,kPa\n310,0.06,bar\n")));
    }

    [Fact]
    public void Rows_that_name_their_property_are_read_for_one()
    {
        const string Long = "property,T_K,value,unit\ndensity,300,0.9,g/cm3\nviscosity,300,2,cP\ndensity,310,0.89,g/cm3\n";
        Assert.Contains("density, viscosity", Sample.Refusal(() => Sample.Read(Long)));
        Assert.Equal([900, 890], Sample.Read(Long, new() { Property = Property.Density }).DataSets[0].Points.Select(point => point.Value));
    }

    [Theory]
    [InlineData("Probe", "A", "B", "A|B")]
    [InlineData("", "A", "B", "A|B")]
    [InlineData("remark", "fresh", "aged", "fresh|aged")]
    [InlineData("Run", "1", "2", "Run = 1|Run = 2")]
    [InlineData("wt%", "10", "20", "wt% = 10|wt% = 20")]
    [InlineData("p/MPa", "0.1", "50", "p/MPa = 0.1|p/MPa = 50")]
    public void Any_column_that_sets_curves_apart_splits_the_rows(string header, string one, string other, string names)
    {
        string text = $"{header},T/K,eta/cP\n" + Rows(_ => one, 1, 290) + Rows(_ => other, 1.3, 290);
        MeasurementFile file = Sample.Read(text);
        Assert.Equal(names, string.Join('|', file.DataSets.Select(set => set.Name)));
        Assert.Contains("SubstanceColumn (none)", file.Account.Warnings.Single());
        Assert.Single(Sample.Read(text, new() { SubstanceColumn = "none" }).DataSets);
    }

    [Fact]
    public void A_name_at_the_head_of_each_block_is_enough_and_splits_a_substance_further() => Assert.Equal(
        ["oil, new", "oil, used"],
        Sample.Read("substance,batch,T/K,eta/cP\n" + Rows(row => row == 0 ? "oil,new" : "oil,", 1, 290) + Rows(row => row == 0 ? "oil,used" : "oil,", 2, 340)).DataSets.Select(set => set.Name));

    [Theory]
    [InlineData("crystal I", "crystal II", 2)]
    [InlineData("crystal", "liquid", 1)]
    public void Each_crystal_has_its_own_curve(string one, string other, int sets) =>
        Assert.Equal(sets, Sample.Read("phase,T/K,p/Pa\n" + Rows(_ => one, 1, 290) + Rows(_ => other, 1.3, 290)).DataSets.Count);

    [Fact]
    public void Rows_on_one_curve_stay_together_with_a_word()
    {
        MeasurementFile file = Sample.Read("source,T/K,eta/cP\n" + Rows(_ => "first", 1, 290) + Rows(_ => "second", 1, 295));
        Assert.Equal(10, file.DataSets.Single().Points.Count);
        Assert.Contains("SubstanceColumn (1)", file.Account.Warnings.Single());
        Assert.Empty(Sample.Read("note,T/K,eta/cP\n" + Rows(row => row == 2 ? "repeated" : "", 1, 290) + Rows(row => row == 1 ? "bubbles" : "", 1, 340)).Account.Warnings);
    }

    [Fact]
    public void Pressures_along_isotherms_are_no_vapor_pressures()
    {
        const string Text = "T/K,p/MPa,rho/(kg/m3)\n300,0.11,860\n300,10.2,868\n300,20.1,875\n320,0.12,841\n320,10.1,850\n320,19.8,858\n";
        Assert.Equal(Property.Density, Sample.Read(Text).DataSets[0].Property);
        Measurement last = Sample.Read(Text, new() { Property = Property.CompressedDensity }).DataSets.Single().Points[^1];
        Assert.Equal((320, 19.8e6, 858), (last.Kelvin, last.Pascals, last.Value));
    }

    [Fact]
    public void A_bad_row_stops_only_what_uses_it()
    {
        const string Text = "substance,T/K,p/kPa,eta/cP\na,300,0,2\na,310,1,1.5\nb,300,2,3\n";
        Assert.Equal(3, Sample.Read(Text, new() { Property = Property.Viscosity }).Account.RowsUsed);
        Assert.Equal(2, Sample.Read(Text, new() { MaySkipLine = line => line == 2 }).Account.RowsUsed);

        MeasurementFile partly = Sample.Read(Text);
        Assert.Equal(("b", false), (partly.DataSets.Single().Name, partly.IsWhole));
        Assert.StartsWith("Left out the data set 'a'. Line 2", partly.Account.Warnings.Single());
    }

    [Fact]
    public void Every_option_that_cannot_apply_is_named()
    {
        static IEnumerable<string> Unused(byte[] file, ReadOptions options) =>
            MeasurementFile.Read(file, options).Account.Notices.Where(notice => notice.Kind == NoticeKind.Unused).Select(notice => notice.Needs[0].Setting["ReadOptions.".Length..]);
        Assert.Equal(["PressureUnit", "Sheet", "AmbientPascals"], Unused("T/K,eta/cP\n300,1"u8.ToArray(), new() { PressureUnit = "bar", Sheet = "1", Encoding = "utf-8", AmbientPascals = 1e5 }));
        Assert.Equal(["Encoding"], Unused(Sample.Workbook(), new() { Sheet = "Run 1", Encoding = "utf-8", TemperatureUnit = "C" }));
        Assert.Equal(["ValueColumn", "SubstanceColumn", "DecimalComma"], Unused(Sample.Bytes("thermoml.xml"), new() { ValueColumn = "1", SubstanceColumn = "none", DecimalComma = true, DataSet = "1" }));
    }

    [Fact]
    public void Past_the_limit_of_data_sets_one_can_still_be_chosen()
    {
        string text = "substance,T/K,p/Pa\n" + string.Concat(Enumerable.Range(0, 1001).Select(number => $"s{number},300,1\n"));
        Assert.Contains("1,000 data sets", Sample.Refusal(() => Sample.Read(text)));
        Assert.Single(Sample.Read(text, new() { DataSet = "s7" }).DataSets);
    }

    [Fact]
    public void The_quick_reader_of_numbers_agrees_with_the_runtime() => Gen.Select(Gen.Long[-9_999_999_999_999, 9_999_999_999_999], Gen.Int[0, 12]).ForAll(
        number =>
        {
            string text = Text.Of($"{number.Item1 / (decimal)Math.Pow(10, number.Item2)}");
            Assert.True(NumberCell.TryParse(text, false, out double value, out _));
            Assert.Equal(double.Parse(text, System.Globalization.CultureInfo.InvariantCulture), value);
        },
        Fuzz.Cases(2000));

    private static string Rows(Func<int, string> label, double scale, double firstKelvin) => string.Concat(Enumerable.Range(0, 5).Select(row =>
        Text.Of($"{label(row)},{firstKelvin + (10 * row)},{scale * 1e-3 * Math.Exp(2500 / (firstKelvin + (10 * row) - 40)):F4}\n")));
}
