using Tensio.Files.Tables;
using Tensio.Fitting;

namespace Tensio.Files.Measurements;

/// <summary>What became of a row: a point, a fault, or neither if it was skipped.</summary>
internal readonly record struct RowEntry(Measurement? Point, RowException? Fault);

/// <summary>Splits a table's rows into series: by the column of substances, then by any other column that sets curves apart.</summary>
internal sealed class RowGroups(Table table, MainColumns main, RowEntry[] entries)
{
    private const string Unnamed = "unnamed";

    // How much rougher than its parts a joined curve must be. A column of numbers may follow the temperature by chance, so it needs more.
    private const double RougherByText = 1.5;
    private const double RougherByNumber = 4;

    /// <param name="chosen">The user's column, which is then the only one that splits; or "none".</param>
    public List<Series> Split(string? chosen)
    {
        table.Account.Applied(ReadNeeds.SubstanceColumn);
        List<Group> groups = [new("", [.. Enumerable.Range(0, entries.Length).Where(index => entries[index].Point is not null || entries[index].Fault is not null)])];
        if (chosen is not "none")
        {
            Column? substance = table.Labels(Role.Substance, chosen is null
                ? table.All(Role.Substance).OrderBy(column => CellText.Key(column.Name) is "name" or "cas" or "inchikey").FirstOrDefault()
                : table.Find(Role.Substance, chosen, ReadNeeds.SubstanceColumn));
            groups = substance is null ? groups : BySubstance(groups[0], substance);
            foreach ((Column column, bool isText) in Candidates(substance))
            {
                string[] labels = Labels(column, fillDown: table.Rows[0][column.Index].Length > 0);
                groups = [.. groups.SelectMany(group => Refined(group, column, labels, isText, maySplit: chosen is null))];
            }
        }

        return [.. groups.Where(group => group.Rows.Count > 0).Select(group => new Series(
            group.Name.Length > 0 ? group.Name : "data", main.Property, [.. Points(group)], [.. group.Rows.Select(index => entries[index].Fault).OfType<RowException>()]))];
    }

    /// <summary>The mean miss of each point from the line through its neighbors, in ln y against 1/T.</summary>
    private static double Roughness(IEnumerable<IEnumerable<Measurement>> curves) => curves.SelectMany(curve =>
    {
        (double X, double Y)[] points = [.. curve.Select(point => (X: 1 / point.Kelvin, Y: Math.Log(point.Value))).OrderBy(point => point.X)];
        return points.Zip(points.Skip(1), points.Skip(2)).Select(three => Math.Abs(three.Second.Y
            - double.Lerp(three.First.Y, three.Third.Y, three.Third.X > three.First.X ? (three.Second.X - three.First.X) / (three.Third.X - three.First.X) : 0.5)));
    }).Average();

    private static List<Group> Parts(Group group, string[] labels)
    {
        OrderedDictionary<string, Group> parts = [];
        Dictionary<string, Group> bySpelling = [];
        foreach (int index in group.Rows)
        {
            if (!bySpelling.TryGetValue(labels[index], out Group? part))
            {
                string name = labels[index].Length == 0 ? Unnamed : CellText.Composed(Text.Printable(labels[index])).Trim();
                parts.TryAdd(CellText.Key(name), new(name, []));
                bySpelling[labels[index]] = part = parts[CellText.Key(name)];
            }

            part.Rows.Add(index);
        }

        return [.. parts.Values];
    }

    private IEnumerable<Measurement> Points(Group group) => group.Rows.Where(index => entries[index].Point is not null).Select(index => entries[index].Point!.Value);

    private List<Group> BySubstance(Group all, Column column)
    {
        if (table.Rows.Any(row => row[column.Index].Length == 0))
        {
            table.Account.Warn($"Rows with nothing in {column} were given to the substance above them.");
        }

        return Parts(all, Labels(column, fillDown: true));
    }

    private string[] Labels(Column column, bool fillDown)
    {
        string above = "";
        return [.. table.Rows.Select(row => above = fillDown && row[column.Index].Length == 0 ? above : row[column.Index])];
    }

