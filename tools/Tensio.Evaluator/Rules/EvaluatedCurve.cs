using Tensio.Evaluator.Regression;
using Tensio.Numerics;

namespace Tensio.Evaluator.Rules;

/// <summary>A fit with what is stored beside it: its ranges, its interval and its sources.</summary>
internal sealed class EvaluatedCurve
{
    private const int RangeSteps = 60;

    // In a series' own standard deviations. Measurements may be noisier than usual, and count while they are within 15 %.
    private const double FarthestSupport = 4;

    private readonly Series? reference;
    private readonly EvaluatedCurve? independent;

    /// <param name="fit">The fit.</param>
    /// <param name="independent">Beside a reference equation, the curve that the other sources give.</param>
    public EvaluatedCurve(CurveFit fit, EvaluatedCurve? independent = null)
    {
        this.independent = independent;
        Fit = fit;
        List<WeighedSeries> data = [.. fit.Used.Where(one => one.Series.Role == Role.Data)];
        List<double> kelvins = [.. data.SelectMany(one => one.SoundPoints.DefaultIfEmpty(one.Series.Points[0])).Select(point => point.Kelvin)];
        Basis = data.Min(one => one.Series.Basis);
        reference = data.Find(one => one.Series.Basis == Basis.Reference)?.Series;
        Sources = [.. fit.Used.Where(one => one.Series.Role != Role.Expectation && one.Series.Basis != Basis.Estimated && (reference is null || one.Series.Role == Role.Data))
            .OrderBy(one => one.Series.Role).ThenBy(one => one.Series.Basis).ThenByDescending(one => one.Weight * (one.Series.MaxKelvin - one.Series.MinKelvin + 10))
            .Select(one => one.Series.Source).Distinct()];

        double center = Robust.Median([.. kelvins]);
        MinKelvin = EndOfTrend(reference?.MinKelvin ?? center, fit.Form.MinKelvin);
        MaxKelvin = EndOfTrend(reference?.MaxKelvin ?? center, fit.Form.MaxKelvin);
        DataMinKelvin = Math.Max(kelvins.Min(), MinKelvin);

        // An equation of the saturation line holds up to its critical point, though its samples stop just short of it.
        DataMaxKelvin = reference is null || !ReferenceRule.ReachesCriticalPoint(fit.Form.Property) ? Math.Min(kelvins.Max(), MaxKelvin) : MaxKelvin;
    }

    /// <summary>Whether the curve follows some data on the property itself, and runs the right way through them.</summary>
    public bool IsSupported => reference is not null
        || (MaxKelvin > MinKelvin && Fit.Used.Exists(one => one.Series is { Role: Role.Data, Quantity: null } && (one.Distance < FarthestSupport || (one.Series.Basis == Basis.Measured && Math.Abs(one.MedianResidual) < 0.15))));

    public CurveFit Fit { get; }

    public Basis Basis { get; }

    public IReadOnlyList<string> Sources { get; }

    /// <summary>The factor on the interval for this kind of substance.</summary>
    public double Caution { get; set; } = 1;

    /// <summary>A temperature at which other evidence holds the curve, and the half-width of ln(value) there.</summary>
    public (double Kelvin, double HalfWidth)? Pin { get; set; }

    public double MinKelvin { get; }

    public double DataMinKelvin { get; }

    public double DataMaxKelvin { get; }

    public double MaxKelvin { get; }

    /// <summary>How many of its usual standard deviations each publication lies from the curve, where others decide the curve.</summary>
    public IEnumerable<(string Source, double Distance)> Comparisons => independent?.Comparisons
        ?? Fit.Used.Concat(Fit.LeftOut).Where(one => one.Series.Basis == Basis.Measured && IsCheckedByOthers(one)).Select(one => (one.Series.Source, one.Distance));

    /// <summary>Half the width of the 95 % interval of ln(value).</summary>
    public double HalfWidth(double kelvin) => reference is null
        ? Math.Min(Intervals.OfFit(Fit, Caution, kelvin), Pin is (double pin, double width) ? Intervals.NearPin(Fit, pin, width, kelvin) : double.MaxValue)
        : Intervals.OfReference(Fit, reference, independent, kelvin);

    public bool Covers(double kelvin) => kelvin >= MinKelvin && kelvin <= MaxKelvin;

    private bool IsCheckedByOthers(WeighedSeries one)
    {
        Observation middle = one.Series.Points[one.Series.Points.Count / 2];
        return one.Weight * Math.Pow(Fit.Deviation(middle.Kelvin) / middle.Deviation, 2) < 0.4;
    }

    // A curve ends where it would turn the wrong way.
    private double EndOfTrend(double from, double to)
    {
        int trend = Fit.Form.Property switch
        {
            Property.VaporPressure or Property.SublimationPressure => 1,
            Property.Density when reference is not null => 0,
            Property.Density or Property.SurfaceTension or Property.Viscosity => -1,
            _ => 0,
        };
        double step = (to - from) / RangeSteps;
        for (int i = 1; i <= RangeSteps && trend != 0 && step != 0; i++)
        {
            if (trend * step * (Fit.Log(from + (i * step)) - Fit.Log(from + ((i - 0.01) * step))) <= 0)
            {
                return from + (Math.Max(0, i - 2) * step);
            }
        }

        return to;
    }
}
