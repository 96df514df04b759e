namespace Tensio.Web.Hosting;

/// <summary>One address of the server. The same record checks a request, answers it and describes it in the OpenAPI document.</summary>
internal sealed record Route(string Path, Parameter[] Parameters, Func<Request, Reply> Answer)
{
    public string Summary { get; init; } = "";

    /// <summary>The answer's schema in schemas.json; null if it is not JSON.</summary>
    public string? Schema { get; init; }

    public string MediaType { get; init; } = Reply.JsonType;

    /// <summary>Whether it takes a file as the body of a POST, rather than a GET.</summary>
    public bool TakesFile { get; init; }

    public string Method => TakesFile ? "POST" : "GET";

    /// <summary>The parameter that supplies a setting of the library; null if none does.</summary>
    public Parameter? For(Need need) => Array.Find(Parameters, parameter => parameter.Settings.Contains(need.Setting));

    /// <summary>A setting of the library as this route's caller writes it: tc=591.75K.</summary>
    public string Word(Need need) => For(need) is not Parameter parameter ? need.ToString()
        : (parameter.Type == "boolean" ? "true" : need.Example) is string value ? $"{parameter.Name}={value}"
        : $"'{parameter.Name}'";
}

/// <summary>A parameter of the query string, named as the command's option is.</summary>
internal sealed record Parameter(string Name, string Description, string? Example = null)
{
    public bool IsRequired { get; init; }

    /// <summary>How many times it may be given.</summary>
    public int Most { get; init; } = 1;

    /// <summary>Its JSON Schema type.</summary>
    public string Type { get; init; } = "string";

    /// <summary>The library's settings that it supplies, named as <see cref="Need.Setting"/> names them.</summary>
    public string[] Settings { get; private init; } = [];

    public static Parameter Flag(string name, string description) => new(name, description) { Type = "boolean" };

    public Parameter Required() => this with { IsRequired = true };

    public Parameter Supplies(params string[] settings) => this with { Settings = settings };

    public Parameter Repeated(int most = Limits.Repeats) => this with { Most = most };
}
