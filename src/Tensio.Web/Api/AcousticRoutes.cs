using Tensio.Files;
using Tensio.Files.Acoustic;
using Tensio.Jobs.Mixtures;
using Tensio.Substances;
using Tensio.Units;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>acoustic, and the steps of it that the page shares.</summary>
internal static class AcousticRoutes
{
    private static readonly Parameter First = new("first", "The substance that x1 belongs to.", "benzene");
    private static readonly Parameter Second = new("second", "The other substance.", "toluene");
    private static readonly Parameter At = FileParameters.Of(AcousticNeeds.Kelvin, "at", "The temperature, for a table without a column for it.", "25C");
    private static readonly Parameter ByMass = Parameter.Flag("mass", "The fractions are by mass, not by moles.").Supplies(AcousticNeeds.ByMass.Setting);
    private static readonly Parameter Ratios = new Parameter("gamma", "Cp/Cv of each component, in their order; a dash keeps the databank's.", "1.45,1.35").Supplies("heatCapacityRatios");
    private static readonly Parameter FractionColumn = FileParameters.Of(AcousticNeeds.FractionColumn, "x-column", "The column of fractions: its header, or its number from 1.");
    private static readonly Parameter DensityColumn = FileParameters.Of(AcousticNeeds.DensityColumn, "density-column", "The column of densities.");
    private static readonly Parameter DensityUnit = FileParameters.Of(AcousticNeeds.DensityUnit, "density-unit", "The unit of the file's densities.", "g/cm3");
    private static readonly Parameter SpeedColumn = FileParameters.Of(AcousticNeeds.SpeedColumn, "speed-column", "The column of speeds of sound.");
    private static readonly Parameter SpeedUnit = FileParameters.Of(AcousticNeeds.SpeedUnit, "speed-unit", "The unit of the file's speeds of sound.", "m/s");

    public static Parameter[] Parameters { get; } =
    [
        First.Supplies(AcousticNeeds.Components.Setting), Second, At, ByMass, Ratios, FractionColumn, DensityColumn, DensityUnit, SpeedColumn, SpeedUnit, .. FileParameters.OfTables,
    ];

    public static Route Route { get; } = new("acoustic", Parameters, request => Reply.Object(Report(request).WriteMembers))
    {
        Summary = "Work up densities and speeds of sound of a binary liquid",
        Schema = "Workup",
        TakesFile = true,
    };

    public static AcousticReport Report(Request request)
    {
        var options = new AcousticOptions
        {
            Components = [.. request.Texts(First), .. request.Texts(Second)],
            Reading = FileParameters.Options(request),
            Kelvin = request.Find(At, Quantity.Kelvin),
            ByMass = request.Flag(ByMass),
            FractionColumn = request[FractionColumn],
            DensityColumn = request[DensityColumn],
            DensityUnit = request[DensityUnit],
            SpeedColumn = request[SpeedColumn],
            SpeedUnit = request[SpeedUnit],
        };
        if (options.Components.Count == 1 || (options.Components.Count == 0 && !XmlInput.IsXml(request.Body)))
        {
            throw new Problem(400, "Name both substances, such as benzene and toluene; x1 belongs to the first.", (request[First] is null ? First : Second).Name);
        }

        Substance Find(string query) => request.Get(query == request[First] ? First : Second, Substance.Find);
        double?[]? ratios = request.Get(Ratios, text => ComponentText.Ratios([text]), null);
        AcousticFile file = Problem.Blame(Upload.Name, () => AcousticFile.Read(request.Body, options, Find));
        Limits.Require(file.RowCount, Limits.Rows, "rows", Upload.Name);
        return AcousticReport.Of(file, ratios);
    }
}
