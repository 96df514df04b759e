using Tensio.Conventions;
using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Substances;

namespace Tensio.Tests.Fitting;

/// <summary>The examples of docs/fitting.md and docs/conventions.md.</summary>
public class ManualExampleTests
{
    [Fact]
    public void A_fit_is_read_and_exported()
    {
        Measurement[] points = [new(293.15, 5870), new(303.15, 10470), new(313.15, 17900), new(323.15, 29500), new(333.15, 47000), new(351.45, 101300)];
        Fit fit = Fitter.Fit(new DataSet(Property.VaporPressure, points, "ethanol"), Equations.Antoine);
        Answer boils = fit.BoilingPoint(pascals: 101325);
        bool hasOutlier = fit.Notices.Any(notice => notice.Kind == NoticeKind.Outlier);
        Export forAspen = Convention.Aspen.Export(fit.Curve);

        Assert.Equal(351.44, boils.Value, 0.1);
        Assert.False(hasOutlier);
        Assert.True(forAspen.IsExact);
        Assert.Equal([fit["A"], -fit["B"], fit["C"], 0, 0, 0, 0], forAspen.Parameters.Values);
        Assert.StartsWith("vapor pressure from 293.15 K to 351.45 K; antoine: A = ", fit.Curve.ToString());
    }

    [Fact]
    public void Coefficients_and_curves_are_converted()
    {
        Export handbook = Convention.Nist.Convert([5.40221, 1838.675, -31.737], Convention.MmHgCelsius);
        double c = handbook.Parameters["C"];

        Curve toluene = Substance.Find("toluene").GetCurve(Property.VaporPressure);
        Export refit = Convention.Find("aspen:bar:K").Export(toluene, new ConvertOptions { Range = (280, 400) });
        double worst = refit.MaxDeviation;
        string cell = Convention.Excel.Export(toluene, new ConvertOptions { Range = (280, 400) }).Formula;

        Checks.Close(273.15 - 31.737, c, 1e-12);
        Assert.InRange(worst, 1e-12, 1e-3);
        Checks.Close(toluene.At(refit.Check!.Value.Kelvin), refit.Check.Value.Value, 1e-3);
        Assert.StartsWith("=", cell);
    }

    [Fact]
    public void Every_equation_has_its_name_as_a_constant() =>
        Assert.Equal(Correlation.All.Select(equation => equation.Name), typeof(Equations).GetFields().Select(field => (string)field.GetRawConstantValue()!));
}
