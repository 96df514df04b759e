using Tensio.Estimation.Structure;
using Tensio.Estimation.Structure.Learning;
using Tensio.Molecules;
using Tensio.Sources;
using Tensio.Trainer.Examples;

namespace Tensio.Trainer.Calibrating;

/// <summary>Fits the intervals' weights by quantile regression of ln |miss|, each substance counting once.</summary>
internal static class IntervalFit
{
    // A little above 95 %: a quantile that is fitted to a sample holds less of the next one.
    private const double Coverage = 0.964;

    // A new compound is more like those of recent papers than like those of the handbooks, and acids are too few to be heard otherwise.
    // A catalogue's point has a large error of its own.
    private const double RecentWeight = 3, CatalogueWeight = 0.5;

    // The causes overlap, and a hundred substances cannot tell them apart. These keep any of them from being dropped by chance.
    private const double Restraint = 0.15, NoveltyRestraint = 0.3, UsualNovelty = 0.3;

    // A value that misses by three half-widths is mostly a wrong one, and widens the interval no further.
    private static readonly double Hopeless = Math.Log(3);

    private const int Rounds = 8;
    private const int PointsOfCurve = 6;

    private sealed record Case(string Row, string NoveltyRow, Doubts Doubts, double Inherited, double[] Novelty, double LogMiss, double Weight)
    {
        public double Widening { get; set; } = 1;
    }

    public static void Run(Calibration calibration, Trial[] trials)
    {
        foreach (IGrouping<string, Case> kindred in trials.SelectMany(CasesOf).GroupBy(item => item.NoveltyRow))
        {
            calibration.Rows[kindred.Key] = Fit(calibration, [.. kindred]);
        }
    }

    /// <summary>A few of a curve's points, spread over its range.</summary>
    public static Observation[] Thinned(IEnumerable<Observation> points)
    {
        Observation[] sorted = [.. points.OrderBy(item => item.Kelvin)];
        return sorted.Length <= PointsOfCurve ? sorted : [.. Enumerable.Range(0, PointsOfCurve).Select(i => sorted[(int)((i + 0.5) * sorted.Length / PointsOfCurve)])];
    }

    // Writes each target's row, and gives the weights of the novelty that they share.
    private static double[] Fit(Calibration calibration, Case[] cases)
    {
        Dictionary<string, Case[]> rows = cases.GroupBy(item => item.Row).ToDictionary(row => row.Key, row => row.ToArray());
        double[] novelty = [.. Enumerable.Repeat(UsualNovelty, Novelty.Count)];
        double Cost(string row)
        {
            double[] weights = calibration.Rows[row];
            return rows[row].Sum(item => Pinball(weights, item));
        }

        void Widen() => Array.ForEach(cases, item => item.Widening = IntervalRule.Widening(novelty, item.Novelty));
        double CostOfNovelty()
        {
            Widen();
            return rows.Keys.Sum(Cost) + (NoveltyRestraint * novelty.Sum(weight => double.Pow(weight - UsualNovelty, 2)));
        }

        Dictionary<string, double[]> starts = rows.ToDictionary(row => row.Key, row => FirstWeights(row.Value));
        Dictionary<string, double[]> logFactors = rows.ToDictionary(row => row.Key, _ => new double[Doubts.Count + 1]);

        // The last factor scales all causes, and is free.
        double CostOfRow(string row)
        {
            double[] logs = logFactors[row];
            calibration.Rows[row] = [.. starts[row].Zip(logs, (start, log) => start * Math.Exp(log + logs[^1]))];
            return Cost(row) + (Restraint * logs[..^1].Sum(log => log * log));
        }

        for (int round = 0; round < Rounds; round++)
        {
            Widen();
            foreach (string row in rows.Keys)
            {
                PatternSearch.Minimize(logFactors[row], () => CostOfRow(row), firstStep: 0.2, passes: 6);
                CostOfRow(row);
            }

            PatternSearch.Minimize(novelty, CostOfNovelty, firstStep: 0.2, passes: round < Rounds - 1 && cases[0].Novelty.Length > 0 ? 3 : 0, lowest: 0);
        }

        return novelty;
    }

    // Every cause starts with an equal share of a usual miss.
    private static double[] FirstWeights(Case[] cases)
    {
        double usual = Math.Exp(Quantiles.Of(cases.Select(item => item.LogMiss), 0.7));
        return [.. Enumerable.Range(0, Doubts.Count).Select(i => Quantiles.Median(cases.Select(item => item.Doubts[i]).Where(doubt => doubt > 0)) is > 0 and double size ? usual / size : 0)];
    }

    private static IEnumerable<Case> CasesOf(Trial trial) =>
        from set in trial.Observations.Where(item => double.IsFinite(trial.Miss(item))).GroupBy(item => (item.Target, Single: Trial.IsVacuumPoint(item)))
        let target = set.Key.Target
        where target == Target.VaporPressure || (trial.Prediction.Members.Length > 0 && trial.Given is <= Given.BoilingPoint or Given.MeltingPoint)
        let points = Thinned(set)
        let weight = (set.Key.Single ? CatalogueWeight : trial.Example.IsRecent(target) || trial.Example.Molecule.Family == ChemicalFamily.Acid ? RecentWeight : 1) / points.Length
        from item in points
        let doubts = trial.Prediction.DoubtsAt(target, item.Kelvin)
        select new Case(
            Calibration.RowOf(trial.Prediction, target), Calibration.NoveltyRowOf(target), doubts.Doubts, doubts.Inherited, trial.Prediction.Novelty, Math.Log(Math.Abs(trial.Miss(item)) + 1e-9), weight);

    private static double Pinball(double[] weights, Case item)
    {
        double excess = item.LogMiss - Math.Log(IntervalRule.HalfWidth(weights, item.Doubts, item.Inherited, item.Widening) + 1e-9);
        return item.Weight * Math.Min(excess, Hopeless) * (excess > 0 ? Coverage : Coverage - 1);
    }
}
