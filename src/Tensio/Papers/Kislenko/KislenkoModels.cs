using Tensio.Correlations;
using Tensio.Estimation;
using Tensio.Substances;
using Tensio.Units;
using static Tensio.Catalogue.Inputs;

namespace Tensio.Catalogue.Models;

internal static class KislenkoModels
{
    private const string Water = "T=298.15K P=3170Pa rho=997.05kg/m3 M=18.015g/mol";
    private const string Swapped = "Tables 1 and 2 swap their columns: printed A is the slope, and printed B the intercept.";

    // The printed constants of carbon dioxide give 43 % too much at 0.99 Tc.
    private const double HighestReducedTemperature = 0.9;

    private static readonly ModelInput[] State = [Temperature, VaporPressure, Density, MolarMass];
    private static readonly ModelInput[] Range = [FittedInputs.Lowest, FittedInputs.Highest];
    private static readonly ModelInput Size = new("k", "number of molecules in a cluster");
    private static readonly ModelInput MeanSize = new("a", "mean number of molecules in a cluster") { IsOptional = true };
    private static readonly ModelInput Equilibrium = new("K", "equilibrium constant; with N, in place of a", Dimension.MolarVolume) { IsOptional = true };
    private static readonly ModelInput Concentration = new("N", "concentration of all clusters", Dimension.MolarDensity) { IsOptional = true };
    private static readonly ModelInput[] TensionLine = Line(Property.SurfaceTension);
    private static readonly ModelInput[] ViscosityLine = Line(Property.Viscosity);
    private static readonly ModelInput[] PressureLine = Line(Property.VaporPressure);
    private static readonly ModelInput Alpha = Fitted("alpha", "power of the density", Property.VaporPressure);

    public static Model Clusters { get; } = new(
        "kislenko", "Clusters of molecules in a liquid and its vapor", [.. State, Size.Optional() with { Description = "a cluster size, for its population in each phase" }], OfClusters)
    {
        Formula = """
            ag = VM P/(R T),  al = VM rho/M,  VM = 0.022414 m3/mol,  f(k; a) = k (a - 1)^(k - 1)/a^k
            kc = ln((ag - 1)/(al - 1))/ln((ag - 1) al/(ag (al - 1))),  tail(a) = ((a - 1)/a)^kc (kc + a)
            L = tail(al),  Gs = ag - tail(ag);  for ag <= 1 nothing overlaps: L = al, Gs = ag
            """,
        Reference = Kislenko.Reference,
        Scope = "A liquid at saturation. The distributions overlap only where the vapor is denser than an ideal gas at 0 °C and 1 atm.",
        Misprints = ["Eqs. 21 to 23 are garbled, and the paper gives no units; this reading reproduces its constants. Its integrals diverge as ag nears 1, so Tensio takes the sums."],
        Example = "T=323K P=2.03MPa rho=563kg/m3 M=17.03g/mol",
    };

    public static Model Populations => new("kislenko-populations", "The share of clusters of one size", [Size, MeanSize, Equilibrium, Concentration], OfPopulations)
    {
        Formula = "a = 1 + K N,  Nk/N = (a - 1)^(k - 1)/a^k,  f = k Nk/N",
        Reference = Kislenko.Reference,
        Scope = "Either phase; k and a from 1.",
        Example = "k=3 K=0.05m3/mol N=40mol/m3",
    };

    public static Model Tension => new(
        "kislenko-surface-tension", "Surface tension from vapor pressure and density", [.. State, .. TensionLine, .. Range],
        run => [Prediction(run, Property.SurfaceTension, Kislenko.SurfaceTension(Overlap(run), run[TensionLine[0]], run[TensionLine[1]]))])
    {
        Formula = "ln(sigma/(mN/m)) = intercept + slope ln(L - Gs),  L and Gs as in kislenko",
        Reference = Kislenko.Reference,
        Scope = "With constants fitted to the liquid. It fails near Tc.",
        ClaimedAccuracy = "correlation coefficients of 0.976 to 1 for five liquids",
        Misprints = [Swapped],
        Example = Water + " intercept=-31.19 slope=4.98",
        Predicts = Property.SurfaceTension,
    };

    public static Model Viscosity => new(
        "kislenko-viscosity", "Viscosity from vapor pressure and density", [.. State, .. ViscosityLine, .. Range],
        run => [Prediction(run, Property.Viscosity, Kislenko.Viscosity(Overlap(run), run[ViscosityLine[0]], run[ViscosityLine[1]]))])
    {
        Formula = "ln(eta/(Pa s)) = intercept + slope ln(L/Gs),  L and Gs as in kislenko",
        Reference = Kislenko.Reference,
        Scope = "With constants fitted to the liquid, not the printed ones.",
        ClaimedAccuracy = "correlation coefficients of 0.74 to 0.997 for four liquids",
        Misprints = ["No one unit of viscosity reproduces the constants of Table 1."],
        Example = Water + " intercept=-10.848 slope=0.3573",
        Predicts = Property.Viscosity,
    };

