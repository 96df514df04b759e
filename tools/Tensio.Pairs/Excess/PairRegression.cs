using Tensio.Mixtures.Excess;
using Tensio.Numerics;

namespace Tensio.Pairs.Excess;

/// <summary>
/// Regresses an excess function robustly. Each series has its own scatter and its own offsets at the two pure ends;
/// how far the function may bend in composition and in temperature is chosen by the evidence.
/// </summary>
internal sealed class PairRegression
{
    private const int Rounds = 5;
    private const double WidestLogRatio = 10;

    private readonly Sample[] samples;
    private readonly Scales scales;
    private readonly ExcessFunction prior;
    private readonly bool isPredicted;
    private readonly double offsetDeviation;
    private readonly int unknowns;
    private readonly double[] weights;
    private GaussianFit.Posterior posterior = null!;
    private double[] solution = [];

    /// <param name="property">What was measured.</param>
    /// <param name="samples">The measurements.</param>
    /// <param name="prediction">What holds the function where the samples do not; null for zero.</param>
    /// <param name="offsetDeviation">How far a series' pure ends may lie from the pure curves.</param>
    public PairRegression(Property property, Sample[] samples, ExcessFunction? prediction, double offsetDeviation)
    {
        (this.samples, scales, isPredicted, this.offsetDeviation) = (samples, Scales.Of(property), prediction is not null, offsetDeviation);
        Function = prior = Frame(prediction ?? ExcessFunction.Zero(property));
        unknowns = prior.Coefficients.Length + (2 * (samples.Max(sample => sample.Series) + 1));
        weights = [.. samples.Select(_ => 1 / Math.Pow(3 * scales.Noise, 2))];
        Residuals = new double[samples.Length];
        for (int round = 0; round < Rounds; round++)
        {
            Solve(round);
            Reweigh();
        }
    }

    public ExcessFunction Function { get; private set; }

    /// <summary>Of each sample, after its series' offsets.</summary>
    public double[] Residuals { get; }

    /// <summary>A series' offset at the first or the second pure end.</summary>
    public (double Value, double Variance) Offset(int series, bool first)
    {
        double[] pick = new double[unknowns];
        int place = prior.Coefficients.Length + (2 * series) + (first ? 0 : 1);
        pick[place] = 1;
        return (solution[place], posterior.Variance(pick));
    }

    public double Variance(double fraction, double kelvin)
    {
        double[] row = new double[unknowns];
        Function.Basis(fraction, kelvin, row);
        return posterior.Variance(row);
    }

    private static ExcessFunction With(ExcessFunction frame, double ratio, double[] coefficients) =>
        new(frame.Property, ratio, frame.MinKelvin, frame.MaxKelvin, frame.Powers, coefficients);

    // The prediction, rewritten with as many terms as the samples could decide, and about their temperatures.
    private ExcessFunction Frame(ExcessFunction prediction)
    {
        (double min, double max) = (Math.Round(samples.Min(sample => sample.Kelvin), 2), Math.Round(samples.Max(sample => sample.Kelvin), 2));
        int compositions = samples.Select(sample => Math.Round(sample.Fraction, 2)).Distinct().Count();
        int terms = Math.Max(prediction.Terms, Math.Min(prediction.Property == Property.SurfaceTension ? 7 : 9, 4 + (compositions / 4)));
        int powers = Math.Max(prediction.Powers, (max - min) switch
        {
            < 4 => 1,
            < 65 when prediction.Property is Property.Viscosity or Property.SurfaceTension => 2,
            < 35 => 2,
            < 65 => 3,
            < 110 => 4,
            _ => 5,
        });
        double middle = (Math.Clamp(0.5 * (min + max), prediction.MinKelvin, prediction.MaxKelvin) - (0.5 * (prediction.MinKelvin + prediction.MaxKelvin))) / 100;
        double[] coefficients = new double[terms * powers];
        for (int k = 0; k < prediction.Terms; k++)
        {
            Span<double> from = prediction.Coefficients.AsSpan(k * prediction.Powers, prediction.Powers);
            coefficients[k * powers] = from[0];
            if (from.Length > 1)
            {
                (coefficients[k * powers], coefficients[(k * powers) + 1]) = (from[0] + (from[1] * middle), from[1]);
            }
        }

        return new(prediction.Property, prediction.Ratio, min, max, powers, coefficients);
    }

