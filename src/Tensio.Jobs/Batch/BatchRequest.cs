using Tensio.Files;
using Tensio.Substances;

namespace Tensio.Jobs.Batch;

/// <summary>How to answer a table of questions.</summary>
/// <param name="Find">Looks up a name. It is called from several threads.</param>
internal sealed record BatchRequest(Func<string, Substance> Find)
{
    public ReadOptions Reading { get; init; } = new();

    /// <summary>What all rows ask for, if the table has no column for it.</summary>
    public string? Property { get; init; }

    public Extrapolation Extrapolation { get; init; } = Extrapolation.Allow;

    /// <summary>Whether to write a JSON array of answers in place of CSV.</summary>
    public bool Json { get; init; }
}
