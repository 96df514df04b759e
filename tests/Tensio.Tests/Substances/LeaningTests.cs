using Tensio.Correlations;
using Tensio.Substances;

namespace Tensio.Tests.Substances;

/// <summary>Each test gives toluene a stored curve that is right from 340 K to 350 K only, and checks what lies beyond against the reference equation.</summary>
public class LeaningTests
{
    private const double Coldest = 340, Hottest = 350;

    private static readonly Substance Toluene = Substance.Find("toluene");

    public static TheoryData<Property> Properties => [Property.VaporPressure, Property.Viscosity, Property.HeatCapacity, Property.SurfaceTension];

    [Theory]
    [MemberData(nameof(Properties))]
    public void FarFromItsDataACurveFollowsTheStructure(Property property)
    {
        Substance narrow = Narrow(property);
        foreach (double kelvin in new[] { 260.0, 420 })
        {
            (double truth, Answer answer) = (Toluene.Get(property, kelvin).Value, narrow.Get(property, kelvin));
            Assert.Equal(AnswerStatus.Extrapolated, answer.Status);
            Assert.InRange(truth, answer.Low!.Value, answer.High!.Value);
            Assert.True(Math.Abs(Math.Log(answer.Value / truth)) < 0.3 * Math.Abs(Math.Log(narrow.Data[property]!.Curve.At(kelvin) / truth)));
        }
    }

    [Theory]
    [MemberData(nameof(Properties))]
    public void ValueAndSlopeAreContinuousAndAnswersAreTheCurves(Property property)
    {
        Substance narrow = Narrow(property);
        Curve curve = narrow.GetCurve(property, Extrapolation.Allow);
        foreach (double edge in new[] { Coldest, Hottest })
        {
            Checks.Close(curve.At(edge - 1e-7), curve.At(edge + 1e-7), 1e-7);
            Checks.Close(curve.Slope(edge - 1e-7), curve.Slope(edge + 1e-7), 1e-5);
        }

        foreach (double kelvin in new[] { 280, 338, 345, 400.0 })
        {
            Assert.Equal(curve.At(kelvin), narrow.Get(property, kelvin).Value);
            Checks.Close((curve.At(kelvin + 1e-3) - curve.At(kelvin - 1e-3)) / 2e-3, curve.Slope(kelvin), 1e-5);
        }
    }

    [Fact]
    public void ALeaningPressureIsInverted()
    {
        Substance narrow = Narrow(Property.VaporPressure);
        Assert.All([250, 345, 450], (double kelvin) => Checks.Close(kelvin, narrow.BoilingPoint(narrow.VaporPressure(kelvin).Value).Value, 1e-9));
    }

    [Fact]
    public void AUsersCurveIsLeftAsItIs()
    {
        Curve curve = Narrow(Property.Viscosity).Data[Property.Viscosity]!.Curve;
        Assert.Equal(curve.At(260), Toluene.With(curve, "my own").Get(Property.Viscosity, 260).Value);
    }

    private static Substance Narrow(Property property)
    {
        Curve truth = Toluene.GetCurve(property);
        static double Bend(double kelvin) => 1e-4 * Math.Pow(kelvin - (0.5 * (Coldest + Hottest)), 2);
        Curve bent = Interpolant.CurveOf(property, kelvin => truth.At(kelvin) * Math.Exp(Bend(kelvin)), 240, 460)!;
        return new(Toluene.StructureOnly().Data.With(new SourcedCurve(bent, Basis.Measured, "evaluated", ["a paper"])
        {
            DataMinKelvin = Coldest,
            DataMaxKelvin = Hottest,
            LogHalfWidth = kelvin => 0.01 + (3 * Bend(kelvin)),
        }));
    }
}
