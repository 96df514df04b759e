using Tensio.Correlations;
using Tensio.Files;
using Tensio.Fitting;
using Tensio.Jobs.Wording;
using Tensio.Substances;

namespace Tensio.Jobs.Fits;

/// <summary>The whole job of fitting a file's data sets.</summary>
internal static class FitJob
{
    private const int SetsWorthThreads = 8;

    // A critical temperature this near the substance's is the same critical point.
    private const double SameCriticalPoint = 0.01;

    public static Need Unweighted => new("FitOptions.IgnoreUncertainties");

    public static Need At => new("Fit.At");

    /// <summary>The data set under another name, where the file gives it none.</summary>
    public static DataSet Named(DataSet data, string? name) => data.Name == "data" && name is not null ? data.With(data.Points, name: name) : data;

    /// <summary>Fits each set. One that cannot be fitted does not stop the others.</summary>
    /// <param name="sets">The data.</param>
    /// <param name="request">What to do with them.</param>
    /// <param name="account">How they were read, if from a file.</param>
    /// <exception cref="TensioException">The request is wrong, or there is one set and it cannot be fitted.</exception>
    public static FitOutcome Run(IReadOnlyList<DataSet> sets, FitRequest request, ReadAccount? account = null)
    {
        var results = new FitResult?[sets.Count];
        var faults = new TensioException?[sets.Count];
        void Attempt(int index)
        {
            try
            {
                results[index] = Run(sets[index], request);
            }
            catch (TensioException fault) when (sets.Count > 1)
            {
                faults[index] = fault;
            }
        }

        // The server shares out its cores itself.
        if (sets.Count < SetsWorthThreads || request.Options.Cancellation.CanBeCanceled)
        {
            Array.ForEach([.. Enumerable.Range(0, sets.Count)], Attempt);
        }
        else
        {
            Parallel.For(0, sets.Count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, Attempt);
        }

        FitResult[] fitted = [.. results.OfType<FitResult>()];
        return faults.OfType<UsageException>().FirstOrDefault() is UsageException wrong ? throw wrong : new FitOutcome(
            fitted,
            [.. sets.Zip(faults).Where(pair => pair.Second is not null).Select(pair => $"{Text.Quote(pair.First.Name)} was not fitted. {Audience.Words(pair.Second!)}")],
            fitted.Length == 0 ? [] : Audience.Words([.. UnusedOptions.Notices(request, fitted, account)]));
    }

    private static FitResult Run(DataSet given, FitRequest request)
    {
        ILookup<bool, Measurement> byUse = given.Numbered().Points.ToLookup(point => request.LeaveOut?.Invoke(given, point.Origin - 1) != true);
        DataSet data = given.With(byUse[true]);
        if (data.Property == Property.CompressedDensity || TaitPart.IsCalled(request.Model))
        {
            return new FitResult(data.Name, request, [], []) { Tait = new TaitPart(data, [.. byUse[false]], request) };
        }

        data.RequireSound();
        List<string> notes = [];
        FitRequest asked = request;
        request = WithCriticalPressure(WithCriticalTemperature(request, data, notes), data, notes);
        if (request.SplitPhases || request.MeltingKelvin is not null || (PhaseChange.IsStated(data) && request.Options.Fixed.Count == 0))
        {
            return Split(data, [.. byUse[false]], request, notes) with { Request = asked, IsPhaseStated = data.Points.All(point => point.Phase != Phase.Unknown) };
        }

        if (data.Property == Property.VaporPressure && data.Points.All(point => point.Phase == Phase.Crystal))
        {
            data = data.With(data.Points, Property.SublimationPressure);
        }

        return new FitResult(data.Name, asked, [new FitPart(Rank(data, request), [.. byUse[false]], request)], notes);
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
        double? molarMass = request.MolarMass;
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

        double mass = molarMass ?? throw new UsageException($"Kislenko's correlations need the molar mass. Give {ReadNeeds.MolarMass.Like("18.015g/mol")}, or {FitNeeds.Substance}.");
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

    private static string Note(Phrase phrase) => Audience.Words(new Notice(NoticeKind.Assumption, phrase));

    private static bool IsOpen(Constant constant, FitRequest request, DataSet data) => Correlation.All.Any(correlation =>
        (request.RanksAll || correlation.Name.Equals(request.Model, StringComparison.OrdinalIgnoreCase))
        && correlation.Properties.Contains(data.Property)
        && correlation.Parameters.Any(parameter => parameter.Constant == constant && !request.Options.Fixed.ContainsKey(parameter.Name)));

    private static FitRequest WithCriticalTemperature(FitRequest request, DataSet data, List<string> notes)
    {
        if (request.Options.CriticalKelvin is not null || !IsOpen(Constant.CriticalTemperature, request, data)
            || request.Substance?.Sourced(Constant.CriticalTemperature) is not SourcedValue critical || critical.Value < data.Points.Max(point => point.Kelvin))
        {
            return request;
        }

        notes.Add(Note($"The critical temperature, {Text.Number(critical.Value, 6)} K ({critical.Basis.Name()}), is that of {request.Substance.Name}; {new Need(FitNeeds.CriticalKelvin.Setting)} sets another."));
        return request with { Options = request.Options with { CriticalKelvin = critical.Value } };
    }

    // Points far below the critical pressure cannot find it, so a known one is held, unless the user has said where the curve ends.
    private static FitRequest WithCriticalPressure(FitRequest request, DataSet data, List<string> notes)
    {
        double? kelvin = request.Options.Fixed.TryGetValue("Tc", out double held) ? held : request.Options.CriticalKelvin;
        if (request.Options.CriticalPascals is not null || request.FreesCriticalPressure || !IsOpen(Constant.CriticalPressure, request, data)
            || request.Substance?.Sourced(Constant.CriticalPressure) is not SourcedValue critical || critical.Value < data.Points.Max(point => point.Value)
            || !(Math.Abs((kelvin / request.Substance.Sourced(Constant.CriticalTemperature)?.Value ?? 0) - 1) < SameCriticalPoint)
            || request.Options.Through.Any(point => point.Kelvin > (1 - SameCriticalPoint) * kelvin))
        {
            return request;
        }

        notes.Add(Note($"The critical pressure, {Text.Pressure(critical.Value)} ({critical.Basis.Name()}), is that of {request.Substance.Name}; {FitNeeds.CriticalPascals.Like(FitForm.Fitted)} frees it."));
        return request with { Options = request.Options with { CriticalPascals = critical.Value } };
    }
}
