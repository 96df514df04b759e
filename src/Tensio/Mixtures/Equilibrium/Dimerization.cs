using Tensio.Molecules;
using Tensio.Substances;

namespace Tensio.Mixtures.Equilibrium;

/// <summary>The pairing of a carboxylic acid's molecules in the vapor: log10(K × mmHg) = A + B/T, with K = p(dimer) / p(monomer)².</summary>
/// <remarks>The constants are those of the DECHEMA collection (Gmehling and Onken). Every acid above propionic takes butyric acid's.</remarks>
internal sealed record Dimerization(double A, double B)
{
    private const double MillimeterOfMercury = 133.322387415;

    public static Dimerization? Of(Substance substance)
    {
        // Most solvents are ruled out by their text, which spares a start the parsing of their structure.
        if (substance.Smiles is not string smiles || smiles.IndexOf('O') == smiles.LastIndexOf('O') || !smiles.Contains('=')
            || substance.Molecule is not { Family: ChemicalFamily.Acid } molecule)
        {
            return null;
        }

        return molecule.Formula switch
        {
            "CH2O2" => new(-10.743, 3083),
            "C2H4O2" => new(-10.421, 3166),
            "C3H6O2" => new(-10.843, 3316),
            _ => new(-10.100, 3040),
        };
    }

    /// <summary>√K, in Pa^−½.</summary>
    public double Root(double inverseKelvin) => Math.Sqrt(Math.Pow(10, A + (B * inverseKelvin)) / MillimeterOfMercury);
}
