using Tensio.Cli.Hosting;
using Tensio.Files;
using Tensio.Jobs.LookUp;

namespace Tensio.Cli.Printing;

/// <summary>Prints a property table for people, or as CSV.</summary>
internal static class PropertyTablePrinter
{
    public static void Print(Invocation run, PropertyTable table, DisplayUnits units)
    {
        run.Out.WriteLine(Text.Printable(table.Title));
        Tables.Print(run.Out, table.Headers, table.Cells(units));
        foreach (string line in table.Legend)
        {
            run.Out.WriteLine(Text.Printable(line));
        }

        AnswerPrinter.PrintSources(run, table.Answers);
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
}
