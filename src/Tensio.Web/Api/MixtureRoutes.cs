using Tensio.Jobs.Display;
using Tensio.Jobs.Mixtures;
using Tensio.Mixtures;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>mix, its sweep, azeotrope, flash and chart.</summary>
internal static class MixtureRoutes
{
    private const int UsualSteps = 10;
    private const int MostComponents = 20;

    private static readonly Parameter Components = new Parameter("component", "A substance with its fraction.", "benzene=0.4").Required().Repeated(MostComponents);
    private static readonly Parameter At = new("at", "A temperature, 25C unless given; or a pressure, for the bubble and dew temperatures.", "25C");
    private static readonly Parameter ByMass = Parameter.Flag("mass", "The fractions are by mass, not by moles.");
    private static readonly Parameter Normalize = Parameter.Flag("normalize", "Scale the fractions so that they add up to 1.").Supplies(ComponentText.Normalize);
    private static readonly Parameter Model = new("model", "How the liquids mix: best (unless given), ideal, unifac or unifac-dortmund; santhi is best with Santhi's internal pressure.", "best");
    private static readonly Parameter BoilingAt = new("at", "A pressure, 1atm unless given; or a temperature.", "1atm");
    private static readonly Parameter State = new Parameter("at", "Once a temperature, and once a pressure.", "85C").Repeated(2);
    private static readonly Parameter Solvents = new Parameter("solvent", "A solvent; twelve usual ones unless given.").Repeated(SolventChart.MostSolvents);
    private static readonly Parameter Ratios = new("gamma", "Cp/Cv of each component, in their order; a dash keeps the databank's.", "1.45,1.35");
    private static readonly Parameter First = new("first", "The substance that x1 belongs to.", "benzene");
    private static readonly Parameter Second = new("second", "The other substance.", "toluene");
    private static readonly Parameter Steps = new("steps", Text.Of($"The steps from 0 to 1, up to {Limits.SweepSteps}; {UsualSteps} unless given.")) { Type = "integer" };

    public static Parameter[] SweepParameters { get; } = [First.Required(), Second.Required(), At, ByMass, Ratios, Steps, Model];

    public static Parameter[] FlashParameters { get; } = [Components, State.Required(), ByMass, Normalize, Model];

    public static Parameter[] ChartParameters { get; } = [Solvents, State, Model];

    public static Route[] All { get; } =
    [
        new("mix", [Components, At, ByMass, Normalize, Ratios, Model], request => Reply.Answers(Question(request).Ask(Feed(request))))
        {
            Summary = "Properties and boiling of a mixture, and whether it splits",
            Schema = "Answers",
        },
        new("azeotrope", [First.Required(), Second, BoilingAt, Model], request => Reply.Json(Azeotropes(request).WriteJson))
        {
            Summary = "The azeotropes of two liquids, or of the first with each common solvent",
            Schema = "AzeotropeAnswers",
        },
        new("flash", FlashParameters, request => Reply.Object(Flash(request).WriteMembers)) { Summary = "The vapor and the liquids of a feed", Schema = "Flash" },
        new("chart", ChartParameters, request => Reply.Json(json => Chart(request).WriteJson(json))) { Summary = "Miscibility and azeotropes of each pair of some solvents", Schema = "Chart" },
        new("sweep", SweepParameters, request => Reply.Json(json => Sweep(request).WriteJson(json)))
        {
            Summary = "Two components over their composition, as mix --sweep gives it",
            Schema = "SweepAnswers",
        },
        AcousticRoutes.Route,
    ];

    public static MixtureSweep Sweep(Request request, DisplayUnits? units = null) => new(
        Pair(request),
        Question(request),
        request.Flag(ByMass),
        request.Count(Steps, Limits.SweepSteps) ?? UsualSteps,
        units);

    public static MixtureSystem Pair(Request request) => Source(request).System(request.Get(First, request.Substance), request.Get(Second, request.Substance));

    public static MixtureSource Source(Request request) => new(request.Substance) { Model = request.Get(Model, MixtureSource.ParseModel, MixingModel.Best), Pairs = request.Own?.Pairs };

    public static FlashReport Flash(Request request) => Problem.Blame(State.Name, () => MixtureQuestion.ParseState(request.Texts(State))) is (double kelvin, double pascals)
        ? new(Feed(request), kelvin, pascals)
        : throw new Problem(400, "A flash needs a temperature and a pressure: give 'at' twice, such as 85C and 1atm.", State.Name);

    public static SolventChart Chart(Request request)
    {
        (double? kelvin, double? pascals) = Problem.Blame(State.Name, () => MixtureQuestion.ParseState(request.Texts(State)));
        MixtureSource source = Source(request);
        return Problem.Blame(Solvents.Name, () => new SolventChart(source, request.All(Solvents, source.Find), kelvin, pascals));
    }

    private static Mixture Feed(Request request)
    {
        (MixtureSource source, bool byMass, bool normalize) = (Source(request), request.Flag(ByMass), request.Flag(Normalize));
        return Problem.Blame(Components.Name, () => source.Mixture(request.Texts(Components), byMass, normalize));
    }

    private static AzeotropeReport Azeotropes(Request request) => new(
        Source(request), request.Get(First, request.Substance), request.All(Second, request.Substance).FirstOrDefault(), request.Get(BoilingAt, MixtureQuestion.Parse, MixtureQuestion.Atmosphere));

    public static MixtureQuestion Question(Request request) =>
        request.Get(At, MixtureQuestion.Parse, MixtureQuestion.Parse("25C")) with { HeatCapacityRatios = HeatCapacityRatios(request), BySanthi = MixtureSource.IsSanthi(request[Model]) };

    private static double?[]? HeatCapacityRatios(Request request) => request.Get(Ratios, text => ComponentText.Ratios([text]), null);
}
