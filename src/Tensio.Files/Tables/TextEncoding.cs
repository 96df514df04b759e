using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Tensio.Files.Tables;

/// <summary>How a file's bytes become text.</summary>
/// <param name="Encoding">The encoding.</param>
/// <param name="MarkLength">The length of the byte-order mark, if there is one.</param>
/// <param name="Warning">Set when the encoding is a guess that could change a letter.</param>
internal sealed record TextEncoding(Encoding Encoding, int MarkLength = 0, Phrase? Warning = null)
{
    public string Name => Encoding.WebName.StartsWith("utf", StringComparison.Ordinal) ? Encoding.WebName.ToUpperInvariant() : Encoding.WebName;

    private bool IsNamed { get; init; }

    /// <param name="bytes">The file, or its head.</param>
    /// <param name="named">The user's choice. A byte-order mark overrules it.</param>
    public static TextEncoding Detect(ReadOnlySpan<byte> bytes, string? named) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new(Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => new(Encoding.UTF32, 4),
        [0xFF, 0xFE, ..] => new(Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => new(Encoding.BigEndianUnicode, 2),
        _ when named is not null => new(Find(named.Trim())) { IsNamed = true },
        _ when MostlyZero(bytes, 1) => new(Encoding.Unicode),
        _ when MostlyZero(bytes, 0) => new(Encoding.BigEndianUnicode),
        _ when IsUtf8(bytes) => new(Encoding.UTF8),
        _ when IsMostlyUtf8(bytes) => new(Encoding.UTF8, 0, (Phrase)$"The file is UTF-8 but for some stray bytes, which were read as \uFFFD. If its words look wrong, give {ReadNeeds.Encoding}."),
        _ => GuessCodePage(bytes),
    };

    public string Decode(ReadOnlySpan<byte> bytes) => Encoding.GetString(bytes[MarkLength..]);

    /// <summary>Starts the account of a text table.</summary>
    public ReadAccount Account(char delimiter)
    {
        var account = new ReadAccount($"{Name} text, split at {Delimiters.Words(delimiter)}");
        account.Applied(IsNamed ? ReadNeeds.Encoding : null);
        if (Warning is Phrase warning)
        {
            account.Warn(warning);
        }

        return account;
    }

    private static Encoding Find(string name)
    {
        string digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int page) && page > 0
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name.Replace("utf8", "utf-8", StringComparison.OrdinalIgnoreCase));
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw new UsageException($"{Text.Quote(name)} is not an encoding. Give {ReadNeeds.Encoding} a name or a code page, such as utf-8, windows-1251 or 932.");
        }
    }

    // A table is mostly ASCII, whose UTF-16 has a zero in every other byte.
    private static bool MostlyZero(ReadOnlySpan<byte> bytes, int parity)
    {
        int pairs = Math.Min(bytes.Length, 1024) / 2;
        int zeros = 0;
        for (int i = 0; i < pairs; i++)
        {
            zeros += bytes[(2 * i) + parity] == 0 && bytes[(2 * i) + 1 - parity] != 0 ? 1 : 0;
        }

        return 2 * zeros > pairs;
    }

    // The head of a stream may end inside a character.
    private static bool IsUtf8(ReadOnlySpan<byte> bytes)
    {
        int last = bytes.LastIndexOfAnyExceptInRange((byte)0x80, (byte)0xBF);
        bool cut = last >= 0 && Rune.DecodeFromUtf8(bytes[last..], out _, out _) == OperationStatus.NeedMoreData;
        return Utf8.IsValid(cut ? bytes[..last] : bytes);
    }

    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        string text = Encoding.UTF8.GetString(bytes);
        return text.Count(c => c is > '\u007F' and not '\uFFFD') > 3 * text.AsSpan().Count('\uFFFD');
    }

    private static TextEncoding GuessCodePage(ReadOnlySpan<byte> bytes)
    {
        int letters = 0;
        int inWords = 0;
        int others = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            letters += bytes[i] >= 0xC0 ? 1 : 0;
            inWords += i > 1 && bytes[i] >= 0xE0 && bytes[i - 1] >= 0xC0 && bytes[i - 2] >= 0xC0 ? 1 : 0;
            others += bytes[i] is >= 0x80 and not (0xA0 or 0xB0 or 0xB1 or 0xB2 or 0xB3 or 0xB5 or 0xB7) ? 1 : 0;
        }

        // Each code page writes °C in its own way; Cyrillic has whole words of high bytes, where Western languages have single ones.
        int page = bytes.IndexOf<byte>([0x81, 0x8E]) >= 0 ? 932
            : bytes.IndexOf<byte>([0xA1, 0xE6]) >= 0 ? 936
            : bytes.IndexOf<byte>([0xF8, (byte)'C']) >= 0 ? 850
            : 4 * inWords > letters ? 1251 : 1252;
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(page)!;
        Phrase warning = $"The file is not UTF-8 and was read as {encoding.WebName}. If its words look wrong, give {ReadNeeds.Encoding}.";
        return new(encoding, 0, others > 0 ? warning : default(Phrase?));
    }
}
