using Tensio.Mixtures.Excess;
using Tensio.Numerics;

namespace Tensio.Pairs.Excess;

/// <summary>Where one series puts a pure liquid: ln of its value there over the pure curve's.</summary>
internal readonly record struct Sighting(Ingredient Liquid, double Kelvin, double Offset, double Variance);

/// <summary>Finds the pure values that measured mixtures tend to. Many pure curves are estimates, which the mixtures of a substance can better.</summary>
internal sealed class SeenEnds
{
    private readonly Dictionary<Series, Sighting[]> sightings = new(ReferenceEqualityComparer.Instance);

    /// <summary>A series' two ends, measured or extrapolated.</summary>
    public Sighting[] Of(MeasuredPair pair, Series series)
    {
        if (!sightings.TryGetValue(series, out Sighting[]? ends))
        {
            (Ingredient first, Ingredient second) = (With(pair.First, null), With(pair.Second, null));
            Sample[] samples = Sample.Raw(new(pair.Key, first, second, [series]));
            var fit = new PairRegression(pair.Property, samples, null, Scales.Of(pair.Property).Impossible);
            Sighting End(Ingredient liquid, bool isFirst)
            {
                (double offset, double variance) = fit.Offset(0, isFirst);
                double gap = samples.Min(sample => Math.Abs(sample.Fraction - (isFirst ? 1 : 0)));

                // A few points cannot show how large the excess is, and a trace of a solute can halve a surface tension.
                bool isHigher = isFirst == (first.Usual > second.Usual);
                bool isSeen = gap == 0 || (gap < 0.35 && samples.Length >= 5 && !(pair.Property == Property.SurfaceTension && isHigher));
                double bend = 1.5 * gap * Forecast.SizeOf(fit.Function, first, second);
                return new(liquid, samples.Average(sample => sample.Kelvin), offset, isSeen ? variance + (bend * bend) : double.PositiveInfinity);
            }

            sightings[series] = ends = [End(first, true), End(second, false)];
        }

        return ends;
    }

    /// <summary>The substances whose mixtures agree on another value than the pure curve's.</summary>
    public Dictionary<string, SeenEnd> Among(IEnumerable<MeasuredPair> pairs)
    {
        Dictionary<string, SeenEnd> ends = [];
        foreach (IGrouping<string, Sighting> seen in pairs.SelectMany(pair => pair.Series.SelectMany(series => Of(pair, series)))
            .Where(sighting => double.IsFinite(sighting.Variance) && sighting.Liquid.Sourced.Basis != Basis.Reference).GroupBy(sighting => KeyOf(sighting.Liquid)))
        {
            if (Consensus([.. seen]) is { } end)
            {
                ends[seen.Key] = end;
            }
        }

        return ends;
    }

    public static MeasuredPair Apply(Dictionary<string, SeenEnd> ends, MeasuredPair pair) =>
        pair with { First = With(pair.First, ends.GetValueOrDefault(KeyOf(pair.First))), Second = With(pair.Second, ends.GetValueOrDefault(KeyOf(pair.Second))) };

    private static string KeyOf(Ingredient liquid) => Mixtures.Pairs.PairKey.Of(liquid.Substance)!;

    private static Ingredient With(Ingredient liquid, SeenEnd? end) => new(liquid.Substance, liquid.Sourced, liquid.Size, end);

    private static SeenEnd? Consensus(Sighting[] seen)
    {
        Ingredient liquid = seen[0].Liquid;
        double laboratory = Scales.Of(liquid.Property).Offset, mean = Robust.Median([.. seen.Select(sighting => sighting.Offset)]);
        double[] weights = [];
        for (int round = 0; round < 6; round++)
        {
            weights = [.. seen.Select(sighting => 1 / (sighting.Variance + (laboratory * laboratory) + (Math.Pow(sighting.Offset - mean, 2) / 2)))];
            mean = seen.Select((sighting, i) => weights[i] * sighting.Offset).Sum() / weights.Sum();
        }

        // Series of one substance often come from one laboratory, so a part of the offset never averages out.
        double kelvin = seen.Select((sighting, i) => weights[i] * sighting.Kelvin).Sum() / weights.Sum();
        double variance = (1 / weights.Sum()) + (laboratory * laboratory / 4), pure = Math.Pow(liquid.LogHalfWidth(kelvin) / 2, 2);
        double trust = double.IsFinite(pure) ? pure / (pure + variance) : 1;
        return Math.Abs(trust * mean) < Math.Sqrt(variance) || Math.Abs(trust * mean) < laboratory ? null
            : new(kelvin, liquid.At(kelvin) * Math.Exp(trust * mean), 2 * Math.Sqrt(trust * variance));
    }
}
