using System.CommandLine;
using Tensio.Substances;

namespace Tensio.Cli.Hosting;

/// <summary>Finds the substance that a user names: a file of their own, a substance in a loaded file, or one in the databank.</summary>
internal sealed class SubstanceOptions
{
    private readonly Option<string[]> load = new("--load")
    {
        HelpName = "FILE",
        Description = "A substance file or ChemSep library whose substances come before the databank's. May be repeated",
    };

    private readonly List<string> files = [];

    private Func<string, Substance>? finder;

    public SubstanceOptions(Command command) => command.Options.Add(load);

    /// <summary>Whether a query is the path of a file with one substance.</summary>
    public static bool IsPath(string query) => query.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || query.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);

    public Substance Find(Invocation run, string query)
    {
        files.AddRange(IsPath(query) ? [query] : run.Get(load) ?? []);
        return IsPath(query) ? OwnSubstances.Only(run, query) : Finder(run)(query);
    }

    /// <summary>Refuses to write over a file that <see cref="Find"/> has read.</summary>
    public void RequireNotRead(string? output) => files.ForEach(file => OutputFiles.RequireSeparate(file, output));

    /// <summary>Looks up names only, so that the text of a table never opens a file. Safe to share between threads.</summary>
    public Func<string, Substance> Finder(Invocation run) =>
        finder ??= run.Get(load) is [_, ..] paths ? new OwnSubstances(run, paths).Find : Substance.Find;
}
