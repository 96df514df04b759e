using System.Text.RegularExpressions;
using Tensio.Molecules;

namespace Tensio.Naming.Supplement;

/// <summary>Gives the entries the CAS numbers and names that the registers have for them, unless something speaks against one.</summary>
internal sealed partial class Registers(List<Registration> registrations, Ledger ledger, Opsin opsin)
{
    /// <summary>Shorter names are initials, which mean one thing to a pharmacologist and another at the bench.</summary>
    private const int ShortestName = 4;

    private IEnumerable<(Registration Row, Entry Entry)> Rows =>
        registrations.Select(row => (row, entry: ledger.WithIdentifier(row.InChIKey))).Where(pair => pair.entry is not null && !IsOfSalt(pair.row, pair.entry))!;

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
        foreach ((Registration row, Entry entry) in Rows)
        {
            // An index entry such as "silane, tetraiodo-" is found, but is the last choice to show.
            foreach (string name in row.Names.OrderBy(name => name.Contains(", ", StringComparison.Ordinal)))
            {
                if (Give(name, entry) && name == row.Names.First() && row.Name.Contains(", ", StringComparison.Ordinal))
                {
                    ledger.GiveName(row.Name, entry);
                }
            }
        }
    }

    private static bool IsSupported(Registration row, Entry entry) => !row.NeedsSupport || (entry.Cas.Length == 0 && entry.Source.Synonyms.Contains(row.Cas));

    private static bool IsMisread(Entry holder, Entry registered) =>
        holder is { Source.StructureFromName: true, Doubt.Length: 0, Listed.Count: 0 } && holder.Formula["C"] > 0 && !Structures.Agree(holder.Molecule, registered.Molecule);

    // "Thallium acetate" is filed under acetic acid. OPSIN writes covalent halides such as TiCl4 as ions too, so those pass.
    private bool IsOfSalt(Registration row, Entry entry) =>
        entry.Molecule.Atoms.All(atom => Newcomers.IsNonmetal(Element.Symbol(atom.Element))) && entry.Formula["C"] > 0 && row.Names.Take(1).Any(opsin.HasSeveralParts);

    private bool Give(string name, Entry entry) => opsin[name] switch
    {
        null => name.Length >= ShortestName && !Fragment().IsMatch(name) && ledger.GiveName(name, entry),
        { IsAmbiguous: false, Molecule: Molecule named } when Structures.Agree(entry.Molecule, named) => ledger.GiveName(name, Meant(name, named, entry), isConfirmed: true),
        _ => false,
    };

    // A systematic name may say more or less about stereochemistry than the structure that it is filed under.
    private Entry Meant(string name, Molecule named, Entry filed) => named.Key == filed.Molecule.Key || UnreadDescriptor().IsMatch(name) ? filed : ledger.WithStructure(named) ?? filed;

    // OPSIN cannot turn these into a configuration, or not always.
    [GeneratedRegex(@"\([+-]\)|\b(D|L|cis|trans|endo|exo|alpha|beta|meso|rel)-")]
    private static partial Regex UnreadDescriptor();

    // Machine-made names of a radical or a ligand, where hydrogen was lost on the way.
    [GeneratedRegex(@"radical$|ato(\(\d-\))?$|-\d+-yl$")]
    private static partial Regex Fragment();
}
