using System.Text;

namespace Tensio.Files.Tables;

/// <summary>One row of a table, with its cells trimmed.</summary>
/// <param name="Line">Its first line in the file, or its row in the sheet, from 1.</param>
/// <param name="Cells">Without the empty ones at the end.</param>
/// <param name="IsComment">Whether it starts with a comment sign, which is not part of its first cell.</param>
internal readonly record struct Row(int Line, string[] Cells, bool IsComment = false)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>Cuts text into rows and cells. A delimiter of ' ' stands for any run of spaces and tabs.</summary>
internal sealed class RowSplitter(string text, char delimiter)
{
    // One cell past the limit is enough to refuse the row later.
    private const int MostCells = Input.MostColumns + 1;

    private ReadOnlyMemory<char>[] cells = new ReadOnlyMemory<char>[16];
    private int at;
    private int line = 1;
    private int firstLine;

    /// <summary>Whether a row that starts with #, % or // is a comment.</summary>
    public bool HasComments { get; init; } = true;

    /// <summary>The cells of the current row, without the empty ones at its end.</summary>
    public int Count { get; private set; }

    public bool IsComment { get; private set; }

    /// <summary>A cell of the current row. Going through rows this way makes no strings.</summary>
    public ReadOnlySpan<char> this[int column] => column < Count ? cells[column].Span : [];

    /// <summary>The rows that hold anything.</summary>
    public IEnumerable<Row> Rows()
    {
        while (MoveNext())
        {
            yield return ToRow();
        }
    }

    /// <summary>Goes to the next row that holds anything.</summary>
    public bool MoveNext()
    {
        for (Count = 0; Count == 0 && at < text.Length;)
        {
            ReadRow();
        }

        return Count > 0;
    }

    public Row ToRow()
    {
        string[] texts = new string[Count];
        for (int i = 0; i < texts.Length; i++)
        {
            texts[i] = cells[i].ToString();
        }

        return new Row(firstLine, texts, IsComment);
    }

    private void ReadRow()
    {
        firstLine = line;
        SkipSpaces();
        IsComment = HasComments && SkipCommentSign();
        if (delimiter == '|')
        {
            Skip('|');
        }

        int column = 0;
        do
        {
            SkipSpaces();
            if (column == cells.Length)
            {
                Array.Resize(ref cells, 2 * column);
            }

            ReadOnlyMemory<char> cell = at < text.Length && text[at] == '"' && Quoted() is string quoted ? quoted.AsMemory() : Bare();
            if (!cell.IsEmpty || column >= Count)
            {
                cells[column] = cell;
            }

            Count = cell.IsEmpty ? Count : column + 1;
            column = Math.Min(column + 1, MostCells - 1);
        }
        while (at < text.Length && text[at] is not ('\r' or '\n') && ++at > 0);

        Skip('\r');
        Skip('\n');
        line++;
    }

    // "#" alone before a delimiter heads a column of row numbers, and "#N/A" is a spreadsheet's error.
    private bool SkipCommentSign()
    {
        ReadOnlySpan<char> rest = text.AsSpan(at);
        bool comment = rest is ['#' or '%', ..] or ['/', '/', ..]
            && !(rest.Length > 1 && rest[1] == delimiter && delimiter != ' ')
            && rest is not (['#', 'N', '/' or 'U' or 'A', 'A' or 'M' or 'L', ..] or ['#', 'D', 'I', 'V', '/', ..] or ['#', 'V', 'A', 'L', 'U', 'E', '!', ..] or ['#', 'R', 'E', 'F', '!', ..]);
        while (comment && at < text.Length && text[at] is '#' or '%' or '/')
        {
            at++;
        }

        return comment;
    }

    private ReadOnlyMemory<char> Bare()
    {
        ReadOnlySpan<char> rest = text.AsSpan(at);
        int length = delimiter == ' ' ? rest.IndexOfAny(" \t\r\n") : rest.IndexOfAny(delimiter, '\r', '\n');
        ReadOnlyMemory<char> cell = text.AsMemory(at, length < 0 ? rest.Length : length);
        at += cell.Length;
        if (delimiter == '&' && cell.Span.IndexOf(@"\\") is >= 0 and int rowEnd)
        {
            cell = cell[..rowEnd];
        }

        return cell.IsEmpty || (rest[0] is > ' ' and <= '~' && rest[cell.Length - 1] is > ' ' and <= '~') ? cell : cell.Trim().Trim("\0\u001A");
    }

    /// <summary>The cell in quotes that starts here; null if its quote is never closed at the cell's end.</summary>
    private string? Quoted()
    {
        var cell = new StringBuilder();
        int end = at + 1;
        for (int quote; (quote = text.IndexOf('"', end)) >= 0; end = quote + 2)
        {
            cell.Append(text, end, quote - end);
            if (quote + 1 == text.Length || text[quote + 1] != '"')
            {
                return Close(cell.ToString(), quote + 1);
            }

            cell.Append('"');
        }

        return null;
    }

    private string? Close(string cell, int end)
    {
        while (delimiter != ' ' && end < text.Length && text[end] == ' ')
        {
            end++;
        }

        if (end < text.Length && text[end] != delimiter && text[end] is not ('\r' or '\n') && !(delimiter == ' ' && text[end] == '\t'))
        {
            return null;
        }

        at = end;
        line += cell.AsSpan().Count('\n') + cell.AsSpan().Count('\r') - cell.AsSpan().Count("\r\n");
        return cell.Trim();
    }

    private void SkipSpaces()
    {
        while (at < text.Length && (text[at] == ' ' || (text[at] == '\t' && delimiter != '\t')))
        {
            at++;
        }
    }

    private void Skip(char c) => at += at < text.Length && text[at] == c ? 1 : 0;
}
