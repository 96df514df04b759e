using System.Xml.Linq;

namespace Tensio.Files.ChemSep;

/// <summary>A library of pure components, as ChemSep's component manager exports it to XML.</summary>
internal static class ChemSepLibrary
{
    private const int MostCompounds = 20_000;

    public static List<LoadedSubstance> Read(XElement root)
    {
        XElement[] compounds = root.Name.LocalName == "compound" ? [root] : [.. root.Children("compound")];
        if (compounds.Length is 0 or > MostCompounds)
        {
            throw compounds.Length > 0 ? Input.TooLarge(MostCompounds, "compounds") : new TensioException(
                root.Name.LocalName == "DataReport"
                    ? "The file is ThermoML, which holds measurements. Fit them first, and save the fit as a substance file."
                    : $"The file is XML, but not a ChemSep library: {Text.Quote(root.Name.LocalName)} holds no compound. Give ChemSep XML or a substance file.");
        }

        // "ChemSep v8.3 pure component data - Copyright (c) ..."
        string source = Text.Printable(((string?)root.Attribute("library") ?? "").Split(" - ")[0]).Trim();
        return [.. compounds.Select(compound => new ChemSepCompound(compound, source.Length > 0 ? source : "ChemSep library").Load())];
    }
}
