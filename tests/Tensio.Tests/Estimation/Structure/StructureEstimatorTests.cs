using CsCheck;
using Tensio.Correlations;
using Tensio.Estimation.Structure;
using Tensio.Molecules;
using Tensio.Tests.Molecules;

namespace Tensio.Tests.Estimation.Structure;

public class StructureEstimatorTests
{
    private const string NewEster = "CCCCOC(=O)c1ccc(F)c(C)c1";

    // From its reference equation. Toluene was in the training: this checks units and forms, not accuracy.
    [Fact]
    public void Toluene_comes_out_near_its_reference_values()
    {
        StructureEstimate toluene = Estimate("Cc1ccccc1");
        Checks.Close(383.75, toluene.NormalBoilingPoint.Value, 0.015);
        Checks.Close(591.75, toluene.CriticalTemperature.Value, 0.02);
        Checks.Close(4.126e6, toluene.CriticalPressure.Value, 0.08);
        Checks.Close(315.6e-6, toluene.CriticalVolume.Value, 0.06);
        Checks.Close(3799, toluene.VaporPressure.Curve.At(298.15), 0.17);
        Checks.Close(862.2, toluene.Density.Curve.At(298.15), 0.015);
        Checks.Close(0.0279, toluene.SurfaceTension.Curve.At(298.15), 0.05);
        Checks.Close(0.552e-3, toluene.Viscosity.Curve.At(298.15), 0.15);
    }

    [Fact]
    public void Every_molecule_that_is_not_refused_gets_physical_curves() => Respelling.Damage(quick: 600, molecule =>
    {
        if (StructureEstimator.WhyNot(molecule) is null)
        {
            AssertPhysical(StructureEstimator.Estimate(molecule, []));
        }
    });

    [Fact]
    public void Every_spelling_gives_the_same_bits() => Respelling.Pairs.ForAll(pair => Assert.Equal(Bits(Estimate(pair.First)), Bits(Estimate(pair.Second))), count: 100);

    [Fact]
    public void Every_thread_gets_the_same_bits()
    {
        var molecule = Molecule.Parse(NewEster);
        double[][] results = new double[16][];
        Parallel.For(0, results.Length, i => results[i] = Bits(StructureEstimator.Estimate(molecule, [])));
        Assert.All(results, result => Assert.Equal(Bits(Estimate(NewEster)), result));
    }

    // The cis form has a dipole and boils 12 K higher.
    [Fact]
    public void Cis_and_trans_differ_however_they_are_spelled()
    {
        Assert.Equal(Bits(Estimate("Cl/C=C/Cl")), Bits(Estimate(@"[H]/C(Cl)=C(/[H])Cl")));
        Assert.True(Estimate(@"Cl/C=C\Cl").NormalBoilingPoint.Value > Estimate("Cl/C=C/Cl").NormalBoilingPoint.Value);
    }

    [Fact]
    public void Each_carbon_of_a_chain_raises_the_boiling_point()
    {
        double[] kelvins = [.. Enumerable.Range(1, 40).Select(carbons => Estimate(new string('C', carbons) + "c1ccc(F)s1").NormalBoilingPoint.Value)];
        Assert.Equal(kelvins.Order(), kelvins);
    }

