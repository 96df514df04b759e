using Tensio.Mixtures.Excess;
using Tensio.Sources;

namespace Tensio.Pairs.Excess;

/// <summary>A measured pair's function, range, interval and sources.</summary>
internal static class PairEvaluation
{
    private const double DeviationsInHalfWidth = 2.3;

    // Laboratories differ by about this share of an excess.
    private const double DoubtOfSize = 0.04;

    public static PairExcess Of(MeasuredPair pair, PairExcess prediction)
    {
        (Scales scales, Sample[] samples) = (Scales.Of(pair.Property), Sample.Anchored(pair));
        var fit = new PairRegression(pair.Property, samples, prediction.Function, scales.Offset);
        ExcessFunction function = fit.Function;
        (double min, double max) = (samples.Min(sample => sample.Fraction), samples.Max(sample => sample.Fraction));
        double Shape(double fraction) => Math.Max(0.3, PairExcess.Shape(function.Share(fraction)));

        // Of normal errors, 80 % lie within 1.28 deviations and 60 % within 0.84. The second keeps a few poor series among many from setting the width.
        double Scatter(Sample[] all)
        {
            double[] misses = [.. all.Select(sample => Math.Abs(sample.Miss(function)) / Shape(sample.Fraction))];
            return Math.Min(Quantiles.Of(misses, 0.8) / 1.28, 2 * Quantiles.Of(misses, 0.6) / 0.84);
        }

        double middle = samples.Average(sample => sample.Kelvin), size = Forecast.SizeOf(function, pair.First, pair.Second);
        double variance = Enumerable.Range(0, 7).Select(i => double.Lerp(min, max, i / 6.0)).Average(fraction => fit.Variance(fraction, middle) / Math.Pow(Shape(fraction), 2))
            + (Math.Pow(DoubtOfSize * size, 2) / Math.Sqrt(pair.Series.Length));
        double HalfWidth(double scatter, double offset) => DeviationsInHalfWidth * Math.Sqrt(variance + (scatter * scatter) + (offset * offset));

        double raw = Scatter([.. Sample.Raw(pair).Where(sample => sample.Fraction is > 0 and < 1)]);
        return new(function, HalfWidth(raw, scales.Offset / Math.Sqrt(pair.Series.Length)), Math.Max(prediction.HalfWidth, 0.4 * size))
        {
            OwnHalfWidth = HalfWidth(Scatter(samples), scales.Noise / 2),
            MinFraction = min,
            MaxFraction = max,
            Sources = [.. pair.Series.OrderByDescending(series => series.Points.Length).Select(series => series.Source).Distinct()],
        };
    }

    /// <summary>The line that <see cref="ExcessTables.Parse"/> reads.</summary>
    public static string Line(string key, PairExcess excess)
    {
        ExcessFunction function = excess.Function;
        double step = ExcessTables.Step(function.Property);
        long[] whole = [.. function.Coefficients.Select(value => (long)Math.Round(value / step))];

        // Last terms that change the value by less than a tenth of the noise of a measurement are dropped.
        int terms = function.Terms;
        double reach = (0.005 * (function.MaxKelvin - function.MinKelvin)) + 0.2;
        while (terms > 1 && whole[((terms - 1) * function.Powers)..(terms * function.Powers)].Select((value, m) => Math.Abs(value) * Math.Pow(reach, m)).Sum() < 3)
        {
            terms--;
        }

        return string.Join(
            '\t',
            key,
            Text.Of($"{function.MinKelvin:0.##} {function.MaxKelvin:0.##} {Math.Floor(1000 * excess.MinFraction) / 1000} {Math.Ceiling(1000 * excess.MaxFraction) / 1000}"),
            Text.Of($"{function.Ratio:G4} {function.Powers}"),
            string.Join(' ', whole.Take(terms * function.Powers)),
            string.Join(' ', new[] { excess.HalfWidth, excess.OwnHalfWidth, excess.Wander }.Select(width => (long)Math.Ceiling(width / step))),
            string.Join('|', excess.Sources));
    }
}
