namespace Tensio.Files.Tables;

/// <summary>Decides whether a column's 1,234 and 1.234 are near one or near a thousand: by its other numbers, then by the table's.</summary>
internal sealed class DecimalMark
{
    private readonly Table table;
    private readonly bool isGiven;
    private readonly bool showsComma;
    private readonly bool showsPoint;
    private bool hasWarned;

    /// <exception cref="ReadException">A number of the column leaves it open.</exception>
    public DecimalMark(Table table, Column column, bool? given)
    {
        this.table = table;
        if (given is bool comma)
        {
            (isGiven, showsComma, showsPoint) = (true, comma, !comma);
            return;
        }

        HashSet<MarkEvidence> own = NumberCell.Evidence(table.Rows.Select(row => row[column.Index]));
        HashSet<MarkEvidence> shown = Settles(own) ? own : table.Evidence;
        (showsComma, showsPoint) = (shown.Contains(MarkEvidence.Comma), shown.Contains(MarkEvidence.Point));
        foreach (MarkEvidence open in own.Where(evidence => evidence is MarkEvidence.OpenComma or MarkEvidence.OpenPoint).OrderDescending())
        {
            Row example = table.Rows.First(row => NumberCell.Evidence([row[column.Index]]).Contains(open));
            Check(open, Text.Of($"{Text.Quote(example[column.Index])} on line {example.Line}"));
        }
    }

    public bool IsComma => showsComma && !showsPoint;

    /// <summary>Whether 1.234 is near one, and nothing need be said about it.</summary>
    public bool IsPlainPoint => !showsComma && (showsPoint || hasWarned || table.Delimiter != ';');

    public static bool ParseIsComma(string name) => name.Trim().ToLowerInvariant() switch
    {
        "comma" or "," => true,
        "point" or "dot" or "." => false,
        _ => throw new UsageException($"{Text.Quote(name)} is not a decimal mark. Give {ReadNeeds.DecimalMark.Like("comma")} or {ReadNeeds.DecimalMark.Like("point")}."),
    };

    /// <summary>What a table shows: its quantities are better witnesses than its remarks, where "1,2" may be a list or part of a name.</summary>
    public static HashSet<MarkEvidence> EvidenceOf(Table table)
    {
        Row[] sample = [.. table.Rows.Take(10 * Delimiters.SampleRows)];
        Column[] quantities = [.. table.Columns.Where(column => column.Role.Dimensions().Length > 0)];
        HashSet<MarkEvidence> found = NumberCell.Evidence(sample.SelectMany(row => quantities.Select(column => row[column.Index])));
        if (!Settles(found))
        {
            found = NumberCell.Evidence(sample.SelectMany(row => row.Cells));
            found.RemoveWhere(evidence => evidence == MarkEvidence.Comma && table.Delimiter == ',' && quantities.Length > 0);
        }

        return found;
    }

    /// <summary>Warns, once, where a number rests on the decision. Safe to call from several threads.</summary>
    /// <exception cref="ReadException">It rests on a decision that could not be made.</exception>
    public void Check(MarkEvidence evidence, string where)
    {
        if (isGiven || evidence is not (MarkEvidence.OpenComma or MarkEvidence.OpenPoint))
        {
            return;
        }

        Need comma = ReadNeeds.DecimalMark.Like("comma");
        if (showsComma == showsPoint && (showsComma || evidence == MarkEvidence.OpenComma))
        {
            throw new ReadException($"{where} could have a decimal mark or a mark between thousands. Give {comma} or {ReadNeeds.DecimalMark.Like("point")}.");
        }

        if (showsComma == (evidence == MarkEvidence.OpenPoint) && !Interlocked.Exchange(ref hasWarned, true))
        {
            table.Account.Warn($"{where} was read as thousands, since other numbers have a decimal {(IsComma ? "comma" : "point")}. If that is wrong, give {ReadNeeds.DecimalMark}.");
        }
        else if (!showsComma && !IsPlainPoint && !Interlocked.Exchange(ref hasWarned, true))
        {
            table.Account.Warn($"{where} was read with a decimal point. If the point marks thousands, give {comma}.");
        }
    }

    private static bool Settles(HashSet<MarkEvidence> evidence) => evidence.Contains(MarkEvidence.Comma) || evidence.Contains(MarkEvidence.Point);
}
