namespace Tensio;

/// <summary>The words for the enumerations in commands, JSON and files. Scripts depend on them.</summary>
internal static class Names
{
    // In the order of the enumerations; plain arrays keep reflection out of the command's start.
    public static readonly string[] Properties = Units.PropertyRow.Names();

    public static readonly string[] Constants =
    [
        "molar-mass", "melting-point", "triple-point", "normal-boiling-point", "critical-temperature",
        "critical-pressure", "critical-volume", "acentric-factor", "fusion-enthalpy",
    ];

    public static readonly string[] Bases = ["reference", "measured", "compiled", "estimated"];

    private static readonly string[] Statuses = ["ok", "extrapolated", "refused"];

    public static string Name(this Property property) => Properties[(int)property];

    public static string Name(this Constant constant) => Constants[(int)constant];

    public static string Name(this Basis basis) => Bases[(int)basis];

    public static string Name(this AnswerStatus status) => Statuses[(int)status];

    /// <summary>The name as it stands in a sentence: "vapor pressure".</summary>
    public static string Words(this Property property) => property.Name().Replace('-', ' ');

    public static string Words(this Constant constant) => constant.Name().Replace('-', ' ');

    public static Property ParseProperty(string name) => (Property)IndexOf(name, Properties, "property");

    /// <summary>The place of a name in a list, in any case, with spaces or underscores for hyphens.</summary>
    public static int IndexOf(string name, string[] names, string kind)
    {
        string plain = name.Trim().ToLowerInvariant().Replace(' ', '-').Replace('_', '-').Replace("vapour", "vapor", StringComparison.Ordinal);
        int index = Array.IndexOf(names, plain);
        return index >= 0 ? index : throw new UsageException($"{Text.Quote(name)} is not a {kind}. Choose from {string.Join(", ", names)}.");
    }
}
