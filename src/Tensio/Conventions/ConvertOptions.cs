namespace Tensio.Conventions;

/// <summary>What a conversion needs beside the coefficients.</summary>
public sealed record ConvertOptions
{
    internal static readonly ConvertOptions Default = new();

    /// <summary>Where the set holds; for a fit or a curve, the part of it to write. A refit of a pressure covers 1 to 200 kPa without it.</summary>
    public (double MinKelvin, double MaxKelvin)? Range { get; init; }

    /// <summary>What the coefficients describe, where their equation serves several properties; its usual one if null.</summary>
    public Property? Property { get; init; }

    /// <summary>The critical temperature, for a refit to an equation that is built on it.</summary>
    public double? CriticalKelvin { get; init; }

    /// <summary>The molar mass, for a density per mole or a heat capacity per mass.</summary>
    public double? MolarMassKilogramsPerMole { get; init; }

    /// <summary>Where to give the check value; by default, inside the range.</summary>
    public double? CheckKelvin { get; init; }
}

/// <summary>The settings that the errors and warnings of a conversion advise.</summary>
internal static class ConvertNeeds
{
    public static Need Range => new("ConvertOptions.Range");

    public static Need Property => new("ConvertOptions.Property");

    public static Need CriticalKelvin => new("ConvertOptions.CriticalKelvin");

    public static Need MolarMass => new("ConvertOptions.MolarMassKilogramsPerMole");
}
