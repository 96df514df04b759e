using System.Runtime.CompilerServices;
using Tensio.Numerics;
using Tensio.Units;
using static Tensio.Correlations.CorrelationParameter;

namespace Tensio.Correlations;

/// <summary>The two parameters of <see cref="Vitvitskiy"/>'s equation for one phase.</summary>
/// <param name="TmKelvin">A fitted scale of temperature, not the melting point.</param>
/// <param name="PmPascals">The pressure that the equation reaches at Tm.</param>
public readonly record struct VitvitskiyBranch(double TmKelvin, double PmPascals);

/// <summary>Vitvitskiy's equation (2017), P = (Pm Tm/T) exp(1 − Tm/T), with one branch for the liquid and one for the crystal.</summary>
public static class Vitvitskiy
{
    private static readonly VitvitskiyCorrelation Equation = new();

    /// <summary>The curve of a branch, over a range that ends at or below Tm.</summary>
    /// <exception cref="TensioException">A parameter is not positive, or the range passes Tm.</exception>
    public static VaporPressureCurve Curve(VitvitskiyBranch branch, double minKelvin, double maxKelvin) =>
        (VaporPressureCurve)Equation.CreateCurve([branch.TmKelvin, branch.PmPascals], minKelvin, maxKelvin);

    /// <summary>Q = R (Tm − T), in J/mol: the heat of vaporization of a liquid's branch, or of sublimation of a crystal's.</summary>
    /// <exception cref="TensioException">The temperature is not between 0 and Tm.</exception>
    public static double Heat(VitvitskiyBranch branch, double kelvin) => Curve(branch, kelvin, kelvin).VaporizationEnthalpy(kelvin);

    /// <summary>The point where the two branches cross.</summary>
    /// <exception cref="TensioException">They do not cross as a liquid's and its crystal's do.</exception>
    public static (double Kelvin, double Pascals) TriplePoint(VitvitskiyBranch liquid, VitvitskiyBranch crystal)
    {
        double kelvin = FusionEnthalpy(liquid, crystal) / Physics.GasConstant / Math.Log(crystal.PmPascals * crystal.TmKelvin / (liquid.PmPascals * liquid.TmKelvin));
        return kelvin > 0 && kelvin <= liquid.TmKelvin
            ? (kelvin, Curve(liquid, kelvin, kelvin).At(kelvin))
            : throw new TensioException("The liquid's and the crystal's branches do not cross below Tm, so they give no triple point. Check both Pm.");
    }

    /// <summary>The heat of fusion, R (Tm of the crystal − Tm of the liquid), in J/mol.</summary>
    /// <exception cref="TensioException">The crystal's Tm is not the larger.</exception>
    public static double FusionEnthalpy(VitvitskiyBranch liquid, VitvitskiyBranch crystal) =>
        Require.Positive(crystal.TmKelvin, "The crystal's Tm") > Require.Positive(liquid.TmKelvin, "The liquid's Tm")
            ? Physics.GasConstant * (crystal.TmKelvin - liquid.TmKelvin)
            : throw new TensioException("The crystal's Tm must be above the liquid's, since sublimation takes more heat than vaporization. Are the two swapped?");

    /// <summary>The pressure over the liquid. Below the triple point and above the critical point it is refused, unless extended.</summary>
    /// <param name="liquid">The liquid's branch.</param>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="crystal">The crystal's branch, which sets the triple point, if known.</param>
    /// <param name="criticalKelvin">The critical temperature, if known.</param>
    /// <param name="extend">Whether to follow the paper into the supercooled liquid and above the critical point; the answer says so.</param>
    public static Answer LiquidPressure(VitvitskiyBranch liquid, double kelvin, VitvitskiyBranch? crystal = null, double? criticalKelvin = null, bool extend = false)
    {
        double triple = crystal is VitvitskiyBranch solid ? TriplePoint(liquid, solid).Kelvin : 0;
        string? state = kelvin < triple ? $"below the triple point, {Text.Temperature(triple)}, where the liquid is supercooled (metastable)"
            : criticalKelvin is double critical && kelvin > Require.Positive(critical, "The critical temperature")
                ? $"above the critical point, {Text.Temperature(critical)}, where the fluid is supercritical and has no vapor pressure"
            : null;
        return Pressure(Property.VaporPressure, liquid, kelvin, state, extend);
    }

    /// <summary>The pressure over the crystal. Above the triple point it is refused, unless extended.</summary>
    /// <param name="crystal">The crystal's branch.</param>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="liquid">The liquid's branch, which sets the triple point, if known.</param>
    /// <param name="extend">Whether to follow the paper into the superheated crystal; the answer says so.</param>
    public static Answer CrystalPressure(VitvitskiyBranch crystal, double kelvin, VitvitskiyBranch? liquid = null, bool extend = false)
    {
        double triple = liquid is VitvitskiyBranch melt ? TriplePoint(melt, crystal).Kelvin : double.PositiveInfinity;
        string? state = kelvin > triple ? $"above the triple point, {Text.Temperature(triple)}, where the crystal is superheated (metastable)" : null;
        return Pressure(Property.SublimationPressure, crystal, kelvin, state, extend);
    }

    private static Answer Pressure(Property property, VitvitskiyBranch branch, double kelvin, string? state, bool extend)
    {
        if (state is not null && !extend)
        {
            return Answer.Refusal(property.Name(), "Pa", $"{Text.Temperature(kelvin)} is {state}. Ask for the paper's extension to get a value.") with { Kelvin = kelvin };
        }

        return new Answer(property.Name(), Curve(branch, kelvin, kelvin).At(kelvin), "Pa", Basis.Compiled, Equation.Name)
        {
            Kelvin = kelvin,
            Sources = [Equation.Reference],
            Status = state is null ? AnswerStatus.Ok : AnswerStatus.Extrapolated,
            Notices = state is null ? [] : [new Notice(NoticeKind.Phase, $"This is the paper's extension: {Text.Temperature(kelvin)} is {state}.")],
        };
    }
}

internal readonly struct VitvitskiyFormula(double tm, double pm) : IFormula
{
    private readonly double logScale = Math.Log(pm * tm) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T> => logScale - T.Log(kelvin) - (tm / kelvin);
}

internal sealed class VitvitskiyCorrelation() : LogCorrelation<VitvitskiyFormula>(
    "vitvitskiy",
    "Vitvitskiy",
    "P = (Pm Tm/T) exp(1 - Tm/T)",
    Pressures,
    Searched("Tm", "K", (place, _, max, _) => max * (1 + (400 * place * place)), Dimension.Temperature),
    Factor("Pm", Dimension.Pressure))
{
    public override string Reference => "Vitvitskiy, The two-phase state of chemicals under studied and unstudied conditions, 3rd World Chemistry Conference (2017)";

    public override string Scope => "One phase, liquid or crystal, up to Tm, which is a fitted scale and not the melting point.";

    internal override WorkedExample Example => new("water, with Tm = 5410 K and Pm from its boiling point; IAPWS-95", [5410, 5.089e9], 353.15, 47414, 1e-2);

    internal override double TopKelvin(double[] parameters) => parameters[0];

    protected override VitvitskiyFormula With(double[] values) => new(values[0], values[1]);
}
