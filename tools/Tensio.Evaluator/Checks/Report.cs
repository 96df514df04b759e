using Tensio.Correlations;
using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Rules;
using Tensio.Molecules;
using Tensio.Sources;
using Tensio.Substances;
using Tensio.Substances.Index;

namespace Tensio.Evaluator.Checks;

/// <summary>Prints the figures of docs/databank.md as its tables, and collects the limits that they miss.</summary>
internal sealed class Report(IReadOnlyList<Dossier> dossiers, TextWriter output)
{
    /// <summary>Below this the samples of the reference equations are their solver's noise.</summary>
    private const double LeastReferencePascals = 1e-3;

    // With fewer substances than this, a share of 90 to 98 % may be missed by chance.
    private const int FewestForCoverage = 100;

    // In %.
    private static readonly Dictionary<string, double> LargestMedians = new()
    {
        ["vapor-pressure"] = 1.5,
        ["density"] = 0.06,
        ["surface-tension"] = 1.3,
        ["viscosity"] = 1.3,
        ["heat-capacity"] = 1,
        ["compressed-density"] = 0.1,
    };

    public List<string> Misses { get; } = [];

    public void Publications(List<Prediction> predictions)
    {
        Heading("Property", "Substances", "Points", "Median", "75th percentile", "Inside the interval", "Median half-width");
        foreach (IGrouping<string, Prediction> group in predictions.GroupBy(one => one.Quantity).OrderBy(group => Names.ParseProperty(group.Key)))
        {
            Scored(group.Key.Replace('-', ' '), group, LargestMedians.GetValueOrDefault(group.Key, double.MaxValue));
            if (group.Key is "vapor-pressure" or "density" or "surface-tension" or "viscosity")
            {
                Scored("… `compiled` curves", group.Where(one => one.Basis == Basis.Compiled), name: group.Key);
                Scored("… alcohols", group.Where(one => one.Liquid.Molecule?.Family == ChemicalFamily.Alcohol), name: group.Key);
                Scored("… acids", group.Where(one => one.Liquid.Molecule?.Family == ChemicalFamily.Acid), name: group.Key);
            }
        }
    }

    public void Compilations(List<Prediction> predictions)
    {
        Heading("Quantity", "Substances", "Points", "Median", "75th percentile", "Inside the interval", "Median half-width");
        foreach (IGrouping<string, Prediction> group in predictions.GroupBy(one => one.Quantity).OrderBy(group => group.First().Point.Kelvin == 0).ThenBy(group => group.Key, StringComparer.Ordinal))
        {
            Scored(group.Key.Replace('-', ' '), group);
        }
    }

    public void Baseline(List<Prediction> predictions)
    {
        Heading("Property", "Substances", "Tensio: median", "75th percentile", "First handbook: median", "75th percentile");
        foreach (Property property in (Property[])[Property.VaporPressure, Property.Density, Property.SurfaceTension])
        {
            var pairs = predictions.Where(one => one.Quantity == property.Name()).Select(one => (Ours: one, Theirs: FirstHandbook.Predict(one))).Where(pair => pair.Theirs is not null).ToList();
            (Score ours, Score theirs) = (Score.Of(pairs.Select(pair => pair.Ours)), Score.Of(pairs.Select(pair => pair.Theirs!)));
            Row(property.Words(), ours.Substances, ours.Errors, theirs.Errors);
        }
    }

    /// <summary>Compares the databank that is built into the library with the sources.</summary>
    public void StoredCurves()
    {
        List<(Dossier Dossier, SubstanceData Data)> stored = [.. dossiers.Select(dossier => (dossier, Databank.Load(Databank.Find(dossier.Key))))];
        Heading("Property", "Curves", "`reference`", "`measured`", "`compiled`", "Two or more sources", "Miss of a reference equation: 99th percentile", "Largest");
        foreach (Property property in Dossier.Properties)
        {
            List<SourcedCurve> curves = [.. stored.Select(one => one.Data[property]).OfType<SourcedCurve>()];
            double[] misses = [.. stored.SelectMany(one => ReferenceMisses(one.Dossier, one.Data[property], property))];
            (double most, double miss) = (Quantiles.Of(misses, 0.99), Quantiles.Of(misses, 1));
            static string Percent(double share) => double.IsNaN(share) ? "" : Text.Number(100 * share, 2) + " %";
            int Count(Basis basis) => curves.Count(curve => curve.Basis == basis);
            Row(
                property.Words(),
                curves.Count,
                Count(Basis.Reference),
                Count(Basis.Measured),
                Count(Basis.Compiled),
                curves.Count(curve => curve.Sources.Count > 1),
                Percent(most),
                Percent(miss));
            bool missed = ReferenceRule.ReachesCriticalPoint(property) ? miss > (property == Property.VaporPressure ? 2e-4 : property == Property.Density ? 5e-4 : 2e-3) : most > 0.015;
            Require(!missed, $"A reference equation's {property.Words()} is missed.");
        }
    }

    private static IEnumerable<double> ReferenceMisses(Dossier dossier, SourcedCurve? curve, Property property)
    {
        double soundFrom = ReferenceRule.SoundFromKelvin(dossier, property);
        bool Counts(SourcePoint point) => point.Kind == Basis.Reference && point.Kelvin >= soundFrom && (property != Property.VaporPressure || point.Value >= LeastReferencePascals);
        return dossier.Points[property].Where(point => Counts(point) && (ReferenceRule.ReachesCriticalPoint(property) || curve?.Basis == Basis.Reference)).Select(point => curve is not null && curve.Curve.TryAt(point.Kelvin, out double value) ? Math.Abs((value / point.Value) - 1) : 1);
    }

    private void Scored(string label, IEnumerable<Prediction> predictions, double largestMedian = double.MaxValue, string? name = null)
    {
        if (predictions.Any())
        {
            var score = Score.Of(predictions);
            Row(label, score);
            Require(score.Median <= largestMedian, $"The errors are too large: {name}{label}.");

            // These two hold less, as docs/databank.md says. This only keeps them from getting worse.
            double least = label is "room density" or "sublimation pressure" ? 85 : 90;
            Require(score.Substances < FewestForCoverage || (score.Coverage >= least && score.Coverage <= 98), $"The intervals do not hold 90 to 98 % of the values: {name}{label}.");
        }
    }

    private void Heading(params string[] columns)
    {
        output.WriteLine();
        Row(columns);
        output.WriteLine(string.Concat(Enumerable.Repeat("|---", columns.Length)) + "|");
    }

    private void Row(params object[] cells) => output.WriteLine("| " + string.Join(" | ", cells) + " |");

    private void Require(bool holds, string miss)
    {
        if (!holds)
        {
            Misses.Add(miss);
        }
    }
}
