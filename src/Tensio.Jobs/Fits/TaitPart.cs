using Tensio.Conventions;
using Tensio.Correlations;
using Tensio.Documents;
using Tensio.Fitting;
using Tensio.Jobs.Wording;
using Tensio.Substances;

namespace Tensio.Jobs.Fits;

/// <summary>The fit of Tait's equation to one data set, and all that is said about it.</summary>
internal sealed class TaitPart
{
    private const double DensityAllowance = 0.002;

    private readonly IReadOnlyList<Measurement> leftOut;
    private readonly FitRequest request;

    /// <exception cref="TensioException">The request does not suit the equation, or the points cannot decide it.</exception>
    public TaitPart(DataSet data, IReadOnlyList<Measurement> leftOut, FitRequest request)
    {
        (this.leftOut, this.request) = (leftOut, request);
        if (data.Property != Property.CompressedDensity)
        {
            throw new UsageException($"{TaitSurface.Name} fits densities against temperature and pressure. Read the file with {new Need("ReadOptions.Property", "compressed-density")}.");
        }

        if ((!request.RanksAll && !IsCalled(request.Model)) || request.SplitPhases || request.MeltingKelvin is not null || request.Exports.Count > 0)
        {
            throw new UsageException($"A compressed density has one equation, {TaitSurface.Name}, and one phase. No convention holds it: copy its parameters, or save it as a substance.");
        }

        Fit = Fitter.FitTait(data, request.Options);
        IReadOnlyList<double> kelvins = request.AtKelvin.Count == 0 && Fit.IsFixed(1) ? [data.Points.Average(point => point.Kelvin)] : request.AtKelvin;
        Readings = request.AtKelvin.Count + request.AtPascals.Count == 0 || kelvins.Count * request.AtPascals.Count > 0
            ? [.. kelvins.SelectMany(kelvin => request.AtPascals.Select(pascals => new Reading(Fit.At(kelvin, pascals), Fit.At(kelvin, pascals, Band.Prediction))))]
            : throw new UsageException($"A compressed density is read at a temperature and a pressure. Give both, as in {FitJob.At.Like("25C")} {FitJob.At.Like("50MPa")}.");
    }

    public TaitFit Fit { get; }

    public IReadOnlyList<Reading> Readings { get; }

    public IReadOnlyList<string> Warnings => field ??= [.. request.Substance is null ? [] : Disagreement(request.Substance), .. Audience.Words(Fit.Notices)];

    /// <summary>Every point, those that the user left out too, in the order given.</summary>
    public IEnumerable<PointRow> Rows => Fit.Rows
        .Select((row, index) => new PointRow(Fit.Data.Points[index], row.Fitted, row.Used, Fit.IsOutlier(index)))
        .Concat(leftOut.Select(point => new PointRow(point, Fit.At(point.Kelvin, point.Pascals ?? 0).ValueOrNull ?? double.NaN, false, false)))
        .OrderBy(row => row.Index);

    public static bool IsCalled(string? model) => TaitSurface.Name.Equals(model, StringComparison.OrdinalIgnoreCase);

    public FitSheet Sheet(FitUnits units)
    {
        TaitSurface surface = Fit.Surface;
        var parameters = new TextTable(
            ["parameter", "value", "standard error", "unit"],
            [.. TaitSurface.ParameterNames.Select((name, index) => (string[])
            [
                name,
                Digits.Print(surface.Parameters[index], 12),
                Fit.IsFixed(index) ? "fixed" : Text.Number(Fit.StandardErrors[name], 2),
                TaitSurface.ParameterUnits[index].TrimStart('1'),
            ])]);
        return new FitSheet(Fit.Data, units, [.. Rows], parameters)
        {
            Heading = Text.Of($"{Fit.Data.Name}: compressed density, {Fit.Rows.Count} points from {units.Kelvin(surface.Kelvin.Min)} to {units.Kelvin(surface.Kelvin.Max)} ")
                + $"and from {Text.Pressure(surface.Pascals.Min)} to {Text.Pressure(surface.Pascals.Max)}; {FitTables.Manner(Fit.Options, Fit.IsWeighted, units)}",
            Model = TaitSurface.Name,
            Equation = $"{TaitSurface.Name}: {TaitSurface.Formula}, with T in K and P in Pa",
            Reference = TaitSurface.Reference,
            Ranking = new TextTable(["rank", "model", "mean error", "worst error"], [["1", TaitSurface.Name, FitRow.Percent(Fit.MeanRelativeError), FitRow.Percent(Fit.WorstRelativeError)]]),
            Statistics = [FitTables.Errors(Fit.S, Fit.DegreesOfFreedom, Fit.MeanRelativeError, Fit.WorstRelativeError, Fit.ReducedChiSquare, units)],
            Readings = Readings,
            Warnings = Warnings,
        };
    }

    private IEnumerable<string> Disagreement(Substance substance)
    {
        (Measurement Point, Answer Known)[] pairs = [.. Rows.Where(row => row.Used).Select(row => (row.Point, substance.CompressedDensity(row.Point.Kelvin, row.Point.Pascals!.Value)))];
        var compared = pairs.Where(pair => pair.Known.HasValue).Select(pair => (pair.Point, Ratio: pair.Point.Value / pair.Known.Value, pair.Known)).ToArray();
        if (compared.Length < pairs.Length)
        {
            yield return Text.Of($"Of the {pairs.Length} points, {pairs.Length - compared.Length} could not be compared with {substance.Name}. {pairs.First(pair => !pair.Known.HasValue).Known.Warnings[0]}");
        }

        var beyond = compared.Where(pair => Math.Abs(Math.Log(pair.Ratio)) > double.Hypot(DensityAllowance, Math.Log((pair.Known.High ?? pair.Known.Value) / pair.Known.Value))).ToArray();
        if (beyond.Length > 0 && beyond.MaxBy(pair => Math.Abs(Math.Log(pair.Ratio))) is var worst)
        {
            yield return Text.Of($"Your data disagree with {substance.Name} at {beyond.Length} of {compared.Length} points: at {Text.Temperature(worst.Point.Kelvin)} and ")
                + $"{Text.Pressure(worst.Point.Pascals!.Value)} yours is {Diagnostics.Comparison(worst.Ratio)} it. Check the units, the substance and its purity.";
        }
    }
}
