using Tensio.Documents.Html;

namespace Tensio.Documents;

/// <summary>A table as text, for the terminal, the report and the web page alike.</summary>
internal sealed record TextTable(string Title, IReadOnlyList<string> Headers, IReadOnlyList<string> Units, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    public TextTable(IReadOnlyList<string> headers, IReadOnlyList<IReadOnlyList<string>> rows)
        : this("", headers, [], rows)
    {
    }

    /// <summary>A line to set under the table.</summary>
    public string? Note { get; init; }

    /// <summary>Each header with its unit on a second line.</summary>
    public IReadOnlyList<string> StackedHeaders => [.. Headers.Zip(Units, (header, unit) => $"{header}\n{unit}".TrimEnd())];

    /// <summary>The table without the columns in which no row has anything to say.</summary>
    public TextTable WithoutBlankColumns()
    {
        int[] kept = [.. Enumerable.Range(0, Headers.Count).Where(column => Rows.Any(row => row[column] is not ("" or "-")))];
        string[] Kept(IReadOnlyList<string> cells) => cells.Count == 0 ? [] : Array.ConvertAll(kept, column => cells[column]);
        return this with { Headers = Kept(Headers), Units = Kept(Units), Rows = [.. Rows.Select(Kept)] };
    }

    public void AddTo(HtmlReport report)
    {
        report.Heading(Title).Table(StackedHeaders, Rows);
        if (Note is not null)
        {
            report.Paragraph(Note);
        }
    }
}
