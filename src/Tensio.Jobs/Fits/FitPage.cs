using Tensio.Conventions;
using Tensio.Fitting;
using Tensio.Jobs.Wording;

namespace Tensio.Jobs.Fits;

/// <summary>One data set's result as the page shows it: with the equation and the convention that the user picked.</summary>
/// <param name="result">The fits.</param>
/// <param name="units">The units to show the points in.</param>
/// <param name="picked">The equation to show; null for the best.</param>
/// <param name="convention">The convention to write it in; null for the property's first.</param>
internal sealed class FitPage(FitResult result, FitUnits units, string? picked, string? convention)
{
    public FitPlots Plots => new(result, units, Shown);

    public IEnumerable<string> Conventions => Convention.For(result.Property).Select(one => one.Name);

    /// <summary>A sheet for each phase. A convention that cannot hold the curve must not cost the fit: its export then has no text.</summary>
    public IEnumerable<(FitSheet Sheet, string? Export, IEnumerable<string> ExportWarnings)> Parts => result.Tait is TaitPart tait
        ? [(tait.Sheet(units), null, ["No convention holds Tait's equation. Copy its parameters, or save it as a substance."])]
        : result.Parts.Select(Part);

    private Fit Shown(FitPart part) => part.Ranking.Fits.FirstOrDefault(fit => fit.Correlation.Name == picked) ?? part.Best;

    private (FitSheet, string?, IEnumerable<string>) Part(FitPart part)
    {
        Fit fit = Shown(part);
        FitSheet sheet = part.Sheet(fit, units);
        sheet = part == result.Parts[^1] ? sheet with { Readings = [.. sheet.Readings, .. result.Melting] } : sheet;
        try
        {
            Convention target = convention is null ? Convention.For(part.Data.Property).First() : Convention.Find(convention);
            (Fit from, Export export) = picked is null ? part.Export(target) : (fit, part.Export(fit, target));
            return (sheet, export.ToString(), Audience.Words(export.Notices).Append(from == fit ? null : FitTables.ExportSource(part, from)).OfType<string>());
        }
        catch (TensioException fault)
        {
            return (sheet, null, [Audience.Words(fault)]);
        }
    }
}
