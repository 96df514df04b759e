namespace Tensio.Mixtures.Pairs;

/// <summary>Sixty solvents that most laboratories keep.</summary>
internal static class CommonSolvents
{
    public static IReadOnlyList<string> Names { get; } =
    [
        "water", "methanol", "ethanol", "1-propanol", "2-propanol", "1-butanol", "2-butanol", "isobutanol", "tert-butanol", "1-pentanol", "1-octanol",
        "ethylene glycol", "propylene glycol", "glycerol", "2-methoxyethanol",
        "acetone", "2-butanone", "methyl isobutyl ketone", "cyclohexanone", "methyl acetate", "ethyl acetate", "isopropyl acetate", "butyl acetate", "dimethyl carbonate",
        "diethyl ether", "diisopropyl ether", "methyl tert-butyl ether", "tetrahydrofuran", "2-methyltetrahydrofuran", "1,4-dioxane", "1,2-dimethoxyethane", "anisole",
        "pentane", "hexane", "heptane", "octane", "isooctane", "cyclohexane", "methylcyclohexane", "benzene", "toluene", "o-xylene", "p-xylene",
        "dichloromethane", "chloroform", "carbon tetrachloride", "1,2-dichloroethane", "trichloroethylene", "chlorobenzene",
        "acetonitrile", "nitromethane", "dimethylformamide", "dimethylacetamide", "N-methyl-2-pyrrolidone", "dimethyl sulfoxide",
        "pyridine", "triethylamine", "formic acid", "acetic acid", "carbon disulfide",
    ];
}
