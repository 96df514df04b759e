using Tensio.Jobs.Fits;
using Tensio.Jobs.Mixtures;
using Tensio.Jobs.PairFits;
using Tensio.Mixtures.Exports;
using Tensio.Substances;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>fit-pair and export-pair, and the steps of them that the page shares.</summary>
internal static class PairRoutes
{
    private static readonly Parameter First = new Parameter("first", "The substance that x1 belongs to.", "ethanol").Required();
    private static readonly Parameter Second = new Parameter("second", "The other substance.", "water").Required();
    private static readonly Parameter Pressure = new Parameter("pressure", "The pressure of a table without a column for it.", "1atm").Supplies(PairFitForm.PascalsSetting);
    private static readonly Parameter Temperature = new Parameter("temperature", "The temperature of a table without a column for it.", "25C").Supplies(PairFitForm.KelvinSetting);
    private static readonly Parameter Model = new("model", "nrtl, wilson, uniquac or margules; all are ranked unless given.", "nrtl");
    private static readonly Parameter Fix = new Parameter("fix", "Hold NRTL's alpha.", "alpha=0.3").Supplies(FitForm.SettingsOf("fix"));
    private static readonly Parameter Exclude = new("exclude", "Keep these lines of the file out of the fit.", "4,9-12");
    private static readonly Parameter Export = new Parameter("export", "A program to write the parameters for: aspen, chemsep, dwsim, thermo or all.", "aspen").Repeated(4);
    private static readonly Parameter ByMass = Parameter.Flag("mass", "The fractions are by mass, whatever their header.").Supplies(PairFitForm.ByMassSetting);
    private static readonly Parameter Liquid = new Parameter("x-column", "The column of the liquid's fractions: its header, or its number from 1.").Supplies(PairFitForm.LiquidSetting);
    private static readonly Parameter Vapor = new Parameter("y-column", "The column of the vapor's fractions.").Supplies(PairFitForm.VaporSetting);
    private static readonly Parameter IdealVapor = Parameter.Flag("ideal-vapor", "Take the vapor as an ideal gas.");
    private static readonly Parameter KeepPressures = Parameter.Flag("keep-vapor-pressures", "Use the databank's vapor pressures even where the table has pure liquids.");
    private static readonly Parameter At = new("at", "The temperature or pressure that the parameters are for, where the program has fewer terms than the pair.", "1atm");

    public static Parameter[] Parameters { get; } =
    [
        First, Second, Pressure, Temperature, Model, Fix, Exclude, Export, ByMass, Liquid, Vapor, IdealVapor, KeepPressures,
        .. FileParameters.OfMeasurements.Where(parameter => parameter.Name is not ("property" or "substance-column" or "molar-mass")),
    ];

    public static Route[] All { get; } =
    [
        new("fit-pair", Parameters, request => Reply.Json(Job(request).WriteJson))
        {
            Summary = "Fit activity models to measurements on two liquids, rank them and test the data",
            Schema = "PairFits",
            TakesFile = true,
        },
        new("export-pair", [First, Second, Export.Required(), At], request => Reply.Json(json => json.Exports(null, Exports(request))))
        {
            Summary = "The parameters of an evaluated or predicted pair, for a simulator",
            Schema = "PairExports",
        },
    ];

    /// <param name="request">With <see cref="Parameters"/>, and the table as its body.</param>
    /// <param name="find">Looks up a component; by default in the databank.</param>
    public static PairFitJob Job(Request request, Func<string, Substance>? find = null)
    {
        var form = new PairFitForm([request[First]!, request[Second]!], query => request.Get(query == request[First] ? First : Second, find ?? Substance.Find))
        {
            Shared = new FitForm
            {
                Model = request[Model],
                Fix = request.Texts(Fix),
                Exclude = request.Texts(Exclude),
                Exports = request.Texts(Export),
                Blame = (name, work) => Problem.Blame(name, () =>
                {
                    work();
                    return true;
                }),
            },
            Temperature = request[Temperature],
            Pressure = request[Pressure],
            ByMass = request.Flag(ByMass),
            LiquidColumn = request[Liquid],
            VaporColumn = request[Vapor],
            IdealVapor = request.Flag(IdealVapor),
            KeepVaporPressures = request.Flag(KeepPressures),
            Reading = FileParameters.Options(request),
            Limit = rows => Limits.Require(rows, Limits.Rows, "rows", Upload.Name),
        };
        return Problem.Blame(Upload.Name, () => form.Run(("data", request.Body)));
    }

    private static PairExport[] Exports(Request request) => PairExports.Of(
        new MixtureSource(Substance.Find),
        [request.Get(First, Substance.Find), request.Get(Second, Substance.Find)],
        Problem.Blame(Export.Name, () => PairExports.Programs(request.Texts(Export))),
        request.Get<MixtureQuestion?>(At, MixtureQuestion.Parse, null));
}
