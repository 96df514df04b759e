using Tensio.Correlations;
using Tensio.Units;
using static Tensio.Catalogue.Inputs;

namespace Tensio.Catalogue.Models;

internal static class VitvitskiyModels
{
    private static readonly Correlation Equation = new VitvitskiyCorrelation();
    private static readonly ModelInput[] Liquid = [.. Branch(Property.VaporPressure, "", "liquid")];
    private static readonly ModelInput[] Crystal = [.. Branch(Property.SublimationPressure, "-crystal", "crystal").Select(input => input.Optional())];
    private static readonly ModelInput Phase = ModelInput.Choice("phase", "whose pressure to give; the stable phase's if not given", "stable", "liquid", "crystal");

    private static readonly ModelInput Extend =
        ModelInput.Choice("extend", "whether to answer for a supercooled liquid, a superheated crystal or a supercritical fluid", "no", "yes");

    public static Model OneBranch => new EquationModel(Equation).Model;

    public static Model Phases => new(
        "vitvitskiy-phases", "Pressure and heat of liquid and crystal, triple point, heat of fusion",
        [Temperature, .. Liquid, .. Crystal, CriticalTemperature.Optional(), Phase, Extend], Answers)
    {
        Formula = """
            P = (Pm Tm/T) exp(1 - Tm/T) and Q = R (Tm - T) for each phase
            The branches cross at the triple point;  heat of fusion = R (Tm-crystal - Tm)
            """,
        Reference = Equation.Reference,
        Scope = "Each phase where it is stable. With extend=yes, the paper's extension to metastable and supercritical states, marked as extrapolated.",
        Example = "T=263.15K Tm=5673K Pm=11.27GPa Tm-crystal=6396K Pm-crystal=141.0GPa",
        SurveyedAs = Equation.Name,
    };

    private static IEnumerable<ModelInput> Branch(Property property, string suffix, string phase) =>
        new FittedInputs(Equation, _ => property, suffix) { Narrow = (_, range) => NearTriplePoint(property, range.Low, range.High) }
            .All().Select(input => input with { Description = $"parameter of the {phase}'s branch" });

    // Two parameters cannot follow a whole curve, and it is here that the branches must cross.
    private static (double Low, double High) NearTriplePoint(Property property, double low, double high) =>
        property == Property.VaporPressure ? (low, Math.Min(high, 1.25 * low)) : (Math.Max(low, 0.8 * high), high);

    private static List<Answer> Answers(ModelRun run)
    {
        var liquid = new VitvitskiyBranch(run[Liquid[0]], run[Liquid[1]]);
        string phase = run.Choice(Phase);
        VitvitskiyBranch? crystal = phase == "crystal" || run.Has(Crystal[1]) || run.Find(Crystal[0]) is not null ? new(run[Crystal[0]], run[Crystal[1]]) : null;
        (double Kelvin, double Pascals)? triple = crystal is null ? null : Vitvitskiy.TriplePoint(liquid, crystal.Value);
        bool solid = phase == "crystal" || (phase == "stable" && run.Kelvin < triple?.Kelvin);
        bool extend = run.Choice(Extend) == "yes";
        Answer pressure = solid
            ? Vitvitskiy.CrystalPressure(crystal!.Value, run.Kelvin, liquid, extend)
            : Vitvitskiy.LiquidPressure(liquid, run.Kelvin, crystal, run.Find(CriticalTemperature), extend);
        if (!pressure.HasValue)
        {
            throw new TensioException(pressure.Warnings[0] + " Here that is extend=yes.");
        }

        Answer heat = run.Result(CurveAnswering.HeatName(!solid), Vitvitskiy.Heat(solid ? crystal!.Value : liquid, run.Kelvin), "J/mol", Basis.Compiled);

        // Nothing was measured in the extension, so its error is unknown.
        Property property = solid ? Property.SublimationPressure : Property.VaporPressure;
        List<Answer> answers = [pressure.Status == AnswerStatus.Ok ? FittedInputs.Value(run, property, run.Kelvin, pressure.Value) : pressure, heat with { Status = pressure.Status }];
        if (triple is var (kelvin, pascals))
        {
            answers.Add(run.Result(Constant.TriplePoint.Name(), kelvin, "K") with { Kelvin = kelvin });
            answers.Add(run.Result("triple-point-pressure", pascals, "Pa") with { Kelvin = kelvin });
            answers.Add(run.Result(Constant.FusionEnthalpy.Name(), Vitvitskiy.FusionEnthalpy(liquid, crystal!.Value), Constant.FusionEnthalpy.SiSymbol()) with { Kelvin = kelvin });
        }

        return answers;
    }
}
