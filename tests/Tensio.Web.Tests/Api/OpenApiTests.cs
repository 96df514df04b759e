using System.Text.Json;

namespace Tensio.Web.Tests.Api;

/// <summary>Holds the document to what the routes really send. A key that is added, dropped or renamed fails here until schemas.json says so.</summary>
public sealed class OpenApiTests(Server server) : IClassFixture<Server>
{
    private static readonly (string Path, string? Body)[] Requests =
    [
        ("search?text=xylene", null), ("show?substance=toluene", null), ("psat?substance=water&at=25C", null), ("boil?substance=water&at=300bar", null),
        ("table?substance=water", null), ("value?substance=water&property=molar-mass", null), ("fit?export=nist&at=25C", Samples.Water()), ("conventions", null),
        ("convert?from=nist&to=si&coefficients=5.40221,1838.675,-31.737", null), ("mix?component=benzene=0.4&component=toluene=0.6", null),
        ("azeotrope?first=ethanol&second=water", null), ("flash?component=ethanol=0.4&component=water=0.6&at=85C&at=1atm", null), ("chart?solvent=water&solvent=hexane", null),
        ("sweep?first=benzene&second=toluene&mass=true", null), ("acoustic?first=benzene&second=toluene", Samples.Acoustic), ("models", null),
        ("model?name=brock-bird&input=T=25C&substance=toluene", null), ("papers?name=gorbachev", null),
        ("fit-pair?first=ethanol&second=water&pressure=1atm&export=aspen", File.ReadAllText(Repository.PathOf("examples/data/ethanol-water.csv"))),
        ("export-pair?first=ethanol&second=water&export=all", null),
    ];

    private JsonElement schemas;

    [Fact]
    public async Task Every_route_is_described_and_answers_as_described()
    {
        JsonElement document = (await server.Ask("openapi.json")).Json;
        JsonElement paths = document.GetProperty("paths");
        schemas = document.GetProperty("components").GetProperty("schemas");

        Assert.Equal(Requests.Select(request => "/api/v1/" + request.Path.Split('?')[0]), paths.EnumerateObject().Select(path => path.Name));
        foreach ((string path, string? body) in Requests)
        {
            Reply reply = await server.Ask(path, body);
            JsonElement content = paths.GetProperty("/api/v1/" + path.Split('?')[0]).GetProperty(body is null ? "get" : "post").GetProperty("responses").GetProperty("200").GetProperty("content");
            Conforms(reply.MediaType == "text/plain" ? JsonSerializer.SerializeToElement(reply.Text) : reply.Json, content.GetProperty(reply.MediaType!).GetProperty("schema"), path);
        }

        Conforms(JsonDocument.Parse((await server.Ask("psat")).Text).RootElement, schemas.GetProperty("Problem"), "a problem");
        Conforms(JsonDocument.Parse((await server.Ask("show?substance=C2H6O")).Text).RootElement, schemas.GetProperty("Problem"), "an ambiguous name");
    }

    private static IEnumerable<JsonElement> Members(IEnumerable<JsonElement> objects, string name) =>
        objects.Where(each => each.TryGetProperty(name, out _)).Select(each => each.GetProperty(name));

    private static IEnumerable<string?> Texts(JsonElement oneOrMany) =>
        oneOrMany.ValueKind == JsonValueKind.Array ? oneOrMany.EnumerateArray().Select(text => text.GetString()) : [oneOrMany.GetString()];

    private IEnumerable<JsonElement> Parts(JsonElement schema) =>
        schema.TryGetProperty("$ref", out JsonElement target) ? Parts(schemas.GetProperty(target.GetString()!.Split('/')[^1]))
        : schema.TryGetProperty("allOf", out JsonElement all) ? all.EnumerateArray().SelectMany(Parts)
        : [schema];

    private void Conforms(JsonElement value, JsonElement schema, string where)
    {
        JsonElement[] parts = [.. Parts(schema)];
        string[] types = value.ValueKind switch
        {
            JsonValueKind.True or JsonValueKind.False => ["boolean"],
            JsonValueKind.Number when value.TryGetInt64(out _) => ["number", "integer"],
            JsonValueKind kind => [kind.ToString().ToLowerInvariant()],
        };
        Assert.True(Texts(parts[0].GetProperty("type")).Intersect(types).Any(), $"{where} is a {types[0]}");
        Assert.All(Members(parts, "enum"), allowed => Assert.Contains(value.GetString(), Texts(allowed)));
        if (value.ValueKind == JsonValueKind.Array)
        {
            value.EnumerateArray().ToList().ForEach(item => Conforms(item, parts[0].GetProperty("items"), where + "[]"));
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            Assert.All(Members(parts, "required").SelectMany(Texts), key => Assert.True(value.TryGetProperty(key!, out _), $"{where} lacks {key}"));
            foreach (JsonProperty member in value.EnumerateObject())
            {
                JsonElement[] described = [.. Members(Members(parts, "properties"), member.Name), .. Members(parts, "additionalProperties")];
                Assert.True(described.Length > 0, $"{where}.{member.Name} is not in schemas.json");
                Conforms(member.Value, described[0], $"{where}.{member.Name}");
            }
        }
    }
}
