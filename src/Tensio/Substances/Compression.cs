using Tensio.Molecules;

namespace Tensio.Substances;

/// <summary>
/// Tait's equation, ρs/ρ = 1 − C ln((B + P)/(B + Ps)), written with the saturated liquid's compressibility κ = C/(B + Ps) in place of B.
/// Dymond and Malhotra, Int. J. Thermophys. 9 (1988) 941.
/// </summary>
/// <param name="Tait">The constant C.</param>
/// <param name="HalfWidth">Half the width of the 95 % interval of ln C.</param>
/// <param name="HighestPascals">Above this pressure a density is extrapolated.</param>
internal sealed record Compression(double Tait, double HalfWidth, double HighestPascals)
{
    /// <summary>For a liquid that nobody has compressed: C is nearly the same for all.</summary>
    public static readonly Compression Usual = new(0.088, 0.12, 1e8);

    /// <summary>How much further than most a liquid's C may lie from the usual. Water's is half as large again.</summary>
    public static double Oddness(Molecule? molecule) => molecule is null or { Family: ChemicalFamily.Inorganic } ? 4 : 1;

    /// <summary>The share of its volume that the saturated liquid loses under a further pressure.</summary>
    public static double Shrinkage(double tait, double compressibility, double excessPascals) => tait * Math.Log(1 + (compressibility * excessPascals / tait));
}
