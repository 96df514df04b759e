using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Tensio.Files.Tables;

/// <summary>What the spelling of a number says about the decimal mark.</summary>
internal enum MarkEvidence
{
    None,
    Point,
    Comma,

    /// <summary>Like 1.234: a decimal point, or thousands.</summary>
    OpenPoint,

    /// <summary>Like 1,234.</summary>
    OpenComma,
}

/// <summary>Numbers as tables hold them: 1.5, 1,5, 1 234,5, 1,234.5, 1.5D-3, 1.5×10⁻³.</summary>
internal static partial class NumberCell
{
    public const string Percent = "%";

    private const int Longest = 80;

    private static readonly SearchValues<char> PowerSigns = SearchValues.Create("dDx×*·⋅\\");

    private static ReadOnlySpan<double> ExactPowers => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];

    /// <summary>Empty, or a sign that a table uses for "not measured".</summary>
    public static bool IsBlank(string cell) =>
        cell.Length == 0 || (cell.Length < 6 && CellText.Plain(cell).ToLowerInvariant() is "" or "-" or "--" or "---" or "n/a" or "na" or "n.a." or "n.d." or "null");

    /// <summary>Whether the cell stands where a number would: a number, perhaps with its uncertainty or unit, or NaN.</summary>
    public static bool LooksNumeric(string cell)
    {
        if (cell is [] or [(>= 'a' and <= 'z' or >= 'A' and <= 'Z') and not ('n' or 'N' or 'i' or 'I'), ..])
        {
            return false;
        }

        (string number, _, string? unit) = Parts(cell);
        return (TryParse(number, false, out _, out _) && (unit is null || IsUnit(unit)))
            || cell.TrimStart('-', '+').ToLowerInvariant() is "nan" or "inf" or "infinity" or "∞";
    }

    /// <summary>Splits "25.0 ± 0.1 °C"; the unit may be a percent sign.</summary>
    public static (string Number, string? Uncertainty, string? Unit) Parts(string cell)
    {
        if (cell.Length > Longest || !cell.AsSpan().ContainsAnyExceptInRange(',', '9'))
        {
            return (cell, null, null);
        }

        // 3.52(4) is 3.52 ± 0.04.
        if (cell.EndsWith(')') && Concise().Match(cell) is { Success: true } concise)
        {
            return (concise.Groups["number"].Value, Text.Of($"{concise.Groups["digits"].Value}e-{concise.Groups["decimals"].Length}"), null);
        }

        Match parts = PartsPattern().Match(CellText.Plain(cell).Trim('$'));
        return parts.Success ? (parts.Groups[1].Value, OrNull(parts.Groups[2]), OrNull(parts.Groups[3])) : (cell, null, null);

        static string? OrNull(Group group) => group.Success ? group.Value : null;
    }

    /// <param name="cell">The text.</param>
    /// <param name="decimalComma">Decides only where the text leaves it open, as in 1,234.</param>
    /// <param name="value">The finite number.</param>
    /// <param name="evidence">What the text itself shows.</param>
    public static bool TryParse(string cell, bool decimalComma, out double value, out MarkEvidence evidence)
    {
        evidence = MarkEvidence.None;
        if (TryParsePlain(cell, out value, out bool isOpen) && !(isOpen && decimalComma))
        {
            evidence = isOpen ? MarkEvidence.OpenPoint : cell.Contains('.') ? MarkEvidence.Point : MarkEvidence.None;
            return true;
        }

        string text = cell.Length > Longest ? "" : CellText.Plain(cell);
        if (text.AsSpan().ContainsAny(PowerSigns))
        {
            text = PowerOfTen().Replace(text, "e$1");
        }

        int exponent = text.AsSpan().IndexOfAny('e', 'E');
        string digits = exponent < 0 ? text : text[..exponent];
        Match grouped = digits.Length > 4 ? Grouped().Match(digits) : Match.Empty;
        if (grouped.Success)
        {
            char separator = grouped.Groups["separator"].Value[0];
            bool open = separator is '.' or ',' && grouped.Groups["separator"].Captures.Count == 1 && !grouped.Groups["fraction"].Success;
            evidence = !open || exponent >= 0 ? MarkEvidence.None : separator == '.' ? MarkEvidence.OpenPoint : MarkEvidence.OpenComma;
            if (!open || (exponent < 0 && decimalComma == (separator == '.')))
            {
                digits = digits.Replace(separator.ToString(), "", StringComparison.Ordinal);
                evidence = open ? evidence : separator switch { '.' => MarkEvidence.Comma, ',' => MarkEvidence.Point, _ => MarkEvidence.None };
            }
        }

        if (evidence == MarkEvidence.None)
        {
            evidence = digits.Contains(',') ? MarkEvidence.Comma : digits.Contains('.') ? MarkEvidence.Point : MarkEvidence.None;
        }

        string invariant = digits.Replace(',', '.') + (exponent < 0 ? "" : text[exponent..]);
        return double.TryParse(invariant, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    /// <summary>The quick way for digits with at most a minus and a point; false for anything else.</summary>
    /// <param name="cell">The text.</param>
    /// <param name="value">The number, with the point taken for the decimal mark.</param>
    /// <param name="isOpen">Whether it is like 1.234, whose point could mark thousands.</param>
    public static bool TryParsePlain(ReadOnlySpan<char> cell, out double value, out bool isOpen)
    {
        (value, isOpen) = (double.NaN, false);
        int start = cell is ['-', ..] ? 1 : 0;
        (long digits, int point) = (0, -1);
        for (int i = start; i < cell.Length; i++)
        {
            char c = cell[i];
            if (c == '.' && point < 0)
            {
                point = i;
            }
            else if (c is >= '0' and <= '9' && i < ExactPowers.Length)
            {
                digits = (10 * digits) + (c - '0');
            }
            else
            {
                return false;
            }
        }

        // Both numbers are exact, so their quotient is the nearest double.
        int decimals = point < 0 ? 0 : cell.Length - 1 - point;
        value = (start == 0 ? 1.0 : -1.0) * digits / ExactPowers[decimals];
        isOpen = decimals == 3 && point - start is >= 1 and <= 3 && cell[start] != '0';
        return cell.Length > start + (point < 0 ? 0 : 1);
    }

    /// <summary>The kinds of evidence that some cells give.</summary>
    public static HashSet<MarkEvidence> Evidence(IEnumerable<string> cells)
    {
        HashSet<MarkEvidence> found = [];
        foreach (string cell in cells)
        {
            if (TryParse(Parts(cell).Number, false, out _, out MarkEvidence evidence))
            {
                found.Add(evidence);
            }
        }

        return found;
    }

    private static bool IsUnit(string text) => text == Percent || RoleNames.OfUnit(text) != Role.Unknown;

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<separator>[., '’])[0-9]{3}(?:(?<separator>\k<separator>)[0-9]{3})*(?<fraction>(?!\k<separator>)[.,][0-9]*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"(?:[dD]| ?(?:[x×*·⋅]|\\times|\\cdot) ?10(?:\^|(?=-))\{?)([-+]?[0-9]+)\}?$")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"^(?<number>-?[0-9]+(?:[.,](?<decimals>[0-9]+))?)\((?<digits>[0-9]{1,2})\)$")]
    private static partial Regex Concise();

    [GeneratedRegex(@"^([-+.,0-9].*?)(?<=[0-9.}])(?: ?\$?(?:±|\+/?-|\\pm)\$? ?([.,0-9][-+.,0-9eE]*))?(?: ?\\?(%|(?![eEdDx][-+ 0-9])[°º℃℉\p{L}][^0-9]*[23]?))?$")]
    private static partial Regex PartsPattern();
}
