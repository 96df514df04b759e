using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;
using Tensio.Mixtures.Fitting;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures.Fitting;

/// <summary>Data made from a known model by the equilibrium solver, which shares no formula with the fitter.</summary>
internal static class PairData
{
    public static Substance Ethanol { get; } = Substance.Find("ethanol");

    public static Substance Water { get; } = Substance.Find("water");

    public static Nrtl Spirit { get; } = new(new NrtlParameters { B12 = -55, B21 = 660, Alpha = 0.3 });

    public static PairDataSet Isotherm(ActivityModel model, double kelvin, Substance? first = null, Random? noise = null) => Made(model, first, (boundary, x, y) =>
        PairPoint.Boiling(kelvin, boundary.OneLiquidPressure(kelvin, x, y) * (1 + (0.003 * Normal(noise))), x[0], y[0] + (0.003 * Normal(noise))));

    public static PairDataSet Isobar(ActivityModel model, double pascals) => Made(model, null, (boundary, x, y) => PairPoint.Boiling(boundary.OneLiquidTemperature(pascals, x, y), pascals, x[0], y[0]));

    public static PairFit Fit(string model, params PairDataSet[] sets) => PairFitter.Fit(Ethanol, Water, sets, model);

    private static double Normal(Random? noise) => noise is null ? 0 : Math.Sqrt(-2 * Math.Log(1 - noise.NextDouble())) * Math.Cos(2 * Math.PI * noise.NextDouble());

    private static PairDataSet Made(ActivityModel model, Substance? first, Func<PhaseBoundary, double[], double[], PairPoint> point)
    {
        var boundary = new PhaseBoundary(model, new Vapor([Component.Of(first ?? Ethanol)!, Component.Of(Water)!]));
        return new("made", [.. Enumerable.Range(0, 15).Select(i => 0.04 + (0.065 * i)).Select(x1 => point(boundary, [x1, 1 - x1], new double[2]))]);
    }
}
