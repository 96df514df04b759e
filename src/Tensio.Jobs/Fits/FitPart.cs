using Tensio.Conventions;
using Tensio.Fitting;

namespace Tensio.Jobs.Fits;

/// <summary>A point beside a fit. <paramref name="Fitted"/> is NaN for a point that was left out and lies beyond the curve's reach.</summary>
internal sealed record PointRow(Measurement Point, double Fitted, bool Used, bool IsOutlier)
{
    public double Percent => 100 * (Point.Value - Fitted) / Point.Value;
}

/// <summary>A value read off a fit, with its confidence interval and, if it can be measured again, its prediction interval.</summary>
internal sealed record Reading(Answer Answer, Answer? Prediction = null);

/// <summary>The fits of one data set, or of one phase of it, and all that is said about them.</summary>
internal sealed class FitPart
{
    private readonly Ranking ranking;
    private readonly IReadOnlyList<Measurement> leftOut;
    private readonly FitRequest request;

    /// <exception cref="TensioException">An export that the request asks for cannot be made.</exception>
    public FitPart(Ranking ranking, IReadOnlyList<Measurement> leftOut, FitRequest request)
    {
        (this.ranking, this.leftOut, this.request) = (ranking, leftOut, request);
        Exports = [.. request.Exports.Select(Export)];
    }

    public Ranking Ranking => ranking;

    public Fit Best => ranking.Best;

    public DataSet Data => Best.Data;

    /// <summary>The best fit that can be written down for use elsewhere.</summary>
    /// <exception cref="TensioException">There is only Kislenko's.</exception>
    public Fit BestInTemperature => InTemperature.FirstOrDefault() ?? throw new UsageException(
        "Kislenko's correlations need a density at every temperature, so they cannot be exported or saved. Pass their parameters to `tensio model`, or fit another equation.");

    /// <summary>The request's exports.</summary>
    public IReadOnlyList<(Fit From, Export Export)> Exports { get; }

    private IEnumerable<Fit> InTemperature => ranking.Fits.Where(fit => fit.Correlation is not KislenkoCorrelation);

    private IReadOnlyList<string> Disagreements => field ??= request.Substance is null ? [] : [.. Disagreement.Warnings(Best, request.Substance)];

    /// <summary>A fit's own warnings, after any disagreement of the data with the substance.</summary>
    public IReadOnlyList<string> Warnings(Fit fit) => [.. Disagreements, .. fit.Warnings];

    /// <summary>Every point, those that the user left out too, in the order given.</summary>
    public IEnumerable<PointRow> Rows(Fit fit) => fit.Rows
        .Select((row, index) => new PointRow(fit.Data.Points[index], row.Fitted, row.Used, fit.IsOutlier(index)))
        .Concat(leftOut.Select(point => new PointRow(point, fit.Extended.TryAt(point.Kelvin, out double fitted) ? fitted : double.NaN, false, false)))
        .OrderBy(row => row.Point.Origin);

    /// <summary>For a pressure, the normal boiling point if it is in reach and the heat of vaporization; then whatever was asked for.</summary>
    public IEnumerable<Reading> Readings(Fit fit)
    {
        Reading Boiling(double pascals) => new(fit.BoilingPoint(pascals), fit.BoilingPoint(pascals, Band.Prediction));
        Reading Heat(double kelvin) => new(Named(fit, fit.VaporizationEnthalpy(kelvin)));
        if (Data.IsPressure() && fit.IsMonotonic)
        {
            Reading normal = Boiling(Physics.Atmosphere);
            if (normal.Answer.HasValue && Data.Property == Property.VaporPressure)
            {
                yield return normal;
            }

            yield return Heat(normal.Answer.Status == AnswerStatus.Ok ? Math.Clamp(normal.Answer.Value, fit.Curve.MinKelvin, fit.Curve.MaxKelvin) : 0.5 * (fit.Curve.MinKelvin + fit.Curve.MaxKelvin));
        }

        foreach (double kelvin in request.AtKelvin)
        {
            yield return new Reading(fit.At(kelvin), fit.At(kelvin, Band.Prediction));
            if (Data.IsPressure() && Heat(kelvin) is { Answer.HasValue: true } heat)
            {
                yield return heat;
            }
        }

        foreach (double pascals in request.AtPascals)
        {
            yield return Boiling(pascals);
        }
    }

    /// <summary>The best fit that the convention can hold exactly, as that is closer to the data than a refit; else a refit of the best.</summary>
    public (Fit From, Export Export) Export(Convention convention)
    {
        Fit best = BestInTemperature;
        foreach (Fit fit in InTemperature.Where(fit => ranking.Fits.Count > 1 && (fit.IsMonotonic || fit == best)))
        {
            try
            {
                if (Export(fit, convention) is { Deviation: null } exact)
                {
                    return (fit, exact);
                }
            }
            catch (TensioException)
            {
                // Another fit may do; if none does, the best one's fault is raised below.
            }
        }

        return (best, Export(best, convention));
    }

    public static Export Export(Fit fit, Convention convention) => convention.Export(
        new CoefficientSet(fit.Correlation, [.. fit.Parameters], fit.Data.Property) { Range = (fit.Curve.MinKelvin, fit.Curve.MaxKelvin) },
        new ExportOptions(fit.Options.CriticalKelvin));

    private static Answer Named(Fit fit, Answer heat) => fit.Data.Property == Property.SublimationPressure ? heat with { Property = "sublimation-enthalpy" } : heat;
}
