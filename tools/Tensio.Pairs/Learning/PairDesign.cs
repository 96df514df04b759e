namespace Tensio.Pairs.Learning;

/// <summary>The size of an ensemble, and how it is trained. Widths are multiples of 32.</summary>
internal sealed record PairDesign
{
    public int Members { get; init; } = 4;

    public int TraitWidth { get; init; } = 96;

    public int Width { get; init; } = 32;

    public int HeadWidth { get; init; } = 128;

    public int Depth { get; init; } = 2;

    public int Epochs { get; init; } = 60;

    public int Batch { get; init; } = 128;

    public float PeakRate { get; init; } = 0.01f;

    public float MapDecay { get; init; } = 0.05f;

    public float TableDecay { get; init; } = 0.2f;

    /// <summary>A fragment gets weights of its own if so many substances have it.</summary>
    public int FewestOfFragment { get; init; } = 3;

    /// <summary>A substance gets weights of its own if it is in so many pairs.</summary>
    public int FewestOfIdentity { get; init; } = 3;

    /// <summary>How often a substance is shown as a stranger, so that the network can answer for real strangers.</summary>
    public double Anonymity { get; init; } = 0.3;

    /// <summary>How often each measure and fragment of such a stranger is hidden too.</summary>
    public double Forgetting { get; init; } = 0.05;

    public int Seed { get; init; } = 1;
}
