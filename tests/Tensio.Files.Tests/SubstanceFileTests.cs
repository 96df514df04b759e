using System.Text;
using CsCheck;
using Tensio.Correlations;
using Tensio.Files.Substances;
using Tensio.Fitting;
using Tensio.Substances;

namespace Tensio.Files.Tests;

public class SubstanceFileTests
{
    private const string Fixture = "format-1.json";

    private static readonly Curve AntoineCurve = Correlation.Find("antoine").CreateCurve([21, 3000, -50], 240, 450);

    // Users have such files. If this fails, mend the reader: never the fixture.
    [Fact]
    public void Format_1_opens_with_the_same_meaning()
    {
        Substance substance = SubstanceFile.Load(Sample.PathOf(Fixture));
        Assert.Equal(("testane", "0000-00-0", "C7H8"), (substance.Name, substance.Cas, substance.Formula));
        Assert.Equal([0.09214, 190, 190.1, 366.6, 600, 4e6, 3e-4, 0.25, 7000], Enum.GetValues<Constant>().Take(9).Select(constant => substance.Get(constant).Value));
        Checks.Close(600 * Math.Exp(0.01), substance.Get(Constant.CriticalTemperature).High!.Value, 1e-14);
        Assert.Equal((293.15, 880), (substance.Data.SingleDensity!.Value.Kelvin, substance.Data.SingleDensity.Value.Density.Value));
        Assert.Equal(new(366.6, 101325, 2), substance.Data.KnownPoints.Single());
        Checks.Close(160, substance.Get(Property.HeatCapacity, 300).Value, 1e-14);

        Answer inside = substance.VaporPressure(350);
        Checks.Close(Math.Exp(11), inside.Value, 1e-13);
        Checks.Close(Math.Exp(11 - 0.02), inside.Low!.Value, 1e-13);
        Assert.Equal((Basis.Measured, AnswerStatus.Ok, "notebook 4"), (inside.Basis, inside.Status, inside.Sources[0]));
        Assert.Contains("The sample was wet.", inside.Warnings);
        Assert.Equal((AnswerStatus.Extrapolated, null), (substance.VaporPressure(420).Status, substance.VaporPressure(420).Low));
        Assert.Null(substance.VaporPressure(245).Low);
        Assert.False(substance.VaporPressure(460).HasValue);
    }

    [Fact]
    public void Format_2_opens_with_the_same_meaning_and_is_saved_whole()
    {
        Substance loaded = SubstanceFile.Load(Sample.PathOf("format-2.json"));
        Substance again = SubstanceFile.Read(Encoding.UTF8.GetBytes(SubstanceFile.ToJson(loaded))).Substances[0];
        (Property Property, double At300K)[] expected =
        [
            (Property.KinematicViscosity, Math.Exp(-14)), (Property.ThermalConductivity, 0.13), (Property.IsothermalCompressibility, 9e-10),
            (Property.RefractiveIndex, 1.5), (Property.Permittivity, 2.4), (Property.Viscosity, Math.Exp(-7.05)),
        ];
        foreach (Substance substance in new[] { loaded, again })
        {
            Assert.All(expected, one => Checks.Close(one.At300K, substance.Get(one.Property, 300).Value, 1e-12));
            Assert.Empty(substance.KinematicViscosity(300).Warnings);
            Checks.Close(850 / (1 - (0.09 * Math.Log(2))) * Math.Exp(0.001), substance.CompressedDensity(300, 1.001e8).High!.Value, 1e-12);
        }
    }

    [Theory]
    [InlineData(Fixture, 1)]
    [InlineData("format-2.json", 2)]
    public void A_file_is_written_in_the_lowest_format_that_holds_it(string fixture, int format) =>
        Assert.Contains($"\"format\": {format},", SubstanceFile.ToJson(SubstanceFile.Load(Sample.PathOf(fixture))));

    [Theory]
    [InlineData(1001, 1, "1,000 entries")]
    [InlineData(1, 10_001, "10,000 characters")]
    [InlineData(900, 10_000, "8 MB")]
    public void Notes_have_limits(int count, int length, string limit) => Assert.Contains(limit, Sample.Refusal(() => SubstanceFile.Read(Encoding.UTF8.GetBytes(
        $$"""{ "format": 1, "name": "x", "notes": [{{string.Join(',', Enumerable.Repeat($"\"{new string('a', length)}\"", count))}}] }"""))));

