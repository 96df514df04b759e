using Microsoft.Win32.SafeHandles;

namespace Tensio.Cli.Hosting;

/// <summary>The three standard streams, so that tests can run a command inside their own process.</summary>
/// <param name="OpenInput">Opens standard input.</param>
/// <param name="Output">Takes results, as UTF-8.</param>
/// <param name="Error">Takes warnings, errors and progress, as UTF-8.</param>
internal sealed record Terminal(Func<Stream> OpenInput, Stream Output, Stream Error)
{
    public const string UnitsVariable = "TENSIO_UNITS";

    private const int BrokenPipe = 32;

    /// <summary>Whether a person is watching standard error, so that progress is worth showing.</summary>
    public Func<bool> IsWatched { get; init; } = () => false;

    /// <summary>Standard output for a long run, which should end when its reader has gone.</summary>
    public Func<Stream> LongOutput { get; init; } = () => Output;

    /// <summary>The standing choice of display units, from the environment; null if there is none.</summary>
    public string? Units { get; init; }

    /// <summary>Starts to watch for Ctrl-C; only the process's own terminal does.</summary>
    public Func<IDisposable?> GuardFiles { get; init; } = () => null;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = new System.Text.UTF8Encoding(false);
        }

        Stream output = Console.OpenStandardOutput();
        return new(Console.OpenStandardInput, output, Console.OpenStandardError())
        {
            IsWatched = () => !Console.IsErrorRedirected,
            Units = Environment.GetEnvironmentVariable(UnitsVariable),
            GuardFiles = () => new Interruption(),
            LongOutput = () => Pipe() ?? output,
        };
    }

    /// <summary>Whether the reader of the output has left, as <c>head</c> does. That needs no message.</summary>
    public static bool IsClosedPipe(Exception fault) => fault is IOException { HResult: BrokenPipe };

    // The console's stream hides a closed pipe. A file stream shows it, but would write to a file at an offset of its own.
    private static FileStream? Pipe() => !OperatingSystem.IsWindows() && Console.IsOutputRedirected
        && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0) is { CanSeek: false } pipe
        ? pipe
        : null;
}
