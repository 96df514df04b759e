using System.Text;
using System.Text.Json.Nodes;
using Tensio.Mixtures;
using Tensio.Mixtures.Pairs;

namespace Tensio.Files.Tests;

public class PairFileTests
{
    private static readonly string Fixture = File.ReadAllText(Repository.PathOf("tests/Tensio.Files.Tests/Samples/pair-format-1.json"));

    [Fact]
    public void FormatOneOpensWholeAndIsSavedAsItWas()
    {
        Pair pair = Load(Fixture);
        double[] coefficients = new double[2];
        new MixtureSystem([pair.Second, pair.First], pairs: [pair]).Activity.Coefficients(360, [1, 0], coefficients);

        Assert.Equal(Math.Exp(1.6), coefficients[1], 1e-12);
        Assert.Equal(NoticeKind.PoorFit, Assert.Single(pair.Notices).Kind);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Fixture), JsonNode.Parse(PairFile.ToJson(pair))));
    }

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 2", "Update Tensio")]
    [InlineData("\"a12\"", "\"A12\"", "In the pair file, parameters has the unknown key 'A12'")]
    [InlineData(", \"alpha\": 0.3", "", "lacks \"alpha\"")]
    [InlineData("\"margules\"", "\"van-laar\"", "Choose from")]
    [InlineData("660", "null", "lacks \"b21\"")]
    [InlineData("369", "300", "T_max_K")]
    [InlineData("1.6,", "1.6", "pair file is not valid JSON")]
    [InlineData("\"water\", \"cas\": \"7732-18-5\", \"inchikey\": \"XLYOFNOQVPJJNP-UHFFFAOYSA-N\", \"smiles\": \"O\"", "\"my solvent\"", "Load its substance file too")]
    public void AFaultIsNamed(string sound, string broken, string words) => Assert.Contains(words, Assert.Throws<TensioException>(() => Load(Fixture.Replace(sound, broken))).Message);

    private static Pair Load(string json) => PairFile.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)));
}
