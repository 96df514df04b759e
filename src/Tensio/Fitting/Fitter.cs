using Tensio.Correlations;

namespace Tensio.Fitting;

/// <summary>Fits equations to measurements. It needs no starting values, finds the global minimum and keeps any pole below the data.</summary>
/// <example><code>Fit fit = Fitter.Fit(new DataSet(Property.VaporPressure, points), Equations.Antoine);</code></example>
public static class Fitter
{
    // A search in two parameters takes a thousand passes over the data.
    private const int MostPointsForDoubleSearch = 300;

    /// <summary>Fits one equation, by its name: one of <see cref="Equations"/>.</summary>
    /// <exception cref="TensioException">The name is unknown, a point is not physical, or the data cannot decide the parameters.</exception>
    public static Fit Fit(DataSet data, string model, FitOptions? options = null) => Fit(data, Correlation.Find(model), options ?? FitOptions.Default);

    /// <summary>Fits every equation that the data can support, and ranks them by how well they predict a point that was left out.</summary>
    /// <exception cref="TensioException">A point is not physical, or no equation can be fitted.</exception>
    public static Ranking Rank(DataSet data, FitOptions? options = null) => Rank(data, Correlation.All, options ?? FitOptions.Default);

    /// <summary>Fits Kislenko's correlation for surface tension, viscosity or vapor pressure (eqs. 24 to 26).</summary>
    /// <param name="data">Every point needs its density and, unless that is the property, its vapor pressure.</param>
    /// <param name="kilogramsPerMole">The molar mass.</param>
    /// <param name="options">How to fit.</param>
    /// <exception cref="TensioException">A point lacks one of those or is not physical, or there are too few.</exception>
    public static Fit FitKislenko(DataSet data, double kilogramsPerMole, FitOptions? options = null)
    {
        data.RequireSound();
        return Fit(data, KislenkoCorrelation.For(data, kilogramsPerMole), options ?? FitOptions.Default);
    }

    /// <summary>Fits the crystal's and the liquid's pressures separately, each with its best equation, and finds the triple point and the heat of fusion.</summary>
    /// <param name="data">Pressures. A point whose <see cref="Measurement.Phase"/> is not stated is placed by its temperature.</param>
    /// <param name="meltingKelvin">Where to split; if null, where the data show a change of phase.</param>
    /// <param name="options">How to fit. The critical point and forced points hold for the liquid only.</param>
    /// <exception cref="TensioException">No change of phase is found, or a phase has fewer than two temperatures.</exception>
    public static TwoPhaseFit FitPhases(DataSet data, double? meltingKelvin = null, FitOptions? options = null)
    {
        (DataSet crystal, DataSet liquid) = TwoPhaseFit.Split(data, meltingKelvin);
        options ??= FitOptions.Default;
        return new TwoPhaseFit(RankPhase(crystal, null, options).Best, RankPhase(liquid, null, options).Best);
    }

    /// <summary>Fits Tait's equation to densities under pressure, on one isotherm or on several.</summary>
    /// <param name="data">Of <see cref="Property.CompressedDensity"/>; every point needs its <see cref="Measurement.Pascals"/>.</param>
    /// <param name="options">How to fit. <see cref="FitOptions.Fixed"/> may hold C. The critical point and forced points do not apply.</param>
    /// <exception cref="TensioException">A point lacks its pressure or is not physical, or the points cannot decide the parameters.</exception>
    public static TaitFit FitTait(DataSet data, FitOptions? options = null) => new(data, options ?? FitOptions.Default);

    internal static Fit Fit(DataSet data, Correlation correlation, FitOptions options)
    {
        data.RequireSound();
        var problem = new FitProblem(data, correlation, options);
        if (problem.IsFittedAsTwin)
        {
            return Fit(data, correlation.Twin!, options).RestatedAs(correlation);
        }

        return new Fit(problem, Weighting.Solve(problem) ?? throw new TensioException(
            $"These points do not decide the parameters of {correlation}. Choose an equation with fewer, or check the data and any fixed values and forced points."));
    }

    internal static Ranking Rank(DataSet data, IEnumerable<Correlation> candidates, FitOptions options)
    {
        data.RequireSound();
        if (options.Fixed.Count > 0)
        {
            throw new UsageException($"A parameter's name means something else in each equation, so a fixed parameter needs one equation. Name it ({FitNeeds.Model}).");
        }

        List<Fit> fits = [];
        OrderedDictionary<string, Phrase> skipped = [];
        List<TensioException> faults = [];
        foreach (Correlation correlation in candidates.Where(candidate => candidate.Properties.Contains(data.Property)))
        {
            try
            {
                fits.Add(fits.Find(fit => fit.Correlation == correlation.Twin)?.RestatedAs(correlation) ?? Candidate(data, correlation, options));
            }
            catch (TensioException fault)
            {
                skipped[correlation.Name] = fault.Phrase;
                faults.Add(fault);
            }
        }

        // A fault of the data says more than an equation's want of an option.
        return fits.Count > 0
            ? new Ranking(fits, skipped)
            : throw faults.OrderBy(fault => fault is UsageException).FirstOrDefault()
                ?? new UsageException(data.Property == Property.CompressedDensity
                    ? "A compressed density is no function of temperature alone. Fit it with Fitter.FitTait."
                    : $"Tensio has no equation for {data.Property.Words()}. To fit boiling points, fit the vapor pressure.");
    }

    /// <summary>The fits of one phase. Where it has too few points for the equation asked for, or for any, it gets a straight line and says so.</summary>
    internal static Ranking RankPhase(DataSet data, Correlation? correlation, FitOptions options)
    {
        if (data.Temperatures(2) < 2)
        {
            throw new TensioException($"{Text.Quote(data.Name)} has fewer than two temperatures, too few for a curve. Check the melting point, or remove that phase's points.");
        }

        FitOptions plain = options with { CriticalKelvin = null, CriticalPascals = null, Fixed = FitOptions.Default.Fixed, Through = [] };
        bool isCrystal = data.Property == Property.SublimationPressure;
        options = isCrystal ? plain : options;
        try
        {
            return correlation is null ? Rank(data, options) : new Ranking([Fit(data, correlation, options)]);
        }
        catch (TensioException fault) when (isCrystal || (fault is not UsageException && options.Fixed.Count + options.Through.Count == 0))
        {
            FitOptions line = plain with { AllowExact = true, Robust = false, Objective = options.Objective == Objective.Absolute ? Objective.Absolute : Objective.Log };
            return new Ranking([Fit(data, "clausius-clapeyron", line)], new() { [correlation?.Name ?? "all others"] = fault.Phrase });
        }
    }

    // Temperatures that can just pin an equation down cannot also judge it, however often each was measured.
    private static Fit Candidate(DataSet data, Correlation correlation, FitOptions options)
    {
        var problem = new FitProblem(data, correlation, options);
        int needed = (2 * problem.Unknowns) - 2;
        return data.Repeats.Settings.Length < needed
                ? throw new TensioException($"{FitProblem.TooFewPoints}: {correlation} is ranked from {needed} temperatures. Ask for it by name ({FitNeeds.Model}).")
            : problem.Data.Points.Count > MostPointsForDoubleSearch && problem.Searched.Length > 1 && !problem.IsFittedAsTwin
                ? throw new TensioException($"{correlation} is slow on so many points. Ask for it by name ({FitNeeds.Model}).")
            : Fit(data, correlation, options);
    }
}
