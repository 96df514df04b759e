using System.Xml.Linq;
using Tensio.Files.ThermoML;
using Tensio.Mixtures;
using Tensio.Mixtures.Fitting;
using Tensio.Substances;

namespace Tensio.Files.Pairs;

/// <summary>Gathers one binary's phase equilibria and heats of mixing from a ThermoML file, which may keep P and y of a point in different blocks.</summary>
internal sealed class PairThermoML(ThermoMLDocument document, Substance first, Substance second, ReadAccount account)
{
    private const string Heat = "Excess molar enthalpy (molar enthalpy of mixing), kJ/mol", Activity = "Activity coefficient";

    private readonly List<PairPoint> points = [];
    private readonly List<State> states = [];
    private readonly List<string> unread = [];
    private ThermoMLCompounds? compounds;

    public List<PairDataSet> Sets(string name)
    {
        ThermoMLBlock[] binaries = [.. document.Blocks.Where(block => block.Components.Count == 2)];
        ThermoMLCompound[] all = [.. binaries.SelectMany(block => block.Components).Distinct()];
        ThermoMLCompound?[] own = [.. new[] { first, second }.Select(substance => Array.Find(all, compound => CompoundLookup.IsSame(substance, compound)))];
        foreach (ThermoMLBlock block in binaries.Where(block => block.Components.All(own.Contains)))
        {
            Read(block, own[0]!);
        }

        Join();
        if (points.Count == 0)
        {
            string[] systems = [.. binaries.Select(block => Text.Quote($"{block.Components[0].Name} + {block.Components[1].Name}")).Distinct()];
            throw new TensioException($"The file has no bubble points, activity coefficients at infinite dilution, heats of mixing or solubilities of {first.Name} + {second.Name}. "
                + (systems.Length == 0 ? "It has no binary mixture." : $"Its binary mixtures are {ReadException.List(systems)}."));
        }

        if (unread.Count > 0)
        {
            account.Note($"Not read: {ReadException.List(unread.Distinct())}.");
        }

        return [new(name, points) { Source = document.Citation }];
    }

    private static bool Agree(double? one, double? other) => one is null || other is null || Math.Abs(one.Value - other.Value) <= 1e-9 * Math.Abs(one.Value);

    private void Read(ThermoMLBlock block, ThermoMLCompound counted)
    {
        compounds ??= new(block.Element.Parent!);
        string[] phases = [.. block.Element.Children("PhaseID").Select(id => id.Find("ePhase") ?? "")];
        int liquids = phases.Count(ThermoMLBlock.IsLiquid);
        Quantity[] properties = [.. block.Element.Children("Property").Select(declared => new Quantity(
            declared.Find("ePresentation") is null or "Direct value, X" ? declared.Find("ePropName") ?? "" : "a difference or ratio",
            declared.Find("ePropPhase"), compounds.CitedBy(declared.Child("Property-MethodID")), ThermoMLBlock.ValuesOf(declared)))];
        Quantity[] quantities = [.. properties, .. block.Conditions.Select(condition => new Quantity(condition.Name, condition.Phase, condition.Compound, condition.In))];
        bool boils = phases.Contains("Gas") && liquids == 1 && properties.Any(one => one.IsTemperature || one.IsPressure || one.IsFraction);
        bool splits = liquids == 2 && properties.Any(one => one.IsTemperature || one.IsFraction);
        if (phases.Any(phase => phase.Contains("rystal", StringComparison.Ordinal)) || !(boils || splits || properties.Any(one => one.Name is Heat or Activity)))
        {
            unread.AddRange(properties.Select(one => one.Words));
            return;
        }

        foreach (XElement row in block.Element.Children("NumValues"))
        {
            double? Value(Func<Quantity, bool> wanted) => quantities.Where(wanted).Select(one => one.In(row)?.Value).FirstOrDefault(value => value is not null);
            try
            {
                double[] Fractions(bool ofVapor) => [.. quantities.Where(one => one.IsFraction && (one.Phase == "Gas") == ofVapor && one.Compound is not null)
                    .DistinctBy(one => one.Phase).Select(one => Fraction(one, row, counted)).OfType<double>()];
                (double? kelvin, double[] x) = (Value(one => one.IsTemperature), Fractions(ofVapor: false));
                List<PairPoint> found = [];
                if (kelvin is double t && x is [double x1, ..])
                {
                    found.AddRange(properties.Select(one => (one.Name, one.In(row)?.Value) switch
                    {
                        (Heat, double heat) when liquids < 2 => PairPoint.ExcessEnthalpy(t, x1, 1e3 * heat),
                        (Activity, double value) when x1 == (one.Compound == counted ? 0 : 1) && one.Compound is not null => PairPoint.InfiniteDilution(t, value, x1 == 0),
                        _ => null,
                    }).Append(splits ? PairPoint.Solubility(t, x1, x is [_, double other] ? other : null) : null).OfType<PairPoint>());
                }

                points.AddRange(found.Select(point => point with { Line = row.Line() }));
                if (boils)
                {
                    states.Add(new(kelvin, 1e3 * Value(one => one.IsPressure), x is [double liquid, ..] ? liquid : null, Fractions(ofVapor: true) is [double y, ..] ? y : null, row.Line()));
                }
                else if (found.Count == 0)
                {
                    account.Skip(row.Line(), "no temperature or mole or mass fraction, or an activity coefficient of a finite share");
                }
            }
            catch (TensioException fault)
            {
                throw new RowException(row.Line(), fault.Phrase);
            }
        }
    }

