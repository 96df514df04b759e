using System.Text;
using Tensio.Files.Tables;
using Tensio.Fitting;

namespace Tensio.Files.Tests;

public class TableReadingTests
{
    [Theory]
    [InlineData("p/mPa", "2", 2e-3)]
    [InlineData("p/MPa", "2", 2e6)]
    [InlineData("p/10^5 Pa", "2", 2e5)]
    [InlineData("10^3 p/Pa", "2", 2e-3)]
    [InlineData("p (x10^3 Pa)", "2", 2e3)]
    [InlineData("$p$/\\mathrm{kPa}", "2", 2e3)]
    [InlineData("p (mbar abs)", "2", 200)]
    [InlineData("Давление, кПа", "2,5", 2500)]
    [InlineData("p/Pa", "1 234,5", 1234.5)]
    [InlineData("p/Pa", "1,234.5", 1234.5)]
    [InlineData("p/Pa", "1.5×10⁻³", 1.5e-3)]
    [InlineData("p/Pa", "1.5D3", 1500)]
    [InlineData("p", "2 kPa", 2000)]
    [InlineData("rho_g_cm3", "0.9", 900)]
    [InlineData("10^3 η/(Pa·s)", "0.9", 0.9e-3)]
    [InlineData("gamma/(mN m-1)", "22", 0.022)]
    public void Headers_and_numbers_as_people_write_them(string header, string cell, double si) =>
        Checks.Close(si, Sample.Read($"T/K;{header}\n300;{cell}\n").DataSets[0].Points[0].Value, 1e-14);

    [Theory]
    [InlineData("T/K,p/MPA\n300,1", "mPa or MPa")]
    [InlineData("T/K,p/psig\n300,1", "AmbientPascals")]
    [InlineData("T/K,p_rel/bar\n300,1", "AmbientPascals")]
    [InlineData("T/K,p (thousand Pa)\n300,1", "PressureUnit")]
    [InlineData("T/K,P_a\n300,1", "PressureUnit")]
    [InlineData("T/K,Cp\n300,75", "heat capacity in 'Cp' has no unit")]
    [InlineData("T_r,p/Pa\n0.5,1", "No column is headed as the temperature")]
    [InlineData("T/K,ln(p/Pa)\n300,1", "No column is headed as the pressure")]
    [InlineData("1000/T (1/K),p/Pa\n3,1", "No column is headed as the temperature")]
    [InlineData("T/K,p_exp/Pa,p_calc/Pa\n300,1,2", "ValueColumn")]
    [InlineData("T/K,rho/(kg/m3),eta/cP\n300,900,2", "Property: density, viscosity")]
    [InlineData("T/K,rho/(mol/L)\n300,55", "MolarMass")]
    [InlineData("T/K,p/Pa\n300,\"1,234\"", "DecimalComma")]
    [InlineData("T/K,p/Pa\n300,3,5\n310,6,2", "Line 2 has 3 cells")]
    [InlineData("T/K,p/Pa\n300,1\n310,NaN", "Line 3: the pressure 'NaN'")]
    [InlineData("T/K,p/Pa\n300,1\n310,<0.1", "Line 3: the pressure '<0.1'")]
    [InlineData("T/K,p/Pa\n300,1\n310,2 bar", "Keep one unit in a column")]
    [InlineData("T/K,p/Pa\n-10,1", "absolute zero")]
    [InlineData("T/K,p/Pa\n300,-1", "not positive")]
    [InlineData("T/K,p/Pa\n300,1\n310,2\nt/°C,p/Pa\n50,3", "Line 4 starts a second table")]
    [InlineData("T/K,p/Pa\n300,1\n310,2\n,bar\n320,3", "Line 4 starts a second table")]
    [InlineData("T/K,300,310,320\np/Pa,1,2,3", "Transpose")]
    [InlineData("T/K,p/Pa,phase\n300,1,glass", "not a phase")]
    [InlineData("T/K,p/Pa\n", "no rows of numbers")]
    [InlineData(" \n", "empty")]
    [InlineData("%PDF-1.7", "not text")]
    public void What_is_open_or_wrong_is_refused_by_name(string text, string cause) => Assert.Contains(cause, Sample.Refusal(() => Sample.Read(text)));

