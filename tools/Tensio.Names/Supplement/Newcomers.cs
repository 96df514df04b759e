using Tensio.Estimation.Structure;
using Tensio.Molecules;
using Tensio.Sources;
using Tensio.Substances.Index;

namespace Tensio.Naming.Supplement;

/// <summary>Decides which of the supplement's structures get an entry, and which are a known entry under another key.</summary>
internal sealed class Newcomers(SourceData data, List<Entry> entries, List<Registration> registrations)
{
    /// <summary>An inorganic compound that boils higher is a salt or a network, whatever its SMILES shows.</summary>
    private const double HighestInorganicBoilingKelvin = 700;

    private static readonly string[] Nonmetals = ["H", "B", "C", "N", "O", "F", "Si", "P", "S", "Cl", "Ge", "As", "Se", "Br", "Te", "I"];
    private static readonly string[] SaltFormers = ["Li", "Na", "K", "Rb", "Cs", "Mg", "Ca", "Sr", "Ba"];

    private readonly ILookup<string, Registration> byKey = registrations.Where(row => !row.NeedsSupport).ToLookup(row => row.InChIKey);

    public static bool IsNonmetal(string symbol) => Nonmetals.Contains(symbol);

    public void Admit()
    {
        List<SourceConstant> constants = SourceData.Read(
            data.PathOf("supplement", "constants.csv"), row => new SourceConstant(row("inchikey"), row("quantity"), SourceData.Number(row("value")), row("source")));
        List<(string Key, string Source)> points = [.. Directory.GetFiles(data.PathOf("supplement", "properties"), "*.csv")
            .SelectMany(path => SourceData.Read(path, row => (row("inchikey"), row("source"))).Distinct())];
        Dictionary<string, int> sourceCounts = points.Concat(constants.Select(row => (Key: row.InChIKey, row.Source)).Distinct()).CountBy(row => row.Key).ToDictionary();
        HashSet<string> measured = [.. points.Select(row => row.Key), .. constants.Where(row => row.Quantity != "Tm_K").Select(row => row.InChIKey)];
        HashSet<string> volatiles = [.. constants.Where(row => row is { Quantity: "Tb_K", Value: < HighestInorganicBoilingKelvin }).Select(row => row.InChIKey)];

        List<Entry> admitted = [];
        foreach ((string key, string smiles) in SourceData.Read(data.PathOf("supplement", "substances.csv"), row => (row("inchikey"), row("smiles"))))
        {
            if ((byKey.Contains(key) || measured.Contains(key)) && Structures.TryParse(smiles) is Molecule molecule && !Has(molecule, SaltFormers.Contains)
                && (IsEstimable(molecule) || (byKey.Contains(key) && (volatiles.Contains(key) || (measured.Contains(key) && IsOrganic(molecule))))))
            {
                admitted.Add(Entry.Supplementary(key, molecule, sourceCounts.GetValueOrDefault(key)));
            }
        }

        Merge(admitted.OrderByDescending(entry => (byKey.Contains(entry.Source.InChIKey), entry.SourceCount)));
    }

    private static bool Has(Molecule molecule, Func<string, bool> element) => molecule.Atoms.Any(atom => element(Element.Symbol(atom.Element)));

    private static bool IsOrganic(Molecule molecule) => molecule.Atoms.Any(atom => atom is { Element: Element.Carbon, AllHydrogens: > 0 });

    // Oxides, carbides and the like are written as small molecules, which they are not.
    private static bool IsEstimable(Molecule molecule) => StructureEstimator.WhyNot(molecule) is null
        && (IsOrganic(molecule) || (!Has(molecule, symbol => !IsNonmetal(symbol))
            && (molecule.Atoms.Any(atom => atom.AllHydrogens > 0) || Has(molecule, symbol => symbol is "F" or "Cl" or "Br" or "I")
                || !Has(molecule, symbol => symbol is "B" or "Si" or "Ge" or "As" or "Te"))));

    private static string TautomerKey(Entry entry) => entry.Formula.Hill + " " + StructureMatcher.WithoutMobileHydrogen(entry.Molecule).Key;

    // One structure, or one CAS number with its stereochemistry more or less spelled out, is one substance.
    private void Merge(IEnumerable<Entry> admitted)
    {
        Dictionary<string, Entry> byStructure = entries.OrderByDescending(entry => entry.SourceCount).Select(entry => (TautomerKey(entry), entry)).DistinctBy(pair => pair.Item1).ToDictionary();
        Dictionary<string, Entry> byCas = entries.Where(entry => entry.Cas.Length > 0).ToDictionary(entry => entry.Cas);
        foreach (Entry entry in admitted)
        {
            string key = entry.Source.InChIKey, structure = TautomerKey(entry);
            string[] numbers = [.. byKey[key].Select(row => row.Cas).Where(Entry.IsRegistered)];
            Entry? same = byStructure.GetValueOrDefault(structure)
                ?? numbers.Take(1).Select(byCas.GetValueOrDefault).FirstOrDefault(other => other is not null && Structures.Agree(other.Molecule, entry.Molecule));
            if (same is not null)
            {
                same.OtherIdentifiers.Add(key);
                continue;
            }

            entries.Add(entry);
            byStructure[structure] = entry;
            if (numbers is [string cas, ..])
            {
                byCas.TryAdd(cas, entry);
            }
        }
    }
}