    private double? Fraction(Quantity quantity, XElement row, ThermoMLCompound counted) => quantity.In(row)?.Value is not double share ? null
        : (quantity.Compound == counted ? share : Math.Round(1 - share, 15)) is var own && quantity.Name == "Mass fraction" ? Composition.FromMassFraction(own, first, second) : own;

    private void Join()
    {
        List<State> whole = states.FindAll(state => state is { Kelvin: not null, Pascals: not null, X1: not null });
        if (states.Count > PairStudy.MostPoints)
        {
            throw Input.TooLarge(PairStudy.MostPoints, "bubble points");
        }

        foreach (State part in states.Except(whole).ToArray())
        {
            int match = part.Y1 is null || new[] { part.Kelvin, part.Pascals, part.X1 }.Count(value => value is not null) < 2 ? -1
                : whole.FindIndex(state => state.Y1 is null && Agree(state.Kelvin, part.Kelvin) && Agree(state.Pascals, part.Pascals) && Agree(state.X1, part.X1));
            if (match < 0)
            {
                account.Skip(part.Line, "no temperature, pressure and liquid that belong together");
            }
            else
            {
                whole[match] = whole[match] with { Y1 = part.Y1 };
            }
        }

        points.InsertRange(0, whole.Select(state => state is { Kelvin: > 0, Pascals: > 0, X1: >= 0 and <= 1, Y1: null or (>= 0 and <= 1) }
            ? PairPoint.Boiling(state.Kelvin.Value, state.Pascals.Value, state.X1.Value, state.Y1) with { Line = state.Line }
            : throw new RowException(state.Line, "a temperature or pressure is not positive, or a fraction is outside 0 to 1. Correct it.")));
    }

    private sealed record State(double? Kelvin, double? Pascals, double? X1, double? Y1, int Line);

    // A property, a variable or a constraint.
    private sealed record Quantity(string Name, string? Phase, ThermoMLCompound? Compound, Func<XElement, Reading?> In)
    {
        public bool IsTemperature => Name is ThermoMLCondition.Temperature or "Boiling temperature at pressure P, K" or "Liquid-liquid equilibrium temperature, K";

        public bool IsPressure => Name is ThermoMLCondition.Pressure or "Vapor or sublimation pressure, kPa";

        public bool IsFraction => Name is "Mole fraction" or "Mass fraction";

        public string Words => Text.Printable(Name.Split(',')[0]).ToLowerInvariant();
    }
}
