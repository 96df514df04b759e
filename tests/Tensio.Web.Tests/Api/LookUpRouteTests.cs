using System.Globalization;
using System.Text.Json;

namespace Tensio.Web.Tests.Api;

public sealed class LookUpRouteTests(Server server) : IClassFixture<Server>
{
    // IAPWS-95: water at 25 °C and 100 MPa has 1037.9 kg/m³.
    [Fact]
    public async Task A_pressure_gives_the_compressed_density()
    {
        Checks.Close(1037.9, double.Parse((await server.Ask("value?substance=water&property=compressed-density&at=25C&pressure=100MPa")).Text, CultureInfo.InvariantCulture), 3e-3);
        (await server.Ask("value?substance=water&property=compressed-density&at=25C")).AssertProblem(400, "pressure", "pressure=100bar");
        (await server.Ask("value?substance=water&property=density&at=25C&pressure=5bar")).AssertProblem(400, "pressure", "Leave it out");
    }

    [Theory]
    [InlineData("table?substance=water&from=50C&to=10C", "from", "from=0C to=100C")]
    [InlineData("table?substance=water&property=compressed-density", "pressure", "pressure=100bar")]
    [InlineData("table?substance=ethanol=2+water=3&from=20C&to=30C", "normalize", "normalize=true")]
    [InlineData("table?substance=water&mass=true", "mass", "does not apply")]
    public async Task A_fix_is_worded_as_a_parameter(string path, string parameter, string fix) => (await server.Ask(path)).AssertProblem(400, parameter, fix);

    [Fact]
    public async Task A_table_takes_a_mixture_as_its_command_does() => Assert.Equal(
        CommandRun.Of("table", "ethanol=0.4", "water=0.6", "--mass", "--from", "20C", "--to", "30C", "--step", "10K", "--json").Succeeded().Output,
        (await server.Ask("table?substance=ethanol=0.4+water=0.6&mass=true&from=20C&to=30C&step=10K")).Text);

    [Fact]
    public async Task An_ambiguous_name_comes_with_its_candidates()
    {
        JsonElement problem = JsonDocument.Parse((await server.Ask("boil?substance=C2H6O")).Text).RootElement;
        Assert.Equal("ambiguous", problem.GetProperty("kind").GetString());
        Assert.Contains("64-17-5", problem.GetProperty("candidates").EnumerateArray().Select(candidate => candidate.GetProperty("cas").GetString()));
    }
}
