using CsCheck;
using Tensio.Mixtures;
using Tensio.Substances;
using static Tensio.Tests.Mixtures.Liquids;

namespace Tensio.Tests.Mixtures;

public class IdealMixtureTests
{
    private static readonly Mixture Half = Ideal((Light, 0.5), (Heavy, 0.5));

    private static readonly Gen<(double A, double B, double C, double Kelvin)> Ternaries =
        Gen.Select(Gen.Double[0.01, 1], Gen.Double[0.01, 1], Gen.Double[0.01, 1], Gen.Double[280, 340], (a, b, c, kelvin) =>
            (a / (a + b + c), b / (a + b + c), c / (a + b + c), kelvin));

    [Fact]
    public void The_rules_give_the_values_worked_out_on_paper()
    {
        Checks.Close(100.0 / 110 * 1000, Half.Density(Kelvin).Value, 1e-12);
        Checks.Close(0.0008, Half.Viscosity(Kelvin).Value, 1e-12);

        // The double sum, with volume fractions 5/11 and 6/11 and √(16 × 36) = 24 mN/m.
        Checks.Close(((25 * 0.016) + (60 * 0.024) + (36 * 0.036)) / 121, Half.SurfaceTension(Kelvin).Value, 1e-12);
        Checks.Close(12_500, Half.BubblePressure(Kelvin).Value, 1e-12);
        Checks.Close(8_000, Half.DewPressure(Kelvin).Value, 1e-12);
        Checks.Close(0.8, Half.VaporFractions(Kelvin)[0].Value, 1e-12);
        Checks.Close(0.2, Half.CondensateFractions(Kelvin)[0].Value, 1e-12);
        Checks.Close(Kelvin, Half.BubbleTemperature(12_500).Value, 1e-12);
        Checks.Close(Kelvin, Half.DewTemperature(8_000).Value, 1e-12);
    }

    [Fact]
    public void The_ratio_of_heat_capacities_is_the_substances_own_unless_supplied()
    {
        // γ = 1 + T α² u² M / Cp is 1.25 and 1.28125; the means are V = 0.110 m³/kmol, Tc = 550 K, γ = 1.265625.
        double zero = 0.110 * Math.Pow(250.0 / 550, 0.3);
        double Expected(double ratio) => 37.239 * (18687 + (40.391 * 26.85)) * Math.Pow(zero, 2.0 / 3) * Math.Sqrt(300 / ratio) / ((0.110 - zero) * Math.Sqrt(0.110));

        // At constant pressure α is 0.1 % above its value along the saturation line, which moves π by a fifth of that.
        Checks.Close(Expected(1.265625), Half.InternalPressure(Kelvin).Value, 2e-4);
        Checks.Close(Expected(1.5), Half.InternalPressure(Kelvin, [null, 1.75]).Value, 2e-4);
        Checks.Close(Expected(1.5), Half.InternalPressure(Kelvin, [1.25, 1.75]).Value, 1e-12);
        Assert.Throws<UsageException>(() => Half.InternalPressure(Kelvin, [1.4]));
    }

    [Fact]
    public void Mass_fractions_become_mole_fractions() => Checks.Close(0.5, IdealByMass((Light, 0.4), (Heavy, 0.6)).MoleFractions[0], 1e-12);

    [Theory]
    [InlineData(0.5, 0.6, "add up to 1.1")]
    [InlineData(-0.2, 1.2, "not negative")]
    [InlineData(double.NaN, 1, "not negative")]
    [InlineData(0, 0, "add up to 0")]
    public void Bad_fractions_are_refused(double first, double second, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<TensioException>(() => Ideal((Light, first), (Heavy, second))).Message);

    [Fact]
    public void A_fraction_of_one_gives_the_pure_liquid() => Gen.Double[280, 340].ForAll(
        kelvin =>
        {
            var pure = Ideal((Substance.Create("nothing known"), 0), (Heavy, 1));

            Assert.Equal(Heavy.Get(Property.Density, kelvin), pure.Density(kelvin));
            Assert.Equal(Heavy.Get(Property.SurfaceTension, kelvin), pure.SurfaceTension(kelvin));
            Assert.Equal(Heavy.Get(Property.Viscosity, kelvin), pure.Viscosity(kelvin));
            Assert.Equal(Heavy.VaporPressure(kelvin).Value, pure.DewPressure(kelvin).Value);
            Assert.Equal([0, 1], pure.VaporFractions(kelvin).Select(fraction => fraction.Value));

            // The rules themselves, not only the shortcut for one liquid, must tend to it.
            AssertSame(Answers(pure, kelvin), Answers(Ideal((Light, 1e-12), (Heavy, 1 - 1e-12)), kelvin), 1e-9);
        },
        30);

