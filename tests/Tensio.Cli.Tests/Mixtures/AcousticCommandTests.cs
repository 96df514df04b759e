using System.Text.Json;
using System.Xml.Linq;
using CsCheck;

namespace Tensio.Cli.Tests.Mixtures;

public class AcousticCommandTests
{
    private const string Plain = "x1,T_K,rho_kg_m3,u_m_s\n0,298.15,679.6,1130\n0.25,298.15,710,1147\n1,298.15,873.6,1299.5\n";

    // Molar masses 78.114 and 100.205 g/mol.
    private const double QuarterExcess = (0.25 * 0.078114 * ((1 / 710.0) - (1 / 873.6))) + (0.75 * 0.100205 * ((1 / 710.0) - (1 / 679.6)));

    private static readonly string Example = Repository.PathOf("examples/data/acoustic-computed.csv");

    [Fact]
    public void The_example_gives_back_the_excess_volume_that_it_was_computed_from()
    {
        CommandRun run = CommandRun.Of("acoustic", Example, "--components", "benzene", "heptane", "--json").Succeeded();

        JsonElement fit = run.Json.GetProperty("redlich_kister")[1];
        Assert.Equal(("excess_molar_volume", 298.15), (fit.GetProperty("property").GetString(), fit.GetProperty("T_K").GetDouble()));
        Assert.Equal(2.4e-6, fit.GetProperty("coefficients")[0].GetDouble(), 3 * fit.GetProperty("standard_errors")[0].GetDouble());
        Assert.Equal(0.4e-6, fit.GetProperty("coefficients")[1].GetDouble(), 3 * fit.GetProperty("standard_errors")[1].GetDouble());
        Assert.Equal(33, run.Json.GetProperty("rows").GetArrayLength());
        Assert.Empty(run.Json.GetProperty("left_out").EnumerateArray());
        Assert.Equal(18, run.Json.GetProperty("pure_checks").EnumerateArray().Count(check => check.GetProperty("agrees").GetBoolean()));
    }

    [Theory]
    [InlineData(Plain, "")]
    [InlineData("t/°C;x1;ρ/(g/cm3);u/(m/s)\n25;0;0,6796;1130\n25;0,25;0,7100;1147\n25;1;0,8736;1299,5\n", "")]
    [InlineData("x2,T_K,rho_kg_m3,u_m_s\n1,298.15,679.6,1130\n0.75,298.15,710,1147\n0,298.15,873.6,1299.5\n", "")]
    [InlineData("x(heptane),x(benzene),rho_kg_m3,u_m_s\n1,0,679.6,1130\n0.75,0.25,710,1147\n0,1,873.6,1299.5\n", "--at 25C")]
    [InlineData("w1,T_K,rho_kg_m3,u_m_s\n0,298.15,679.6,1130\n0.2062530,298.15,710,1147\n1,298.15,873.6,1299.5\n", "")]
    [InlineData("x1 (%),T_K,rho_kg_m3,u_m_s\n0,298.15,679.6,1130\n25,298.15,710,1147\n100,298.15,873.6,1299.5\n", "")]
    [InlineData("wt% heptane,T_K,rho_kg_m3,u_m_s\n100,298.15,679.6,1130\n79.37470,298.15,710,1147\n0,298.15,873.6,1299.5\n", "")]
    [InlineData("x1,T_K,rho_kg_m3,u_m_s\n0%,298.15,679.6,1130\n25%,298.15,710,1147\n100%,298.15,873.6,1299.5\n", "")]
    [InlineData("m/(mol/kg),T_K,rho_kg_m3,u_m_s\n0,298.15,679.6,1130\n3.326514,298.15,710,1147\n1e300,298.15,873.6,1299.5\n", "")]
    [InlineData("0 679.6 1130\n0.25 710 1147\n1 873.6 1299.5\n", "--at 25C --x-column 1 --density-column 2 --density-unit kg/m3 --speed-column 3 --speed-unit m/s")]
    public void The_same_study_reads_the_same_in_any_layout(string table, string options)
    {
        JsonElement row = Acoustic(table, options + " --json").Succeeded().Json.GetProperty("rows")[1];

        Assert.Equal(0.25, row.GetProperty("x1").GetDouble(), 1e-5);
        Checks.Close(QuarterExcess, row.GetProperty("excess_molar_volume").GetDouble(), 1e-3);
        Checks.Close(1 / (710.0 * 1147 * 1147), row.GetProperty("isentropic_compressibility").GetDouble(), 1e-12);
    }

