using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Substances;

namespace Tensio.Jobs.Fits;

/// <summary>The whole job of fitting a file's data sets.</summary>
internal static class FitJob
{
    /// <summary>Fits each set. One that cannot be fitted does not stop the others.</summary>
    /// <exception cref="TensioException">The request is wrong, or there is one set and it cannot be fitted.</exception>
    public static FitOutcome Run(IReadOnlyList<DataSet> sets, FitRequest request)
    {
        List<FitResult> results = [];
        List<string> failures = [];
        foreach (DataSet data in sets)
        {
            try
            {
                results.Add(Run(data, request));
            }
            catch (TensioException fault) when (sets.Count > 1 && fault is not UsageException)
            {
                failures.Add($"{Text.Quote(data.Name)} was not fitted. {fault.Message}");
            }
        }

        return new FitOutcome(results, failures);
    }

    /// <exception cref="TensioException">The request is wrong, or the set cannot be fitted.</exception>
    public static FitResult Run(DataSet given, FitRequest request)
    {
        ILookup<bool, Measurement> byUse = given.Numbered().Points.ToLookup(point => request.LeaveOut?.Invoke(given, point.Origin - 1) != true);
        DataSet data = given.With(byUse[true]);
        data.RequireSound();
        List<string> notes = [];
        request = WithCriticalPoint(request, data, notes);
        if (request.SplitPhases || request.MeltingKelvin is not null || (PhaseChange.IsStated(data) && request.Options.Fixed.Count == 0))
        {
            return Split(data, [.. byUse[false]], request, notes);
        }

        if (data.Property == Property.VaporPressure && data.Points.All(point => point.Phase == Phase.Crystal))
        {
            data = data.With(data.Points, Property.SublimationPressure);
        }

        return new FitResult(data.Name, request, [new FitPart(Rank(data, request), [.. byUse[false]], request)], notes);
    }

    private static FitResult Split(DataSet data, Measurement[] leftOut, FitRequest request, List<string> notes)
    {
        (DataSet crystal, DataSet liquid) = TwoPhaseFit.Split(data, request.MeltingKelvin);
        Correlation? correlation = request.RanksAll ? null : Correlation.Find(request.Model!);
        FitPart Part(DataSet phase)
        {
            Ranking ranking = Fitter.RankPhase(phase, correlation, request.Options);
            double melting = crystal.Points.Max(point => point.Kelvin);
            return new FitPart(ranking, [.. leftOut.Where(point => TwoPhaseFit.PhaseOf(point, melting) == phase.Points[0].Phase)], request);
        }

        // A lone point of one phase must not cost the fit of the other.
        if (crystal.Temperatures(2) < 2 != liquid.Temperatures(2) < 2 && PhaseChange.IsStated(data))
        {
            (DataSet lone, DataSet rest) = crystal.Temperatures(2) < 2 ? (crystal, liquid) : (liquid, crystal);
            notes.Add($"{Text.Quote(lone.Name)} has a single temperature ({lone.Place(0)}), too few for a curve, and is left out.");
            return new FitResult(data.Name, request, [new FitPart(Rank(rest, request), [.. leftOut, .. lone.Points], request)], notes);
        }

        FitPart[] parts = [Part(crystal), Part(liquid)];
        return new FitResult(data.Name, request, parts, notes) { TwoPhase = new TwoPhaseFit(parts[0].Best, parts[1].Best) };
    }

    private static Ranking Rank(DataSet data, FitRequest request)
    {
        double? molarMass = request.KilogramsPerMole ?? request.Substance?.Sourced(Constant.MolarMass)?.Value;
        if (request.RanksAll)
        {
            // A pressure is better told by an equation in T alone, unless the user measured densities for this very purpose.
            DataSet filled = data.IsPressure() ? data : WithClusterInputs(data, request.Substance);
            return Fitter.Rank(filled, [.. Correlation.All, .. KislenkoCorrelation.IfSupported(filled, molarMass)], request.Options);
        }

        if (!KislenkoCorrelation.IsCalled(request.Model!, data.Property))
        {
            return new Ranking([Fitter.Fit(data, request.Model!, request.Options)]);
        }

        double mass = molarMass ?? throw new UsageException("Kislenko's correlations need the molar mass. Give --molar-mass, as in --molar-mass 18.015g/mol, or --substance.");
        return new Ranking([Fitter.FitKislenko(WithClusterInputs(data, request.Substance), mass, request.Options)]);
    }

    private static DataSet WithClusterInputs(DataSet data, Substance? substance)
    {
        double? Known(Property property, double kelvin) => substance?.Get(property, kelvin) is { HasValue: true } answer ? answer.Value : null;
        return substance is null || !KislenkoCorrelation.Serves(data.Property) ? data : data.With(data.Points.Select(point => point with
        {
            VaporPressurePascals = point.VaporPressurePascals ?? Known(Property.VaporPressure, point.Kelvin),
            DensityKilogramsPerCubicMeter = point.DensityKilogramsPerCubicMeter ?? Known(Property.Density, point.Kelvin),
        }));
    }

    private static FitRequest WithCriticalPoint(FitRequest request, DataSet data, List<string> notes)
    {
        bool wanted = request.Options.CriticalKelvin is null && Correlation.All.Any(correlation =>
            (request.RanksAll || correlation.Name.Equals(request.Model, StringComparison.OrdinalIgnoreCase))
            && correlation.Properties.Contains(data.Property)
            && correlation.Parameters.Any(parameter => parameter.Constant == Constant.CriticalTemperature && !request.Options.Fixed.ContainsKey(parameter.Name)));
        if (!wanted || request.Substance?.Sourced(Constant.CriticalTemperature) is not SourcedValue critical || critical.Value < data.Points.Max(point => point.Kelvin))
        {
            return request;
        }

        notes.Add($"The critical temperature, {Text.Number(critical.Value, 6)} K ({critical.Basis.Name()}), is that of {request.Substance.Name}; --tc sets another.");
        return request with { Options = request.Options with { CriticalKelvin = critical.Value } };
    }
}
