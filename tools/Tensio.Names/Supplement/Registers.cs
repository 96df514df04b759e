using System.Text.RegularExpressions;
using Tensio.Molecules;

namespace Tensio.Naming.Supplement;

/// <summary>Gives the entries the CAS numbers and names that the registers have for them, unless something speaks against one.</summary>
internal sealed partial class Registers(List<Registration> registrations, Ledger ledger, Opsin opsin)
{
    /// <summary>Shorter names are initials, which mean one thing to a pharmacologist and another at the bench.</summary>
    private const int ShortestName = 4;

    private IEnumerable<(Registration Row, Entry Entry)> Rows =>
        registrations.Select(row => (row, entry: ledger.WithIdentifier(row.InChIKey)))
            .Where(pair => pair.entry is not null && !IsOfSalt(pair.row, pair.entry) && !IsContradicted(pair.row, pair.entry))!;

    public void GiveNumbers(bool ofCompTox)
    {
        foreach ((Registration row, Entry entry) in Rows.Where(pair => pair.Row.IsCompTox == ofCompTox && IsSupported(pair.Row, pair.Entry)))
        {
            // A second number under a name such as "dichlorobenzene" is that of the mixed isomers.
            bool isOfMixture = entry.Cas.Length > 0 && row.Name.Length > 0 && (ledger.IsRefused(row.Name) || opsin[row.Names.First()] is { IsAmbiguous: true });
            if (!isOfMixture && !ledger.GiveCas(row.Cas, entry) && row.IsCompTox && ledger.WithIdentifier(row.Cas) is Entry holder && IsMisread(holder, entry))
            {
                holder.Doubt = $"CompTox gives its CAS number to {entry.Molecule.Smiles}";
            }
        }
    }

    public void GiveNames()
    {
        // Names that OPSIN confirms go first, so that the others can be held against them.
        List<(string Name, Entry Entry)> unconfirmed = [];
        foreach ((Registration row, Entry entry) in Rows)
        {
            // An index entry such as "silane, tetraiodo-" is found, but is the last choice to show.
            foreach (string name in row.Names.OrderBy(IsInverted))
            {
                if (opsin[name] is Meaning meaning && (meaning.IsAmbiguous || !Structures.Agree(entry.Molecule, meaning.Molecule)))
                {
                    unconfirmed.Add((name, entry));
                }
                else if (Give(name, entry) && name == row.Names.First() && IsInverted(row.Name))
                {
                    ledger.GiveName(row.Name, entry);
                }
            }
        }

        // Usage settles many a name that the rules leave open or read otherwise: "vinylpyrrolidone", "maleic hydrazide".
        foreach ((string name, Entry entry) in unconfirmed.Where(claim => !Fragment().IsMatch(claim.Name) && !ledger.FitsAnIsomer(claim.Name, claim.Entry)))
        {
            if (opsin[name] is { IsAmbiguous: true } ? entry.IsSupplementary : ledger.WithStructure(opsin[name]!.Molecule) is null && entry.Formula["C"] > 0)
            {
                ledger.GiveName(name, entry);
            }
        }
    }

    private static bool IsInverted(string name) => name.Contains(", ", StringComparison.Ordinal);

    private static bool IsSupported(Registration row, Entry entry) => !row.NeedsSupport || (entry.Cas.Length == 0 && entry.Source.Synonyms.Contains(row.Cas));

    private static bool IsMisread(Entry holder, Entry registered) =>
        holder is { Source.StructureFromName: true, Doubt.Length: 0, Listed.Count: 0 } && holder.Formula["C"] > 0 && !Structures.Agree(holder.Molecule, registered.Molecule);

    // "Thallium acetate" is filed under acetic acid. OPSIN writes covalent halides such as TiCl4 as ions too, so those pass.
    private bool IsOfSalt(Registration row, Entry entry) =>
        entry.Molecule.Atoms.All(atom => Newcomers.IsNonmetal(Element.Symbol(atom.Element))) && entry.Formula["C"] > 0 && row.Names.Take(1).Any(opsin.IsMetalSalt);

    // A name with locants is meant to be read by the rules. If they give another structure, one of the two is misfiled.
    private bool IsContradicted(Registration row, Entry entry) => entry.Formula["C"] > 0 && row.Names.FirstOrDefault() is string name && Locants().IsMatch(name)
        && opsin[name] is { IsAmbiguous: false } meaning && !Structures.Agree(entry.Molecule, meaning.Molecule);

    private bool Give(string name, Entry entry) => opsin[name] is Meaning meaning
        ? ledger.GiveName(name, Meant(name, meaning.Molecule, entry), isConfirmed: true)
        : name.Length >= ShortestName && !Fragment().IsMatch(name) && ledger.GiveName(name, entry);

    // A systematic name may say more or less about stereochemistry than the structure that it is filed under.
    private Entry Meant(string name, Molecule named, Entry filed) => named.Key == filed.Molecule.Key || UnreadDescriptor().IsMatch(name) ? filed : ledger.WithStructure(named) ?? filed;

    // OPSIN cannot turn these into a configuration, or not always.
    [GeneratedRegex(@"\([+-]\)|\b(D|L|cis|trans|endo|exo|alpha|beta|meso|rel)-")]
    private static partial Regex UnreadDescriptor();

    [GeneratedRegex(@"\d[-\]]")]
    private static partial Regex Locants();

    // Machine-made names of a radical or a ligand, where hydrogen was lost on the way.
    [GeneratedRegex(@"radical$|ato(\(\d-\))?$|-\d+-yl$")]
    private static partial Regex Fragment();
}
