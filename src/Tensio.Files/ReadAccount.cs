namespace Tensio.Files;

/// <summary>What was read from a file, and what was not.</summary>
public sealed class ReadAccount
{
    private const int MostLinesListed = 8;

    private readonly List<ColumnUse> columns = [];
    private readonly List<SkippedRow> skipped = [];
    private readonly List<string> notes = [];
    private readonly List<Notice> notices = [];
    private readonly HashSet<string> applied = [];

    internal ReadAccount(string format) => Format = format;

    /// <summary>The kind of file, in words: "UTF-8 text, split at commas".</summary>
    public string Format { get; }

    /// <summary>The columns that were used.</summary>
    public IReadOnlyList<ColumnUse> Columns => columns;

    /// <summary>How many rows became points.</summary>
    public int RowsUsed { get; internal set; }

    /// <summary>The rows that hold something and were neither header nor data.</summary>
    public IReadOnlyList<SkippedRow> SkippedRows => skipped;

    /// <summary>What the reader had to assume, and you should check.</summary>
    public IReadOnlyList<string> Warnings => Notice.Texts(notices);

    /// <summary>The same as <see cref="Warnings"/>, each with its kind and the settings that it advises.</summary>
    public IReadOnlyList<Notice> Notices => notices;

    /// <summary>Whether a unit needed <see cref="ReadOptions.MolarMassKilogramsPerMole"/>.</summary>
    internal bool UsedMolarMass => applied.Contains(ReadNeeds.MolarMass.Setting);

    /// <summary>The account in sentences, one a line, without the warnings.</summary>
    public override string ToString() => string.Join('\n', Sentences());

    internal IEnumerable<string> Sentences()
    {
        yield return Text.Of($"Read {RowsUsed} {(RowsUsed == 1 ? "row" : "rows")} ({Format})")
            + (columns.Count == 0 ? "." : $": {string.Join("; ", columns.Select(Describe))}.");
        foreach (IGrouping<string, int> lines in skipped.GroupBy(row => row.Reason, row => row.Line))
        {
            int count = lines.Count();
            string listed = string.Join(", ", lines.Take(MostLinesListed).Select(line => Text.Of($"{line}")));
            string more = count > MostLinesListed ? Text.Of($" and {count - MostLinesListed} more") : "";
            yield return $"Skipped {(count == 1 ? "line" : "lines")} {listed}{more}: {lines.Key}.";
        }

        foreach (string note in notes)
        {
            yield return note;
        }
    }

    internal void Use(ColumnUse column) => columns.Add(column);

    internal void Skip(int line, string reason) => skipped.Add(new SkippedRow(line, reason));

    internal void Note(string sentence) => notes.Add(sentence);

    internal void Warn(Phrase sentence, NoticeKind kind = NoticeKind.Reading)
    {
        var notice = new Notice(kind, sentence);
        lock (notices)
        {
            notices.AddRange(notices.Contains(notice) ? [] : [notice]);
        }
    }

    /// <summary>Records that a setting had its effect.</summary>
    internal void Applied(Need? need)
    {
        lock (applied)
        {
            applied.Add(need?.Setting ?? "");
        }
    }

    /// <param name="need">The setting.</param>
    /// <param name="given">Its value; null if it was not given.</param>
    /// <param name="reason">Why it would not have applied to a table.</param>
    internal void WarnUnused(Need need, object? given, Phrase reason)
    {
        if (given is not null && !applied.Contains(need.Setting))
        {
            Warn($"{need} was not used: {(Format == ThermoML.ThermoMLDocument.Format ? "ThermoML states all such things itself" : reason)}.", NoticeKind.Unused);
        }
    }

    private static string Describe(ColumnUse column) =>
        $"{column.Quantity} from {Tables.Column.Label(column.Number, column.Header)}{(column.Unit.Length > 0 ? " in " + column.Unit : "")}";
}

/// <summary>How one column of a table was read.</summary>
/// <param name="Number">Its place, from 1.</param>
/// <param name="Header">Its header as written; empty if it has none.</param>
/// <param name="Quantity">What it was taken for, in words: "temperature".</param>
/// <param name="Unit">The unit that it was read in; empty for names.</param>
public sealed record ColumnUse(int Number, string Header, string Quantity, string Unit);

/// <summary>A row that was not used.</summary>
/// <param name="Line">Its line in the file or row in the sheet, from 1.</param>
/// <param name="Reason">Why, in words.</param>
public sealed record SkippedRow(int Line, string Reason);
