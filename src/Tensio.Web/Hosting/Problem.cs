using Microsoft.AspNetCore.WebUtilities;
using Tensio.Documents;
using Tensio.Substances;

namespace Tensio.Web.Hosting;

/// <summary>A request that gets no answer, told as the problem details of RFC 9457.</summary>
/// <param name="status">The HTTP status.</param>
/// <param name="detail">The cause and the fix.</param>
/// <param name="parameter">The parameter to correct, if it is one; "body" for the upload.</param>
internal sealed class Problem(int status, string detail, string? parameter = null) : Exception(detail)
{
    public const string MediaType = "application/problem+json";

    private const int MostCandidates = 20;

    private TensioException? Fault { get; init; }

    /// <summary>Wrong usage is 400 and no answer is 422, as they are exit status 2 and 1 of a command.</summary>
    public static Problem Of(TensioException fault, string? parameter = null) =>
        new(fault is UsageException ? 400 : 422, Audience.Words(fault), parameter) { Fault = fault };

    /// <summary>Runs work whose faults are the fault of one parameter.</summary>
    public static T Blame<T>(string parameter, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TensioException fault)
        {
            throw Of(fault, parameter);
        }
    }

    /// <summary>Blames the parameter that would get past the fault, if the route has one.</summary>
    public Reply ToReply(Route? route) => Reply.Object(json =>
    {
        json.WriteString("type", "about:blank");
        json.WriteString("title", ReasonPhrases.GetReasonPhrase(status));
        json.WriteNumber("status", status);
        json.WriteString("detail", Message);
        json.WriteString("parameter", Fault?.Needs.Select(need => route?.For(need)?.Name).FirstOrDefault(name => name is not null) ?? parameter);
        if (Fault is SubstanceNotFoundException missing)
        {
            json.WriteString("kind", missing.Kind switch { NotFoundKind.Unknown => "unknown", NotFoundKind.Ambiguous => "ambiguous", _ => "not-covered" });
            json.Objects("candidates", missing.Candidates.Take(MostCandidates), candidate =>
            {
                json.WriteString("name", candidate.Name);
                json.WriteString("cas", candidate.Cas);
            });
        }
    }) with
    { Status = status, MediaType = MediaType };
}
