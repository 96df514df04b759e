namespace Tensio.Fitting;

/// <summary>The settings that the errors and warnings of a fit advise.</summary>
internal static class FitNeeds
{
    public static Need Model => new("Fitter.Fit");

    public static Need SplitPhases => new("Fitter.FitPhases");

    public static Need MeltingKelvin => new("meltingKelvin");

    public static Need Robust => new("FitOptions.Robust");

    public static Need Fixed => new("FitOptions.Fixed");

    public static Need CriticalKelvin => new("FitOptions.CriticalKelvin", "591.75K");

    public static Need CriticalPascals => new("FitOptions.CriticalPascals", "41.26bar");

    /// <summary>Where the constants of a substance come from.</summary>
    public static Need Substance => new("Substance.Get");
}
