using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Fitting;
using Tensio.Mixtures.Pairs;
using Tensio.Numerics;

namespace Tensio.Mixtures.Exports;

/// <summary>Brings NRTL into the terms that a program has: b/T alone for ChemSep, a + b/T + f T for DWSIM, and a constant α for both.</summary>
internal static class NrtlRefit
{
    private const int Temperatures = 5;

    private static readonly double[] Fractions = [0, 0.02, 0.1, 0.25, 0.4, 0.6, 0.75, 0.9, 0.98, 1];

    /// <returns>The terms, and what was lost if they had to be refitted.</returns>
    public static (PairTerms Terms, Notice? Loss) Of(NrtlParameters given, string program, (double Min, double Max) range)
    {
        bool plain = program == PairListing.ChemSep;
        if (given is { E12: 0, E21: 0, AlphaSlope: 0 } && (!plain || given is { A12: 0, A21: 0, F12: 0, F21: 0 }))
        {
            return (PairTerms.Of(given), null);
        }

        // A single temperature would leave the slopes free.
        double middle = (range.Min + range.Max) / 2, reach = Math.Max((range.Max - range.Min) / 2, 2);
        var original = new Nrtl(given);
        (double Kelvin, double X1, double[] Logs)[] samples =
        [
            .. from step in Enumerable.Range(0, Temperatures)
               let kelvin = middle + (reach * ((2.0 * step / (Temperatures - 1)) - 1))
               let gap = LiquidSplit.Gap(original, kelvin)
               from x1 in gap is { } ends ? [.. Fractions.Where(x => x < ends.Lean || x > ends.Rich), ends.Lean, ends.Rich] : Fractions
               select (kelvin, x1, Logs(original, kelvin, x1)),
        ];
        void Residuals(double[] parameters, double[] into)
        {
            var model = new Nrtl(Expand(parameters, middle));
            foreach ((int i, (double kelvin, double x1, double[] logs)) in samples.Index())
            {
                double[] own = Logs(model, kelvin, x1);
                (into[2 * i], into[(2 * i) + 1]) = (own[0] - logs[0], own[1] - logs[1]);
            }
        }

        (Dual tau12, Dual tau21, Dual alpha) = given.At(Dual.Variable(middle), Dual.Log(Dual.Variable(middle)));
        double Slope(Dual tau) => plain ? 0 : tau.Value + (tau.Slope * middle);
        double[] best = [tau12.Value, tau21.Value, alpha.Value, Slope(tau12), Slope(tau21), 0, 0], misses = new double[2 * samples.Length];
        (double, double) any = (-1e3, 1e3);
        new Descent(misses.Length, plain ? [0, 1, 2] : [0, 1, 2, 3, 4, 5, 6], [any, any, (Math.Min(0.05, alpha.Value), Math.Max(1, alpha.Value)), any, any, any, any], Residuals).Improve(best, 1e-4);
        Residuals(best, misses);
        return (PairTerms.Of(Expand(best, middle)), new(
            NoticeKind.Scope,
            $"The {program} form has fewer temperature terms, so the pair was refitted from {Text.Number(middle - reach)} to {Text.Number(middle + reach)} K. There its activity coefficients are "
            + $"within {Text.Number(100 * (Math.Exp(misses.Max(Math.Abs)) - 1), 2)} % of the original's{(plain ? "; its heat of mixing is not kept" : "")}."));
    }

    /// <summary>Says how far the plain parameters of an extended pair lie from Tensio's own answers.</summary>
    public static Notice WithoutEnds(Pair pair, double kelvin)
    {
        (ActivityModel plain, ActivityModel extended) = (new Nrtl(pair.Parameters), ExtendedNrtl.Of(pair));
        string Most(IEnumerable<double> fractions) => Text.Number(
            100 * (Math.Exp(fractions.SelectMany(x1 => Logs(plain, kelvin, x1).Zip(Logs(extended, kelvin, x1), (one, other) => Math.Abs(one - other))).Max()) - 1), 2);
        return new(NoticeKind.Scope, "Tensio's own answers for this pair use a term that simulators lack, so this is a separate fit of plain NRTL. "
            + $"At {Text.Number(kelvin)} K its activity coefficients differ by up to {Most(Fractions[2..^2])} % from x1 = 0.1 to 0.9, and {Most([0, 1])} % at infinite dilution.");
    }

    // τ T / T0 is a parabola in T / T0 − 1.
    private static NrtlParameters Expand(double[] p, double middle) => new()
    {
        B12 = (p[0] - p[3] + p[5]) * middle,
        B21 = (p[1] - p[4] + p[6]) * middle,
        A12 = p[3] - (2 * p[5]),
        A21 = p[4] - (2 * p[6]),
        F12 = p[5] / middle,
        F21 = p[6] / middle,
        Alpha = p[2],
    };

    private static double[] Logs(ActivityModel model, double kelvin, double x1)
    {
        double[] logs = new double[2];
        model.LogCoefficients(kelvin, [x1, 1 - x1], logs);
        return logs;
    }
}
