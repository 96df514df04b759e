using System.Text;

namespace Tensio.Learning;

/// <summary>
/// An embedded table of tab-separated lines, sorted by their first cell. It is searched in place,
/// so a look-up touches a few pages and parses one line. Comments start with #, which sorts before any key.
/// </summary>
internal sealed unsafe class KeyedTable
{
    // The resource lies in the assembly's image, which stays at one address for as long as this class exists.
    private readonly byte* start;
    private readonly int length;

    public KeyedTable(string resource)
    {
        using var stream = (UnmanagedMemoryStream)typeof(KeyedTable).Assembly.GetManifestResourceStream(resource)!;
        start = stream.PositionPointer;
        length = (int)stream.Length;
    }

    /// <summary>The cells that follow the key; null if no line has it.</summary>
    public string[]? Find(string key)
    {
        ReadOnlySpan<byte> text = new(start, length), wanted = Encoding.UTF8.GetBytes(key + "\t");
        int low = 0, high = length;
        while (low < high)
        {
            int from = text[..((low + high) / 2)].LastIndexOf((byte)'\n') + 1;
            ReadOnlySpan<byte> line = text.Slice(from, text[from..].IndexOf((byte)'\n'));
            if (line.StartsWith(wanted))
            {
                return Encoding.UTF8.GetString(line[wanted.Length..]).TrimEnd('\r').Split('\t');
            }

            (low, high) = line.SequenceCompareTo(wanted) < 0 ? (from + line.Length + 1, high) : (low, from);
        }

        return null;
    }

    /// <summary>The cells of every line, the key included.</summary>
    public IEnumerable<string[]> Rows()
    {
        List<string[]> rows = [];
        foreach (string line in Encoding.UTF8.GetString(start, length).Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line[0] != '#')
            {
                rows.Add(line.TrimEnd('\r').Split('\t'));
            }
        }

        return rows;
    }
}
