using Tensio.Numerics;

namespace Tensio.Mixtures.Fitting;

/// <summary>A minimum of the sum of squares.</summary>
/// <param name="Parameters">As <see cref="PairProblem"/> has them.</param>
/// <param name="Free">The places of those that were fitted.</param>
/// <param name="Cost">The sum of squares.</param>
internal sealed record PairMinimum(double[] Parameters, int[] Free, double Cost);

/// <summary>Finds a model's best parameters without starting values, and frees no more of them than the data support.</summary>
internal sealed class PairSearch(PairProblem problem, PairForm form, double? third = null)
{
    private const double Rough = 1e-4, Fine = 1e-10, Significance = 0.05;

    /// <summary>The minima with two parameters, best first.</summary>
    public List<PairMinimum> Plain() => From(Starts(third ?? form.Third.Usual), [0, 1]);

    /// <summary>The minima with the third parameter free as well.</summary>
    public List<PairMinimum> WithThird(List<PairMinimum> simpler) => From(
        [.. simpler.Select(minimum => minimum.Parameters), .. form == PairForm.Nrtl ? Starts(problem.Length > problem.Rows ? 0.2 : 0.6) : []], [.. simpler[0].Free, PairProblem.Third]);

    /// <param name="temperatureTerms">How many terms beyond the first each interaction may get: 0, 1 or 2.</param>
    public PairMinimum Best(int temperatureTerms)
    {
        List<PairMinimum> best = Plain();
        bool TryThird() => third is null && form == PairForm.Nrtl && !best[0].Free.Contains(PairProblem.Third) && Take(1, 1, () => WithThird(best));
        bool Take(int more, double share, Func<List<PairMinimum>> search)
        {
            int freedom = problem.Rows - best[0].Free.Length - more;
            if (freedom < 2 || !(best[0].Cost > 1e-12) || search() is not [var richer, ..] found || !(richer.Cost < share * best[0].Cost) || BendsAnEnd(best[0], richer)
                || Distributions.FisherTail((best[0].Cost - richer.Cost) / more / (richer.Cost / freedom), more, freedom) > Significance)
            {
                return false;
            }

            best = found;
            return true;
        }

        // Sets differ by more than their scatter, so a temperature term must also remove a good share of the misfit.
        bool TryTerms(int place, double share) => Take(2, share, () => From(
            [.. best.Select(minimum => minimum.Parameters), .. place == 3 ? [.. Starts(best[0].Parameters[PairProblem.Third]), .. Tilted(best[0].Parameters)] : (double[][])[]], [.. best[0].Free, place, place + 1]));

        bool sloped = temperatureTerms > 0 && TryTerms(3, 0.8);
        if (TryThird() && temperatureTerms > 0 && !sloped)
        {
            sloped = TryTerms(3, 0.8);
        }

        if (sloped && temperatureTerms > 1 && form == PairForm.Nrtl && TryTerms(5, 0.5))
        {
            TryThird();
        }

        return best[0];
    }

    // A further term can shave the last point's residual with a spike beyond it, which gives a trace an absurd coefficient.
    private bool BendsAnEnd(PairMinimum simpler, PairMinimum richer) => richer.Cost > 0.3 * simpler.Cost
        && Enumerable.Range(0, 2).Any(i => Math.Abs(problem.LogAtDilution(form, richer.Parameters, i) - problem.LogAtDilution(form, simpler.Parameters, i)) > 1.5);

    private static IEnumerable<double[]> Tilted(double[] level) =>
        from first in (double[])[-2, 2] from second in (double[])[-2, 2] select (double[])[level[0], level[1], level[2], first, second, 0, 0];

    private IEnumerable<double[]> Starts(double startOfThird) => form.Starts.Chunk(2).Select(start => (double[])[start[0], start[1], startOfThird, 0, 0, 0, 0]);

    private List<PairMinimum> From(IEnumerable<double[]> starts, int[] free)
    {
        Descent descent = problem.Descent(form, free);
        List<PairMinimum> found = [];
        bool IsKnown(double[] parameters, double cost)
        {
            foreach (PairMinimum known in found)
            {
                double distance = 0;
                foreach (int k in free)
                {
                    distance += Math.Abs(known.Parameters[k] - parameters[k]) * (k == PairProblem.Third ? 5 : 1);
                }

                if (distance < 0.2 && known.Cost <= cost)
                {
                    return true;
                }
            }

            return false;
        }

        foreach (double[] start in starts)
        {
            double[] parameters = [.. start];
            double cost = descent.Improve(parameters, Rough, IsKnown);
            if (!IsKnown(parameters, cost))
            {
                found.Add(new(parameters, free, cost));
            }
        }

        double least = found.Min(minimum => minimum.Cost);
        found = found.ConvertAll(minimum => minimum.Cost <= 1.2 * least ? minimum with { Cost = descent.Improve(minimum.Parameters, Fine) } : minimum);

        // Of minima that meet the data exactly, the one with the smallest interactions extrapolates best.
        return [.. found.OrderBy(minimum => Math.Max(minimum.Cost, 1e-10)).ThenBy(minimum => Math.Abs(minimum.Parameters[0]) + Math.Abs(minimum.Parameters[1]))];
    }
}
