using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Documents;
using Tensio.Documents.Plots;
using Tensio.Files;
using Tensio.Jobs.Json;
using Tensio.Jobs.LookUp;
using Tensio.Units;

namespace Tensio.Cli.Commands;

internal sealed class TableCommand : TensioCommand
{
    private readonly Argument<string[]> words;
    private readonly Option<string> from;
    private readonly Option<string> to;
    private readonly Option<string> step;
    private readonly Option<string[]> properties;
    private readonly Option<string> pressureUnit;
    private readonly Option<string> plot;
    private readonly Option<bool> csv;
    private readonly QuestionOptions question;

    public TableCommand()
        : base("table", "Properties over a range of temperature: tensio table water --from 0C --to 100C --step 10K")
    {
        words = Declare(QuestionOptions.SubstanceArgument());
        from = TextOption("--from", "T", "The first temperature, such as 0C; the start of the data unless given");
        to = TextOption("--to", "T", "The last temperature; the end of the data unless given");
        step = TextOption("--step", "DT", "The step, such as 10K; a round one that gives ten to twenty rows unless given");
        properties = Declare(new Option<string[]>("--property") { HelpName = "NAME", Description = "A property to list instead of the usual five. May be repeated" });
        properties.CompletionSources.Add(Names.Properties);
        pressureUnit = TextOption("--p-unit", "UNIT", "Show pressures in this unit, such as mbar");
        plot = TextOption("--plot", "OUT.svg", "Also draw the curves with their intervals");
        csv = Flag("--csv", "Print CSV in SI units, a row for each temperature and property");
        question = new QuestionOptions(this);
    }

    public override ExitCode Run(Invocation run)
    {
        Unit temperatureUnit = (run.Get(from) ?? run.Get(to)) is string typed ? Quantity.Parse(typed, Dimension.Temperature).Unit : Unit.Parse("C", Dimension.Temperature);
        var units = DisplayUnits.Parse(null, run.Get(pressureUnit)) with { Temperature = temperatureUnit };
        var request = new TableRequest(
            run.Get(from) is string first ? Quantity.Kelvin(first) : null,
            run.Get(to) is string last ? Quantity.Kelvin(last) : null,
            run.Get(step) is string by ? Quantity.Parse(by, Dimension.TemperatureDifference).Si : null,
            [.. (run.Get(properties) ?? []).SelectMany(names => names.Split(',')).Select(Names.ParseProperty).Distinct()]);
        var table = PropertyTable.Of(question.Find(run, string.Join(' ', run.Get(words)!)), request, temperatureUnit);
        Answer[] answers = [.. table.Rows.SelectMany(row => row)];
        if (run.Json)
        {
            run.WriteJson(json => json.Answers(null, answers));
        }
        else if (run.Get(csv))
        {
            PropertyTablePrinter.PrintCsv(run, answers);
        }
        else
        {
            PropertyTablePrinter.Print(run, table, units);
        }

        AnswerPrinter.PrintWarnings(run, answers);
        if (!answers.Any(answer => answer.HasValue))
        {
            return ExitCode.NoAnswer;
        }

        if (run.Get(plot) is string path)
        {
            AtomicFile.WriteText(path, Draw(table, units));
            run.Note($"Wrote {path}.");
        }

        return ExitCode.Done;
    }

    private static string Draw(PropertyTable table, DisplayUnits units)
    {
        List<Plot> panels = [.. table.Properties
            .Select(property => PropertyPlot.Of([table.Substance], property, table.Kelvins[0], table.Kelvins[^1], units.Temperature!, PropertyTablePrinter.UnitOf(property, units)))
            .Where(panel => panel.Series.Count > 0)];
        return PlotSvg.Render(panels, Math.Min(panels.Count, 2));
    }
}
