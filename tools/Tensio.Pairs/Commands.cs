using Tensio.Learning;
using Tensio.Mixtures.Activity.Unifac;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Activity;
using Tensio.Pairs.Inputs;
using Tensio.Pairs.Learning;
using Tensio.Pairs.Scoring;
using Tensio.Sources;

namespace Tensio.Pairs;

/// <summary>What the program does for activity coefficients. Each command returns the exit status.</summary>
internal sealed class Commands(SourceData source)
{
    private const string Weights = "activity.bin";

    private readonly Liquids liquids = new(source);

    /// <summary>Trains without the held-out data, prints the accuracy on them, and writes the laws of the intervals.</summary>
    public int Score()
    {
        var holdOut = new HoldOut(Read());
        var report = new Report(holdOut, ActivityTraining.Train(holdOut.Training, ActivityTraining.Design));
        PairTables.WriteLaws(report.FitLaws());
        report.Print(Console.Out);
        return 0;
    }

    /// <summary>Trains on everything, and writes the weights.</summary>
    public int Train()
    {
        File.WriteAllBytes(Tables.PathOf(Weights), EnsembleFile.Bytes(ActivityTraining.Train(Read(), ActivityTraining.Design)));
        return 0;
    }

    /// <summary>Regresses every measured pair, with the written weights as its prior.</summary>
    public int Evaluate()
    {
        using FileStream weights = File.OpenRead(Tables.PathOf(Weights));
        PairEnsemble ensemble = PairEnsemble.Read(weights);
        Dossier[] dossiers = Read();
        Evaluation?[] evaluations = [.. dossiers.AsParallel().AsOrdered().Select(dossier => Evaluation.Of(dossier, ensemble))];
        PairTables.WritePairs(evaluations.OfType<Evaluation>(), PairTables.ReadLaw(PairRecord.Evaluated));
        PairTables.WriteFindings(dossiers.Zip(evaluations, (dossier, evaluation) => evaluation?.Dossier ?? dossier));
        return 0;
    }

    /// <summary>Lists the substances whose UNIFAC groups differ from thermo's.</summary>
    public int Groups()
    {
        foreach (UnifacTable table in (UnifacTable[])[UnifacTable.Original, UnifacTable.Dortmund])
        {
            Console.WriteLine(string.Join('\n', GroupCheck.Of(source, liquids, table).Differences.Prepend($"{(table.IsDortmund ? "Dortmund" : "Original")}\tTensio\tthermo")));
        }

        return 0;
    }

    /// <summary>Fails unless one briefly trained network and the shipped pairs beat Dortmund, and the groups agree with thermo's.</summary>
    public int Check()
    {
        var holdOut = new HoldOut(Read());
        holdOut.Publications.RemoveAll(publication => !publication.Unseen.Has(Kind.Boiling));
        var report = new Report(holdOut, ActivityTraining.Train(holdOut.Training, ActivityTraining.Design with { Members = 1, Epochs = 15 }));
        (Comparison pressure, Comparison vapor) = Ternaries.Boiling(source, liquids);
        Comparison gaps = Ternaries.Splitting(source, liquids);
        Console.WriteLine($"Ternary bubble pressure | {pressure}\nTernary vapor | {vapor}\nTernary gaps | {gaps}");
        (string Name, double Value, double Most)[] checks =
        [
            ("Unseen pairs, infinite dilution, over Dortmund's error", report.OnPairs(Kind.Dilution).Ratio, 0.65),
            ("Unseen pairs, bubble pressure, over Dortmund's error", report.OnPairs(Kind.Boiling).Ratio, 0.95),
            ("Unseen pairs, excess enthalpy, over Dortmund's error", report.OnPairs(Kind.Heat).Ratio, 0.8),
            ("Unseen publications, bubble pressure, over Dortmund's error", report.OnPublications(Kind.Boiling).Ratio, 0.75),
            ("Unseen pairs not answered", 1 - report.Answered, 0.03),
            ("Ternary bubble pressure", pressure.Own, 0.03),
            ("Original groups unlike thermo's", 1 - GroupCheck.Of(source, liquids, UnifacTable.Original).Share, 0.07),
            ("Dortmund groups unlike thermo's", 1 - GroupCheck.Of(source, liquids, UnifacTable.Dortmund).Share, 0.07),
        ];
        Array.ForEach(checks, check => Console.WriteLine(Text.Of($"{(check.Value <= check.Most ? "ok  " : "FAIL")} {check.Name}: {check.Value:F3} (at most {check.Most})")));
        return checks.All(check => check.Value <= check.Most) ? 0 : 1;
    }

    private Dossier[] Read() => new MixtureData(source, liquids).Read();
}
