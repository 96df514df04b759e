using Tensio.Learning;

namespace Tensio.Pairs.Learning;

/// <summary>One pair to learn from. What the network's outputs mean is for the loss to say.</summary>
internal abstract class PairExample(Traits first, Traits second)
{
    public Traits First { get; } = first;

    public Traits Second { get; } = second;

    /// <summary>What the first substance is told of the pair: at most <see cref="PairNetwork.Side"/> numbers of about 1 in size.</summary>
    public float[] FirstInputs { get; init; } = [];

    /// <summary>The same, seen from the second.</summary>
    public float[] SecondInputs { get; init; } = [];

    /// <summary>The loss of the two sides' outputs. It adds its slope with respect to each to the spans of zeros that follow.</summary>
    public abstract double Loss(ReadOnlySpan<float> first, ReadOnlySpan<float> second, Span<float> firstSlopes, Span<float> secondSlopes);

    /// <summary>The example as it is to be shown this time, as with some inputs hidden.</summary>
    public virtual PairExample Vary(Random random) => this;
}
