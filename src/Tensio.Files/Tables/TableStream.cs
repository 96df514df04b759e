using System.Text;

namespace Tensio.Files.Tables;

/// <summary>A table of questions, too long to hold: its form is found from its head, and its rows are left to the caller's own loop.</summary>
/// <param name="Head">The columns, the account and the first rows, none of them sorted out.</param>
/// <param name="FirstLine">The number of the line that <paramref name="Data"/> starts with.</param>
/// <param name="Data">All that follows the header and its row of units, as UTF-8 whatever the file was.</param>
internal sealed record TableStream(Table Head, int FirstLine, Stream Data)
{
    private const int HeadLength = 1 << 16;
    private const int MostTitleRows = 30;

    /// <summary>Opens a text table, or a workbook, which is read whole.</summary>
    public static TableStream Open(Stream input, ReadOptions options)
    {
        byte[] head = HeadOf(input);
        if (Workbook.IsWorkbook(head))
        {
            Sheet sheet = Workbook.Read(Input.Read(new JoinedStream(head, input)), options);
            return Open(AsCsv(sheet.Rows), Stream.Null, ',', sheet.Account, options);
        }

        TextEncoding encoding = TextEncoding.Detect(head, options.Encoding);
        head = head[encoding.MarkLength..];
        if (encoding.Encoding.CodePage != Encoding.UTF8.CodePage)
        {
            input = Encoding.CreateTranscodingStream(new JoinedStream(head, input), encoding.Encoding, Encoding.UTF8);
            head = HeadOf(input);
        }

        string text = Encoding.UTF8.GetString(head);
        Table.RequireText(text);
        char delimiter = DelimiterOfHeader(text) ?? Delimiters.Detect(text);
        return Open(head, input, delimiter, encoding.Account(delimiter), options);
    }

    // Questions may hold no number at all, or mixtures with numbers between spaces, so their header is the better witness.
    private static char? DelimiterOfHeader(string text) => ",;\t|".Cast<char?>().FirstOrDefault(delimiter =>
        new RowSplitter(text, delimiter!.Value).Rows().Take(MostTitleRows).Any(row => IsHeader(row) && row.Cells.Length > 1))
        ?? (new RowSplitter(text, '\t').Rows().FirstOrDefault() is { Cells: [string only] } && RoleNames.OfName(only) == Role.Substance && !only.Contains(' ') ? '\t' : null);

    private static bool IsHeader(Row row) => row.Cells.Any(cell => cell.Equals("substance", StringComparison.OrdinalIgnoreCase))
        ? row.Cells.Length == 1 || row.Cells.Any(cell => HeaderParser.Parse(0, cell).Role is Role.Property or Role.Temperature or Role.Pressure) || row.Line == 1
        : row.Cells.Any(cell => cell.Length < 20 && RoleNames.OfName(cell) == Role.Substance) && row.Cells.Any(cell => cell.Equals("property", StringComparison.OrdinalIgnoreCase));

    private static TableStream Open(ReadOnlyMemory<byte> head, Stream rest, char delimiter, ReadAccount account, ReadOptions options)
    {
        string text = Encoding.UTF8.GetString(head.Span[..Math.Min(head.Length, HeadLength)]);
        List<Row> rows = [.. new RowSplitter(text, delimiter).Rows().Take(2 * Delimiters.SampleRows)];
        if (rows.Any(row => row.Cells.Length > Input.MostColumns && !row.IsComment))
        {
            throw Input.TooLarge(Input.MostColumns, "columns");
        }

        // The head may end inside a number.
        rows = head.Length >= HeadLength && rows.Count > 2 ? rows[..^1] : rows;
        int header = delimiter == ' ' ? -1 : rows.Take(MostTitleRows).Index().Where(row => IsHeader(row.Item)).OrderByDescending(row => row.Item.Cells.Length).Select(row => row.Index).FirstOrDefault(-1);
        TableLayout layout = header >= 0 ? TableLayout.Under(rows, header) : TableLayout.Find(rows, delimiter == ' ');
        foreach (Row row in rows.Take(layout.HeaderRow))
        {
            account.Skip(row.Line, "above the table");
        }

        int firstLine = layout.HeaderRow < 0 ? 1 : layout.FirstDataRow < rows.Count ? rows[layout.FirstDataRow].Line : rows[^1].Line + 1;
        var table = new Table(layout, [.. rows.Skip(layout.FirstDataRow).Where(row => !row.IsComment)], delimiter, account, options);
        return new TableStream(table, firstLine, new JoinedStream(head[StartOfLine(head.Span, firstLine)..], rest));
    }

    private static byte[] HeadOf(Stream input)
    {
        byte[] head = new byte[HeadLength];
        return head[..input.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    private static int StartOfLine(ReadOnlySpan<byte> text, int line)
    {
        int at = 0;
        for (; line > 1 && at < text.Length; line--)
        {
            int end = text[at..].IndexOfAny((byte)'\r', (byte)'\n');
            at = end < 0 ? text.Length : at + end + (text[(at + end)..].StartsWith("\r\n"u8) ? 2 : 1);
        }

        return at;
    }

    private static ReadOnlyMemory<byte> AsCsv(List<Row> rows)
    {
        // Sized once: doubling would take three times the memory.
        var bytes = new MemoryStream(rows[^1].Line + rows.Sum(row => 1 + row.Cells.Sum(cell => Encoding.UTF8.GetByteCount(Quoted(cell)) + 1)));
        using (var csv = new StreamWriter(bytes, leaveOpen: true))
        {
            int line = 1;
            foreach (Row row in rows)
            {
                csv.Write(new string('\n', row.Line - line) + (row.IsComment ? "#" : "") + string.Join(',', row.Cells.Select(Quoted)));
                line = row.Line;
            }

            csv.Write('\n');
        }

        return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);

        static string Quoted(string cell) => cell.AsSpan().ContainsAny(",\"\r\n") || cell is ['%' or '/', ..]
            ? $"\"{cell.ReplaceLineEndings(" ").Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell;
    }
}
