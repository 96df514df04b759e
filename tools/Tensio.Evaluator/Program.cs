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

    if (Tensio.Evaluator.Tune.V("only", -1) >= 0) { var only = (Property)(int)Tensio.Evaluator.Tune.V("only", -1); dossiers = [.. dossiers.Where(d => d.Points.Contains(only) && d.Key == d.Liquid).Select(d => d with { Points = d.Points[only].ToLookup(_ => only) })]; foreach (string set in Environment.GetEnvironmentVariable("sets")!.Split(';')) { Tensio.Evaluator.Tune.Set(set); var ps = Enumerable.Range(1, 4).SelectMany(f => LeaveOut.Run(dossiers, expectations, f)).ToList(); var cs = LeaveOut.Compilations(dossiers, expectations).Where(p => p.Quantity == only.Name()).ToList(); static double M(List<Prediction> l) => 100 * Math.Exp(l.GroupBy(p => p.Liquid.Key + p.Point.Source).Average(g => g.Average(p => Math.Log(0.005 + Math.Min(0.3, Math.Abs(p.Error)))))); Console.WriteLine($"{set,-28} {Score.Of(ps).Median:F3} {M(ps):F3} {Score.Of(ps)} || {M(cs):F3} {Score.Of(cs)}"); } return 0; } // TUNE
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
