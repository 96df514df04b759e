using Tensio.Mixtures;
using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Fitting;
using Tensio.Substances;
using static Tensio.Tests.Mixtures.Fitting.PairData;

namespace Tensio.Tests.Mixtures.Fitting;

public class PairFitterTests
{
    [Theory]
    [InlineData("nrtl")]
    [InlineData("wilson")]
    [InlineData("uniquac")]
    [InlineData("margules")]
    public void EachModelFindsItsOwnParametersAndRanksFirst(string model)
    {
        var random = new Random(7);
        for (int trial = 0; trial < 5; trial++)
        {
            Dictionary<string, double> truth = new(Fit(model, Isobar(Spirit, 101325)).Parameters);
            string term = model == "margules" ? "a" : "b";
            (truth[term + "12"], truth[term + "21"]) = (truth[term + "12"] * (0.3 + (0.7 * random.NextDouble())), truth[term + "21"] * (0.3 + (0.7 * random.NextDouble())));
            PairFit best = PairFitter.Rank(Ethanol, Water, [Isobar(new PairTerms(model, truth).ToModel(), 101325)]).Best;

            Assert.Equal(model, best.Model);
            Assert.All(truth, parameter => Assert.Equal(parameter.Value, best.Parameters[parameter.Key], 0.01));
            Assert.InRange(best.S, 0, 1e-4);
        }
    }

    [Fact]
    public void TheDimersOfAnAcidAreFittedAsTheyAreSolved()
    {
        var acid = Substance.Find("acetic acid");
        PairFit fit = PairFitter.Fit(acid, Water, [Isotherm(Spirit, 350, acid)], "nrtl");
        Assert.Equal(660, fit.Parameters["b21"], 0.01);
    }

    [Fact]
    public void TemperatureTermsAndAlphaAreFreedOnlyWhenTheDataCallForThem()
    {
        var warm = new Nrtl(new NrtlParameters { A12 = -0.8, B12 = 246, A21 = 3.46, B21 = -586, Alpha = 0.3 });
        PairFit needed = Fit("nrtl", Isotherm(warm, 300), Isotherm(warm, 370));
        Assert.Equal(3.46, needed.Parameters["a21"], 1e-3);
        Assert.DoesNotContain("e12", needed.Parameters.Keys);

        var noise = new Random(3);
        Assert.Equal(0, Fit("nrtl", Isotherm(Spirit, 300, noise: noise), Isotherm(Spirit, 370, noise: noise)).Parameters["a21"]);
        Assert.Equal(0, Fit("nrtl", Isobar(warm, 101325)).Parameters["a21"]);

        PairDataSet local = Isotherm(new Nrtl(new NrtlParameters { B12 = 400, B21 = 500, Alpha = 0.47 }), 330);
        Assert.Equal(0.47, Fit("nrtl", local).Parameters["alpha"], 1e-4);
        Assert.Equal(0.2, PairFitter.Fit(Ethanol, Water, [local], "nrtl", new() { Alpha = 0.2 }).Parameters["alpha"]);
    }

    [Fact]
    public void TwoStandardErrorsCoverTheTruthAboutNineteenTimesInTwenty()
    {
        var noise = new Random(11);
        int covered = Enumerable.Range(0, 200).Select(_ => PairFitter.Fit(Ethanol, Water, [Isotherm(Spirit, 340, noise: noise)], "nrtl", new() { Alpha = 0.3 }))
            .Count(fit => Math.Abs(fit.Parameters["b21"] - 660) < 2.05 * fit.StandardErrors["b21"]);
        Assert.InRange(covered, 180, 198);
    }

    [Fact]
    public void HeatsOfMixingAndInfiniteDilutionGiveTheTemperatureTerms()
    {
        var truth = new Nrtl(new NrtlParameters { A12 = -0.5, B12 = 150, A21 = 2.5, B21 = -300, Alpha = 0.3 });
        double Tau(double a, double b) => a + (b / 320);
        (double tau12, double tau21) = (Tau(-0.5, 150), Tau(2.5, -300));
        PairFit fit = Fit("nrtl", new PairDataSet("mixed",
        [
            PairPoint.InfiniteDilution(320, Math.Exp(tau21 + (tau12 * Math.Exp(-0.3 * tau12))), ofFirst: true),
            PairPoint.InfiniteDilution(320, Math.Exp(tau12 + (tau21 * Math.Exp(-0.3 * tau21))), ofFirst: false),
            .. Enumerable.Range(1, 9).Select(i => PairPoint.ExcessEnthalpy(320, i / 10.0, truth.ExcessEnthalpy(320, [i / 10.0, 1 - (i / 10.0)]))),
        ]));
        Assert.Equal(-300, fit.Parameters["b21"], 0.5);
        Assert.Equal(-0.5, fit.Parameters["a12"], 0.005);
    }

