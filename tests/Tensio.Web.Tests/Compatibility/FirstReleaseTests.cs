using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Tensio.Files;

namespace Tensio.Web.Tests.Compatibility;

/// <summary>
/// What a program written against release 1.0.0 relies on. The two JSON files beside this one were recorded from that release, and are
/// never rewritten. Its public types are held by PublicAPI.Shipped.txt, and its example programs are run by Tensio.Docs.Tests.
/// </summary>
public sealed class FirstReleaseTests(Server server) : IClassFixture<Server>
{
    private static readonly JsonElement Release = JsonDocument.Parse(File.ReadAllText(Beside("release-1.0.0.json"))).RootElement;

    [Fact]
    public void Its_example_programs_and_its_substance_file_are_unchanged() => Assert.All(Release.GetProperty("frozen").EnumerateObject(), file => Assert.True(
        file.Value.GetString() == Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(File.ReadAllText(Repository.PathOf(file.Name)).ReplaceLineEndings("\n")))),
        $"{file.Name} shows that release 1.0.0 still works. Leave it as it was, and add a new file."));

    [Fact]
    public void Its_commands_keep_their_options() => Assert.All(Release.GetProperty("options").EnumerateObject(), command =>
        Assert.Empty(Words(command.Value).Except(CommandRun.Of(command.Name, "--help").Succeeded().Output.Split([' ', ',', '\n']))));

    [Fact]
    public void Its_commands_keep_their_keys() => Assert.All(Release.GetProperty("commands").EnumerateArray(), then =>
    {
        CommandRun now = Run(then.GetProperty("ask").GetString() + " --json");
        AssertKept(then, now.Status, now.Json);
    });

    [Fact]
    public void Its_csv_columns_keep_their_places() => Assert.All(Release.GetProperty("csv").EnumerateObject(), table =>
        Assert.StartsWith(table.Value.GetString() + ",", Run(table.Name).Output.Split('\n')[0] + ","));

    [Fact]
    public async Task Its_routes_keep_their_parameters_and_require_no_more()
    {
        JsonElement paths = (await server.Ask("openapi.json")).Json.GetProperty("paths");
        Assert.All(Release.GetProperty("parameters").EnumerateObject(), route =>
        {
            string[] then = Words(route.Value);
            JsonElement[] now = [.. paths.GetProperty(route.Name.Split(' ')[1]).GetProperty(route.Name.Split(' ')[0]).GetProperty("parameters").EnumerateArray()];
            Assert.Empty(then.Select(name => name.TrimEnd('!')).Except(now.Select(parameter => parameter.GetProperty("name").GetString())));
            Assert.Empty(now.Where(parameter => parameter.GetProperty("required").GetBoolean()).Select(parameter => parameter.GetProperty("name").GetString() + "!").Except(then));
        });
    }

    [Fact]
    public async Task Its_routes_keep_their_keys() => await Assert.AllAsync(Release.GetProperty("routes").EnumerateArray(), async then =>
    {
        Reply now = await server.Ask(then.GetProperty("ask").GetString()!, then.GetProperty("file").GetString() is string file ? File.ReadAllText(Repository.PathOf(file)) : null);
        AssertKept(then, now.Status, JsonDocument.Parse(now.Text).RootElement);
    });

    [Fact]
    public void A_substance_file_that_it_saved_gives_the_answer_that_it_gave()
    {
        Answer answer = SubstanceFile.Load(Beside("saved-by-1.0.0.json")).VaporPressure(323.15);
        Checks.Close(12207.963329206266, answer.Value, 1e-12);
        Checks.Close(12318.00918904125, answer.High!.Value, 1e-12);
        Assert.Equal((Basis.Measured, "antoine", "your 10 points (toluene)"), (answer.Basis, answer.Method, answer.Sources.Single()));
    }

    private static string Beside(string name) => Repository.PathOf("tests/Tensio.Web.Tests/Compatibility/" + name);

    private static string[] Words(JsonElement text) => text.GetString()?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static CommandRun Run(string line) => CommandRun.Of([.. line.Split(' ').Select(word => word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.PathOf(word) : word)]);

    // A key is written with its path and, unless it was always null, its type: "[].rows[].T_K:number". Any key may be null now.
    private static void AssertKept(JsonElement then, int status, JsonElement now)
    {
        HashSet<string> keys = [.. Keys(now, "")];
        Assert.Equal(then.GetProperty("status").GetInt32(), status);
        Assert.DoesNotContain(Words(then.GetProperty("keys")), key => !keys.Contains(key) && !keys.Contains(key.Split(':')[0] + ":null"));
        if (Words(then.GetProperty("properties")) is [_, ..] properties)
        {
            Assert.Equal(properties, now.EnumerateArray().Select(answer => answer.GetProperty("property").GetString()!).Where(properties.Contains).Distinct());
        }
    }

    private static IEnumerable<string> Keys(JsonElement value, string path) => value.ValueKind switch
    {
        JsonValueKind.Array => value.EnumerateArray().SelectMany(item => Keys(item, path + "[]")).Append(path),
        JsonValueKind.Object => value.EnumerateObject().SelectMany(member => Keys(member.Value, $"{path}.{member.Name}")).Append(path),
        JsonValueKind.True or JsonValueKind.False => [path, path + ":boolean"],
        JsonValueKind kind => [path, $"{path}:{kind.ToString().ToLowerInvariant()}"],
    };
}
