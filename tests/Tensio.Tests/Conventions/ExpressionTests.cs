using CsCheck;
using Tensio.Conventions;
using Tensio.Correlations;

namespace Tensio.Tests.Conventions;

public class ExpressionTests
{
    private static readonly string[] Languages = ["excel", "csharp", "python"];

    public static TheoryData<string> Equations => [.. Correlation.All.Select(equation => equation.Name)];

    [Theory]
    [MemberData(nameof(Equations))]
    public void EveryEquationGivesItsWorkedExampleAndItsCurveInEveryLanguage(string name)
    {
        Correlation equation = Correlation.Find(name);
        WorkedExample example = equation.Example;
        (double min, double max) = (0.9 * example.Kelvin, 1.1 * example.Kelvin);
        Curve curve = equation.CreateCurve(example.Parameters, min, max);
        foreach (string language in Languages)
        {
            string expression = Expression(language, new CoefficientSet(equation, example.Parameters, curve.Property) { Range = (min, max) });
            Checks.Close(example.Value, Calculator.Evaluate(language, expression, example.Kelvin), example.Tolerance);
            Assert.All([min, max], kelvin => Checks.Close(curve.At(kelvin), Calculator.Evaluate(language, expression, kelvin), 1e-8));
        }
    }

    [Fact]
    public void AnySignsAndZerosSurvive()
    {
        Gen<double> factor = Gen.OneOf(Gen.Const(0.0), Gen.Double[-1, 1]);
        factor.Array[7].ForAll(c =>
        {
            double[] values = [20 * c[0], 3000 * c[1], 50 * c[2], 0.01 * c[3], 3 * c[4], 1e-5 * c[5], 2 * c[6]];
            double expected = Math.Exp(values[0] + (values[1] / (300 + values[2])) + (values[3] * 300) + (values[4] * Math.Log(300)) + (values[5] * Math.Pow(300, values[6])));
            var set = new CoefficientSet(Correlation.Find("extended-antoine"), values, Property.VaporPressure) { Range = (250, 350) };
            Assert.All(Languages, language => Checks.Close(expected, Calculator.Evaluate(language, Expression(language, set), 300), 1e-8));
        });
    }

    [Theory]
    [InlineData("excel", ":mmHg:C", 100, 760.09)]
    [InlineData("python", ":F:atm", 212, 760.09 / 760)]
    [InlineData("csharp", ":R", 671.67, 760.09 / 760 * 101325)]
    public void UnitsCanBeChosen(string language, string units, double temperature, double expected)
    {
        CoefficientSet water = Convention.Find("mmhg-celsius").Read([8.07131, 1730.63, 233.426]);
        Checks.Close(expected, Calculator.Evaluate(language, Expression(language + units, water), temperature), 1e-5);
    }

    [Theory]
    [InlineData("python", "# ")]
    [InlineData("csharp", "// ")]
    public void AllButTheExpressionIsAComment(string language, string comment)
    {
        string[] lines = Convention.Find(language).Export(Convention.Find("si").Read([23.401, 3987.3, -37.161], new() { Range = (280, 400) })).ToString().Split(Environment.NewLine);
        Assert.All(lines[..^1], line => Assert.StartsWith(comment, line, StringComparison.Ordinal));
        Assert.Contains(lines, line => line.Contains("280 K to 400 K", StringComparison.Ordinal));
        Assert.EndsWith("(23.401 - 3987.3/(T - 37.161))", lines[^1], StringComparison.Ordinal);
    }

    private static string Expression(string convention, CoefficientSet set) => Convention.Find(convention).Export(set).ToString().Split(Environment.NewLine)[^1];
}
