using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Files;
using Tensio.Fitting;
using Tensio.Jobs.Fits;
using Tensio.Documents.Plots;

namespace Tensio.Cli.Commands;

internal sealed class FitCommand : TensioCommand
{
    private readonly Argument<string> path;
    private readonly FittingOptions fitting;
    private readonly Option<bool> residuals;
    private readonly Option<string> report;
    private readonly Option<string> plot;
    private readonly Option<string> save;
    private readonly Option<string> name;
    private readonly Option<string> substance;
    private readonly SubstanceOptions substances;
    private readonly ReadingOptions reading;

    public FitCommand()
        : base("fit", "Fit equations to your measurements and rank them: tensio fit data.csv")
    {
        path = Declare(new Argument<string>("FILE") { Description = "A text table, an xlsx workbook, a NIST WebBook export or a ThermoML file; - is standard input" });
        fitting = new FittingOptions(this);
        residuals = Flag("--residuals", "List every residual, however many points there are");
        report = TextOption("--report", "OUT.html", "Write a report in one file, with plots");
        plot = TextOption("--plot", "OUT.svg", "Draw the data, the best curve, its bands and the residuals");
        save = TextOption("--save", "OUT.json", "Write the best fit as a substance file, which --load reads");
        name = TextOption("--name", "NAME", "What to call the saved substance; by default as --substance, the data set or the file is called");
        substance = TextOption("--substance", "S", "Compare with this substance, and take its critical temperature and molar mass");
        substances = new SubstanceOptions(this);
        reading = ReadingOptions.ForMeasurements(this);
    }

    public override ExitCode Run(Invocation run)
    {
        string source = run.Get(path)!;
        OutputFiles.RequireSeparate(source, run.Get(report), run.Get(plot), run.Get(save));
        FitRequest request = fitting.Get(run) with { Substance = run.Get(substance) is string query ? substances.Find(run, query) : null };
        ReadOptions read = reading.Get(run);
        request = request with { KilogramsPerMole = read.MolarMassKilogramsPerMole ?? request.Substance?.Sourced(Constant.MolarMass)?.Value };
        MeasurementFile file = reading.Read(run, source, read with { MolarMassKilogramsPerMole = request.KilogramsPerMole });
        IReadOnlyList<DataSet> sets = file.DataSets is [{ Name: "data" } only] && source != "-" ? [only.With(only.Points, name: Path.GetFileNameWithoutExtension(source))] : file.DataSets;
        if (sets.Count > 1 && run.Get(save) is not null)
        {
            throw new UsageException(Text.Of($"A substance file holds one substance, and this file has {sets.Count} data sets. Choose one with --dataset."));
        }

        FitOutcome outcome = FitJob.Run(sets, fitting.For(run, request, sets));
        var units = FitUnits.Of(sets[0].Property, file.Account);
        Show(run, outcome, units, sets.Count > 1);
        if (outcome.Results.Count > 0)
        {
            Write(run, report, () => FitReport.Html(outcome, source == "-" ? "standard input" : Path.GetFileName(source), units, file.Account));
            Write(run, plot, () => PlotSvg.Render([.. outcome.Results.SelectMany(result => new FitPlots(result, units).All())]));
            Write(run, save, () => SubstanceFile.ToJson(outcome.Results[0].ToSubstance(run.Get(name))));
        }

        bool refused = outcome.Results.Any(result => result.Parts.All(part => part.Readings(part.Best).Any(one => !one.Answer.HasValue)));
        return outcome.Failures.Count > 0 || refused ? ExitCode.NoAnswer : ExitCode.Done;
    }

    private static void Write(Invocation run, Option<string> option, Func<string> content)
    {
        if (run.Get(option) is string target)
        {
            AtomicFile.WriteText(target, content());
            run.Note($"Wrote {target}.");
        }
    }

    private void Show(Invocation run, FitOutcome outcome, FitUnits units, bool several)
    {
        if (run.Json)
        {
            run.WriteJson(json => json.Fits(null, outcome.Results));
        }

        var printer = new FitPrinter(run, units, run.Get(residuals));
        foreach (FitResult result in outcome.Results)
        {
            if (!run.Json)
            {
                printer.Print(result);
            }

            printer.Warn(result, several);
        }

        foreach (string failure in outcome.Failures)
        {
            run.Fail(failure);
        }
    }
}
