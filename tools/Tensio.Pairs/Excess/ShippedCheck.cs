using Tensio.Mixtures.Excess;
using Tensio.Sources;
using Tensio.Substances;

namespace Tensio.Pairs.Excess;

/// <summary>
/// Sets the library that is built in beside the points that it was fitted to. That is no measure of accuracy:
/// it fails when the pure curves or the forms have changed and the tables were not written again.
/// </summary>
internal static class ShippedCheck
{
    private static readonly string[] Antifreezes = ["methanol", "ethanol", "ethylene glycol", "propylene glycol", "glycerol"];

    public static bool Passes(MeasuredPair[] raw)
    {
        bool passes = true;
        void Judge(bool isGood, string figures)
        {
            Console.WriteLine($"{(isGood ? "ok  " : "FAIL")} {figures}");
            passes &= isGood;
        }

        foreach (IGrouping<Property, MeasuredPair> pairs in raw.GroupBy(pair => pair.Property))
        {
            Outcome[] outcomes = [.. pairs.Where((_, i) => i % (1 + (pairs.Count() / 400)) == 0).Select(Shipped).OfType<Outcome>()];
            (double median, double coverage) = (Quantiles.Median(outcomes.Select(outcome => outcome.Median)), outcomes.Average(outcome => outcome.Coverage));
            Judge(
                median < 1.5 * Scales.Of(pairs.Key).Offset && coverage > 0.9,
                $"{pairs.Key.Words()}: {outcomes.Length} pairs, median error {Report.Percent(median)}, {Report.Percent(coverage)} inside the interval");
        }

        string[] leftOut = File.ReadAllLines(Tables.PathOf(Screening.File));
        foreach ((Property property, double limit) in new[] { (Property.Density, 0.002), (Property.Viscosity, 0.05) })
        {
            foreach (string name in Antifreezes)
            {
                string key = Mixtures.Pairs.PairKey.Of(Substance.Find(name), Substance.Find("water"))!.Value.Text;
                MeasuredPair pair = raw.Single(one => one.Property == property && one.Key == key);
                pair = pair with { Series = [.. pair.Series.Where(series => !leftOut.Any(line => line.StartsWith(Screening.Subject(pair, series), StringComparison.Ordinal)))] };
                double[] misses = Shipped(pair)!.Misses;
                double within = misses.Average(miss => miss <= limit ? 1.0 : 0);
                Judge(
                    within > 0.85,
                    $"{property.Words()} of water + {name}: {misses.Length} points, median {Report.Percent(Quantiles.Median(misses))}, "
                    + $"worst {Report.Percent(misses.Max())}, {Text.Number(100 * within, 3)} % within {Report.Percent(limit)}");
            }
        }

        return passes;
    }

    private static Outcome? Shipped(MeasuredPair pair) =>
        ExcessBank.SurfaceOf([pair.First.Substance, pair.Second.Substance], pair.Property) is { } surface
            ? Outcome.Of(pair with { First = surface.Parts[0], Second = surface.Parts[1] }, surface.Links[0].Excess)
            : null;
}
