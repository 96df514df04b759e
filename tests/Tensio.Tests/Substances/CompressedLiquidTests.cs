using CsCheck;
using Tensio.Substances;

namespace Tensio.Tests.Substances;

public class CompressedLiquidTests
{
    private static readonly Substance Toluene = Substance.Find("toluene");

    // IAPWS-95, whose table for checking programs has these states.
    [Theory]
    [InlineData(300, 20.0022515e6, 1005.308, 0.0003)]
    [InlineData(500, 10.0003858e6, 838.025, 0.0005)]
    [InlineData(300, 700.004704e6, 1188.202, 0.01)]
    public void Water_meets_its_reference_equation(double kelvin, double pascals, double expected, double tolerance)
    {
        Answer answer = Substance.Find("water").CompressedDensity(kelvin, pascals);
        Testing.Checks.Close(expected, answer.Value, tolerance);
        Assert.InRange(expected, answer.Low!.Value, answer.High!.Value);
        Assert.Equal(pascals > 1e8 ? AnswerStatus.Extrapolated : AnswerStatus.Ok, answer.Status);
    }

    [Fact]
    public void It_starts_from_the_saturated_liquid_with_its_compressibility_and_stiffens() => Gen.Double[250, 500].ForAll(
        kelvin =>
        {
            double boiling = Toluene.VaporPressure(kelvin).Value;
            double At(double excess) => Toluene.CompressedDensity(kelvin, boiling + excess).Value;
            Testing.Checks.Close(Toluene.Density(kelvin).Value, At(0), 1e-12);
            Testing.Checks.Close(Toluene.IsothermalCompressibility(kelvin).Value, Math.Log(At(1000) / At(0)) / 1000, 1e-3);
            Assert.InRange(At(1e8) - At(5e7), 0, At(5e7) - At(0));
        },
        count: 20);

    [Theory]
    [InlineData(450, 1e5, "is a gas")]
    [InlineData(650, 1e7, "critical temperature")]
    [InlineData(300, -1, "not a positive pressure")]
    [InlineData(300, double.NaN, "not a positive pressure")]
    [InlineData(double.NaN, 1e7, "not a temperature")]
    [InlineData(300, 5e9, "not used above")]
    public void What_is_no_compressed_liquid_is_refused(double kelvin, double pascals, string reason)
    {
        Answer answer = Toluene.CompressedDensity(kelvin, pascals);
        Assert.False(answer.HasValue);
        Assert.Contains(reason, answer.Warnings[0]);
    }

    [Fact]
    public void A_caller_may_refuse_pressures_beyond_the_data() => Assert.False(Toluene.CompressedDensity(300, 9e8, Extrapolation.Refuse).HasValue);

    // Benzene freezes at 25 °C under about 70 MPa.
    [Fact]
    public void A_liquid_near_its_melting_point_may_freeze()
    {
        var benzene = Substance.Find("benzene");
        Assert.Contains(benzene.CompressedDensity(298.15, 1e8).Notices, notice => notice.Kind == NoticeKind.Phase);
        Assert.Empty(benzene.CompressedDensity(298.15, 2e7).Notices);
    }
}
