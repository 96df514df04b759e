using Tensio.Correlations;
using Tensio.Units;

namespace Tensio.Conventions;

/// <summary>The conventions by name. Units follow a name after colons, in either order.</summary>
internal static class ConventionCatalogue
{
    private static readonly Convention[] Named =
    [
        Antoine("si", "Antoine in SI units", isDecimal: false, "Pa", "K"),
        Antoine("nist", "Antoine as in the NIST WebBook", isDecimal: true, "bar", "K"),
        Antoine("mmhg-celsius", "Antoine as in the older handbooks", isDecimal: true, "mmHg", "C"),
        Antoine("chemsep", "ChemSep, equation 10", isDecimal: false, "Pa", "K"),
    ];

    private static readonly string[] WithUsualUnits = ["aspen", "ln:kPa:C", "log10:bar:C", "excel", "csharp", "python"];

    public static IReadOnlyList<Convention> All { get; } =
        [.. Named, .. WithUsualUnits.Concat(Correlation.All.Select(equation => equation.Name)).Select(Find)];

    public static Convention Find(string text)
    {
        string[] words = text.Split(':', StringSplitOptions.TrimEntries);
        string name = words[0].ToLowerInvariant();
        var units = new UnitChoice(words[1..]);
        string full = string.Join(':', [name, .. words[1..]]);
        return name switch
        {
            "ln" or "log10" => units.IsComplete
                ? new AntoineConvention(full, $"Antoine with {name}", name == "log10", units.Of(Dimension.Pressure), units.Temperature)
                : throw new UsageException($"{name} needs the units of the set. Write it like {name}:kPa:C."),
            "aspen" => new AspenConvention(full, units),
            "barsky" when !units.HasTemperature => new BarskyConvention(full, units),
            "excel" => new CodeConvention(full, Language.Excel, units),
            "csharp" or "c#" => new CodeConvention(full, Language.CSharp, units),
            "python" => new CodeConvention(full, Language.Python, units),
            not ("yaws" or "barsky") when words.Length > 1 && Equation(name) is Correlation equation => new ScaledConvention(full, equation, units),
            _ when words.Length > 1 && Fixed(name) is not null => throw new UsageException(
                $"The units of {name} are fixed. To choose them, write ln:kPa:C or log10:bar:K for Antoine's equation, aspen:bar:K for the extended one, or barsky:kPa."),
            _ => Fixed(name) ?? throw new UsageException($"{Text.Quote(text)} is not a convention. Choose from {string.Join(", ", All)}."),
        };
    }

    private static Convention? Fixed(string name) => Array.Find(Named, convention => convention.Name == name)
        ?? (Equation(name) is Correlation equation ? new EquationConvention(name, equation.Title, equation) : null);

    private static Correlation? Equation(string name) => CorrelationCatalogue.Find(name == "dippr100" ? Equations.Quartic : name);

    private static AntoineConvention Antoine(string name, string title, bool isDecimal, string pressure, string temperature) =>
        new(name, title, isDecimal, Unit.Parse(pressure, Dimension.Pressure), Unit.Parse(temperature, Dimension.Temperature));
}
