using Tensio.Estimation;

namespace Tensio.Survey;

/// <summary>The factor that takes the bias out of the cohesive energy density, for each kind of liquid.</summary>
internal static class CohesiveFactors
{
    public static double Of(IEnumerable<Sample> samples, LiquidKind kind) => Math.Exp(-new Score(samples.Where(sample => sample.InRange && sample.Liquid.IsOf(kind))).Bias);

    /// <summary>Each liquid scaled by a factor that was fitted without its fifth of the substances.</summary>
    public static Scored HeldOut(Scored plain) => new(CohesiveEnergy.ScaledName, plain.Property,
    [
        .. from sample in plain.Samples
           group sample by (sample.Liquid.Fold, sample.Liquid.Kind) into alike
           let shift = Math.Log(Of(plain.Samples.Where(other => other.Liquid.Fold != alike.Key.Fold), alike.Key.Kind))
           from sample in alike
           select sample with { Error = sample.Error + shift },
    ]);
}
