namespace Tensio.Fitting;

/// <summary>What a fit minimizes.</summary>
public enum Objective
{
    /// <summary>The squared differences of the logarithms: every point counts by its relative error.</summary>
    Log,

    /// <summary>The squared differences of the values. The largest values rule, and the smallest may be far off.</summary>
    Absolute,

    /// <summary>The textbook regression of T ln P on 1, T and ln P. For Antoine's and Barsky's equations only.</summary>
    Linearized,
}

/// <summary>How to fit.</summary>
public sealed record FitOptions
{
    internal static readonly FitOptions Default = new();

    /// <summary>What to minimize.</summary>
    public Objective Objective { get; init; }

    /// <summary>Whether points far from the curve lose weight, and wild ones all of it. The warnings name each point left out.</summary>
    public bool Robust { get; init; }

    /// <summary>Whether to weigh all points alike, though they state uncertainties.</summary>
    public bool IgnoreUncertainties { get; init; }

    /// <summary>The critical temperature, for the equations that have one. Wagner's and DIPPR 106 need it; the others fit it if it is null.</summary>
    public double? CriticalKelvin { get; init; }

    /// <summary>The critical pressure, for Wagner's equations. It is fitted if null.</summary>
    public double? CriticalPascals { get; init; }

    /// <summary>Parameters to hold at a value, by name and in SI units.</summary>
    public IReadOnlyDictionary<string, double> Fixed { get; init; } = System.Collections.ObjectModel.ReadOnlyDictionary<string, double>.Empty;

    /// <summary>Points that the curve must pass through exactly, such as a known boiling or critical point.</summary>
    public IReadOnlyList<Measurement> Through { get; init; } = [];

    /// <summary>Whether a curve may have as many parameters as points, and so no estimate of its errors.</summary>
    internal bool AllowExact { get; init; }

    /// <summary>Stops the solver, also when a statistic is worked out later.</summary>
    internal CancellationToken Cancellation { get; init; }
}

internal static class Objectives
{
    public static readonly string[] Names = ["log", "absolute", "linearized"];

    public static string Name(this Objective objective) => Names[(int)objective];

    public static Objective Parse(string name) => (Objective)Tensio.Names.IndexOf(name, Names, "known objective");
}
