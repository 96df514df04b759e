using Tensio.Mixtures.Excess;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Learning;
using Tensio.Sources;

namespace Tensio.Pairs.Excess;

/// <summary>Writes data/pairs/excess*; docs/mixture-properties.md gives the method and the arguments.</summary>
internal static class ExcessProgram
{
    private const string Origin = "Written by tools/Tensio.Pairs; docs/mixture-properties.md explains the method.";
    private const int Folds = 3;

    private static readonly PairDesign Design = new() { Members = 6, Epochs = 70, PeakRate = 0.007f };
    private static readonly PairDesign Quick = new() { Members = 3, Epochs = 40, HeadWidth = 64, TraitWidth = 64 };

    public static int Run(string[] args)
    {
        if (args is not ([] or ["check"] or ["score"]))
        {
            Console.Error.WriteLine("Give no further argument to write the data, 'score' only to score the method, or 'check' to check the data that are built in.");
            return 2;
        }

        var data = new MixtureData(SourceData.Open());
        List<MeasuredPair>[] read = [.. Scales.Properties.Select(data.Read)];
        MeasuredPair[] raw = [.. read.SelectMany(pairs => pairs)];
        if (args is ["check"])
        {
            return ShippedCheck.Passes(raw) ? 0 : 1;
        }

        var ends = new SeenEnds();
        var screening = new Screening(ends);
        MeasuredPair[] clean = [.. read.SelectMany(screening.Clean)];
        var trial = new Predictor([.. clean.Where(pair => pair.Part == Part.Training)], ends, Design);
        trial.Widths = Calibrate(trial, raw.Where(pair => pair.Part == Part.Calibration), clean);
        new Report(trial, raw, clean).Print();
        new AcousticReport(trial, clean).Print();
        if (args is [])
        {
            Dictionary<Property, double[]> widths = Calibrate(trial, raw.Where(pair => pair.Part != Part.Training), clean);
            clean = Credible(clean, screening, ends, widths);
            Write(new Predictor(clean, ends, Design) { Widths = widths }, clean, screening);
        }

        foreach ((Property property, (int points, int unusable)) in data.Counts)
        {
            Console.WriteLine($"{property.Words()}: {points} points, of which {unusable} have no pure liquid to compare with, or no mixture in their series.");
        }

        return 0;
    }

    // The speed of sound may be predicted from measured densities or from predicted ones, and its interval must serve both.
    // Its few factors cannot learn pairs by heart, so the pairs that they were fitted to count too.
    private static Dictionary<Property, double[]> Calibrate(Predictor predictor, IEnumerable<MeasuredPair> unseen, MeasuredPair[] clean)
    {
        Dictionary<string, MeasuredPair> densities = clean.Where(pair => pair.Property == Property.Density).ToDictionary(pair => pair.Key);
        foreach (IGrouping<Property, MeasuredPair> pairs in unseen.Select(predictor.WithEnds).GroupBy(pair => pair.Property))
        {
            predictor.Widths[pairs.Key] = IntervalFit.Of(
            [
                .. pairs.Select(pair => (pair, predictor.Forecast(pair))),
                .. clean.Where(pair => pairs.Key == Property.SpeedOfSound && pair.Property == pairs.Key && pair.Part != Part.Test && densities.ContainsKey(pair.Key))
                    .Select(predictor.WithEnds).Select(pair => (pair, predictor.Forecast(pair, densities[pair.Key]))),
            ]);
        }

        return predictor.Widths;
    }

    // A network learns a lone wrong series by heart, so each pair is judged by one that has not seen it.
    private static MeasuredPair[] Credible(MeasuredPair[] pairs, Screening screening, SeenEnds ends, Dictionary<Property, double[]> widths)
    {
        static int Fold(MeasuredPair pair) => (int)(SubstanceTraits.Hash(pair.Key) % Folds);
        Predictor[] judges = [.. Enumerable.Range(0, Folds).Select(fold => new Predictor([.. pairs.Where(pair => Fold(pair) != fold)], ends, Quick) { Widths = widths })];
        return
        [
            .. from pair in pairs
               let judge = judges[Fold(pair)]
               let kept = screening.Against(judge.Predict(judge.WithEnds(pair)), judge.WithEnds(pair))
               where kept.Series.Length > 0
               select kept,
        ];
    }

    private static void Write(Predictor predictor, MeasuredPair[] clean, Screening screening)
    {
        Directory.CreateDirectory(Tables.PathOf(""));
        foreach (IGrouping<Property, MeasuredPair> pairs in clean.Select(predictor.WithEnds).GroupBy(pair => pair.Property))
        {
            string[] lines = [.. pairs.Select(pair => PairEvaluation.Line(pair.Key, PairEvaluation.Of(pair, predictor.Predict(pair))))];
            string step = Text.Of($"{ExcessTables.Step(pairs.Key):0.#####}");
            Tables.Write(
                ExcessTables.FileOf(pairs.Key),
                [Origin, $"pair; the data's range in K and in the first's volume fraction; r and the powers of t; c / {step}; half-widths / {step} of the value, of the excess, and far from the data; sources"],
                lines);
            Console.WriteLine($"{pairs.Key.Words()}: {lines.Length} pairs, {predictor.Ends[pairs.Key].Count} pure ends.");
        }

        Tables.Write(
            ExcessTables.Ends,
            [Origin, "substance and property; a temperature, the SI value that its measured mixtures tend to there, and the half-width of its logarithm"],
            predictor.Ends.SelectMany(ends => ends.Value.Select(end => Text.Of($"{end.Key} {ends.Key.Name()}\t{end.Value.Kelvin:0.00} {end.Value.Value:G6} {end.Value.LogHalfWidth:G2}"))));
        static string Numbers(double[] numbers) => string.Join(' ', numbers.Select(number => Text.Of($"{number:G4}")));
        Tables.Write(
            ExcessTables.Factors,
            [Origin, "A property's line weighs a prediction's half-width (Forecast.HalfWidth); the other gives the factors of Forecast.OfSound."],
            [.. predictor.Widths.Select(widths => $"{widths.Key.Name()}\t{Numbers(widths.Value)}"), $"{ExcessTables.SoundFromDensity}\t{Numbers(predictor.SoundFactors)}"]);
        Tables.Write(Screening.File, [Origin, "property; pair; series; what is wrong with it"], screening.Notes);
        File.WriteAllBytes(Tables.PathOf(ExcessTables.Weights), EnsembleFile.Bytes(predictor.Ensemble));
    }
}
