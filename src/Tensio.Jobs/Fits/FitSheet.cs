using Tensio.Documents;
using Tensio.Fitting;

namespace Tensio.Jobs.Fits;

/// <summary>An export as people see it. <paramref name="Source"/> says which fit it comes from, where that is not the obvious one.</summary>
internal sealed record WrittenExport(string Convention, string Text, string? Source, IReadOnlyList<string> Warnings);

/// <summary>One fit in words and tables: all that the terminal, the report and the page show of it.</summary>
internal sealed record FitSheet(DataSet Data, FitUnits Units, IReadOnlyList<PointRow> Rows, TextTable Parameters)
{
    public required string Heading { get; init; }

    public required string Model { get; init; }

    public required string Equation { get; init; }

    public required string Reference { get; init; }

    /// <summary>A row for each equation that was fitted.</summary>
    public required TextTable Ranking { get; init; }

    public required IReadOnlyList<string> Statistics { get; init; }

    public required IReadOnlyList<Reading> Readings { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Why equations are missing from the ranking.</summary>
    public IReadOnlyList<string> Skipped { get; init; } = [];

    public IReadOnlyList<WrittenExport> Exports { get; init; } = [];

    public TextTable ReadingsTable => FitTables.Readings(Readings, Data.Property, Units);

    /// <summary>Why some readings have no value.</summary>
    public IEnumerable<string> Refusals => FitTables.Refusals(Readings);

    public TextTable Residuals(IEnumerable<PointRow> rows) => FitTables.Residuals(rows, Units, withPressure: Data.Property == Property.CompressedDensity);

    /// <summary>Where a point lies in the plots: its x, its value and its residual in per cent.</summary>
    public (double X, double Value, double Percent) Plotted(PointRow row) =>
        (Data.Property == Property.CompressedDensity ? TaitPlots.Megapascals(row.Point) : Units.Temperature.FromSi(row.Point.Kelvin), Units.Value.FromSi(row.Point.Value), 100 * row.Residual);
}
