namespace Tensio.Files;

/// <summary>Settles what a file of measurements on a pair leaves open.</summary>
public sealed record PairReadOptions
{
    internal static readonly Need KelvinNeed = Of(nameof(Kelvin)), PascalsNeed = Of(nameof(Pascals)), ByMassNeed = Of(nameof(ByMass));
    internal static readonly Need LiquidNeed = Of(nameof(LiquidColumn)), VaporNeed = Of(nameof(VaporColumn));

    /// <summary>The temperature of a table without a column for it.</summary>
    public double? Kelvin { get; init; }

    /// <summary>The pressure of a table without a column for it.</summary>
    public double? Pascals { get; init; }

    /// <summary>Whether the fractions are by mass, whatever their headers say.</summary>
    public bool ByMass { get; init; }

    /// <summary>The column of the liquid's fractions: its header, or its number from 1.</summary>
    public string? LiquidColumn { get; init; }

    /// <summary>The column of the vapor's fractions.</summary>
    public string? VaporColumn { get; init; }

    /// <summary>
    /// What holds for any table. <see cref="ReadOptions.ValueColumn"/> is that of the pressures, <see cref="ReadOptions.ValueUnit"/> that of heats of mixing,
    /// and the points on a line of <see cref="ReadOptions.MaySkipLine"/> are marked as excluded.
    /// </summary>
    public ReadOptions Reading { get; init; } = new();

    /// <summary>What the user called the two components, which headers may call them too.</summary>
    internal string[] Typed { get; init; } = ["", ""];

    private static Need Of(string member) => new($"{nameof(PairReadOptions)}.{member}");
}
