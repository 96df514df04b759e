using System.Globalization;
using System.Text;
using CsCheck;
using Tensio.Fitting;

namespace Tensio.Files.Tests;

/// <summary>One table in every form gives the same points, and so the same fit.</summary>
public class TableFormTests
{
    private static readonly (string Symbol, Func<double, double> FromCelsius)[] Degrees =
        [("K", t => t + 273.15), ("°C", t => t), ("°F", t => (1.8 * t) + 32), ("°R", t => 1.8 * (t + 273.15))];

    private static readonly (string Symbol, double Pascals)[] Pressures =
    [
        ("Pa", 1), ("hPa", 100), ("kPa", 1e3), ("MPa", 1e6), ("mbar", 100), ("bar", 1e5), ("atm", 101325),
        ("Torr", 101325.0 / 760), ("mmHg", 101325.0 / 760), ("psi", 6894.757293168361),
    ];

    private static readonly string[] HeaderStyles = ["{0}/{1}", "{0} ({1})", "{0}[{1}]", "{0} {1}", "{0}, {1}", "{0}_{1}", "{0} / {1}", "{0} in {1}", "{0}"];
    private static readonly (string Temperature, string Pressure)[] Words = [("T", "P"), ("t", "p"), ("Temperature", "Pressure"), ("Temperatur", "Druck")];

    private static readonly Encoding[] Encodings =
    [
        new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false),
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!, CodePagesEncodingProvider.Instance.GetEncoding(1251)!,
    ];

    [Fact]
    public void Any_mix_of_forms_gives_the_same_points() =>
        Gen.Select(Gen.Int[0, int.MaxValue].Select(seed => Written(new Random(seed))), Gen.Int[0, Encodings.Length - 1].Select(index => Encodings[index])).ForAll(
            file => Sample.AssertIsTheLiquid(MeasurementFile.Read([.. file.Item2.Preamble, .. file.Item2.GetBytes(file.Item1)], null).DataSets.Single()),
            Fuzz.Cases(400));

    [Theory]
    [InlineData("plain.csv")]
    [InlineData("hash-header.csv")]
    [InlineData("german-header.txt")]
    [InlineData("pressure-first.txt")]
    [InlineData("webbook-export.txt")]
    [InlineData("thermoml.xml")]
    public void A_file_that_states_its_units_needs_no_option(string name)
    {
        MeasurementFile file = MeasurementFile.Read(Sample.PathOf(name));
        Sample.AssertIsTheLiquid(file.DataSets[0]);
        Assert.Empty(file.Account.Warnings);
    }

    [Theory]
    [InlineData("latex-rows.txt", "TemperatureUnit PressureUnit", "K", "Pa", null)]
    [InlineData("no-units.csv", "TemperatureUnit PressureUnit", "C", "mbar", null)]
    [InlineData("no-header.txt", "TemperatureColumn TemperatureUnit PressureUnit", "C", "mbar", "2")]
    [InlineData("two-thermometers.txt", "TemperatureColumn", null, null, "T_W")]
    public void A_file_that_leaves_something_open_names_exactly_the_options_that_settle_it(string name, string wanted, string? degrees, string? pressure, string? column)
    {
        ReadException open = Assert.Throws<ReadException>(() => MeasurementFile.Read(Sample.PathOf(name)));
        Assert.Equal(wanted.Split(' ').Select(member => "ReadOptions." + member), open.Needs.Select(need => need.Setting).Distinct());

        var options = new ReadOptions { TemperatureUnit = degrees, PressureUnit = pressure, TemperatureColumn = column };
        Sample.AssertIsTheLiquid(MeasurementFile.Read(Sample.PathOf(name), options).DataSets.Single());
    }

    [Fact]
    public void Two_unnamed_columns_are_told_apart_by_their_shape_with_a_warning()
    {
        MeasurementFile file = MeasurementFile.Read(Sample.PathOf("no-header.txt"), new ReadOptions { TemperatureUnit = "C", PressureUnit = "mbar" });
        Sample.AssertIsTheLiquid(file.DataSets.Single());
        Assert.Contains("taken from column 2", file.Account.Warnings.Single());
    }

    [Theory]
    [InlineData(Property.Density, 9.8e3 * 0.1)]
    [InlineData(Property.HeatCapacity, 154)]
    [InlineData(Property.SpeedOfSound, 1320)]
    [InlineData(Property.Viscosity, 620e-6)]
    [InlineData(Property.SurfaceTension, 0.028)]
    public void A_WebBook_export_gives_the_columns_of_the_liquid(Property property, double first)
    {
        DataSet set = MeasurementFile.Read(Sample.PathOf("webbook-export.txt"), new ReadOptions { Property = property, MolarMassKilogramsPerMole = 0.1 }).DataSets.Single();
        Checks.Close(first, set.Points[0].Value, 1e-12);
    }

    [Fact]
    public void The_locale_changes_nothing()
    {
        string expected = MeasurementFile.Read(Sample.PathOf("german-header.txt")).Account.ToString();
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
            MeasurementFile file = MeasurementFile.Read(Sample.PathOf("german-header.txt"));
            Sample.AssertIsTheLiquid(file.DataSets.Single());
            Assert.Equal(expected, file.Account.ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string Written(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        (var degrees, var pressure, string style, var words) = (Any(Degrees), Any(Pressures), Any(HeaderStyles), Any(Words));
        (string delimiter, bool comma, bool swapped, bool numbered) = (Any(",", ", ", ";", "\t", " ", "    ", " & "), Any(true, false), Any(true, false), Any(true, false));
        bool quoted = delimiter[0] == ',' && (comma || Any(true, false));
        string Line(string number, string t, string p) =>
            string.Join(delimiter, ((string[])[.. numbered ? [number] : Array.Empty<string>(), swapped ? p : t, swapped ? t : p]).Select(cell => quoted ? $"\"{cell}\"" : cell));
        string Number(double value) => value.ToString("G15", CultureInfo.InvariantCulture).Replace('.', comma ? ',' : '.');

        List<string> lines = [.. Any<string[]>([], ["Run 7 of 12 March 2026", ""], ["# Vapor pressure of sample 3", "# Temperature from the Pt100"])];
        lines.Add(Any("", "# ") + Line("No", string.Format(style, words.Temperature, degrees.Symbol), string.Format(style, words.Pressure, pressure.Symbol)));
        lines.AddRange(style == "{0}" ? [Line("-", degrees.Symbol, pressure.Symbol)] : []);
        foreach ((int index, (double celsius, double millibars)) in Sample.Rows.Index())
        {
            lines.Add(Line($"{index + 1}", Number(degrees.FromCelsius(celsius)), Number(100 * millibars / pressure.Pascals)));
            lines.AddRange(random.Next(10) == 0 ? [""] : []);
        }

        return string.Join(Any("\n", "\r\n", "\r"), lines) + Any("", "\n");
    }
}
