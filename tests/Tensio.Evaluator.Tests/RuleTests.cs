using CsCheck;
using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Regression;
using Tensio.Evaluator.Rules;
using Tensio.Molecules;
using Tensio.Sources;

namespace Tensio.Evaluator.Tests;

/// <summary>Made-up sources about made-up liquids.</summary>
public class RuleTests
{
    [Fact]
    public void A_melting_point_in_the_wrong_scale_is_recognized()
    {
        Evaluation evaluation = Evaluate("ClSCl", [("Tb_K", 333, "a"), ("Tm_K", 424, "a"), ("Tm_K", 151.15, "b")]);
        Assert.Equal(151.15, evaluation[Constant.MeltingPoint]);
        Assert.Contains("273 K", Assert.Single(evaluation.Omissions).Reason);
    }

    [Fact]
    public void A_lone_melting_point_loses_to_a_viscosity_but_two_determinations_do_not()
    {
        SourcePoint[] flows = [new("", 290, 1e-3, Basis.Measured, "c"), new("", 300, 0.9e-3, Basis.Measured, "c")];
        Assert.Null(Evaluate("ClSCl", [("Tb_K", 420, "a"), ("Tm_K", 380, "a")], Property.Viscosity, flows)[Constant.MeltingPoint]);
        Assert.NotNull(Evaluate("ClSCl", [("Tb_K", 420, "a"), ("Tm_K", 380, "a"), ("Tm_K", 381, "b")], Property.Viscosity, flows)[Constant.MeltingPoint]);
    }

    [Fact]
    public void A_refractive_index_far_below_the_melting_point_is_the_crystals()
    {
        SourcePoint[] index = [new("", 293.15, 1.55, Basis.Compiled, "c")];
        Assert.Empty(Evaluate("ClSCl", [("Tm_K", 380, "a"), ("Tm_K", 381, "b")], Property.RefractiveIndex, index).Curves);
        Assert.True(Evaluate("ClSCl", [("Tm_K", 250, "a")], Property.RefractiveIndex, index).Curves[Property.RefractiveIndex].Fit.Slope(293.15) < 0);
    }

    [Fact]
    public void Densities_under_pressure_give_the_saturated_liquid_back() => Gen.Select(Gen.Double[5e7, 2e8], Gen.Double[0.08, 0.1]).ForAll(
        liquid =>
        {
            (double modulus, double tait) = liquid;
            double B(double kelvin) => modulus * Math.Pow((600 - kelvin) / 300, 1.9);
            static double Saturated(double kelvin) => 1100 - (0.9 * kelvin);
            var fit = new TaitFit(
                [.. from t in Enumerable.Range(0, 6)
                    from p in Enumerable.Range(1, 10)
                    let kelvin = 290.0 + (15 * t)
                    select (kelvin, p * 1e7, Saturated(kelvin) / (1 - (tait * Math.Log(1 + (p * 1e7 / B(kelvin))))))],
                600);
            Testing.Checks.Close(Saturated(320), fit.Density(320).Value, 2e-4);
            Testing.Checks.Close(tait / B(320), fit.Compressibility(320).Value, 0.01);
        },
        count: 20);

    private static Evaluation Evaluate(string smiles, (string Quantity, double Value, string Source)[] constants, Property property = default, params SourcePoint[] points) => Evaluation.Of(
        new Dossier("", "", Molecule.Parse(smiles), constants.Select(row => new SourceConstant("", row.Quantity, row.Value, row.Source)).ToLookup(row => row.Quantity), points.ToLookup(_ => property)),
        new Expectations([]));
}
