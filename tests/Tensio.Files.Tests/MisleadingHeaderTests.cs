namespace Tensio.Files.Tests;

/// <summary>Tables that could be misread without a word.</summary>
public class MisleadingHeaderTests
{
    private const string Halves = "T/K p/kPa T/K p/kPa\n290 2 320 10\n300 4 330 17\n310 6";

    [Theory]
    [InlineData("T/K,viscosity/cSt\n300,1")]
    [InlineData("T/K,nu (mm2/s)\n300,1")]
    [InlineData("T/K,ν/(10^-6 m2 s-1)\n300,1")]
    [InlineData("T,visc\nK,cSt\n300,1")]
    [InlineData("T/K visc cSt\n300 1")]
    public void A_kinematic_viscosity_is_no_dynamic_one(string text)
    {
        Assert.Equal((Property.KinematicViscosity, 1e-6), Sample.Read(text).DataSets.Select(set => (set.Property, set.Points[0].Value)).Single());
        Assert.Contains("Property: kinematic-viscosity", Sample.Refusal(() => Sample.Read(text, new() { Property = Property.Viscosity })));
    }

    [Theory]
    [InlineData("T/K,kinematic viscosity (cP)\n300,1")]
    [InlineData("T/K,dynamic viscosity (cSt)\n300,1")]
    [InlineData("T/K,thermal diffusivity (mm2/s)\n300,1")]
    [InlineData("T/K,D (m2/s)\n300,1")]
    [InlineData("T/K,isentropic_compressibility_1_Pa\n300,1")]
    [InlineData("T/K,compressibility factor\n300,1")]
    public void A_neighbor_of_a_property_is_not_taken_for_it(string text) => Assert.Throws<ReadException>(() => Sample.Read(text));

    [Theory]
    [InlineData("T/K,inHg vac\n300,1")]
    [InlineData("T/K,vac (inHg)\n300,1")]
    [InlineData("T/K;p (kPa, vacuum)\n300;1")]
    [InlineData("T/K,p/inHgV\n300,1")]
    [InlineData("T/K p/inHg vac\n300 1")]
    public void A_vacuum_reading_is_named(string text) => Assert.Matches("is a vacuum gauge's reading.*absolute pressure", Sample.Refusal(() => Sample.Read(text)));

    [Theory]
    [InlineData("Vacuum (mbar)", "2", 200)]
    [InlineData("p/kPa,p (inHg vac)", "2,29", 2000)]
    [InlineData("nu/cSt,eta/cP", "3,2", 0.002)]
    [InlineData("p/kPa,100(p-pcalc)/p", "2,0.1", 2000)]
    [InlineData("p/kPa,100 (p_exp − p_calc)/p_exp", "2,0.1", 2000)]
    [InlineData("p/kPa,(p-pcalc)/Pa", "2,0.1", 2000)]
    [InlineData("p/kPa,100(p/pcalc-1)", "2,0.1", 2000)]
    [InlineData("p/kPa,(T-Tcalc)/K", "2,0.1", 2000)]
    [InlineData("ρ/(g/cm3),100(ρ-ρlit)/ρ", "2,0.1", 2000)]
    public void The_quantity_itself_is_taken(string headers, string cells, double si) =>
        Checks.Close(si, Sample.Read($"T/K,{headers}\n300,{cells}").DataSets[0].Points[0].Value, 1e-14);

    [Theory]
    [InlineData("p/cmH2O", "kPa", "'cmH2O' in 'p/cmH2O' is not a unit")]
    [InlineData("p_cmH2O", "kPa", "'cmH2O' in 'p_cmH2O' is not a unit")]
    [InlineData("p (inHg vac)", "inHg", "vacuum gauge")]
    [InlineData("p/MPA", "kPa", "mPa or MPa")]
    public void A_unit_given_against_the_header_is_a_warning(string header, string unit, string warning) =>
        Assert.Contains(warning, Sample.Read($"T/K,{header}\n300,1", new() { ValueUnit = unit }).Account.Warnings.Single());

    [Theory]
    [InlineData("p_exp", "kPa")]
    [InlineData("p_H2O", "kPa")]
    [InlineData("p/MPA", "MPa")]
    public void A_unit_that_the_header_leaves_open_is_none(string header, string unit) =>
        Assert.Empty(Sample.Read($"T/K,{header}\n300,1", new() { ValueUnit = unit }).Account.Warnings);

    [Fact]
    public void Halves_side_by_side_are_named() => Assert.Contains("2 parts side by side (columns 1 and 2, columns 3 and 4)", Sample.Refusal(() => Sample.Read(Halves)));

    [Theory]
    [InlineData("3", "4")]
    [InlineData("3", null)]
    [InlineData(null, "4")]
    public void One_half_is_read_with_a_warning(string? temperature, string? value)
    {
        MeasurementFile file = Sample.Read(Halves, new() { TemperatureColumn = temperature, ValueColumn = value });
        Assert.Equal([(320, 10e3), (330, 17e3)], file.DataSets[0].Points.Select(point => (point.Kelvin, point.Value)));
        Assert.Contains("only columns 3 and 4 were read", file.Account.Warnings.Single());
    }

    [Fact]
    public void Two_sets_of_instruments_are_not_halves() =>
        Assert.StartsWith("More than one column", Sample.Refusal(() => Sample.Read("T1/K,T2/K,p1/kPa,p2/kPa\n300,301,4,5")));
}
