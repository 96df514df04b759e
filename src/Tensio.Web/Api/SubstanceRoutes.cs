using Tensio.Documents;
using Tensio.Jobs.Json;
using Tensio.Jobs.LookUp;
using Tensio.Jobs.Mixtures;
using Tensio.Mixtures;
using Tensio.Substances;
using Tensio.Units;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>search, show, psat, boil and table.</summary>
internal static class SubstanceRoutes
{
    private const int UsualResults = 20;
    private const int MostComponents = 20;
    private const double RoomKelvin = 298.15;

    private static readonly Parameter SearchText = new Parameter("text", "Part of a name, a CAS number, a formula or a structure.", "xylene").Required();
    private static readonly Parameter Limit = new("limit", Text.Of($"The most to list, up to {Limits.SearchResults}; {UsualResults} unless given.")) { Type = "integer" };
    private static readonly Parameter Temperature = new("at", "The temperature; 25C unless given.", "25C");
    private static readonly Parameter Temperatures = new Parameter("at", "A temperature.", "25C").Required().Repeated();
    private static readonly Parameter Pressures = new Parameter("at", "An absolute pressure; 1atm unless given.", "20mbar").Repeated();
    private static readonly Parameter Compressed = new Parameter("pressure", "The pressure for compressed-density.", "100bar").Supplies(PropertyQuestion.Pressure.Setting);
    private static readonly Parameter Liquid = Parameter.Flag("liquid", "Below the melting point, give the supercooled liquid's pressure instead of the crystal's.");
    private static readonly Parameter NoExtrapolation = Parameter.Flag("no-extrapolation", "Refuse, rather than mark, a value outside the data.");
    private static readonly Parameter From = new Parameter("from", "The first temperature; the start of the data unless given.", "0C").Supplies("TableRequest.FromKelvin");
    private static readonly Parameter To = new Parameter("to", "The last temperature; the end of the data unless given.", "100C").Supplies("TableRequest.ToKelvin");
    private static readonly Parameter Step = new("step", "The step; a round one unless given.", "10K");
    private static readonly Parameter Properties = new Parameter("property", "A property to list instead of the usual ones.", "density").Repeated(Names.Properties.Length);
    private static readonly Parameter ByMass = Parameter.Flag("mass", "For a mixture, given as substance=ethanol=0.4 water=0.6: the fractions are by mass.");
    private static readonly Parameter Normalize = Parameter.Flag("normalize", "For a mixture: scale the fractions so that they add up to 1.").Supplies(ComponentText.Normalize);
    private static readonly Parameter Model = new("model", "For a mixture: best (unless given), ideal, unifac or unifac-dortmund.");

    public static Route[] All { get; } =
    [
        new("search", [SearchText, Limit], Search) { Summary = "Substances that match a text, the best first", Schema = "Substances" },
        new("show", [.. SubstanceQuestion.Parameters, Temperature, Compressed], Show) { Summary = "Every property and constant of a substance", Schema = "Answers" },
        new("psat", [.. SubstanceQuestion.Parameters, Temperatures, Liquid, NoExtrapolation], Psat) { Summary = "Vapor pressure at one or more temperatures", Schema = "Answers" },
        new("boil", [.. SubstanceQuestion.Parameters, Pressures, NoExtrapolation], Boil) { Summary = "Boiling point at one or more pressures", Schema = "Answers" },
        new("table", [.. SubstanceQuestion.Parameters, From, To, Step, Properties, Compressed, ByMass, Normalize, Model], Table)
        {
            Summary = "Properties of a liquid or a mixture over a range of temperature",
            Schema = "Answers",
        },
    ];

    private static Reply Search(Request request)
    {
        int most = request.Count(Limit, Limits.SearchResults) ?? UsualResults;
        IReadOnlyList<Substance> found = request.Get(SearchText, text => Substance.Search(text, most));
        return Reply.Json(json => json.Objects(null, found, json.SubstanceMembers));
    }

    private static Reply Show(Request request) =>
        Reply.Answers(new Overview(SubstanceQuestion.Find(request), request.Get(Temperature, Quantity.Kelvin, RoomKelvin), request.Find(Compressed, Quantity.Pascals)).Answers);

    private static Reply Psat(Request request)
    {
        (Substance substance, bool liquid, Extrapolation extrapolation) = (SubstanceQuestion.Find(request), request.Flag(Liquid), ExtrapolationOf(request));
        return Reply.Answers(request.All(Temperatures, Quantity.Kelvin)
            .Select(kelvin => liquid ? substance.VaporPressure(kelvin, extrapolation) : substance.SaturationPressure(kelvin, extrapolation)));
    }

    private static Reply Boil(Request request)
    {
        (Substance substance, Extrapolation extrapolation) = (SubstanceQuestion.Find(request), ExtrapolationOf(request));
        return Reply.Answers(request.All(Pressures, Quantity.Pascals).DefaultIfEmpty(Quantity.Pascals("1atm")).Select(pascals => substance.BoilingPoint(pascals, extrapolation)));
    }

    private static Reply Table(Request request)
    {
        bool isMixture = ComponentText.IsMixture(request.Texts(SubstanceQuestion.Name));
        if (Array.Find(isMixture ? [SubstanceQuestion.Known] : new[] { ByMass, Normalize, Model }, parameter => request[parameter] is not null) is Parameter idle)
        {
            throw new Problem(400, $"'{idle.Name}' does not apply to {(isMixture ? "a mixture" : "a pure substance")}. Leave it out.", idle.Name);
        }

        var wanted = new TableRequest(
            request.Find(From, Quantity.Kelvin),
            request.Find(To, Quantity.Kelvin),
            request.Find(Step, Typed.Step),
            request.All(Properties, name => isMixture ? MixtureProperty.Find(name).Name : Names.ParseProperty(name).Name()))
        {
            Pascals = request.Find(Compressed, Quantity.Pascals),
            Scale = Typed.Temperature(request[From] ?? request[To] ?? "0C").Symbol,
        };
        PropertyTable table = isMixture ? MixtureTable.Of(Feed(request), wanted, request.Flag(ByMass)) : PropertyTable.Of(SubstanceQuestion.Find(request), wanted);
        Limits.Require(table.RowCount, Limits.TableRows, "rows", Step.Name);
        return Reply.Answers(table.Answers);
    }

    private static Mixture Feed(Request request)
    {
        (bool byMass, bool normalize, bool predicted) = (request.Flag(ByMass), request.Flag(Normalize), request.Flag(SubstanceQuestion.StructureOnly));
        var source = new MixtureSource(query => predicted ? request.Substance(query).StructureOnly() : request.Substance(query))
        {
            Model = request.Get(Model, MixtureSource.ParseModel, MixingModel.Best),
        };
        Limits.Require(request.Get(SubstanceQuestion.Name, text => ComponentText.Fractions([text]).Count), MostComponents, "components", SubstanceQuestion.Name.Name);
        return request.Get(SubstanceQuestion.Name, text => source.Mixture([text], byMass, normalize));
    }

    private static Extrapolation ExtrapolationOf(Request request) => request.Flag(NoExtrapolation) ? Extrapolation.Refuse : Extrapolation.Allow;
}
