using Tensio.Conventions;
using Tensio.Documents;
using Tensio.Jobs.Json;
using Tensio.Units;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>convert, and its list of conventions.</summary>
internal static class ConvertRoutes
{
    private static readonly Parameter From = new Parameter("from", "The convention of the coefficients.", "nist").Required();
    private static readonly Parameter To = new Parameter("to", "The convention to write, or excel, csharp or python.", "aspen").Required();
    private static readonly Parameter Coefficients = new Parameter("coefficients", "In the order of the formula, split by commas.", "5.40221,1838.675,-31.737").Required();
    private static readonly Parameter Range =
        new Parameter("range", "The temperatures between which the set holds, split by a comma.", "0C,30C").Supplies("ConvertOptions.Range");
    private static readonly Parameter At = new("at", "The temperature of the check value.", "25C");
    private static readonly Parameter Critical =
        new Parameter("tc", "The critical temperature, for a refit to an equation that needs it.").Supplies("ConvertOptions.CriticalKelvin");
    private static readonly Parameter Property =
        new Parameter("property", "What the set describes, where its equation serves several properties.").Supplies("ConvertOptions.Property");
    private static readonly Parameter MolarMass =
        new Parameter("molar-mass", "The molar mass, for a density per mole, as in dippr105:kmol/m3.").Supplies("ConvertOptions.MolarMassKilogramsPerMole");

    public static Route[] All { get; } =
    [
        new("conventions", [], _ => Reply.Json(json => json.Objects(null, Convention.All, json.ConventionMembers)))
        {
            Summary = "The conventions for coefficients",
            Schema = "Conventions",
        },
        new("convert", [From, To, Coefficients, Range, At, Critical, Property, MolarMass], Convert) { Summary = "Rewrite coefficients in another convention", Schema = "Export" },
    ];

    private static Reply Convert(Request request)
    {
        Export export = request.Get(From, Convention.Find).Convert(
            request.Get(Coefficients, text => Array.ConvertAll(text.Split(','), Typed.Number)),
            request.Get(To, Convention.Find),
            new ConvertOptions
            {
                Range = request.Find(Range, text => text.Split(',') is [string low, string high]
                    ? (Quantity.Kelvin(low), Quantity.Kelvin(high))
                    : throw new UsageException($"{Text.Quote(text)} is not a range. Write it like {Range.Example}.")),
                Property = request.Find(Property, Names.ParseProperty),
                CriticalKelvin = request.Find(Critical, Quantity.Kelvin),
                CheckKelvin = request.Find(At, Quantity.Kelvin),
                MolarMassKilogramsPerMole = request.Find(MolarMass, text => Quantity.Parse(text, "kg/mol").Si),
            });
        return Reply.Object(json => json.ExportMembers(export));
    }
}
