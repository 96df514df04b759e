using Tensio.Mixtures.Equilibrium;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Pairs.Inputs;

/// <summary>A set that was left out or read otherwise than it stands, and why.</summary>
internal sealed record Finding(DataSet Set, string Reason);

/// <summary>All the evidence on one pair, with its substances in the order of its key.</summary>
internal sealed record Dossier(string Key, Substance First, Substance Second, PairInputs Inputs, DataSet[] Sets)
{
    /// <summary>Null if a vapor pressure is unknown.</summary>
    public Vapor? Vapor { get; init; }

    public Finding[] Findings { get; init; } = [];

    public bool Has(Kind kind) => Array.Exists(Sets, set => set.Kind == kind);

    public bool IsMeasured => Array.Exists(Sets, set => set.Kind != Kind.Mixing);

    public override string ToString() => $"{First.Name} + {Second.Name}";
}