    private void Solve(int round)
    {
        double best = double.PositiveInfinity;
        ExcessFunction frame = prior;
        double[] row = new double[unknowns];
        foreach (double logRatio in LogRatios(round))
        {
            ExcessFunction candidate = With(prior, Math.Exp(logRatio), prior.Coefficients);
            var fit = new GaussianFit(unknowns);
            for (int i = 0; i < samples.Length; i++)
            {
                fit.Add(Row(candidate, samples[i], row), samples[i].Miss(candidate), weights[i]);
            }

            double strangeness = 5 * Math.Log(1 + (Math.Pow(logRatio - Math.Log(prior.Ratio), 2) / (isPredicted ? 2 : 8)));
            foreach (double[] deviations in Priors())
            {
                GaussianFit.Posterior tried = fit.Solve(deviations);
                if (tried.Surprise + strangeness < best)
                {
                    (best, posterior, frame) = (tried.Surprise + strangeness, tried, candidate);
                }
            }
        }

        solution = posterior.Mean();
        Function = With(prior, frame.Ratio, [.. prior.Coefficients.Select((value, i) => value + solution[i])]);
        for (int i = 0; i < samples.Length; i++)
        {
            Residuals[i] = samples[i].Miss(frame) - LeastSquares.Dot(Row(frame, samples[i], row), solution);
        }
    }

    private IEnumerable<double> LogRatios(int round) => prior.Property != Property.SurfaceTension ? [0]
        : round == 0 ? Enumerable.Range(-15, 31).Select(step => step * WidestLogRatio / 15)
        : Enumerable.Range(-1, 3).Select(step => Math.Log(Function.Ratio) + (step * 0.3 / round));

    private IEnumerable<double[]> Priors()
    {
        foreach (double amplitude in isPredicted ? [0.2, 0.6, 2] : (double[])[0.5, 1.5, 5])
        {
            foreach (double decay in (double[])[0.3, 0.55])
            {
                foreach (double kelvinsToChange in prior.MaxKelvin - prior.MinKelvin < 4 ? [250] : (double[])[250, 100, 50])
                {
                    double[] deviations = new double[unknowns];
                    Array.Fill(deviations, offsetDeviation);
                    for (int i = 0; i < prior.Coefficients.Length; i++)
                    {
                        deviations[i] = scales.Amplitude * amplitude * Math.Pow(decay, i / prior.Powers) * Math.Pow(100 / kelvinsToChange, i % prior.Powers);
                    }

                    yield return deviations;
                }
            }
        }
    }

    private double[] Row(ExcessFunction frame, Sample sample, double[] row)
    {
        Array.Clear(row);
        frame.Basis(sample.Fraction, sample.Kelvin, row);
        double surface = frame.Share(sample.Fraction) * sample.First;
        double share = frame.Ratio == 1 ? sample.Share : surface / (surface + ((1 - frame.Share(sample.Fraction)) * sample.Second));
        int place = prior.Coefficients.Length + (2 * sample.Series);
        (row[place], row[place + 1]) = (sample.FirstAnchored ? 0 : share, sample.SecondAnchored ? 0 : 1 - share);
        return row;
    }

    // Student's weights. A long series shares its errors among its points, so it counts for less than their number.
    private void Reweigh()
    {
        foreach (int[] series in Enumerable.Range(0, samples.Length).GroupBy(i => samples[i].Series).Select(group => group.ToArray()))
        {
            double scatter = double.Hypot(scales.Noise, Robust.Scale([.. series.Select(i => Residuals[i])]));
            foreach (int i in series)
            {
                weights[i] = 1 / ((scatter * scatter) + (Residuals[i] * Residuals[i] / 4)) / Math.Sqrt(1 + (series.Length / 50.0));
            }
        }
    }
}
