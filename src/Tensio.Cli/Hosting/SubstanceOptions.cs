using System.CommandLine;
using Tensio.Jobs.LookUp;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Cli.Hosting;

/// <summary>Finds the substance that a user names: a file of their own, a substance in a loaded file, or one in the databank.</summary>
internal sealed class SubstanceOptions
{
    private readonly Option<string[]> load = new("--load")
    {
        HelpName = "FILE",
        Description = "A substance file, ChemSep library or pair file, whose contents come before the databank's. May be repeated",
    };

    private readonly List<string> files = [];

    private OwnFiles? loaded;

    public SubstanceOptions(Command command) => command.Options.Add(load);

    /// <summary>Whether a query is the path of a file with one substance.</summary>
    public static bool IsPath(string query) => query.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || query.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);

    public Substance Find(Invocation run, string query)
    {
        files.AddRange(IsPath(query) ? [query] : run.Get(load) ?? []);
        return !IsPath(query) ? Finder(run)(query)
            : Read(run, [query]).Only ?? throw new TensioException($"{Text.Quote(query)} does not hold exactly one substance. Name the one you want, and give the file with --load.");
    }

    /// <summary>Refuses to write over a file that <see cref="Find"/> has read.</summary>
    public void RequireNotRead(string? output) => files.ForEach(file => OutputFiles.RequireSeparate(file, output));

    /// <summary>Looks up names only, so that the text of a table never opens a file. Safe to share between threads.</summary>
    public Func<string, Substance> Finder(Invocation run) => Loaded(run) is OwnFiles own ? own.Find : Substance.Find;

    /// <summary>The pairs of the loaded files; null if none was loaded.</summary>
    public IReadOnlyList<Pair>? Pairs(Invocation run) => Loaded(run)?.Pairs;

    private static OwnFiles Read(Invocation run, string[] paths) => new(paths.Distinct().Select(path => (path, ReadingOptions.Bytes(run, path))), run.Warn);

    private OwnFiles? Loaded(Invocation run) => loaded ??= run.Get(load) is [_, ..] paths ? Read(run, paths) : null;
}
