// Not part of the library: Databank.targets appends this file to NameKey.cs and compiles both for .NET Standard 2.0.

/// <summary>Writes the resource that PackedDatabank reads, and whose layout it describes.</summary>
public sealed class PackDatabank : Microsoft.Build.Utilities.Task
{
    private const string Identities = "substances";

    // Columns of substances.tsv.
    private const int InChIKey = 0, Name = 1, Cas = 2, Formula = 3, Sources = 6, Synonyms = 7, OtherIdentifiers = 9, Table = 10;

    public string[] Tables { get; set; }

    public string Refusals { get; set; }

    public string Destination { get; set; }

    public override bool Execute()
    {
        // Best known first, so that an index is also a rank.
        List<string[]> substances = Rows(Tables.Single(path => Path.GetFileNameWithoutExtension(path) == Identities))
            .OrderByDescending(IsOfMainTable)
            .ThenByDescending(row => int.Parse(row[Sources], System.Globalization.CultureInfo.InvariantCulture))
            .ThenBy(row => row[InChIKey], StringComparer.Ordinal)
            .ToList();
        List<string> records = Records(substances);
        List<(string Key, int Value)> keys = substances.SelectMany(Keys).ToList();
        foreach (string[] refusal in Rows(Refusals))
        {
            keys.AddRange(refusal[0].Split('|').Select(name => (NameKey.RefusalMark + NameKey.Of(name), 2 * records.Count)));
            records.Add(string.Join("\t", refusal.Skip(1)));
        }

        if (!Log.HasLoggedErrors)
        {
            keys.Sort((one, other) => string.CompareOrdinal(one.Key, other.Key) is int order && order != 0 ? order : one.Value - other.Value);
            Write(substances.Count, substances.Count(IsOfMainTable), records, keys);
        }

        return !Log.HasLoggedErrors;
    }

    private static bool IsOfMainTable(string[] row) => row[Table] == "main";

    private static IEnumerable<string[]> Rows(string path) =>
        File.ReadLines(path).Where(line => line.Length > 0 && line[0] != '#').Select(line => line.Split('\t'));

    private static IEnumerable<(string Key, int Value)> Keys(string[] row, int index)
    {
        string name = row[Name].StartsWith("smiles:", StringComparison.Ordinal) ? "" : NameKey.Of(row[Name]);
        if (name.Length > 0)
        {
            yield return (name, 2 * index);
        }

        yield return (NameKey.FormulaMark + row[Formula], 2 * index);
        foreach (string identifier in row[OtherIdentifiers].Split('|').Append(row[InChIKey]).Append(row[Cas]).Where(text => text.Length > 0))
        {
            yield return (NameKey.IdentifierMark + identifier, 2 * index);
        }

        foreach (string synonym in row[Synonyms].Split('|').Select(NameKey.Of).Where(key => key.Length > 0 && key != name).Distinct())
        {
            yield return (synonym, (2 * index) + 1);
        }
    }

    private List<string> Records(List<string[]> substances)
    {
        Dictionary<string, List<string>> lines = substances.ToDictionary(row => row[InChIKey], row => new List<string> { string.Join("\t", row, 0, OtherIdentifiers) });
        foreach (string path in Tables.OrderBy(Path.GetFileName, StringComparer.Ordinal))
        {
            string table = Path.GetFileNameWithoutExtension(path);
            foreach (string[] row in table == Identities ? Enumerable.Empty<string[]>() : Rows(path))
            {
                if (lines.TryGetValue(row[InChIKey], out List<string> record))
                {
                    record.Add(table + "\t" + string.Join("\t", row.Skip(1)));
                }
                else
                {
                    Log.LogError("{0}: {1} is not an InChIKey of substances.tsv.", path, row[InChIKey]);
                }
            }
        }

        return substances.Select(row => string.Join("\n", lines[row[InChIKey]])).ToList();
    }

    private void Write(int substanceCount, int mainCount, List<string> records, List<(string Key, int Value)> keys)
    {
        List<byte[]> texts = keys.Select(key => key.Key).Concat(records).Select(System.Text.Encoding.UTF8.GetBytes).ToList();
        int[] header = { substanceCount, keys.Count, mainCount };
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        foreach (int number in header.Concat(keys.Select(key => key.Value)))
        {
            writer.Write(number);
        }

        int offset = (int)stream.Length + (sizeof(int) * (texts.Count + 1));
        foreach (byte[] text in texts)
        {
            writer.Write(offset);
            offset += text.Length;
        }

        writer.Write(offset);
        texts.ForEach(writer.Write);

        // An interrupted build must not leave a short file that looks up to date.
        File.WriteAllBytes(Destination + ".tmp", stream.ToArray());
        File.Delete(Destination);
        File.Move(Destination + ".tmp", Destination);
    }
}
