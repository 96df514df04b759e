using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Substances;
using Xunit.Abstractions;

namespace Tensio.Validation;

/// <summary>The ranking on noisy points from real liquids' curves, which none of the equations follows exactly.</summary>
public class RankingValidation(ITestOutputHelper output)
{
    private const int Tables = 400;

    private static readonly string[] Liquids = ["water", "methanol", "ethanol", "acetone", "toluene", "benzene", "n-hexane", "n-decane", "cyclohexane", "ammonia", "R134a", "propane"];
    private static readonly int[] Counts = [4, 5, 6, 8, 10, 14, 20];
    private static readonly (Property Property, double Scatter)[] Measured =
        [(Property.VaporPressure, 0.004), (Property.Density, 2e-4), (Property.Viscosity, 0.005), (Property.SurfaceTension, 0.003)];

    [Fact]
    public void TheBestEquationsIntervalMostlyHoldsTheTruth()
    {
        var random = new Random(11);
        double share = Enumerable.Range(0, Tables).Average(table => Held(Measured[table % Measured.Length], random));
        output.WriteLine($"The interval of the best-ranked equation holds {100 * share:F1} % of the true values.");
        Assert.InRange(share, 0.89, 0.97);
    }

    private static double Held((Property Property, double Scatter) measured, Random random)
    {
        var liquid = Substance.Find(Liquids[random.Next(Liquids.Length)]);
        Curve truth = liquid.GetCurve(measured.Property);
        double room = Math.Min(truth.MaxKelvin, 0.9 * liquid.Get(Constant.CriticalTemperature).Value) - truth.MinKelvin;
        double span = room * (0.12 + (0.5 * random.NextDouble()));
        double low = truth.MinKelvin + (0.25 * span) + ((room - (1.5 * span)) * random.NextDouble());
        int count = Counts[random.Next(Counts.Length)];
        double scatter = measured.Scatter * Math.Pow(10, (1.4 * random.NextDouble()) - 0.7);
        IEnumerable<double> Steps(int steps) => Enumerable.Range(0, steps).Select(step => low + (span * step / (steps - 1)));
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        Fit best = Fitter.Rank(new DataSet(measured.Property, Steps(count).Select(kelvin => new Measurement(kelvin, truth.At(kelvin) * Math.Exp(scatter * Normal()))))).Best;
        return Steps(11).Average(kelvin => best.At(kelvin) is var answer && answer.Low <= truth.At(kelvin) && truth.At(kelvin) <= answer.High ? 1.0 : 0);
    }
}
