using System.CommandLine;
using System.Text;
using System.Text.Json;
using Tensio.Documents;

namespace Tensio.Cli.Hosting;

/// <summary>One run of a command: what was typed, and where to answer.</summary>
internal sealed class Invocation(Terminal terminal)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private HashSet<object>? asked;

    public Terminal Terminal => terminal;

    /// <summary>Whether --json was given.</summary>
    public bool Json { get; set; }

    /// <summary>The command, for a run that needed no parser; it is built only if a message names one of its options.</summary>
    public string? PlainCommand { get; set; }

    /// <summary>Null until the arguments are parsed.</summary>
    public ParseResult? Parsed { get; set; }

    /// <summary>Standard output, for results.</summary>
    public TextWriter Out { get; } = new StreamWriter(terminal.Output, Utf8, leaveOpen: true);

    /// <summary>Standard error, for everything else.</summary>
    public TextWriter Error { get; } = new StreamWriter(terminal.Error, Utf8, leaveOpen: true) { AutoFlush = true };

    /// <summary>The option that every command has for its display units; null until the arguments are parsed.</summary>
    public Option<string[]>? UnitsOption { get; set; }

    /// <summary>The units of the environment's standing choice, without any option's.</summary>
    public DisplayUnits StandingUnits => terminal.Units is string list ? UnitsOfEnvironment(list) : DisplayUnits.Customary;

    /// <summary>An option's value. One that was given and never asked for gets a warning at the end, so ask only where it applies.</summary>
    public T? Get<T>(Option<T> option)
    {
        lock (Parsed!)
        {
            (asked ??= []).Add(option);
        }

        return Parsed.GetValue(option);
    }

    /// <summary>Whether an option was given, without counting it as used.</summary>
    public bool Has(Option option) => Parsed!.GetResult(option) is { Implicit: false };

    /// <summary>The units to show answers in: the environment's, then those of --units, then those of the command's own two options.</summary>
    /// <param name="temperature">The command's option for the unit of the temperatures shown, if it has one.</param>
    /// <param name="pressure">The same for pressures.</param>
    /// <param name="shown">Whether any text or plot is made in them; unless given, whenever the output is not JSON.</param>
    public DisplayUnits Display(Option<string>? temperature = null, Option<string>? pressure = null, bool? shown = null)
    {
        T? Read<T>(Option<T>? option) => option is null ? default : shown ?? !Json ? Get(option) : Parsed!.GetValue(option);
        DisplayUnits units = StandingUnits;
        return (Read(UnitsOption) is [_, ..] lists ? units.With(string.Join(',', lists)) : units).With(Read(temperature), Read(pressure));
    }

    /// <summary>Warns if an option chose the unit for a kind of value, such as "Pa", of which none is shown.</summary>
    public void WarnIfNoneShown(Option<string> unit, string siUnit, IEnumerable<Answer> shown)
    {
        if (Has(unit) && asked?.Contains(unit) == true && !shown.Any(answer => answer.Unit == siUnit))
        {
            Warn($"{unit.Name} was not used: no value here is of that kind. To choose other units, give --units.");
        }
    }

    /// <summary>Warns of each option that was given and that the command had no use for.</summary>
    public void WarnOfUnused()
    {
        foreach (Option option in (Option[])[.. Parsed!.CommandResult.Command.Options, UnitsOption!])
        {
            if (Has(option) && (asked ??= []).Add(option))
            {
                Warn($"{option.Name} was not used: " + (option == UnitsOption || option.Description?.StartsWith("Show ", StringComparison.Ordinal) == true
                    ? "it changes only values shown as text or in plots, and JSON and CSV stay in SI units."
                    : $"it does not apply to this question. See 'tensio {Parsed.CommandResult.Command.Name} --help'."));
            }
        }
    }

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
    public string Word(Need need) => Flags.For(need, Parsed?.CommandResult.Command ?? (PlainCommand is null ? null : CommandList.For(PlainCommand)[0])) ?? need.ToString();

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

    private static DisplayUnits UnitsOfEnvironment(string list)
    {
        try
        {
            return DisplayUnits.Customary.With(list);
        }
        catch (UsageException fault)
        {
            throw new UsageException($"In {Terminal.UnitsVariable}: {fault.Message}");
        }
    }
}
