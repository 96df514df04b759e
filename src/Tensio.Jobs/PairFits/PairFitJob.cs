using System.Text.Json;
using Tensio.Documents;
using Tensio.Documents.Html;
using Tensio.Documents.Plots;
using Tensio.Files;
using Tensio.Jobs.Display;
using Tensio.Mixtures.Exports;
using Tensio.Mixtures.Fitting;
using Tensio.Mixtures.Pairs;
using Tensio.Units;
using static Tensio.Jobs.Wording.Audience;

namespace Tensio.Jobs.PairFits;

/// <summary>A fitted pair in each form that the command, the API and the page give it.</summary>
internal sealed class PairFitJob(PairRanking ranking, (string Name, PairDataFile File)[] files, string[] programs)
{
    public string Title => $"{Study.First.Name} (1) + {Study.Second.Name} (2)";

    public PairRanking Ranking => ranking;

    /// <summary>The units of tables and plots, where the user has chosen any; else they are the file's.</summary>
    public DisplayUnits Display { get; set; } = DisplayUnits.Customary;

    /// <summary>What was read, and what the fit rests on.</summary>
    public IReadOnlyList<string> Notes =>
    [
        .. files.SelectMany(one => one.File.Account.Sentences().Select(sentence => Prefix(one.Name) + sentence)),
        .. Study.Series.Where(series => series.Vapor?.LogShifts.Any(shift => shift != 0) == true).Take(1)
            .Select(_ => "Where a set has pure liquids, their measured pressures replace the databank's in the fit."),
        .. Words(ranking.Skipped),
    ];

    /// <summary>Those of the data and of the best fit.</summary>
    public IReadOnlyList<string> Warnings => WarningsOf(ranking.Best);

    /// <summary>The exports that were asked for.</summary>
    public IReadOnlyList<PairExport> Exports => field ??= Array.ConvertAll(programs, Export);

    internal PairStudy Study => ranking.Best.Study;

    private PairComparison Databank => field ??= new(Study);

    private PairUnits Units => new(Display.Temperature ?? Read(Dimension.Temperature) ?? Unit.Si(Dimension.Temperature), Display.Pressure ?? Read(Dimension.Pressure) ?? new("kPa", 1e3));

    public IReadOnlyList<PairExport> AllExports() => [.. PairExport.Programs.Select(Export)];

    /// <summary>The text of the best fit's pair file.</summary>
    public string PairFile() => Files.PairFile.ToJson(ranking.Best.ToPair());

    /// <param name="residuals">Whether to list every point.</param>
    public IReadOnlyList<TextTable> Tables(bool residuals = true) => new PairFitTables(ranking, Databank, Units).All(residuals);

    public IReadOnlyList<Plot> Plots() => new PairFitPlots(ranking.Best, Databank, Units).All();

    public string Svg() => CaptionedSvg.Of(PlotSvg.Render([.. Plots()]), Warnings.Select(warning => "Warning: " + warning).Prepend($"{Title}; {ranking.Best}"));

    public string Html()
    {
        HtmlReport report = new HtmlReport($"Fit of {Title}").Warnings(Warnings).List(Notes)
            .Heading("Figures").Paragraph($"Points are measured. Lines are the {ranking.Best.Model} fit, with its 95 % confidence band; dashed ones are the databank's.").Plots(Plots());
        Tables().ToList().ForEach(table => table.AddTo(report));
        report.Heading("For simulators");
        foreach (PairExport export in programs.Length > 0 ? Exports : AllExports())
        {
            report.Subheading(export.Program).Code(export.Text);
        }

        return report.ToString();
    }

    /// <summary>An array of fits, best first.</summary>
    public void WriteJson(Utf8JsonWriter json) => PairFitJson.Write(json, this);

    public IReadOnlyList<string> WarningsOf(PairFit fit) =>
    [
        .. files.SelectMany(one => Words(one.File.Account.Notices).Select(warning => Prefix(one.Name) + warning)),
        .. Words(fit.Notices),
        .. ranking.Consistency.Where(test => test is { Passed: false, Name: not "end-points" }).Select(test => $"{Text.Quote(test.DataSet)} fails the {test.Name} test of consistency: {test.Text}."),
        .. Databank.Warnings(ranking.Best),
    ];

    // The best fit among the models that the program takes.
    private PairExport Export(string program)
    {
        Pair pair = (ranking.Fits.FirstOrDefault(fit => PairListing.Takes(program, fit.Model)) ?? ranking.Best).ToPair();
        return PairExport.Of(pair, program);
    }

    private string Prefix(string name) => files.Length > 1 ? $"{Text.Quote(name)}: " : "";

    private Unit? Read(Dimension dimension) => files.SelectMany(one => one.File.Account.Columns)
        .Select(column => Unit.TryParse(column.Unit, dimension, out Unit? unit) ? unit : null).FirstOrDefault(unit => unit is not null);
}
