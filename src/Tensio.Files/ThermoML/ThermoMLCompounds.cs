using System.Xml.Linq;
using Tensio.Molecules;
using Tensio.Substances;
using Tensio.Substances.Index;

namespace Tensio.Files.ThermoML;

/// <summary>A substance of a ThermoML file. Its name is unique within the file.</summary>
internal sealed record ThermoMLCompound(int Place, string Name, string? InChIKey, string? Cas, string? Formula)
{
    private const int LongestFormula = 60;

    /// <summary>In kg/mol, from the formula; null without one.</summary>
    public double? FormulaMass { get; } =
        Formula is { Length: <= LongestFormula } && ChemicalFormula.Parse(Formula)?.Atoms.Sum(atom => atom.Value * GramsPerMole(atom.Key)) is > 0 and double grams ? grams / 1e3 : null;

    /// <summary>In kg/mol, from the formula or else the databank; null if neither gives it.</summary>
    public double? FindMolarMass() => FormulaMass ?? CompoundLookup.Find(this).Sourced(Constant.MolarMass)?.Value;

    private static double GramsPerMole(string symbol) =>
        symbol == "D" ? Element.GramsPerMole(Element.Hydrogen, 2) : Element.GramsPerMole(Element.Find(symbol[0], symbol.Length > 1 ? symbol[1] : ' '));
}

/// <summary>The compounds of a file, which its data may cite by index, by number or by CAS number.</summary>
internal sealed class ThermoMLCompounds
{
    private const int MostCompounds = 10_000;

    private readonly Dictionary<string, ThermoMLCompound> byKey = [];

    public ThermoMLCompounds(XElement root)
    {
        Dictionary<string, ThermoMLCompound> byName = new(StringComparer.OrdinalIgnoreCase);
        foreach ((int place, XElement element) in root.Children("Compound").Index())
        {
            ThermoMLCompound compound = place < MostCompounds ? Read(place, element) : throw Input.TooLarge(MostCompounds, "compounds");
            if (byName.TryGetValue(compound.Name, out ThermoMLCompound? namesake))
            {
                compound = compound.InChIKey is not null && compound.InChIKey == namesake.InChIKey ? namesake
                    : compound with { Name = Text.Of($"{compound.Name} (compound {place + 1})") };
            }

            byName[compound.Name] = compound;
            foreach (string key in Keys(element).DefaultIfEmpty(""))
            {
                byKey.TryAdd(key, compound);
            }
        }
    }

    /// <summary>The compound that an element cites; null if there is none.</summary>
    public ThermoMLCompound? CitedBy(XElement? element) =>
        element is null ? null : Keys(element).DefaultIfEmpty("").Select(key => byKey.GetValueOrDefault(key)).FirstOrDefault(compound => compound is not null);

    // The surest first: two samples of a polymer share a CAS number.
    private static IEnumerable<string> Keys(XElement element) =>
        new[] { ("index", element.Child("nCompIndex")?.Value), ("number", element.Child("RegNum")?.Find("nOrgNum")), ("cas", element.Child("RegNum")?.Find("nCASRNum")) }
            .Where(key => key.Item2 is not null).Select(key => $"{key.Item1} {key.Item2!.Trim().TrimStart('+', '0')}");

    private static ThermoMLCompound Read(int place, XElement compound)
    {
        string? cas = compound.Child("RegNum")?.Find("nCASRNum") is { Length: > 4 } digits ? $"{digits[..^3]}-{digits[^3..^1]}-{digits[^1]}" : null;
        (string? formula, string? key) = (compound.Find("sFormulaMolec"), compound.Find("sStandardInChIKey"));
        string name = compound.Find("sCommonName") ?? compound.Find("sIUPACName") ?? compound.Find("sCASName")
            ?? (key is { Length: 27 } && Substance.TryFind(key, out Substance? known) ? known.Name : cas ?? $"{formula} {key}".Trim());
        return new(place, name.Length > 0 ? Tables.CellText.Composed(Text.Printable(name[..Math.Min(name.Length, 500)])) : "unnamed", key, cas, formula);
    }
}
