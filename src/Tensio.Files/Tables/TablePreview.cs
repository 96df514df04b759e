namespace Tensio.Files.Tables;

/// <summary>The top of a table as the reader sees it, so that a person can correct columns and units even when reading fails.</summary>
/// <param name="Columns">With the role and unit that each header gives.</param>
/// <param name="Rows">The first rows below the header.</param>
/// <param name="Sheets">The names of a workbook's sheets.</param>
internal sealed record TablePreview(IReadOnlyList<Column> Columns, IReadOnlyList<Row> Rows, IReadOnlyList<string> Sheets)
{
    /// <summary>Never fails: what is no table, ThermoML included, has no columns and no rows.</summary>
    public static TablePreview Of(byte[] bytes, ReadOptions options, int rowCount = 8)
    {
        List<string> names = [];
        try
        {
            if (Workbook.IsWorkbook(bytes))
            {
                return Of(Workbook.Read(bytes, options, names).Rows, false, rowCount, names);
            }

            string text = XmlInput.IsXml(bytes) ? "" : TextEncoding.Detect(bytes, options.Encoding).Decode(bytes);
            Table.RequireText(text);
            char delimiter = Delimiters.Detect(text);
            return Of(Table.Limited(new RowSplitter(text, delimiter).Rows().Take(2 * Delimiters.SampleRows)), delimiter == ' ', rowCount, names);
        }
        catch (TensioException)
        {
            // Reading the file gives the message.
            return new TablePreview([], [], names);
        }
    }

    private static TablePreview Of(List<Row> rows, bool spaced, int rowCount, List<string> sheets)
    {
        TableLayout layout = TableLayout.Find(rows, spaced);
        return new TablePreview(layout.Columns, [.. rows.Skip(layout.FirstDataRow).Where(row => !row.IsComment).Take(rowCount)], sheets);
    }
}
