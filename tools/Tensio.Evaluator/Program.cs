using Tensio;
using Tensio.Evaluator.Checks;
using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Output;
using Tensio.Evaluator.Rules;
using Tensio.Sources;

if (args is not (["write"] or ["check"] or ["tuning"] or ["tuning", _]))
{
    Console.Error.WriteLine("""
        Give one of:
          write    evaluate the sources and rewrite data/databank
          check    measure the accuracy on the reported fifth of the publications, and compare the built databank with the sources
          tuning   measure it on the other four fifths, each left out in turn; use these figures to choose a setting.
                   A path after it receives every prediction
        """);
    return 2;
}

try
{
    List<Dossier> dossiers = Dossier.ReadAll(SourceData.Open());
    var expectations = new Expectations(dossiers);
    if (args is ["write"])
    {
        Tables.Write(Evaluation.OfAll(dossiers, expectations), Path.Combine(SourceData.RepositoryRoot, "data", "databank"));
        return 0;
    }

    bool reporting = args is ["check"];
    List<Prediction> predictions = [.. Enumerable.Range(0, LeaveOut.Fifths).Where(fifth => fifth == LeaveOut.ReportedFifth == reporting)
        .SelectMany(fifth => LeaveOut.Run(dossiers, expectations, fifth))];
    var report = new Report(dossiers, Console.Out);
    List<Prediction> ofCompilations = LeaveOut.Compilations(
        dossiers.Where(dossier => dossier.Key == dossier.Liquid && LeaveOut.FifthOf(dossier.Key) == LeaveOut.ReportedFifth == reporting), Evaluation.Learn(dossiers, expectations));
    report.Publications(predictions);
    report.Compilations(ofCompilations);
    report.Baseline(predictions);
    if (args is [_, string path])
    {
        File.WriteAllLines(path, predictions.Concat(ofCompilations).Select(one => one.ToString()));
    }

    if (reporting)
    {
        report.StoredCurves();
    }

    report.Misses.ForEach(Console.Error.WriteLine);
    return report.Misses.Count == 0 ? 0 : 1;
}
catch (TensioException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}
