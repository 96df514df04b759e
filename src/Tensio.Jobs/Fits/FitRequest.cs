using Tensio.Conventions;
using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Substances;

namespace Tensio.Jobs.Fits;

/// <summary>What a user asks of a fit, on the command line or on the page.</summary>
internal sealed record FitRequest
{
    public const string AllModels = "all";

    /// <summary>An equation's name, or <see cref="AllModels"/> or null to rank them.</summary>
    public string? Model { get; init; }

    public FitOptions Options { get; init; } = FitOptions.Default;

    /// <summary>The substance to compare with. It also lends its critical point, and what Kislenko's correlations need.</summary>
    public Substance? Substance { get; init; }

    /// <summary>Whether the critical pressure is fitted even where the substance knows it.</summary>
    public bool FreesCriticalPressure { get; init; }

    /// <summary>Whether the result will be saved, and with it the constants that were given.</summary>
    public bool IsSaved { get; init; }

    /// <summary>The molar mass, if it was given: for Kislenko's correlations and the saved substance.</summary>
    public double? KilogramsPerMole { get; init; }

    /// <summary>Whether to fit the crystal and the liquid separately though the data do not state the phases.</summary>
    public bool SplitPhases { get; init; }

    public double? MeltingKelvin { get; init; }

    /// <summary>Which points to keep out of the fit, by their data set and their place in it, from 0. They stay in the rows.</summary>
    public Func<DataSet, int, bool>? LeaveOut { get; init; }

    /// <summary>Temperatures at which to read the fitted curve.</summary>
    public IReadOnlyList<double> AtKelvin { get; init; } = [];

    /// <summary>Pressures at which to find the boiling point.</summary>
    public IReadOnlyList<double> AtPascals { get; init; } = [];

    public IReadOnlyList<Convention> Exports { get; init; } = [];

    public bool RanksAll => Model is null || Model.Equals(AllModels, StringComparison.OrdinalIgnoreCase);

    /// <summary>The molar mass that was given, or else the substance's.</summary>
    public double? MolarMass => KilogramsPerMole ?? Substance?.Sourced(Constant.MolarMass)?.Value;

    /// <summary>What <see cref="Model"/> may be.</summary>
    public static IEnumerable<string> Models => [.. Correlation.All.Select(correlation => correlation.Name), KislenkoCorrelation.Family, TaitSurface.Name, AllModels];

    /// <summary>What it may be for a property.</summary>
    public static IEnumerable<string> ModelsFor(Property property) =>
    [
        .. Correlation.All.Where(correlation => correlation.Properties.Contains(property)).Select(correlation => correlation.Name),
        .. KislenkoCorrelation.Serves(property) ? [KislenkoCorrelation.NameFor(property)] : Array.Empty<string>(),
        .. property == Property.CompressedDensity ? [TaitSurface.Name] : Array.Empty<string>(),
    ];
}
