using Tensio.Jobs.LookUp;
using Tensio.Substances;
using Tensio.Units;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>One value as plain text, for a spreadsheet's WEBSERVICE.</summary>
internal static class ValueRoute
{
    private static readonly string[] Fields = ["value", "low", "high", "basis", "status", "method"];

    private static readonly Parameter Wanted = new Parameter("property", $"One of {string.Join(", ", SingleValue.All)}.", "vapor-pressure").Required();
    private static readonly Parameter At = new("at", "The temperature; for boiling-point, the pressure. A constant takes none.", "25C");
    private static readonly Parameter Pressure = new("pressure", "The pressure for compressed-density.");
    private static readonly Parameter InUnit = new("unit", "The unit of the number; SI unless given.", "mbar");
    private static readonly Parameter Field = new("field", $"Which part of the answer: {string.Join(", ", Fields)}; the value unless given.");
    private static readonly Parameter Extrapolate = Parameter.Flag("extrapolate", "Answer outside the data too. Without it that is refused, since a bare number cannot carry the mark.");

    public static Route Route { get; } = new("value", [.. SubstanceQuestion.Parameters, Wanted, At, Pressure, InUnit, Field, Extrapolate], Value)
    {
        Summary = "One number as plain text, with a decimal point and all digits",
        MediaType = Reply.PlainType,
    };

    private static Reply Value(Request request)
    {
        Substance substance = SubstanceQuestion.Find(request);
        SingleValue wanted = request.Get(Wanted, name => new SingleValue(name));
        Answer answer = Ask(request, substance, wanted);
        Func<double, double> fromSi = request.Get(InUnit, wanted.Converter, si => si);
        string field = Fields[request.Get(Field, text => Names.IndexOf(text, Fields, "field"), 0)];
        if (!answer.HasValue)
        {
            throw new Problem(422, Audience.Words(answer.Notices[0]));
        }

        if (answer.Status == AnswerStatus.Extrapolated && field != "status" && !request.Flag(Extrapolate))
        {
            throw new Problem(422, $"{string.Join(' ', Audience.Words(answer.Notices))} Add extrapolate=true to take the value anyway.", At.Name);
        }

        string Number(double? si) => Text.Exact(fromSi(si ?? throw new Problem(422, "The interval of this value is not known.", Field.Name)));
        return Reply.Of(Reply.PlainType, field switch
        {
            "value" => Number(answer.Value),
            "low" => Number(answer.Low),
            "high" => Number(answer.High),
            "basis" => answer.Basis!.Value.Name(),
            "status" => answer.Status.Name(),
            _ => answer.Method,
        });
    }

    private static Answer Ask(Request request, Substance substance, SingleValue wanted)
    {
        if (wanted.IsConstant == request[At] is not null)
        {
            throw new Problem(400, wanted.IsConstant ? "A constant takes no 'at'. Leave it out." : "Say where, as in at=25C, or at=20mbar for a boiling point.", At.Name);
        }

        if (wanted.IsCompressed != request[Pressure] is not null)
        {
            throw new Problem(400, wanted.IsCompressed ? "The compressed density needs a pressure: give pressure=100bar." : "Only compressed-density takes 'pressure'. Leave it out.", Pressure.Name);
        }

        return wanted.Ask(substance, request.Find<double>(At, wanted.IsAtPressure ? Quantity.Pascals : Quantity.Kelvin) ?? 0, request.Find(Pressure, Quantity.Pascals));
    }
}
