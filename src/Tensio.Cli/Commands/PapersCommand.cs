using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Jobs.Papers;

namespace Tensio.Cli.Commands;

internal sealed class PapersCommand : TensioCommand
{
    private readonly Argument<string?> name;

    public PapersCommand()
        : base("papers", "Recompute the tables of the five papers: tensio papers santhi")
    {
        name = Declare(new Argument<string?>("NAME")
        {
            HelpName = "NAME",
            Description = "The first author: barsky, gorbachev-dimoglo, kislenko, santhi or vitvitskiy; all five unless given",
            Arity = ArgumentArity.ZeroOrOne,
        });
        name.CompletionSources.Add(_ => Paper.All.Select(paper => paper.Name));
    }

    public override ExitCode Run(Invocation run)
    {
        IReadOnlyList<Paper> papers = run.Get(name) is string chosen ? [Paper.Find(chosen)] : Paper.All;
        if (run.Json)
        {
            run.WriteJson(json => json.PaperTables(null, papers));
            return ExitCode.Done;
        }

        foreach ((int index, Paper paper) in papers.Index())
        {
            run.Out.WriteLine((index > 0 ? run.Out.NewLine : "") + paper.Reference);
            foreach (PaperTable table in paper.Tables())
            {
                Print(run.Out, table);
            }
        }

        return ExitCode.Done;
    }

    private static void Print(TextWriter output, PaperTable table)
    {
        output.WriteLine();
        output.WriteLine(table.Title);
        output.WriteLine(table.Method);
        Tables.Print(output, PaperTable.Headers, table.TextRows);
        if (table.Rows.Count(row => row.Reproduces is not null) is > 0 and int printed)
        {
            output.WriteLine(Text.Of($"{table.Rows.Count(row => row.Reproduces == true)} of {printed} printed figures reproduce."));
        }

        foreach (string footnote in table.Footnotes)
        {
            output.WriteLine(footnote);
        }
    }
}
