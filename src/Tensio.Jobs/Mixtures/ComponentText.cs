using System.Globalization;
using Tensio.Units;

namespace Tensio.Jobs.Mixtures;

/// <summary>Components and their heat capacity ratios as people type them.</summary>
internal static class ComponentText
{
    /// <summary>The settings that messages about components may advise, by <see cref="Need.Setting"/>.</summary>
    public const string Normalize = "fractions divided by their sum", Sweep = "a sweep", PartialPressure = "a partial pressure";

    /// <summary>Whether words hold a fraction, and so describe a mixture. The ring closure of a SMILES, as in C1CCCCC=1, is none.</summary>
    public static bool IsMixture(IEnumerable<string> words) => words.SelectMany(Parts).Select(part => (Part: part, Sign: part.LastIndexOf('='))).ToArray() is var parts
        && parts.Any(one => one.Sign > 0 && Number(one.Part[(one.Sign + 1)..]) is not null && (!IsSmiles(one.Part) || parts.Length > 1 || one.Part.AsSpan(one.Sign).ContainsAny('.', '%')));

    /// <summary>
    /// Reads "a=0.4 + b=0.6", or "ethyl" "acetate=0.4" "smiles:C=C=60%". A name runs up to the word that ends in a fraction, and the last = starts that fraction.
    /// </summary>
    public static List<(string Query, double Fraction)> Fractions(IEnumerable<string> words)
    {
        List<(string Query, double Fraction)> components = [];
        string name = "";
        foreach (string typed in words)
        {
            foreach (string word in Parts(typed))
            {
                (string own, double? fraction) = Split(word);
                name = name.Length == 0 && word == "+" ? "" : $"{name} {own}".Trim();
                if (fraction is double share)
                {
                    components.Add((name.Length > 0 ? name : throw new UsageException($"{Text.Quote(word)} has no name before it. Write it like benzene=0.4."), share));
                    name = "";
                }
            }
        }

        return name.Length == 0 ? components
            : throw new UsageException((Phrase)$"{Text.Quote(name)} has no fraction. Write each component like benzene=0.4, or give mix two names and {new Need(Sweep)}.");
    }

    /// <summary>The names alone, whether or not each has a fraction. Without fractions, each word is one name.</summary>
    public static string[] Names(string[] words) => words.Any(word => !IsSmiles(word) ? Split(word).Fraction is not null : word.Contains("=0.", StringComparison.Ordinal))
        ? [.. Fractions(words).Select(component => component.Query)]
        : words;

    /// <summary>Reads "1.45,1.35" or "1.45" "1.35"; a dash keeps a substance's own ratio. Null for no words.</summary>
    public static double?[]? Ratios(IReadOnlyList<string>? words) => words is null or [] ? null
        : [.. words.SelectMany(word => word.Split(',', StringSplitOptions.TrimEntries))
            .Select(text => text is "" or "-" ? (double?)null : Quantity.Parse(text, Dimension.Number).Si)];

    private static bool IsSmiles(string word) => word.StartsWith("smiles:", StringComparison.OrdinalIgnoreCase);

    private static double? Number(string typed)
    {
        string text = typed.Trim().Replace('−', '-');
        return double.TryParse(text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? (text.EndsWith('%') ? number / 100 : number) : null;
    }

    // Cuts a text after each fraction that a plus sign or a space follows. Elsewhere a plus belongs to a name or an exponent.
    private static List<string> Parts(string text)
    {
        List<string> parts = [];
        int start = 0;
        for (int at = 0, sign = -1; at < text.Length; at++)
        {
            sign = text[at] == '=' ? at : sign;
            if (text[at] is '+' or ' ' && sign >= start && text.AsSpan(at).TrimStart() is not ['%', ..] && Number(text[(sign + 1)..at]) is not null)
            {
                parts.Add(text[start..at]);
                start = text.Length - text.AsSpan(at).TrimStart().TrimStart('+').TrimStart().Length;
            }
        }

        return start < text.Length || start == 0 ? [.. parts, text[start..]] : parts;
    }

    private static (string Name, double? Fraction) Split(string word)
    {
        int sign = word.LastIndexOf('=');
        string text = word[(sign + 1)..].Trim().Replace('−', '-');
        if (sign >= 0 && Number(text) is double number)
        {
            return (word[..sign], number);
        }

        return sign < 0 || (IsSmiles(word) && Quantity.NumberLength(text) == 0) ? (word, null) : throw new UsageException(
            (Phrase)$"{Text.Quote(text)} in {Text.Quote(word)} is not a fraction. Write it like 0.4 or 40%, with a decimal point."
            + (Quantity.HasUnitOf(text, Dimension.Pressure) ? (Phrase)$" For a substance in a gas, give {new Need(PartialPressure)}." : ""));
    }
}
