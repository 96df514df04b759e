using System.Text.RegularExpressions;

namespace Tensio.Files.Tables;

/// <summary>A quantity that people take for one that Tensio reads, though no change of unit turns it into that.</summary>
/// <param name="Resembles">What it is taken for.</param>
/// <param name="Words">What it is.</param>
/// <param name="Remedy">What to give instead, as a sentence without its full stop.</param>
internal sealed partial record Lookalike(Role Resembles, string Words, string Remedy)
{
    private static readonly Lookalike Vacuum = new(
        Role.Pressure, "a vacuum gauge's reading, counted down from the ambient pressure", "Give the absolute pressure: the barometer's reading less the gauge's");

    public static Lookalike? Of(string header) =>
        VacuumName().IsMatch(header) && !header.Contains("abs", StringComparison.OrdinalIgnoreCase) ? Vacuum : null;

    /// <summary>Whether a word belongs to the header before it, as the last ones of "p/inHg vac" and "viscosity cSt" do.</summary>
    public static bool Ends(string header, string word) => word.ToLowerInvariant() switch
    {
        "vac" or "vac." or "vacuum" => Of($"{header} {word}") == Vacuum,
        "cst" or "mm2/s" or "mm²/s" => true,
        _ => false,
    };

    // "Vacuum (mbar)" is an absolute pressure in most laboratories; a dial in inches of mercury hardly ever is.
    [GeneratedRegex(@"(?i)(?<![a-z])vac(?:uum)?(?![a-z]).*in\.? ?hg|(?:hg|bar|pa|psi|torr)[ _,()\[\]]*vac(?:uum)?(?![a-z])|(?:in ?hg|psi)\(?v(?![a-z])|below (?:atm|amb)|unterdruck", RegexOptions.CultureInvariant)]
    private static partial Regex VacuumName();
}
