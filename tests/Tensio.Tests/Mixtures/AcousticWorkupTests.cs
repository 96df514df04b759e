using CsCheck;
using Tensio.Mixtures.Acoustic;
using Tensio.Substances;
using static Tensio.Tests.Mixtures.Liquids;

namespace Tensio.Tests.Mixtures;

public class AcousticWorkupTests
{
    private static readonly AcousticMeasurement[] Ends =
    [
        new(1, Kelvin, 800, 1000) { PascalSeconds = 0.0004, ExpansivityPerKelvin = 1.25e-3 },
        new(0, Kelvin, 1000, 1250) { PascalSeconds = 0.0016, ExpansivityPerKelvin = 1e-3 },
    ];

    private static readonly AcousticMeasurement Middle = new(0.5, Kelvin, 900, 1100) { PascalSeconds = 0.0008, ExpansivityPerKelvin = 1.1e-3 };
    private static readonly string[] Excesses = [.. AcousticQuantity.Excesses.Select(quantity => quantity.Column.Key)];

    private static readonly Gen<AcousticMeasurement[]> Studies =
        Gen.Select(Gen.Double[-9, 9], Gen.Double[-30, 30], (density, speed) => (density, speed)).Array[9].Select(scatter => scatter.Select((off, i) =>
            new AcousticMeasurement(i / 8.0, Kelvin, 1000 - (25 * i) + off.density, 1250 - (31 * i) + off.speed) { PascalSeconds = 0.001 + (1e-5 * off.speed) }).ToArray());

    // Worked out apart from the code, in the forms that papers print, for M = 0.1 kg/mol between V = 100 and 120 cm³/mol.
    [Theory]
    [InlineData("molar_volume", 0.00011111111)]
    [InlineData("isentropic_compressibility", 9.1827365e-10)]
    [InlineData("free_length", 5.9913631e-11)]
    [InlineData("acoustic_impedance", 990000)]
    [InlineData("rao_constant", 0.0011469779)]
    [InlineData("wada_constant", 0.0021715082)]
    [InlineData("available_volume", 2.3404832e-5)]
    [InlineData("available_volume_schaaffs", 3.4722222e-5)]
    [InlineData("free_volume", 1.8209096e-7)]
    [InlineData("isothermal_compressibility", 1.1487498e-9)]
    [InlineData("internal_pressure_santhi", 2.8682382e8)]
    [InlineData("internal_pressure_srivastava_berkowitz", 2.7796251e8)]
    [InlineData("internal_pressure_exact", 2.8716749e8)]
    [InlineData("excess_molar_volume", 1.1111111e-6)]
    [InlineData("excess_isentropic_compressibility", -5.3627181e-12)]
    [InlineData("compressibility_deviation", -2.6726354e-11)]
    [InlineData("compressibility_deviation_by_volume", 1.0009183e-12)]
    [InlineData("speed_of_sound_deviation", -25)]
    [InlineData("free_length_deviation", -4.6957046e-14)]
    [InlineData("acoustic_impedance_deviation", -35000)]
    [InlineData("viscosity_deviation", -0.0002)]
    [InlineData("speed_of_sound_nomoto", 1131.7523)]
    [InlineData("speed_of_sound_van_dael", 1059.0068)]
    [InlineData("speed_of_sound_junjie", 1095.0832)]
    [InlineData("speed_of_sound_free_length", 1072.9516)]
    public void One_row_has_the_values_of_an_independent_calculation(string key, double expected) =>
        Checks.Close(expected, AcousticWorkup.Of(Light, Heavy, [.. Ends, Middle]).Results[1].Values[key], 1e-6);

    [Fact]
    public void An_ideal_mixture_has_no_excess_compressibility_though_it_has_a_deviation()
    {
        // V, ∂V/∂T, ∂V/∂P and Cp add. For the pure liquids V κT = γ V/(ρ u²) is 1.5625e-13 and 0.984e-13 m³/(mol Pa).
        double volumeTimesKappa = ((1.5625e-13 + 0.984e-13) / 2) - (Kelvin * Math.Pow((125e-9 + 120e-9) / 2, 2) / 175);
        var ideal = new AcousticMeasurement(0.5, Kelvin, 0.1 / 110e-6, 110e-6 / Math.Sqrt(0.1 * volumeTimesKappa));

        IReadOnlyDictionary<string, double> values = AcousticWorkup.Of(Light, Heavy, [.. Ends, ideal]).Results[1].Values;

        Assert.Equal(0, values["excess_molar_volume"], 1e-18);
        Assert.Equal(0, values["excess_isentropic_compressibility"], 1e-22);
        Assert.True(Math.Abs(values["compressibility_deviation_by_volume"]) > 1e-12);
    }

    [Fact]
    public void Excess_functions_vanish_and_predictions_are_exact_at_both_ends() => Studies.ForAll(
        study => Assert.All(AcousticWorkup.Of(Light, Heavy, study).Results.Where(row => row.X1 is 0 or 1), end =>
        {
            Assert.All(Excesses, key => Assert.Equal(0, end.Values[key]));
            Assert.All(AcousticQuantity.SoundRules, rule => Checks.Close(end.Values["speed_of_sound"], end.Values[rule.Column.Key], 1e-12));
            Checks.Close(end.Values["molar_volume"], end.Values[end.X1 == 1 ? "partial_molar_volume_1" : "partial_molar_volume_2"], 1e-12);
        }),
        30);

