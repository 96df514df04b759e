using Tensio.Correlations;
using Tensio.Fitting;

namespace Tensio.Conventions;

/// <summary>Fits an equation to a curve that it cannot be exactly, and measures what is lost.</summary>
internal static class Refit
{
    private const int FittedPoints = 48, ComparedPoints = 1000;

    // Of the equations that come this close, the first in the catalogue is taken.
    private const double CloseEnough = 1e-6;

    public static Conversion Run(CoefficientSet source, Correlation target, double? criticalKelvin)
    {
        (double min, double max) = source.Range ?? source.UsualRange() ?? throw new UsageException(
            $"{source.Equation} has no exact form in {target}, and a refit needs a range. Give it, as in {ConvertNeeds.Range.Like("0C 100C")}.");
        if (min == max)
        {
            throw new UsageException($"A refit needs a range of two different temperatures, as in {ConvertNeeds.Range.Like("0C 100C")}.");
        }

        FitOptions options = Options(source, target, criticalKelvin);
        if (options.CriticalKelvin is null && target.Parameters.Any(parameter => parameter.Role == ParameterRole.Given))
        {
            throw new UsageException($"A refit to {target} needs the critical temperature. Give it, as in {ConvertNeeds.CriticalKelvin.Like("591.75K")}.");
        }

        // Least squares at Chebyshev's points comes close to the smallest worst error.
        IEnumerable<Measurement> points = Temperatures(min, max, FittedPoints, share => (1 - Math.Cos(Math.PI * share)) / 2)
            .Select(kelvin => new Measurement(kelvin, source.At(kelvin)))
            .Where(point => point.Value > 0);
        Fit fit = Fitter.Fit(new DataSet(source.Property, points), target, options);
        var result = new CoefficientSet(target, [.. fit.Parameters], source.Property) { Range = (min, max) };
        return new Conversion(result, Compare(source, result, min, max))
        {
            Notices = source.Range is null
                ? [new(NoticeKind.Assumption, $"No range was given, so the refit covers the pressures from 1 to 200 kPa. Choose another with {ConvertNeeds.Range}.")]
                : [],
        };
    }

    /// <summary>The refit to whichever equation follows the curve best.</summary>
    public static Conversion Closest(CoefficientSet source, double? criticalKelvin)
    {
        List<Conversion> refits = [];
        foreach (Correlation equation in Correlation.All.Where(equation => equation.Properties.Contains(source.Property)))
        {
            try
            {
                refits.Add(Run(source, equation, criticalKelvin));
            }
            catch (TensioException)
            {
                // This one needs a constant that was not given, or cannot take the curve's shape.
            }
        }

        return refits.MinBy(refit => Math.Max(refit.Deviation!.Largest, CloseEnough)) ?? throw new TensioException("No equation can be fitted to this curve. Choose a part of its range.");
    }

    private static FitOptions Options(CoefficientSet source, Correlation target, double? criticalKelvin) => new()
    {
        CriticalKelvin = target.PlaceOf(Constant.CriticalTemperature) < 0 ? null : criticalKelvin ?? Own(source, Constant.CriticalTemperature),
        CriticalPascals = target.PlaceOf(Constant.CriticalPressure) < 0 || criticalKelvin is not null ? null : Own(source, Constant.CriticalPressure),

        // With its pole free as well, the extended form has more parameters than a smooth curve decides.
        Fixed = target is ExtendedAntoineCorrelation ? new Dictionary<string, double> { ["C3"] = 0 } : [],
    };

    private static double? Own(CoefficientSet set, Constant constant) => set.Equation.PlaceOf(constant) is >= 0 and int place ? set.Values[place] : null;

    // A property that vanishes at the critical point has no relative error there.
    private static Deviation Compare(CoefficientSet source, CoefficientSet result, double min, double max)
    {
        (double Kelvin, double Error)[] errors =
        [
            .. Temperatures(min, max, ComparedPoints, share => share)
                .Where(kelvin => source.At(kelvin) > 0)
                .Select(kelvin => (kelvin, Math.Abs((result.At(kelvin) / source.At(kelvin)) - 1))),
        ];
        (double worstKelvin, double worst) = errors.MaxBy(point => point.Error);
        return new Deviation(worst, worstKelvin, Math.Sqrt(errors.Average(point => point.Error * point.Error)));
    }

    private static IEnumerable<double> Temperatures(double min, double max, int steps, Func<double, double> spacing) =>
        Enumerable.Range(0, steps + 1).Select(step => Math.Min(max, min + ((max - min) * spacing((double)step / steps))));
}
