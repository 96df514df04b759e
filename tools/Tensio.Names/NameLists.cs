using System.Text.RegularExpressions;
using Tensio.Molecules;
using Tensio.Sources;
using Tensio.Substances.Index;

namespace Tensio.Naming;

/// <summary>Applies the model-labelled lists in Lists/. A line that fits no substance, or that contradicts its structure, stops the program.</summary>
internal sealed partial class NameLists(List<Entry> entries, Opsin opsin)
{
    private const string Common = "common-names.tsv", Systematic = "systematic-names.txt", Formulas = "formulas.tsv", Refrigerants = "refrigerants.tsv", Doubts = "doubts.tsv";

    private readonly List<string> faults = [];
    private readonly ILookup<string, Entry> byFormula = entries.ToLookup(entry => entry.Molecule.Formula);

    /// <summary>Every name in the lists.</summary>
    public static IEnumerable<string> Names => new[] { Common, Systematic, Formulas, Refrigerants }.SelectMany(List).SelectMany(NamesOf);

    /// <summary>The tab-separated fields of each line that is not a comment.</summary>
    public static IEnumerable<string[]> Read(params string[] path) =>
        File.ReadLines(Path.Combine([SourceData.RepositoryRoot, .. path])).Where(line => line.Length > 0 && line[0] != '#').Select(line => line.Split('\t'));

    public static IEnumerable<string[]> List(string file) => Read("tools", "Tensio.Names", "Lists", file);

    public static string[] NamesOf(string[] row) => [.. row.SelectMany(field => field.Split('|'))];

    public void Apply()
    {
        ApplyEach(Common, NamesOf, Rename);
        ApplyEach(Systematic, NamesOf, Name);
        ApplyEach(Formulas, row => [row[0]], AddFormulas);
        ApplyEach(Refrigerants, row => [row[1]], AddRefrigerant);
        ApplyEach(Doubts, row => [row[0]], (entry, row) => entry.Doubt = row[1]);
        if (faults.Count > 0)
        {
            throw new TensioException(string.Join(Environment.NewLine, faults));
        }
    }

    private void ApplyEach(string file, Func<string[], string[]> namesOf, Action<Entry, string[]> apply)
    {
        ILookup<string, Entry> byName = entries
            .SelectMany(entry => entry.Listed.Concat([entry.Name, entry.Cas, entry.Source.Name]).Select(NameKey.Of).Distinct().Select(key => (key, entry)))
            .ToLookup(pair => pair.key, pair => pair.entry);
        foreach (string[] row in List(file))
        {
            IEnumerable<Entry[]> readings = namesOf(row).OrderByDescending(Identifiers.IsCas).SelectMany(name => new[] { file == Systematic ? [] : [.. byName[NameKey.Of(name)]], ByStructure(name) });
            if (readings.FirstOrDefault(found => found.Length == 1) is [Entry entry])
            {
                apply(entry, row);
            }
            else
            {
                faults.Add($"{file}: '{row[0]}' fits no single substance.");
            }
        }
    }

    private Entry[] ByStructure(string name) => opsin[name]?.Molecule is Molecule named
        ? [.. byFormula[named.Formula].Where(entry => Structures.IsConfirmed(entry, opsin[name]))]
        : [];

    private void Rename(Entry entry, string[] row)
    {
        string[] names = [.. NamesOf(row).Where(name => !Identifiers.IsCas(name))];
        faults.AddRange(names
            .Where(name => name != entry.Name && opsin[name] is { IsAmbiguous: false } meaning && !Structures.Agree(entry.Molecule, meaning.Molecule))
            .Select(name => $"{Common}: '{name}' is {opsin[name]!.Molecule.Smiles}, not {entry.Molecule.Smiles}."));
        entry.Synonyms.Insert(0, entry.Name);
        entry.Name = row[0];
        entry.Listed.AddRange(names);
    }

    private void Name(Entry entry, string[] row)
    {
        if (entry.Name.Length > 0)
        {
            faults.Add($"{Systematic}: '{row[0]}' already has a name, {entry.Name}.");
        }

        entry.Name = row[0];
    }

    private void AddFormulas(Entry entry, string[] row)
    {
        string[] formulas = row[1].Split('|');
        faults.AddRange(formulas
            .Where(formula => ChemicalFormula.Parse(NoAtoms().Replace(formula, ""))?.Hill != entry.Formula.Hill)
            .Select(formula => $"{Formulas}: {formula} does not add up to {entry.Formula.Hill}, the formula of {entry.Name}."));
        entry.Listed.AddRange(formulas);
    }

    private void AddRefrigerant(Entry entry, string[] row)
    {
        if (!RefrigerantNumber.Fits(row[0], entry.Formula, entry.Source.GramsPerMole))
        {
            faults.Add($"{Refrigerants}: R-{row[0]} is not the number of {entry.Formula.Hill}, the formula of {entry.Name}.");
        }

        entry.Listed.AddRange(RefrigerantNumber.Names(row[0], entry.Formula));
    }

    [GeneratedRegex("^[ni]-|=")]
    private static partial Regex NoAtoms();
}
