using Tensio.Correlations;
using Tensio.Evaluator.Regression;
using Tensio.Sources;
using Tensio.Substances;
using Tensio.Substances.Stored;

namespace Tensio.Evaluator.Rules;

/// <summary>Densities under pressure. Each publication gives the saturated liquid's density and compressibility, and all together give Tait's constant.</summary>
internal sealed class CompressionRules
{
    private const double HottestReduced = 0.92;
    private const double WorstScatter = 0.003;
    private const double SampleKelvin = 15;
    private const int MostPoints = 300;

    // Standard deviations: of a publication's compressibilities and densities, however smooth; and of ln C over all liquids.
    private const double CompressibilityDeviation = 0.015, DensityDeviation = 0.0007, TaitDeviation = 0.06;

    private readonly Evaluation evaluation;
    private readonly List<(string Source, List<(double Kelvin, double Excess, double Density)> Points, TaitFit Fit)> publications = [];

    public CompressionRules(Evaluation evaluation)
    {
        this.evaluation = evaluation;
        EvaluatedCurve? boiling = evaluation.Curves.GetValueOrDefault(Property.VaporPressure);
        double Saturation(double kelvin) => boiling is not null && kelvin > boiling.MinKelvin && kelvin < boiling.MaxKelvin ? Math.Exp(boiling.Fit.Log(kelvin)) : 0;
        foreach (IGrouping<string, SourcePoint> source in evaluation.Dossier.Points[Property.CompressedDensity].GroupBy(point => point.Source))
        {
            double critical = evaluation.ScaleKelvin(source.Min(point => point.Kelvin));
            int stride = 1 + (source.Count() / MostPoints);
            List<(double Kelvin, double Excess, double Density)> points = [.. source.Where((point, i) => i % stride == 0 && point.Kelvin < HottestReduced * critical)
                .Select(point => (point.Kelvin, Excess: point.Pascals - Saturation(point.Kelvin), point.Value)).Where(point => point.Excess > 0 && point.Value > 250)];
            TaitFit? fit = points.Count < 4 ? null : new(points, critical);
            if (fit?.Scatter < WorstScatter)
            {
                publications.Add((source.Key, points, fit));
            }
            else if (fit is not null)
            {
                evaluation.LeaveOut(Property.CompressedDensity.Name(), [source.Key], "does not follow Tait's equation");
            }
        }
    }

    /// <summary>What the publications say of a property of the saturated liquid. One that measured it there too counts only where it is hotter.</summary>
    public IEnumerable<Series> Saturated(Property property)
    {
        bool isDensity = property == Property.Density;
        foreach ((string source, var points, TaitFit fit) in publications.Where(_ => isDensity || property == Property.IsothermalCompressibility))
        {
            (double low, double high) = (points.Min(point => point.Kelvin), points.Max(point => point.Kelvin));
            double measured = evaluation.Dossier.Points[property].Where(point => point.Source == source).Select(point => point.Kelvin).DefaultIfEmpty().Max();
            int steps = (int)Math.Round((high - low) / SampleKelvin);
            List<Observation> samples = [];
            foreach (double kelvin in Enumerable.Range(0, steps + 1).Select(i => double.Lerp(low, high, steps == 0 ? 0.5 : (double)i / steps)).Where(kelvin => kelvin > measured + 5))
            {
                (double value, double deviation) = isDensity ? fit.Density(kelvin) : fit.Compressibility(kelvin);
                double usual = (isDensity ? DensityDeviation : CompressibilityDeviation) * (1 + (8 * Math.Pow(kelvin / evaluation.ScaleKelvin(high), 8)));
                if (deviation < 5 * usual)
                {
                    samples.Add(new(kelvin, Math.Log(value), double.Hypot(usual, 2 * deviation)));
                }
            }

            if (samples.Count > 0)
            {
                yield return new(source, Basis.Measured, samples) { IsSmooth = true, Scatter = 0.15 };
            }
        }
    }

    /// <summary>The constant with which the evaluated density and compressibility meet the measurements best; each publication has one vote.</summary>
    public void KeepTaitConstant()
    {
        if (evaluation.Curves.GetValueOrDefault(Property.Density) is not EvaluatedCurve density
            || evaluation.Curves.GetValueOrDefault(Property.IsothermalCompressibility) is not EvaluatedCurve compressibility)
        {
            return;
        }

        var votes = publications.Where(one => !compressibility.Fit.LeftOut.Exists(left => left.Series.Source == one.Source))
            .Select(one => (one.Source, Points: one.Points.Where(point => density.Covers(point.Kelvin) && compressibility.Covers(point.Kelvin))
                .Select(point => (point.Excess, Ratio: point.Density / one.Fit.Density(point.Kelvin).Value, Compressibility: Math.Exp(compressibility.Fit.Log(point.Kelvin)))).ToList()))
            .Where(one => one.Points.Count > 0).ToList();
        if (votes.Count == 0)
        {
            return;
        }

        double Cost(double log) => Math.Pow(log / (TaitDeviation * Compression.Oddness(evaluation.Dossier.Molecule)), 2) + votes.Sum(one => 4 * Math.Log(1 + (one.Points.Average(point => Math.Pow(
            Math.Log(point.Ratio * (1 - Compression.Shrinkage(Compression.Usual.Tait * Math.Exp(log), point.Compressibility, point.Excess))) / 3e-4, 2)) / 3)));
        (double Log, double Cost)[] costs = [.. Enumerable.Range(-30, 91).Select(step => (0.01 * step, Cost(0.01 * step)))];
        (double best, double least) = costs.MinBy(one => one.Cost);
        double halfWidth = costs.Where(one => one.Cost < least + 4).Max(one => Math.Abs(one.Log - best));
        evaluation.Tait = (
            new SourcedValue(Compression.Usual.Tait * Math.Exp(best), Basis.Measured, StoredRecord.Method, [.. votes.Select(one => one.Source)]) { LogHalfWidth = double.Hypot(halfWidth, 0.04) },
            evaluation.Dossier.Points[Property.CompressedDensity].Where(point => votes.Exists(one => one.Source == point.Source)).Max(point => point.Pascals));
    }
}
