using System.CommandLine;
using System.CommandLine.Parsing;
using Tensio.Cli.Commands;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Substances;

namespace Tensio.Cli;

/// <summary>Parses the arguments, runs the command that they name, and turns every fault into a message and an exit status.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        var run = new Invocation(terminal);
        Audience.Is(run.Word);
        try
        {
            string[] words = JoinUnits(args.Length == 0 ? ["--help"] : args);
            ExitCode status = PlainQuestion(words, run) ?? Dispatch(words, run);
            run.Out.Flush();
            return (int)status;
        }
        catch (IOException fault) when (Terminal.IsClosedPipe(fault))
        {
            return (int)ExitCode.NoAnswer;
        }
        catch (Exception fault)
        {
            return (int)Report(fault, run);
        }
        finally
        {
            Audience.Is(null);
        }
    }

    // Starting the parser takes longer than the answer does, and scripts ask these many times over.
    private static ExitCode? PlainQuestion(string[] words, Invocation run)
    {
        static bool NeedsParser(string word) => (word is ['-' or '/', ..] && word is not ['-', >= '0' and <= '9', ..]) || SubstanceOptions.IsPath(word);
        if (words[0] == "mix")
        {
            return MixturePrinter.Plain(words, run);
        }

        if (words is not ["psat" or "boil", _, ..] || Array.Exists(words, NeedsParser))
        {
            return null;
        }

        run.PlainCommand = words[0];
        var question = new SaturationQuestion(words[1..], Substance.Find, run.StandingUnits);
        return words[0] == "psat" ? question.Pressures(run, supercooled: false) : question.BoilingPoints(run);
    }

    private static ExitCode Dispatch(string[] words, Invocation run)
    {
        var json = new Option<bool>("--json") { Description = "Print JSON: SI units, all digits", Recursive = true, Arity = ArgumentArity.Zero };
        run.UnitsOption = new("--units")
        {
            HelpName = "LIST",
            Description = $"Show answers in these units, such as C,mbar,kJ/kg, or in a set: si, lab, process or us. {Terminal.UnitsVariable} sets them for good",
            Recursive = true,
        };
        var root = new Command("tensio", "Properties of liquids, each with its source and an error bar.") { json, run.UnitsOption, new System.CommandLine.Help.HelpOption(), new VersionOption() };
        foreach (TensioCommand offered in CommandList.For(words[0]))
        {
            root.Add(offered);
        }

        ParseResult parsed = root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        run.Parsed = parsed;
        run.Json = parsed.GetResult(json) is { Implicit: false };
        using IDisposable? interruption = run.Terminal.GuardFiles();
        Command command = parsed.CommandResult.Command;
        if (parsed.Action is not (null or System.CommandLine.Invocation.ParseErrorAction))
        {
            return (ExitCode)parsed.Invoke(new InvocationConfiguration { Output = run.Out, Error = run.Error, EnableDefaultExceptionHandler = false });
        }

        string help = command is TensioCommand ? $"See 'tensio {command.Name} --help'." : "See 'tensio --help'.";

        // The parser takes any unknown word for an argument, which -10C needs; a mistyped option must not pass that way.
        foreach (Token token in parsed.Tokens)
        {
            if (token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal))
            {
                throw new UsageException($"{Text.Quote(token.Value)} is not an option here, or the option before it lacks its value. {help}");
            }
        }

        ExitCode status = parsed.Errors.Count == 0 && command is TensioCommand chosen
            ? chosen.Run(run)
            : throw new UsageException($"{(parsed.Errors.Count > 0 ? parsed.Errors[^1].Message : "Name a command.")} {help}");
        run.WarnOfUnused();
        return status;
    }

    private static ExitCode Report(Exception fault, Invocation run)
    {
        fault = fault is AggregateException { InnerException: Exception inner } ? inner : fault;
        try
        {
            run.Error.WriteLine("error: " + Text.Printable(fault switch
            {
                TensioException known => known.Worded(run.Word),
                IOException => $"Reading or writing failed: {fault.Message}. Check the free space and that the reader of the output is still there.",
                _ => $"Tensio failed unexpectedly ({fault.GetType().Name}: {fault.Message}). Please report the command that caused this.",
            }));
            run.Out.Flush();
        }
        catch (IOException)
        {
            // The streams themselves are broken: the exit status is all that is left to say.
        }

        return fault is UsageException ? ExitCode.WrongUsage : ExitCode.NoAnswer;
    }

    // "25 °C" typed without quotes arrives as two words, and "10 mm Hg" as three.
    private static string[] JoinUnits(string[] args)
    {
        List<string> words = [];
        foreach (string word in args)
        {
            if (words is [.., [.., >= '0' and <= '9'] last] && Typed.IsBare(last) && Typed.NumberLength(word) == 0 && (Typed.IsTemperature(word) || Typed.IsPressure(word)))
            {
                words[^1] = $"{last} {word}";
            }
            else if (word is "Hg" or "hg" && words is [.., string number, "mm"] && Typed.IsBare(number))
            {
                words.RemoveAt(words.Count - 1);
                words[^1] = $"{number} mmHg";
            }
            else
            {
                words.Add(word);
            }
        }

        return words.ToArray();
    }
}
