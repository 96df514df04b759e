using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Inputs;

namespace Tensio.Pairs.Scoring;

/// <summary>Finds the law under which 95 % of unseen measurements lie inside their intervals, by quantile regression with each pair counting once.</summary>
internal static class IntervalFit
{
    private const double Level = 0.95;

    // A bubble pressure near a pure end scatters by more than any error of the pair explains, so a fit at 95 % holds only 91 % of them.
    private const double LevelOfPredictedBoiling = 0.97;

    // Holds the powers near their usual values where few pairs speak for others.
    private const double Restraint = 4;

    private static readonly double[] Usual = [-1, 0.3, 0.7, 0.2, 0];

    public static ErrorLaw Of(IEnumerable<Trial> trials)
    {
        var samples = trials.Select(trial => (Trial: trial, Kinds: trial.Outcomes.Where(outcome => double.IsFinite(outcome.Miss))
            .GroupBy(outcome => outcome.Kind, (_, outcomes) => DataSet.Thin([.. outcomes], 7)).ToArray())).ToArray();

        // The mid-range error reaches the dilute ends too, so their many pairs would otherwise narrow it at the cost of the few that were boiled.
        Dictionary<Kind, double> weights = samples.SelectMany(sample => sample.Kinds).CountBy(outcomes => outcomes[0].Kind)
            .ToDictionary(kind => kind.Key, kind => Math.Min(4, (double)samples.Length / kind.Value));
        var law = new ErrorLaw([.. Usual, .. Usual, .. Usual]);
        double Cost()
        {
            double cost = law.Weights.Select((weight, i) => i % ErrorLaw.Signs == 0 ? 0 : Restraint * Math.Pow(weight - Usual[i % ErrorLaw.Signs], 2)).Sum();
            foreach ((Trial trial, Outcome[][] kinds) in samples)
            {
                RangedError errors = trial.Errors(law);
                foreach (Outcome[] outcomes in kinds)
                {
                    double level = outcomes[0].Kind == Kind.Boiling && trial.Range is null ? LevelOfPredictedBoiling : Level;
                    foreach (Outcome outcome in outcomes)
                    {
                        double beyond = Math.Log((outcome.Miss + 1e-6) / outcome.HalfWidth(errors));
                        cost += beyond * (beyond > 0 ? level : level - 1) * weights[outcomes[0].Kind] / outcomes.Length;
                    }
                }
            }

            return cost;
        }

        double least = Cost();
        foreach (double step in (double[])[0.4, 0.2, 0.2, 0.1, 0.1, 0.04, 0.04])
        {
            for (int move = 0; move < 2 * law.Weights.Length; move++)
            {
                double change = move % 2 == 0 ? step : -step;
                for (law.Weights[move / 2] += change; Cost() is double cost && cost < least; law.Weights[move / 2] += change)
                {
                    least = cost;
                }

                law.Weights[move / 2] -= change;
            }
        }

        return law;
    }

    /// <summary>The share of measurements of a kind that lie inside their intervals, as a mean over pairs.</summary>
    public static double Coverage(IEnumerable<Trial> trials, Func<Trial, ErrorLaw> law, Kind kind) => trials
        .Select(trial => trial.Outcomes.Where(outcome => outcome.Kind == kind).Select(outcome => outcome.Miss <= outcome.HalfWidth(trial.Errors(law(trial))) ? 1.0 : 0).ToArray())
        .Where(inside => inside.Length > 0).Select(inside => inside.Average()).DefaultIfEmpty(double.NaN).Average();
}
