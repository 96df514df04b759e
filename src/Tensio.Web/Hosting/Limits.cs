namespace Tensio.Web.Hosting;

/// <summary>The most that one request may ask. docs/web.md lists them; the commands take more.</summary>
internal static class Limits
{
    public const int UploadBytes = 2 << 20;
    public const int UnpackedBytes = 16 << 20;
    public const int Rows = 2000;
    public const int DataSets = 20;
    public const int FitSeconds = 20;
    public const int Repeats = 50;
    public const int TextLength = 1000;
    public const int Substances = 6;
    public const int SearchResults = 100;
    public const int TableRows = 500;
    public const int SweepSteps = 100;
    public const int OwnFiles = 8;
    public const int KeptFiles = 32;
    public const int Connections = 256;
    public const int WaitingUploads = 64;

    /// <summary>Refuses a count above its limit.</summary>
    public static void Require(int count, int limit, string of, string? parameter = null)
    {
        if (count > limit)
        {
            throw new Problem(422, Text.Of($"That is {count:N0} {of}, and the server takes {limit:N0} at a time. Send fewer, or use the tensio command."), parameter);
        }
    }
}
