using System.Text.RegularExpressions;
using Tensio.Sources;

namespace Tensio.Naming.Supplement;

/// <summary>What one register says of a structure: a row of the supplement's identifiers.csv.</summary>
internal sealed partial record Registration(string InChIKey, string Cas, string Name, string SystematicName, string Register)
{
    private static readonly string[] SurestFirst = ["CompTox", "chemdata", "TSCA"];

    public bool IsCompTox => Register == SurestFirst[0];

    /// <summary>TSCA files salts and mixtures under the structure of one component, and only a name would show it.</summary>
    public bool NeedsSupport => Register == SurestFirst[^1] && Name.Length == 0;

    /// <summary>The common name and the systematic one, each as it would stand in a sentence.</summary>
    public IEnumerable<string> Names => new[] { Name, SystematicName }.Where(name => name.Length > 0).Select(NameStyle.Tidy);

    /// <summary>The surest first. Polymers and mixtures that are filed under a monomer or a component are left out.</summary>
    public static List<Registration> ReadAll(SourceData data) =>
    [
        .. SourceData.Read(data.PathOf("supplement", "identifiers.csv"), row => new Registration(row("inchikey"), row("cas"), Plain(row("name")), Plain(row("systematic_name")), row("source")))
            .Where(row => !NotOneSubstance().IsMatch(row.Name))
            .OrderBy(row => Array.IndexOf(SurestFirst, row.Register)),
    ];

    private static string Plain(string name) => Clutter().Replace(name, "").Replace("αlpha", "alpha", StringComparison.Ordinal).Trim();

    [GeneratedRegex(@"\u200b| \[[A-Z]{2,}[A-Z:]*\]$| \((\dCI,?)+\)$| \(non-preferred name\)$")]
    private static partial Regex Clutter();

    [GeneratedRegex(@"polymer|^poly(?!god|dat|thiaz|myx|por|oxin)|\bmixture|\bmixed\b|isomers|\bderivs|\bbranched|\btechnical|ethoxylated|\bsalts?\b|hydrochloride|[io]hydrate$|\boils?\b|\bresin\b|\bC\d+-C?\d+\b", RegexOptions.IgnoreCase)]
    private static partial Regex NotOneSubstance();
}