    // Text first, so that it leads the names.
    private IEnumerable<(Column Column, bool IsText)> Candidates(Column? substance) =>
        from column in table.Columns
        where column != substance && column != main.Temperature.Column && column != main.Value.Column && column != main.Pressure?.Column
            && column.Uncertainty is null && column.Role != Role.Unit && (column.Role != Role.Phase || NamesSeveralCrystals(column))
        let cells = table.Rows.Select(row => row[column.Index]).Where(cell => !NumberCell.IsBlank(cell))
        where cells.Distinct().Skip(1).Any()
        let sample = cells.Take(Delimiters.SampleRows).ToArray()
        let isText = 2 * sample.Count(NumberCell.LooksNumeric) <= sample.Length
        where isText || column.Role is Role.Unknown or Role.Substance || IsCondition(column)
        orderby !isText
        select (column, isText);

    // A liquid and its one crystal stay together, for the fit that finds their triple point.
    private bool NamesSeveralCrystals(Column phases) => Enumerable.Range(0, entries.Length).Where(index => entries[index].Point?.Phase == Phase.Crystal)
        .Select(index => table.Rows[index][phases.Index]).Distinct().Select(RoleNames.Words)
        .Where(words => words.Length > 1 || words is ["cri" or "crii" or "cr1" or "cr2"]).DistinctBy(words => words[^1]).Skip(1).Any();

    private bool IsCondition(Column column) =>
        column.Role.IsComposition() || (column.Role == Role.Pressure && main.Property.Role() != Role.Pressure && MainColumns.IsSet(table, column));

    private List<Group> Refined(Group group, Column column, string[] labels, bool isText, bool maySplit)
    {
        int distinct = group.Rows.Select(index => labels[index]).Distinct().Count();
        if (distinct < 2 || (distinct == group.Rows.Count && !column.Role.IsComposition()))
        {
            return [group];
        }

        List<Group> parts = Parts(group, labels);
        ILookup<bool, Group> isCurve = parts.ToLookup(part => Series.IsCurve(Points(part)));
        Group[] curves = [.. isCurve[true]];
        bool differ = curves.Length > 1 && 2 * curves.Sum(curve => curve.Rows.Count) >= group.Rows.Count
            && Roughness([curves.SelectMany(Points)]) > 1e-9 + ((isText || column.Role != Role.Unknown ? RougherByText : RougherByNumber) * Roughness(curves.Select(Points)));
        if (!differ || !maySplit)
        {
            Doubt(column, parts.Count > 1 && (differ || (isText && 2 * group.Rows.Count(index => table.Rows[index][column.Index].Length > 0) > group.Rows.Count)));
            return [group];
        }

        table.Account.Warn($"The rows were split into data sets by {column}, since they follow different curves. To take them as one, give {ReadNeeds.SubstanceColumn.Like("none")}.");
        foreach (int index in isCurve[false].SelectMany(part => part.Rows))
        {
            table.Account.Skip(table.Rows[index].Line, $"fewer than three temperatures for this entry in {column}");
        }

        string prefix = (group.Name.Length > 0 ? group.Name + ", " : "") + (isText || column.Header.Length == 0 ? "" : Text.Printable(column.Header) + " = ");
        return [.. curves.Select(curve => curve with { Name = prefix + curve.Name })];
    }

    private void Doubt(Column column, bool partitions)
    {
        Need choice = ReadNeeds.SubstanceColumn.Like(Text.Of($"{column.Index + 1}"));
        if (column.Role.IsComposition())
        {
            table.Account.Warn($"{column} looks like a composition that changes. To keep compositions apart, give {choice}.");
        }
        else if (column.Role == Role.Pressure)
        {
            table.Account.Warn($"The rows were measured at several pressures, in {column}. To keep them apart, give {choice}.");
        }
        else if (partitions)
        {
            table.Account.Warn($"Rows that differ in {column} were taken as one data set. To keep them apart, give {choice}.");
        }
    }

    /// <param name="Name">Empty for the whole table.</param>
    /// <param name="Rows">Indexes into the table's rows.</param>
    private sealed record Group(string Name, List<int> Rows);
}
