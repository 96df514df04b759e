using Tensio.Cli.Hosting;
using Tensio.Files;
using Tensio.Jobs.LookUp;
using Tensio.Units;

namespace Tensio.Cli.Printing;

/// <summary>Prints a property table for people, or as CSV.</summary>
internal static class PropertyTablePrinter
{
    public static Unit UnitOf(Property property, DisplayUnits units) => units.For(property.SiSymbol(), property == Property.InternalPressure ? 1e8 : 1);

    public static void Print(Invocation run, PropertyTable table, DisplayUnits units)
    {
        Unit temperatureUnit = units.Temperature!;
        Unit[] columnUnits = [.. table.Properties.Select(property => UnitOf(property, units))];
        string[] unitRow = [temperatureUnit.Symbol, .. columnUnits.Select(unit => unit.Symbol)];
        run.Out.WriteLine(Overview.Title(table.Substance));
        Tables.Print(
            run.Out,
            ["T", .. table.Properties.Select(property => property.Name())],
            table.Rows.Select(IReadOnlyList<string> (row, i) =>
                [Text.Number(Math.Round(temperatureUnit.FromSi(table.Kelvins[i]), 8), 8), .. row.Select((answer, column) => Cell(answer, columnUnits[column]))])
                .Prepend(unitRow));

        Answer[] answers = [.. table.Rows.SelectMany(row => row).Where(answer => answer.HasValue)];
        run.Out.WriteLine("± is the 95 % interval" + (answers.Any(answer => answer.Status == AnswerStatus.Extrapolated) ? "; * is extrapolated" : ""));
        foreach (IGrouping<string, Answer> alike in answers.GroupBy(answer => $"{answer.Basis?.Name()}; {answer.Method}"))
        {
            run.Out.WriteLine($"[{alike.Key}] {string.Join(", ", alike.Select(answer => answer.Property).Distinct())}");
        }

        AnswerPrinter.PrintSources(run, answers);
    }

    public static void PrintCsv(Invocation run, IEnumerable<Answer> answers)
    {
        run.Out.Write($"substance,property,T_K,{AnswerCsv.Header}\n");
        var text = new System.Text.StringBuilder();
        foreach (Answer answer in answers)
        {
            text.Clear().Append(CsvCell.Row([answer.Substance ?? "", answer.Property, CsvCell.Of(answer.Kelvin)])).Append(',');
            AnswerCsv.Append(text, answer);
            run.Out.Write(text.Append('\n'));
        }
    }

    private static string Cell(Answer answer, Unit unit)
    {
        if (!answer.HasValue)
        {
            return "-";
        }

        string spread = answer.High is double high ? $" ±{Text.Number(100 * ((high / answer.Value) - 1), 2)}%" : "";
        return AnswerText.Of(answer, unit).Value + spread + (answer.Status == AnswerStatus.Extrapolated ? " *" : "");
    }
}
