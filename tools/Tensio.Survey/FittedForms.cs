using Tensio.Catalogue;
using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Sources;

namespace Tensio.Survey;

/// <summary>An equation's errors against reference curves, inside and outside the range of its fits.</summary>
internal sealed record FormScores(string Method, Property Property, int Fits, int Failed, IReadOnlyList<Sample> Inside, IReadOnlyList<Sample> Outside)
{
    public Scored[] Both => [new(Method, Property, Inside), new(Estimation.MeasuredError.Extrapolating(Method), Property, Outside)];
}

/// <summary>Fits each equation to part of what is known of a fluid, and scores it against the fluid's reference curve.</summary>
internal static class FittedForms
{
    private const int LeastPoints = 10;
    private const double LeastRangeKelvin = 20;
    private const int MostSeriesOfAFluid = 4;
    private const double HighestReducedTemperature = 0.95;

    // A series this far from the reference has the wrong unit, phase or substance, which is no fault of an equation.
    private const double WrongSeries = 0.1;

    private static readonly double[] Inside = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
    private static readonly double[] Distances = [0.1, 0.2, 0.3, 0.4, 0.5];
    private static readonly Dictionary<string, double> NoneHeld = [];

    /// <summary>Fits to the measurements of single publications.</summary>
    public static FormScores[] OnPublications(Liquid[] liquids, SourceData source) =>
    [
        .. Equations().GroupBy(model => model.Predicts!.Value).SelectMany(models =>
        {
            (Liquid, DataSet)[] series = Publications(liquids, source.AllPoints(models.Key.Name()), models.Key);
            return models.Select(model => ScoreOf(model, series));
        }),
    ];

    /// <summary>Fits to the exact vapor pressure from 1 to 200 kPa, which leaves only the error of the form.</summary>
    public static FormScores[] OnExactPressures(Liquid[] liquids)
    {
        (Liquid, DataSet)[] series =
        [
            .. from liquid in liquids
               let curve = Reference(liquid, Property.VaporPressure)?.Curve as VaporPressureCurve
               where curve is not null && curve.At(liquid.Truth(Property.VaporPressure)!.DataMinKelvin) < 1e3
               select (liquid, new SubstanceFits(liquid.Substance).Sample(Property.VaporPressure, (curve.TemperatureAt(1e3), curve.TemperatureAt(2e5)))),
        ];
        return [.. Equations().Where(model => model.Predicts == Property.VaporPressure).Select(model => ScoreOf(model, series))];
    }

    private static IEnumerable<Model> Equations() => Model.All.Where(model => model.IsFittedEquation);

    private static SourcedCurve? Reference(Liquid liquid, Property property) =>
        liquid is { CriticalKelvin: not null } && liquid.Truth(property) is { Basis: Basis.Reference } curve ? curve : null;

    private static bool Covers(Liquid liquid, SourcedCurve reference, double kelvin) =>
        kelvin >= reference.DataMinKelvin && kelvin <= Math.Min(reference.DataMaxKelvin, HighestReducedTemperature * liquid.CriticalKelvin!.Value);

    private static (Liquid, DataSet)[] Publications(Liquid[] liquids, List<SourcePoint> points, Property property) =>
        Series(liquids, points.Where(point => point.Kind == Basis.Measured), property) is var measured && measured.DistinctBy(series => series.Item1).Count() >= Score.LeastSubstances
            ? measured
            : Series(liquids, points.Where(point => point.Kind != Basis.Reference), property);

    private static (Liquid, DataSet)[] Series(Liquid[] liquids, IEnumerable<SourcePoint> points, Property property)
    {
        ILookup<string, SourcePoint> measured = points.Where(point => point.Value > 0).ToLookup(point => point.InChIKey);
        return
        [
            .. from liquid in liquids
               let reference = Reference(liquid, property)
               where reference is not null
               from series in measured[liquid.Substance.InChIKey!]
                   .Where(point => Covers(liquid, reference, point.Kelvin))
                   .GroupBy(point => point.Source, point => new Measurement(point.Kelvin, point.Value))
                   .Where(series => IsUsable([.. series], reference.Curve))
                   .OrderBy(series => series.Key, StringComparer.Ordinal)
                   .Take(MostSeriesOfAFluid)
               select (liquid, new DataSet(property, series.Distinct())),
        ];
    }

    private static bool IsUsable(Measurement[] series, Curve reference) =>
        series.DistinctBy(point => Math.Round(point.Kelvin)).Count() >= LeastPoints
        && series.Max(point => point.Kelvin) - series.Min(point => point.Kelvin) >= LeastRangeKelvin
        && Score.MedianOf(series.Select(point => Math.Abs(Math.Log(point.Value / reference.At(point.Kelvin))))) < WrongSeries;

    private static FormScores ScoreOf(Model model, (Liquid Liquid, DataSet Data)[] series)
    {
        Sample[][] samples = [.. series.AsParallel().AsOrdered().Select(each => SamplesOf(model, each.Liquid, each.Data))];
        ILookup<bool, Sample> outside = samples.SelectMany(each => each).ToLookup(sample => sample.Distance > 0);
        return new(model.Name, model.Predicts!.Value, series.Length, samples.Count(each => each.Length == 0), [.. outside[false]], [.. outside[true]]);
    }

    private static Sample[] SamplesOf(Model model, Liquid liquid, DataSet data)
    {
        var fits = new SubstanceFits(liquid.Substance);
        Fit fit;
        try
        {
            fit = fits.To(data, CorrelationCatalogue.Find(model.Name), NoneHeld);
        }
        catch (TensioException)
        {
            return [];
        }

        SourcedCurve reference = Reference(liquid, data.Property)!;
        (double low, double high) = (data.Points.Min(point => point.Kelvin), data.Points.Max(point => point.Kelvin));
        return
        [
            .. from place in Inside.Concat(Distances.Select(distance => -distance)).Concat(Distances.Select(distance => 1 + distance))
               let kelvin = double.Lerp(low, high, place)
               where Covers(liquid, reference, kelvin)
               select new Sample(liquid, double.NaN, Sample.ErrorOf(ValueAt(model, fit, fits, kelvin), reference.Curve.At(kelvin)))
               {
                   Distance = Math.Round(Math.Max(0, Math.Max(-place, place - 1)), 3),
               },
        ];
    }

    // Through the catalogue, which gives Kislenko's correlations the density and pressure that they need outside the fitted range.
    private static double ValueAt(Model model, Fit fit, SubstanceFits fits, double kelvin)
    {
        Dictionary<string, double> inputs = fit.Correlation.Parameters.Zip(fit.Parameters, (parameter, value) => KeyValuePair.Create(parameter.Name, value)).ToDictionary();
        inputs[Inputs.Temperature.Key] = kelvin;
        try
        {
            return model.Compute(new ModelRun(model, inputs, fits)).First().Value;
        }
        catch (TensioException)
        {
            return double.NaN;
        }
    }
}
