using Tensio.Substances.Index;

namespace Tensio.Substances;

/// <summary>A query that denotes no single substance, with the reason and the substances that may be meant.</summary>
public sealed class SubstanceNotFoundException : TensioException
{
    private readonly List<int> indices;

    internal SubstanceNotFoundException(string query, Miss miss)
        : base(miss.Message) => (Query, Kind, indices) = (query, miss.Kind, miss.Candidates);

    /// <summary>What was asked for, without the space around it.</summary>
    public string Query { get; }

    /// <summary>Why it denotes no single substance.</summary>
    public NotFoundKind Kind { get; }

    /// <summary>
    /// The substances to choose from, the likeliest first: the meanings of an ambiguous query, near misses of an unknown one,
    /// or components of a mixture. There may be none.
    /// </summary>
    public IReadOnlyList<Substance> Candidates => field ??= [.. indices.Select(Substance.At)];
}
