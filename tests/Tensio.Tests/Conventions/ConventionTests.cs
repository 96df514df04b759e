using System.Globalization;
using CsCheck;
using Tensio.Conventions;
using Tensio.Correlations;

namespace Tensio.Tests.Conventions;

public class ConventionTests
{
    private const string NistWater = "5.40221 1838.675 -31.737";
    private const string DipprWater = "74.55502 -7295.586 -7.442448 4.2881e-6 2";
    private const string YawsAcetone = "28.588 -2469 -7.351 2.8025e-10 2.7361e-6";
    private const string WagnerMethane = "190.551 4599200 -6.02242 1.26652 -0.5707 -1.366";

    private static readonly string[] HoldAntoine =
        ["si", "nist", "mmhg-celsius", "chemsep", "aspen", "aspen:bar:C", "aspen:psi:F", "aspen:atm:R", "ln:kPa:C", "log10:psi:F", "barsky", "barsky:kPa", "extended-antoine"];

    [Theory]
    [InlineData("nist", NistWater, 298.15, 3166.7, 0.05)]
    [InlineData("mmhg-celsius", "8.07131 1730.63 233.426", 373.15, 760.09 * 101325 / 760, 0.67)]
    [InlineData("chemsep", "23.401 3987.3 -37.161", 373.15, 102094, 0.5)]
    [InlineData("si", "23.401 3987.3 -37.161", 373.15, 102094, 0.5)]
    [InlineData("dippr101", DipprWater, 373.15, 101389, 0.5)]
    [InlineData("aspen", "74.55502 -7295.586 0 0 -7.442448 4.2881e-6 2", 373.15, 101389, 0.5)]
    [InlineData("yaws", YawsAcetone, 400, 708657, 0.5)]
    [InlineData("barsky:kPa", "3.336 16.7875 -0.083411", 353.25, 101325, 100)]
    public void PublishedSetsGiveTheirCheckValues(string convention, string numbers, double kelvin, double pascals, double tolerance)
    {
        CoefficientSet set = Read(convention, numbers);
        Assert.Equal(pascals, set.At(kelvin), tolerance);

        // Evaluated here from the formula, in bar and degrees Rankine.
        double[] c = Printed(Convention.Find("aspen:bar:R").Export(set));
        double rankine = 1.8 * kelvin;
        Assert.Equal(pascals, 1e5 * Math.Exp(c[0] + (c[1] / (rankine + c[2])) + (c[3] * rankine) + (c[4] * Math.Log(rankine)) + (c[5] * Math.Pow(rankine, c[6]))), tolerance);
    }

    [Fact]
    public void NistBecomesMillimetersAndCelsiusByHand()
    {
        double[] printed = Printed(Convention.Find("mmhg-celsius").Export(Read("nist", NistWater)));
        Assert.Equal(5.40221 + Math.Log10(760 / 1.01325), printed[0], 1e-10);
        Assert.Equal([1838.675, 241.413], printed[1..]);
    }

    [Fact]
    public void AspenInCelsiusKeepsItsLinearTerm() =>
        Checks.Close(1e5 * Math.Exp(11 - (3800.0 / (50 + 227)) + (0.002 * 50)), Read("aspen:bar:C", "11 -3800 227 0.002 0 0 0").At(323.15), 1e-12);

    [Fact]
    public void AspensLastTwoNumbersAreItsRange()
    {
        Assert.Equal((273.15, 373.15), Read("aspen:bar:C", "11 -3800 227 0 0 0 0 0 100").Range);
        Assert.Null(Read("aspen:bar:K", "11 -3800 -46 0 0 0 0 0 1000").Range);
    }

    [Fact]
    public void PrintedAntoineSetsRoundTrip() => Gen.Select(Gen.Double[18, 26], Gen.Double[1500, 9000], Gen.Double[-150, 50], Gen.Int[0, HoldAntoine.Length - 1].Select(index => HoldAntoine[index])).ForAll(item =>
    {
        (double a, double b, double c, string name) = item;
        Convention convention = Convention.Find(name);
        Export export = convention.Export(Convention.Find("si").Read([a, b, c], new() { Range = (250, 600) }));
        CoefficientSet back = convention.Read(Printed(export));
        Assert.Null(export.Deviation);
        Assert.All([250.0, 400, 600], kelvin => Checks.Close(Math.Exp(a - (b / (kelvin + c))), back.At(kelvin), 1e-8));
    });

    [Fact]
    public void ASetWhoseTermsCancelGetsMoreDigits()
    {
        double[] values = [50_010.123456789012, 50_003_210_987.654321, 999_700.12345678901];
        double[] printed = Printed(Convention.Find("si").Export(Convention.Find("si").Read(values, new() { Range = (280, 400) })));
        Checks.Close(Math.Exp(values[0] - (values[1] / (300 + values[2]))), Math.Exp(printed[0] - (printed[1] / (300 + printed[2]))), 1e-8);
    }

