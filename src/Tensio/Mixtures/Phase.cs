namespace Tensio.Mixtures;

/// <summary>Whether a phase is the vapor or a liquid.</summary>
public enum PhaseKind
{
    /// <summary>The vapor.</summary>
    Vapor,

    /// <summary>A liquid.</summary>
    Liquid,
}

/// <summary>One phase of a <see cref="FlashResult"/>.</summary>
public sealed class Phase
{
    private readonly FlashResult result;
    private readonly int index;

    internal Phase(FlashResult result, int index, PhaseKind kind, double fraction, double[] moleFractions) =>
        (this.result, this.index, Kind, Fraction, MoleFractions) = (result, index, kind, fraction, moleFractions.AsReadOnly());

    /// <summary>Vapor or liquid.</summary>
    public PhaseKind Kind { get; }

    /// <summary>Its share of the feed's moles.</summary>
    public double Fraction { get; }

    /// <summary>The mole fraction of each component, in the order given.</summary>
    public IReadOnlyList<double> MoleFractions { get; }

    /// <summary><see cref="Fraction"/> with its interval. The first call on a result solves it again for each of the model's errors.</summary>
    public Answer FractionAnswer() => result.Fraction(index);

    /// <summary>One of <see cref="MoleFractions"/> with its interval, at the same cost.</summary>
    /// <param name="component">Its index among the components.</param>
    public Answer MoleFractionAnswer(int component) => result.MoleFraction(index, component);

    /// <summary>Such as "liquid, 0.4 of the feed: 0.1, 0.9".</summary>
    public override string ToString() =>
        $"{(Kind == PhaseKind.Vapor ? "vapor" : "liquid")}, {Text.Number(Fraction, 4)} of the feed: {string.Join(", ", MoleFractions.Select(x => Text.Number(x, 4)))}";
}
