using System.Xml.Linq;

namespace Tensio.Files.ThermoML;

/// <summary>A variable, which has a value in each row, or a constraint, which has one for all.</summary>
internal sealed class ThermoMLCondition
{
    public const string Temperature = "Temperature, K";
    public const string Pressure = "Pressure, kPa";
    public const string Wavelength = "Wavelength, nm";
    public const string Frequency = "Frequency, MHz";

    private readonly string? variable;
    private readonly Reading? constant;
    private readonly ThermoMLUncertainty uncertainty;

    public ThermoMLCondition(XElement element, ThermoMLCompounds compounds)
    {
        string? composition = element.Find("eComponentComposition") ?? element.Find("eSolventComposition");
        Name = element.Find("eTemperature") ?? element.Find("ePressure") ?? composition ?? element.Find("eMiscellaneous") ?? element.Find("eBioVariables") ?? "another condition";
        IsComposition = composition is not null;
        Compound = compounds.CitedBy(element.Child("VariableID") ?? element.Child("ConstraintID"));
        Phase = element.Find("eVarPhase") ?? element.Find("eConstraintPhase");
        variable = element.Find("nVarNumber");
        uncertainty = new ThermoMLUncertainty(element);
        constant = element.FindNumber("nConstraintValue") is double value ? new Reading(value, uncertainty.In(element)) : null;
    }

    /// <summary>As ThermoML.xsd spells it.</summary>
    public string Name { get; }

    /// <summary>The name in a sentence, without its unit.</summary>
    public string Words => Text.Printable(Name.Split(',')[0]).ToLowerInvariant();

    public bool IsComposition { get; }

    /// <summary>The one that a composition counts.</summary>
    public ThermoMLCompound? Compound { get; }

    public string? Phase { get; }

    /// <param name="row">A NumValues element.</param>
    public Reading? In(XElement row) => constant ?? (
        row.Children("VariableValue").FirstOrDefault(cell => cell.Child("nVarNumber")?.Value.Trim() == variable) is XElement found && found.FindNumber("nVarValue") is double number
            ? new Reading(number, uncertainty.In(found))
            : null);

    /// <summary>"molality of urea = 1.5 mol/kg"; null if the row gives no value.</summary>
    public string? Describe(XElement row) => In(row) is Reading reading
        ? $"{Words}{(IsComposition && Compound is not null ? " of " + Compound.Name : "")} = {Text.Number(reading.Value, 6)}{Text.Printable(Name.Split(',').ElementAtOrDefault(1) ?? "")}"
        : null;
}
