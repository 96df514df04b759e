using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Documents.Plots;
using Tensio.Jobs.Mixtures;

namespace Tensio.Cli.Commands;

/// <summary>The options that mix and acoustic share: heat capacity ratios, CSV, plots and the report.</summary>
internal sealed class MixtureOptions
{
    private readonly Option<string[]> gamma = new Option<string[]>("--gamma")
    {
        HelpName = "RATIO",
        Description = "Cp/Cv of each component, in their order, such as 1.45 1.35; a dash keeps the databank's",
        AllowMultipleArgumentsPerToken = true,
    }.Supplies("heatCapacityRatios");

    private readonly Option<string> csv = new("--csv")
    {
        HelpName = "OUT.csv",
        Description = "Write the table as CSV in SI units; without a file name, print it",
        Arity = ArgumentArity.ZeroOrOne,
        CustomParser = given => given.Tokens is [var name] ? name.Value : "-",
    };

    private readonly Option<string> plot = new("--plot") { HelpName = "OUT.svg", Description = "Draw the plots as one figure; given an existing folder, as one file each" };
    private readonly Option<string> report = new("--report") { HelpName = "OUT.html", Description = "Write a printable report with the tables and plots" };

    public MixtureOptions(Command command)
    {
        foreach (Option option in (Option[])[gamma, csv, plot, report])
        {
            command.Options.Add(option);
        }
    }

    public double?[]? Ratios(Invocation run) => ComponentText.Ratios(run.Get(gamma));

    public bool WantsOutput(Invocation run) => (run.Get(csv) ?? run.Get(plot) ?? run.Get(report)) is not null;

    public bool Draws(Invocation run) => run.Has(plot) || run.Has(report);

    /// <summary>Whether standard output is to be the CSV.</summary>
    public bool PrintsCsv(Invocation run) => run.Get(csv) == "-" && run.Json
        ? throw new UsageException("--json and --csv cannot both be printed. Give --csv the name of a file.")
        : run.Get(csv) == "-";

    /// <summary>Writes the files that were asked for, but never over <paramref name="input"/>. A figure gets the lines of <paramref name="caption"/> under it.</summary>
    public void WriteFiles(Invocation run, Func<string> table, Func<IReadOnlyList<Plot>> plots, Func<string> html, string? input = null, Func<IEnumerable<string>>? caption = null)
    {
        OutputFiles.RequireSeparate(input, run.Get(csv), run.Get(report), run.Get(plot));
        run.WriteFile(PrintsCsv(run) ? null : run.Get(csv), table);
        run.WriteFile(run.Get(report), html);
        if (run.Get(plot) is string target)
        {
            IReadOnlyList<Plot> panels = plots() is { Count: > 0 } some ? some : throw new TensioException("There is nothing to plot: no quantity has two or more values.");
            foreach (Plot[] figure in panels.Chunk(Directory.Exists(target) ? 1 : panels.Count))
            {
                run.WriteFile(Directory.Exists(target) ? Path.Combine(target, FileName(figure[0])) : target,
                    () => caption is null ? PlotSvg.Render(figure) : CaptionedSvg.Of(PlotSvg.Render(figure), caption()));
            }
        }
    }

    // "Internal pressure at 298.15 K" goes to internal-pressure.svg.
    private static string FileName(Plot figure) => figure.Title.Split([" at ", ":"], StringSplitOptions.None)[0].ToLowerInvariant().Replace(' ', '-') + ".svg";
}
