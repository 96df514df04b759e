namespace Tensio.Files.Tables;

/// <summary>Where a table's header and data are. The first rows are enough to find it.</summary>
/// <param name="Columns">One for each cell of the header or, without one, of the data.</param>
/// <param name="FirstDataRow">The index of the first row after the header and its units.</param>
/// <param name="HeaderRow">The index of the header; -1 if there is none.</param>
internal sealed record TableLayout(IReadOnlyList<Column> Columns, int FirstDataRow, int HeaderRow)
{
    private const int MostTitleRows = 200;
    private const int MostTitleCells = 20_000;

    /// <param name="rows">The rows that hold anything.</param>
    /// <param name="spaced">Whether they were split at white space, which also cuts headers such as "T (K)" apart.</param>
    public static TableLayout Find(IReadOnlyList<Row> rows, bool spaced)
    {
        (int anchor, int width) = FindNumbers(rows);
        (int Row, string[] Cells, int Score) header = (-1, [], -1);
        int reach = Math.Clamp(MostTitleCells / rows.Take(anchor).Select(row => row.Cells.Length).DefaultIfEmpty(1).Max(), 2, MostTitleRows);
        foreach (int i in Enumerable.Range(0, anchor).Where(i => i < reach || i >= anchor - reach))
        {
            if (HeaderCells(rows[i], width, spaced) is string[] cells && Score(cells, width) is int score && score >= header.Score
                && (score > 0 || (i == anchor - 1 && cells.Length >= width)) && !(header.Score > 0 && i == header.Row + 1 && IsUnitRow(cells)))
            {
                header = (i, cells, score);
            }
        }

        if (header.Row < 0)
        {
            while (anchor > 0 && !rows[anchor - 1].IsComment && rows[anchor - 1].Cells.Length == width && rows[anchor - 1].Cells.Any(NumberCell.LooksNumeric))
            {
                anchor--;
            }

            return new([.. Enumerable.Range(0, width).Select(index => new Column(index, ""))], anchor, -1);
        }

        int next = header.Row + 1;
        string[]? units = next < anchor && HeaderCells(rows[next], width, spaced) is string[] below && IsUnitRow(below) ? below : null;
        return new(Parse(header.Cells, units ?? []), units is null ? next : next + 1, header.Row);
    }

    /// <summary>The layout of a table of names whose header is known. Its row of units has nothing under the names.</summary>
    public static TableLayout Under(IReadOnlyList<Row> rows, int header)
    {
        string[] names = rows[header].Cells;
        string[] joined = WithUnitsJoined(names);
        names = rows.Skip(header + 1).All(row => row.Cells.Length <= joined.Length) ? joined : names;
        bool hasUnits = header + 1 < rows.Count && rows[header + 1] is var below && IsUnitRow(below.Cells)
            && Parse(names, []).All(column => column.Role != Role.Substance || NumberCell.IsBlank(below[column.Index]) || below[column.Index][0] is '(' or '[');
        return new(Parse(names, hasUnits ? rows[header + 1].Cells : []), header + (hasUnits ? 2 : 1), header);
    }

    /// <summary>The row's cells as headers; null if it cannot be the header of a table so wide.</summary>
    public static string[]? HeaderCells(Row row, int width, bool spaced)
    {
        if (spaced || (row.Cells.Length == 1 && width > 1))
        {
            return SpacedHeader.Split(string.Join(' ', row.Cells), width);
        }

        return row.Cells.Length > Input.MostColumns || 2 * row.Cells.Count(cell => NumberCell.LooksNumeric(cell) && cell[^1] != '%') >= row.Cells.Length ? null
            : row.Cells.Length > width && WithUnitsJoined(row.Cells) is string[] joined && joined.Length == width ? joined
            : row.Cells;
    }

    private static bool IsUnitRow(string[] cells) =>
        cells.Any(HeaderParser.IsUnit) && !cells.Any(cell => cell != "1" && NumberCell.LooksNumeric(cell))
        && cells.All(cell => HeaderParser.IsUnit(cell) || HeaderParser.Parse(0, cell).Role is not (Role.Temperature or Role.Pressure));

    // "Temperature, K" without quotes is cut in two at its comma.
    private static string[] WithUnitsJoined(string[] cells)
    {
        List<string> headers = [];
        foreach (string cell in cells)
        {
            if (headers.Count > 0 && HeaderParser.Parse(0, headers[^1]) is { UnitText: null } name && RoleNames.Fits(name.Role, cell))
            {
                headers[^1] += ", " + cell;
            }
            else
            {
                headers.Add(cell);
            }
        }

        return [.. headers];
    }

    /// <summary>The first row with the commonest pattern of numbers, and how many cells such rows mostly have.</summary>
    private static (int Anchor, int Width) FindNumbers(IReadOnlyList<Row> rows)
    {
        int[] sample = [.. Enumerable.Range(0, rows.Count).Where(index => !rows[index].IsComment).Take(Delimiters.SampleRows)];
        IGrouping<string, int>? commonest = sample
            .GroupBy(index => string.Concat(rows[index].Cells.Select(cell => NumberCell.LooksNumeric(cell) ? 'n' : ' ')).TrimEnd())
            .Where(pattern => pattern.Key.Length > 0)
            .OrderByDescending(pattern => pattern.Count() * Math.Min(3, pattern.Key.AsSpan().Count('n')) * Math.Min(2, pattern.Key.AsSpan().Count('n')))
            .ThenByDescending(pattern => pattern.Last())
            .FirstOrDefault();
        return commonest is null
            ? (Math.Min(rows.Count, MostTitleRows), 0)
            : (commonest.First(), commonest.CountBy(index => rows[index].Cells.Length).MaxBy(width => width.Value).Key);
    }

    private static int Score(string[] cells, int width)
    {
        Column[] known = [.. Parse(cells, []).Where(column => column.Role != Role.Unknown)];
        int score = (2 * known.Count(column => RoleNames.OfName(column.Name) != Role.Unknown)) + known.Count(column => column.UnitText is not null);

        // "Temperature unit,K" above a wider table is a note, not its header.
        return cells.Length < width && known.Length < 2 ? 0 : score;
    }

    private static Column[] Parse(string[] names, string[] units) => [.. Enumerable.Range(0, Math.Max(names.Length, units.Length)).Select(index =>
    {
        string name = names.ElementAtOrDefault(index) ?? "";
        string unit = units.ElementAtOrDefault(index) ?? "";
        Column alone = HeaderParser.Parse(index, name);
        return NumberCell.IsBlank(unit) || alone.Role is Role.Substance or Role.Phase or Role.Property || (alone.UnitText is not null && !HeaderParser.IsUnit(unit))
            || (alone.UnitText is not null && alone.UnitText == HeaderParser.Parse(index, unit).UnitText)
            ? alone
            : HeaderParser.Parse(index, (unit[0] is '(' or '[' or '/' ? $"{name} {unit}" : $"{name} ({unit})").Trim());
    })];
}
