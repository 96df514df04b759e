using Tensio.Molecules;
using Tensio.Substances.Index;

namespace Tensio.Naming.Supplement;

/// <summary>Who has each name and identifier. It gives out only what is free, so that no query changes its meaning.</summary>
internal sealed class Ledger
{
    private readonly HashSet<string> refused;
    private readonly Dictionary<string, Entry> identifiers = [];
    private readonly Dictionary<string, List<(string Name, Entry Entry)>> names = [];
    private readonly ILookup<string, Entry> byFormula;

    public Ledger(List<Entry> entries, IEnumerable<string> refusedNames)
    {
        refused = [.. refusedNames.Select(NameKey.Of)];
        byFormula = entries.ToLookup(entry => entry.Formula.Hill);
        foreach (Entry entry in entries)
        {
            foreach (string identifier in entry.OtherIdentifiers.Concat([entry.Source.InChIKey, entry.Cas]).Where(identifier => identifier.Length > 0))
            {
                identifiers[identifier] = entry;
            }

            foreach (string name in entry.Names)
            {
                Record(name, entry);
            }
        }
    }

    public Entry? WithIdentifier(string identifier) => identifiers.GetValueOrDefault(identifier);

    public Entry? Named(string name) => Holders(name).Select(held => held.Entry).Distinct().ToList() is [Entry entry] ? entry : null;

    /// <summary>The entry of exactly this stereoisomer, or of its tautomer.</summary>
    public Entry? WithStructure(Molecule molecule) =>
        byFormula[ChemicalFormula.Of(molecule).Hill].FirstOrDefault(entry => Structures.IsConfirmed(entry, new Meaning(molecule, IsAmbiguous: false)));

    /// <summary>Whether another isomer has this name with locants in front, as 3-nitrophenol has "nitrophenol".</summary>
    public bool FitsAnIsomer(string name, Entry entry) => NameKey.Of(name) is string key
        && byFormula[entry.Formula.Hill].Any(other => other != entry && other.Names.Any(theirs => NameKey.Of(theirs).EndsWith(key, StringComparison.Ordinal)));

    public bool IsRefused(string name) => refused.Contains(NameKey.Of(name));

    /// <returns>Whether the entry now has the number.</returns>
    public bool GiveCas(string cas, Entry entry)
    {
        if (Entry.IsRegistered(cas) && !IsRefused(cas) && identifiers.TryAdd(cas, entry))
        {
            if (entry.Cas.Length == 0)
            {
                entry.Cas = cas;
            }
            else
            {
                entry.OtherIdentifiers.Add(cas);
            }
        }

        return WithIdentifier(cas) == entry;
    }

    /// <param name="name">The first that an entry gets is the one shown.</param>
    /// <param name="entry">Who asks for it.</param>
    /// <param name="isConfirmed">Whether it spells out this structure. It may then differ from a name of the main table in spaces and brackets alone.</param>
    /// <returns>Whether the entry now has the name.</returns>
    public bool GiveName(string name, Entry entry, bool isConfirmed = false)
    {
        List<(string Name, Entry Entry)> holders = Holders(name);
        if (holders.Exists(held => held.Entry == entry))
        {
            return true;
        }

        bool isFree = holders.Count > 0
            ? holders.TrueForAll(held => (isConfirmed || held.Entry.IsSupplementary) && held.Entry.Doubt.Length == 0
                && !Structures.Agree(held.Entry.Molecule, entry.Molecule) && !name.Equals(held.Name, StringComparison.OrdinalIgnoreCase))
            : !MeansAnother(name, entry);
        if (!isFree || IsRefused(name) || !NameKey.IsPlain(name) || name.Contains('|') || name.Length > Matcher.LongestQuery || Identifiers.Read(name) is not null)
        {
            return false;
        }

        if (entry.Name.Length == 0)
        {
            entry.Name = name;
        }
        else
        {
            entry.Synonyms.Add(name);
        }

        Record(name, entry);
        return true;
    }

    // A look-up that finds no name tries formulas and other spellings.
    private bool MeansAnother(string name, Entry entry) =>
        ChemicalFormula.Readings(name).Any(formula => formula.Hill != entry.Formula.Hill && byFormula.Contains(formula.Hill) && !formula.ShowsStructure)
        || (NameVariants.Of(name).Select(Holders).FirstOrDefault(holders => holders.Count > 0) is { } found
            && found.TrueForAll(held => held.Entry != entry && !held.Entry.IsSupplementary));

    private List<(string Name, Entry Entry)> Holders(string name) => names.GetValueOrDefault(NameKey.Of(name)) ?? [];

    private void Record(string name, Entry entry) => names[NameKey.Of(name)] = [.. Holders(name), (name, entry)];
}
