using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Files;
using Tensio.Fitting;
using Tensio.Jobs.Fits;
using Tensio.Jobs.PairFits;

namespace Tensio.Cli.Commands;

internal sealed class FitCommand : TensioCommand
{
    private readonly Argument<string[]> paths;
    private readonly FittingOptions fitting;
    private readonly Option<bool> residuals;
    private readonly Option<string> report;
    private readonly Option<string> plot;
    private readonly Option<string> save;
    private readonly Option<string> name;
    private readonly Option<string> substance;
    private readonly SubstanceOptions substances;
    private readonly ReadingOptions reading;
    private readonly PairFitting pair;

    public FitCommand()
        : base("fit", "Fit equations to your measurements and rank them: tensio fit data.csv")
    {
        paths = Declare(new Argument<string[]>("FILE")
        {
            Description = "A text table, an xlsx workbook, a NIST WebBook export or a ThermoML file; - is standard input. With --components, several are fitted together",
            Arity = ArgumentArity.OneOrMore,
        });
        fitting = new FittingOptions(this);
        residuals = Flag("--residuals", "List every residual, however many points there are");
        report = TextOption("--report", "OUT.html", "Write a report in one file, with plots");
        plot = TextOption("--plot", "OUT.svg", "Draw the data, the best curve, its bands and the residuals");
        save = TextOption("--save", "OUT.json", "Write the best fit as a substance file or a pair file, which --load reads");
        name = TextOption("--name", "NAME", "What to call the saved substance; by default as --substance, the data set or the file is called");
        substance = FittingOptions.Supplying(TextOption("--substance", "S", "Compare with this substance, and take its critical point and molar mass"));
        substances = new SubstanceOptions(this);
        reading = ReadingOptions.ForMeasurements(this);
        FittingOptions.Supplying(Options.First(option => option.Name == "--molar-mass"));
        pair = new PairFitting(this);
    }

    public override ExitCode Run(Invocation run) => run.Get(paths)! switch
    {
        var all when all.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is string unknown => throw new UsageException($"fit has no option {Text.Quote(unknown)}. See 'tensio fit --help'."),
        var all when pair.IsAsked(run) => FitPair(run, all),
        [string only] => FitPure(run, only),
        var all => throw new UsageException($"{Text.Quote(all[1])} is one file too many: only a mixture, with --components, takes several. Put a name with spaces in quotes."),
    };

    private ExitCode FitPair(Invocation run, string[] sources)
    {
        string?[] outputs = [run.Get(report), run.Get(plot), run.Get(save)];
        if (sources.Distinct().Count() < sources.Length)
        {
            throw new UsageException("A file is named twice, so its points would count double. Name it once.");
        }

        Array.ForEach(sources, source => OutputFiles.RequireSeparate([source, .. outputs]));
        PairFitJob job = pair.Fit(run, sources, fitting.Shared(run), reading.Get(run), substances);
        Array.ForEach(outputs, substances.RequireNotRead);
        job.Display = run.Display(shown: !run.Json || run.Has(report) || run.Has(plot));
        PairFitting.Show(run, job, !run.Json && run.Get(residuals));
        run.WriteFile(run.Get(report), job.Html);
        run.WriteFile(run.Get(plot), job.Svg);
        run.WriteFile(run.Get(save), job.PairFile);
        return ExitCode.Done;
    }

    private ExitCode FitPure(Invocation run, string source)
    {
        OutputFiles.RequireSeparate(source, run.Get(report), run.Get(plot), run.Get(save));
        FitForm form = fitting.Get(run);
        ReadOptions read = reading.Get(run);
        FitRequest request = form.Request() with
        {
            Substance = run.Get(substance) is string query ? substances.Find(run, query) : null,
            KilogramsPerMole = read.MolarMassKilogramsPerMole,
            IsSaved = run.Get(save) is not null,
        };
        MeasurementFile file = ReadPure(run, ReadingOptions.Bytes(run, source), form.Reading(read, request));
        IReadOnlyList<DataSet> sets = file.DataSets is [DataSet only] && source != "-" ? [FitJob.Named(only, Path.GetFileNameWithoutExtension(source))] : file.DataSets;
        if (sets.Count > 1 && run.Get(save) is not null)
        {
            throw new UsageException(Text.Of($"A substance file holds one substance, and this file has {sets.Count} data sets. Choose one with --dataset."));
        }

        FitOutcome outcome = FitJob.Run(sets, form.For(request, file), file.Account);
        var units = FitUnits.Of(sets[0].Property, file.Account, run.Display(shown: !run.Json || run.Has(report) || run.Has(plot)).OfMolarMass(request.MolarMass));
        Show(run, outcome, units, sets.Count > 1);
        if (outcome.Results.Count > 0)
        {
            run.WriteFile(run.Get(report), () => FitReport.Html(outcome, source == "-" ? "standard input" : Path.GetFileName(source), units, file.Account));
            run.WriteFile(run.Get(plot), () => FitPlots.Svg(outcome, units));
            run.WriteFile(run.Get(save), () => SubstanceFile.ToJson(outcome.Results[0].ToSubstance(run.Get(name))));
        }

        return !file.IsWhole || outcome.Failures.Count > 0 || outcome.Results.Any(result => result.IsRefused) ? ExitCode.NoAnswer : ExitCode.Done;
    }

    private static MeasurementFile ReadPure(Invocation run, byte[] bytes, ReadOptions options)
    {
        try
        {
            var file = MeasurementFile.Read(bytes, options);
            ReadingOptions.Report(run, file.Account);
            return file;
        }
        catch (TensioException fault) when (fault is not UsageException && PairDataFile.HasTwoPhases(bytes, options))
        {
            throw new TensioException("The table holds the liquid and the vapor of a mixture. Name its two substances, as in --components ethanol water.", fault);
        }
    }

    private void Show(Invocation run, FitOutcome outcome, FitUnits units, bool several)
    {
        if (run.Json)
        {
            run.WriteJson(json => json.Fits(outcome, []));
        }

        var printer = new FitPrinter(run, units, !run.Json && run.Get(residuals));
        foreach (FitResult result in outcome.Results)
        {
            printer.Show(result, several);
        }

        foreach (string warning in outcome.Warnings)
        {
            run.Warn(warning);
        }

        foreach (string failure in outcome.Failures)
        {
            run.Fail(failure);
        }
    }
}
