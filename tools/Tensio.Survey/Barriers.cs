using Tensio.Catalogue;
using Tensio.Catalogue.Models;
using Tensio.Estimation;
using Tensio.Numerics;

namespace Tensio.Survey;

/// <summary>A prediction of Gorbachev and Dimoglo's model with its inputs, so that it can be made again with other constants.</summary>
internal sealed record BarrierPoint(Sample Sample, double Kelvin, double Tension, double Volume, double CriticalKelvin, double Conformers, double Pascals)
{
    public Liquid Liquid => Sample.Liquid;

    /// <summary>Whether it lies in the scope that the paper states.</summary>
    public bool InScope => Sample.InRange && Liquid.Kind != LiquidKind.Associated
        && CriticalKelvin is >= GorbachevDimogloModels.LowestCriticalKelvin and <= GorbachevDimogloModels.HighestCriticalKelvin;

    /// <summary>−d ln P/d ln σ.</summary>
    public double Sensitivity => (LogError(BarrierConstants.Published, Tension * 0.999) - LogError(BarrierConstants.Published, Tension * 1.001)) / 0.002;

    public double LogError(BarrierConstants constants, double? tension = null) =>
        Math.Log(constants.Balance(Kelvin, tension ?? Tension, Volume, CriticalKelvin, Conformers).Pascals / Pascals);

    public Sample Forward(BarrierConstants constants) => Sample with { Error = LogError(constants) };

    /// <summary>The error of the surface tension from the pressure; none where the vapor is denser than the model allows.</summary>
    public IEnumerable<Sample> Inverse(BarrierConstants constants) => Pascals < BarrierConstants.GasConstant * Kelvin / Volume
        ? [Sample with { Error = Math.Log(constants.SurfaceTension(Kelvin, Pascals, Volume, CriticalKelvin, Conformers) / Tension) }]
        : [];
}

/// <summary>Refits the three constants of Gorbachev and Dimoglo's model.</summary>
internal static class Barriers
{
    private const int Rounds = 40;

    public static BarrierPoint[] Points(Liquid[] liquids)
    {
        Model model = Model.Find("gorbachev-dimoglo");
        return
        [
            .. liquids.AsParallel().AsOrdered().SelectMany(liquid => Predictions.Along(model, liquid)).Select(point =>
            {
                double[] inputs = [.. model.Inputs.Select(input => point.Run[input])];
                return new BarrierPoint(point.Sample, inputs[0], inputs[1], inputs[2], inputs[3], inputs[4], point.Sample.Liquid.Substance.VaporPressure(inputs[0]).Value);
            }),
        ];
    }

    /// <summary>For each liquid, constants that were fitted without the fifth of the substances that it belongs to.</summary>
    public static Func<Liquid, BarrierConstants> HeldOut(BarrierPoint[] points)
    {
        BarrierConstants[] folds = [.. Enumerable.Range(0, Liquid.Folds).Select(fold => Refit(points.Where(point => point.Liquid.Fold != fold)))];
        return liquid => folds[liquid.Fold];
    }

    /// <summary>The constants that fit the points in the paper's scope best, in ln P, robustly and with each substance weighted equally.</summary>
    public static BarrierConstants Refit(IEnumerable<BarrierPoint> all)
    {
        (BarrierPoint Point, double Weight)[] points =
            [.. all.Where(point => point.InScope).GroupBy(point => point.Liquid).SelectMany(own => own.Select(point => (point, 1.0 / own.Count())))];
        double[] logFactors = new double[3];
        double[] step = new double[3];
        var squares = new LeastSquares(points.Length, step.Length);
        for (int round = 0; round < Rounds; round++)
        {
            double[] errors = Array.ConvertAll(points, each => each.Point.LogError(Scaled(logFactors)));
            double scale = Robust.Scale(errors);

            // Differences downward, since a larger θ could pass the pole of the most flexible molecule.
            BarrierConstants[] moved = [.. step.Select((_, which) => Scaled([.. logFactors.Select((factor, index) => index == which ? factor - 1e-6 : factor)]))];
            for (int row = 0; row < points.Length; row++)
            {
                double[] slopes = Array.ConvertAll(moved, constants => (errors[row] - points[row].Point.LogError(constants)) / 1e-6);
                squares.SetRow(row, slopes, -errors[row], points[row].Weight * Robust.HuberWeight(errors[row] / scale));
            }

            if (!squares.Solve(step))
            {
                throw new TensioException("The databank does not decide the three constants of the barrier model.");
            }

            logFactors = [.. logFactors.Zip(step, (factor, change) => factor + Math.Clamp(change, -0.2, 0.2))];
            logFactors[2] = Math.Min(0, logFactors[2]);
        }

        return Scaled(logFactors);
    }

    private static BarrierConstants Scaled(double[] logFactors) => new(
        BarrierConstants.Published.Jump * Math.Exp(logFactors[0]),
        BarrierConstants.Published.Surface * Math.Exp(logFactors[1]),
        BarrierConstants.Published.Flexibility * Math.Exp(logFactors[2]));
}
