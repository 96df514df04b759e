using Tensio.Estimation.Structure;
using Tensio.Sources;
using Tensio.Trainer.Calibrating;
using Tensio.Trainer.Examples;

namespace Tensio.Trainer.Reporting;

/// <summary>The accuracy of one kind of answer over some substances. Errors are |ln(ours/data)|, or kelvins for a temperature.</summary>
/// <param name="Substances">How many were scored.</param>
/// <param name="Median">The median over substances of each one's median error.</param>
/// <param name="Ninetieth">The error that nine substances in ten stay under.</param>
/// <param name="HalfWidth">The median half-width of the intervals.</param>
/// <param name="Coverage">The mean over substances of the share of values inside the interval.</param>
internal sealed record Score(int Substances, double Median, double Ninetieth, double HalfWidth, double Coverage)
{
    /// <param name="errors">For each substance, the error of each value and the half-width of its interval.</param>
    public static Score Of(IEnumerable<(double Error, double HalfWidth)[]> errors)
    {
        (double Error, double HalfWidth)[][] substances = [.. errors.Where(values => values.Length > 0)];
        double[] medians = [.. substances.Select(values => Quantiles.Median(values.Select(item => item.Error)))];
        return new(
            substances.Length,
            Quantiles.Median(medians),
            Quantiles.Of(medians, 0.9),
            Quantiles.Median(substances.Select(values => Quantiles.Median(values.Select(item => item.HalfWidth)))),
            substances.Sum(values => values.Average(item => item.Error <= item.HalfWidth ? 1.0 : 0.0)) / substances.Length);
    }
}

/// <summary>One kind of answer.</summary>
internal sealed record Question(string Name, Target Target, Given Given = Given.Nothing)
{
    public bool WithStructure { get; init; } = true;

    /// <summary>Whether it is scored on a catalogue's boiling points under vacuum, in kelvins.</summary>
    public bool UnderVacuum { get; init; }

    public bool InKelvins => UnderVacuum || Trial.IsTemperature(Target);
}

/// <summary>Scores predictions of substances that the networks have not seen, each with the calibration that is given for it.</summary>
internal sealed class Scores((Example Example, Prediction Alone)[] unseen, Func<Example, Calibration> calibrationOf)
{
    public Score Of(Question question, Func<Example, bool> chosen) => Score.Of(
        from pair in unseen
        where chosen(pair.Example) && pair.Example.Observations.Any(item => item.Target == question.Target)
        let calibration = calibrationOf(pair.Example)
        let trial = question.WithStructure
            ? Trial.Of(pair.Example, question.Given, pair.Alone, calibration.OfStructure)
            : Trial.Of(pair.Example, question.Given, calibration.UsualLiquid, calibration.OfNomograph)
        where trial is not null
        let halfWidth = calibration.LogHalfWidth(trial.Prediction, question.Target)
        select trial.Observations.Where(item => item.Target == question.Target && Trial.IsVacuumPoint(item) == question.UnderVacuum)
            .Select(item => (trial.Error(item), trial.UnitOf(item) * halfWidth(Math.Min(item.Kelvin, trial.Prediction.Liquid.CriticalKelvin)))).ToArray());
}
