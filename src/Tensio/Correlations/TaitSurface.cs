using Tensio.Units;

namespace Tensio.Correlations;

/// <summary>Tait's equation with a user's own parameters: the density of a liquid against temperature and pressure, with all that an answer must say.</summary>
/// <remarks>Dymond and Malhotra, Int. J. Thermophys. 9 (1988) 941.</remarks>
/// <param name="Parameters">In the order of <see cref="ParameterNames"/>, in SI. Never changed after construction.</param>
/// <param name="Kelvin">The temperatures of the data.</param>
/// <param name="Pascals">Their pressures.</param>
internal sealed record TaitSurface(double[] Parameters, (double Min, double Max) Kelvin, (double Min, double Max) Pascals)
{
    public const string Name = "tait";
    public const string Formula = "rho = (A0 + A1 T + A2 T^2 + A3 T^3)/(1 - C ln((B + P)/(B + 100000))), B = B0 + B1 T + B2 T^2";
    public const string Reference = "Dymond and Malhotra, Int. J. Thermophys. 9 (1988) 941";
    public const double ReferencePascals = 1e5;

    // How far it is continued beyond the data: as a factor on the temperature, and on the highest pressure.
    private const double KelvinReach = 1.1, PressureReach = 2;

    // A single isotherm has no slope in temperature, and holds only this near to itself.
    private const double IsothermKelvin = 0.5;

    public static IReadOnlyList<string> ParameterNames { get; } = ["A0", "A1", "A2", "A3", "B0", "B1", "B2", "C"];

    public static IReadOnlyList<string> ParameterUnits { get; } = ["kg/m3", "kg/m3/K", "kg/m3/K2", "kg/m3/K3", "Pa", "Pa/K", "Pa/K2", "1"];

    public Basis Basis { get; init; } = Basis.Compiled;

    public string Method { get; init; } = Name;

    public IReadOnlyList<string> Sources { get; init; } = [];

    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>Half the width of the 95 % interval of ln(density), the widest among the data; null if unknown.</summary>
    public double? LogHalfWidth { get; init; }

    /// <summary>The density with no check of the range; NaN where the equation has none.</summary>
    public double Density(double kelvin, double pascals)
    {
        double[] p = Parameters;
        double b = p[4] + (kelvin * (p[5] + (kelvin * p[6])));
        double density = (p[0] + (kelvin * (p[1] + (kelvin * (p[2] + (kelvin * p[3])))))) / (1 - (p[7] * Math.Log((b + pascals) / (b + ReferencePascals))));
        return b + ReferencePascals > 0 && density > 0 && double.IsFinite(density) ? density : double.NaN;
    }

    /// <summary>The density: marked beyond the data, and refused far beyond them.</summary>
    public Answer At(double kelvin, double pascals)
    {
        (string name, string unit) = (Property.CompressedDensity.Name(), Property.CompressedDensity.SiSymbol());
        bool inReach = pascals > 0 && pascals <= PressureReach * Pascals.Max && (Parameters[1] == 0
            ? kelvin >= Kelvin.Min - IsothermKelvin && kelvin <= Kelvin.Max + IsothermKelvin
            : kelvin >= Kelvin.Min / KelvinReach && kelvin <= Kelvin.Max * KelvinReach);
        if (!inReach || Density(kelvin, pascals) is not (> 0 and double density))
        {
            return Answer.Refusal(name, unit, $"That is too far from the data of this Tait equation, which cover {Range}.") with { Kelvin = kelvin, Pascals = pascals };
        }

        Answer answer = new Answer(name, density, unit, Basis, Method) { Kelvin = kelvin, Pascals = pascals, Sources = Sources, Notices = Notices }.WithLogHalfWidth(LogHalfWidth);
        return kelvin >= Kelvin.Min && kelvin <= Kelvin.Max && pascals >= Pascals.Min && pascals <= Pascals.Max
            ? answer
            : answer.WithWarning(NoticeKind.Extrapolation, $"This is extrapolated: the data cover {Range}, and the interval does not include the equation's own error beyond them.") with
            {
                Status = AnswerStatus.Extrapolated,
            };
    }

    private string Range => $"{Text.Number(Kelvin.Min)} K to {Text.Number(Kelvin.Max)} K and {Text.Pressure(Pascals.Min)} to {Text.Pressure(Pascals.Max)}";
}