    // The table in the manual is the record of format 1's vocabulary: a renamed correlation or parameter would close users' files.
    [Fact]
    public void The_manual_lists_every_key_of_format_1()
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/substance-files.md"));
        Assert.All(SubstanceKeys.Constants.Select(constant => constant.Key()).Concat(SubstanceKeys.Properties.Select(property => property.Key())), key => Assert.Contains($"`{key}`", manual));
        foreach (Correlation correlation in SubstanceKeys.Properties.SelectMany(SubstanceKeys.CorrelationsFor).Distinct().Except([ChebyshevSeries.Instance]))
        {
            IEnumerable<string> keys = correlation.Parameters.Select(parameter => parameter.Unit.Contains("[y]", StringComparison.Ordinal)
                ? parameter.Key(Property.SpeedOfSound).Replace("m_per_s", "Y", StringComparison.Ordinal)
                : parameter.Key(correlation.Properties[0]));
            Assert.Contains($"| `{correlation.Name}` | `{string.Join(' ', keys)}` |", manual);
        }
    }

    [Fact]
    public void Saving_and_loading_changes_nothing()
    {
        using var folder = new ScratchFolder();
        Substance first = SubstanceFile.Load(Sample.PathOf(Fixture));
        SubstanceFile.Save(first, folder.PathOf("saved.json"));
        using var stream = new MemoryStream();
        SubstanceFile.Save(first, stream);
        Assert.Equal(File.ReadAllBytes(folder.PathOf("saved.json")), stream.ToArray());
        Substance second = SubstanceFile.Load(folder.PathOf("saved.json"));

        Assert.Equal(File.ReadAllText(folder.PathOf("saved.json")), SubstanceFile.ToJson(second));
        Assert.Equal(first.Data.Notes, second.Data.Notes);
        Assert.All(Enum.GetValues<Constant>(), constant => Assert.Equal(first.Get(constant), second.Get(constant)));
        Gen.Select(Gen.Enum<Property>(), Gen.Double[230, 460]).ForAll(at => Assert.Equal(first.Get(at.Item1, at.Item2), second.Get(at.Item1, at.Item2)));
    }

    [Fact]
    public void Every_correlation_keeps_its_bits() => Assert.All(Correlation.All, correlation =>
    {
        double kelvin = correlation.Example.Kelvin;
        Curve curve = correlation.CreateCurve(correlation.Example.Parameters, kelvin - 1, kelvin);
        Assert.Equal(curve.At(kelvin), Reloaded(Substance.Create("\"odd\" näme \U0001F9EA").With(curve, "a book")).GetCurve(curve.Property).At(kelvin));
    });

    [Fact]
    public void The_interval_comes_back_within_one_percent_of_its_width()
    {
        // The band of a three-parameter fit: wavy among the data, and flaring a hundredfold outside.
        static double HalfWidth(double kelvin) => 1e-3 * Math.Sqrt(1 + Math.Pow((kelvin - 340) / 15, 2) + (2 * Math.Pow(Math.Pow((kelvin - 340) / 12, 2) - 1, 2)));
        var sourced = new SourcedCurve(AntoineCurve, Basis.Measured, "antoine", []) { DataMinKelvin = 320, DataMaxKelvin = 360, LogHalfWidth = HalfWidth };
        Func<double, double> rebuilt = Reloaded(new Substance(Substance.Create("x").Data.With(sourced))).Data[Property.VaporPressure]!.LogHalfWidth!;
        Gen.Double[240, 450].ForAll(kelvin => Checks.Close(HalfWidth(kelvin), rebuilt(kelvin), 0.01), count: 1000);
    }

    [Fact]
    public void A_fit_answers_the_same_after_saving()
    {
        var random = new Random(1);
        var data = new DataSet(Property.VaporPressure, Enumerable.Range(0, 15).Select(step => 290.0 + (7 * step))
            .Select(kelvin => new Measurement(kelvin, AntoineCurve.At(kelvin) * (0.995 + (0.01 * random.NextDouble())))));
        Assert.All(["antoine", "barsky", "dippr101", "yaws", "wagner"], model =>
        {
            Substance before = Substance.Create("x").With(Fitter.Fit(data, model, new FitOptions { CriticalKelvin = 600 }));
            Substance after = Reloaded(before);
            Curve curve = before.GetCurve(Property.VaporPressure, Extrapolation.Allow);
            Gen.Double[curve.MinKelvin, curve.MaxKelvin].ForAll(kelvin =>
            {
                (Answer saved, Answer loaded) = (before.VaporPressure(kelvin), after.VaporPressure(kelvin));
                Assert.Equal(saved with { Low = null, High = null }, loaded with { Low = null, High = null });
                Checks.Close(Math.Log(saved.High!.Value / saved.Value), Math.Log(loaded.High!.Value / loaded.Value), 0.01);
            });
        });
    }

    [Fact]
    public void A_known_boiling_point_is_kept() =>
        Checks.Close(368, Reloaded(Substance.Create("x").WithBoilingPoint(368, 1200)).BoilingPoint(1200).Value, 1e-4);

    [Fact]
    public void A_databank_substance_is_saved_as_a_reference_with_the_changes()
    {
        Substance toluene = Substance.Find("toluene");
        Substance loaded = Reloaded(toluene.With(AntoineCurve, "my fit").With(Constant.MeltingPoint, 180, "my thermometer"));
        Assert.Equal(toluene.Get(Property.Density, 300), loaded.Get(Property.Density, 300));
        Assert.Equal((AntoineCurve.At(300), 180), (loaded.VaporPressure(300).Value, loaded.Get(Constant.MeltingPoint).Value));
        Assert.Null(Reloaded(toluene.StructureOnly()).Data[Property.Density]);
    }

    [Fact]
    public void A_curve_without_an_equation_is_refused_and_the_old_file_kept()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("saved.json", "old");
        Curve bare = new FormulaCurve<QuarticFormula>(Property.Density, new(900, 0, 0, 0, 0), 280, 300);
        Assert.Contains("density of x cannot be saved", Sample.Refusal(() => SubstanceFile.Save(Substance.Create("x").With(bare, "mine"), path)));
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("\"format\": 1,", "\"format\": 3, \"novelty\": 1,", "is of format 3, and this version of Tensio reads formats up to 2. Update Tensio")]
    [InlineData("\"format\": 1,", "", "not a Tensio substance file")]
    [InlineData("\"cas\"", "\"colour\"", "unknown key 'colour'")]
    [InlineData("melting_point_K", "melting_point_C", "constants has the unknown key 'melting_point_C'")]
    [InlineData("vapor_pressure_Pa", "vapor_pressure_bar", "unknown key 'vapor_pressure_bar'")]
    [InlineData("\"limits_K\"", "\"limit_K\"", "unknown key 'limit_K'")]
    [InlineData("\"B_K\"", "\"B\"", "The keys here are A, B_K, C_K")]
    [InlineData(", \"C_K\": -50", "", "properties.vapor_pressure_Pa.parameters lacks \"C_K\"")]
    [InlineData("\"A\": 21", "\"A\": 21, \"A\": 22", "not valid JSON")]
    [InlineData("\"A\": 21", "\"A\": \"21\"", "parameters.A must be a number without quotes")]
    [InlineData("\"A\": 21", "\"A\": 21,5", "not valid JSON on line 30")]
    [InlineData("\"A\": 21", "\"A\": 1e999", "finite")]
    [InlineData("3000", "-3000", "falls with temperature")]
    [InlineData("\"correlation\": \"antoine\"", "\"correlation\": \"rackett\"", "no equation for vapor pressure")]
    [InlineData("[290, 390]", "[390, 290]", "the lower first")]
    [InlineData("[240, 450]", "[300, 450]", "must enclose range_K")]
    [InlineData("[null, 0.1,", "[", "one half-width for each")]
    [InlineData(": 7000", ": -7000", "must be above zero")]
    [InlineData("C1C=CC=CC=C1", "C1C", "smiles:")]
    [InlineData("\"cas\"", "\"databank\"", "databank:")]
    public void A_bad_file_is_refused_with_the_place_and_the_cause(string piece, string replacement, string cause) =>
        Assert.Contains(cause, Sample.Refusal(() => SubstanceFile.Read(Sample.Edited(Fixture, piece, replacement))));

    [Fact]
    public void An_edited_formula_is_not_passed_over() => Assert.Contains(
        "is computed as ln(P/Pa)", SubstanceFile.Read(Sample.Edited(Fixture, "ln(P/Pa)", "log10(P/bar)")).Substances[0].VaporPressure(300).Warnings[^1]);

    [Fact]
    public void A_short_file_from_any_editor_loads()
    {
        byte[] bytes = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("// mine\r\n{ \"format\": 1, \"name\": \"é\", \"smiles\": \"CCO\", }")];
        Checks.Close(0.04607, SubstanceFile.Read(new MemoryStream(bytes)).Substances[0].Get(Constant.MolarMass).Value, 1e-4);
    }

    [Fact]
    public void A_code_page_is_not_guessed() =>
        Assert.Contains("as UTF-8", Sample.Refusal(() => SubstanceFile.Read(Encoding.Latin1.GetBytes("{ \"format\": 1, \"name\": \"éther\" }"))));

    internal static Substance Reloaded(Substance substance) => SubstanceFile.Read(Encoding.UTF8.GetBytes(SubstanceFile.ToJson(substance))).Substances.Single();
}
