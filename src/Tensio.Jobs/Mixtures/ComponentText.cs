using System.Globalization;
using Tensio.Mixtures;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.Mixtures;

/// <summary>Components and their heat capacity ratios as people type them.</summary>
internal static class ComponentText
{
    /// <summary>
    /// Reads "ethyl" "acetate=0.4" "smiles:C=C=60%". A name runs up to the word that ends in a fraction, and the last = starts that fraction.
    /// </summary>
    public static List<(string Query, double Fraction)> Fractions(IEnumerable<string> words)
    {
        List<(string Query, double Fraction)> components = [];
        string name = "";
        foreach (string word in words)
        {
            (string own, double? fraction) = Split(word);
            name = $"{name} {own}".Trim();
            if (fraction is double share)
            {
                components.Add((name.Length > 0 ? name : throw new UsageException($"{Text.Quote(word)} has no name before it. Write it like benzene=0.4."), share));
                name = "";
            }
        }

        return name.Length == 0 ? components
            : throw new UsageException($"{Text.Quote(name)} has no fraction. Write each component like benzene=0.4, or give two names and --sweep.");
    }

    /// <summary>The mixture that the words describe, as for <see cref="Fractions"/>.</summary>
    public static Mixture Mixture(IEnumerable<string> words, Func<string, Substance> find, bool byMass, bool normalize) =>
        Tensio.Mixtures.Mixture.Of(Fractions(words).Select(component => (find(component.Query), component.Fraction)), byMass, normalize);

    /// <summary>The names alone, whether or not each has a fraction. Without fractions, each word is one name.</summary>
    public static string[] Names(string[] words) => words.Any(word => !IsSmiles(word) ? Split(word).Fraction is not null : word.Contains("=0.", StringComparison.Ordinal))
        ? [.. Fractions(words).Select(component => component.Query)]
        : words;

    /// <summary>Reads "1.45,1.35" or "1.45" "1.35"; a dash keeps a substance's own ratio. Null for no words.</summary>
    public static double?[]? Ratios(IReadOnlyList<string>? words) => words is null or [] ? null
        : [.. words.SelectMany(word => word.Split(',', StringSplitOptions.TrimEntries))
            .Select(text => text is "" or "-" ? (double?)null : Quantity.Parse(text, Dimension.Number).Si)];

    private static bool IsSmiles(string word) => word.StartsWith("smiles:", StringComparison.OrdinalIgnoreCase);

    private static (string Name, double? Fraction) Split(string word)
    {
        int sign = word.LastIndexOf('=');
        string text = word[(sign + 1)..].Trim().Replace('−', '-');
        if (sign >= 0 && double.TryParse(text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return (word[..sign], text.EndsWith('%') ? number / 100 : number);
        }

        return sign < 0 || (IsSmiles(word) && Quantity.NumberLength(text) == 0) ? (word, null) : throw new UsageException(
            $"{Text.Quote(text)} in {Text.Quote(word)} is not a fraction. Write it like 0.4 or 40%, with a decimal point; a partial pressure goes after --partial-pressure.");
    }
}
