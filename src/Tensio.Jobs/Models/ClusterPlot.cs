using Tensio.Catalogue;
using Tensio.Catalogue.Models;
using Tensio.Documents.Plots;
using Tensio.Estimation;

namespace Tensio.Jobs.Models;

/// <summary>Kislenko's distributions of cluster sizes in a liquid and its vapor, as in the paper's Fig. 3.</summary>
internal static class ClusterPlot
{
    private const int Points = 200;

    // Eight mean sizes hold all but 0.3 % of the molecules.
    private const double MeanSizesShown = 8;

    /// <summary>The plot for a result of the model "kislenko"; null for that of any other model.</summary>
    public static Plot? Of(ModelResult result) => result.Run.Model == KislenkoModels.Clusters ? Of(KislenkoModels.Overlap(result.Run), result.Run.Kelvin) : null;

    private static Plot Of(ClusterOverlap clusters, double kelvin)
    {
        double[] sizes = [.. Enumerable.Range(0, Points + 1).Select(step => Math.Pow(MeanSizesShown * clusters.LiquidSize, (double)step / Points))];
        List<Series> series =
        [
            Series.Line($"liquid, mean size {Text.Number(clusters.LiquidSize, 4)}", sizes, sizes.Select(size => Kislenko.Distribution(size, clusters.LiquidSize))),
        ];
        if (clusters.Crossing is double crossing)
        {
            series.Add(Series.Line($"vapor, mean size {Text.Number(clusters.GasSize, 4)}", sizes, sizes.Select(size => Kislenko.Distribution(size, clusters.GasSize)), 1));
            series.Add(Series.Points($"crossing at {Text.Number(crossing, 4)}", [crossing], [Kislenko.Distribution(Math.Max(1, crossing), clusters.LiquidSize)], Series.Ink));
        }
        else
        {
            series.Add(Series.Points("vapor, single molecules only", [1], [clusters.GasSize], 1));
        }

        return new($"Cluster sizes at {Text.Temperature(kelvin)}", new("Molecules in a cluster, k", Logarithmic: true), new("f(k)") { Min = 0 }, series);
    }
}
