using CsCheck;
using Tensio.Mixtures.Activity;

namespace Tensio.Tests.Mixtures;

public class ActivityModelTests
{
    private const double R = 8.31446261815324;

    private static readonly Gen<(ActivityModel Model, double[] X, double Kelvin)> States = Gen.Select(Gen.Int[2, 5], Gen.Int[0, 3], Gen.Int, Gen.Double[250, 450], (count, kind, seed, kelvin) =>
    {
        var random = new Random(seed);
        double Between(double low, double high) => low + ((high - low) * random.NextDouble());
        ActivityModel Nrtl() => new Nrtl(count, (_, _) => new()
        {
            A12 = Between(-1, 1),
            A21 = Between(-1, 1),
            B12 = Between(-200, 600),
            B21 = Between(-200, 600),
            E12 = Between(-0.1, 0.1),
            F21 = Between(-1e-3, 1e-3),
            Alpha = Between(0.2, 0.5),
            AlphaSlope = Between(-3e-4, 3e-4),
        });
        ActivityModel model = kind switch
        {
            0 => Nrtl(),
            1 => new Wilson(count, (_, _) => (Between(-1, 1), Between(-500, 100))),
            2 => new Uniquac([.. Enumerable.Range(0, count).Select(_ => (Between(1, 5), Between(1, 4)))], (_, _) => (0, Between(-300, 100))),
            _ => new ShiftedModel(Nrtl(), [new(0, 1, ErrorShape.Middle, 0.3), new(0, 1, ErrorShape.Skew, -0.2), new(1, 0, ErrorShape.Dilute, 0.5)]),
        };
        double[] moles = [.. Enumerable.Range(0, count).Select(_ => Between(0.01, 1))];
        return (model, moles.Select(mole => mole / moles.Sum()).ToArray(), kelvin);
    });

    [Fact]
    public void Nrtl_gives_the_limits_of_its_textbook_formula()
    {
        var model = new Nrtl(new() { B12 = 300, B21 = 600, Alpha = 0.3 });

        Checks.Close(Math.Exp(2 + Math.Exp(-0.3)), Coefficients(model, 300, 0, 1)[0], 1e-13);
        Checks.Close(Math.Exp(1 + (2 * Math.Exp(-0.6))), Coefficients(model, 300, 1, 0)[1], 1e-13);
    }

    [Fact]
    public void Wilson_gives_the_limits_of_its_textbook_formula()
    {
        var model = new Wilson(2, (i, _) => (Math.Log(i == 0 ? 0.2 : 0.8), 0));

        Checks.Close(Math.Exp(-Math.Log(0.2) + 1 - 0.8), Coefficients(model, 300, 0, 1)[0], 1e-13);
    }

    [Fact]
    public void Uniquac_gives_the_limit_of_its_textbook_formula()
    {
        // ln γ1 = ln(r1/r2) + 5 q1 ln(q1 r2 / (q2 r1)) + l1 − l2 r1/r2 + q1 (1 − ln τ21 − τ12), with l = 5 (r − q) − (r − 1).
        var model = new Uniquac([(2, 1.8), (1, 1.4)], (i, _) => (0, i == 0 ? -30 : -150));

        Checks.Close(Math.Exp(Math.Log(2) + (9 * Math.Log(1.8 / 2.8)) + 0 - (-2 * 2) + (1.8 * (1 + 0.5 - Math.Exp(-0.1)))), Coefficients(model, 300, 0, 1)[0], 1e-12);
    }

    [Fact]
    public void The_coefficients_are_the_derivatives_of_the_Gibbs_energy() => States.ForAll(state =>
    {
        double[] coefficients = Coefficients(state.Model, state.Kelvin, state.X);
        double Total(int i, double added) => (1 + added) * state.Model.ExcessGibbsEnergy(state.Kelvin, [.. state.X.Select((x, j) => (x + (i == j ? added : 0)) / (1 + added))]);

        Assert.All(Enumerable.Range(0, state.X.Length), i => Assert.Equal((Total(i, 1e-6) - Total(i, -1e-6)) / 2e-6 / (R * state.Kelvin), Math.Log(coefficients[i]), 1e-6));
    });

    [Fact]
    public void The_enthalpy_obeys_Gibbs_and_Helmholtz() => States.ForAll(state =>
    {
        double OverKelvin(double kelvin) => state.Model.ExcessGibbsEnergy(kelvin, state.X) / kelvin;

        Assert.Equal(-state.Kelvin * state.Kelvin * (OverKelvin(state.Kelvin + 0.01) - OverKelvin(state.Kelvin - 0.01)) / 0.02, state.Model.ExcessEnthalpy(state.Kelvin, state.X), 1e-3);
    });

    [Fact]
    public void Rearranging_the_components_rearranges_the_coefficients() => States.ForAll(state =>
    {
        double[] expected = [.. Coefficients(state.Model, state.Kelvin, state.X).Reverse()];
        double[] actual = Coefficients(state.Model.Rearranged([.. Enumerable.Range(0, state.X.Length).Reverse()]), state.Kelvin, [.. state.X.Reverse()]);

        Assert.All(expected.Zip(actual), pair => Checks.Close(pair.First, pair.Second, 1e-12));
    });

    [Theory]
    [InlineData(300, 0.5, 0.6)]
    [InlineData(300, -0.5, 1.5)]
    [InlineData(300, 1.0)]
    [InlineData(double.NaN, 0.5, 0.5)]
    public void A_bad_state_is_refused(double kelvin, params double[] x) => Assert.ThrowsAny<TensioException>(() => new Nrtl(default).ExcessEnthalpy(kelvin, x));

    private static double[] Coefficients(ActivityModel model, double kelvin, params double[] x)
    {
        double[] coefficients = new double[x.Length];
        model.Coefficients(kelvin, x, coefficients);
        return coefficients;
    }
}