    [Fact]
    public void EveryConversionIsAsGoodAsItSays()
    {
        foreach (Correlation equation in Correlation.All)
        {
            (double min, double max) = (0.9 * equation.Example.Kelvin, 1.1 * equation.Example.Kelvin);
            Curve original = equation.CreateCurve(equation.Example.Parameters, min, max);
            CoefficientSet set = Convention.Find(equation.Name).Read(equation.Example.Parameters, new() { Range = (min, max) });
            foreach (Convention target in Convention.For(set.Property).Where(convention => convention.IsReadable))
            {
                Export export = target.Export(set, new ConvertOptions { CriticalKelvin = 2 * max });
                CoefficientSet back = target.Read(Printed(export), new() { Property = set.Property });
                double worst = Enumerable.Range(0, 200).Select(step => min + ((max - min) * step / 199.001)).Max(kelvin => Math.Abs((back.At(kelvin) / original.At(kelvin)) - 1));
                double claimed = export.Deviation?.Largest ?? 0;
                Assert.True(Math.Abs(worst - claimed) <= 1e-8 + (0.01 * claimed), $"{equation} to {target} is off by {worst}, not {claimed}.");
            }
        }
    }

    [Theory]
    [InlineData("dippr101", DipprWater, "aspen", true)]
    [InlineData("dippr101", DipprWater, "yaws", true)]
    [InlineData("yaws", YawsAcetone, "aspen:bar:K", true)]
    [InlineData("dippr101", "25 -5000 0 0 0", "nist", true)]
    [InlineData("vitvitskiy", "5410 5.089e9", "dippr101", true)]
    [InlineData("rackett", "220.476 0.2763 469.83", "dippr105", true)]
    [InlineData("guggenheim", "0.066 591.75 1.25", "dippr106", true)]
    [InlineData("dippr101", DipprWater, "nist", false)]
    [InlineData("nist", NistWater, "dippr101", false)]
    [InlineData("yaws", YawsAcetone, "dippr101", false)]
    public void OnlyWhatCannotBeExactIsRefittedAndSaysSo(string from, string numbers, string to, bool isExact)
    {
        Export export = Convention.Find(to).Export(Read(from, numbers, (280, 390)));
        Assert.Equal(isExact, export.Deviation is null);
        Assert.Equal(!isExact, Notice.Texts(export.Notices).Any(warning => warning.Contains("off by at most", StringComparison.Ordinal)));
        Assert.InRange(export.Deviation?.Largest ?? 0, 0, 0.005);
    }

    [Fact]
    public void ARefitWithoutARangeCoversOneTo200Kilopascals()
    {
        // Water has those pressures at 280.12 K and 393.36 K (IAPWS-95).
        Export export = Convention.Find("nist").Export(Read("dippr101", DipprWater));
        Assert.Equal(280.12, export.Set.Range!.Value.MinKelvin, 1.0);
        Assert.Equal(393.36, export.Set.Range!.Value.MaxKelvin, 1.0);
        Assert.Contains(Notice.Texts(export.Notices), warning => warning.Contains("ConvertOptions.Range", StringComparison.Ordinal));
    }

    [Fact]
    public void OneWagnerFormPassesItsCriticalPointToTheOther() =>
        Assert.Equal([190.551, 4599200], Printed(Convention.Find("wagner36").Export(Read("wagner", WagnerMethane, (91, 190.551))))[..2]);

    [Fact]
    public void ASetUsedOutsideItsRangeIsMarked()
    {
        Export export = Convention.Find("si").Export(Read("nist", "3.55959 643.748 -198.043", (379, 573)), new ConvertOptions { CheckKelvin = 298.15 });
        Assert.Equal(135, export.Check!.Value.Value, 0.5);
        Assert.Contains("extrapolated", Assert.Single(Notice.Texts(export.Notices)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("nist", "5.40221 -1838.675 -31.737", "si", "B is subtracted")]
    [InlineData("nist", "5.40221 1838.675", "si", "takes 3 numbers")]
    [InlineData("nist:kPa", NistWater, "si", "units of nist are fixed")]
    [InlineData("log10", NistWater, "si", "needs the units")]
    [InlineData("aspen:K:C", NistWater, "si", "one of temperature")]
    [InlineData("webbook", NistWater, "si", "mmhg-celsius")]
    [InlineData("excel", NistWater, "si", "cannot read")]
    [InlineData("nist", NistWater, "dippr105", "not a convention for vapor pressure")]
    [InlineData("dippr101", DipprWater, "wagner", "ConvertOptions.CriticalKelvin")]
    [InlineData("rackett", "220.476 0.2763 369.83", "linear", "ConvertOptions.Range")]
    public void BadInputNamesItsFix(string from, string numbers, string to, string fix) =>
        Assert.Contains(fix, Assert.ThrowsAny<TensioException>(() => Convention.Find(to).Export(Read(from, numbers))).Message, StringComparison.Ordinal);

    private static CoefficientSet Read(string convention, string numbers, (double, double)? range = null) =>
        Convention.Find(convention).Read([.. numbers.Split(' ').Select(Number)], new() { Range = range });

    private static double[] Printed(Export export) =>
        [.. export.ToString().Split(Environment.NewLine).TakeLast(export.Parameters.Count).Select(line => Number(line.Split(" = ")[1]))];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
