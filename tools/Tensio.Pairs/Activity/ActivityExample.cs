using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;
using Tensio.Pairs.Inputs;
using Tensio.Pairs.Learning;

namespace Tensio.Pairs.Activity;

/// <summary>A pair's measurements as a loss of the network's outputs. It grows more slowly than the miss, so that a wrong set teaches little.</summary>
internal sealed class ActivityExample : PairExample
{
    private const int Nodes = GibbsGrid.Nodes;
    private const double HiddenUnifac = 0.15;
    private const double Reach = 12;
    private const double Shyness = 0.01;

    private readonly PairInputs inputs;
    private readonly Row[] rows;
    private readonly ActivityExample? withoutUnifac;

    private ActivityExample(PairInputs inputs, Row[] rows)
        : base(inputs.First, inputs.Second)
    {
        (this.inputs, this.rows, FirstInputs, SecondInputs) = (inputs, rows, inputs.Side(true), inputs.Side(false));
        withoutUnifac = inputs.Dortmund is null ? null : new(inputs with { Dortmund = null, Original = null }, rows);
    }

    public static ActivityExample Of(PairInputs inputs, IEnumerable<Series> evidence)
    {
        List<Row> rows = [];
        foreach (var kind in evidence.GroupBy(series => (series.Kind, Side: series.Kind == Kind.Dilution ? series.Observations[0].Here.X : 0)))
        {
            Observation[] all = [.. kind.SelectMany(series => series.Observations)], some = DataSet.Thin(all, kind.Key.Kind switch { Kind.Boiling => 31, Kind.Mixing => 32, _ => 14 });
            double weight = Math.Min(2, Math.Pow(kind.Count(), 0.25)) * Math.Min(1, 0.6 + (0.1 * all.Length)) / some.Length;
            weight = kind.Key.Kind switch { Kind.Boiling => 1.5 * weight, Kind.Heat => 0.5 * weight, Kind.Solubility => 0.5 * weight, Kind.Mixing => 0.05, _ => weight };
            rows.AddRange(some.Select(observation => new Row(observation, weight)));
        }

        return new(inputs, [.. rows]);
    }

    /// <summary>A substance with itself, which is ideal.</summary>
    public static ActivityExample Ideal(PairInputs inputs) => new(inputs, [.. from kelvin in new[] { 290, 380 } from x in new[] { 0, 0.3 }
        select new Row(new(new(kelvin, x), 0, 0.03) { ByHere = new(1, 0) }, 0.15)]);

    public override PairExample Vary(Random random) => random.NextDouble() < HiddenUnifac ? withoutUnifac ?? this : this;

    public override double Loss(ReadOnlySpan<float> first, ReadOnlySpan<float> second, Span<float> firstSlopes, Span<float> secondSlopes)
    {
        Span<double> terms = stackalloc double[GibbsGrid.Size];
        Span<double> slopes = stackalloc double[GibbsGrid.Size];
        inputs.Decode(first, second, terms);
        double loss = 0;
        foreach (Row row in rows)
        {
            double miss = row.Observation.Residual(row.Here.Logs(terms), row.There?.Logs(terms) ?? default, out Logs byHere) / row.Scale;
            if (miss != 0)
            {
                double size = Math.Sqrt(1 + (miss * miss)), slope = row.Weight * miss / (size * (1 + (size / Reach)) * row.Scale);
                loss += row.Weight * size;
                row.Here.AddSlopes(byHere, slope, slopes);
                row.There?.AddSlopes(row.Observation.ByThere, slope, slopes);
            }
        }

        ThroughDecoding(first, second, slopes, firstSlopes, secondSlopes);
        for (int k = 0; k <= PairInputs.Magnitude; k++)
        {
            // What no measurement holds stays near zero.
            firstSlopes[k] += (float)(Shyness * first[k]);
            secondSlopes[k] += (float)(Shyness * second[k]);
        }

        return loss;
    }

    private void ThroughDecoding(ReadOnlySpan<float> first, ReadOnlySpan<float> second, ReadOnlySpan<double> slopes, Span<float> firstSlopes, Span<float> secondSlopes)
    {
        double scale = PairInputs.Scale(first, second);
        for (int at = 0; at < slopes.Length; at++)
        {
            (int term, int node) = Math.DivRem(at, Nodes);
            Span<float> own = node < Nodes / 2 ? firstSlopes : secondSlopes;
            (double x, int depth, double slope) = (GibbsGrid.Fractions[node], Math.Min(node, Nodes - 1 - node), slopes[at] * scale * PairInputs.TermScales[term]);
            firstSlopes[3 * term] += (float)((1 - x) * slope);
            secondSlopes[3 * term] += (float)(x * slope);
            own[(3 * term) + depth] += depth > 0 ? (float)(PairInputs.InnerScale * slope) : 0;
            own[PairInputs.FirstShare + term] += (float)(slopes[at] * PairInputs.ShareScale * (inputs.Dortmund?.Terms[at] ?? 0));
        }

        float byScale = 0;
        for (int k = 0; k < PairInputs.FirstShare; k++)
        {
            byScale += (first[k] * firstSlopes[k]) + (second[k] * secondSlopes[k]);
        }

        firstSlopes[PairInputs.Magnitude] = secondSlopes[PairInputs.Magnitude] = 0.25f * byScale;
    }

    private sealed class Row(Observation observation, double weight)
    {
        public Observation Observation => observation;

        public double Weight => weight;

        public double Scale { get; } = Math.Sqrt((observation.Sigma * observation.Sigma) + observation.Modes.Sum(mode => mode * mode));

        public GridState Here { get; } = new(observation.Here);

        public GridState? There { get; } = observation.There is State there ? new(there) : null;
    }
}
