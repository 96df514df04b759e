using System.Xml.Linq;

namespace Tensio.Files.ThermoML;

/// <summary>The assessments of uncertainty that a property or a condition declares, each with its own coverage factor.</summary>
internal sealed class ThermoMLUncertainty(XElement declaration)
{
    private const int MostAssessments = 20;

    private readonly (bool IsCombined, string? Number, double? Factor)[] declared = [.. Assessments(declaration).Select(one => (IsCombined(one), Number(one), Factor(one)))];

    /// <summary>The standard uncertainty of a value: the combined one, if it has that. Null if it has none.</summary>
    public double? In(XElement cell) => Assessments(cell).OrderBy(one => !IsCombined(one)).Select(Standard).FirstOrDefault(standard => standard is > 0 and < 1e100);

    private static IEnumerable<XElement> Assessments(XElement element) =>
        element.Elements().Where(child => child.Name.LocalName.EndsWith("Uncertainty", StringComparison.Ordinal)).Take(MostAssessments);

    private static bool IsCombined(XElement assessment) => assessment.Name.LocalName == "CombinedUncertainty";

    private static string? Number(XElement assessment) => assessment.Find("nCombUncertAssessNum") ?? assessment.Find("nUncertAssessNum");

    private static double? Factor(XElement assessment) => assessment.FindNumber("nCombCoverageFactor") ?? assessment.FindNumber("nCoverageFactor")
        ?? Coverage.OfConfidence((assessment.FindNumber("nCombUncertLevOfConfid") ?? assessment.FindNumber("nUncertLevOfConfid")) switch
        {
            < 1 and double fraction => 100 * fraction,
            var percent => percent,
        });

    // An uncertainty that differs upward and downward counts as the mean of the two.
    private static double? Size(XElement assessment, string kind) =>
        assessment.FindNumber($"nComb{kind}UncertValue") ?? assessment.FindNumber($"n{kind}UncertValue")
        ?? ((assessment.Child($"AsymComb{kind}Uncert") ?? assessment.Child($"Asym{kind}Uncert")) is XElement sides
            ? sides.Elements().Select(side => (double?)Math.Abs(side.Number(side.Value))).Average()
            : null);

    private double? Standard(XElement assessment)
    {
        var alike = Array.FindAll(declared, one => one.IsCombined == IsCombined(assessment));
        string? number = Number(assessment);
        return Size(assessment, "Std") ?? (Size(assessment, "Expand")
            / (Factor(assessment) ?? (alike is [var only] ? only : Array.Find(alike, one => one.Number == number)).Factor ?? Coverage.Usual));
    }
}
