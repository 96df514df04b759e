using System.Globalization;

namespace Tensio.Jobs.Papers;

/// <summary>One row of a file in data/papers, as printed.</summary>
internal sealed class PrintedRow(string[] headers, string[] cells)
{
    public string Compound => Cell("compound");

    public double this[string column] => double.Parse(Cell(column), CultureInfo.InvariantCulture);

    public static PrintedRow[] Read(string file)
    {
        using var reader = new StreamReader(typeof(PrintedRow).Assembly.GetManifestResourceStream($"papers/{file}.csv")!);
        string[][] lines = [.. reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(Split)];
        return [.. lines[1..].Select(cells => new PrintedRow(lines[0], cells))];
    }

    public string Cell(string column) => cells[Array.IndexOf(headers, column)];

    // Quotes in these files only guard the commas in names, so every second piece between quotes is such a name.
    private static string[] Split(string line) => string.Concat(line.Split('"').Select((piece, index) => index % 2 == 0 ? piece.Replace(',', '\t') : piece)).Split('\t');
}
