using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tensio.Web.Tests.Api;

public sealed class AnswerTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("search?text=xylene&limit=3", "search xylene --limit 3")]
    [InlineData("show?substance=toluene&at=50C", "show toluene --at 50C")]
    [InlineData("psat?substance=water&at=25C&at=-10C&at=700K", "psat water 25C -10C 700K")]
    [InlineData("psat?substance=water&at=-10C&liquid=true", "psat water -10C --liquid")]
    [InlineData("psat?substance=smiles:CCCCOC&at=25C&structure-only=true", "psat smiles:CCCCOC 25C --structure-only")]
    [InlineData("boil?substance=toluene&at=20mbar", "boil toluene 20mbar")]
    [InlineData("boil?known=180C@1atm&at=20mbar", "boil --known 180C@1atm 20mbar")]
    [InlineData("table?substance=water&from=0C&to=40C&step=20K&property=density", "table water --from 0C --to 40C --step 20K --property density")]
    [InlineData("conventions", "convert")]
    [InlineData("convert?from=nist&to=aspen&coefficients=5.40221,1838.675,-31.737&range=0C,30C", "convert --from nist --to aspen 5.40221 1838.675 -31.737 --range 0C 30C")]
    [InlineData("mix?component=benzene=0.4&component=toluene=0.6&at=1atm&mass=true", "mix benzene=0.4 toluene=0.6 --at 1atm --mass")]
    [InlineData("sweep?first=benzene&second=toluene&steps=2", "mix benzene toluene --sweep --steps 2")]
    [InlineData("models", "model")]
    [InlineData("model?name=brock-bird&input=T=25C&substance=toluene", "model brock-bird T=25C --substance toluene")]
    [InlineData("papers?name=santhi", "papers santhi")]
    public async Task A_route_answers_as_its_command_does(string path, string command)
    {
        Reply reply = await server.Ask(path);

        Assert.Equal((200, "application/json"), (reply.Status, reply.MediaType));

        // Each names a setting as its own user gives it.
        Assert.Equal(CommandRun.Of([.. command.Split(' '), "--json"]).Output.Replace("--pressure ", "pressure="), reply.Text);
    }

    [Fact]
    public async Task Acoustic_answers_as_its_command_does() => Assert.Equal(
        CommandRun.WithInput(Samples.Acoustic, "acoustic", "-", "--components", "benzene", "toluene", "--json").Succeeded().Output,
        (await server.Ask("acoustic?first=benzene&second=toluene", Samples.Acoustic)).Text);

    [Fact]
    public async Task Fit_answers_as_its_command_does_and_notes_how_the_file_was_read()
    {
        string table = Samples.Water(spoiled: 50);
        JsonNode command = JsonNode.Parse(CommandRun.WithInput(table, "fit - --model antoine --exclude 6 --at 25C --export nist --json".Split(' ')).Succeeded().Output)!;
        JsonNode route = JsonNode.Parse((await server.Ask("fit?model=antoine&exclude=6&at=25C&export=nist", table)).Json.GetRawText())!;

        Assert.StartsWith("Read 10 rows", (string?)route[0]!["notes"]![0]);
        command[0]!["notes"] = null;
        route[0]!["notes"] = null;
        Assert.Equal(command.ToJsonString(), route.ToJsonString());
        Checks.Close(1730.63 * Math.Log(10), (double)route[0]!["parameters"]!["B"]!, 1e-4);
    }

    [Fact]
    public async Task A_refused_answer_is_an_answer()
    {
        JsonElement answer = (await server.Ask("boil?substance=water&at=300bar")).Json[0];

        Assert.Equal("refused", answer.GetProperty("status").GetString());
        Assert.Equal(JsonValueKind.Null, answer.GetProperty("value").ValueKind);
    }

    // From the reference equations of state.
    [Theory]
    [InlineData("substance=water&property=vapor-pressure&at=25C", 3169.9)]
    [InlineData("substance=water&property=vapor-pressure&at=25C&unit=mbar", 31.699)]
    [InlineData("substance=water&property=boiling-point&at=10kPa&unit=C", 45.806)]
    [InlineData("substance=water&property=critical-temperature", 647.096)]
    public async Task The_value_route_gives_a_bare_number(string query, double expected)
    {
        Reply reply = await server.Ask("value?" + query);

        Assert.Equal((200, "text/plain"), (reply.Status, reply.MediaType));
        Checks.Close(expected, double.Parse(reply.Text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture), 5e-4);
    }

    [Fact]
    public async Task The_value_route_gives_the_rest_of_an_answer_by_field()
    {
        const string Question = "value?substance=water&property=vapor-pressure&at=25C&field=";
        async Task<double> Number(string field) => double.Parse((await server.Ask(Question + field)).Text, CultureInfo.InvariantCulture);

        Assert.InRange(3169.9, await Number("low"), await Number("high"));
        Assert.Equal("reference", (await server.Ask(Question + "basis")).Text);
    }

    [Fact]
    public async Task The_value_route_extrapolates_only_when_told_to()
    {
        const string Supercooled = "value?substance=water&property=vapor-pressure&at=-10C";

        (await server.Ask(Supercooled)).AssertProblem(422, "at", "extrapolate=true");
        Assert.Equal("extrapolated", (await server.Ask(Supercooled + "&field=status")).Text);

        // Murphy and Koop (2005), equation 10, as others quote it.
        Checks.Close(286.5, double.Parse((await server.Ask(Supercooled + "&extrapolate=true")).Text, CultureInfo.InvariantCulture), 0.01);
    }

    [Theory]
    [InlineData("psat?substance=water&at=25", 400, "at", "has no unit")]
    [InlineData("psat?substance=water", 400, "at", "such as 25C")]
    [InlineData("psat?at=25C", 400, "substance", "Name a substance")]
    [InlineData("psat?substance=tolune&at=25C", 422, "substance", "toluene")]
    [InlineData("psat?substance=water&substance=toluene&at=25C", 400, "substance", "at most once")]
    [InlineData("psat?substance=water&at=25C&liquid=yes", 400, "liquid", "true or false")]
    [InlineData("psat?substance=water&temperature=25C", 400, null, "no parameter 'temperature'")]
    [InlineData("boil?known=180C&at=20mbar", 400, "known", "180C@1atm")]
    [InlineData("value?substance=water&property=boiling-point&at=300bar", 422, null, "critical")]
    [InlineData("value?substance=water&property=density", 400, "at", "at=25C")]
    [InlineData("value?substance=water&property=density&at=25C&unit=mbar", 400, "unit", "kg/m3")]
    [InlineData("model?name=santhi&input=T=25C", 400, "input", "needs V")]
    [InlineData("sweep?first=benzene&second=tolune", 422, "second", "toluene")]
    [InlineData("nothing", 404, null, "openapi.json")]
    [InlineData("fit", 405, null, "POST")]
    public async Task A_wrong_question_gets_problem_details(string path, int status, string? parameter, string words) =>
        (await server.Ask(path)).AssertProblem(status, parameter, words);

    [Theory]
    [InlineData("fit", "", 400, "body", "no data")]
    [InlineData("fit?p-unit=kPa", "T,P\n20,2.3\n40,7.4\n60,19.9\n80,47.4\n", 422, "t-unit", "unit")]
    [InlineData("fit?model=antoin", "T_K,P_Pa\n300,3537\n320,10546\n340,27188\n360,62194\n", 400, "model", "antoine")]
    [InlineData("acoustic?first=benzene", Samples.Acoustic, 400, "second", "both")]
    public async Task A_wrong_upload_gets_problem_details(string path, string body, int status, string parameter, string words) =>
        (await server.Ask(path, body)).AssertProblem(status, parameter, words);

    [Fact]
    public async Task Many_callers_get_the_answers_that_one_gets()
    {
        string[] paths = ["psat?substance=smiles:CCCCCCCOC(=O)C(F)CC&at=25C", "boil?substance=anisole&at=5mbar", "show?substance=hexane", "search?text=chloro"];

        Reply[] together = await Task.WhenAll(Enumerable.Range(0, 32).Select(i => server.Ask(paths[i % paths.Length])));

        foreach ((int index, string path) in paths.Index())
        {
            string alone = (await server.Ask(path)).Json.GetRawText();
            Assert.All(together.Where((_, i) => i % paths.Length == index), reply => Assert.Equal(alone, reply.Json.GetRawText()));
        }
    }
}
