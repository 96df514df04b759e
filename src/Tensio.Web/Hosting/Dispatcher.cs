using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace Tensio.Web.Hosting;

/// <summary>Checks a request, finds its route, and turns every fault into problem details.</summary>
internal sealed class Dispatcher(IEnumerable<Route> routes, ServerOptions options) : IDisposable
{
    // Trusted Types make the browser refuse any text that a script would write as markup.
    private const string ContentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private readonly CallerCheck callers = new(options);
    private readonly LoadedFiles files = new();
    private readonly Dictionary<string, Route> byPath = routes.ToDictionary(route => route.Path);

    // Fits take turns on half the cores, so that look-ups stay quick beside them.
    private readonly ConcurrencyLimiter uploads = new(new ConcurrencyLimiterOptions
    {
        PermitLimit = Math.Max(1, Environment.ProcessorCount / 2),
        QueueLimit = Limits.WaitingUploads,
    });

    public async Task Answer(HttpContext context)
    {
        Route? route = byPath.GetValueOrDefault(context.Request.Path.Value ?? "");
        Audience.Is(route is null ? null : route.Word);
        Reply reply;
        try
        {
            reply = await Run(context, route);
        }
        catch (Exception fault) when (!context.RequestAborted.IsCancellationRequested)
        {
            reply = Explain(fault, context.Request).ToReply(route);
        }

        HttpResponse response = context.Response;
        response.StatusCode = reply.Status;
        response.ContentType = reply.MediaType + "; charset=utf-8";
        response.ContentLength = reply.Body.Length;
        response.Headers.ContentSecurityPolicy = ContentPolicy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-cache";
        response.Headers["Referrer-Policy"] = "no-referrer";
        if (reply.IsDownload)
        {
            response.Headers.ContentDisposition = "attachment";
        }

        await response.Body.WriteAsync(reply.Body, context.RequestAborted);
    }

    public void Dispose() => uploads.Dispose();

    private async Task<Reply> Run(HttpContext context, Route? found)
    {
        HttpRequest http = context.Request;
        callers.Require(http);
        Route route = found
            ?? throw new Problem(404, $"There is nothing at {Text.Quote(http.Path.Value ?? "")}. The page is at /, and /api/v1/openapi.json lists the API.");
        if (route.Method != (HttpMethods.IsHead(http.Method) ? HttpMethods.Get : http.Method))
        {
            context.Response.Headers.Allow = route.TakesFile ? "POST" : "GET, HEAD";
            throw new Problem(405, $"{route.Path} takes {route.Method}{(route.TakesFile ? ", with a file as the body" : "")}.");
        }

        var request = new Request(route, http.Query) { Store = files, FileIds = http.Headers[LoadedFiles.Header].ToString() };
        if (!route.TakesFile)
        {
            return route.Answer(request);
        }

        request.Body = await Upload.Read(http, context.RequestAborted);
        using RateLimitLease turn = await uploads.AcquireAsync(1, context.RequestAborted);
        using var clock = new CancellationTokenSource(options.FitTime);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, clock.Token);
        request.Cancellation = deadline.Token;
        return turn.IsAcquired ? route.Answer(request) : throw new Problem(429, "Too many files are waiting. Try again in a moment.");
    }

    private Problem Explain(Exception fault, HttpRequest request)
    {
        switch (fault)
        {
            case Problem problem:
                return problem;
            case AggregateException { InnerException: Exception inner }:
                return Explain(inner, request);
            case TensioException refusal:
                return Problem.Of(refusal);
            case OperationCanceledException:
                return new Problem(422, Text.Of($"The fit took over {options.FitTime.TotalSeconds} s, which is the server's limit. Choose one equation, or use the tensio command."), "model");
            case BadHttpRequestException broken:
                return new Problem(broken.StatusCode, broken.Message);
            default:
                string message = $"Tensio failed unexpectedly ({fault.GetType().Name}: {fault.Message}). Please report the request that caused this.";
                options.Log($"{request.Path}{request.QueryString}: {message}");
                return new Problem(500, message);
        }
    }
}
