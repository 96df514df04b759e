using Tensio.Conventions;
using Tensio.Fitting;
using Tensio.Jobs.Wording;

namespace Tensio.Jobs.Fits;

/// <summary>A point beside a fit. <paramref name="Fitted"/> is NaN for a point that was left out and lies beyond the curve's reach.</summary>
internal sealed record PointRow(Measurement Point, double Fitted, bool Used, bool IsOutlier)
{
    public double Residual => FitRow.Residual(Point.Value, Fitted);

    /// <summary>The point's place in the data as they were given, from 0.</summary>
    public int Index => Point.Origin - 1;
}

/// <summary>A value read off a fit, with its confidence interval and, if it can be measured again, its prediction interval.</summary>
internal sealed record Reading(Answer Answer, Answer? Prediction = null)
{
    public const string IdealVapor = "ideal vapor, ΔZ = 1";

    public string? Remark { get; init; }
}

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
        DeltaZ = new VaporCorrection(request, Data.Property);
        Exports = [.. request.Exports.Select(Export)];
    }

    public Ranking Ranking => ranking;

    public Fit Best => ranking.Best;

    public DataSet Data => Best.Data;

    public VaporCorrection DeltaZ { get; }

    /// <summary>The request's exports.</summary>
    public IReadOnlyList<(Fit From, Export Export)> Exports { get; }

    private IReadOnlyList<string> Disagreements => field ??= request.Substance is null ? [] : [.. Disagreement.Warnings(Best, request.Substance)];

    /// <summary>A fit's own warnings, after any disagreement of the data with the substance.</summary>
    public IReadOnlyList<string> Warnings(Fit fit) => [.. Disagreements, .. Audience.Words(fit.Notices)];

    /// <summary>Every point, those that the user left out too, in the order given.</summary>
    public IEnumerable<PointRow> Rows(Fit fit) => fit.Rows
        .Select((row, index) => new PointRow(fit.Data.Points[index], row.Fitted, row.Used, fit.IsOutlier(index)))
        .Concat(leftOut.Select(point => new PointRow(point, fit.Extended.TryAt(point.Kelvin, out double fitted) ? fitted : double.NaN, false, false)))
        .OrderBy(row => row.Point.Origin);

    /// <summary>For a pressure, the normal boiling point if it is in reach and the heat of vaporization; then whatever was asked for.</summary>
    public IEnumerable<Reading> Readings(Fit fit)
    {
        Reading Boiling(double pascals) => new(fit.BoilingPoint(pascals), fit.BoilingPoint(pascals, Band.Prediction));
        Reading Heat(double kelvin) => DeltaZ.Heat(fit, kelvin);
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
        foreach (Fit fit in ranking.Fits.Where(fit => ranking.Fits.Count > 1 && (fit.IsMonotonic || fit == Best)))
        {
            try
            {
                if (Export(fit, convention) is { IsExact: true } exact)
                {
                    return (fit, exact);
                }
            }
            catch (TensioException)
            {
                // Another fit may do; if none does, the best one's fault is raised below.
            }
        }

        return (Best, Export(Best, convention));
    }

    public Export Export(Fit fit, Convention convention) =>
        convention.Export(fit.Curve, new ConvertOptions { CriticalKelvin = fit.Options.CriticalKelvin ?? request.Substance?.Sourced(Constant.CriticalTemperature)?.Value, MolarMassKilogramsPerMole = request.MolarMass });

    /// <summary>What people are shown of one of the fits.</summary>
    public FitSheet Sheet(Fit fit, FitUnits units)
    {
        Reading[] readings = [.. Readings(fit)];
        return new FitSheet(Data, units, [.. Rows(fit)], FitTables.Parameters(fit))
        {
            Heading = FitTables.Heading(fit, units),
            Model = fit.Correlation.Name,
            Equation = FitTables.Equation(fit),
            Reference = fit.Correlation.Reference,
            Ranking = FitTables.Ranking(ranking, units),
            Skipped = [.. FitTables.Skipped(ranking)],
            Statistics = [.. FitTables.Statistics(fit, units)],
            Readings = readings,
            Warnings = Warnings(fit),
            Exports = [.. Exports.Select(export => Written(export.From, export.Export))],
        };
    }

    /// <summary>An export, with the warnings of its fit where that is not the best one.</summary>
    public WrittenExport Written(Fit from, Export export) => new(
        export.Convention.Name,
        export.ToString(),
        FitTables.ExportSource(this, from),
        [.. Audience.Words([.. from.Notices.Except(Best.Notices)]).Select(warning => $"{from.Correlation}: {warning}"), .. Audience.Words(export.Notices)]);
}
