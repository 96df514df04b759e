using System.Buffers.Binary;
using System.Text;

namespace Tensio.Substances.Index;

/// <summary>
/// The embedded resource, read in place: a look-up touches a few pages of it and parses nothing else.
/// It holds 32-bit little-endian numbers (the counts of substances, of keys and of the main table's substances; each key's value; the offset of each text
/// and of the end) and then UTF-8 texts (the sorted keys; the substances' records; the refusals).
/// A key's value is twice the number of its record, plus one if the key is a synonym.
/// </summary>
internal static unsafe class PackedDatabank
{
    private const int HeaderNumbers = 3;

    // The resource lies in the assembly's image, which stays at one address for as long as this class exists.
    private static readonly UnmanagedMemoryStream Resource =
        (UnmanagedMemoryStream)typeof(PackedDatabank).Assembly.GetManifestResourceStream("Tensio.databank.bin")!;

    private static readonly byte* Start = Resource.PositionPointer;
    private static readonly int Length = (int)Resource.Length;

    public static int SubstanceCount => Number(0);

    public static int KeyCount => Number(1);

    /// <summary>The substances of the main table come first; the supplement's, most of which have no data, follow.</summary>
    public static int MainCount => Number(2);

    /// <summary>The number of the first key that is a name; the rest are names too.</summary>
    public static int FirstName => LowerBound("'"u8);

    private static ReadOnlySpan<byte> Bytes => new(Start, Length);

    public static ReadOnlySpan<byte> Key(int key) => TextAt(key);

    public static int RecordOf(int key) => Number(HeaderNumbers + key) >> 1;

    public static bool IsSynonym(int key) => (Number(HeaderNumbers + key) & 1) == 1;

    /// <summary>A substance's row of substances.tsv and then its rows of the other tables; or a row of refusals.tsv after its names.</summary>
    public static ReadOnlySpan<byte> Record(int record) => TextAt(KeyCount + record);

    /// <summary>The records that have exactly this key, best known first.</summary>
    public static List<int> Lookup(string key)
    {
        byte[] wanted = Encoding.UTF8.GetBytes(key);
        List<int> records = [];
        for (int i = LowerBound(wanted); i < KeyCount && Key(i).SequenceEqual(wanted); i++)
        {
            records.Add(RecordOf(i));
        }

        return records;
    }

    /// <summary>The number of the first key that does not sort before the given one.</summary>
    public static int LowerBound(ReadOnlySpan<byte> wanted)
    {
        int low = 0, high = KeyCount;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (Key(middle).SequenceCompareTo(wanted) < 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    private static ReadOnlySpan<byte> TextAt(int text) => Bytes[Offset(text)..Offset(text + 1)];

    private static int Offset(int text) => Number(HeaderNumbers + KeyCount + text);

    private static int Number(int position) => BinaryPrimitives.ReadInt32LittleEndian(Bytes[(position * sizeof(int))..]);
}
