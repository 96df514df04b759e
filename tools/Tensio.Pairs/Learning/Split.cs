using Tensio.Mixtures.Pairs;
using Tensio.Molecules;

namespace Tensio.Pairs.Learning;

internal enum Part
{
    Training,

    /// <summary>Unseen by the networks; designs are chosen and intervals are set on it.</summary>
    Calibration,

    /// <summary>Only ever scored.</summary>
    Test,
}

/// <summary>The split by pair, which is the same for every property.</summary>
internal static class Split
{
    /// <summary>An eighth of the pairs are for calibration, and an eighth for the test.</summary>
    /// <param name="pairKey">The text of a <see cref="PairKey"/>.</param>
    public static Part Of(string pairKey) => (Hashing.Mix(SubstanceTraits.Hash(pairKey)) % 8) switch
    {
        0 => Part.Test,
        1 => Part.Calibration,
        _ => Part.Training,
    };
}
