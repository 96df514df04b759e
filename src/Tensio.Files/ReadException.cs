namespace Tensio.Files;

/// <summary>The file leaves something open that the user can settle.</summary>
/// <param name="message">Says what, and names the settings.</param>
internal sealed class ReadException(Phrase message) : TensioException(message)
{
    private const int MostListed = 20;

    /// <summary>Users' texts in a sentence, cut short if they are many.</summary>
    public static string List(IEnumerable<string> texts)
    {
        string[] first = [.. texts.Take(MostListed + 1)];
        return string.Join(", ", first.Take(MostListed)) + (first.Length > MostListed ? " and more" : "");
    }
}

/// <summary>A bad value in one row. It should stop only what uses that row.</summary>
internal sealed class RowException(int line, Phrase cause) : TensioException((Phrase)$"Line {line}: {cause}")
{
    public int Line => line;
}
