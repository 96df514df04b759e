namespace Tensio.Jobs.Wording;

/// <summary>
/// Who reads a job's warnings: the command's user knows a setting as an option, the API's as a parameter. A front end says so once
/// for a run or a request, and all text that a job writes into JSON, CSV or a report follows, on whichever thread.
/// </summary>
internal static class Audience
{
    private static readonly AsyncLocal<Func<Need, string>?> Current = new();

    /// <summary>Names the settings in this way for the rest of the calling flow.</summary>
    public static void Is(Func<Need, string>? name) => Current.Value = name;

    public static string Words(Notice notice) => notice.Phrase.HasNeeds && Current.Value is { } name ? notice.Worded(name) : notice.Text;

    public static string Words(TensioException fault) => Current.Value is { } name ? fault.Worded(name) : fault.Message;

    public static string[] Words(IReadOnlyList<Notice> notices)
    {
        string[] texts = notices.Count == 0 ? [] : new string[notices.Count];
        for (int i = 0; i < texts.Length; i++)
        {
            texts[i] = Words(notices[i]);
        }

        return texts;
    }
}
