using Tensio.Mixtures;
using Tensio.Mixtures.Acoustic;
using Tensio.Mixtures.Excess;
using Tensio.Pairs.Learning;
using Tensio.Sources;

namespace Tensio.Pairs.Excess;

/// <summary>Scores the four rules for the speed of sound, and the routes to internal pressure, on the pairs whose speed of sound is measured.</summary>
/// <param name="predictor">Trained without the pairs for calibration and test.</param>
/// <param name="clean">The pairs without their wrong series.</param>
internal sealed class AcousticReport(Predictor predictor, IReadOnlyList<MeasuredPair> clean)
{
    // Over less, the slope of a density says too little of the expansivity.
    private const double LeastSpanKelvin = 9.5;

    private readonly List<(string Method, double Error, double? Inside)> scores = [];

    public void Print()
    {
        Dictionary<string, MeasuredPair> densities = clean.Where(pair => pair.Property == Property.Density).ToDictionary(pair => pair.Key, predictor.WithEnds);
        foreach (MeasuredPair sound in clean.Where(pair => pair.Property == Property.SpeedOfSound).Select(predictor.WithEnds))
        {
            MeasuredPair? measured = densities.GetValueOrDefault(sound.Key);
            MeasuredPair density = measured ?? predictor.WithEnds(Bare(sound, Property.Density)!);
            PairExcess volume = predictor.DensityOf(sound, measured);
            ScoreRules(sound, density, volume);
            if (measured is not null && volume.Function.MaxKelvin - volume.Function.MinKelvin > LeastSpanKelvin && Bare(sound, Property.HeatCapacity) is { } heat)
            {
                ScorePressures(sound, density, volume, heat.Surface(null));
            }
        }

        Console.WriteLine("| Method | Pairs | Median | Mean | Nine in ten within | Inside |");
        foreach (IGrouping<string, (string Method, double Error, double? Inside)> method in scores.Where(score => double.IsFinite(score.Error)).GroupBy(score => score.Method))
        {
            double[] errors = [.. method.Select(score => score.Error)];
            Console.WriteLine($"| {method.Key} | {errors.Length} | {Report.Percent(Quantiles.Median(errors))} | {Report.Percent(errors.Average())} | "
                + $"{Report.Percent(Quantiles.Of(errors, 0.9))} | {(method.Average(score => score.Inside) is double inside ? Report.Percent(inside) : "")} |");
        }
    }

    private static MeasuredPair? Bare(MeasuredPair pair, Property property) =>
        Ingredient.Of(pair.First.Substance, property) is { } first && Ingredient.Of(pair.Second.Substance, property) is { } second ? new(pair.Key, first, second, []) : null;

    private static PureLiquid Pure(Ingredient density, double speed, double kelvin) => new(density.Substance.Name, density.Weight)
    {
        Density = density.At(kelvin) * density.Correction(0),
        Speed = speed,
        CriticalKelvin = density.Substance.Sourced(Constant.CriticalTemperature)?.Value ?? double.NaN,
        Viscosity = double.NaN,
        HeatCapacity = double.NaN,
        Expansivity = double.NaN,
        HeatCapacityRatio = double.NaN,
    };

    // Each isotherm is anchored on its own pure ends, as the papers that compare these rules do.
    private void ScoreRules(MeasuredPair sound, MeasuredPair density, PairExcess volume)
    {
        Surface densities = density.Surface(volume);
        Sample[] samples = Sample.Anchored(sound);
        AcousticRow[] rows = [.. samples.Select(sample =>
        {
            double x = sample.Fraction / sound.First.Size / ((sample.Fraction / sound.First.Size) + ((1 - sample.Fraction) / sound.Second.Size));
            var point = new AcousticPoint(x, sample.Kelvin)
            {
                Density = densities.At(sample.Kelvin, [x, 1 - x]),
                Speed = double.Lerp(sample.Second, sample.First, sample.Fraction) * Math.Exp(sample.Excess),
            };
            return new AcousticRow(point, Pure(density.First, sample.First, sample.Kelvin), Pure(density.Second, sample.Second, sample.Kelvin));
        })];
        foreach (AcousticQuantity rule in AcousticQuantity.SoundRules)
        {
            scores.Add(("speed of sound: " + rule.Words, Quantiles.Median(rows.Select(row => Math.Abs(Math.Log(rule.Of(row) / row.Speed ?? double.NaN)))), null));
        }

        ExcessFunction predicted = Forecast.OfSound(predictor.SoundFactors, volume, sound.First, sound.Second).Function;
        if (sound.Part != Part.Training)
        {
            scores.Add(("speed of sound: Tensio, from the density's excess (unseen pairs)", Quantiles.Median(samples.Select(sample => Math.Abs(sample.Miss(predicted)))), null));
        }
    }

    private void ScorePressures(MeasuredPair sound, MeasuredPair density, PairExcess volume, Surface heat)
    {
        double kelvin = Math.Clamp(sound.Mixed.Average(point => point.Kelvin), volume.Function.MinKelvin, volume.Function.MaxKelvin);
        var truth = new Stiffness(density.Surface(volume), sound.Surface(PairEvaluation.Of(sound, predictor.Predict(sound))), heat);
        var guess = new Stiffness(density.Surface(predictor.Predict(density)), sound.Surface(predictor.Forecast(sound).With(predictor.Widths[Property.SpeedOfSound])), heat);
        double[][] feeds = [[0.25, 0.75], [0.5, 0.5], [0.75, 0.25]];
        void Score(string method, Func<double[], (double Value, double HalfWidth)> route)
        {
            (double Miss, double Value, double HalfWidth)[] tried = [.. feeds.Select(x => (Truth: truth.At(kelvin, x).Pressure.Value, Route: route(x)))
                .Select(one => (Math.Abs(one.Route.Value - one.Truth), one.Truth, one.Route.HalfWidth))];
            scores.Add(("internal pressure: " + method, tried.Average(one => one.Miss / one.Value), double.IsFinite(tried[0].HalfWidth) ? tried.Average(one => one.Miss <= one.HalfWidth ? 1.0 : 0) : null));
        }

        Score("Santhi", x => (SanthiRule.InternalPressure(new([sound.First.Substance, sound.Second.Substance], x), kelvin, null).ValueOrNull ?? double.NaN, double.NaN));
        if (sound.Part != Part.Training)
        {
            Score("exact route on predicted curves (unseen pairs)", x => guess.At(kelvin, x).Pressure);
        }
    }
}
