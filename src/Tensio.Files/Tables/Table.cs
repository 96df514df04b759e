namespace Tensio.Files.Tables;

/// <summary>A text table or a workbook's sheet: parsed headers, and rows of text with their line numbers.</summary>
internal sealed class Table
{
    private readonly TableLayout layout;
    private readonly ReadOptions options;

    /// <param name="layout">Its columns.</param>
    /// <param name="rows">Its rows of data.</param>
    /// <param name="delimiter">What they were split at; '\0' for a sheet.</param>
    /// <param name="account">Receives what is read and skipped.</param>
    /// <param name="options">The user's choices.</param>
    public Table(TableLayout layout, IReadOnlyList<Row> rows, char delimiter, ReadAccount account, ReadOptions options)
    {
        (this.layout, Rows, Delimiter, Account, this.options) = (layout, rows, delimiter, account, options);
        Columns = UnitColumns.Pair(layout.Columns, rows);
    }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The rows of data. Comments, totals and rows without a number are already in the account.</summary>
    public IReadOnlyList<Row> Rows { get; }

    public bool HasHeader => layout.HeaderRow >= 0;

    public char Delimiter { get; }

    /// <summary>The caller adds the rows that it skips, and sets how many it used.</summary>
    public ReadAccount Account { get; }

    /// <summary>What the whole table shows of its decimal mark.</summary>
    public HashSet<MarkEvidence> Evidence => field ??= DecimalMark.EvidenceOf(this);

    /// <summary>Reads a text table or an xlsx workbook that has at least one row of data.</summary>
    public static Table Read(byte[] bytes, ReadOptions options)
    {
        Table table = Workbook.IsWorkbook(bytes) ? ReadSheet(bytes, options) : ReadText(bytes, options);
        return table.Rows.Count > 0 ? table : throw new TensioException(
            "The file has no rows of numbers. Give a table with a header such as T_K,P_Pa and one measurement on each line below it.");
    }

    /// <summary>Gathers rows within the limits of size.</summary>
    public static List<Row> Limited(IEnumerable<Row> rows, CancellationToken cancellation = default)
    {
        List<Row> kept = [];
        (int cells, long characters) = (0, 0);
        foreach (Row row in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            cells += row.Cells.Length;
            foreach (string cell in row.Cells)
            {
                characters += cell.Length <= Input.LongestCell ? cell.Length : throw new TensioException(
                    Text.Of($"Line {row.Line} has a cell of more than {Input.LongestCell:N0} characters, which is the limit. Shorten it, or remove its column."));
            }

            kept.Add(
                row.Cells.Length > Input.MostColumns && !row.IsComment ? throw Input.TooLarge(Input.MostColumns, "columns")
                : kept.Count == Input.MostRows ? throw Input.TooLarge(Input.MostRows, "rows")
                : cells > Input.MostCells ? throw Input.TooLarge(Input.MostCells, "cells")
                : characters > Input.MostCharacters ? throw Input.TooLarge(Input.MostCharacters, "characters of text")
                : row);
        }

        return kept;
    }

    /// <summary>The columns whose headers give them this role, uncertainties aside.</summary>
    public Column[] All(Role role)
    {
        Column[] found = [.. Columns.Where(column => column.Role == role && column.Uncertainty is null)];

        // "t/min" beside "T/K" is a time.
        Column[] fitting = [.. found.Where(column => column.UnitText is null || RoleNames.Fits(role, column.UnitText))];
        found = fitting.Length > 0 ? fitting : found;
        return found.All(column => column.IsHidden) ? found : [.. found.Where(column => !column.IsHidden)];
    }

    /// <summary>The table with only some of its rows; the others are entered in the account.</summary>
    public Table Only(Func<Row, bool> wanted, string reason)
    {
        ILookup<bool, Row> kept = Rows.ToLookup(wanted);
        kept[false].ToList().ForEach(row => Account.Skip(row.Line, reason));
        return new Table(layout, [.. kept[true]], Delimiter, Account, options);
    }

    /// <summary>Enters a column of names in the account; null if it is null or empty.</summary>
    public Column? Labels(Role role, Column? column)
    {
        if (column is null || Rows.All(row => row[column.Index].Length == 0))
        {
            return null;
        }

        Account.Use(new ColumnUse(column.Index + 1, column.Header, role.Words(), ""));
        return column;
    }

