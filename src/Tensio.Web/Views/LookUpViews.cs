using Tensio.Jobs.LookUp;
using Tensio.Units;
using Tensio.Web.Api;
using Tensio.Web.Hosting;

namespace Tensio.Web.Views;

/// <summary>The plots of a look-up and of a boiling point.</summary>
internal static class LookUpViews
{
    private static readonly Parameter Marked = new("at", "A temperature to mark.");
    private static readonly Parameter Others = new Parameter("with", "Another substance to overlay.").Repeated(Limits.Substances - 1);
    private static readonly Parameter Plotted = new("property", "The property; the first that is known unless given.");
    private static readonly Parameter WithModels = Parameter.Flag("models", "Overlay every model that applies.");
    private static readonly Parameter Pressure = new Parameter("at", "The pressure that was asked about.", "20mbar").Required();
    private static readonly Parameter[] CurveParameters = [SubstanceQuestion.Name.Required(), Marked, Others, Plotted, WithModels, ShownUnits.Parameter];

    public static Route[] All { get; } =
    [
        new("curves", CurveParameters, request => Reply.Object(json => Curves(request).WriteMembers(json, new ShownUnits(request)))),
        new("curves.svg", CurveParameters, request => Reply.Download("image/svg+xml", Curves(request).Svg(new ShownUnits(request)))),
        new("sheet.csv", CurveParameters, request => Reply.Download(Reply.CsvType, Curves(request).Csv())),
        new("boiling", [.. SubstanceQuestion.Parameters, Pressure, ShownUnits.Parameter], Boiling),
    ];

    private static SubstanceCurves Curves(Request request) => new([request.Get(SubstanceQuestion.Name, request.Substance), .. request.All(Others, request.Substance)])
    {
        Plotted = request.Find(Plotted, Names.ParseProperty),
        MarkedKelvin = request.Find(Marked, Quantity.Kelvin),
        WithModels = request.Flag(WithModels),
    };

    private static Reply Boiling(Request request) =>
        Reply.Object(json => BoilingLadder.WriteMembers(json, SubstanceQuestion.Find(request), request.Get(Pressure, Quantity.Pascals), new ShownUnits(request)));
}
