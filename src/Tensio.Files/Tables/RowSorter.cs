namespace Tensio.Files.Tables;

/// <summary>Tells the data below a header from comments, totals and rows whose cells cannot be placed.</summary>
internal sealed class RowSorter(IReadOnlyList<Column> columns, char delimiter, IEnumerable<Row> rows, ReadOptions options)
{
    private const int MostCellsChecked = 50_000;

    private readonly int usualWidth = rows.Take(Delimiters.SampleRows).Where(row => !row.IsComment && row.Cells.Any(NumberCell.LooksNumeric))
        .CountBy(row => row.Cells.Length).DefaultIfEmpty().MaxBy(width => width.Value).Key;

    private int cellsChecked;
    private bool inData;
    private bool hasWarned;
    private Row? heading;

    /// <returns>The row, or null if it was entered in the account as skipped.</returns>
    public Row? Data(Row row, ReadAccount account)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        bool hasNumber = row.Cells.Any(NumberCell.LooksNumeric);
        if (!hasNumber && (cellsChecked += row.Cells.Length) <= MostCellsChecked)
        {
            RefuseSecondHeader(row);
        }

        row = delimiter == ' ' && hasNumber ? Regrouped(row) : row;
        string? reason = row.IsComment ? "a comment"
            : !hasNumber ? "no numbers"
            : row.Cells.Any(IsSummary) ? "a total or mean"
            : delimiter == ' ' && row.Cells.Length < Math.Min(usualWidth, columns.Count) ? "a cell is missing, and spaces do not show which"
            : null;
        if (reason is not null)
        {
            account.Skip(row.Line, reason);
            heading ??= inData && !hasNumber && !row.IsComment && row.Cells.Any(cell => cell.Any(char.IsLetter)) && !RepeatsHeader(row) ? row : null;
            return null;
        }

        inData = true;
        if (heading is Row between && !hasWarned)
        {
            hasWarned = true;
            string text = Text.Quote(string.Join(' ', between.Cells).Trim());
            account.Warn(Text.Of($"Line {between.Line}, {text}, stands between rows of data, which were not split there. ")
                + "If such lines name substances or phases, move the names to a column headed substance or phase.");
        }

        // A sheet's cells cannot slip sideways; in text, a number past the last column means that they have.
        if (delimiter != '\0' && row.Cells.Skip(columns.Count).Any(NumberCell.LooksNumeric) && (delimiter is ',' or ' ' || row.Cells.Length != usualWidth))
        {
            if (options.MaySkipLine?.Invoke(row.Line) == true)
            {
                account.Skip(row.Line, "excluded, with too many cells");
                return null;
            }

            string fix = delimiter == ','
                ? "If its numbers or names have commas, put them in quotes, or save the table with semicolons."
                : "Give each column a header and each row the same cells.";
            throw new TensioException(Text.Of($"Line {row.Line} has {row.Cells.Length} cells, but the table has {columns.Count} columns. {fix}"));
        }

        return row;
    }

    private bool RepeatsHeader(Row row) => columns.Count > 0 && row[0].Length > 0 && columns[0].Header.StartsWith(row[0], StringComparison.Ordinal);

    private static bool IsSummary(string cell) => cell.Length is > 2 and < 14 && char.IsLetter(cell[0])
        && cell.TrimEnd(':').ToLowerInvariant() is "total" or "totals" or "grand total" or "sum" or "mean" or "average" or "summe" or "mittelwert";

    // "ethyl acetate 300 13600" has one name, and "300 °C" is one value.
    private Row Regrouped(Row row)
    {
        List<string> cells = [.. row.Cells.TakeWhile((cell, index) => index == 0 || !cell.StartsWith('#'))];
        for (int i = cells.Count - 1; i > 0 && cells.Count > columns.Count; i--)
        {
            if (!NumberCell.LooksNumeric(cells[i]) && (!NumberCell.LooksNumeric(cells[i - 1]) || NumberCell.LooksNumeric($"{cells[i - 1]} {cells[i]}")))
            {
                cells[i - 1] += " " + cells[i];
                cells.RemoveAt(i);
            }
        }

        return row with { Cells = [.. cells] };
    }

    // The rows under another header may be in other units or another order.
    private void RefuseSecondHeader(Row row)
    {
        string[] cells = TableLayout.HeaderCells(row, columns.Count, delimiter == ' ') ?? [];
        Column[] named = [.. cells.Select((cell, index) => HeaderParser.Parse(index, cell)).Where(column => column.Role.Dimensions().Length > 0)];
        if ((named.Length > 1 && named.Any(column => column.Index >= columns.Count || Differs(column, columns[column.Index]))) || cells.Zip(columns).Any(IsOtherUnit))
        {
            throw new TensioException(Text.Of($"Line {row.Line} starts a second table, with other columns or units. Put each table in a file or sheet of its own."));
        }

        static bool IsOtherUnit((string Cell, Column Column) under) =>
            under.Cell.Trim('(', ')', '[', ']') is string unit && RoleNames.Fits(under.Column.Role, unit) && unit != under.Column.UnitText && unit != under.Column.Name;

        static bool Differs(Column later, Column first) =>
            later.Role != first.Role || (later.UnitText is not null && (later.UnitText != first.UnitText || later.Factor != first.Factor));
    }
}
