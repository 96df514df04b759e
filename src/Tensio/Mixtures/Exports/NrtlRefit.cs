using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Fitting;
using Tensio.Mixtures.Pairs;
using Tensio.Numerics;

namespace Tensio.Mixtures.Exports;

/// <summary>Brings a pair into the terms that a program has: plain NRTL with a constant α, and τ = b/T for ChemSep or a + b/T + f T for the others.</summary>
internal sealed class NrtlRefit
{
    private const int Temperatures = 5;
    private const double Room = 298.15, LeastSlope = 0.02;

    private static readonly double[] Fractions = [0, 0.02, 0.05, 0.1, 0.18, 0.28, 0.39, 0.5, 0.61, 0.72, 0.82, 0.9, 0.95, 0.98, 1];

    private readonly double middle;
    private readonly Sample[] samples;

    private NrtlRefit(ActivityModel original, double middle, double reach, bool looksBeyond)
    {
        this.middle = middle;
        IEnumerable<Sample> At(double kelvin, double weight) =>
            from gap in new[] { LiquidSplit.Gap(original, kelvin) }
            from x1 in gap is { } ends ? [.. Fractions.Where(x => x < ends.Lean || x > ends.Rich), ends.Lean, ends.Rich] : Fractions
            select new Sample(kelvin, x1, original.BinaryLogs(kelvin, x1), weight, gap is null);

        // Simulators also use the parameters where the feed is cold, so a little weight goes there.
        double[] beyond = looksBeyond ? [Math.Min(Room, middle - reach - 20), middle + reach + 30] : [];
        samples =
        [
            .. Enumerable.Range(0, Temperatures).SelectMany(step => At(middle + (reach * ((2.0 * step / (Temperatures - 1)) - 1)), 1)),
            .. beyond.SelectMany(kelvin => At(kelvin, 0.3)),
        ];
    }

    /// <returns>The terms, and what was lost if they had to be refitted.</returns>
    public static (PairTerms Terms, Notice? Loss) Of(Pair pair, NrtlParameters given, string program, (double Min, double Max) range)
    {
        bool plain = program == PairListing.ChemSep;
        if (!pair.IsExtended && given is { E12: 0, E21: 0, AlphaSlope: 0 } && (!plain || given is { A12: 0, A21: 0, F12: 0, F21: 0 }))
        {
            return (PairTerms.Of(given), null);
        }

        // A single temperature would leave the slopes free.
        double middle = (range.Min + range.Max) / 2, reach = Math.Max((range.Max - range.Min) / 2, 2);
        var refit = new NrtlRefit(pair.IsExtended ? ExtendedNrtl.Of(pair) : new Nrtl(given), middle, reach, looksBeyond: !plain);
        NrtlParameters best = refit.Fit(given, plain);
        return (PairTerms.Of(best), new(
            NoticeKind.Scope,
            $"The {program} form has fewer terms than this pair, which was refitted from {Text.Number(middle - reach)} to {Text.Number(middle + reach)} K. There its activity coefficients "
            + $"are within {refit.Percent(best, dilute: false)} % of Tensio's, and {refit.Percent(best, dilute: true)} % where a fraction is under 0.1{(plain ? "; its heat of mixing is not kept" : "")}."));
    }

    private NrtlParameters Fit(NrtlParameters start, bool plain)
    {
        (Dual tau12, Dual tau21, Dual alpha) = start.At(Dual.Variable(middle), Dual.Log(Dual.Variable(middle)));
        double Slope(Dual tau) => plain ? 0 : tau.Value + (tau.Slope * middle);
        double[] best = [tau12.Value, tau21.Value, alpha.Value, Slope(tau12), Slope(tau21), 0, 0];
        (double, double) any = (-1e3, 1e3), ofAlpha = (Math.Min(0.05, alpha.Value), Math.Max(1, alpha.Value));
        new Descent(3 * samples.Length, plain ? [0, 1, 2] : [0, 1, 2, 3, 4, 5, 6], [any, any, ofAlpha, any, any, any, any], Residuals).Improve(best, 1e-4);
        return Expand(best);
    }

    // A trace counts little, since NRTL cannot follow a steep end; the third residual keeps one liquid where the original has one.
    private void Residuals(double[] parameters, double[] into)
    {
        var model = new Nrtl(Expand(parameters));
        (double lastX1, double lastRatio) = (0, 0);
        foreach ((int i, Sample sample) in samples.Index())
        {
            double[] own = model.BinaryLogs(sample.Kelvin, sample.X1);
            into[3 * i] = sample.Weight * (sample.Mixes ? Math.Min(1, 0.15 + (4 * sample.X1)) : 1) * (own[0] - sample.Logs[0]);
            into[(3 * i) + 1] = sample.Weight * (sample.Mixes ? Math.Min(1, 0.15 + (4 * (1 - sample.X1))) : 1) * (own[1] - sample.Logs[1]);
            into[(3 * i) + 2] = sample.Mixes && lastX1 > 0 && sample.X1 > lastX1 && sample.X1 < 1
                ? 3 * Math.Min(0, 1 - LeastSlope + ((own[0] - own[1] - lastRatio) / (LiquidSplit.Logit(sample.X1) - LiquidSplit.Logit(lastX1)))) : 0;
            (lastX1, lastRatio) = (sample.X1, own[0] - own[1]);
        }
    }

    private string Percent(NrtlParameters parameters, bool dilute)
    {
        var model = new Nrtl(parameters);
        IEnumerable<double> misses =
            from sample in samples
            where sample.Weight == 1
            from i in (int[])[0, 1]
            where dilute == (i == 0 ? sample.X1 : 1 - sample.X1) < 0.099
            select Math.Abs(model.BinaryLogs(sample.Kelvin, sample.X1)[i] - sample.Logs[i]);
        return Text.Number(Math.Ceiling(1000 * (Math.Exp(misses.Max()) - 1)) / 10, 3);
    }

    // τ T / T0 is a parabola in T / T0 − 1.
    private NrtlParameters Expand(double[] p) => new()
    {
        B12 = (p[0] - p[3] + p[5]) * middle,
        B21 = (p[1] - p[4] + p[6]) * middle,
        A12 = p[3] - (2 * p[5]),
        A21 = p[4] - (2 * p[6]),
        F12 = p[5] / middle,
        F21 = p[6] / middle,
        Alpha = p[2],
    };

    private sealed record Sample(double Kelvin, double X1, double[] Logs, double Weight, bool Mixes);
}
