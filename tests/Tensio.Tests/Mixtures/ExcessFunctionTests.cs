using CsCheck;
using Tensio.Mixtures.Excess;
using Tensio.Numerics;
using static Tensio.Tests.Mixtures.Liquids;

namespace Tensio.Tests.Mixtures;

public class ExcessFunctionTests
{
    private static readonly Property[] Fitted = [Property.Density, Property.Viscosity, Property.SurfaceTension];

    private static readonly Gen<(ExcessFunction Function, double Fraction, double Kelvin)> Cases = Gen.Select(
        Gen.Int[0, 2].Select(i => Fitted[i]), Gen.Double[-5, 5], Gen.Int[1, 4], Gen.Double[-1, 1].Array[12], Gen.Double[0.001, 0.999], Gen.Double[200, 500],
        (property, logRatio, powers, coefficients, fraction, kelvin) =>
            (new ExcessFunction(property, property == Property.SurfaceTension ? Math.Exp(logRatio) : 1, 280, 340, powers, coefficients), fraction, kelvin));

    [Fact]
    public void The_series_gives_the_value_worked_out_on_paper()
    {
        // z = 0.5, so T0, T1, T2 = 1, 0.5, −0.5; t = 0.2.
        double[] coefficients = [1, 10, 2, 0, 4, -5];

        Checks.Close(0.1875 * (3 + 1 - 1.5), new ExcessFunction(Property.Density, 1, 280, 340, 2, coefficients).At(0.75, 330, 1, 1), 1e-14);
        Checks.Close(0.1875 * 2.5 / 1.21, new ExcessFunction(Property.Viscosity, 1, 280, 340, 2, coefficients).At(0.75, 330, 1, 1), 1e-14);
    }

    [Fact]
    public void A_solute_takes_more_than_its_share_of_the_surface() =>
        // r φ / (r φ + 1 − φ) = 0.85 at φ = 0.1, so u = 0.6: the tension is 40 and not 65.
        Checks.Close(Math.Log(40.0 / 65), new ExcessFunction(Property.SurfaceTension, 51, 280, 340, 1, []).At(0.1, 300, 20, 70), 1e-14);

    [Fact]
    public void The_reversed_function_is_the_same_seen_from_the_other_liquid() => Cases.ForAll(one =>
        Assert.Equal(one.Function.At(one.Fraction, one.Kelvin, 20, 70), one.Function.Reversed().At(1 - one.Fraction, one.Kelvin, 70, 20), 1e-11));

    [Fact]
    public void The_basis_that_is_fitted_is_the_series_that_is_evaluated() => Cases.ForAll(one =>
    {
        double[] basis = new double[one.Function.Coefficients.Length];
        one.Function.Basis(one.Fraction, one.Kelvin, basis);

        Assert.Equal(LeastSquares.Dot(basis, one.Function.Coefficients), one.Function.At(one.Fraction, one.Kelvin, 50, 50), 1e-12);
    });

    [Fact]
    public void A_cubic_in_temperature_levels_off_outside_its_data()
    {
        var cubic = new ExcessFunction(Property.Density, 1, 250, 350, 4, [0, 0, 0, 1]);

        Assert.InRange(cubic.At(0.5, 1000, 1, 1) / cubic.At(0.5, 350, 1, 1), 1, 2);
    }

    [Theory]
    [InlineData(Property.Density)]
    [InlineData(Property.Viscosity)]
    [InlineData(Property.SurfaceTension)]
    public void A_liquid_split_into_two_like_ones_gives_the_binary(Property property) => Gen.Select(Gen.Double[0.01, 0.6], Gen.Double[0.01, 0.35]).ForAll(
        x =>
        {
            (Ingredient light, Ingredient heavy) = (Ingredient.Of(Light, property)!, Ingredient.Of(Heavy, property)!);
            var excess = new PairExcess(new(property, property == Property.SurfaceTension ? 30 : 1, 280, 340, 1, [0.3, -0.5, 0.2]), 1, 1);
            var ternary = new Surface([light, heavy, light], (i, j) => j - i == 2 ? new(ExcessFunction.Zero(property), 0, 0) : i == 0 ? excess : excess.Reversed());

            Checks.Close(
                new Surface([light, heavy], (_, _) => excess).At(Kelvin, [x.Item1 + x.Item2, 1 - x.Item1 - x.Item2]), ternary.At(Kelvin, [x.Item1, 1 - x.Item1 - x.Item2, x.Item2]), 1e-12);
        },
        30);

    [Fact]
    public void A_pure_curve_is_continued_with_its_value_and_slope()
    {
        // The density is 900 kg/m³ at 200 K, where its curve ends, and rises by 1 for each kelvin of cooling.
        Ingredient density = Ingredient.Of(Light, Property.Density)!;

        Checks.Close(900 * Math.Exp(30.0 / 900), density.At(170), 1e-12);
        Checks.Close(-1, density.At(Dual.Variable(199.999999)).Slope, 1e-6);
    }

    [Fact]
    public void The_end_that_mixtures_show_counts_in_them_and_not_in_the_pure_liquid()
    {
        Ingredient seen = Ingredient.Of(Light, Property.Viscosity, new(Kelvin, 0.0005, 0.01))!;
        var surface = new Surface([seen, Ingredient.Of(Heavy, Property.Viscosity)!], (_, _) => null);

        // These mole fractions make the two shares x √V equal.
        double x = Math.Sqrt(1.2) / (1 + Math.Sqrt(1.2));
        Checks.Close(Math.Sqrt(0.0005 * 0.0016), surface.At(Kelvin, [x, 1 - x]), 1e-3);
        Checks.Close(0.0004, surface.At(Kelvin, [1, 0]), 1e-12);
    }
}
