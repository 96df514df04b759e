using System.Xml.Linq;

namespace Tensio.Files.ThermoML;

/// <summary>How the make-up of a liquid is given.</summary>
internal enum CompositionKind
{
    Pure,
    MoleFraction,
    MassFraction,
    VolumeFraction,

    /// <summary>In a form that gives no fraction, such as a molarity; or of three components or more.</summary>
    Other,
}

/// <summary>Reads the make-up of one phase of a block. That of a binary liquid becomes a fraction of its first component wherever it can.</summary>
internal sealed class ThermoMLComposition
{
    private readonly ThermoMLCondition[] stated;
    private readonly ThermoMLCondition? counted;
    private readonly Func<double, double> toFraction = value => value;
    private readonly bool ofFirst;

    public ThermoMLComposition(IReadOnlyList<ThermoMLCompound> components, IEnumerable<ThermoMLCondition> conditions, string? phase)
    {
        ThermoMLCondition[] all = [.. conditions.Where(condition => condition.IsComposition && components.Contains(condition.Compound))];
        stated = Array.FindAll(all, condition => condition.Phase is null || condition.Phase == phase) is [_, ..] own ? own
            : Array.FindAll(all, condition => condition.Phase is "Liquid" or "Solution" || (phase is null or "Liquid" or "Solution" && condition.Phase?.Any(char.IsDigit) == false && ThermoMLBlock.IsLiquid(condition.Phase)));
        Kind = components.Count == 1 ? CompositionKind.Pure : CompositionKind.Other;
        IsStated = components.Count > 0 && stated.Length >= components.Count - 1;
        foreach (ThermoMLCondition condition in components.Count == 2 ? stated : [])
        {
            ThermoMLCompound other = components[condition.Compound == components[0] ? 1 : 0];
            if (Conversion(condition, other) is var (kind, convert) && kind < Kind)
            {
                (Kind, toFraction, counted, ofFirst) = (kind, convert, condition, other == components[1]);
            }
        }
    }

    public CompositionKind Kind { get; }

    /// <summary>Whether the block says enough to tell one composition from another.</summary>
    public bool IsStated { get; }

    /// <summary>How the file gives it: "amount concentration (molarity)".</summary>
    public string Words => (counted ?? stated.FirstOrDefault())?.Words ?? "";

    /// <summary>The first component's fraction: 1 if it is pure, NaN for <see cref="CompositionKind.Other"/>, null if the row does not give it.</summary>
    public double? FractionIn(XElement row) => Kind == CompositionKind.Pure ? 1
        : counted is null ? (stated.All(condition => condition.In(row) is not null) ? double.NaN : null)
        : counted.In(row) is not Reading reading ? null
        : reading.Value < 0 ? -1
        : ofFirst ? toFraction(reading.Value) : 1 - toFraction(reading.Value);

    /// <summary>The make-up in the file's own terms.</summary>
    public string Describe(XElement row) => string.Join(", ", stated.Select(condition => condition.Describe(row)));

    private static (CompositionKind, Func<double, double>)? Conversion(ThermoMLCondition condition, ThermoMLCompound solvent) => condition.Name switch
    {
        "Mole fraction" or "Solvent: Mole fraction" => (CompositionKind.MoleFraction, value => value),
        "Mass fraction" or "Solvent: Mass fraction" => (CompositionKind.MassFraction, value => value),
        "Volume fraction" or "Solvent: Volume fraction" => (CompositionKind.VolumeFraction, value => value),
        "Amount ratio of solute to solvent" => (CompositionKind.MoleFraction, OfRatio),
        "Mass ratio of solute to solvent" => (CompositionKind.MassFraction, OfRatio),
        "Volume ratio of solute to solvent" => (CompositionKind.VolumeFraction, OfRatio),
        "Molality, mol/kg" or "Solvent: Molality, mol/kg" when solvent.FindMolarMass() is double mass => (CompositionKind.MoleFraction, molality => OfRatio(molality * mass)),
        "Ratio of amount of solute to mass of solution, mol/kg" when condition.Compound!.FindMolarMass() is double mass => (CompositionKind.MassFraction, amount => amount * mass),
        _ => null,
    };

    private static double OfRatio(double ratio) => ratio / (1 + ratio);
}
