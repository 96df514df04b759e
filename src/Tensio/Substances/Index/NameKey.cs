using System.Text;

namespace Tensio.Substances.Index;

/// <summary>
/// The form in which names are compared: lower-case ASCII without spaces, hyphens or brackets, so that
/// "Di-n-butyl sulphide" meets "dibutyl sulfide". The packer compiles this file too: keep to .NET Standard 2.0.
/// </summary>
internal static class NameKey
{
    // Keys of other kinds share the table of names. Each starts with a mark that sorts before any name.
    public const string RefusalMark = "!";
    public const string IdentifierMark = "#";
    public const string FormulaMark = "&";

    /// <summary>Stands for a character that no name has, so that a text with one matches nothing.</summary>
    private const char Foreign = '?';

    private static readonly string[] Greek =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
        "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];

    private static readonly string[] Chains =
    [
        "prop", "but", "pent", "amyl", "valer", "hex", "capr", "hept", "oct", "non", "dec", "undec", "dodec", "tridec",
        "tetradec", "eicos", "icos", "heneicos", "docos", "tricos", "tetracos", "triacont", "dotriacont",
    ];

    public static string Of(string name)
    {
        List<string> words = Words(name);
        var key = new StringBuilder();
        for (int i = 0; i < words.Count; i++)
        {
            string word = i + 1 < words.Count ? Prefix(words[i], words[i + 1]) : words[i];

            // "1,2-" is not "12-".
            if (key.Length > 0 && word.Length > 0 && IsDigit(key[key.Length - 1]) && IsDigit(word[0]))
            {
                key.Append(',');
            }

            key.Append(word);
        }

        return key.ToString();
    }

    /// <summary>Whether every character of a name has its place in a key.</summary>
    public static bool IsPlain(string name) => Of(name).All(c => c != Foreign);

    /// <summary>The runs of letters and digits, in lower-case ASCII and American spelling.</summary>
    public static List<string> Words(string name)
    {
        var words = new List<string>();
        var word = new StringBuilder();
        for (int i = 0; i <= name.Length; i++)
        {
            if (i < name.Length && !Separates(name[i]))
            {
                AppendPlain(word, name[i]);
            }
            else if (i > 0 && i + 1 < name.Length && IsDash(name[i]) && name[i - 1] is '(' or '/' && name[i + 1] == ')')
            {
                // The sign of an optical rotation.
                word.Append('-');
            }
            else if (word.Length > 0)
            {
                words.Add(word.Replace("sulph", "sulf").ToString());
                word.Clear();
            }
        }

        return words;
    }

    private static string Prefix(string word, string next) => word switch
    {
        "n" or "normal" when IsChain(next) => "",
        "t" or "tertiary" when IsChain(next) => "tert",
        "secondary" => "sec",
        "i" when IsChain(next) => "iso",
        "ortho" when next != "hydrogen" => "o",
        "meta" => "m",
        "para" when next != "hydrogen" => "p",
        _ => word,
    };

    private static bool IsChain(string word)
    {
        foreach (string chain in Chains)
        {
            if (word.StartsWith(chain, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    private static void AppendPlain(StringBuilder word, char c) => _ = c switch
    {
        (>= 'a' and <= 'z') or (>= '0' and <= '9') or '+' or '\'' or '*' => word.Append(c),
        >= 'A' and <= 'Z' => word.Append((char)(c - 'A' + 'a')),
        >= '\u03b1' and <= '\u03c9' => word.Append(Greek[c - '\u03b1']),
        >= '\u0391' and <= '\u03a9' => word.Append(Greek[c - '\u0391']),
        >= '\u2080' and <= '\u2089' => word.Append((char)(c - '\u2080' + '0')),
        '\u2032' or '\u2019' or '`' => word.Append('\''),
        '\u2033' or '"' => word.Append("''"),
        '\u00b1' => word.Append("+-"),
        '\u0130' or '\u0131' => word.Append('i'),
        '\u00fc' or '\u00dc' => word.Append('u'),
        '\u00e4' or '\u00c4' => word.Append('a'),
        '\u00f6' or '\u00d6' => word.Append('o'),
        '\u00e9' or '\u00e8' => word.Append('e'),
        '\u00df' => word.Append("ss"),
        '\u200b' or '\u00ad' => word,
        _ => word.Append(Foreign),
    };

    private static bool Separates(char c) =>
        c is ',' or '.' or '(' or ')' or '[' or ']' or '{' or '}' or '_' or ':' or ';' or '/' or '=' or '~' or '^' or '>' or '\u2192'
        || IsDash(c) || char.IsWhiteSpace(c);

    private static bool IsDash(char c) => c is '-' or (>= '\u2010' and <= '\u2015') or '\u2212';

    private static bool IsDigit(char c) => c is >= '0' and <= '9';
}
