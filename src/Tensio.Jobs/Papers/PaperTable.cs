using Tensio.Units;

namespace Tensio.Jobs.Papers;

/// <summary>One of the five papers. Its tables are recomputed each time that they are asked for.</summary>
/// <param name="Name">Its name in commands.</param>
/// <param name="Reference">The citation.</param>
/// <param name="Tables">Recomputes its tables.</param>
internal sealed record Paper(string Name, string Reference, Func<PaperTable[]> Tables)
{
    public static IReadOnlyList<Paper> All { get; } =
        [GorbachevTables.Paper, BarskyTables.Paper, BarskyTables.VitvitskiyPaper, SanthiTables.Paper, KislenkoTables.Paper];

    /// <summary>By its name, or by the start of it.</summary>
    public static Paper Find(string name) => All.FirstOrDefault(paper => name.Length >= 3 && paper.Name.StartsWith(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException($"{Text.Quote(name)} is not one of the papers. Choose from {string.Join(", ", All.Select(paper => paper.Name))}.");
}

/// <summary>A published table beside our recomputation of it.</summary>
/// <param name="Title">Which table, and what it holds.</param>
/// <param name="Model">The name of the model that it belongs to.</param>
/// <param name="Method">How it was recomputed, and how near a row must come to reproduce.</param>
/// <param name="Rows">One for each printed figure.</param>
internal sealed record PaperTable(string Title, string Model, string Method, IReadOnlyList<PaperRow> Rows)
{
    public static IReadOnlyList<string> Headers { get; } = ["item", "quantity", "printed", "ours", "unit", "difference", "reproduces"];

    /// <summary>Why rows do not reproduce, each reason once; <see cref="TextRows"/> refer to them by number.</summary>
    public IReadOnlyList<string> Reasons { get; } = [.. Rows.Select(row => row.Reason).OfType<string>().Distinct()];

    public IEnumerable<string> Footnotes => Reasons.Select((reason, index) => Text.Of($"[{index + 1}] {reason}"));

    public IEnumerable<string[]> TextRows => Rows.Select(row => new[]
    {
        row.Item, row.Quantity.Name, row.Quantity.Show(row.Printed), row.Quantity.Show(row.Ours), row.Quantity.Shown.Symbol,
        row.Difference is double difference ? Text.Of($"{100 * difference:+0.000;-0.000;0.000} %") : "-",
        row.Reason is string reason ? Text.Of($"no [{Reasons.ToList().IndexOf(reason) + 1}]") : row.Printed is null ? "-" : "yes",
    });
}

/// <summary>What a column of a table holds: its SI unit, the unit that it is printed in, and the relative difference that rounding explains.</summary>
internal sealed record PaperQuantity(string Name, string SiUnit, Unit Shown, double Tolerance)
{
    public static PaperQuantity Number(string name, double tolerance) => new(name, "1", new("", 1), tolerance);

    public static PaperQuantity Percent(string name, double tolerance) => new(name, "1", new("%", 0.01), tolerance);

    public static PaperQuantity Of(string name, string unit, Dimension dimension, double tolerance) => new(name, dimension.SiSymbol(), Unit.Parse(unit, dimension), tolerance);

    /// <summary>A row from the figure as printed and ours in SI; <paramref name="why"/> is the reason if they differ.</summary>
    public PaperRow Row(string item, double? printed, double? ours, string? why = null)
    {
        var row = new PaperRow(item, this, printed * Shown.Scale, ours);
        return row.Printed is null || (row.Difference is double difference && Math.Abs(difference) <= Tolerance) ? row : row with { Reason = why ?? PaperRow.UnknownReason };
    }

    public string Show(double? si) => si is double value ? Text.Number(Shown.FromSi(value), 6) : "-";
}

/// <summary>One printed figure and ours, in SI units. Either is null where there is none.</summary>
internal sealed record PaperRow(string Item, PaperQuantity Quantity, double? Printed, double? Ours)
{
    public const string UnknownReason = "The cause is not known.";

    /// <summary>Why it does not reproduce; null if it does.</summary>
    public string? Reason { get; init; }

    public double? Difference => (Ours / Printed) - 1;

    public bool? Reproduces => Reason is not null ? false : Printed is null ? null : true;
}
