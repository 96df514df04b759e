using System.Text;
using System.Text.RegularExpressions;
using Tensio.Molecules;

namespace Tensio.Substances.Index;

/// <summary>Why a query denotes no single substance, and the indices of those that may be meant.</summary>
internal sealed record Miss(NotFoundKind Kind, string Message, List<int> Candidates);

/// <summary>Says why a query denotes no single substance, and what to type instead.</summary>
internal static partial class NoMatch
{
    private const int MostCandidates = 8;
    private const int MostSuggestions = 4;

    public static Miss Explain(string query, Matches matches)
    {
        if (query.Length is 0 or > Matcher.LongestQuery)
        {
            return Unknown(Text.Of($"Name a substance in 1 to {Matcher.LongestQuery} characters: by name, CAS number, formula or InChIKey, or as smiles:CCO."));
        }

        if (Listed(query) is Miss listed)
        {
            return listed;
        }

        if (Identifiers.Read(query) is string identifier)
        {
            return Unknown(Identifiers.IsCas(identifier) && !Identifiers.HasValidCheckDigit(identifier)
                ? $"{Text.Quote(query)} is not a valid CAS number: its check digit does not match. Look for a mistyped digit."
                : $"No substance in the databank has the identifier {identifier}. Try its name, or its structure as smiles:...");
        }

        return matches.Candidates.Count > 0 ? Ambiguous(query, matches.Candidates)
            : Salt().IsMatch(query) && !LooksLikeSmiles(query) ? NotCovered(query, "reads as a salt. Tensio covers liquids made of neutral molecules, and has no data for it.")
            : Blend().IsMatch(query) ? NotCovered(query, "is not a pure substance but a blend of refrigerants. Name a component, such as R-32, R-125 or R-134a.")
            : Mixture().IsMatch(query) ? NotCovered(query, "reads as a mixture, a solution or a polymer, not a pure substance. Name a component.")
            : UnknownName(query);
    }

    /// <summary>What refusals.tsv says of a name such as "DME" or "petroleum ether"; null if it says nothing.</summary>
    public static Miss? Listed(string query) =>
        Matcher.RefusalOf(query) is int record && Encoding.UTF8.GetString(PackedDatabank.Record(record)).Split('\t') is [string words, string kind, string proposed]
            ? new(kind == "ambiguous" ? NotFoundKind.Ambiguous : NotFoundKind.NotCovered, $"{Text.Quote(query)} {words}", [.. proposed.Split('|').Select(Databank.TryFind).OfType<int>()])
            : null;

    private static Miss Unknown(string message) => new(NotFoundKind.Unknown, message, []);

    private static Miss NotCovered(string query, string words) => new(NotFoundKind.NotCovered, $"{Text.Quote(query)} {words}", []);

    private static Miss Ambiguous(string query, List<int> candidates)
    {
        string rest = candidates.Count > MostCandidates ? Text.Of($"; and {candidates.Count - MostCandidates} more, which a search lists") : "";
        string message = $"{Text.Quote(query)} can mean more than one substance. Name the one that you mean; the databank has "
            + $"{string.Join("; ", candidates.Take(MostCandidates).Select(Describe))}{rest}.{SmilesHint(query)}";
        return new(NotFoundKind.Ambiguous, message, candidates);
    }

    private static Miss UnknownName(string query)
    {
        if (query.StartsWith("InChI=", StringComparison.OrdinalIgnoreCase))
        {
            return Unknown("Tensio does not read an InChI. Give the InChIKey, or the structure as in smiles:CCO.");
        }

        if (NameSearch.Isomers(query) is [_, ..] isomers)
        {
            return Ambiguous(query, isomers);
        }

        string hint = SmilesHint(query);
        List<int> near = hint.Length > 0 ? [] : NameSearch.Suggest(query, MostSuggestions);
        string message = $"No substance in the databank is called {Text.Quote(query)}."
            + (near.Count > 0 ? $" Did you mean {string.Join(" or ", near.Select(index => Databank.IdentityAt(index).Name))}?" : "")
            + (hint.Length > 0 ? hint : " A CAS number, or a structure such as smiles:CCO, works too.");
        return new(NotFoundKind.Unknown, message, near);
    }

    private static string Describe(int index) => Databank.IdentityAt(index) is var found && found.Cas is null ? found.Name : $"{found.Name} ({found.Cas})";

    private static string SmilesHint(string query) =>
        LooksLikeSmiles(query) ? $" If it is a structure, write {Text.Quote("smiles:" + query)}." : "";

    private static bool LooksLikeSmiles(string query)
    {
        try
        {
            return Molecule.Parse(query).Atoms.Count > 1 && !query.Contains(' ');
        }
        catch (TensioException)
        {
            return false;
        }
    }

    // Only a name that was not found comes here, so the few salts that have data are not refused.
    [GeneratedRegex(@"^(?:di|tri)?(?:sodium|potassium|lithium|ca?esium|rubidium|magnesium|calcium|barium|ammonium) \w|(?:[oi]nium|olium|choline) \w|hydrochloride$|^\[\w+\] ?\[?\w+\]?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Salt();

    [GeneratedRegex(@"^R[- ]?[45]\d\d[A-Z]?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Blend();

    [GeneratedRegex(@"^poly\S{4}|^PE?G[- ]?\d{3}|\S (?:oil|solution)$|\d ?%|\(aq\)|^aqueous ", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Mixture();
}
