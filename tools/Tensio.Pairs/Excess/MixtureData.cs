using Tensio.Mixtures.Excess;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Inputs;
using Tensio.Sources;
using Tensio.Substances;

namespace Tensio.Pairs.Excess;

/// <summary>Reads a property's file into pairs and series.</summary>
internal sealed class MixtureData(SourceData source)
{
    private readonly Liquids liquids = new(source);
    private readonly Dictionary<(string, Property), Ingredient?> ingredients = [];

    /// <summary>For each property, the points that were read, and those whose pure liquids are unknown or no liquids there.</summary>
    public Dictionary<Property, (int Read, int Unusable)> Counts { get; } = [];

    public List<MeasuredPair> Read(Property property)
    {
        List<Line> lines = SourceData.Read(source.PathOf("mixtures", property.Name() + ".csv"), row => new Line(
            row("inchikey1"), row("inchikey2"), row("source"), new(SourceData.Number(row("x1")), SourceData.Number(row("T_K")), SourceData.Number(row("value")))));
        Dictionary<string, MeasuredPair> pairs = [];
        foreach (IGrouping<(string First, string Second, string Source), Line> group in lines.GroupBy(line => (line.First, line.Second, line.Source)))
        {
            if (Find(group.Key.First, property) is not { } one || Find(group.Key.Second, property) is not { } other || one == other
                || PairKey.Of(one.Substance, other.Substance) is not { } key)
            {
                continue;
            }

            Point[] points = [.. group.Select(line => line.Point with { X = key.IsSwapped ? 1 - line.Point.X : line.Point.X })
                .Where(point => point.Value > 0 && one.Covers(point.Kelvin) && other.Covers(point.Kelvin))];
            MeasuredPair pair = pairs.GetValueOrDefault(key.Text) ?? new(key.Text, key.IsSwapped ? other : one, key.IsSwapped ? one : other, []);
            pairs[key.Text] = pair with { Series = [.. pair.Series, .. SeriesOf(group.Key.Source, points).Where(series => series.Mixed.Any())] };
        }

        Counts[property] = (lines.Count, lines.Count - pairs.Values.Sum(pair => pair.Series.Sum(series => series.Points.Length)));
        return [.. pairs.Values.Where(pair => pair.Series.Length > 0).OrderBy(pair => pair.Key, StringComparer.Ordinal)];
    }

    // A collection names no publication. Its rows come in runs at one temperature, and one publication's runs share their samples.
    private static IEnumerable<Series> SeriesOf(string source, Point[] points)
    {
        if (source.Any(char.IsAsciiDigit))
        {
            return [new(source.StartsWith("10.", StringComparison.Ordinal) ? "doi:" + source : source, points)];
        }

        List<(HashSet<double> Samples, List<Point> Points)> found = [];
        foreach (List<Point> run in Runs(points))
        {
            HashSet<double> samples = [.. run.Where(point => !point.IsPure).Select(point => Math.Round(point.X, 6))];
            int same = found.FindIndex(series => 2 * samples.Count(series.Samples.Contains) > Math.Min(samples.Count, series.Samples.Count));
            same = samples.Count == 0 ? found.Count - 1 : same;
            if (same < 0)
            {
                found.Add((samples, run));
            }
            else
            {
                found[same].Samples.UnionWith(samples);
                found[same].Points.AddRange(run);
            }
        }

        return found.Select(series => new Series(source.Split(' ')[0], [.. series.Points]));
    }

    private static IEnumerable<List<Point>> Runs(Point[] points)
    {
        List<Point> run = [];
        foreach (Point point in points)
        {
            if (run.Count > 0 && (Math.Abs(point.Kelvin - run[0].Kelvin) > 0.3 || (run.Count > 2 && (point.X - run[^1].X) * (run[^1].X - run[^2].X) < 0)))
            {
                yield return run;
                run = [];
            }

            run.Add(point);
        }

        yield return run;
    }

    // Mirror images share a key, and so one ingredient.
    private Ingredient? Find(string inChIKey, Property property)
    {
        if (liquids.Find(inChIKey) is not Substance substance || PairKey.Of(substance) is not string key || substance.Smiles is null)
        {
            return null;
        }

        if (!ingredients.TryGetValue((key, property), out Ingredient? ingredient))
        {
            Substance usual = key.Length < inChIKey.Length && Substance.TryFind(key + "-UHFFFAOYSA-N", out Substance? racemate) ? racemate : substance;
            ingredients[(key, property)] = ingredient = Ingredient.Of(usual, property);
        }

        return ingredient;
    }

    private sealed record Line(string First, string Second, string Source, Point Point);
}
