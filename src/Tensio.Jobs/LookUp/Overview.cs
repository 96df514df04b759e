using Tensio.Substances;

namespace Tensio.Jobs.LookUp;

/// <summary>Everything about a substance at one temperature.</summary>
internal static class Overview
{
    /// <summary>The properties in the order of <see cref="Property"/>, then the constants; the unknown ones as refusals.</summary>
    public static List<Answer> Of(Substance substance, double kelvin)
    {
        List<Answer> answers = [];
        foreach (Property property in Enum.GetValues<Property>())
        {
            answers.Add(property == Property.BoilingPoint ? substance.BoilingPoint(Physics.Atmosphere) : substance.Get(property, kelvin));
        }

        answers.AddRange(Enum.GetValues<Constant>().Select(substance.Get));
        return answers;
    }

    /// <summary>The name with what tells it from others: "toluene (C7H8, CAS 108-88-3)".</summary>
    public static string Title(Substance substance) => Text.Printable((substance.Formula, substance.Cas) switch
    {
        (string formula, string cas) => $"{substance.Name} ({formula}, CAS {cas})",
        (string formula, null) => $"{substance.Name} ({formula})",
        (null, string cas) => $"{substance.Name} (CAS {cas})",
        _ => substance.Name,
    });
}
