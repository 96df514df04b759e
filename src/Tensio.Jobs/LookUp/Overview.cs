using Tensio.Jobs.Display;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.LookUp;

/// <summary>Everything about a substance at one temperature.</summary>
/// <param name="substance">The substance.</param>
/// <param name="kelvin">The temperature.</param>
/// <param name="pascals">The pressure for the compressed density, which is refused without one.</param>
internal sealed class Overview(Substance substance, double kelvin, double? pascals = null)
{
    // Scripts may read the answers by their place, so the properties that came after release 1.0.0 follow the constants.
    private const int FirstProperties = (int)Property.InternalPressure + 1;

    /// <summary>Every property and constant; the unknown ones as refusals.</summary>
    public IReadOnlyList<Answer> Answers { get; } = All(substance, kelvin, pascals);

    public string Heading => $"{Title(substance)} at {Text.Temperature(kelvin)}";

    /// <summary>The answers to list for people: the properties that have a value, then the constants.</summary>
    public IReadOnlyList<Answer> Known => [.. Answers.Where(answer => answer.HasValue && answer.Property != Property.BoilingPoint.Name()).OrderBy(answer => answer.Kelvin is null)];

    /// <summary>The sources of each value, and then those that the evaluation left out.</summary>
    public IEnumerable<string> Sources =>
        Answers.Where(answer => answer.Sources.Count > 0).Select(answer => $"{answer.Property}: {string.Join("; ", answer.Sources)}").Concat(Notes(substance));

    /// <summary>What was left out of a substance's data, and why.</summary>
    public static IReadOnlyList<string> Notes(Substance substance) => substance.Data.Notes;

    /// <summary>The name with what tells it from others: "toluene (C7H8, CAS 108-88-3)".</summary>
    public static string Title(Substance substance) => Text.Printable((substance.Formula, substance.Cas) switch
    {
        (string formula, string cas) => $"{substance.Name} ({formula}, CAS {cas})",
        (string formula, null) => $"{substance.Name} ({formula})",
        (null, string cas) => $"{substance.Name} (CAS {cas})",
        _ => substance.Name,
    });

    /// <summary>A line for each reason why values are missing. That one is unknown needs no more words; why a known curve gives none, such as another phase, does.</summary>
    public IEnumerable<string> Gaps()
    {
        bool isLiquid = substance.SaturationPressure(kelvin).Property == Property.VaporPressure.Name();
        string?[] unasked = [Constant.NormalBoilingPoint.Name(), isLiquid ? Property.SublimationPressure.Name() : null, pascals is null ? Property.CompressedDensity.Name() : null];
        return Answers.Where(answer => !answer.HasValue && !unasked.Contains(answer.Property))
            .OrderBy(answer => !Names.Properties.Contains(answer.Property))
            .GroupBy(answer => NeedsReason(answer) ? answer.Notices[0].Cause ?? answer.Notices[0].Text : null)
            .Select(alike => (Names: string.Join(", ", alike.Select(answer => answer.Property)), Reason: alike.Key is null ? null : Remarks.Reasons([.. alike])[0]))
            .Select(gap => gap.Reason is null ? $"not known: {gap.Names}" : $"no {gap.Names}: {gap.Reason}");
    }

    private static Answer[] All(Substance substance, double kelvin, double? pascals)
    {
        Answer[] properties =
            [.. Enum.GetValues<Property>().Select(property => property == Property.BoilingPoint ? substance.BoilingPoint(Physics.Atmosphere) : PropertyQuestion.Ask(substance, property, kelvin, pascals))];
        return [.. properties[..FirstProperties], .. Enum.GetValues<Constant>().Select(substance.Get), .. properties[FirstProperties..]];
    }

    private bool NeedsReason(Answer answer) => Array.IndexOf(Names.Properties, answer.Property) is >= 0 and int index && (Property)index is var property
        && (property == Property.VaporPressure || PropertyRow.Of(property).NeedsPressure || substance.Sourced(property) is not null);
}
