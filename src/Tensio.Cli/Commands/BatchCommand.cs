using System.CommandLine;
using System.Diagnostics;
using Tensio.Cli.Hosting;
using Tensio.Files;
using Tensio.Jobs.Batch;
using Tensio.Jobs.Mixtures;
using Tensio.Substances;

namespace Tensio.Cli.Commands;

internal sealed class BatchCommand : TensioCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> output;
    private readonly Option<string> property;
    private readonly Option<bool> structureOnly;
    private readonly Option<bool> noExtrapolation;
    private readonly Option<bool> mass;
    private readonly Option<bool> normalize;
    private readonly MixingOptions mixing;
    private readonly ReadingOptions reading;

    public BatchCommand()
        : base("batch", "Answer every row of a table with the columns substance, property and T_K or P_Pa; a substance may be a mixture: tensio batch questions.csv")
    {
        file = Declare(new Argument<string>("file") { Description = "A text table or a workbook; - is standard input" });
        output = TextOption("--output", "OUT.csv", "Write to this file, whole or not at all, instead of standard output; OUT.xlsx gives a workbook");
        structureOnly = Declare(QuestionOptions.StructureOnlyOption());
        noExtrapolation = Declare(QuestionOptions.NoExtrapolationOption());
        mass = Flag("--mass", "The fractions of mixtures are by mass, not by moles");
        normalize = Flag("--normalize", "Divide the fractions of each mixture by their sum").Supplies(ComponentText.Normalize);
        mixing = new MixingOptions(this);
        property = TextOption("--property", "NAME", "What every row asks for, if the table has no column for it").Supplies(ReadNeeds.Property.Setting);
        reading = ReadingOptions.ForTables(this, "--t-unit", "--p-unit", "--t-column", "--substance-column", "--ambient");
    }

    public override ExitCode Run(Invocation run)
    {
        string? path = run.Get(output);
        OutputFiles.RequireSeparate(run.Get(file), path);
        if (run.Json && path is not null && TableFile.IsWorkbook(path))
        {
            throw new UsageException("A workbook cannot hold JSON. Leave out --json, or give --output another name.");
        }

        using Stream input = run.OpenInput(run.Get(file)!);
        Func<string, Substance> find = mixing.Substances.Finder(run);
        var batch = new BatchRun(input, new BatchRequest(mixing.Source(run) with { Find = run.Get(structureOnly) ? query => find(query).StructureOnly() : find })
        {
            Reading = reading.Get(run),
            Property = run.Get(property),
            Extrapolation = run.Get(noExtrapolation) ? Extrapolation.Refuse : Extrapolation.Allow,
            ByMass = run.Get(mass),
            Normalize = run.Get(normalize),
            Json = run.Json,
        });

        Action progress = Progress(run, batch, input);
        void Write(Action<ReadOnlyMemory<byte>> append) => batch.WriteTo(append + (_ => progress()));
        if (path is not null)
        {
            TableFile.Write(path, Write);
        }
        else
        {
            Stream standard = run.Terminal.LongOutput();
            Write(rows => standard.Write(rows.Span));
        }

        ReadingOptions.Report(run, batch.Account);
        foreach (Option option in Options.Where(option => !batch.SawMixture && option.Name is "--mass" or "--normalize" or "--model" && run.Has(option)))
        {
            run.Warn($"{option.Name} was not used: no row holds a mixture.");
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
