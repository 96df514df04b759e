using System.Globalization;
using System.Text;
using Tensio.Correlations;
using Tensio.Molecules;
using Tensio.Substances.Stored;

namespace Tensio.Substances.Index;

/// <summary>The built-in substances. An index is also a rank: the main table comes first, and in each table the substance with the most sources.</summary>
internal static class Databank
{
    // Columns of substances.tsv.
    private const int InChIKey = 0, Name = 1, Cas = 2, Formula = 3, GramsPerMole = 4, Smiles = 5, Synonyms = 7, Doubt = 8;

    public static int Count => PackedDatabank.SubstanceCount;

    public static Identity IdentityAt(int index) => IdentityOf(Row(index));

    /// <summary>The substance's name, and then its synonyms.</summary>
    public static string[] NamesAt(int index)
    {
        string[] row = Row(index);
        return [row[Name], .. row[Synonyms].Split('|', StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>A warning if the structure may not be the substance's; otherwise null.</summary>
    public static string? DoubtAt(int index) => DoubtOf(Row(index));

    /// <summary>The one substance that a name, CAS number, InChIKey or formula denotes.</summary>
    /// <exception cref="SubstanceNotFoundException">There is none, or several.</exception>
    public static int Find(string query)
    {
        Matches matches = Matcher.Match(query.Trim());
        return matches.Single ?? throw new SubstanceNotFoundException(query.Trim(), NoMatch.Explain(query.Trim(), matches));
    }

    /// <summary>As <see cref="Find"/>, without the cost of explaining a failure.</summary>
    public static int? TryFind(string query) => Matcher.Match(query.Trim()).Single;

    /// <summary>The entry of a structure, however it is spelled; null if there is none.</summary>
    public static int? FindStructure(Molecule molecule) => StructureMatcher.Match(molecule);

    /// <summary>The best matches for a part of a name, or for anything that <see cref="Find"/> takes.</summary>
    public static IReadOnlyList<int> Search(string text, int limit) => NameSearch.Rank(text.Trim(), limit);

    public static SubstanceData Load(int index)
    {
        string[] lines = Encoding.UTF8.GetString(Record(index)).Split('\n');
        string[] row = lines[0].Split('\t');
        double molarMass = double.Parse(row[GramsPerMole] + "e-3", CultureInfo.InvariantCulture);
        var stored = new (string, string)[lines.Length - 1];
        for (int i = 1; i < lines.Length; i++)
        {
            int tab = lines[i].IndexOf('\t');
            stored[i - 1] = (lines[i][..tab], lines[i][(tab + 1)..]);
        }

        SubstanceData data = StoredRecord.Parse(IdentityOf(row), stored)
            .With(Constant.MolarMass, new SourcedValue(molarMass, Basis.Reference, "formula", ["standard atomic weights"]));
        return DoubtOf(row) is string doubt ? Warned(data, new(NoticeKind.Identity, doubt)) : data;
    }

    private static SubstanceData Warned(SubstanceData data, Notice doubt) => data with
    {
        Constants = Array.ConvertAll(data.Constants, value => value is null ? null : value with { Notices = [.. value.Notices, doubt] }),
        Curves = Array.ConvertAll(data.Curves, curve => curve is null ? null : curve with { Notices = [.. curve.Notices, doubt] }),
    };

    private static string? DoubtOf(string[] row) =>
        row[Doubt].Length > 0 ? $"The structure on record for {row[Name]}, {row[Smiles]}, may be wrong: {row[Doubt]}." : null;

    private static Identity IdentityOf(string[] row) => new(row[Name], row[Cas].Length > 0 ? row[Cas] : null, row[InChIKey], row[Formula], row[Smiles]);

    private static string[] Row(int index)
    {
        ReadOnlySpan<byte> record = Record(index);
        int end = record.IndexOf((byte)'\n');
        return Encoding.UTF8.GetString(end < 0 ? record : record[..end]).Split('\t');
    }

    private static ReadOnlySpan<byte> Record(int index) =>
        (uint)index < Count ? PackedDatabank.Record(index) : throw new ArgumentOutOfRangeException(nameof(index));
}
