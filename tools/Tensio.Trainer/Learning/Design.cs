namespace Tensio.Trainer.Learning;

/// <summary>The choices that were made on the substances for choosing. The data limit one network: more width, rounds or passes gain little, and more members do.</summary>
internal sealed record Design
{
    public int Members { get; init; } = 8;

    public int Rounds { get; init; } = 3;

    public int Width { get; init; } = 64;

    public int HeadWidth { get; init; } = 128;

    /// <summary>A feature gets weights of its own if so many substances have it.</summary>
    public int FewestOfFeature { get; init; } = 40;

    public int Epochs { get; init; } = 42;

    public int BatchSize { get; init; } = 256;

    public double PeakRate { get; init; } = 0.011;

    /// <summary>The miss, in good misses, whose pull is halved at the end of training. At its start all misses are large, and none counts as gross.</summary>
    public double Gross { get; init; } = 8;

    public float MapDecay { get; init; } = 0.04f;

    public float EmbeddingDecay { get; init; } = 0.1f;

    /// <summary>A feature that so many substances have is hidden a third of the time, a rarer one up to half of it.</summary>
    public double Hiding { get; init; } = 10;

    /// <summary>The share of the substances known only by their melting that one pass takes.</summary>
    public double SolidShare { get; init; } = 0.6;
}
