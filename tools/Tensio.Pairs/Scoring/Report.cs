using Tensio.Learning;
using Tensio.Mixtures.Activity.Unifac;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Scoring;

/// <summary>The accuracy on what was held out, beside Dortmund's.</summary>
internal sealed class Report
{
    private static readonly (Kind Kind, string Name)[] Kinds = [(Kind.Dilution, "infinite dilution"), (Kind.Boiling, "bubble pressure"), (Kind.Heat, "excess enthalpy")];

    private readonly HoldOut holdOut;
    private readonly Trial[] dortmund;
    private readonly Trial[] dortmundOnKnown;

    public Report(HoldOut holdOut, PairEnsemble ensemble)
    {
        this.holdOut = holdOut;
        (Predicted, dortmund) = (HoldOut.Predict(holdOut.Pairs, ensemble), HoldOut.Unifac(holdOut.Pairs, UnifacTable.Dortmund));
        Evaluated = HoldOut.Evaluate(holdOut.Publications, ensemble);
        dortmundOnKnown = HoldOut.Unifac(holdOut.Publications.Select(publication => publication.Unseen), UnifacTable.Dortmund);
    }

    public Trial[] Predicted { get; }

    public Trial[] Evaluated { get; }

    public Comparison OnPairs(Kind kind) => Comparison.Of(Predicted, dortmund, trial => trial.Median(kind));

    /// <summary>On pairs that keep other data of the same kind.</summary>
    public Comparison OnPublications(Kind kind) => Comparison.Of(Known(kind), dortmundOnKnown, trial => trial.Median(kind));

    public double Answered => Share(Predicted);

    /// <summary>On all that was held out. The printed coverage is that of laws fitted to each half, on the other.</summary>
    public Dictionary<string, ErrorLaw> FitLaws() => Methods().ToDictionary(method => method.Name, method => IntervalFit.Of(method.Trials));

    public void Print(TextWriter output)
    {
        static double Vapor(Trial trial) => Quantiles.Median(trial.Outcomes.Select(outcome => outcome.VaporMiss).Where(double.IsFinite));

        output.WriteLine("| Unseen | Pairs | Dortmund | Tensio | Ratio | Tensio where Dortmund refuses (pairs) | Ratio on the test half |");
        foreach ((Kind kind, string name) in Kinds)
        {
            double Test(IEnumerable<Trial> own, Trial[] rivals) => Comparison.Of(own.Where(trial => !HoldOut.Calibrates(trial)), rivals, trial => trial.Median(kind)).Ratio;
            output.WriteLine(Text.Of($"| Pairs: {name} | {OnPairs(kind)} | {Test(Predicted, dortmund):F2} |"));
            output.WriteLine(Text.Of($"| Publications: {name} | {OnPublications(kind)} | {Test(Known(kind), dortmundOnKnown):F2} |"));
        }

        output.WriteLine($"| Pairs: vapor mole fraction | {Comparison.Of(Predicted, dortmund, Vapor)} |");
        output.WriteLine($"| Publications: vapor mole fraction | {Comparison.Of(Known(Kind.Boiling), dortmundOnKnown, Vapor)} |");
        output.WriteLine(Text.Of($"\nPairs answered: Dortmund {Share(dortmund):P1}, Tensio {Answered:P1}"));
        PrintCalls(output, "Pairs: azeotrope", Predicted, dortmund, Calls.Azeotrope);
        PrintCalls(output, "Publications: azeotrope", Evaluated, dortmundOnKnown, Calls.Azeotrope);
        PrintCalls(output, "Pairs: split", Predicted, dortmund, Calls.Split);
        PrintCalls(output, "Publications: split", Evaluated, dortmundOnKnown, Calls.Split);
        foreach ((string method, Trial[] trials) in Methods())
        {
            Dictionary<bool, ErrorLaw> halves = trials.GroupBy(HoldOut.Calibrates).ToDictionary(half => half.Key, IntervalFit.Of);
            ErrorLaw OfOtherHalf(Trial trial) => halves[!HoldOut.Calibrates(trial)];
            output.WriteLine($"Inside the interval, {method}: " + string.Join(", ", Kinds.Select(kind => Text.Of($"{kind.Name} {IntervalFit.Coverage(trials, OfOtherHalf, kind.Kind):P1}"))));
        }
    }

    private static void PrintCalls(TextWriter output, string title, Trial[] own, Trial[] rivals, Func<Trial, (bool Truth, bool Call)?> judge)
    {
        var calls = own.Join(rivals, trial => trial.Dossier.Key, trial => trial.Dossier.Key, (one, rival) => (Own: judge(one), Rival: judge(rival))).Where(call => call.Own is not null).ToArray();
        foreach (bool truth in (bool[])[true, false])
        {
            var cases = Array.FindAll(calls, call => call.Own!.Value.Truth == truth);
            double Right(Func<int, bool> called) => Enumerable.Range(0, cases.Length).Count(i => called(i) == truth) / (double)cases.Length;
            output.WriteLine(Text.Of(
                $"{title}, {cases.Length} {(truth ? "with" : "without")} one, rightly called: Dortmund {Right(i => cases[i].Rival!.Value.Call):P1}, Tensio {Right(i => cases[i].Own!.Value.Call):P1}"));
        }
    }

    private double Share(Trial[] trials) => trials.Count(trial => trial.Dossier.IsMeasured) / (double)holdOut.Pairs.Count(dossier => dossier.IsMeasured);

    private IEnumerable<Trial> Known(Kind kind)
    {
        HashSet<string> keys = [.. holdOut.Publications.Where(publication => publication.Seen.Has(kind)).Select(publication => publication.Seen.Key)];
        return Evaluated.Where(trial => keys.Contains(trial.Dossier.Key));
    }

    private (string Name, Trial[] Trials)[] Methods() =>
        [(PredictedPair.Method, Predicted), (PairRecord.Evaluated, Evaluated), ("unifac-dortmund", dortmund), ("unifac", HoldOut.Unifac(holdOut.Pairs, UnifacTable.Original))];
}
