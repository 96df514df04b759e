using Tensio.Catalogue;
using Tensio.Correlations;
using Tensio.Sources;

namespace Tensio.Survey;

/// <summary>Runs the catalogue's predictive models as a user would, and keeps the predictions whose inputs all come from data.</summary>
internal static class Predictions
{
    private const double RoomKelvin = InternalPressures.RoomKelvin;
    private const string ExactRoute = "thermodynamic";
    private const int StepsToCriticalPoint = 40;

    // Nearer than this share of Tc, a model that is anchored at a known value only repeats it.
    private const double AnchorClearance = 0.04;

    public static IEnumerable<Scored> OfCurves(Liquid[] liquids) =>
        Predictive().Where(model => model.Predicts != Property.InternalPressure).Select(model => new Scored(
            model.Name, model.Predicts!.Value, [.. liquids.AsParallel().AsOrdered().SelectMany(liquid => Along(model, liquid).Select(point => point.Sample))]));

    /// <summary>In range are the samples at 25 °C; the others are the reference equations' points, by reduced temperature.</summary>
    public static IEnumerable<Scored> OfInternalPressure(Liquid[] liquids, SourceData source)
    {
        var truths = new InternalPressures(source);
        Sample? Against(Model model, Liquid liquid, double kelvin, double? pascals, double reduced) =>
            pascals > 0 && FromData(model, new SubstanceFits(liquid.Substance), kelvin) is ModelResult result
                ? new Sample(liquid, reduced, Sample.ErrorOf(result.Answers[0].Value, pascals.Value)) { InRange = double.IsNaN(reduced) }
                : null;

        // The exact route shares its inputs with all but the measured values, which alone can judge it.
        IEnumerable<Sample?> Samples(Model model, Liquid liquid) => model.Name == ExactRoute
            ? [Against(model, liquid, RoomKelvin, truths.Measured(liquid), double.NaN)]
            : truths.Reference(liquid).Select(point => Against(model, liquid, point.Kelvin, point.Value, point.Kelvin / liquid.CriticalKelvin!.Value))
                .Append(Against(model, liquid, RoomKelvin, truths.Any(liquid), double.NaN));
        return Predictive().Where(model => model.Predicts == Property.InternalPressure)
            .Select(model => new Scored(model.Name, Property.InternalPressure, [.. liquids.SelectMany(liquid => Samples(model, liquid)).OfType<Sample>()]));
    }

    /// <summary>Cp/Cv at 25 °C of each liquid that has data for it.</summary>
    public static double[] HeatCapacityRatios(Liquid[] liquids) =>
    [
        .. from liquid in liquids
           where liquid.Truth(Property.SpeedOfSound) is not null
           let result = FromData(Model.Find(ExactRoute), new SubstanceFits(liquid.Substance), RoomKelvin)
           where result is not null && liquid.Substance.VaporPressure(RoomKelvin) is { HasValue: true, Value: < Physics.Atmosphere }
           select result.Answers.Single(answer => answer.Property == "heat-capacity-ratio").Value,
    ];

    /// <summary>A model's predictions at every 0.025 Tc inside the data of its property, each with the run that gave it.</summary>
    public static IEnumerable<(Sample Sample, ModelRun Run)> Along(Model model, Liquid liquid)
    {
        if (liquid.Truth(model.Predicts!.Value) is not SourcedCurve truth || liquid.CriticalKelvin is not double critical)
        {
            yield break;
        }

        var fits = new SubstanceFits(liquid.Substance);
        for (int step = 1; step < StepsToCriticalPoint; step++)
        {
            double reduced = (double)step / StepsToCriticalPoint;
            double kelvin = reduced * critical;
            if (kelvin >= truth.DataMinKelvin && kelvin <= truth.DataMaxKelvin && FromData(model, fits, kelvin) is ModelResult result
                && !(Math.Abs(kelvin - AnchorKelvin(result.Run, truth)) < AnchorClearance * critical))
            {
                bool inRange = !model.EndsAtBoilingPoint || liquid.Substance.VaporPressure(kelvin).Value <= Physics.Atmosphere;
                yield return (new Sample(liquid, reduced, Sample.ErrorOf(result.Answers[0].Value, truth.Curve.At(kelvin))) { InRange = inRange }, result.Run);
            }
        }
    }

    private static IEnumerable<Model> Predictive() => Model.All.Where(model => model is { Predicts: not null, IsFittedEquation: false, IsCalibratedBySurvey: false });

    private static double AnchorKelvin(ModelRun run, SourcedCurve truth) => truth.Curve.Property == Property.VaporPressure
        ? run.Taken(Inputs.BoilingPoint) ?? double.NaN
        : run.Filled.Any(input => input.Key is "T1" or "parachor") ? Inputs.AnchorKelvin(truth) : double.NaN;

    private static ModelResult? FromData(Model model, SubstanceFits fits, double kelvin)
    {
        try
        {
            var run = new ModelRun(model, new Dictionary<string, double> { [Inputs.Temperature.Key] = kelvin }, fits);
            ModelResult result = new([.. model.Compute(run)], run);
            return run.Filled.All(input => input.Value is { Basis: not Basis.Estimated, Status: AnswerStatus.Ok }) ? result : null;
        }
        catch (TensioException)
        {
            // The substance lacks an input, or the model has no value here.
            return null;
        }
    }
}