    /// <summary>The column that the user chose, or else the only one with this role; null if there is none.</summary>
    /// <param name="role">What it must hold.</param>
    /// <param name="chosen">The user's choice: a header or a number.</param>
    /// <param name="option">The option that carries the choice, for messages.</param>
    /// <exception cref="ReadException">Several columns have the role, or the choice names none.</exception>
    public Column? Find(Role role, string? chosen, Need option)
    {
        if (chosen is not null)
        {
            Account.Applied(option);
            return Columns[Choice.Among([.. Columns.Select(column => column.Header)], chosen, "column", option)];
        }

        Column[] found = All(role);
        return found.Length < 2 ? found.FirstOrDefault() : throw new ReadException(
            $"More than one column could be the {role.Words()}: {ReadException.List(found.Select(column => Text.Of($"{column} (column {column.Index + 1})")))}. "
            + $"Choose with {option.Among([.. found.Select(column => column.Header)])}, as in {option.Like(Text.Of($"{found[0].Index + 1}"))}.");
    }

    /// <summary>Prepares to read a column in SI units, and enters it in the account.</summary>
    /// <param name="column">The column.</param>
    /// <param name="role">What it is taken for.</param>
    /// <param name="unit">The user's unit, which overrides the header's.</param>
    /// <param name="unitOption">The option that carries that unit, for messages; null if the command has none.</param>
    /// <exception cref="ReadException">The unit or the decimal mark is open.</exception>
    public NumberColumn Numbers(Column column, Role role, string? unit = null, Need? unitOption = null)
    {
        ColumnUnit resolved = ColumnUnit.Resolve(this, column, role, unit, unitOption, options);
        bool decimalComma = DecimalComma(column);
        Account.Use(new ColumnUse(column.Index + 1, column.Header, role.Words(), resolved.Words));
        return new NumberColumn(column, role, resolved, decimalComma) { OwnUnits = (unit ?? column.UnitText) is null ? OwnUnit : null };

        ColumnUnit? OwnUnit(string text)
        {
            ColumnUnit? own = ColumnUnit.OfRow(text, column, role, Account, options);
            if (own is not null)
            {
                Account.Warn($"The rows of {column} are in several units. Each was read in its own.");
            }

            return own;
        }
    }

    /// <summary>How the column's numbers like 1,234 and 1.234 are to be read.</summary>
    public bool DecimalComma(Column column) => Mark(column).IsComma;

    public DecimalMark Mark(Column column) => new(this, column, options.DecimalComma);

    private static Table ReadText(byte[] bytes, ReadOptions options)
    {
        TextEncoding encoding = TextEncoding.Detect(bytes, options.Encoding);
        string text = encoding.Decode(bytes);
        RequireText(text);
        char delimiter = Delimiters.Detect(text);
        return Sorted(Limited(new RowSplitter(text, delimiter).Rows(), options.Cancellation), _ => false, delimiter, encoding.Account(delimiter), options);
    }

    private static Table ReadSheet(byte[] bytes, ReadOptions options)
    {
        Sheet sheet = Workbook.Read(bytes, options);
        return Sorted(sheet.Rows, sheet.HiddenColumns.Contains, '\0', sheet.Account, options);
    }

    private static Table Sorted(List<Row> all, Func<int, bool> isHidden, char delimiter, ReadAccount account, ReadOptions options)
    {
        TableLayout layout = TableLayout.Find(all, delimiter == ' ');
        layout = layout with { Columns = [.. layout.Columns.Select(column => column with { IsHidden = isHidden(column.Index) })] };
        foreach (Row row in all.Take(layout.HeaderRow >= 0 ? layout.HeaderRow : layout.FirstDataRow))
        {
            account.Skip(row.Line, "above the table");
        }

        var sorter = new RowSorter(layout.Columns, delimiter, all.Skip(layout.FirstDataRow), options);
        return new Table(layout, [.. all.Skip(layout.FirstDataRow).Select(row => sorter.Data(row, account)).OfType<Row>()], delimiter, account, options);
    }

    public static void RequireNotEmpty(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new TensioException("The file is empty. Check that it was saved or exported in full.");
        }
    }

    public static void RequireText(string text)
    {
        RequireNotEmpty(text);
        string head = text[..Math.Min(text.Length, 4096)];
        if (head.StartsWith("%PDF", StringComparison.Ordinal) || head.Count(c => c < ' ' && c is not ('\t' or '\r' or '\n' or '\0' or '\e')) > 2 + (head.Length / 50))
        {
            throw new TensioException("The file is not text or an xlsx workbook. Save or export the table as CSV or xlsx.");
        }
    }
}