    [Theory]
    [InlineData("T/K,p/mPa\n300,1", "millipascals")]
    [InlineData("T/K,p x 10^3 (Pa)\n300,1", "read as 0.001 Pa")]
    [InlineData("T/K;p/Pa\n300;1.234", "DecimalComma (comma)")]
    [InlineData("T/K,p/Pa\n300,1\ntoluene\n300,2", "Line 3, 'toluene'")]
    [InlineData("x1,T/K,p/Pa\n0.1,300,1\n0.2,300,2", "SubstanceColumn (1)")]
    [InlineData("T/K,p/MPa,rho/(kg/m3)\n300,1,900\n300,9,910\n310,1,890\n310,9,900", "several pressures")]
    [InlineData("T/K,p/Pa,u(p)/furlong\n300,1,1", "were not used")]
    public void What_had_to_be_assumed_is_a_warning(string text, string warning) => Assert.Contains(warning, Sample.Read(text).Account.Warnings.Single());

    [Fact]
    public void The_account_names_every_column_and_every_row_left_out() => Assert.Equal(
        """
        Read 2 rows (UTF-8 text, split at commas): temperature from 't (°C)' in °C; pressure from 'p/kPa' in kPa.
        Skipped line 1: above the table.
        Skipped line 6: a comment.
        Skipped line 8: a total or mean.
        Skipped line 5: no vapor pressure.
        """,
        Sample.Read("Run 3\nno,t (°C),p/kPa\n1,20,1\n\n2,30,n/a\n# 3,40,9\n4,50,4\nMean,35,2.5").Account.ToString());

    [Fact]
    public void Gauge_pressures_get_the_ambient_pressure_added() =>
        Checks.Close(0.49e5, Sample.Read("T/K,p/barg\n300,-0.5", new() { AmbientPascals = 0.99e5 }).DataSets[0].Points[0].Value, 1e-14);

    [Fact]
    public void An_option_overrides_the_whole_unit_of_a_header_with_a_warning()
    {
        MeasurementFile file = Sample.Read("T/K,p/10^3 Pa\n300,2", new() { PressureUnit = "kPa" });
        Assert.Equal(2000, file.DataSets[0].Points[0].Value);
        Assert.Contains("PressureUnit says", file.Account.Warnings.Single());
    }

    [Theory]
    [InlineData(true, 1.234)]
    [InlineData(false, 1234)]
    public void The_decimal_mark_can_be_given(bool comma, double pascals) =>
        Assert.Equal(pascals, Sample.Read("T/K;p/Pa\n300;1,234", new() { DecimalComma = comma }).DataSets[0].Points[0].Value);

    [Theory]
    [InlineData("T/K,u(T)/mK,p/kPa,u(p)/Pa\n300,20,4,30")]
    [InlineData("T/K,p/kPa,U(T)/K,U(p)/%\n300,4,0.04,1.5")]
    [InlineData("T/°F,±,p/kPa,error\n80,0.036,4,0.03")]
    [InlineData("T/K,p/kPa\n300 ± 0.02,4.00(3)")]
    [InlineData("T/K,p/kPa\n300 ± 0.02,4 ± 0.75%")]
    [InlineData("T/K,u(T),p/kPa,u(p)/%\n300,0.02,4,0.75%")]
    [InlineData("T/K,u(T),p/kPa,u(p)\n300,0.02,4,0.75 %")]
    [InlineData("T/K,U(T)/K (k=3),p/kPa,U(p)/Pa (95 %)\n300,0.06,4,60")]
    [InlineData("T/K,U95(T)/K,p/kPa,error (3σ)\n300,0.04,4,0.09")]
    [InlineData("T,unit,T_error,p_value,p_error,p_unit\n300,K,0.02,4,0.03,kPa")]
    public void Uncertainties_become_standard_ones_in_SI(string text)
    {
        Measurement point = Sample.Read(text).DataSets[0].Points[0];
        Checks.Close(0.02, point.KelvinUncertainty!.Value, 1e-12);
        Checks.Close(30, point.ValueUncertainty!.Value, 1e-12);
    }

