using System.Globalization;
using Microsoft.AspNetCore.Http;
using Tensio.Jobs.LookUp;
using Tensio.Substances;

namespace Tensio.Web.Hosting;

/// <summary>The parameters and the file of a request. A fault in reading a parameter names it. An empty parameter counts as left out.</summary>
internal sealed class Request
{
    private readonly IQueryCollection query;

    /// <exception cref="Problem">A parameter is unknown, missing, too long or given too often.</exception>
    public Request(Route route, IQueryCollection query)
    {
        this.query = query;
        if (query.Keys.FirstOrDefault(key => !route.Parameters.Any(known => known.Name.Equals(key, StringComparison.OrdinalIgnoreCase))) is string unknown)
        {
            string names = route.Parameters.Length == 0 ? "none" : string.Join(", ", route.Parameters.Select(known => known.Name));
            throw new Problem(400, $"{route.Path} has no parameter {Text.Quote(unknown)}. It takes {names}.");
        }

        foreach (Parameter parameter in route.Parameters)
        {
            Check(parameter, Texts(parameter));
        }
    }

    /// <summary>The uploaded file; empty for a GET.</summary>
    public byte[] Body { get; set; } = [];

    /// <summary>Says that the time for a file is up, or that the caller has left.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>The server's store of the files that pages have loaded.</summary>
    public required LoadedFiles Store { get; init; }

    /// <summary>Which of those are the caller's.</summary>
    public required string FileIds { get; init; }

    /// <summary>The caller's own substances and pairs; null if there are none.</summary>
    public OwnFiles? Own => FileIds.Length == 0 ? null : field ??= Store.Of(FileIds);

    /// <summary>Looks up a substance among the caller's own, then in the databank.</summary>
    public Substance Substance(string query) => Own?.Find(query) ?? Substances.Substance.Find(query);

    public string? this[Parameter parameter] => Texts(parameter).FirstOrDefault();

    public string[] Texts(Parameter parameter) => [.. query[parameter.Name].Select(text => text?.Trim() ?? "").Where(text => text.Length > 0)];

    public T[] All<T>(Parameter parameter, Func<string, T> parse) => Problem.Blame(parameter.Name, () => Texts(parameter).Select(parse).ToArray());

    /// <summary>The value of a required parameter.</summary>
    public T Get<T>(Parameter parameter, Func<string, T> parse) => All(parameter, parse)[0];

    public T Get<T>(Parameter parameter, Func<string, T> parse, T otherwise) => All(parameter, parse).FirstOrDefault(otherwise);

    public T? Find<T>(Parameter parameter, Func<string, T> parse)
        where T : struct => All(parameter, parse) is [T value, ..] ? value : null;

    public bool Flag(Parameter parameter) => Get(
        parameter,
        text => bool.TryParse(text, out bool set) ? set : throw new UsageException($"{parameter.Name} is true or false, not {Text.Quote(text)}."),
        false);

    public int? Count(Parameter parameter, int most, int least = 1) => Find(parameter, text => WholeNumber(text, least, most));

    public static int WholeNumber(string text, int least, int most) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= least && number <= most
            ? number
            : throw new UsageException(Text.Of($"{Text.Quote(text)} is not a whole number from {least} to {most}."));

    private static void Check(Parameter parameter, string[] texts)
    {
        string? fault = texts.Length == 0 && parameter.IsRequired ? $"This needs a value for '{parameter.Name}', such as {parameter.Example}."
            : texts.Length > parameter.Most ? Text.Of($"Give '{parameter.Name}' at most {(parameter.Most == 1 ? "once" : Text.Of($"{parameter.Most} times"))}.")
            : texts.Any(text => text.Length > Limits.TextLength) ? Text.Of($"'{parameter.Name}' takes at most {Limits.TextLength} characters.")
            : null;
        if (fault is not null)
        {
            throw new Problem(400, fault, parameter.Name);
        }
    }
}
