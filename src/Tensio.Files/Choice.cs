using System.Globalization;

namespace Tensio.Files;

/// <summary>The user's pick of a column, sheet or data set, by name or by number.</summary>
internal static class Choice
{
    /// <returns>The index, from 0.</returns>
    public static int Among(IReadOnlyList<string> names, string wanted, string kind, Need option)
    {
        wanted = wanted.Trim();
        int[] found = Matching(names, name => name == wanted);
        if (found.Length == 0 && int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= names.Count)
        {
            return number - 1;
        }

        found = found.Length > 0 ? found : Matching(names, name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        found = found.Length > 0 ? found : Matching(names, name => StartsWithWord(name, wanted));
        string fault = found.Length == 0 ? $"There is no {kind} {Text.Quote(wanted)}" : $"{Text.Quote(wanted)} fits more than one {kind}";
        return found is [int only] ? only : throw Ask(fault, names, option);
    }

    public static ReadException Ask(string fault, IReadOnlyList<string> names, Need option) =>
        new($"{fault}. Give {option.Among(names)} a name or a number: {Numbered(names)}.");

    public static string Numbered(IReadOnlyList<string> names) =>
        ReadException.List(names.Select((name, index) => Text.Of($"{index + 1} {Text.Quote(name)}")));

    private static int[] Matching(IReadOnlyList<string> names, Func<string, bool> fits) => [.. Enumerable.Range(0, names.Count).Where(index => fits(names[index]))];

    // "T_W" picks "T_W/°C".
    private static bool StartsWithWord(string name, string word) =>
        word.Length > 0 && name.Length > word.Length && name.StartsWith(word, StringComparison.OrdinalIgnoreCase) && !char.IsLetterOrDigit(name[word.Length]);
}
