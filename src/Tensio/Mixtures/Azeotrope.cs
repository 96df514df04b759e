namespace Tensio.Mixtures;

/// <summary>How an azeotrope boils.</summary>
public enum AzeotropeKind
{
    /// <summary>One liquid, which boils below its neighbors in composition.</summary>
    MinimumBoiling,

    /// <summary>One liquid, which boils above them.</summary>
    MaximumBoiling,

    /// <summary>Two liquids that boil together; the vapor condenses into the same two.</summary>
    Heterogeneous,
}

/// <summary>A composition that distillation does not change.</summary>
public sealed class Azeotrope
{
    internal Azeotrope(AzeotropeKind kind, Answer temperature, Answer pressure, Answer fraction) => (Kind, Temperature, Pressure, Fraction) = (kind, temperature, pressure, fraction);

    /// <summary>How it boils.</summary>
    public AzeotropeKind Kind { get; }

    /// <summary>The temperature, in K.</summary>
    public Answer Temperature { get; }

    /// <summary>The pressure, in Pa.</summary>
    public Answer Pressure { get; }

    /// <summary>The mole fraction of the first component in the vapor.</summary>
    public Answer Fraction { get; }

    /// <summary>Such as "0.89 ethanol at 351.3 K (78.15 °C) and 101.33 kPa".</summary>
    public override string ToString() => $"{Text.Number(Fraction.Value, 3)} {Fraction.Substance} at {Text.Temperature(Temperature.Value)} and {Text.Pressure(Pressure.Value)}";
}
