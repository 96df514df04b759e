namespace Tensio.Substances;

/// <summary>Why a query denotes no single substance.</summary>
public enum NotFoundKind
{
    /// <summary>The databank has no such name or identifier. It may be misspelled.</summary>
    Unknown,

    /// <summary>It can mean several substances, as a formula with isomers or <c>DME</c> does.</summary>
    Ambiguous,

    /// <summary>It names a mixture, a solution, a polymer or a salt, none of which is a pure molecular substance.</summary>
    NotCovered,
}
