using System.CommandLine;
using System.Text;
using System.Text.Json;
using Tensio.Documents;
using Tensio.Jobs.Json;

namespace Tensio.Cli.Hosting;

/// <summary>One run of a command: what was typed, and where to answer.</summary>
internal sealed class Invocation(Terminal terminal)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public Terminal Terminal => terminal;

    /// <summary>Whether --json was given.</summary>
    public bool Json { get; set; }

    /// <summary>Null until the arguments are parsed.</summary>
    public ParseResult? Parsed { get; set; }

    /// <summary>Standard output, for results.</summary>
    public TextWriter Out { get; } = new StreamWriter(terminal.Output, Utf8, leaveOpen: true);

    /// <summary>Standard error, for everything else.</summary>
    public TextWriter Error { get; } = new StreamWriter(terminal.Error, Utf8, leaveOpen: true) { AutoFlush = true };

    public T? Get<T>(Option<T> option) => Parsed!.GetValue(option);

    public T? Get<T>(Argument<T> argument) => Parsed!.GetValue(argument);

    /// <summary>Says on standard error what was read or written.</summary>
    public void Note(string message)
    {
        Out.Flush();
        Error.WriteLine(Text.Printable(message));
    }

    public void Warn(string message) => Note("warning: " + message);

    public void Warn(Notice notice) => Warn(notice.Worded(Word));

    /// <summary>A setting of the library as this command's user types it.</summary>
    public string Word(Need need) => Flags.For(need, Parsed?.CommandResult.Command) ?? need.ToString();

    public void Fail(string message) => Note("error: " + message);

    public void WriteJson(Action<Utf8JsonWriter> write)
    {
        Out.Flush();
        JsonWriting.Write(terminal.Output, write);
    }

    /// <summary>Opens a file, or standard input for "-".</summary>
    public Stream OpenInput(string path)
    {
        try
        {
            return path == "-" ? terminal.OpenInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder. Name a file in it."
                : fault is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? "there is no such file. Check the name, or give - for standard input."
                : fault.Message;
            throw new TensioException($"Cannot read {Text.Quote(path)}: {cause}", fault);
        }
    }
}
