using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;
using Tensio.Pairs.Evidence;
using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Scoring;

/// <summary>Whether a model says rightly that a pair has an azeotrope, or splits: each is null where the data do not show the truth.</summary>
internal static class Calls
{
    public static (bool Truth, bool Call)? Azeotrope(Trial trial)
    {
        foreach (DataSet set in trial.Dossier.Sets.Where(set => set.Kind == Kind.Boiling))
        {
            Point[] points = [.. set.Points.Where(point => !point.IsPure && point.Y is > 0 and < 1).OrderBy(point => point.X)];
            if (points.Length >= 8 && points[0].X < 0.1 && points[^1].X > 0.9)
            {
                // Only within the measured compositions can the data say that there is none.
                var boundary = new PhaseBoundary(trial.Model, trial.Dossier.Vapor!);
                static bool Crosses(IEnumerable<double> enrichments) => enrichments.Any(value => value > 0.001) && enrichments.Any(value => value < -0.001);
                return (Crosses(points.Select(point => point.Y - point.X)),
                    Crosses([.. points.Select(point => (boundary.BubbleAt(point.Kelvin, [point.X, 1 - point.X])?.Y[0] ?? point.X) - point.X)]));
            }
        }

        return null;
    }

    /// <summary>At the middle temperature of its solubilities, or else at the lowest at which it was measured at all compositions.</summary>
    public static (bool Truth, bool Call)? Split(Trial trial)
    {
        bool splits = trial.Dossier.Has(Kind.Solubility);
        double kelvin = splits
            ? Quantiles.Median(trial.Dossier.Sets.Where(set => set.Kind == Kind.Solubility).SelectMany(set => set.Points).Select(point => point.Kelvin))
            : trial.Dossier.Sets.SelectMany(OneLiquid.Runs).Where(run => run is { Low: 0, High: 1 }).Select(run => run.Kelvin).DefaultIfEmpty(double.NaN).Min();
        return double.IsNaN(kelvin) ? null : (splits, Splits(trial.Model, kelvin));
    }

    /// <summary>Whether ln(a1/a2) anywhere falls as x1 rises.</summary>
    public static bool Splits(ActivityModel model, double kelvin)
    {
        double[] logs = new double[2], state = new double[model.StateSize];
        model.Prepare(kelvin, state);
        double last = double.NegativeInfinity;
        for (double logRatio = -8; logRatio <= 8; logRatio += 0.1)
        {
            model.LogCoefficients(state, BubbleCurve.Fractions(logRatio), logs);
            if (logRatio + logs[0] - logs[1] < last)
            {
                return true;
            }

            last = logRatio + logs[0] - logs[1];
        }

        return false;
    }
}