    [Fact]
    public void An_unlike_molecule_gets_a_wider_interval_and_a_warning()
    {
        (SourcedValue usual, SourcedValue odd) = (Estimate("CCCC(C)CC(CC)CCC").NormalBoilingPoint, Estimate("FS(=O)N=P(Br)(I)N=C=S").NormalBoilingPoint);
        Assert.True(odd.LogHalfWidth > 3 * usual.LogHalfWidth);
        Assert.Empty(usual.Notices.Select(notice => notice.Text));
        Assert.Contains(odd.Notices.Select(notice => notice.Text), warning => warning.Contains("unlike", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("C[U](C)(C)C", "compounds of U")]
    [InlineData("[Na]Cl", "compounds of Na")]
    [InlineData("CC[CH2]", "C with a valence of 3")]
    [InlineData("CCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCC", "the limit is 100")]
    public void What_training_never_saw_is_refused(string smiles, string words)
    {
        Assert.Contains(words, StructureEstimator.WhyNot(Molecule.Parse(smiles)), StringComparison.Ordinal);
        Assert.Throws<TensioException>(() => Estimate(smiles));
    }

    [Fact]
    public void The_curve_passes_through_one_known_point() => Gen.Select(Gen.Double[350, 480], Gen.Double[2, 11]).ForAll(
        pair =>
        {
            StructureEstimate anchored = Estimate(NewEster, new KnownPoint(pair.Item1, Math.Exp(pair.Item2), 1));
            Checks.Close(Math.Exp(pair.Item2), anchored.VaporPressure.Curve.At(pair.Item1), 1e-9);
            AssertPhysical(anchored);
        },
        count: 40);

    [Fact]
    public void The_interval_grows_from_the_known_points_own()
    {
        SourcedCurve alone = Estimate(NewEster).VaporPressure;
        SourcedCurve anchored = Estimate(NewEster, new KnownPoint(400, 1200, 0.5)).VaporPressure;
        Func<double, double> halfWidth = anchored.LogHalfWidth!;
        Checks.Close(0.5 * anchored.Curve.Slope(400) / 1200, halfWidth(400), 1e-3);
        Assert.True(halfWidth(400) < halfWidth(380) && halfWidth(380) < halfWidth(330) && halfWidth(400) < halfWidth(450));
        Assert.True(halfWidth(390) < alone.LogHalfWidth!(390));
        Assert.Empty(anchored.Notices.Select(notice => notice.Text));
    }

    [Fact]
    public void A_vacuum_boiling_point_taken_for_a_normal_one_is_noticed() =>
        Assert.Contains(Estimate(NewEster, new KnownPoint(400, 101325, 1)).VaporPressure.Notices.Select(notice => notice.Text), warning => warning.Contains("far from", StringComparison.Ordinal));

    [Fact]
    public void The_order_of_known_points_changes_nothing()
    {
        KnownPoint[] points = [new(400, 1200, 1), new(535, 101325, 2), new(450, 9000, 1)];
        Assert.Equal(Bits(Estimate(NewEster, points)), Bits(Estimate(NewEster, points[2], points[1], points[0])));
    }

    private static StructureEstimate Estimate(string smiles, params KnownPoint[] known) => StructureEstimator.Estimate(Molecule.Parse(smiles), known);

    private static SourcedCurve[] CurvesOf(StructureEstimate estimate) => [estimate.VaporPressure, estimate.Density, estimate.SurfaceTension, estimate.Viscosity];

    private static double[] Bits(StructureEstimate estimate) =>
        [.. CurvesOf(estimate).SelectMany(curve => new[] { curve.Curve.At(0.9 * curve.Curve.MaxKelvin), curve.LogHalfWidth!(0.9 * curve.Curve.MaxKelvin) })];

    private static void AssertPhysical(StructureEstimate estimate)
    {
        var pressure = (VaporPressureCurve)estimate.VaporPressure.Curve;
        Checks.Close(estimate.NormalBoilingPoint.Value, pressure.TemperatureAt(101325), 1e-9);
        Checks.Close(estimate.CriticalTemperature.Value, pressure.MaxKelvin, 1e-12);
        Checks.Close(estimate.CriticalPressure.Value, pressure.MaxPascals, 1e-9);
        Assert.True(pressure.MinPascals < 0.01);
        foreach (SourcedCurve sourced in CurvesOf(estimate))
        {
            Assert.Equal(Basis.Estimated, sourced.Basis);
            for (int step = 0; step < 10; step++)
            {
                double kelvin = double.Lerp(sourced.Curve.MinKelvin, sourced.Curve.MaxKelvin, step / 10.0);
                Assert.Equal(sourced.Curve == pressure ? 1 : -1, Math.Sign(sourced.Curve.Slope(kelvin)));
                Assert.InRange(sourced.LogHalfWidth!(kelvin), 1e-4, double.MaxValue);
            }
        }
    }
}
