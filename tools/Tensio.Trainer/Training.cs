using Tensio.Estimation.Structure;
using Tensio.Estimation.Structure.Learning;
using Tensio.Sources;
using Tensio.Trainer.Calibrating;
using Tensio.Trainer.Examples;
using Tensio.Trainer.Learning;
using Tensio.Trainer.Reporting;

namespace Tensio.Trainer;

/// <summary>All that learns or chooses. No network is given a test substance.</summary>
internal static class Training
{
    private static readonly string Folder = Path.Combine(SourceData.RepositoryRoot, "data", "structure");

    public static void Run(TextWriter progress)
    {
        List<Example> examples = SourceExamples.Load().FindAll(example => example.Part != Part.Test);
        var design = new Design();
        progress.WriteLine(Text.Of($"Training {design.Members} networks on {examples.Count} substances."));
        foreach ((int index, byte[] weights) in School.Teach(design, examples).Index())
        {
            File.WriteAllBytes(Path.Combine(Folder, "weights.bin"), weights);
            progress.WriteLine(Text.Of($"{index + 1} done."));
        }

        Calibrate(progress);
    }

    /// <summary>Fits the intervals to the weights in data/structure.</summary>
    public static void Calibrate(TextWriter progress)
    {
        List<Example> examples = SourceExamples.Load();
        Ensemble ensemble = Read(File.ReadAllBytes(Path.Combine(Folder, "weights.bin")));
        Calibration nomograph = Calibrator.Nomograph(examples.Where(example => example.Part != Part.Test && example.IsCoveredBy(ensemble.Vocabulary)));
        File.WriteAllText(Path.Combine(Folder, "calibration.tsv"), Calibrator.Stored(Calibrator.Fit(nomograph, Predicted(ensemble, examples, Part.Test))));
        progress.WriteLine($"Wrote {Folder}. Build again to use it.");
    }

    /// <summary>Trains one network of the <see cref="Design"/>, and scores it on the substances for choosing.</summary>
    public static void Try(TextWriter output)
    {
        List<Example> examples = SourceExamples.Load();
        Ensemble ensemble = Read(School.Teach(new() { Members = 1 }, examples.FindAll(example => example.Part == Part.Training)).Single());
        var scores = new Scores(Predicted(ensemble, examples, Part.Choosing), _ => Calibration.Shipped);
        foreach (Question question in Report.Questions.Where(question => question.Given == Given.Nothing))
        {
            output.WriteLine($"{question.Name}: {Report.Size(scores.Of(question, _ => true).Median, question.InKelvins)}");
        }
    }

    public static (Example Example, Prediction Alone)[] Predicted(Ensemble ensemble, List<Example> examples, Part part) =>
        [.. examples.Where(example => example.Part == part && example.IsCoveredBy(ensemble.Vocabulary) && StructureEstimator.WhyNotRadical(example.Molecule) is null).Select(example => (example, ensemble.Predict(example.Molecule)))];

    private static Ensemble Read(byte[] stored) => Ensemble.Read(new MemoryStream(stored));
}
