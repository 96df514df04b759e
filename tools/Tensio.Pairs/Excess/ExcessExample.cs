using Tensio.Learning;
using Tensio.Mixtures.Excess;
using Tensio.Pairs.Learning;

namespace Tensio.Pairs.Excess;

/// <summary>One pair's density, viscosity and surface tension, as far as they are measured. Each counts the same, however many points it has.</summary>
internal sealed class ExcessExample(Traits first, Traits second, (Property Property, Sample[] Samples)[] measured) : PairExample(first, second)
{
    private const int MostSamples = 20;
    private const double Nudge = 1e-4;

    /// <summary>The pairs of all three properties, joined by key.</summary>
    public static List<PairExample> Of(IEnumerable<MeasuredPair> pairs) =>
    [
        .. from pair in pairs
           where pair.Property != Property.SpeedOfSound
           group pair by pair.Key into same
           let one = ExcessNetwork.TraitsOf(same.First().First.Substance)
           let other = ExcessNetwork.TraitsOf(same.First().Second.Substance)
           where one is not null && other is not null
           select new ExcessExample(one, other, [.. same.Select(pair => (pair.Property, Thin(Sample.Anchored(pair))))])
           {
               FirstInputs = ExcessNetwork.Inputs(one, other),
               SecondInputs = ExcessNetwork.Inputs(other, one),
           },
    ];

    /// <summary>The mean absolute error in units of the property's usual excess, rounded off at its noise.</summary>
    public override double Loss(ReadOnlySpan<float> first, ReadOnlySpan<float> second, Span<float> firstSlopes, Span<float> secondSlopes)
    {
        double loss = 0;
        Span<double> basis = stackalloc double[PairNetwork.Side], slopes = stackalloc double[PairNetwork.Side];
        foreach ((Property property, Sample[] samples) in measured)
        {
            ExcessFunction function = ExcessNetwork.Decode(property, first, second);
            ExcessFunction? nudged = property != Property.SurfaceTension ? null
                : new(property, function.Ratio * (1 + Nudge), function.MinKelvin, function.MaxKelvin, function.Powers, function.Coefficients);
            (int start, int count, Scales scales) = (ExcessNetwork.Layout(property).Start, function.Coefficients.Length, Scales.Of(property));
            double weight = 1 / (scales.Amplitude * (samples.Length + 2));
            slopes.Clear();
            foreach (Sample sample in samples)
            {
                double miss = sample.Miss(function), size = double.Hypot(miss, 2 * scales.Noise), slope = -weight * miss / size;
                loss += weight * size;
                function.Basis(sample.Fraction, sample.Kelvin, basis);
                basis[count] = nudged is null ? 0 : (miss - sample.Miss(nudged)) / Nudge;
                for (int i = 0; i <= count; i++)
                {
                    slopes[i] += slope * basis[i];
                }
            }

            for (int i = 0; i <= count; i++)
            {
                (double one, double other) = i < count ? ExcessNetwork.Weights(property, i) : (1, -1);
                firstSlopes[start + i] += (float)(one * slopes[i]);
                secondSlopes[start + i] += (float)(other * slopes[i]);
            }
        }

        return loss;
    }

    private static Sample[] Thin(Sample[] samples)
    {
        new Random(1).Shuffle(samples);
        return [.. samples.Take(MostSamples)];
    }
}
