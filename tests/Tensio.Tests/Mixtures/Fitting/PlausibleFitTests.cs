using Tensio.Mixtures;
using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Fitting;
using Tensio.Substances;
using static Tensio.Tests.Mixtures.Fitting.PairData;

namespace Tensio.Tests.Mixtures.Fitting;

/// <summary>Tables that a model can follow closely with parameters that are absurd just beside them. The values are rounded handbook ones.</summary>
public class PlausibleFitTests
{
    // A trace of water in boiling methanol has a γ of about 1.7.
    [Fact]
    public void AFreeAlphaPutsNoSpikeBeyondTheLastPoint()
    {
        double[] x = [0, 0.02, 0.04, 0.06, 0.08, 0.10, 0.15, 0.20, 0.30, 0.40, 0.50, 0.60, 0.70, 0.80, 0.90, 0.95, 1];
        double[] y = [0, 0.134, 0.230, 0.304, 0.365, 0.418, 0.517, 0.579, 0.665, 0.729, 0.779, 0.825, 0.870, 0.915, 0.958, 0.979, 1];
        double[] celsius = [100, 96.4, 93.5, 91.2, 89.3, 87.7, 84.4, 81.7, 78.0, 75.3, 73.1, 71.2, 69.3, 67.6, 66.0, 65.0, 64.5];
        PairDataSet set = new("isobar", [.. x.Select((x1, i) => PairPoint.Boiling(273.15 + celsius[i], 101325, x1, y[i]))]);
        Assert.All(PairFitter.Rank(Substance.Find("methanol"), Water, [set]).Fits, fit => Assert.InRange(Math.Exp(PairDiagnostics.LogAtDilution(fit.Activity, 338, 1)), 1.4, 2));
    }

    [Fact]
    public void AGapAmongTracesIsFound() => Assert.NotNull(LiquidSplit.Gap(new Nrtl(new() { A12 = 15, A21 = 0.5, Alpha = 0.65 }), 340));

    // Wet butanol is the rich liquid, although it has under half butanol by moles.
    [Fact]
    public void OneBranchOfAGapStaysOnItsSide()
    {
        PairDataSet wet = new("wet", [.. new[] { (283.15, 0.498), (293.15, 0.491), (303.15, 0.484), (313.15, 0.472), (333.15, 0.440), (353.15, 0.403) }.Select(row => PairPoint.Solubility(row.Item1, row.Item2))]);
        PairFit best = PairFitter.Rank(Substance.Find("1-butanol"), Water, [wet]).Best;

        Assert.Equal(0.491, LiquidSplit.Gap(best.Activity, 293.15)!.Value.Rich, 0.01);
        Assert.Contains(best.ToPair().Notices, notice => notice.Text.StartsWith("Only one of the two liquids", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("hydrogen chloride")]
    [InlineData("formaldehyde")]
    public void WhatReactsWithWaterIsNeverCertain(string solute)
    {
        AzeotropeSearch search = new MixtureSystem([Substance.Find(solute), Water]).AzeotropesAtPressure(101325);
        Assert.False(search.IsCertain);
        Assert.Contains(search.Notices, notice => notice.Text.Contains("reaction"));
    }
}
