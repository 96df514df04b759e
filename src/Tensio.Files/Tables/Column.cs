namespace Tensio.Files.Tables;

/// <summary>A column and what its header says.</summary>
/// <param name="Index">Its place, from 0.</param>
/// <param name="Header">As written, with the cell from a row of units after it; empty if the table has no header.</param>
internal sealed record Column(int Index, string Header)
{
    /// <summary>The header without its unit and power of ten.</summary>
    public string Name { get; init; } = "";

    /// <summary>What it holds or, for a column of uncertainties, what they belong to.</summary>
    public Role Role { get; init; }

    /// <summary>The unit as written; it may be one that Tensio does not know.</summary>
    public string? UnitText { get; init; }

    /// <summary>A cell times this is the value in the unit: 0.001 for "10^3 eta/Pa s", and 1e5 for "p/10^5 Pa".</summary>
    public double Factor { get; init; } = 1;

    /// <summary>Whether the name calls it a gauge pressure.</summary>
    public bool IsGauge { get; init; }

    /// <summary>Set for a quantity that only resembles one that Tensio reads; its role is then <see cref="Role.Derived"/>.</summary>
    public Lookalike? Lookalike { get; init; }

    /// <summary>Set for a column of uncertainties.</summary>
    public UncertaintyKind? Uncertainty { get; init; }

    /// <summary>The place of the column that gives each row's unit, if there is one.</summary>
    public int? UnitColumn { get; init; }

    /// <summary>Whether a workbook hides it.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Whether its header says no more than "value".</summary>
    public bool IsPlainValue => Uncertainty is null && RoleNames.Words(Name) is ["value" or "values" or "result" or "wert"];

    public static string Label(int number, string header) => header.Length > 0 ? Text.Quote(header) : Text.Of($"column {number}");

    /// <summary>The column in a sentence.</summary>
    public override string ToString() => Label(Index + 1, Header);
}

/// <param name="Coverage">How many standard uncertainties it spans: 1 for u, and 2 for U at 95 %.</param>
/// <param name="IsRelative">Whether it is a fraction of the value.</param>
internal readonly record struct UncertaintyKind(double Coverage, bool IsRelative);
