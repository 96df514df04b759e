namespace Tensio.Files.Tables;

/// <summary>Finds what separates the cells of a text table.</summary>
internal static class Delimiters
{
    public const int SampleRows = 300;
    private const int SampleLength = 1 << 18;

    public static char Detect(string text)
    {
        string sample = text.Length > SampleLength ? text[..SampleLength] : text;

        // These four are seldom anything else, whereas commas and spaces also stand inside numbers and names.
        Score commas = Judge(sample, ',');
        Score spaces = Judge(sample, ' ');
        foreach (char delimiter in ";&|\t")
        {
            Score score = Judge(sample, delimiter);
            if (score.Rows > 0 && 2 * score.Rows >= Math.Max(commas.Rows, spaces.Rows) && !IsOnlyLayout(sample, delimiter, score, commas, spaces))
            {
                return delimiter;
            }
        }

        if (commas.Rows == 0 || spaces.Rows == 0)
        {
            return commas.Rows > 0 ? ',' : spaces.Rows > 0 ? ' ' : ByHeader(sample);
        }

        // "308,15 118,35" is two numbers or three: the header knows.
        bool headedBySpaces = IsHeaded(sample, ' ');
        return ((spaces.Broken == 0 || !headedBySpaces) && headedBySpaces != IsHeaded(sample, ',') ? headedBySpaces : spaces.Net > commas.Net) ? ' ' : ',';
    }

    public static string Words(char delimiter) => delimiter switch
    {
        ',' => "commas",
        ';' => "semicolons",
        '\t' => "tabs",
        ' ' => "spaces",
        _ => $"'{delimiter}'",
    };

    // Tabs that line columns up, or follow a comma, and the semicolon that ends a row, do not count cells.
    private static bool IsOnlyLayout(string sample, char delimiter, Score score, Score commas, Score spaces)
    {
        if (score.Broken * 2 > score.Rows && Math.Max(commas.Net, spaces.Net) > score.Net)
        {
            return true;
        }

        Row[] rows = [.. NumericRows(sample, delimiter)];
        return delimiter == '\t' && rows.Any(row => row.Cells.Contains("")) && rows.All(row => row.Cells.All(cell => cell.Length == 0 || NumberCell.LooksNumeric(cell)))
            && rows.Select(row => row.Cells.Count(cell => cell.Length > 0)).Distinct().Count() == 1
            && !HasHeaderOver(sample, rows);
    }

    private static bool HasHeaderOver(string sample, Row[] rows) => new RowSplitter(sample, '\t').Rows().TakeWhile(row => row.Line < rows[0].Line)
        .Any(header => rows.All(row => Enumerable.Range(0, row.Cells.Length).All(column => row[column].Length == 0 || header[column].Length > 0)));

    private static bool IsHeaded(string sample, char delimiter) =>
        TableLayout.Find([.. new RowSplitter(sample, delimiter).Rows().Take(SampleRows)], delimiter == ' ').Columns.Count(column => column.Role != Role.Unknown) > 1;

    private static char ByHeader(string sample) => ",;\t".MaxBy(delimiter => new RowSplitter(sample, delimiter).Rows().Take(SampleRows).Sum(row => row.Cells.Length));

    private static IEnumerable<Row> NumericRows(string sample, char delimiter) => new RowSplitter(sample, delimiter).Rows()
        .Where(row => !row.IsComment).Take(SampleRows).Where(row => row.Cells.Length > 1 && row.Cells.Any(NumberCell.LooksNumeric));

    private static Score Judge(string sample, char delimiter)
    {
        var score = default(Score);
        foreach (Row row in NumericRows(sample, delimiter))
        {
            // Who writes a space between thousands does not put commas between cells.
            int numbers = row.Cells.Count(cell => NumberCell.LooksNumeric(cell) && !(delimiter == ',' && cell.Contains(' ')));
            score = new Score(score.Rows + 1, score.Numbers + numbers, score.Broken + row.Cells.Count(IsBroken));
        }

        return score;
    }

    // Pieces of numbers with another delimiter between them: "15 4", "300,".
    private static bool IsBroken(string cell) =>
        cell.Length > 0 && cell.All(c => char.IsAsciiDigit(c) || " \t,;.-+eE".Contains(c)) && cell.AsSpan().ContainsAny(" \t,;")
        && (cell[^1] == ',' || !NumberCell.LooksNumeric(cell));

    private readonly record struct Score(int Rows, int Numbers, int Broken)
    {
        public int Net => Numbers - Broken;
    }
}
