using Tensio.Estimation;
using static Tensio.Catalogue.Inputs;
using static Tensio.Catalogue.Models.InternalPressureModels;

namespace Tensio.Catalogue.Models;

internal static class SanthiModels
{
    private const string Scope = "Liquids near room temperature.";

    private static readonly ModelInput Volumes = MolarVolume.PerComponent() with { Description = "molar volume of each pure component" };
    private static readonly ModelInput CriticalTemperatures = CriticalTemperature.PerComponent();
    private static readonly ModelInput Ratios = HeatCapacityRatio.PerComponent() with { Description = "Cp/Cv of each pure component" };

    public static Model Pure => new(
        "santhi", "Internal pressure and free length from molar volume", [Temperature, MolarVolume, CriticalTemperature, HeatCapacityRatio],
        run => Answers(run, run[MolarVolume], run[CriticalTemperature], run[HeatCapacityRatio]))
    {
        Formula = """
            K = 18687 + 40.391 t/degC,  V0 = V (1 - T/Tc)^0.3,  Va = V - V0,  V in m3/kmol
            pi = 37.239 K V0^(2/3) sqrt(T/gamma)/(Va sqrt(V)),  Lf = 2 Va/(4.084e9 V0^(2/3))
            """,
        Reference = Santhi.Reference,
        Scope = Scope,
        ClaimedAccuracy = "4.24 % from another model (Table 1), and 12.06 % from measurement (Table 2)",
        Misprints =
        [
            "Table 1 lies 0.34 % above eq. 16 on every row, and 14 % above it for mesitylene; dodecane's Va should read 37.79.",
            "In Table 2, hexane's V should read 131.59 and its Va 30.72, carbon disulfide's Va should read 12.60, and benzene's result needs gamma = 1.32.",
            "The rows of Table 2 deviate from measurement by 17.1 % on average, not by the printed 12.06 %.",
        ],
        Example = "T=298.15K V=74.05cm3/mol Tc=508.1K gamma=1.699",
        Predicts = Property.InternalPressure,
    };

    public static Model TypicalRatio => new(
        "santhi-typical-gamma", "Santhi's model for a liquid whose Cp/Cv is not known", [Temperature, MolarVolume, CriticalTemperature],
        run => Answers(run, run[MolarVolume], run[CriticalTemperature], TypicalLiquid.HeatCapacityRatio))
    {
        Formula = $"santhi with gamma = {Text.Number(TypicalLiquid.HeatCapacityRatio)}, the median of the databank's liquids at 25 degC",
        Reference = Santhi.Reference,
        Scope = Scope + " The assumption is Tensio's, not the paper's.",
        Example = "T=298.15K V=106.88cm3/mol Tc=591.7K",
        Predicts = Property.InternalPressure,
    };

    public static Model Mixture => new(
        "santhi-mixture", "Santhi's model for any number of components", [Temperature, MoleFraction, Volumes, CriticalTemperatures, Ratios], OfMixture)
    {
        Formula = "santhi with the mole-fraction means of V, Tc and gamma",
        Reference = Santhi.Reference,
        Scope = "Mixtures near room temperature. The paper states no mixing rule; this one matches its Table 3. The measured error is that for pure liquids.",
        ClaimedAccuracy = "0.29 to 1.91 % from another model, for five binary mixtures",
        Misprints = ["Table 3 prints no inputs. The values of gamma that reproduce it, 0.95 to 1.30, are not those of the liquids."],
        Example = "T=298.15K x1=0.4 V1=89.40cm3/mol Tc1=562.1K gamma1=1.43 x2=0.6 V2=106.88cm3/mol Tc2=591.7K gamma2=1.35",
        SurveyedAs = "santhi",
    };

    public static Model FreeLength => new(
        "jacobson", "Free length from the speed of sound", [Temperature, SpeedOfSound, Density],
        run => [run.Result("free-length", Santhi.FreeLengthFromSound(run.Kelvin, run[SpeedOfSound], run[Density]), "m")])
    {
        Formula = "Lf = 1e-10 K/(u sqrt(rho)),  K = 18687 + 40.391 t/degC",
        Reference = "Jacobson, Acta Chem. Scand. 6 (1952) 1485; as eq. 10 of " + Santhi.Reference,
        Scope = "Liquids and mixtures near room temperature.",
        Example = "T=298.15K u=1304m/s rho=874.2kg/m3",
    };

    private static Answer[] OfMixture(ModelRun run)
    {
        double Mean(ModelInput input, string what) => MoleFractions.Mean(run.Components(MoleFraction), run.Components(input), what);
        return Answers(run, Mean(Volumes, "molar volume"), Mean(CriticalTemperatures, "critical temperature"), Mean(Ratios, "heat capacity ratio"));
    }

    private static Answer[] Answers(ModelRun run, double volume, double criticalKelvin, double ratio)
    {
        CheckTemperature(run);
        return
        [
            run.Prediction(Property.InternalPressure, Santhi.InternalPressure(run.Kelvin, volume, criticalKelvin, Ratio(run, ratio))),
            run.Result("available-volume", Santhi.AvailableVolume(run.Kelvin, volume, criticalKelvin), "m3/mol"),
            run.Result("free-length", Santhi.FreeLength(run.Kelvin, volume, criticalKelvin), "m"),
        ];
    }
}