    [Fact]
    public void The_order_of_the_components_changes_no_bit() => Ternaries.ForAll(
        mix =>
        {
            var one = Ideal((Light, mix.A), (Heavy, mix.B), (Third, mix.C));
            var other = Ideal((Third, mix.C), (Light, mix.A), (Heavy, mix.B));

            Assert.Equal(Answers(one, mix.Kelvin), Answers(other, mix.Kelvin));
            Assert.Equal(one.VaporFractions(mix.Kelvin)[0], other.VaporFractions(mix.Kelvin)[1]);
            Assert.Equal(one.InternalPressure(mix.Kelvin, [1.1, 1.5, 1.9]), other.InternalPressure(mix.Kelvin, [1.9, 1.1, 1.5]));
        },
        50);

    [Fact]
    public void Splitting_a_component_in_two_changes_nothing() => Ternaries.ForAll(
        mix =>
        {
            AssertSame(
                Answers(Ideal((Light, mix.A + mix.C), (Heavy, mix.B)), mix.Kelvin),
                Answers(Ideal((Light, mix.A), (Heavy, mix.B), (Light, mix.C)), mix.Kelvin), 1e-12);
            AssertSame(
                Answers(IdealByMass((Light, mix.A), (Heavy, mix.B + mix.C)), mix.Kelvin),
                Answers(IdealByMass((Light, mix.A), (Heavy, mix.B), (Heavy, mix.C)), mix.Kelvin), 1e-12);
        },
        50);

    [Fact]
    public void The_first_bubble_condenses_back_into_the_liquid() => Ternaries.ForAll(
        mix =>
        {
            var liquid = Ideal((Light, mix.A), (Heavy, mix.B), (Third, mix.C));
            var vapor = Ideal(liquid.Components.Zip(liquid.VaporFractions(mix.Kelvin), (substance, fraction) => (substance, fraction.Value)));

            Checks.Close(mix.Kelvin, vapor.DewTemperature(liquid.BubblePressure(mix.Kelvin).Value).Value, 1e-11);
            Checks.Close(mix.A, vapor.CondensateFractions(mix.Kelvin)[0].Value, 1e-11);
        },
        50);

    [Fact]
    public void A_missing_input_refuses_and_names_the_component()
    {
        var mixture = Ideal((Light, 0.5), (Substance.Create("mystery"), 0.5));

        Assert.All(Answers(mixture, Kelvin), answer => Assert.Contains("mystery", Assert.Throws<TensioException>(() => answer.Value).Message));
    }

    [Theory]
    [InlineData("O", "CCCCCC", true)]
    [InlineData("CCO", "c1ccccc1", true)]
    [InlineData("O", "CCO", true)]
    [InlineData("CC(C)=O", "ClC(Cl)Cl", true)]
    [InlineData("FC(F)(F)C(F)(F)C(F)(F)C(F)(F)F", "CCCCCC", true)]
    [InlineData("c1ccccc1", "Cc1ccccc1", false)]
    [InlineData("CO", "CCO", false)]
    public void Unlike_components_are_told_by_their_structures(string first, string second, bool unlike) =>
        Assert.Equal(unlike, Likeness.Of([Substance.Create("a", first), Substance.Create("b", second)]).Warnings.Count > 0);

    private static Mixture Ideal(params IEnumerable<(Substance Substance, double Fraction)> parts) =>
        new MixtureSystem(parts.Select(part => part.Substance), MixingModel.Ideal).ByMoles([.. parts.Select(part => part.Fraction)]);

    private static Mixture IdealByMass(params (Substance Substance, double Fraction)[] parts) =>
        new MixtureSystem(parts.Select(part => part.Substance), MixingModel.Ideal).ByMass([.. parts.Select(part => part.Fraction)]);

    private static Answer[] Answers(Mixture mixture, double kelvin) =>
    [
        mixture.Density(kelvin), mixture.SurfaceTension(kelvin), mixture.Viscosity(kelvin), mixture.InternalPressure(kelvin),
        mixture.BubblePressure(kelvin), mixture.DewPressure(kelvin), mixture.BubbleTemperature(100 * kelvin), mixture.DewTemperature(100 * kelvin),
    ];

    private static void AssertSame(Answer[] expected, Answer[] actual, double tolerance) =>
        Assert.All(expected.Zip(actual), pair => Checks.Close(pair.First.Value, pair.Second.Value, tolerance));
}