    // The normal distribution holds 99 % within 2.576 standard deviations.
    [Fact]
    public void A_level_of_confidence_is_no_unit() =>
        Checks.Close(30, Sample.Read("T/K,p/kPa,U(p)/Pa (99 %)\n300,4,77.28").DataSets[0].Points[0].ValueUncertainty!.Value, 1e-3);

    [Fact]
    public void Names_split_the_table_and_phases_are_kept()
    {
        const string Text = "substance,T/K,p/Pa,phase\nWater,270,470,ice\n\"1,2-diol\",300,5,l\nwater ,300,3500,liquid\nwater,400,9,gas";
        IReadOnlyList<DataSet> sets = Sample.Read(Text).DataSets;
        Assert.Equal(["Water", "1,2-diol"], sets.Select(set => set.Name));
        Assert.Equal([(2, Phase.Crystal), (4, Phase.Liquid)], sets[0].Points.Select(point => (point.Line, point.Phase)));
        Assert.Equal("1,2-diol", Sample.Read(Text, new() { DataSet = "2" }).DataSets.Single().Name);
    }

    [Fact]
    public void A_code_page_can_be_given()
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(936)!.GetBytes("name,温度/K,压力/Pa\n甲苯,300,4000");
        Assert.Equal("甲苯", MeasurementFile.Read(bytes, new() { Encoding = "gb2312" }).DataSets[0].Name);
    }

    [Fact]
    public void A_preview_shows_a_table_that_cannot_be_read_yet()
    {
        TablePreview preview = TablePreview.Of(Sample.Bytes("two-thermometers.txt"), new(), rowCount: 2);
        Assert.Equal([Role.Pressure, Role.Temperature, Role.Temperature], preview.Columns.Select(column => column.Role));
        Assert.Equal(["57.79 17 20", "118.35 32 35"], preview.Rows.Select(row => string.Join(' ', row.Cells)));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_stream_is_judged_by_its_head_and_handed_on_whole(string encodingName)
    {
        Encoding encoding = Encoding.GetEncoding(encodingName);
        string rows = string.Concat(Enumerable.Repeat("éther;density;20,5\r\n", 20_000));
        using var input = new MemoryStream([.. encoding.Preamble, .. encoding.GetBytes("Title\r\nsubstance;property;t\r\n;;°C\r\n" + rows)]);
        TableStream table = TableStream.Open(input, new());

        Assert.True(input.Position < input.Length / 2);
        Assert.Equal((';', true, 4, "°C"), (table.Head.Delimiter, table.Head.DecimalComma(table.Head.Columns[2]), table.FirstLine, table.Head.Columns[2].UnitText));
        Assert.Equal(rows, new StreamReader(table.Data).ReadToEnd());
    }

    [Fact]
    public void A_first_row_that_looks_like_units_is_still_data()
    {
        using var input = new MemoryStream("substance,property,T_K,P_Pa\nK,density,400,\nwater,boiling-point,,2000\nethanol,boiling-point,,2000\n"u8.ToArray());
        Assert.Equal(2, TableStream.Open(input, new()).FirstLine);
    }

    [Fact]
    public void Past_a_limit_the_file_is_refused()
    {
        Assert.Contains("64 MB", Sample.Refusal(() => MeasurementFile.Read(new MemoryStream(new byte[Input.MostBytes + 1]))));
        Assert.Contains("1,000 columns", Sample.Refusal(() => Sample.Read("T/K,p/Pa\n" + string.Join(',', Enumerable.Repeat('1', 1001)))));
        Assert.Contains("1,000,000 rows", Sample.Refusal(() => Table.Limited(Enumerable.Repeat(new Row(1, ["1"]), 1_000_001))));
    }

    [Fact]
    public void A_missing_file_is_named() => Assert.Contains("no such file", Sample.Refusal(() => MeasurementFile.Read(Sample.PathOf("absent.csv"))));
}
