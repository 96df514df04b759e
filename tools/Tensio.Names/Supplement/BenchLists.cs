using Tensio.Substances.Index;

namespace Tensio.Naming.Supplement;

/// <summary>Applies the model-labelled lists that may name the supplement's substances too. A line that does not fit stops the program.</summary>
internal sealed class BenchLists(Opsin opsin)
{
    private const string Added = "added-structures.tsv", Bench = "bench-names.tsv", German = "german-names.tsv", Catalogue = "catalogue-names.txt";

    private readonly List<string> faults = [];

    public static IEnumerable<string> Names => NameLists.List(Added).Select(row => row[1]).Concat(Lines.SelectMany(NameLists.NamesOf));

    private static IEnumerable<string[]> Lines => new[] { Bench, German, Catalogue }.SelectMany(NameLists.List);

    /// <summary>Reagents that no source has.</summary>
    public IEnumerable<Entry> AddedEntries() => NameLists.List(Added).Select(row =>
        Entry.Supplementary(row[0], opsin[row[1]]?.Molecule ?? throw new TensioException($"{Added}: OPSIN cannot read '{row[1]}'."), sourceCount: 0));

    public void Apply(Ledger ledger)
    {
        foreach (string[] row in Lines)
        {
            string[] names = NameLists.NamesOf(row);
            if (names.OrderByDescending(Identifiers.IsCas).Select(name => Pick(name, ledger)).FirstOrDefault(picked => picked is not null) is Entry entry)
            {
                faults.AddRange(names.Where(name => !Give(name, entry, ledger)).Select(name => $"'{name}' does not fit {entry.Molecule.Smiles}, or has another meaning."));
            }
            else
            {
                faults.Add($"'{row[0]}' fits no single substance.");
            }
        }

        if (faults.Count > 0)
        {
            throw new TensioException(string.Join(Environment.NewLine, faults));
        }
    }

    private Entry? Pick(string name, Ledger ledger) =>
        ledger.Named(name) ?? (opsin[name] is { IsAmbiguous: false } meaning ? ledger.WithStructure(meaning.Molecule) : ledger.WithIdentifier(name));

    private bool Give(string name, Entry entry, Ledger ledger) => Identifiers.IsCas(name)
        ? ledger.GiveCas(name, entry)
        : ledger.Named(name) == entry || ((opsin[name] is not { IsAmbiguous: false } meaning || Structures.Agree(entry.Molecule, meaning.Molecule)) && ledger.GiveName(name, entry));
}
