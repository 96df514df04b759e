using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Tensio.Substances;

namespace Tensio.Tests;

public partial class AnswerTests
{
    private static readonly Answer Density = new("density", 997.047, "kg/m3", Basis.Reference, "evaluated") { Low = 996.51, High = 997.58 };

    private static readonly Answer[] Varied =
    [
        Substance.Find("water").Density(260),
        Substance.Find("water").BoilingPoint(3e7),
        Substance.Find("water").Get(Constant.MolarMass),
        Density.WithWarning(NoticeKind.Unused, $"Give {new Need("FitOptions.CriticalKelvin", "600K")} or {new Need("ReadOptions.Sheet").Among(["a", "b"])}."),
    ];

    [Fact]
    public void AFormatAppliesToTheValueAndItsInterval()
    {
        Assert.Equal("997.0 kg/m3 (95 %: 996.5 to 997.6; reference)", FormattableString.Invariant($"{Density:F1}"));
        Assert.StartsWith("997,0 kg/m3", Density.ToString("F1", new NumberFormatInfo { NumberDecimalSeparator = "," }));
        Assert.Equal("997.05 kg/m3 (95 %: 996.51 to 997.58; reference)", Density.ToString(null, new NumberFormatInfo { NumberDecimalSeparator = "," }));
        Assert.StartsWith("refused: water does not boil", $"{Varied[1]:F1}");
    }

    [Fact]
    public void AValueComesInAnyUnitOfItsKind()
    {
        Checks.Close(0.997047, Density.In("g/cm3"), 1e-12);
        Assert.Throws<UsageException>(() => Density.In("bar"));
        Assert.Contains("critical pressure", Assert.Throws<TensioException>(() => Varied[1].In("°C")).Message);
    }

    [Fact]
    public void AnAnswerSurvivesJsonHoweverItIsWritten()
    {
        JsonSerializerOptions styled = new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull, Converters = { new JsonStringEnumConverter() } };
        foreach (JsonSerializerOptions options in new[] { JsonSerializerOptions.Default, styled, Generated.Default.Options })
        {
            Answer[] back = JsonSerializer.Deserialize<Answer[]>(JsonSerializer.Serialize(Varied, options), options)!;
            Assert.Equal(Varied, back);
            Assert.Equal("Give 600K or a|b.", back[3].Notices[0].Worded(need => need.Example ?? string.Join('|', need.Choices)));
        }
    }

    [Fact]
    public void WarningsWithoutKindsAreReadAndAnAnswerWithoutAValueIsNot()
    {
        Answer refusal = JsonSerializer.Deserialize<Answer>("""{ "Property": "density", "Unit": "kg/m3", "Status": 2, "Warnings": ["It is solid."] }""")!;
        Assert.Equal((NoticeKind.Refusal, "It is solid."), (refusal.Notices[0].Kind, refusal.Warnings[0]));
        Assert.Throws<TensioException>(() => JsonSerializer.Deserialize<Answer>("""{ "Property": "density", "Unit": "kg/m3" }"""));
    }

    [Fact]
    public void TwoLookUpsOfOneStructureAreEqualUntilOneLearnsSomething()
    {
        const string Ester = "smiles:CCCCOC(=O)c1ccc(F)c(C)c1";
        (Substance one, Substance other) = (Substance.Find(Ester), Substance.Find(Ester));
        Assert.True(one == other);
        Assert.Single(new HashSet<Substance> { one, other });
        Assert.Equal(one.WithBoilingPoint(400, 1200), other.WithBoilingPoint(400, 1200));
        Assert.NotEqual(one, other.WithBoilingPoint(400, 1200));
        Assert.NotEqual(one, other.With(Constant.MeltingPoint, 268, "notebook"));
        Assert.NotEqual(Substance.Find("toluene"), Substance.Find("toluene").StructureOnly());
    }

    [JsonSerializable(typeof(Answer[]))]
    private sealed partial class Generated : JsonSerializerContext;
}
