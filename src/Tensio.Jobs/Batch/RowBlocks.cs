using System.Text;

namespace Tensio.Jobs.Batch;

/// <summary>Cuts a stream of UTF-8 into blocks of whole rows, which can then be read side by side.</summary>
internal sealed class RowBlocks(Stream data, char delimiter)
{
    // Small enough that a block's text stays off the large object heap, which is collected only rarely.
    private const int BlockBytes = 32 * 1024;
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
        if (!text.Contains((byte)'"'))
        {
            return text.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        }

        int length = 0;
        bool quoted = false;
        bool mayOpen = true;
        for (int i = 0; i < text.Length; i++)
        {
            byte c = text[i];
            if (c == '"' && (quoted || mayOpen))
            {
                // A doubled quote closes the cell and opens it again.
                (quoted, mayOpen) = (!quoted, true);
            }
            else if (!quoted)
            {
                length = c is (byte)'\n' or (byte)'\r' ? i + 1 : length;
                mayOpen = length == i + 1 || c == delimiter || (mayOpen && c is (byte)' ' or (byte)'\t');
            }
        }

        return length;
    }
}
