using System.Text;

namespace Tensio.Jobs.Batch;

/// <summary>Cuts a stream of UTF-8 into texts of whole rows, which can then be read side by side.</summary>
internal sealed class RowBlocks(Stream data, char delimiter)
{
    // Small enough that a text stays off the large object heap, which is collected only rarely.
    private const int BlockBytes = 8 * 1024;
    private const int LongestRow = 1024 * 1024;

    private byte[] buffer = new byte[BlockBytes];

    /// <summary>Whether a byte was met that is not UTF-8.</summary>
    public bool SawOtherEncoding { get; private set; }

    public IEnumerable<string> Read()
    {
        int held = 0;
        while (true)
        {
            held += data.ReadAtLeast(buffer.AsSpan(held), buffer.Length - held, throwOnEndOfStream: false);
            bool last = held < buffer.Length;
            int length = last ? held : WholeRows(buffer);
            if (length == 0 && !last)
            {
                Array.Resize(ref buffer, buffer.Length < LongestRow ? 2 * buffer.Length : throw new TensioException("A row is longer than 1 MB, or opens a quote that it never closes. Check that the file is a table."));
                continue;
            }

            SawOtherEncoding |= !System.Text.Unicode.Utf8.IsValid(buffer.AsSpan(0, length));
            yield return Encoding.UTF8.GetString(buffer, 0, length);
            if (last)
            {
                yield break;
            }

            buffer.AsSpan(length..held).CopyTo(buffer);
            held -= length;
        }
    }

    // The length up to the last end of a line that is not inside a quoted cell.
    private int WholeRows(ReadOnlySpan<byte> text)
    {
        int length = 0;
        for (int at = 0; at < text.Length;)
        {
            int quote = text[at..].IndexOf((byte)'"');
            int lineEnd = (quote < 0 ? text[at..] : text.Slice(at, quote)).LastIndexOfAny((byte)'\n', (byte)'\r');
            length = lineEnd < 0 ? length : at + lineEnd + 1;
            at = quote < 0 ? text.Length : StartsCell(text[..(at + quote)]) ? AfterClosingQuote(text, at + quote + 1) : at + quote + 1;
        }

        return length;
    }

    private bool StartsCell(ReadOnlySpan<byte> before)
    {
        int last = before.Length - 1;
        while (last >= 0 && before[last] != delimiter && before[last] is (byte)' ' or (byte)'\t')
        {
            last--;
        }

        return last < 0 || before[last] == delimiter || before[last] is (byte)'\n' or (byte)'\r';
    }

    // A doubled quote stands for one, and does not close the cell.
    private static int AfterClosingQuote(ReadOnlySpan<byte> text, int at)
    {
        for (int quote; at < text.Length && (quote = text[at..].IndexOf((byte)'"')) >= 0; at++)
        {
            at += quote + 1;
            if (at == text.Length || text[at] != '"')
            {
                return at;
            }
        }

        return text.Length;
    }
}
