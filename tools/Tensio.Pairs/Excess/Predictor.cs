using Tensio.Learning;
using Tensio.Mixtures.Excess;
using Tensio.Numerics;
using Tensio.Pairs.Learning;

namespace Tensio.Pairs.Excess;

/// <summary>All that is learned across pairs: the pure ends, the networks, and how sound follows density.</summary>
internal sealed class Predictor
{
    private const int SoundFactorCount = 7;

    private readonly Dictionary<string, MeasuredPair> densities;

    public Predictor(IReadOnlyList<MeasuredPair> pairs, SeenEnds seen, PairDesign design)
    {
        Ends = Scales.Properties.ToDictionary(property => property, property => seen.Among(pairs.Where(pair => pair.Property == property)));
        Ensemble = PairTrainer.Train(ExcessExample.Of(pairs.Select(WithEnds)), design);
        densities = pairs.Where(pair => pair.Property == Property.Density).ToDictionary(pair => pair.Key);
        SoundFactors = FitSound([.. pairs.Where(pair => pair.Property == Property.SpeedOfSound).Select(WithEnds)]);
    }

    public Dictionary<Property, Dictionary<string, SeenEnd>> Ends { get; }

    public PairEnsemble Ensemble { get; }

    public double[] SoundFactors { get; }

    /// <summary>For each property, the weights of <see cref="Forecast.HalfWidth"/>.</summary>
    public Dictionary<Property, double[]> Widths { get; set; } = Scales.Properties.ToDictionary(property => property, IntervalFit.Start);

    public MeasuredPair WithEnds(MeasuredPair pair) => SeenEnds.Apply(Ends[pair.Property], pair);

    /// <param name="pair">Its points are not looked at.</param>
    /// <param name="density">For the speed of sound, the pair's measured densities, if they may be used.</param>
    public Forecast Forecast(MeasuredPair pair, MeasuredPair? density = null) => pair.Property == Property.SpeedOfSound
        ? Mixtures.Excess.Forecast.OfSound(SoundFactors, DensityOf(pair, density), pair.First, pair.Second)
        : Mixtures.Excess.Forecast.Of(Ensemble, pair.First, pair.Second)!;

    public PairExcess Predict(MeasuredPair pair) => Forecast(pair, densities.GetValueOrDefault(pair.Key)).With(Widths[pair.Property]);

    public PairExcess DensityOf(MeasuredPair pair, MeasuredPair? measured) => measured is not null
        ? PairEvaluation.Of(WithEnds(measured), Predict(measured))
        : Predict(new(pair.Key, Ingredient.Of(pair.First.Substance, Property.Density)!, Ingredient.Of(pair.Second.Substance, Property.Density)!, []));

    // Least absolute errors, with each pair counting the same.
    private double[] FitSound(MeasuredPair[] pairs)
    {
        (double[] Row, double Target, double Weight)[] rows = [.. pairs.SelectMany(pair =>
        {
            // The function is linear in the factors, so a row is its values with each factor alone.
            PairExcess density = DensityOf(pair, densities.GetValueOrDefault(pair.Key));
            ExcessFunction[] terms = [.. Enumerable.Range(0, SoundFactorCount).Select(one =>
                Mixtures.Excess.Forecast.OfSound([.. Enumerable.Range(0, SoundFactorCount).Select(i => i == one ? 1.0 : 0)], density, pair.First, pair.Second).Function)];
            Sample[] samples = Sample.Anchored(pair);
            return samples.Select(sample => (terms.Select(term => term.At(sample.Fraction, sample.Kelvin, 1, 1)).ToArray(), sample.Excess, 1.0 / samples.Length));
        })];
        double[] factors = new double[SoundFactorCount];
        for (int round = 0; round < 30; round++)
        {
            var fit = new GaussianFit(factors.Length);
            foreach ((double[] row, double target, double weight) in rows)
            {
                fit.Add(row, target, weight / 1e-3 / double.Hypot(1e-3, target - LeastSquares.Dot(row, factors)));
            }

            factors = fit.Solve([.. factors.Select(_ => 5.0)]).Mean();
        }

        return factors;
    }
}
