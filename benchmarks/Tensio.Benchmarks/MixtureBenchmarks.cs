using BenchmarkDotNet.Attributes;
using Tensio.Correlations;
using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Benchmarks;

/// <summary>Ethanol and water, an evaluated binary, at scattered compositions and temperatures.</summary>
public class MixtureBenchmarks
{
    private const int Few = 256;

    private readonly Substance water = Substance.Find("water");
    private readonly MixtureSystem system;
    private readonly MixtureSystem splitting;
    private readonly Curve pureViscosity;
    private readonly double[] kelvins = new double[Few];
    private readonly double[] fractions = new double[2 * Few];
    private readonly double[] result = new double[2];

    public MixtureBenchmarks()
    {
        var ethanol = Substance.Find("ethanol");
        (system, splitting, pureViscosity) = (new([ethanol, water]), new([Substance.Find("1-butanol"), water]), ethanol.GetCurve(Property.Viscosity));
        var random = new Random(1);
        for (int i = 0; i < Few; i++)
        {
            (kelvins[i], fractions[2 * i]) = (285 + (50 * random.NextDouble()), random.NextDouble());
            fractions[(2 * i) + 1] = 1 - fractions[2 * i];
        }
    }

    [Benchmark(OperationsPerInvoke = Few)]
    public void ActivityCoefficients()
    {
        for (int i = 0; i < Few; i++)
        {
            system.Activity.Coefficients(kelvins[i], fractions.AsSpan(2 * i, 2), result);
        }
    }

    [Benchmark(OperationsPerInvoke = Few)]
    public void BubbleTemperature()
    {
        for (int i = 0; i < Few; i++)
        {
            system.BubbleTemperature(101325, fractions.AsSpan(2 * i, 2), result);
        }
    }

    [Benchmark]
    public FlashResult VaporLiquidFlash() => system.ByMoles(0.4, 0.6).Flash(356, 101325);

    [Benchmark]
    public FlashResult LiquidLiquidFlash() => splitting.ByMoles(0.2, 0.8).Flash(298.15, 101325);

    [Benchmark(OperationsPerInvoke = Few)]
    public double MixtureDensity() => Sum(Property.Density);

    [Benchmark(OperationsPerInvoke = Few)]
    public double MixtureViscosity() => Sum(Property.Viscosity);

    [Benchmark(OperationsPerInvoke = Few)]
    public double PureViscosity()
    {
        double sum = 0;
        foreach (double kelvin in kelvins)
        {
            sum += pureViscosity.At(kelvin);
        }

        return sum;
    }

    [Benchmark]
    public Answer NewPair() => Mixture.ByMoles((Substance.Create("an ester", "CCOC(=O)C1CCC(F)CC1"), 0.001), (water, 0.999)).BubblePressure(kelvins[0]);

    private double Sum(Property property)
    {
        double sum = 0;
        for (int i = 0; i < Few; i++)
        {
            sum += system.Get(property, kelvins[i], fractions.AsSpan(2 * i, 2));
        }

        return sum;
    }
}
