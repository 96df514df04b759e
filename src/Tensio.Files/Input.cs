namespace Tensio.Files;

/// <summary>Takes a whole file into memory, within the limits that docs/file-formats.md states.</summary>
internal static class Input
{
    public const int MostBytes = 64 << 20;
    public const int MostUnpackedBytes = 256 << 20;
    public const int MostRows = 1_000_000;
    public const int MostColumns = 1000;
    public const int MostCells = 5_000_000;
    public const int MostSpannedCells = 50_000_000;
    public const int LongestCell = 10_000;
    public const int MostCharacters = 64 << 20;
    public const int MostPoints = 200_000;
    public const int MostDataSets = 1000;
    public const int DeepestNesting = 32;

    public static byte[] Read(string path)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return Read(stream);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder. Name a file in it."
                : fault is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? "there is no such file. Check the name."
                : fault.Message;
            throw new TensioException($"Cannot read {Text.Quote(path)}: {cause}", fault);
        }
    }

    public static byte[] Read(Stream stream)
    {
        using var bytes = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if (bytes.Length + count > MostBytes)
            {
                throw TooLarge(MostBytes >> 20, "MB");
            }

            bytes.Write(buffer, 0, count);
        }

        return bytes.ToArray();
    }

    public static TensioException TooLarge(int limit, string of) =>
        new(Text.Of($"The file has more than {limit:N0} {of}, which is the limit. Give only the part that you need."));
}
