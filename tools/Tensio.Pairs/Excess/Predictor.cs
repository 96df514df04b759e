using Tensio.Learning;
using Tensio.Mixtures.Excess;
using Tensio.Numerics;
using Tensio.Pairs.Learning;

namespace Tensio.Pairs.Excess;

/// <summary>All that is learned across pairs: the pure ends, the networks, and how sound follows density.</summary>
internal sealed class Predictor
{
    private static readonly PairDesign Design = new() { Members = 4, Epochs = 60 };

    private readonly Dictionary<string, MeasuredPair> densities;

    public Predictor(IReadOnlyList<MeasuredPair> pairs, SeenEnds seen)
    {
        Ends = Scales.Properties.ToDictionary(property => property, property => seen.Among(pairs.Where(pair => pair.Property == property)));
        Ensemble = PairTrainer.Train(ExcessExample.Of(pairs.Select(WithEnds)), Design);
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

    private PairExcess DensityOf(MeasuredPair pair, MeasuredPair? measured) => measured is not null
        ? PairEvaluation.Of(WithEnds(measured), Predict(measured))
        : Predict(new(pair.Key, Ingredient.Of(pair.First.Substance, Property.Density)!, Ingredient.Of(pair.Second.Substance, Property.Density)!, []));

    // Least absolute errors, with each pair counting the same.
    private double[] FitSound(MeasuredPair[] pairs)
    {
        (double[] Row, double Target, double Weight)[] rows = [.. pairs.SelectMany(pair =>
        {
            ExcessFunction density = DensityOf(pair, densities.GetValueOrDefault(pair.Key)).Function;
            (Sample[] samples, double[] terms) = (Sample.Anchored(pair), Mixtures.Excess.Forecast.SoundTerms(pair.First, pair.Second));
            return samples.Select(sample => (
                (double[])[density.At(sample.Fraction, sample.Kelvin, 1, 1), .. terms.Select(term => term * sample.Fraction * (1 - sample.Fraction))], sample.Excess, 1.0 / samples.Length));
        })];
        double[] factors = new double[rows[0].Row.Length];
        for (int round = 0; round < 30; round++)
        {
            var fit = new LeastSquares(rows.Length, factors.Length);
            for (int i = 0; i < rows.Length; i++)
            {
                fit.SetRow(i, rows[i].Row, rows[i].Target, rows[i].Weight / double.Hypot(1e-3, rows[i].Target - LeastSquares.Dot(rows[i].Row, factors)));
            }

            fit.Solve(factors);
        }

        return factors;
    }
}
