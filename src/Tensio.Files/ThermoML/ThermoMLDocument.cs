using System.Xml.Linq;
using Tensio.Fitting;

namespace Tensio.Files.ThermoML;

/// <param name="Measurement">Temperature, value, standard uncertainties, phase and line, in SI units.</param>
/// <param name="Fraction">The share of the set's first component in the liquid; 1 for a pure substance, NaN for <see cref="CompositionKind.Other"/>.</param>
/// <param name="Pascals">The pressure of the measurement, if stated.</param>
internal sealed record ThermoMLPoint(Measurement Measurement, double Fraction, double? Pascals)
{
    /// <summary>The composition in words, where it has no fraction.</summary>
    public string? Makeup { get; init; }

    /// <summary>As the file names it.</summary>
    public string? Phase { get; init; }

    /// <summary>Any further conditions in words, such as a frequency.</summary>
    public string Conditions { get; init; } = "";

    /// <summary>What is wrong with it, if anything.</summary>
    public string? Fault { get; init; }

    public RowException Exception() => new(Measurement.Line, Fault ?? "");
}

/// <summary>One property of one system. Boiling temperatures are turned into vapor pressures; a crystal's are told by the points' phase.</summary>
/// <param name="Number">The place of its block in the file, from 1.</param>
/// <param name="Property">What was measured.</param>
/// <param name="Components">In the order of the file's list of compounds, so that sets of one system agree.</param>
/// <param name="Composition">What the points' fractions are. Molalities and ratios have become fractions.</param>
/// <param name="Points">The sound ones.</param>
internal sealed record ThermoMLSet(
    int Number, Property Property, IReadOnlyList<ThermoMLCompound> Components, CompositionKind Composition, IReadOnlyList<ThermoMLPoint> Points)
{
    /// <summary>Those with a fault, which whoever uses the set must report.</summary>
    public IReadOnlyList<ThermoMLPoint> BadPoints { get; init; } = [];

    /// <summary>How the file gives the composition: "molality".</summary>
    public string CompositionWords { get; init; } = "";
}

/// <summary>The data of our properties in a ThermoML file (the IUPAC standard; Frenkel et al., Pure Appl. Chem. 78, 541, 2006).</summary>
/// <param name="Citation">Authors, journal, year and DOI in one line; null if the file has none.</param>
/// <param name="Sets">In the file's order.</param>
/// <param name="LeftOut">For each property that gave no set, its name and why.</param>
internal sealed record ThermoMLDocument(string? Citation, IReadOnlyList<ThermoMLSet> Sets, IReadOnlyList<string> LeftOut)
{
    public const string Format = "ThermoML";

    /// <summary>Every block, for a reader of other properties.</summary>
    public IReadOnlyList<ThermoMLBlock> Blocks { get; private init; } = [];

    /// <summary>Excess molar volumes, in m³/mol and of either sign, which some papers give in place of densities.</summary>
    public IReadOnlyList<ThermoMLSet> ExcessVolumes { get; private init; } = [];

    public static ThermoMLDocument Read(byte[] bytes, CancellationToken cancellation = default)
    {
        XElement root = XmlInput.Load(bytes, cancellation);
        if (root.Name.LocalName != "DataReport")
        {
            throw new TensioException($"The file is XML, but not ThermoML: it starts with {Text.Quote(root.Name.LocalName)}, not DataReport. "
                + "Give ThermoML, a text table or an xlsx workbook.");
        }

        var compounds = new ThermoMLCompounds(root);
        ThermoMLBlock[] blocks = [.. root.Children("PureOrMixtureData").Select((block, index) => new ThermoMLBlock(index + 1, block, compounds, cancellation))];
        List<ThermoMLSet> sets = [];
        List<ThermoMLSet> excessVolumes = [];
        List<string> leftOut = [];
        Array.ForEach(blocks, block => block.Read(sets, excessVolumes, leftOut));
        leftOut.AddRange(root.Children("ReactionData").Select(_ => "reaction data"));
        return new(root.Child("Citation") is XElement citation ? Cite(citation) : null, sets, leftOut) { ExcessVolumes = excessVolumes, Blocks = blocks };
    }

    private static string? Cite(XElement citation)
    {
        // "Sharma, D.[Dimple]"
        string[] authors = [.. citation.Children("sAuthor").Select(author => author.Value.Split('[')[0].Trim())];
        string?[] parts =
        [
            authors.Length > 3 ? authors[0] + " et al." : string.Join("; ", authors),
            $"{citation.Find("sPubName")} {citation.Find("sVol")}".Trim(),
            citation.Find("sPage"),
            citation.Find("yrPubYr"),
            citation.Find("sDOI") is string doi ? "doi:" + doi : null,
        ];
        return CellText(string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)))) is { Length: > 0 } line ? line : null;
    }

    private static string CellText(string text) => Tables.CellText.Composed(Text.Printable(text));
}
