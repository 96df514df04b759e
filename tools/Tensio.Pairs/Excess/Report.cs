using Tensio.Pairs.Learning;
using Tensio.Sources;

namespace Tensio.Pairs.Excess;

/// <summary>Prints the figures of docs/mixture-properties.md, each on points as published that the fit has not seen.</summary>
/// <param name="predictor">Trained without the pairs for calibration and test.</param>
/// <param name="raw">The pairs as published.</param>
/// <param name="clean">Without their wrong series.</param>
internal sealed class Report(Predictor predictor, IReadOnlyList<MeasuredPair> raw, IReadOnlyList<MeasuredPair> clean)
{
    private const double FarKelvin = 20;

    public void Print()
    {
        Console.WriteLine("| Unseen | Property | Pairs | Plain rule | Tensio | Ratio | Nine in ten within | Half-width | Inside |");
        MeasuredPair[] test = [.. raw.Where(pair => pair.Part == Part.Test).Select(predictor.WithEnds)];
        Rows("pairs", test.Select(pair => Outcome.Of(pair, predictor.Predict(pair))));
        Rows("pairs with water", test.Where(pair => pair.IsAqueous).Select(pair => Outcome.Of(pair, predictor.Predict(pair))));
        Rows("pairs with a rare liquid", test.Where(pair => predictor.Forecast(pair).Strangers > 0).Select(pair => Outcome.Of(pair, predictor.Predict(pair))));

        MeasuredPair[] unseen = [.. clean.Where(pair => pair.Part != Part.Training).Select(predictor.WithEnds)];
        Rows("series of known pairs", unseen.Where(pair => pair.Series.Length > 1).Select(pair =>
        {
            int left = pair.Key[0] % pair.Series.Length;
            return From(pair with { Series = [.. pair.Series.Where((_, i) => i != left)] }, [pair.Series[left]]);
        }));
        Rows("temperatures of known pairs", unseen.Select(pair =>
        {
            double cut = pair.Mixed.Min(point => point.Kelvin) + 5.5;
            return From(pair with { Series = Within(pair, 0, cut) }, Within(pair, cut + FarKelvin - 1, double.MaxValue));
        }).Where(outcome => outcome.Misses.Length > 0));
    }

    private static Series[] Within(MeasuredPair pair, double from, double to) =>
        [.. pair.Series.Select(series => series with { Points = [.. series.Points.Where(point => point.Kelvin > from && point.Kelvin < to)] }).Where(series => series.Mixed.Any())];

    private static void Rows(string unseen, IEnumerable<Outcome> all)
    {
        foreach (IGrouping<Property, Outcome> outcomes in all.GroupBy(outcome => outcome.Pair.Property))
        {
            double[] own = [.. outcomes.Select(outcome => outcome.Median)];
            double plain = Quantiles.Median(outcomes.Select(outcome => Outcome.Plain(outcome.Pair))), median = Quantiles.Median(own);
            double width = Quantiles.Median(outcomes.Select(outcome => Quantiles.Median(outcome.Misses.Select((_, i) => outcome.HalfWidth(i, 1)))));
            Console.WriteLine($"| {unseen} | {outcomes.Key.Words()} | {own.Length} | {Percent(plain)} | {Percent(median)} | {median / plain:0.00} | "
                + $"{Percent(Quantiles.Of(own, 0.9))} | {Percent(width)} | {Percent(outcomes.Average(outcome => outcome.Coverage))} |");
        }
    }

    public static string Percent(double share) => Text.Number(100 * share, 2) + " %";

    private Outcome From(MeasuredPair known, Series[] unseen) =>
        unseen.Length == 0 ? new(known, [], [], []) : Outcome.Of(known with { Series = unseen }, PairEvaluation.Of(known, predictor.Predict(known)));
}
