using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;
using Tensio.Pairs.Inputs;
using Tensio.Pairs.Learning;

namespace Tensio.Pairs.Activity;

/// <summary>A pair's measurements as a loss of the network's outputs. It grows more slowly than the miss, so that a wrong set teaches little.</summary>
internal sealed class ActivityExample : PairExample
{
    private const int Nodes = GibbsGrid.Nodes;

    // How often UNIFAC is hidden, so that the network can do without.
    private const double HiddenUnifac = 0.35;

    // Beyond so many times its usual error, a miss pulls less and less.
    private const double Reach = 7;
    private const double Shyness = 0.002;

    private readonly PairInputs inputs;
    private readonly Row[] rows;
    private readonly (double Slope, bool Splits)[] verdicts;
    private readonly ActivityExample? withoutUnifac;

    private ActivityExample(PairInputs inputs, Row[] rows, (double Slope, bool Splits)[] verdicts)
        : base(inputs.First, inputs.Second)
    {
        (this.inputs, this.rows, this.verdicts, FirstInputs, SecondInputs) = (inputs, rows, verdicts, inputs.Side(true), inputs.Side(false));
        withoutUnifac = inputs.Dortmund is null ? null : new(inputs with { Dortmund = null, Original = null }, rows, verdicts);
    }

    public static ActivityExample Of(Dossier dossier, IEnumerable<Series> evidence)
    {
        List<Row> rows = [];
        foreach (var kind in evidence.GroupBy(series => (series.Kind, Side: series.Kind == Kind.Dilution ? series.Observations[0].Here.X : 0)))
        {
            Observation[] all = [.. kind.SelectMany(series => series.Observations)], some = DataSet.Thin(all, kind.Key.Kind switch { Kind.Boiling => 31, Kind.Mixing => 32, _ => 14 });
            double weight = Math.Min(2, Math.Pow(kind.Count(), 0.25)) * Math.Min(1, 0.6 + (0.1 * all.Length)) / some.Length;
            weight = kind.Key.Kind switch { Kind.Boiling => 1.5 * weight, Kind.Heat => 0.5 * weight, Kind.Solubility => 0.5 * weight, Kind.Mixing => 0.03, _ => weight };
            rows.AddRange(some.Select(observation => new Row(observation, weight)));
        }

        return new(dossier.Inputs, [.. rows], [.. OneLiquid.Verdicts(dossier).Select(verdict => (new Warmth(verdict.Kelvin).Slope, verdict.Splits))]);
    }

    /// <summary>A substance with itself, which is ideal.</summary>
    public static ActivityExample Ideal(PairInputs inputs) => new(inputs, [.. from kelvin in (double[])[290, 380] from x in (double[])[0, 0.3]
        select new Row(new(new(kelvin, x), 0, 0.03) { ByHere = new(1, 0) }, 0.15)], []);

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
        loss += SplitLoss(first, second, firstSlopes, secondSlopes);
        for (int k = 0; k <= PairInputs.SplitOdds + 1; k++)
        {
            // What no measurement holds stays near zero.
            firstSlopes[k] += (float)(Shyness * first[k]);
            secondSlopes[k] += (float)(Shyness * second[k]);
        }

        return loss;
    }

    // The cross-entropy of the odds of a split.
    private double SplitLoss(ReadOnlySpan<float> first, ReadOnlySpan<float> second, Span<float> firstSlopes, Span<float> secondSlopes)
    {
        const int At = PairInputs.SplitOdds;
        double loss = 0, weight = 4.0 / verdicts.Length;
        foreach ((double slope, bool splits) in verdicts)
        {
            double chance = 1 / (1 + Math.Exp(-(first[At] + second[At] + (slope * (first[At + 1] + second[At + 1])))));
            double miss = weight * (chance - (splits ? 1 : 0));
            loss -= weight * Math.Log(1e-12 + (splits ? chance : 1 - chance));
            secondSlopes[At] = firstSlopes[At] += (float)miss;
            secondSlopes[At + 1] = firstSlopes[At + 1] += (float)(miss * slope);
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

        public double Scale { get; } = observation.WholeSigma;

        public GridState Here { get; } = new(observation.Here);

        public GridState? There { get; } = observation.There is State there ? new(there) : null;
    }
}
