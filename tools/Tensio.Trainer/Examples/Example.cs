using Tensio.Estimation.Structure;
using Tensio.Estimation.Structure.Learning;
using Tensio.Molecules;

namespace Tensio.Trainer.Examples;

/// <summary>What a substance is used for.</summary>
internal enum Part
{
    Training,

    /// <summary>Kept from the networks while their design is chosen; the shipped ones learn from it.</summary>
    Choosing,

    /// <summary>No network ever learns from it.</summary>
    Test,
}

/// <summary>Where a value comes from.</summary>
internal enum Origin
{
    Reference,
    Measured,
    Compiled,

    /// <summary>A supplier's boiling point under vacuum.</summary>
    Catalogue,

    /// <summary>A value that is learned from but never scored: it may be extrapolated, or was screened by a model.</summary>
    Unsure,
}

/// <summary>One value of a substance, as its logarithm in SI units.</summary>
internal readonly record struct Observation(Target Target, double Kelvin, double Log, Origin Origin);

/// <summary>A substance with what is known of it.</summary>
internal sealed record Example(string InChIKey, Molecule Molecule, Observation[] Observations)
{
    // What a handbook's boiling point is taken to be good to.
    private const double BoilingHalfWidth = 0.005;

    private readonly ILookup<Target, Observation> byTarget = Observations.ToLookup(item => item.Target);

    /// <summary>By the InChIKey's first block, which stereoisomers and isotopic forms share. An eighth is for the test, and an eighth for choosing.</summary>
    public Part Part => (Hash % 8) switch
    {
        0 => Part.Test,
        1 => Part.Choosing,
        _ => Part.Training,
    };

    /// <summary>A second split, which has nothing to do with <see cref="Part"/>.</summary>
    public ulong Lot => Hash / 8;

    public MoleculeSize Size { get; } = MoleculeSize.Of(Molecule);

    public AtomFeatures Features => field ??= new(Molecule);

    /// <summary>The normal boiling point, where there is one.</summary>
    public KnownPoint? Boiling => Of(Target.NormalBoilingPoint) is [Observation point] ? new(Math.Exp(point.Log), Physics.Atmosphere, BoilingHalfWidth * Math.Exp(point.Log)) : null;

    public double? MeltingKelvin => Of(Target.MeltingPoint) is [Observation point] ? Math.Exp(point.Log) : null;

    /// <summary>Whether more is known of it than how it melts.</summary>
    public bool IsSeenAsLiquid => Observations.Any(item => item.Target < Target.MeltingPoint);

    private ulong Hash { get; } = InChIKey[..14].Aggregate(0UL, (hash, letter) => Hashing.Mix(hash, letter));

    /// <summary>Whether none of its values of a kind is in a handbook.</summary>
    public bool IsRecent(Target target) => Of(target) is [_, ..] values && values.All(observation => observation.Origin == Origin.Measured);

    /// <summary>Its values of a kind, less single boiling points and what is unsure.</summary>
    public Observation[] Of(Target target) => [.. byTarget[target].Where(item => item.Origin <= Origin.Compiled)];

    public bool IsCoveredBy(Vocabulary vocabulary) => StructureEstimator.WhyNot(Molecule, vocabulary) is null;
}