    [Fact]
    public void Swapping_the_components_mirrors_the_results() => Studies.ForAll(
        study =>
        {
            var one = AcousticWorkup.Of(Light, Heavy, study);
            var other = AcousticWorkup.Of(Heavy, Light, study.Select(row => row with { X1 = 1 - row.X1 }));

            Assert.All(one.Results[3].Values, value => Checks.Close(
                value.Value, other.Results[5].Values[value.Key.EndsWith('1') ? value.Key[..^1] + 2 : value.Key.EndsWith('2') ? value.Key[..^1] + 1 : value.Key], 1e-8));
            Assert.All(one.Fits.Zip(other.Fits), pair => Checks.Close(pair.First.At(0.3), pair.Second.At(0.7), 1e-8));
        },
        30);

    [Fact]
    public void Partial_molar_volumes_of_a_regular_mixture_are_V_plus_A_times_the_other_fraction_squared()
    {
        static AcousticMeasurement At(double x1) => new(x1, Kelvin, (0.12 - (0.04 * x1)) / (120e-6 - (20e-6 * x1) + (2e-6 * x1 * (1 - x1))), null);

        var workup = AcousticWorkup.Of(Light, Heavy, [At(0), At(0.25), At(0.5), At(0.75), At(1)]);

        Checks.Close(101.125e-6, workup.Results[1].Values["partial_molar_volume_1"], 1e-10);
        Checks.Close(120.125e-6, workup.Results[1].Values["partial_molar_volume_2"], 1e-10);
        Assert.Equal([102e-6, 122e-6], workup.Isotherms[0].DiluteVolumes().Select(volume => volume.Value), (a, b) => Math.Abs(a - b) < 1e-14);
    }

    [Fact]
    public void Densities_at_other_temperatures_give_the_expansivity()
    {
        double[] temperatures = [290, 300, 315];

        var workup = AcousticWorkup.Of(Light, Heavy, temperatures.Select(kelvin =>
            new AcousticMeasurement(0.5, kelvin, 900 * Math.Exp((-1e-3 * (kelvin - 300)) - (1e-6 * Math.Pow(kelvin - 300, 2))), 1100)));

        Assert.Equal([0.98e-3, 1e-3, 1.03e-3], workup.Results.Select(row => row.Values["expansivity"]), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void Missing_ends_come_from_the_substances_with_a_warning()
    {
        var workup = AcousticWorkup.Of(Light, Heavy, [Middle]);

        Checks.Close((0.1 / 900) - 110e-6, workup.Results[0].Values["excess_molar_volume"], 1e-10);
        Assert.Contains(workup.Warnings, warning => warning.StartsWith("The file has no density of pure light", StringComparison.Ordinal));
        Assert.DoesNotContain(AcousticWorkup.Of(Light, Heavy, [.. Ends, Middle]).Warnings, warning => warning.Contains("of pure", StringComparison.Ordinal));
    }

    [Fact]
    public void An_impure_end_and_swapped_components_are_noticed()
    {
        Assert.Contains(
            AcousticWorkup.Of(Light, Heavy, [Ends[0] with { KilogramsPerCubicMeter = 808 }, Ends[1], Middle]).Warnings,
            warning => warning.StartsWith("The density of pure light is 1 % above", StringComparison.Ordinal));
        Assert.Contains(AcousticWorkup.Of(Heavy, Light, [.. Ends, Middle]).Warnings, warning => warning.StartsWith("The densities suggest", StringComparison.Ordinal));
    }

    [Fact]
    public void A_quantity_that_lacks_an_input_is_left_out_by_name()
    {
        Substance bare = Substance.Create("bare").With(Constant.MolarMass, 0.12, "test");

        var workup = AcousticWorkup.Of(Light, bare, [Middle with { PascalSeconds = null }]);

        Assert.DoesNotContain("free_volume", workup.Results[0].Values.Keys);
        Assert.DoesNotContain("excess_molar_volume", workup.Results[0].Values.Keys);
        Assert.Contains(workup.LeftOut, line => line.Contains("the viscosity", StringComparison.Ordinal) && line.Contains("free volume", StringComparison.Ordinal));
        Assert.Contains(workup.LeftOut, line => line.Contains("density of pure bare", StringComparison.Ordinal) && line.Contains("excess molar volume", StringComparison.Ordinal));
    }

    [Fact]
    public void Values_that_are_not_physical_are_refused()
    {
        AcousticMeasurement[][] studies = [[], [Middle with { X1 = 1.2 }], [Middle with { Kelvin = 0 }], [Middle with { MetersPerSecond = double.NaN }]];

        Assert.All(studies, study => Assert.Throws<TensioException>(() => AcousticWorkup.Of(Light, Heavy, study)));
    }
}
