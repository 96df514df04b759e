using Tensio.Files;
using Tensio.Jobs.Mixtures;
using Tensio.Substances;

namespace Tensio.Jobs.Batch;

/// <summary>How to answer a table of questions.</summary>
/// <param name="Source">Its way to look up a name is called from several threads.</param>
internal sealed record BatchRequest(MixtureSource Source)
{
    public ReadOptions Reading { get; init; } = new();

    /// <summary>What all rows ask for, if the table has no column for it.</summary>
    public string? Property { get; init; }

    public Extrapolation Extrapolation { get; init; } = Extrapolation.Allow;

    /// <summary>Whether the fractions of mixtures are by mass.</summary>
    public bool ByMass { get; init; }

    /// <summary>Whether to divide them by their sum.</summary>
    public bool Normalize { get; init; }

    /// <summary>Whether to write a JSON array of answers in place of CSV.</summary>
    public bool Json { get; init; }
}
