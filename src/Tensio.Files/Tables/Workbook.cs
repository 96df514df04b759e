using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Tensio.Files.Tables;

/// <summary>One sheet of a workbook, as rows of text.</summary>
/// <param name="Rows">The rows that hold anything.</param>
/// <param name="HiddenColumns">Their places, from 0.</param>
/// <param name="Account">Names the sheet, and what is hidden.</param>
internal sealed record Sheet(List<Row> Rows, IReadOnlySet<int> HiddenColumns, ReadAccount Account);

/// <summary>Reads xlsx workbooks.</summary>
internal static partial class Workbook
{
    private const int MostSheets = 1000;

    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The sheet that the options name, or else the only visible one that holds a table.</summary>
    /// <param name="bytes">The whole file.</param>
    /// <param name="options">The user's choices.</param>
    /// <param name="names">Receives the names of all sheets, even if none can be chosen.</param>
    public static Sheet Read(byte[] bytes, ReadOptions options, List<string>? names = null)
    {
        if (bytes[0] != 'P')
        {
            throw new TensioException("The file is an old xls workbook, or one with a password. Save it as xlsx without a password, or as CSV.");
        }

        try
        {
            WorkbookLimits.Check(bytes, options.Cancellation);

            // The library asks for Windows-1252 whatever the workbook holds.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
            List<Glimpse> sheets = Glimpses(reader, options);
            names?.AddRange(sheets.Select(sheet => sheet.Name));
            Glimpse chosen = Choose(sheets, options.Sheet);
            if (sheets.Count > 1)
            {
                reader.Reset();
                sheets.TakeWhile(sheet => sheet != chosen).ToList().ForEach(_ => reader.NextResult());
            }

            Sheet sheet = Current(reader, options.Cancellation);
            if (options.Sheet is null && sheets.FindAll(other => other.IsHidden && other.HasTable && other != chosen) is [_, ..] hidden)
            {
                sheet.Account.Note($"Not read, being hidden: the {(hidden.Count == 1 ? "sheet" : "sheets")} {ReadException.List(hidden.Select(other => Text.Quote(other.Name)))}.");
            }

            return sheet;
        }
        catch (Exception fault) when (fault is not (TensioException or OutOfMemoryException or OperationCanceledException))
        {
            // The zip and workbook libraries report a damaged file with exceptions of many types.
            throw new TensioException("The file is not an xlsx workbook, or it is damaged. Open it in a spreadsheet and save it again as xlsx or CSV.", fault);
        }
    }

    // A lone sheet is left unread, so that the reader need not go through it twice.
    private static List<Glimpse> Glimpses(IExcelDataReader reader, ReadOptions options)
    {
        List<Glimpse> sheets = [];
        do
        {
            Row[] top = reader.ResultsCount > MostSheets ? throw Input.TooLarge(MostSheets, "sheets")
                : reader.ResultsCount == 1 || options.Sheet is not null ? []
                : [.. Rows(reader, [], options.Cancellation).Take(2 * Delimiters.SampleRows)];
            bool hasTable = top.Any(row => row.Cells.Count(NumberCell.LooksNumeric) > 1 || (row.Cells.Length > 1 && row.Cells.Any(cell => cell.Equals("substance", StringComparison.OrdinalIgnoreCase))));
            sheets.Add(new(sheets.Count, reader.Name ?? "", reader.VisibleState is "hidden" or "veryhidden", top.Length > 0 || reader.ResultsCount == 1, hasTable));
        }
        while (reader.ResultsCount > 1 && reader.NextResult());

        return sheets;
    }

    private static Glimpse Choose(List<Glimpse> sheets, string? wanted)
    {
        string[] names = [.. sheets.Select(sheet => sheet.Name)];
        if (wanted is not null)
        {
            return sheets[Choice.Among(names, wanted, "sheet", ReadNeeds.Sheet)];
        }

        return sheets.Where(sheet => sheet.HasRows).GroupBy(sheet => (!sheet.HasTable, sheet.IsHidden)).MinBy(alike => alike.Key)?.ToArray() switch
        {
            null => throw Empty(),
            [Glimpse only] => only,
            _ => throw Choice.Ask("More than one sheet holds a table", names, ReadNeeds.Sheet),
        };
    }

    private static TensioException Empty() => new("The workbook is empty. Check that it was saved in full.");

    private static Sheet Current(IExcelDataReader reader, CancellationToken cancellation)
    {
        var account = new ReadAccount($"xlsx workbook, sheet {Text.Quote(reader.Name ?? "")}");
        account.Applied(ReadNeeds.Sheet);
        List<int> hiddenRows = [];
        List<Row> rows = Table.Limited(Rows(reader, hiddenRows, cancellation), cancellation) is [_, ..] some ? some : throw Empty();
        HashSet<int> hiddenColumns = [.. Enumerable.Range(0, Math.Min(reader.FieldCount, Input.MostColumns)).Where(column => reader.GetColumnWidth(column) == 0 && rows.Take(Delimiters.SampleRows).Any(row => row[column].Length > 0))];

        // A sheet whose rows all have no height only lacks a default for it.
        if (hiddenRows.Count > 0 && hiddenRows.Count < rows.Count)
        {
            account.Warn($"The sheet has hidden rows, which were read like the others: {Listed(hiddenRows)}. To leave them out, delete them.");
        }

        if (hiddenColumns.Count > 0)
        {
            account.Note($"The sheet has hidden columns: {Listed(hiddenColumns.Select(column => column + 1))}.");
        }

        return new Sheet(rows, hiddenColumns, account);

        static string Listed(IEnumerable<int> numbers) => ReadException.List(numbers.Select(number => Text.Of($"{number}")));
    }

    private static IEnumerable<Row> Rows(IExcelDataReader reader, List<int> hidden, CancellationToken cancellation)
    {
        // Empty cells count too: a single value in the far corner spans seventeen billion of them.
        for (int line = 1; reader.Read(); line++)
        {
            cancellation.ThrowIfCancellationRequested();
            if ((long)line * (reader.FieldCount + 1) > Input.MostSpannedCells)
            {
                throw Input.TooLarge(Input.MostSpannedCells, "cells in a sheet, empty ones included");
            }

            int count = reader.FieldCount;
            while (count > 0 && Cell(reader, count - 1).Length == 0)
            {
                count--;
            }

            if (count > 0)
            {
                string[] cells = [.. Enumerable.Range(0, count).Select(column => Cell(reader, column))];
                bool comment = cells[0] is ['#', _, ..];
                cells[0] = comment ? cells[0].TrimStart('#', ' ') : cells[0];
                hidden.AddRange(reader.RowHeight == 0 ? [line] : []);
                yield return new Row(line, cells, comment);
            }
        }
    }

    private static string Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        // An error such as #DIV/0! arrives as null too; its row is then reported as lacking the value.
        null => "",

        // A cell that shows 10% holds 0.1.
        double number when Math.Abs(number) < 1e9 && reader.GetNumberFormatString(column) is string format && format.Contains('%') && Literals().Replace(format, "").Contains('%') =>
            Unambiguous((double)(100 * (decimal)number)) + NumberCell.Percent,
        double number => Unambiguous(number),
        DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
        object other => Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };

    // A stored 1.234 is never a thousand; a fourth decimal keeps it from looking like one.
    private static string Unambiguous(double number) => Text.Exact(number) switch
    {
        [.., '.', _, _, _] open when !open.Contains('E') => open + "0",
        string plain => plain,
    };

    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[[^\]]*\]
        """)]
    private static partial Regex Literals();

    private sealed record Glimpse(int Index, string Name, bool IsHidden, bool HasRows, bool HasTable);
}
