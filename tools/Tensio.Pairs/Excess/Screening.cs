using Tensio.Mixtures;
using Tensio.Mixtures.Excess;
using Tensio.Numerics;

namespace Tensio.Pairs.Excess;

/// <summary>Finds the series that are wrong, and keeps a list of them.</summary>
internal sealed class Screening(SeenEnds ends)
{
    public const string File = "excess-left-out.tsv";

    /// <summary>Property, pair, series and reason, with tabs between.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>How a note on a series starts.</summary>
    public static string Subject(MeasuredPair pair, Series series) => $"{pair.Property.Name()}\t{pair.Name}\t{series.Name}\t";

    /// <summary>The pairs, without what their pure ends or their other series speak against.</summary>
    public List<MeasuredPair> Clean(List<MeasuredPair> pairs)
    {
        pairs = [.. pairs.Select(pair => pair with { Series = [.. pair.Series.Select(series => Turned(pair, series))] })];
        Dictionary<string, SeenEnd> seen = ends.Among(pairs);
        return [.. pairs.Select(pair => Keep(SeenEnds.Apply(seen, pair), WrongEnd)).Select(Consistent).Where(pair => pair.Series.Length > 0)];
    }

    /// <summary>The pair, without the series that a prediction fits far better once their compositions are read in another way, or that nothing could explain.</summary>
    public MeasuredPair Against(PairExcess prediction, MeasuredPair pair) => Keep(pair, (_, series) =>
    {
        Surface surface = pair.Surface(prediction);
        double Miss(Series read) => Robust.Median([.. read.Mixed.Select(point => Math.Abs(Math.Log(point.Value / surface.At(point.Kelvin, [point.X, 1 - point.X]))))]);

        double miss = Miss(series);
        double doubt = series.Mixed.Average(point => SurfaceInterval.LogHalfWidth(surface, point.Kelvin, [point.X, 1 - point.X]));

        // Water can surprise, and so can a surface. Else only hydrogen bonds do, by making a pair denser and thicker.
        bool isAbove = series.Mixed.Sum(point => Math.Log(point.Value / surface.At(point.Kelvin, [point.X, 1 - point.X]))) > 0;
        bool maySurprise = pair.IsAqueous || pair.Property == Property.SurfaceTension
            || (isAbove && (pair.First.Substance.Molecule!.HasHydrogenBonds || pair.Second.Substance.Molecule!.HasHydrogenBonds));
        return miss < Math.Max(1.5 * doubt, Scales.Of(pair.Property).Gross) ? null
            : Miss(series.With(x => 1 - x)) < miss / 4 ? "the components seem swapped"
            : Miss(series.With(x => Composition.FromMassFraction(x, pair.First.Substance, pair.Second.Substance))) < miss / 4 ? "the fractions seem to be by mass"
            : miss > Math.Max((maySurprise ? 8 : 2.5) * doubt, 2 * Scales.Of(pair.Property).Gross) ? "far from all that is measured of like pairs" : null;
    });

    private Series Turned(MeasuredPair pair, Series series)
    {
        Sighting[] seen = ends.Of(pair, series);
        double kelvin = seen[0].Kelvin, apart = Math.Log(pair.First.At(kelvin) / pair.Second.At(kelvin));
        bool swapped = seen.All(end => Math.Abs(end.Offset) > Limit(end, end.Liquid) / 2)
            && Math.Abs(seen[0].Offset + apart) + Math.Abs(seen[1].Offset - apart) < 0.25 * seen.Sum(end => Math.Abs(end.Offset));
        if (swapped)
        {
            Note(pair, series, "the components are swapped; used the right way round");
        }

        return swapped ? series.With(x => 1 - x) : series;
    }

    private string? WrongEnd(MeasuredPair pair, Series series)
    {
        foreach ((Sighting end, Ingredient liquid) in ends.Of(pair, series).Zip([pair.First, pair.Second]))
        {
            double offset = end.Offset - Math.Log(liquid.Correction(0));
            if (Math.Abs(offset) > Limit(end, liquid))
            {
                return Text.Of($"its pure {liquid.Substance.Name} is {100 * (Math.Exp(offset) - 1):+0.0;-0.0} % off");
            }
        }

        return null;
    }

    private static double Limit(Sighting end, Ingredient liquid) =>
        (2 * Scales.Of(liquid.Property).Gross) + (1.5 * liquid.LogHalfWidth(end.Kelvin, 0)) + (4 * Math.Sqrt(end.Variance));

    private MeasuredPair Consistent(MeasuredPair pair)
    {
        if (pair.Series.Length == 0)
        {
            return pair;
        }

        Scales scales = Scales.Of(pair.Property);
        Sample[] samples = Sample.Anchored(pair);
        var fit = new PairRegression(pair.Property, samples, null, scales.Offset);
        return Keep(pair, (_, series) =>
        {
            int[] own = [.. Enumerable.Range(0, samples.Length).Where(i => ReferenceEquals(pair.Series[samples[i].Series], series))];
            double miss = Robust.Median([.. own.Select(i => Math.Abs(fit.Residuals[i]))]);

            // Beside several others, a series cannot put any error down to its pure ends.
            miss = pair.Series.Length > 2 ? Math.Max(miss, Robust.Median([.. own.Select(i => Math.Abs(samples[i].Miss(fit.Function)))]) - (2 * scales.Offset)) : miss;
            return Robust.Median([.. own.Select(i => Math.Abs(samples[i].Excess))]) > scales.Impossible ? "no mixture has such an excess"
                : miss < scales.Gross / 2 ? null
                : Text.Of($"{100 * miss:0.0#} % from {(pair.Series.Length > 1 ? "the pair's other series" : "any smooth curve")}");
        });
    }

    private MeasuredPair Keep(MeasuredPair pair, Func<MeasuredPair, Series, string?> fault)
    {
        List<Series> kept = [];
        foreach (Series series in pair.Series)
        {
            if (fault(pair, series) is { } reason)
            {
                Note(pair, series, reason);
            }
            else
            {
                kept.Add(series);
            }
        }

        return pair with { Series = [.. kept] };
    }

    private void Note(MeasuredPair pair, Series series, string reason) => Notes.Add(Subject(pair, series) + reason);
}
