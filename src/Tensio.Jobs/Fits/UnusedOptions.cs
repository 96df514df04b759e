using Tensio.Files;
using Tensio.Fitting;

namespace Tensio.Jobs.Fits;

/// <summary>Names each option that no fit of a run had a use for.</summary>
internal static class UnusedOptions
{
    public static IEnumerable<Notice> Notices(FitRequest request, IReadOnlyList<FitResult> results, ReadAccount? account)
    {
        FitOptions options = request.Options;
        FitPart[] parts = [.. results.SelectMany(result => result.Parts)];
        Fit[] fits = [.. parts.SelectMany(part => part.Ranking.Fits)];
        IEnumerable<Measurement> points = results.SelectMany(result => result.Data).SelectMany(data => data.Points);
        bool Holds(Constant constant) => fits.Any(fit => fit.Correlation.PlaceOf(constant) is >= 0 and int place && !options.Fixed.ContainsKey(fit.Correlation.Parameters[place].Name));
        bool servesElsewhere = request.IsSaved || parts.Any(part => part.DeltaZ.UsesCriticalPoint);
        bool isExported = parts.Any(part => part.Exports.Any(one => !one.Export.IsExact && one.Export.Set.Equation.PlaceOf(Constant.CriticalTemperature) >= 0));
        (bool IsUnused, Need Need, string Reason)[] checks =
        [
            (options.IgnoreUncertainties && !points.Any(Weighting.IsStated), FitJob.Unweighted, "the points state no uncertainties"),
            (options.CriticalKelvin is not null && !Holds(Constant.CriticalTemperature) && !servesElsewhere && !isExported,
                FitNeeds.CriticalKelvin, "no equation that was fitted has a critical temperature to take"),
            (((options.CriticalPascals is not null && !servesElsewhere) || request.FreesCriticalPressure) && !Holds(Constant.CriticalPressure),
                FitNeeds.CriticalPascals, "no equation that was fitted has a critical pressure to take, as Wagner's do"),
            (request.MeltingKelvin is not null && results.All(result => result.IsPhaseStated), FitNeeds.MeltingKelvin, "the file states the phase of every point"),
            (request.KilogramsPerMole is not null && !request.IsSaved && account?.UsedMolarMass != true && !fits.Any(fit => fit.Correlation is KislenkoCorrelation)
                && !request.Exports.Any(convention => convention.NeedsMolarMass), ReadNeeds.MolarMass, "no value had to be converted between moles and mass"),
        ];
        return checks.Where(check => check.IsUnused).Select(check => new Notice(NoticeKind.Unused, $"{new Need(check.Need.Setting)} was not used: {check.Reason}."));
    }
}
