using Tensio.Numerics;

namespace Tensio.Evaluator.Regression;

/// <summary>A series during a fit: the covariance of its errors, how far it lies from the curve, and the weight that it keeps.</summary>
internal sealed class WeighedSeries
{
    // A source's error is partly the same at all its temperatures, and partly drifts over this distance in ln T.
    private const double SteadyShare = 0.25;
    private const double DriftLength = 0.2;

    // A point this many standard deviations from the rest of its own series loses weight.
    private const double StrayPoint = 2.5;

    private readonly int count;
    private readonly Row[] rows;
    private readonly double[,] covariance;

    // The inverse of the covariance's Cholesky factor.
    private readonly double[,] whitening;
    private readonly double[] strayVariances;

    public WeighedSeries(Series series, Form form, double share)
    {
        Series = series;
        Share = share;
        count = series.Points.Count;
        rows = [.. series.Points.Select(point => series.IsSlope
            ? new Row(form.Slopes(point.Kelvin), point.Value)
            : new Row(form.Terms(point.Kelvin), point.Value - form.KnownPart(point.Kelvin)))];
        covariance = new double[count, count];
        whitening = new double[count, count];
        strayVariances = new double[count];
        Residuals = new double[count];
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                (Observation first, Observation second) = (series.Points[i], series.Points[j]);
                double distance = Math.Sqrt(3) * Math.Abs(Math.Log(first.Kelvin / second.Kelvin)) / DriftLength;
                double shared = series.Basis == Basis.Reference ? 0 : SteadyShare + ((1 - SteadyShare) * (1 + distance) * Math.Exp(-distance));
                covariance[i, j] = first.Deviation * second.Deviation * (shared + (i == j ? series.Scatter * series.Scatter : 0))
                    + (i == j ? first.OwnDeviation * first.OwnDeviation : 0);
            }
        }

        Whitened = Whiten();
    }

    public Series Series { get; }

    /// <summary>How much of an independent source it is.</summary>
    public double Share { get; }

    public double Weight { get; set; } = 1;

    /// <summary>Its equations, made independent and of variance 1.</summary>
    public Row[] Whitened { get; private set; }

    public double[] Residuals { get; }

    /// <summary>How far its values lie from the curve, in its own standard deviations.</summary>
    public double Distance { get; private set; }

    /// <summary>The same, or more where its slope or its scatter is worse.</summary>
    public double Misfit { get; private set; }

    public double MedianResidual => Robust.Median([.. Residuals]);

    /// <summary>The points that agree with the rest of the series.</summary>
    public IEnumerable<Observation> SoundPoints => Series.Points.Where((_, i) => strayVariances[i] <= 25 * covariance[i, i]);

    /// <summary>As <see cref="Distance"/>, but of the points near a temperature; and how near they are, from 0 to 1.</summary>
    public (double Distance, double Nearness) DistanceNear(double kelvin)
    {
        (double sum, double total, double nearest) = (0, 0, 0);
        for (int i = 0; i < count; i++)
        {
            double apart = (Series.Points[i].Kelvin - kelvin) / (DriftLength * kelvin);
            double nearness = 1 / (1 + (4 * apart * apart));
            sum += nearness * nearness * Math.Abs(Residuals[i]) / Math.Sqrt(covariance[i, i] + strayVariances[i]);
            total += nearness * nearness;
            nearest = Math.Max(nearest, nearness);
        }

        return (sum / total, nearest);
    }

    public void Compare(double[] coefficients)
    {
        for (int i = 0; i < count; i++)
        {
            Residuals[i] = rows[i].Target - LeastSquares.Dot(rows[i].Terms, coefficients);
        }

        if (count > 2 && Series.Basis != Basis.Reference && FindStrays())
        {
            Whitened = Whiten();
        }

        double apart = 0;
        double squares = 0;
        for (int i = 0; i < count; i++)
        {
            apart += Residuals[i] * Residuals[i] / (covariance[i, i] + strayVariances[i]);
            squares += Whitened[i].SquaredResidual(coefficients);
        }

        Distance = Math.Sqrt(apart / count);
        Misfit = Math.Max(Distance, Math.Sqrt(squares / (Series.IsSmooth ? Math.Min(count, 3) : count)));
    }

    // Each residual is predicted from the others of the series; the inverse covariance gives all these predictions at once.
    private bool FindStrays()
    {
        double[] white = new double[count];
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                white[i] += whitening[i, j] * Residuals[j];
            }
        }

        bool changed = false;
        for (int j = 0; j < count; j++)
        {
            (double pull, double precision) = (0, 0);
            for (int i = j; i < count; i++)
            {
                pull += whitening[i, j] * white[i];
                precision += whitening[i, j] * whitening[i, j];
            }

            double surprise = pull / precision / StrayPoint;
            double variance = Math.Max(0, (surprise * surprise * Math.Min(1, Weight)) - ((1 / precision) - strayVariances[j]));
            if (Math.Abs(variance - strayVariances[j]) > 0.1 / precision)
            {
                (strayVariances[j], changed) = (variance, true);
            }
        }

        return changed;
    }

    private Row[] Whiten()
    {
        var factor = new double[count, count];
        var whitened = new Row[count];
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double sum = covariance[i, j] + (i == j ? strayVariances[i] : 0);
                for (int k = 0; k < j; k++)
                {
                    sum -= factor[i, k] * factor[j, k];
                }

                factor[i, j] = i == j ? Math.Sqrt(sum) : sum / factor[j, j];
            }

            double[] terms = new double[rows[i].Terms.Length];
            double target = 0;
            for (int j = 0; j <= i; j++)
            {
                double sum = i == j ? 1 : 0;
                for (int k = j; k < i; k++)
                {
                    sum -= factor[i, k] * whitening[k, j];
                }

                double share = whitening[i, j] = sum / factor[i, i];
                target += share * rows[j].Target;
                for (int term = 0; term < terms.Length; term++)
                {
                    terms[term] += share * rows[j].Terms[term];
                }
            }

            whitened[i] = new Row(terms, target);
        }

        return whitened;
    }
}
