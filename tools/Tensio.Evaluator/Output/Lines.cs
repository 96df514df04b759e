using System.Globalization;
using Tensio.Correlations;
using Tensio.Evaluator.Rules;
using Tensio.Substances;
using Tensio.Substances.Stored;

namespace Tensio.Evaluator.Output;

/// <summary>An evaluation as the lines that <see cref="StoredRecord"/> reads.</summary>
internal static class Lines
{
    private const int IntervalSamples = 64;
    private const int MostKnots = 12;

    // How far, in its logarithm, the stored half-width may stray from the computed one.
    private const double KnotTolerance = 0.15;

    public static IEnumerable<(string File, string Fields)> Of(Evaluation evaluation)
    {
        foreach ((Constant constant, SourcedValue value) in evaluation.Constants.OrderBy(pair => pair.Key))
        {
            yield return (StoredRecord.ConstantsFile, Fields(constant.Name(), value, value.Basis == Basis.Reference ? 8 : constant == Constant.CriticalPressure ? 6 : 5));
        }

        if (evaluation.RoomDensity is SourcedValue density)
        {
            yield return (StoredRecord.ConstantsFile, Fields(StoredRecord.RoomDensity, density, 4));
        }

        foreach (SinglePressure point in evaluation.SinglePressures)
        {
            yield return (StoredRecord.ConstantsFile, Fields(StoredRecord.SinglePressure, point.Kelvin, 5) + '\t' + Text.Number(point.Pascals, 4));
        }

        if (evaluation.Tait is (SourcedValue tait, double highest))
        {
            yield return (StoredRecord.ConstantsFile, Fields(StoredRecord.Tait, tait, 3) + '\t' + Text.Number(highest, 4));
        }

        foreach ((Property property, EvaluatedCurve curve) in evaluation.Curves.OrderBy(pair => pair.Key))
        {
            yield return (property.Name(), Fields(curve));
        }

        foreach (Omission omission in evaluation.Omissions.Distinct())
        {
            yield return (StoredRecord.LeftOutFile, string.Join('\t', omission.Quantity, Citation(omission.Source), omission.Reason));
        }
    }

    private static string Fields(string name, SourcedValue value, int digits) =>
        string.Join('\t', name, value.Basis.Name(), Text.Number(value.Value, digits), Text.Number(100 * value.LogHalfWidth!.Value, 2), Citations(value.Sources));

    private static string Fields(EvaluatedCurve curve)
    {
        double critical = curve.Fit.Form.CriticalKelvin;
        string scale = Text.Number(critical, 8);

        // Ranges are rounded outward, but never past the critical temperature.
        static string Down(double kelvin) => Text.Number(Math.Floor((kelvin * 100) + 1e-6) / 100, 8);
        string Up(double kelvin) => Text.Number(Math.Min(critical, Math.Ceiling((kelvin * 100) - 1e-6) / 100), 8);
        string format = curve.Basis == Basis.Reference ? "0.########" : curve.Fit.Form.Property == Property.Density ? "0.######" : "0.#####";
        return string.Join(
            '\t',
            curve.Basis.Name(),
            string.Join(' ', Down(curve.MinKelvin), Down(curve.DataMinKelvin), Up(curve.DataMaxKelvin), Up(curve.MaxKelvin)),
            scale,
            string.Join(' ', curve.Fit.Coefficients.Select(value => value.ToString(format, CultureInfo.InvariantCulture))),
            Knots(curve),
            Citations(curve.Sources));
    }

    // Knots are added where the straight lines between those so far are worst.
    private static string Knots(EvaluatedCurve curve)
    {
        double[] kelvins = [.. Enumerable.Range(0, IntervalSamples + 1).Select(i => double.Lerp(curve.MinKelvin, curve.MaxKelvin, (double)i / IntervalSamples))];
        if (curve.Pin?.Kelvin is double pin && Array.FindIndex(kelvins, kelvin => kelvin > pin) is > 1 and < IntervalSamples and int above)
        {
            kelvins[kelvins[above] - pin < pin - kelvins[above - 1] ? above : above - 1] = pin;
        }

        double[] widths = [.. kelvins.Select(kelvin => curve.HalfWidth(Math.Min(kelvin, 0.998 * curve.Fit.Form.CriticalKelvin)))];
        List<int> knots = [0, IntervalSamples];
        while (knots.Count < MostKnots)
        {
            (int worst, double error) = knots.Zip(knots.Skip(1))
                .SelectMany(pair => Enumerable.Range(pair.First, pair.Second - pair.First).Select(i =>
                    (Sample: i, Error: Math.Abs(Math.Log(double.Lerp(widths[pair.First], widths[pair.Second], (kelvins[i] - kelvins[pair.First]) / (kelvins[pair.Second] - kelvins[pair.First])) / widths[i])))))
                .MaxBy(sample => sample.Error);
            if (error < KnotTolerance)
            {
                break;
            }

            knots.Insert(~knots.BinarySearch(worst), worst);
        }

        return string.Join(' ', knots.Select(i => Text.Number(kelvins[i], 4) + ":" + Text.Number(100 * widths[i], 2)));
    }

    private static string Citations(IEnumerable<string> sources) => string.Join('|', sources.Select(Citation));

    private static string Citation(string source) => source.StartsWith("10.", StringComparison.Ordinal) ? "doi:" + source : source;
}