    // 1-Butanol and water at 25 °C.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void MutualSolubilitiesComeBackFromTheFittedPair(bool asTieLine)
    {
        var butanol = Substance.Find("1-butanol");
        PairPoint[] points = asTieLine ? [PairPoint.Solubility(298.15, 0.019, 0.49)] : [PairPoint.Solubility(298.15, 0.019), PairPoint.Solubility(298.15, 0.49)];
        PairRanking ranking = PairFitter.Rank(butanol, Water, [new("gap", points)]);
        double[] found = [.. new MixtureSystem([butanol, Water], pairs: [ranking.Best.ToPair()]).MiscibilityGap(298.15).Phases.Select(phase => phase.MoleFractions[0]).Order()];

        Assert.Equal(0.019, found[0], 1e-4);
        Assert.Equal(0.49, found[1], 2e-3);
        Assert.Contains("Wilson", Assert.Single(ranking.Skipped).Text);
    }

    [Fact]
    public void ASplitThatTheDataDoNotShowIsNamed()
    {
        PairDataSet nearlySplit = Isotherm(new Wilson(2, (i, _) => (i == 0 ? -3.2 : -2, 0)), 330);
        PairRanking ranking = PairFitter.Rank(Ethanol, Water, [nearlySplit]);

        Assert.Equal("wilson", ranking.Best.Model);
        Assert.DoesNotContain(ranking.Best.Notices, notice => notice.Kind == NoticeKind.Phase);
        Assert.Contains(ranking.Fits.Single(fit => fit.Model == "margules").Notices, notice => notice.Kind == NoticeKind.Phase && notice.Text.Contains("do not show"));
    }

    [Fact]
    public void SwappedComponentsAreNamedAndTurnedRound()
    {
        PairFit fit = PairFitter.Fit(Water, Ethanol, [Isobar(Spirit, 101325)], "nrtl");
        Assert.Contains(fit.Notices, notice => notice.Text.Contains("swapped"));
        Assert.Equal(660, fit.Parameters["b12"], 0.01);
        Assert.Empty(Fit("nrtl", Isobar(Spirit, 101325)).Notices);
    }

    [Fact]
    public void AGaugeThatReadsHighShowsAtThePureEndsAndLeavesTheParametersAlone()
    {
        PairPoint[] ends = [PairPoint.Boiling(330, Water.Get(Property.VaporPressure, 330).Value, 0), PairPoint.Boiling(330, Ethanol.Get(Property.VaporPressure, 330).Value, 1)];
        var high = new PairDataSet("high", [.. Isotherm(Spirit, 330).Points.Concat(ends).Select(point => PairPoint.Boiling(330, 1.04 * point.Value, point.X1, point.OtherX1))]);
        PairRanking ranking = PairFitter.Rank(Ethanol, Water, [high]);

        Assert.Contains(ranking.Best.Notices, notice => notice.Text.Contains("water is 4 % above"));
        Assert.Equal(0.04, ranking.Consistency.Single(test => test is { Name: "end-points", Passed: false }).Value!.Value, 1e-6);
        Assert.Equal(660, ranking.Best.Parameters["b21"], 1.0);
    }

    [Fact]
    public void AFittedPairGivesTheFittedValuesInEitherOrder()
    {
        PairFit fit = Fit("wilson", Isobar(Spirit, 101325));
        PairFitRow row = fit.Rows[3];
        Assert.Equal(row.Fitted!.Value, new MixtureSystem([Water, Ethanol], pairs: [fit.ToPair()]).BubbleTemperature(101325, [1 - row.Point.X1, row.Point.X1]), 1e-6);
        Assert.Equal(660, fit.ToPair().Parameters.B21, 0.01);
    }

    [Fact]
    public void TooFewOrSupercriticalPointsAreRefusedWithTheReason()
    {
        Assert.Contains("at least two", Assert.Throws<TensioException>(() => Fit("nrtl", new PairDataSet("one", [PairPoint.Boiling(350, 1e5, 0.5)]))).Message);
        Assert.Contains("at least two", Assert.Throws<TensioException>(() => Fit("nrtl")).Message);
        Assert.Contains("supercritical", Assert.Throws<TensioException>(() => Fit("nrtl", new PairDataSet("hot", [PairPoint.Boiling(600, 1e7, 0.5, 0.6)]))).Message);
    }
}
