using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Activity.Unifac;
using Tensio.Mixtures.Equilibrium;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Inputs;
using Tensio.Sources;
using Tensio.Substances;

namespace Tensio.Pairs.Scoring;

/// <summary>The shipped pairs on ternary data, which nothing was fitted to.</summary>
internal static class Ternaries
{
    private const double Near = 0.05;

    /// <summary>Medians over the systems of the error of the bubble pressure, and of the vapor's mole fractions.</summary>
    public static (Comparison Pressure, Comparison Vapor) Boiling(SourceData source, Liquids liquids)
    {
        List<(double[] Own, double[]? Dortmund)> errors = [];
        foreach ((Substance[] substances, Row[] rows) in Read(source, liquids, "ternary-vapor-liquid.csv", true))
        {
            var vapor = new Vapor([.. substances.Select(substance => Component.Of(substance)!)]);
            double[] Errors(ActivityModel model)
            {
                var misses = rows.Select(row => new PhaseBoundary(model, vapor).BubbleAt(row.Kelvin, row.X) is { } bubble
                    ? (Pressure: Math.Abs(Math.Log(bubble.Pascals / row.Pascals)), Vapor: bubble.Y.Zip(row.Y, (own, measured) => Math.Abs(own - measured)).Average()) : (1, 1)).ToArray();
                return [Quantiles.Median(misses.Select(miss => miss.Item1)), Quantiles.Median(misses.Select(miss => miss.Item2))];
            }

            errors.Add((Errors(Own(substances)!), Dortmund(substances) is { } rival ? Errors(rival) : null));
        }

        return (Compare(errors, 0, Quantiles.Median), Compare(errors, 1, Quantiles.Median));
    }

    /// <summary>The mean over the systems of the share of saturated liquids that lie within 0.05 in mole fraction of the model's edge of the gap.</summary>
    public static Comparison Splitting(SourceData source, Liquids liquids)
    {
        List<(double[] Own, double[]? Dortmund)> shares = [];
        foreach ((Substance[] substances, Row[] rows) in Read(source, liquids, "ternary-liquid-liquid.csv", false))
        {
            Row[] some = DataSet.Thin(Array.FindAll(rows, row => row.X.Min() > 0.005), 7);
            if (some.Length > 0 && Own(substances) is { } own)
            {
                double[] Share(ActivityModel model) => [some.Average(row => IsNearEdge(model, row) ? 1 : 0)];
                shares.Add((Share(own), Dortmund(substances) is { } rival ? Share(rival) : null));
            }
        }

        return Compare(shares, 0, values => values.DefaultIfEmpty(double.NaN).Average());
    }

    private static bool IsNearEdge(ActivityModel model, Row row)
    {
        bool? IsStable(int from, int to)
        {
            double[] x = [.. row.X];
            double moved = Math.Min(Near, x[from] - 1e-9);
            (x[from], x[to]) = (x[from] - moved, x[to] + moved);
            return TangentPlane.IsStable(new LiquidAt(model, row.Kelvin, new double[model.StateSize]), x);
        }

        bool?[] verdicts = [.. from one in Enumerable.Range(0, 3) from other in Enumerable.Range(0, 3) select IsStable(one, other)];
        return verdicts.Contains(true) && verdicts.Contains(false);
    }

    private static Comparison Compare(List<(double[] Own, double[]? Dortmund)> systems, int index, Func<IEnumerable<double>, double> summary)
    {
        var shared = systems.ToLookup(system => system.Dortmund is not null);
        return new(
            shared[true].Count(), summary(shared[true].Select(system => system.Dortmund![index])), summary(shared[true].Select(system => system.Own[index])),
            shared[false].Count(), summary(shared[false].Select(system => system.Own[index])));
    }

    private static ActivityModel? Own(Substance[] substances) =>
        substances.All(one => substances.All(other => PairSource.Of(one, other) is not null)) ? ExtendedNrtl.Of(3, (i, j) => (PairSource.Of(substances[i], substances[j]), false)) : null;

    private static UnifacModel? Dortmund(Substance[] substances) =>
        Array.ConvertAll(substances, substance => UnifacTable.Dortmund.GroupsOf(substance.Molecule!)) is var groups && groups.All(found => found.Length > 0)
            ? UnifacModel.Of(UnifacTable.Dortmund, groups, out _) : null;

    private static IEnumerable<(Substance[] Substances, Row[] Rows)> Read(SourceData source, Liquids liquids, string file, bool boils)
    {
        static double[] Three(string first, string second) => [SourceData.Number(first), SourceData.Number(second), 1 - SourceData.Number(first) - SourceData.Number(second)];
        var rows = SourceData.Read(source.PathOf("mixtures", file), row => (
            Keys: $"{row("inchikey1")} {row("inchikey2")} {row("inchikey3")}",
            Row: new Row(SourceData.Number(row("T_K")), Three(row("x1"), row("x2")), boils ? SourceData.Number(row("P_Pa")) : 0, boils ? Three(row("y1"), row("y2")) : [])));
        return from system in rows.Where(row => row.Row.X.Min() > 1e-6).GroupBy(row => row.Keys, row => row.Row)
               let substances = Array.ConvertAll(system.Key.Split(' '), liquids.Find)
               where substances.All(substance => substance?.Molecule is not null)
               select (substances.Cast<Substance>().ToArray(), system.ToArray());
    }

    private sealed record Row(double Kelvin, double[] X, double Pascals, double[] Y);
}