    public static Model Pressure => new(
        "kislenko-vapor-pressure", "Vapor pressure from density",
        [Temperature, Density, MolarMass, Alpha, PressureLine[0], PressureLine[1] with { Unit = "K" }, .. Range],
        run => [Prediction(run, Property.VaporPressure, Kislenko.VaporPressure(run.Kelvin, MolarDensity(run), run[Alpha], run[PressureLine[0]], run[PressureLine[1]]))])
    {
        Formula = "ln(P/Pa) - alpha ln((rho/M)/(mol/m3)) = intercept + slope/T",
        Reference = Kislenko.Reference,
        Scope = "With constants fitted to the liquid.",
        ClaimedAccuracy = "correlation coefficients of 0.999 to 1 for eight substances",
        Misprints = [Swapped],
        Example = "T=300K rho=600kg/m3 M=17.03g/mol alpha=0.3 intercept=20.5 slope=-2904",
        Predicts = Property.VaporPressure,
    };

    /// <summary>The clusters that a run of <see cref="Clusters"/>, or of a correlation built on them, describes.</summary>
    public static ClusterOverlap Overlap(ModelRun run) => Kislenko.Clusters(run.Kelvin, run[VaporPressure], MolarDensity(run));

    private static double MolarDensity(ModelRun run) => run[Density] / Require.Positive(run[MolarMass], "The molar mass");

    private static ModelInput[] Line(Property property) =>
        [Fitted("intercept", "the liquid's constant: the paper's column B", property), Fitted("slope", "the liquid's constant: the paper's column A", property)];

    private static ModelInput Fitted(string key, string description, Property property) =>
        new FittedInputs(null, _ => property) { Narrow = WhereStateIsKnown }.Parameter(key, description);

    private static (double Low, double High) WhereStateIsKnown(ModelRun run, (double Low, double High) range)
    {
        Curve[] state = [run.Substance.GetCurve(Property.Density, Extrapolation.Allow), run.Substance.GetCurve(Property.VaporPressure, Extrapolation.Allow)];
        double top = Math.Min(state.Min(curve => curve.MaxKelvin), HighestReducedTemperature * run.SubstanceCriticalKelvin ?? double.MaxValue);
        return FittedInputs.AroundTheQuestion(run, (Math.Max(range.Low, state.Max(curve => curve.MinKelvin)), Math.Min(range.High, top)));
    }

    private static Answer Prediction(ModelRun run, Property property, double value)
    {
        if (property == Property.SurfaceTension && run.Kelvin > HighestReducedTemperature * run.SubstanceCriticalKelvin)
        {
            run.OutOfScope("Kislenko's surface tension fails this near the critical point.");
        }

        return FittedInputs.Value(run, property, run.Kelvin, value);
    }

    private static IEnumerable<Answer> OfClusters(ModelRun run)
    {
        ClusterOverlap clusters = Overlap(run);
        yield return run.Result("liquid-cluster-size", clusters.LiquidSize);
        yield return run.Result("gas-cluster-size", clusters.GasSize);
        if (clusters.Crossing is double crossing)
        {
            yield return run.Result("crossing-size", crossing);
        }

        yield return run.Result("liquid-overlap", clusters.LiquidOverlap);
        yield return run.Result("gas-overlap", clusters.GasOverlap);
        yield return run.Result("liquid-outside-overlap", clusters.LiquidOutside);
        yield return run.Result("gas-outside-overlap", clusters.GasOutside);
        if (run.Find(Size) is double size)
        {
            // A vapor thinner than one molecule a cluster holds single molecules only.
            foreach (Answer answer in Shares(run, "liquid-", size, clusters.LiquidSize).Concat(Shares(run, "gas-", size, Math.Max(1, clusters.GasSize))))
            {
                yield return answer;
            }
        }
    }

    private static Answer[] OfPopulations(ModelRun run)
    {
        run.RequireNotBoth(MeanSize, Equilibrium);
        run.RequireNotBoth(MeanSize, Concentration);
        double mean = run.Find(MeanSize) ?? Kislenko.MeanSize(run.Find(Equilibrium) ?? throw run.Needs("a, or K and N"), run[Concentration]);
        return [.. Shares(run, "", run[Size], mean), run.Result("mean-cluster-size", mean)];
    }

    private static Answer[] Shares(ModelRun run, string phase, double size, double mean) =>
        [run.Result(phase + "population", Kislenko.Population(size, mean)), run.Result(phase + "distribution", Kislenko.Distribution(size, mean))];
}
