using System.Text;
using System.Text.RegularExpressions;

namespace Tensio.Substances.Index;

/// <summary>Ranks substances for a part of a name: the closer the match and the better known the substance, the higher.</summary>
internal static partial class NameSearch
{
    // Penalties on the scale of ln(rank): a match of 2 more must be e² times better known to come first.
    private const double Exact = -100, Prefix = 0, Synonym = 3.5, Word = 1.5, Inside = 4.5, Misspelled = 100, PerLetterLeft = 0.04;

    private const int ShortestStem = 4;

    /// <summary>Keeps the first few substances from outranking all closer matches.</summary>
    private const int RankOffset = 20;

    /// <summary>How many of the best matches have their names read to see whether the text starts a word.</summary>
    private const int WordChecks = 100;

    public static List<int> Rank(string text, int limit)
    {
        if (limit <= 0 || text.Length > Matcher.LongestQuery)
        {
            return [];
        }

        Dictionary<int, double> penalties = Matcher.Meanings(text).ToDictionary(index => index, _ => Exact);
        string key = NameKey.Of(text);
        if (key.Length > 0)
        {
            AddIdentifiers(text, penalties);
            AddContaining(key, NameKey.Words(text), penalties);
            PromoteWords(key, penalties);
            if (penalties.Count < limit && !penalties.ContainsValue(Exact))
            {
                AddMisspelled(key, asPrefix: true, penalties);
            }
        }

        return Best(penalties, limit);
    }

    /// <summary>The substances whose name is this one with a locant or a descriptor in front: 1-hexene and 2-hexene for "hexene".</summary>
    public static List<int> Isomers(string text)
    {
        byte[] stem = Encoding.ASCII.GetBytes(NameKey.Of(text));
        SortedSet<int> found = [];
        for (int key = PackedDatabank.FirstName, end = PackedDatabank.KeyCount; stem.Length >= ShortestStem && key < end; key++)
        {
            ReadOnlySpan<byte> name = PackedDatabank.Key(key);
            if (name.EndsWith(stem) && Descriptors().IsMatch(Encoding.ASCII.GetString(name[..^stem.Length])))
            {
                found.Add(PackedDatabank.RecordOf(key));
            }
        }

        return [.. found];
    }

    /// <summary>For a name that denotes nothing: those the fewest slips away, or else those that it is a part of.</summary>
    public static List<int> Suggest(string text, int limit)
    {
        Dictionary<int, double> penalties = [];
        string key = NameKey.Of(text);
        AddMisspelled(key, asPrefix: false, penalties);
        if (penalties.Count > 0)
        {
            double least = penalties.Values.Min();
            return Best(penalties.Where(match => match.Value == least).ToDictionary(), limit);
        }

        if (key.Length >= ShortestStem)
        {
            AddIdentifiers(text, penalties);
            AddContaining(key, NameKey.Words(text), penalties);
            PromoteWords(key, penalties);
        }

        return Best(penalties, limit);
    }

    private static List<int> Best(Dictionary<int, double> penalties, int limit) =>
        [.. penalties.OrderBy(match => match.Value + Math.Log(match.Key + RankOffset)).ThenBy(match => match.Key).Take(limit).Select(match => match.Key)];

    private static void Offer(Dictionary<int, double> penalties, int index, double penalty) =>
        penalties[index] = Math.Min(penalty, penalties.GetValueOrDefault(index, double.MaxValue));

    // The start of a CAS number or of an InChIKey.
    private static void AddIdentifiers(string text, Dictionary<int, double> penalties)
    {
        byte[] start = Encoding.UTF8.GetBytes(NameKey.IdentifierMark + text);
        if (text.Length >= (char.IsAsciiDigit(text[0]) ? 4 : 8))
        {
            for (int key = PackedDatabank.LowerBound(start); PackedDatabank.Key(key).StartsWith(start); key++)
            {
                Offer(penalties, PackedDatabank.RecordOf(key), Prefix);
            }
        }
    }

    private static void AddContaining(string text, List<string> words, Dictionary<int, double> penalties)
    {
        byte[] whole = Encoding.ASCII.GetBytes(text);
        byte[][] parts = words.Count > 1 ? [.. words.Select(Encoding.ASCII.GetBytes)] : [];
        for (int key = PackedDatabank.FirstName, end = PackedDatabank.KeyCount; key < end; key++)
        {
            ReadOnlySpan<byte> name = PackedDatabank.Key(key);
            int at = name.IndexOf(whole);
            if (at >= 0 || (parts.Length > 0 && ContainsAll(name, parts)))
            {
                double place = at == 0 ? Prefix : at > 0 ? Inside : Inside + Word;
                double extra = (PackedDatabank.IsSynonym(key) ? Synonym : 0) + (PerLetterLeft * (name.Length - whole.Length));
                Offer(penalties, PackedDatabank.RecordOf(key), place + extra);
            }
        }
    }

    private static bool ContainsAll(ReadOnlySpan<byte> name, byte[][] parts)
    {
        foreach (byte[] part in parts)
        {
            if (name.IndexOf(part) < 0)
            {
                return false;
            }
        }

        return true;
    }

    // Keys have no spaces, so only the name itself shows that "acetate" is a word of "ethyl acetate".
    private static void PromoteWords(string key, Dictionary<int, double> penalties)
    {
        foreach (int index in Best(penalties, WordChecks).Where(index => penalties[index] >= Inside))
        {
            List<string> words = NameKey.Words(Databank.IdentityAt(index).Name);
            if (Enumerable.Range(1, words.Count - 1).Any(first => string.Concat(words[first..]).StartsWith(key, StringComparison.Ordinal)))
            {
                penalties[index] -= Inside - Word;
            }
        }
    }

    [GeneratedRegex(@"^(?:cis|trans|alpha|beta|gamma|delta|[+-]|\d[\d,']*)+$")]
    private static partial Regex Descriptors();

    private static void AddMisspelled(string text, bool asPrefix, Dictionary<int, double> penalties)
    {
        int most = text.Length < ShortestStem ? 0 : text.Length < 8 ? 1 : 2;
        var distance = new EditDistance(Encoding.ASCII.GetBytes(text), most);
        for (int key = PackedDatabank.FirstName, end = PackedDatabank.KeyCount; most > 0 && key < end; key++)
        {
            int edits = distance.To(PackedDatabank.Key(key), asPrefix);
            if (edits <= most)
            {
                Offer(penalties, PackedDatabank.RecordOf(key), Misspelled + (Inside * edits) + (PackedDatabank.IsSynonym(key) ? Synonym : 0));
            }
        }
    }
}
