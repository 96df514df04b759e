using System.Globalization;
using System.Text.RegularExpressions;
using Tensio.Molecules;

namespace Tensio.Substances.Index;

/// <summary>The substances that a query may denote, best known first.</summary>
/// <param name="Candidates">Their indices.</param>
/// <param name="IsCertain">False if even a lone candidate may be another substance than the one meant.</param>
internal sealed record Matches(List<int> Candidates, bool IsCertain = true)
{
    public int? Single => IsCertain && Candidates.Count == 1 ? Candidates[0] : null;
}

/// <summary>Reads a query as an identifier, a name or a formula. It allows for other spellings, never for mistakes.</summary>
internal static partial class Matcher
{
    /// <summary>Well above the longest name in the databank.</summary>
    public const int LongestQuery = 500;

    public static Matches Match(string query)
    {
        if (query.Length is 0 or > LongestQuery)
        {
            return new Matches([]);
        }

        if (Identifiers.Read(query) is string identifier)
        {
            return new Matches(PackedDatabank.Lookup(NameKey.IdentifierMark + identifier));
        }

        List<int> named = Named(query);
        return named.Count > 0 ? new Matches(named) : Unnamed(query);
    }

    /// <summary>As the candidates of <see cref="Match"/>, but a formula gives all of its isomers and "DME" both of its meanings.</summary>
    public static IEnumerable<int> Meanings(string query) => NoMatch.Listed(query) is Miss listed
        ? listed.Kind == NotFoundKind.Ambiguous ? listed.Candidates : []
        : Match(query).Candidates.Union(Named(query).Count > 0 ? [] : Isomers(query).Select(match => match.Index));

    /// <summary>The record that says why a name such as "petroleum ether" denotes no substance here.</summary>
    public static int? RefusalOf(string query) =>
        PackedDatabank.Lookup(NameKey.RefusalMark + NameKey.Of(query)) is [int record, ..] ? record : null;

    private static List<int> Named(string name)
    {
        List<int> found = PackedDatabank.Lookup(NameKey.Of(name));
        return found.Count > 1 ? PreferSpelling(found, name) : found;
    }

    // Spaces can matter: "methyl phenylacetate" and "methylphenyl acetate" have one key.
    private static List<int> PreferSpelling(List<int> found, string name)
    {
        List<int> exact = found.FindAll(index => Databank.NamesAt(index).Contains(name, StringComparer.OrdinalIgnoreCase));
        return exact.Count > 0 ? exact : found;
    }

    private static Matches Unnamed(string query)
    {
        if (RefusalOf(query) is not null)
        {
            return new Matches([]);
        }

        Matches byFormula = ByFormula(query);
        return byFormula.Candidates.Count > 0 ? byFormula : new Matches(NormalAlkane(query) ?? ByVariant(query));
    }

    // "n-C30" and "n-C30H62"; "C30" alone is a formula.
    private static List<int>? NormalAlkane(string query) =>
        CarbonNumber().Match(NameKey.Of(query)) is { Success: true } match && int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) is int carbons
        && (!match.Groups[2].Success || int.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture) == (2 * carbons) + 2)
        && StructureMatcher.Match(Molecule.Parse(new string('C', carbons))) is int index
            ? [index]
            : null;

    [GeneratedRegex("^nc(1[0-9][0-9]|[1-9][0-9]?)(?:h([0-9]{1,3}))?$")]
    private static partial Regex CarbonNumber();

    private static List<int> ByVariant(string query) => NameVariants.Of(query).Select(Named).FirstOrDefault(found => found.Count > 0) ?? [];

    private static List<(int Index, ChemicalFormula Formula)> Isomers(string query) =>
    [
        .. ChemicalFormula.Readings(query)
            .SelectMany(formula => PackedDatabank.Lookup(NameKey.FormulaMark + formula.Hill).Select(index => (index, formula)))
            .OrderBy(match => match.index),
    ];

    // The main table's only isomer is far better known than the supplement's others. Of those, a lone one proves little.
    private static Matches ByFormula(string query)
    {
        List<(int Index, ChemicalFormula Formula)> found = Isomers(query);
        List<(int Index, ChemicalFormula Formula)> main = found.FindAll(match => match.Index < PackedDatabank.MainCount);
        if (main.Count > 0 && main.TrueForAll(match => match.Index == main[0].Index && !match.Formula.ShowsStructure))
        {
            return new Matches([main[0].Index]);
        }

        return new Matches([.. found.Select(match => match.Index).Distinct()], found.TrueForAll(match => !match.Formula.ShowsStructure && match.Formula["C"] <= 1));
    }
}
