using System.CommandLine;
using System.Diagnostics;
using Tensio.Cli.Hosting;
using Tensio.Files;
using Tensio.Files.Tables;
using Tensio.Jobs.Batch;
using Tensio.Substances;

namespace Tensio.Cli.Commands;

internal sealed class BatchCommand : TensioCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> output;
    private readonly Option<bool> structureOnly;
    private readonly Option<bool> noExtrapolation;
    private readonly SubstanceOptions substances;
    private readonly ReadingOptions reading;

    public BatchCommand()
        : base("batch", "Answer every row of a table with the columns substance, property and T_K or P_Pa: tensio batch questions.csv")
    {
        file = Declare(new Argument<string>("file") { Description = "A text table or a workbook; - is standard input" });
        output = TextOption("--output", "OUT.csv", "Write to this file, whole or not at all, instead of standard output");
        structureOnly = Declare(QuestionOptions.StructureOnlyOption());
        noExtrapolation = Declare(QuestionOptions.NoExtrapolationOption());
        substances = new SubstanceOptions(this);
        reading = ReadingOptions.ForTables(this, "--property", "--t-unit", "--p-unit", "--t-column", "--substance-column", "--ambient");
    }

    public override ExitCode Run(Invocation run)
    {
        OutputFiles.RequireSeparate(run.Get(file), run.Get(output));
        ReadOptions options = reading.Get(run);
        using Stream input = run.OpenInput(run.Get(file)!);
        var table = TableStream.Open(input, options);
        Func<string, Substance> find = substances.Finder(run);
        var questions = new BatchQuestions(
            BatchColumns.Find(table, options),
            table.Columns.Count,
            options.Property,
            run.Get(structureOnly) ? query => find(query).StructureOnly() : find,
            run.Get(noExtrapolation) ? Extrapolation.Refuse : Extrapolation.Allow);

        var batch = new BatchRun(table, questions, run.Json);
        Action progress = Progress(run, batch, input);
        if (run.Get(output) is string path)
        {
            AtomicFile.Write(path, stream => batch.WriteTo(stream, progress));
        }
        else
        {
            batch.WriteTo(run.Terminal.LongOutput(), progress);
        }

        table.Account.RowsUsed = (int)Math.Min(batch.Rows, int.MaxValue);
        ReadingOptions.Report(run, table.Account);
        if (batch.SawOtherEncoding)
        {
            run.Warn("Some text is not UTF-8 and was replaced by '\uFFFD'. Give the file's --encoding, such as windows-1252.");
        }

        if (questions.SawBothConditions)
        {
            run.Warn("Some rows give both a temperature and a pressure. A boiling point uses only the pressure; every other property is the saturated liquid's, and uses only the temperature.");
        }

        run.Note(Text.Of($"Answered {batch.Rows - batch.Refused:N0} of {batch.Rows:N0} rows")
            + (batch.Refused > 0 ? Text.Of($"; refused {batch.Refused:N0}, each with its reason") : "")
            + (batch.Comments > 0 ? Text.Of($"; skipped {batch.Comments:N0} that start with #, % or //") : "") + ".");
        return batch.Refused == 0 ? ExitCode.Done : ExitCode.NoAnswer;
    }

    private static Action Progress(Invocation run, BatchRun batch, Stream input)
    {
        bool watched = run.Terminal.IsWatched();
        var sinceShown = Stopwatch.StartNew();
        return () =>
        {
            if (watched && sinceShown.ElapsedMilliseconds > 250)
            {
                run.Error.Write(Text.Of($"{batch.Rows:N0} rows") + (input.CanSeek && input.Length > 0 ? Text.Of($", {100 * input.Position / input.Length} %") : "") + "\r");
                sinceShown.Restart();
            }
        };
    }
}
