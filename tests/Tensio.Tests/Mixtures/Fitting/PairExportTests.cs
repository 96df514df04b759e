using System.Globalization;
using System.Text.RegularExpressions;
using Tensio.Mixtures;
using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Exports;
using Tensio.Mixtures.Fitting;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;
using static Tensio.Tests.Mixtures.Fitting.PairData;

namespace Tensio.Tests.Mixtures.Fitting;

/// <summary>Reads the numbers back from each export's text, and evaluates them with that program's formula, written out here.</summary>
public class PairExportTests
{
    [Theory]
    [InlineData("aspen", 1e-7)]
    [InlineData("thermo", 1e-7)]
    [InlineData("dwsim", 0.01)]
    [InlineData("chemsep", 0.05)]
    public void TheProgramsFormulaGivesThePairsCoefficients(string program, double tolerance)
    {
        foreach (Pair pair in (Pair[])[Pair.Find(Ethanol, Water), Pair.Find(Substance.Find("chloroform"), Substance.Find("acetone")), Fit("nrtl", Isobar(Spirit, 101325)).ToPair()])
        {
            var export = PairExport.Of(pair, program);
            (double t, string text) = (export.CheckKelvin, export.Text);
            double Tau(bool forward) => (program, forward ? "ij" : "ji", forward ? "12" : "21", forward ? 0 : 1) switch
            {
                ("aspen", var ij, _, _) => Named(text, "a" + ij) + (Named(text, "b" + ij) / t) + (Named(text, "e" + ij) * Math.Log(t)) + (Named(text, "f" + ij) * t),
                ("dwsim", _, var ij, _) => (Named(text, "A" + ij) + (Named(text, "B" + ij) * t) + (Named(text, "C" + ij) * t * t)) / (1.98721 * t),
                ("thermo", _, _, var row) => Matrix(text, "tau_as", row) + (Matrix(text, "tau_bs", row) / t) + (Matrix(text, "tau_es", row) * Math.Log(t)) + (Matrix(text, "tau_fs", row) * t),
                (_, _, _, var row) => Cell(text, 2 + row) / (1.98721 * t),
            };
            double alpha = program switch
            {
                "aspen" => Named(text, "cij") + (Named(text, "dij") * (t - 273.15)),
                "dwsim" => Named(text, "alpha12"),
                "thermo" => Matrix(text, "alpha_cs", 0) + (Matrix(text, "alpha_ds", 0) * t),
                _ => Cell(text, 4),
            };
            (double tau12, double tau21) = (Tau(true), Tau(false));
            (double g12, double g21) = (Math.Exp(-alpha * tau12), Math.Exp(-alpha * tau21));
            Agrees(export, pair.IsExtended ? Math.Max(0.02, tolerance) : tolerance, Math.Exp(0.75 * 0.75 * ((tau21 * Math.Pow(g21 / (0.25 + (0.75 * g21)), 2)) + (tau12 * g12 / Math.Pow(0.75 + (0.25 * g12), 2)))));
        }
    }

    // NRTL fitted to the steep dilute end of an alcohol in an alkane would split these liquids.
    [Theory]
    [InlineData("ethanol", "hexane")]
    [InlineData("ethanol", "cyclohexane")]
    [InlineData("1-propanol", "water")]
    public void ARefittedPairStaysOneLiquid(string first, string second)
    {
        IReadOnlyDictionary<string, double> p = PairExport.Of(Pair.Find(Substance.Find(first), Substance.Find(second)), "aspen").Parameters;
        var model = new Nrtl(new()
        {
            A12 = p["aij"],
            A21 = p["aji"],
            B12 = p["bij"],
            B21 = p["bji"],
            E12 = p["eij"],
            E21 = p["eji"],
            F12 = p["fij"],
            F21 = p["fji"],
            Alpha = p["cij"],
            AlphaSlope = p["dij"],
        });
        Assert.All([298.15, 320, 345], kelvin => Assert.Null(LiquidSplit.Gap(model, kelvin)));
    }

    [Fact]
    public void AspensWilson()
    {
        var export = PairExport.Of(Fit("wilson", Isobar(Spirit, 101325)).ToPair(), "aspen");
        (double a12, double a21) = (Factor(export, "ij"), Factor(export, "ji"));
        Agrees(export, 1e-7, Math.Exp(1 - Math.Log(0.25 + (0.75 * a12)) - (0.25 / (0.25 + (0.75 * a12))) - (0.75 * a21 / (0.75 + (0.25 * a21)))));
    }

    [Fact]
    public void AspensUniquac()
    {
        var export = PairExport.Of(Fit("uniquac", Isobar(Spirit, 101325)).ToPair(), "aspen");
        (double r1, double q1, double r2, double q2) = (Named(export.Text, "GMUQR_i"), Named(export.Text, "GMUQQ_i"), Named(export.Text, "GMUQR_j"), Named(export.Text, "GMUQQ_j"));
        (double phi, double theta, double l1, double l2) = (r1 / (r1 + (3 * r2)), q1 / (q1 + (3 * q2)), (5 * (r1 - q1)) - r1 + 1, (5 * (r2 - q2)) - r2 + 1);
        (double t1, double t2) = (theta + ((1 - theta) * Factor(export, "ji")), 1 - theta + (theta * Factor(export, "ij")));
        Agrees(export, 1e-7, Math.Exp(
            Math.Log(phi / 0.25) + (5 * q1 * Math.Log(theta / phi)) + l1 - (phi * (l1 + (3 * l2))) + (q1 * (1 - Math.Log(t1) - (theta / t1) - ((1 - theta) * Factor(export, "ij") / t2)))));
    }

    [Fact]
    public void WhatAProgramLacksIsSaid()
    {
        Assert.Contains("refitted", Assert.Single(PairExport.Of(Pair.Find(Ethanol, Water), "chemsep").Notices).Text);
        var margules = PairExport.Of(Fit("margules", Isobar(Spirit, 101325)).ToPair(), "aspen");
        Assert.Equal(("nrtl", true), (margules.Model, margules.Text.Contains("no margules")));
        Assert.Contains("dimers", PairExport.Of(Pair.Find(Substance.Find("acetic acid"), Water), "aspen").VaporModel);
    }

    private static void Agrees(PairExport export, double tolerance, double gamma1)
    {
        double[] own = new double[2];
        new MixtureSystem([export.Pair.First, export.Pair.Second], pairs: [export.Pair]).Activity.Coefficients(export.CheckKelvin, [0.25, 0.75], own);
        Checks.Close(own[0], gamma1, tolerance);
        Checks.Close(export.CheckCoefficients[0], gamma1, 1e-7);
    }

    private static double Factor(PairExport export, string ij) => Math.Exp(Named(export.Text, "a" + ij) + (Named(export.Text, "b" + ij) / export.CheckKelvin));

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Named(string text, string name) => Parse(Regex.Match(text, $@"\n{name} = (\S+)").Groups[1].Value);

    private static double Cell(string text, int index) => Parse(text.TrimEnd().Split('\n')[^1].Split("  ")[index]);

    private static double Matrix(string text, string name, int row) =>
        Regex.Match(text, $@"{name}=\[\[0, (\S+)\], \[(\S+), 0\]\]") is { Success: true } found ? Parse(found.Groups[1 + row].Value) : 0;
}
