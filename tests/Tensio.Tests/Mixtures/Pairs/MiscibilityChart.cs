using Tensio.Mixtures.Pairs;

namespace Tensio.Tests.Mixtures.Pairs;

/// <summary>
/// Which of the common solvents mix at 25 °C. The list is model-labelled from the usual solvent charts, and nothing is fitted to it.
/// Pairs near the end of their gap, or on which the charts differ, are left open.
/// </summary>
internal static class MiscibilityChart
{
    private static readonly string[] Chains = ["hexane", "heptane", "octane", "isooctane"];
    private static readonly string[] Rings = ["cyclohexane", "methylcyclohexane"];
    private static readonly string[] Alkanes = ["pentane", .. Chains, .. Rings];
    private static readonly string[] Aromatics = ["benzene", "toluene", "o-xylene", "p-xylene"];
    private static readonly string[] Greasy = [.. Alkanes, .. Aromatics, "carbon tetrachloride", "carbon disulfide"];
    private static readonly string[] Chlorinated = ["dichloromethane", "chloroform", "1,2-dichloroethane", "trichloroethylene", "chlorobenzene"];
    private static readonly string[] Ethers = ["diethyl ether", "diisopropyl ether", "methyl tert-butyl ether"];
    private static readonly string[] Butanols = ["1-butanol", "2-butanol", "isobutanol"];

    private static readonly string[] Polar =
    [
        "water", "methanol", "ethanol", "1-propanol", "2-propanol", "tert-butanol", "ethylene glycol", "propylene glycol", "glycerol", "2-methoxyethanol",
        "dimethylformamide", "dimethylacetamide", "N-methyl-2-pyrrolidone", "dimethyl sulfoxide", "pyridine", "formic acid", "acetic acid",
    ];

    private static readonly string[] WithWater = [.. Polar, "acetone", "tetrahydrofuran", "1,4-dioxane", "1,2-dimethoxyethane", "acetonitrile"];

    // The first row that names either solvent decides. Where it lists no partners that mix, all do that are neither split nor open.
    private static readonly (string Solvent, string[] Splits, string[]? Mixes, string[] Open)[] Rows =
    [
        ("water", [.. CommonSolvents.Names.Except(WithWater)], WithWater, []),
        ("glycerol", [.. Greasy, .. Chlorinated, .. Ethers, "acetone", "2-butanone", "ethyl acetate", "butyl acetate", "acetonitrile"], Polar, []),
        ("ethylene glycol", [.. Greasy, .. Chlorinated, .. Ethers, "ethyl acetate", "butyl acetate"], [.. WithWater, .. Butanols, "1-pentanol"], []),
        ("propylene glycol", [.. Greasy], [.. WithWater, .. Butanols, "1-pentanol", "1-octanol", "chloroform"], []),
        ("formic acid", [.. Greasy], [.. WithWater, "ethyl acetate", "methyl acetate", "diethyl ether", "2-butanone"], []),
        ("nitromethane", [.. Alkanes, "carbon disulfide"], null, [.. Butanols, "1-pentanol", "1-octanol", "triethylamine", "diisopropyl ether"]),
        ("dimethyl sulfoxide", [.. Alkanes], null, [.. Ethers, "o-xylene", "p-xylene", "triethylamine", "carbon disulfide"]),
        ("acetonitrile", [.. Alkanes, "carbon disulfide"], null, ["1-octanol", "triethylamine"]),
        ("dimethylformamide", [.. Alkanes], null, ["diisopropyl ether", "triethylamine", "carbon disulfide"]),
        ("N-methyl-2-pyrrolidone", Chains, null, ["pentane", .. Rings]),
        ("methanol", [.. Chains, .. Rings, "carbon disulfide"], null, ["pentane"]),
        ("dimethylacetamide", [], null, Alkanes),
        ("2-methoxyethanol", ["heptane", "octane"], null, [.. Alkanes, "carbon disulfide"]),
        ("dimethyl carbonate", [], null, ["octane", "carbon disulfide"]),
        ("acetic acid", [], null, ["octane", "carbon disulfide", "triethylamine"]),
    ];

    /// <summary>Null where it is left open.</summary>
    public static bool? Splits(string first, string second)
    {
        foreach ((string solvent, string[] splits, string[]? mixes, string[] open) in Rows)
        {
            if ((solvent == first ? second : solvent == second ? first : null) is string other)
            {
                return splits.Contains(other) ? true : mixes?.Contains(other) ?? !open.Contains(other) ? false : null;
            }
        }

        return false;
    }
}
