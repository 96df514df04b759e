using Tensio;
using Tensio.Files;
using Tensio.Naming;
using Tensio.Naming.Supplement;
using Tensio.Sources;
using Tensio.Substances.Index;

// Derives data/databank/substances.tsv from the source data and the lists in Lists/.
const int MostSynonyms = 10;
const string Header = """
    # Written by tools/Tensio.Names; see docs/substances.md. Identifiers: PubChem, the US EPA and the compilations credited in docs/databank.md.
    # inchikey	name	cas	formula	molar_mass_g_mol	smiles	sources	synonyms	doubt	other_identifiers	table
    """;

try
{
    SourceData data = SourceData.Open();
    List<Entry> entries = ReadEntries(data);
    List<Registration> registrations = Registration.ReadAll(data);
    string[] refused = [.. NameLists.Read("data", "databank", "names", "refusals.tsv").SelectMany(row => row[0].Split('|'))];
    var opsin = new Opsin([.. entries.SelectMany(entry => entry.Synonyms.Append(entry.Name)), .. NameLists.Names, .. BenchLists.Names, .. registrations.SelectMany(row => row.Names)]);

    // The main table is settled first, so that the supplement takes no name from it.
    NameMainTable(entries, opsin, refused);
    new Newcomers(data, entries, registrations).Admit();
    var bench = new BenchLists(opsin);
    entries.AddRange(bench.AddedEntries());
    var ledger = new Ledger(entries, refused);
    var registers = new Registers(registrations, ledger, opsin);
    registers.GiveNumbers(ofCompTox: true);
    bench.Apply(ledger);
    registers.GiveNumbers(ofCompTox: false);
    registers.GiveNames();

    string path = Path.Combine(SourceData.RepositoryRoot, "data", "databank", "substances.tsv");
    AtomicFile.WriteText(path, string.Join('\n', [Header, .. entries.Select(entry => entry.ToRow()).Order(StringComparer.Ordinal), ""]));
    Console.WriteLine($"{entries.Count} substances, {entries.Count(entry => entry.Name.Length == 0)} without a name, {entries.Count(entry => entry.Doubt.Length > 0)} in doubt.");
    return 0;
}
catch (TensioException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}

static void NameMainTable(List<Entry> entries, Opsin opsin, string[] refused)
{
    new NameLists(entries, opsin).Apply();
    ILookup<string, Entry> stereoisomers = entries.ToLookup(entry => entry.Molecule.SkeletonKey);
    int restored = entries.Count(entry => entry.Listed.Prepend(entry.Name).Select(name => opsin[name]).FirstOrDefault(meaning => meaning is not null) is Meaning meaning
        && Structures.Restore(entry, meaning, stereoisomers[entry.Molecule.SkeletonKey]));
    foreach (Entry entry in entries)
    {
        entry.Synonyms.RemoveAll(name => !Structures.IsConfirmed(entry, opsin[name]));
        entry.Doubt = entry.Doubt.Length > 0 || entry.Listed.Count > 0 ? entry.Doubt : Structures.Doubt(entry, opsin[entry.Name]);
    }

    Claims.Settle(entries, opsin, refused);
    foreach (Entry entry in entries)
    {
        // The source lists the most used synonyms first.
        string[] kept = [.. entry.Synonyms.DistinctBy(NameKey.Of).Take(MostSynonyms)];
        entry.Synonyms.Clear();
        entry.Synonyms.AddRange(kept);
    }

    Console.WriteLine($"Kept {entries.Sum(entry => entry.Synonyms.Count)} of {entries.Sum(entry => entry.Source.Synonyms.Length)} synonyms.");
    Console.WriteLine($"Left out {entries.Count(entry => entry.Cas != entry.Source.Cas)} CAS numbers that are not valid, and restored {restored} structures from their names.");
}

static List<Entry> ReadEntries(SourceData data)
{
    Dictionary<string, int> sourceCounts = Directory.GetFiles(data.PathOf("properties"), "*.csv").Append(data.PathOf("constants.csv"))
        .SelectMany(path => SourceData.Read(path, row => (Key: row("inchikey"), Source: row("source"))).Distinct())
        .CountBy(row => row.Key)
        .ToDictionary();
    return [.. data.Substances().OrderBy(source => source.InChIKey, StringComparer.Ordinal).Select(source => new Entry(source, sourceCounts.GetValueOrDefault(source.InChIKey)))];
}
