using Tensio.Estimation;
using Tensio.Units;
using static Tensio.Catalogue.Inputs;

namespace Tensio.Catalogue.Models;

/// <summary>The routes to internal pressure that stand beside Santhi's paper, and the inputs that all of them share.</summary>
internal static class InternalPressureModels
{
    // Where the expansivity passes through zero, as water's does, its error does not: 1e-5/K of it is this much.
    private const double LeastHalfWidthPascals = 5e6;

    private static readonly ModelInput HeatCapacity = Of("Cp", Property.HeatCapacity);
    private static readonly ModelInput Heat = Of("H", Property.VaporizationEnthalpy);
    private static readonly ModelInput Compressibility = new("kappa", "isothermal compressibility, in place of u, rho, M and Cp", Dimension.Compressibility);
    private static readonly ModelInput Pressure = new("P", "pressure on the liquid; 1 atm if not given", Dimension.Pressure);

    private static readonly ModelInput Kind = ModelInput.Choice("kind", "associated by hydrogen bonds, else flexible above 216 conformers; any if not given", LiquidKinds.Names) with
    {
        Fill = run => ByStructure(LiquidKinds.Names, (int)LiquidKinds.Of(run.Molecule)),
    };

    private static readonly ModelInput Expansivity = new("alpha", "isobaric expansivity", Dimension.Expansivity)
    {
        Fill = run => From(run, run.Substance.Expansivity(run.Kelvin), "1/K", Property.Density),
    };

    public static ModelInput HeatCapacityRatio { get; } = new("gamma", "Cp/Cv of the liquid")
    {
        Fill = run => From(run, run.Substance.HeatCapacityRatio(run.Kelvin), "1", Property.Density, Property.SpeedOfSound, Property.HeatCapacity),
    };

    public static ModelInput MoleFraction { get; } = new ModelInput("x", "mole fraction").PerComponent();

    public static Model Exact => new(
        "thermodynamic", "Internal pressure, exactly, from expansivity and compressibility or the speed of sound",
        [Temperature, Expansivity, Compressibility.Optional(), SpeedOfSound.Optional(), Density.Optional(), MolarMass.Optional(), HeatCapacity.Optional(), Pressure.Optional()],
        ByIdentity)
    {
        Formula = "pi = T alpha/kappa - P,  kappa = 1/(rho u^2) + T M alpha^2/(rho Cp),  gamma = kappa rho u^2",
        Reference = "Thermodynamic identities",
        Scope = "Any fluid. The only error is that of the inputs.",
        Example = "T=298.15K alpha=1.08e-3/K u=1304m/s rho=862.2kg/m3 M=92.14g/mol Cp=156.7J/mol/K",
        Predicts = Property.InternalPressure,
    };

    public static Model Cohesive => new(
        "cohesive-energy", "Internal pressure as the cohesive energy density", [Temperature, Heat, MolarVolume],
        run => [run.Prediction(Property.InternalPressure, EnergyDensity(run))])
    {
        Formula = "pi = (H - R T)/V",
        Reference = CohesiveEnergy.Reference,
        Scope = "Liquids without hydrogen bonds, below the normal boiling point.",
        Example = "T=298.15K H=38.0kJ/mol V=106.9cm3/mol",
        Predicts = Property.InternalPressure,
    };

    public static Model ScaledCohesive => new(
        CohesiveEnergy.ScaledName, "Internal pressure as the cohesive energy density times a factor for the kind of liquid", [.. Cohesive.Inputs, Kind], ByScaledEnergy)
    {
        Formula = "pi = f (H - R T)/V,  f = " + string.Join(", ", LiquidKinds.Names.Select((name, kind) => $"{Text.Number(CohesiveEnergy.Factor((LiquidKind)kind))} for {name}")),
        Reference = "Tensio's factors on " + CohesiveEnergy.Reference,
        Scope = "Liquids near room temperature; not water.",
        Example = Cohesive.Example + " kind=simple",
        Predicts = Property.InternalPressure,
        IsCalibratedBySurvey = true,
    };

    /// <summary>Santhi's paper, Jacobson's constant and the survey all stay near room temperature.</summary>
    public static void CheckTemperature(ModelRun run)
    {
        if (run.Kelvin is < Physics.ZeroCelsius or > Physics.ZeroCelsius + 50)
        {
            run.OutOfScope("The model was made for liquids near 25 °C.");
        }
    }

    public static double Ratio(ModelRun run, double ratio)
    {
        if (ratio is > 0 and < 1)
        {
            run.Warn(NoticeKind.Implausible, $"gamma = {Text.Number(ratio)} is not physical: Cp is never below Cv.");
        }

        return ratio;
    }

    private static double EnergyDensity(ModelRun run)
    {
        CheckTemperature(run);
        return CohesiveEnergy.InternalPressure(run.Kelvin, run[Heat], run[MolarVolume]);
    }

    private static Answer[] ByScaledEnergy(ModelRun run)
    {
        var kind = (LiquidKind)(run.Find(Kind) ?? 0);
        double pressure = CohesiveEnergy.Factor(kind) * EnergyDensity(run);

        // The survey scored it knowing each liquid's kind; without that it is no better than the plain energy.
        return [run.Prediction(Property.InternalPressure, pressure, kind: kind, surveyedAs: kind == LiquidKind.Any ? Cohesive.Name : null)];
    }

    private static Answer[] ByIdentity(ModelRun run)
    {
        run.RequireNotBoth(Compressibility, SpeedOfSound);
        double alpha = run[Expansivity];
        double kappa = run.Find(Compressibility)
            ?? Thermodynamic.IsothermalCompressibility(run.Kelvin, alpha, run[SpeedOfSound], run[Density], run[MolarMass], run[HeatCapacity]);
        double pressure = Thermodynamic.InternalPressure(run.Kelvin, alpha, kappa, run.Find(Pressure) ?? Physics.Atmosphere);

        // The survey's error is that of the databank's inputs; it says nothing of the user's.
        Answer main = run.Filled.Count > 0 ? run.Prediction(Property.InternalPressure, pressure) : run.Result(Property.InternalPressure, pressure);
        if (main.High - pressure < LeastHalfWidthPascals)
        {
            main = main with { Low = pressure - LeastHalfWidthPascals, High = pressure + LeastHalfWidthPascals };
        }

        return run.Has(Compressibility)
            ? [main]
            : [main, run.Result("isothermal-compressibility", kappa, "1/Pa"), run.Result("heat-capacity-ratio", kappa * run[Density] * Math.Pow(run[SpeedOfSound], 2))];
    }

    private static Answer? From(ModelRun run, double? value, string unit, params Property[] properties)
    {
        Answer[] answers = [.. properties.Select(property => run.Substance.Get(property, run.Kelvin))];
        return Array.Find(answers, answer => !answer.HasValue) ?? (value is double known ? Derived(known, unit, answers) : null);
    }
}
