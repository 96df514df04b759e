using Tensio.Mixtures.Fitting;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures.Fitting;

/// <summary>The two worked cases of Smith, Van Ness and Abbott, Introduction to Chemical Engineering Thermodynamics, 7th ed., section 12.1, under their ideal vapor.</summary>
public class ConsistencyTests
{
    private static readonly PairFitOptions Textbook = new() { IdealVapor = true };

    private static readonly PairDataSet Consistent = Isotherm(
        323.15,
        [12.30, 15.51, 18.61, 21.63, 24.01, 25.92, 27.96, 30.12, 31.75, 34.15, 36.09],
        [0, 0.0895, 0.1981, 0.3193, 0.4232, 0.5119, 0.6096, 0.7135, 0.7934, 0.9102, 1],
        [0, 0.2716, 0.4565, 0.5934, 0.6815, 0.7440, 0.8050, 0.8639, 0.9048, 0.9590, 1]);

    private static readonly PairDataSet Inconsistent = Isotherm(
        338.15,
        [90.15, 91.78, 88.01, 81.67, 78.89, 76.82, 73.39, 66.45, 62.95, 57.70, 50.16, 45.70, 29.00],
        [0, 0.063, 0.248, 0.372, 0.443, 0.508, 0.561, 0.640, 0.702, 0.763, 0.834, 0.874, 1],
        [0, 0.049, 0.131, 0.182, 0.215, 0.248, 0.268, 0.316, 0.368, 0.412, 0.490, 0.570, 1]);

    // The book draws its line by eye: A12 = 0.372 and A21 = 0.198.
    [Fact]
    public void ButanoneAndTolueneAreConsistent()
    {
        PairRanking ranking = PairFitter.Rank(Substance.Find("2-butanone"), Substance.Find("toluene"), [Consistent], Textbook);
        PairFit margules = ranking.Fits.Single(fit => fit.Model == "margules");

        Assert.Equal([true, true], ranking.Consistency.Take(2).Select(test => test.Passed));
        Assert.Equal(0.372, margules.Parameters["a12"], 0.03);
        Assert.Equal(0.198, margules.Parameters["a21"], 0.03);
    }

    // Table 12.1 gives ln γ1 = 0.266 and ln γ2 = 0.009 at the first mixture.
    [Fact]
    public void TheMeasuredCoefficientsAreTheBooks()
    {
        PairSeries series = new PairStudy(Substance.Find("2-butanone"), Substance.Find("toluene"), [Consistent], Textbook).Series[0];
        (double first, double second) = Consistency.MeasuredLogs(series, series.Points[1]);
        Assert.Equal(0.266, first, 5e-4);
        Assert.Equal(0.009, second, 5e-4);
    }

    // The book finds the inconsistency point by point. It cancels in the area: D is over its limit, but the net area is within Kojima's.
    [Fact]
    public void DiethylKetoneAndHexaneAreNot()
    {
        IReadOnlyList<ConsistencyTest> tests = PairFitter.Rank(Substance.Find("3-pentanone"), Substance.Find("hexane"), [Inconsistent], Textbook).Consistency;
        Assert.Contains("suffices although D", tests[0].Text);
        Assert.False(tests[1].Passed);
    }

    // Barker's method, on which the point test rests. The book minimizes absolute errors of P, and Tensio relative ones.
    [Fact]
    public void ThePressuresAloneGiveTheBooksParameters()
    {
        PairDataSet pressures = Inconsistent with { Points = [.. Inconsistent.Points.Select(point => PairPoint.Boiling(point.Kelvin, point.Value, point.X1))] };
        PairFit fit = PairFitter.Fit(Substance.Find("3-pentanone"), Substance.Find("hexane"), [pressures], "margules", Textbook);
        Assert.Equal(1.153, fit.Parameters["a12"], fit.StandardErrors["a12"]);
        Assert.Equal(0.596, fit.Parameters["a21"], fit.StandardErrors["a21"]);
    }

    // ln(γ1/γ2) = 1 − 2 x1 + 0.2 has the areas 0.36 and 0.16, so D = 100 × 0.2 / 0.52.
    [Fact]
    public void TheAreaIsThatOfAHandCalculation()
    {
        (double pure1, double pure2) = (PairData.Ethanol.Get(Property.VaporPressure, 330).Value, PairData.Water.Get(Property.VaporPressure, 330).Value);
        PairPoint[] points =
        [
            .. from i in Enumerable.Range(1, 9)
               let x = i / 10.0
               let first = x * pure1 * Math.Exp(((1 - x) * (1 - x)) + 0.2)
               let whole = first + ((1 - x) * pure2 * Math.Exp(x * x))
               select PairPoint.Boiling(330, whole, x, first / whole),
        ];
        Assert.Equal(100 * 0.2 / 0.52, PairFitter.Rank(PairData.Ethanol, PairData.Water, [new("skewed", points)], Textbook).Consistency[0].Value!.Value, 0.01);
    }

    // Water boils at 373.12 K, which no point of the set reaches.
    [Fact]
    public void HeringtonsAllowanceSpansTheBoilingRange()
    {
        PairDataSet isobar = PairData.Isobar(PairData.Spirit, 101325);
        double lowest = isobar.Points.Min(point => point.Kelvin);
        Assert.Contains(FormattableString.Invariant($"J = {150 * (373.12 - lowest) / lowest:F1}"), PairFitter.Rank(PairData.Ethanol, PairData.Water, [isobar]).Consistency[0].Text);
    }

    private static PairDataSet Isotherm(double kelvin, double[] kilopascals, double[] x, double[] y) =>
        new("book", [.. x.Select((x1, i) => PairPoint.Boiling(kelvin, 1e3 * kilopascals[i], x1, y[i]))]);
}