    [Theory]
    [InlineData(Plain + "1.5,298.15,700,1140\n", "", "Line 5")]
    [InlineData(Plain + "0.5,298.15,0.75,1170\n", "", "that of no liquid")]
    [InlineData("x1,rho_kg_m3,u_m_s\n0.5,750,1170\n", "", "--at")]
    [InlineData("T_K,rho_kg_m3,u_m_s\n298.15,750,1170\n", "", "--x-column")]
    [InlineData("x1,T_K,rho,u_m_s\n0.5,298.15,750,1170\n", "", "--density-unit")]
    [InlineData("x1,T_K,P_Pa\n0.5,298.15,750\n", "", "--density-column")]
    public void Bad_data_name_the_line_or_the_fix(string table, string options, string message)
    {
        CommandRun run = Acoustic(table, options);

        Assert.Equal((1, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Error);
    }

    // Benzene and heptane expand by about 0.6 cm³/mol on mixing in equal amounts; the second table makes them shrink by 2.
    [Theory]
    [InlineData(749.03, false)]
    [InlineData(765.8, true)]
    public void An_excess_volume_is_set_beside_the_databanks(double density, bool warns)
    {
        string table = Text.Of($"x1,T_K,rho_kg_m3\n0,298.15,679.6\n0.5,298.15,{density}\n1,298.15,873.6\n");
        CommandRun run = Acoustic(table, "--json").Succeeded();

        JsonElement check = run.Json.GetProperty("excess_checks").EnumerateArray().Single();
        Assert.Equal(0.6e-6, check.GetProperty("value").GetDouble(), 0.25e-6);
        Assert.Equal((!warns, warns), (check.GetProperty("agrees").GetBoolean(), run.Error.Contains("excess molar volume disagrees", StringComparison.Ordinal)));
        Assert.Equal(warns, Acoustic(table, "--csv").Output.Contains("disagrees", StringComparison.Ordinal));
        Assert.Contains("The mixtures against the databank", Acoustic(table, "").Output);
    }

    [Fact]
    public void A_kinematic_viscosity_is_multiplied_by_the_density() =>
        Checks.Close(750 * 0.56e-6, Acoustic("x1,T_K,rho_kg_m3,nu/cSt\n0.5,298.15,750,0.56\n", "--json").Succeeded().Json.GetProperty("rows")[0].GetProperty("viscosity").GetDouble(), 1e-12);

    [Theory]
    [InlineData("--dataset 1")]
    [InlineData("--sheet 2")]
    public void An_option_that_cannot_apply_gets_a_word(string option) => Assert.Contains($"{option.Split(' ')[0]} was not used", Acoustic(Plain, option).Succeeded().Error);

    [Fact]
    public void A_table_needs_its_components() => Assert.Equal(2, CommandRun.WithInput(Plain, "acoustic", "-").Status);

    [Fact]
    public void No_row_is_dropped_without_a_word()
    {
        CommandRun run = Acoustic("x1,T_K,p_MPa,rho_kg_m3,u_m_s\n0.5,298.15,0.1,750,1170\n0.5,298.15,20,770,1290\n0.6,,0.1,770,1190\n", "--json").Succeeded();

        Assert.Equal(1, run.Json.GetProperty("rows").GetArrayLength());
        Assert.Contains("line 3: above ambient pressure", run.Error);
        Assert.Contains("line 4: no temperature", run.Error);
        Assert.Contains("The file has no density of pure benzene", run.Error);
    }

    [Fact]
    public void A_heat_capacity_per_gram_takes_the_molar_mass_of_its_row()
    {
        JsonElement row = Acoustic("x1,T_K,rho_kg_m3,u_m_s,alpha_1_K,cp/(J/(g K))\n0.5,300,750,1170,0.0012,2\n", "--json").Succeeded().Json.GetProperty("rows")[0];

        Checks.Close((1 / (750.0 * 1170 * 1170)) + (300 * 0.0012 * 0.0012 / (750 * 2000)), row.GetProperty("isothermal_compressibility").GetDouble(), 1e-9);
    }

    [Fact]
    public void The_separate_data_sets_of_ThermoML_are_joined_whichever_component_they_count()
    {
        string xml = ThermoML(
            Set("Mass density, kg/m3", 1, (0, 679.6), (0.25, 710), (1, 873.6)), Set("Speed of sound, m/s", 2, (0.75, 1147)));

        JsonElement rows = Acoustic(xml, "--json").Succeeded().Json.GetProperty("rows");
        JsonElement mirrored = CommandRun.WithInput(xml, "acoustic", "-", "--components", "142-82-5", "benzene", "--json").Succeeded().Json.GetProperty("rows");

        Assert.Equal(3, rows.GetArrayLength());
        Checks.Close(710.0 * 1147, rows[1].GetProperty("acoustic_impedance").GetDouble(), 1e-12);
        Checks.Close(QuarterExcess, rows[1].GetProperty("excess_molar_volume").GetDouble(), 1e-3);
        Assert.Equal(0.75, mirrored[1].GetProperty("x1").GetDouble());
        Assert.Contains("Its systems are", CommandRun.WithInput(xml, "acoustic", "-", "--components", "water", "benzene").Error);
    }

    [Fact]
    public void A_speed_without_a_density_takes_one_from_the_fit_and_is_marked()
    {
        string xml = ThermoML(
            Set("Excess molar volume, m3/mol", 1, (0.25, 0.375e-6), (0.75, 0.375e-6)), Set("Speed of sound, m/s", 1, (0.5, 1170)));

        JsonElement row = Acoustic(xml, "--json").Succeeded().Json.GetProperty("rows")[1];

        Assert.True(row.GetProperty("density_interpolated").GetBoolean());
        Checks.Close(0.5e-6, row.GetProperty("excess_molar_volume").GetDouble(), 1e-9);
        Assert.Contains("0.5000*", Acoustic(xml, "").Output);
    }

    [Fact]
    public void A_compound_that_the_databank_lacks_takes_its_molar_mass_from_the_formula()
    {
        string xml = ThermoML(Set("Mass density, kg/m3", 1, (0.5, 1000))).Replace(
            "heptane</sCommonName>", "a &lt;new&gt; salt</sCommonName><sFormulaMolec>C5H14ClNO</sFormulaMolec>", StringComparison.Ordinal);
        using var folder = new ScratchFolder();

        CommandRun run = CommandRun.WithInput(xml, "acoustic", "-", "--json", "--report", folder.PathOf("out.html")).Succeeded();

        Checks.Close((78.11 + 139.62) / 2e6, run.Json.GetProperty("rows")[0].GetProperty("molar_volume").GetDouble(), 1e-4);
        Assert.DoesNotContain("<new>", File.ReadAllText(folder.PathOf("out.html")));
    }

    [Fact]
    public void The_csv_the_report_and_the_plots_are_written_but_not_over_the_measurements()
    {
        using var folder = new ScratchFolder();
        string copy = folder.Write("study.csv", File.ReadAllText(Example));
        string[] command = ["acoustic", copy, "--components", "benzene", "heptane"];

        CommandRun.Of([.. command, "--csv", folder.PathOf("out.csv"), "--report", folder.PathOf("out.html"), "--plot", folder.Root]).Succeeded();

        Assert.Equal(CommandRun.Of([.. command, "--csv"]).Output, File.ReadAllText(folder.PathOf("out.csv")));
        Assert.Equal(34, File.ReadAllLines(folder.PathOf("out.csv")).Length);
        Assert.Equal(Directory.GetFiles(folder.Root, "*.svg").Length, File.ReadAllText(folder.PathOf("out.html")).Split("<figure>").Length - 1);
        Assert.Contains(XElement.Load(folder.PathOf("excess-molar-volume.svg")).Descendants(), text => text is { Value: "V", FirstAttribute.Value: "italic" });
        Assert.Equal(2, CommandRun.Of([.. command, "--csv", copy]).Status);
        Assert.Equal(File.ReadAllText(Example), File.ReadAllText(copy));
    }

    [Fact]
    public void Any_table_of_extreme_values_gives_a_report_or_a_clear_error()
    {
        static Gen<string> Cell(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(i => texts[i]);
        using var folder = new ScratchFolder();
        int scale = int.Parse(Environment.GetEnvironmentVariable("TENSIO_FUZZ_SCALE") ?? "1", System.Globalization.CultureInfo.InvariantCulture);

        Gen.Select(
            Cell("0", "1", "0.5", "0.25", "0.9", "1e-300", "0.9999999999"), Cell("298.15", "298.15", "298.15", "298.19", "310", "1e-9", "550", "1e9"),
            Cell("700", "800", "20", "25000", ""), Cell("1100", "1700", "50", "10000", ""), Cell("0.5", "1e12", "", ""), Cell("0", "-0.1", "1e-3", "", ""),
            (x1, kelvin, density, speed, viscosity, expansivity) => $"{x1},{kelvin},{density},{speed},{viscosity},{expansivity}\n").Array[1, 12].ForAll(
            rows => Assert.InRange(
                CommandRun.WithInput(
                    "x1,T_K,rho_kg_m3,u_m_s,eta_mPa_s,alpha_1_K\n" + string.Concat(rows),
                    "acoustic", "-", "--components", "benzene", "heptane", "--json", "--report", folder.PathOf("out.html")).Status,
                0, 1),
            15 * scale);
    }

    private static CommandRun Acoustic(string file, string options) =>
        CommandRun.WithInput(file, ["acoustic", "-", "--components", "benzene", "heptane", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    private static string Compound(int number) => $"<RegNum><nOrgNum>{number}</nOrgNum></RegNum>";

    private static string ThermoML(params string[] sets) =>
        $"<DataReport><Compound>{Compound(1)}<sCommonName>benzene</sCommonName></Compound><Compound>{Compound(2)}<sCommonName>heptane</sCommonName></Compound>"
        + $"{string.Concat(sets)}</DataReport>";

    private static string Set(string property, int counted, params (double Fraction, double Value)[] points) => $"""
        <PureOrMixtureData>
          <Component>{Compound(1)}</Component><Component>{Compound(2)}</Component>
          <Property><nPropNumber>1</nPropNumber><ePropName>{property}</ePropName></Property>
          <Constraint><ConstraintID><eTemperature>Temperature, K</eTemperature></ConstraintID><nConstraintValue>298.15</nConstraintValue></Constraint>
          <Variable><nVarNumber>1</nVarNumber><VariableID><eComponentComposition>Mole fraction</eComponentComposition>{Compound(counted)}</VariableID></Variable>
          {string.Concat(points.Select(point => Text.Of($"""
              <NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>{point.Fraction}</nVarValue></VariableValue>
              <PropertyValue><nPropNumber>1</nPropNumber><nPropValue>{point.Value}</nPropValue></PropertyValue></NumValues>
              """)))}
        </PureOrMixtureData>
        """;
}
