using Tensio.Estimation;
using static Tensio.Catalogue.Inputs;
using static Tensio.Catalogue.Models.InternalPressureModels;

namespace Tensio.Catalogue.Models;

internal static class SrivastavaBerkowitzModels
{
    private const string Reference = SrivastavaBerkowitz.Reference + "; as eqs. 3 to 7 of " + Santhi.Reference;
    private const string FamilyName = "srivastava-berkowitz-family";

    private static readonly ModelInput MolarMasses = MolarMass.PerComponent();
    private static readonly ModelInput Ratios = HeatCapacityRatio.PerComponent() with { Description = "Cp/Cv of each pure component" };

    private static readonly ModelInput FamilyConstant = new("k", "constant of the family: 3.64 for alkanes, 4.00 for aromatics, 3.29 for alcohols")
    {
        Fill = run => run.Molecule is { } molecule && SrivastavaBerkowitz.ConstantOf(molecule.Family) is double k ? Derived(k, "1", Basis.Compiled) : null,
    };

    public static Model Pure => new(
        "srivastava-berkowitz", "Internal pressure from the speed of sound",
        [Temperature, SpeedOfSound, Density, MolarMass, HeatCapacityRatio.Optional(), FamilyConstant.Optional() with { Description = "the family's constant, in place of gamma" }],
        run => run.Has(FamilyConstant) ? ByFamily(run) : ByRatio(run, run[MolarMass], run[HeatCapacityRatio]))
    {
        Formula = $"pi = 182.3656 u rho sqrt(T/(gamma M)),  M in kg/kmol;  with k, as {FamilyName}",
        Reference = Reference,
        Scope = "Liquids near room temperature.",
        ClaimedAccuracy = "10.74 % from measurement, for the 12 liquids of Santhi's Table 2",
        Example = "T=298.15K u=1150m/s rho=784.4kg/m3 M=58.08g/mol gamma=1.699",
        Predicts = Property.InternalPressure,
    };

    public static Model Family => new(
        FamilyName, "Srivastava-Berkowitz with a constant for the chemical family", [Temperature, SpeedOfSound, Density, MolarMass, FamilyConstant], ByFamily)
    {
        Formula = "pi/atm = u rho/(10 k sqrt(M)),  M in kg/kmol;  k = 55.5613 sqrt(gamma/T)",
        Reference = Reference,
        Scope = "Alkanes, aromatic hydrocarbons and alcohols near room temperature.",
        Example = "T=298.15K u=1304m/s rho=874.2kg/m3 M=78.11g/mol k=4.00",
        Predicts = Property.InternalPressure,
    };

    public static Model TypicalRatio => new(
        "srivastava-berkowitz-typical-gamma", "Srivastava-Berkowitz for a liquid whose Cp/Cv is not known", [Temperature, SpeedOfSound, Density, MolarMass],
        run => ByRatio(run, run[MolarMass], TypicalLiquid.HeatCapacityRatio))
    {
        Formula = $"srivastava-berkowitz with gamma = {Text.Number(TypicalLiquid.HeatCapacityRatio)}, the median of the databank's liquids at 25 degC",
        Reference = Reference,
        Scope = "Liquids near room temperature. The assumption is Tensio's, not the paper's.",
        Example = "T=298.15K u=1304m/s rho=862.2kg/m3 M=92.14g/mol",
        Predicts = Property.InternalPressure,
    };

    public static Model Mixture => new(
        "srivastava-berkowitz-mixture", "Srivastava-Berkowitz for any number of components",
        [Temperature, SpeedOfSound with { Fill = null }, Density with { Fill = null }, MoleFraction, MolarMasses, Ratios], OfMixture)
    {
        Formula = "srivastava-berkowitz with the mixture's own u and rho, and the mole-fraction means of M and gamma",
        Reference = Reference,
        Scope = "Mixtures near room temperature. The measured error is that for pure liquids.",
        Example = "T=298.15K u=1302m/s rho=866.4kg/m3 x1=0.4 M1=78.11g/mol gamma1=1.43 x2=0.6 M2=92.14g/mol gamma2=1.35",
        SurveyedAs = "srivastava-berkowitz",
    };

    private static Answer[] OfMixture(ModelRun run) => ByRatio(
        run,
        MoleFractions.Mean(run.Components(MoleFraction), run.Components(MolarMasses), "molar mass"),
        MoleFractions.Mean(run.Components(MoleFraction), run.Components(Ratios), "heat capacity ratio"));

    private static Answer[] ByRatio(ModelRun run, double molarMass, double ratio)
    {
        double pressure = SrivastavaBerkowitz.InternalPressure(run.Kelvin, run[SpeedOfSound], run[Density], molarMass, Ratio(run, ratio));
        return Answers(run, run.Prediction(Property.InternalPressure, pressure), run.Result("k", SrivastavaBerkowitz.FamilyConstant(run.Kelvin, ratio)));
    }

    private static Answer[] ByFamily(ModelRun run)
    {
        run.RequireNotBoth(HeatCapacityRatio, FamilyConstant);
        double pressure = SrivastavaBerkowitz.InternalPressureByFamily(run[SpeedOfSound], run[Density], run[MolarMass], run[FamilyConstant]);
        Answer ratio = run.Result("heat-capacity-ratio", SrivastavaBerkowitz.HeatCapacityRatio(run.Kelvin, run[FamilyConstant]));
        return Answers(run, run.Prediction(Property.InternalPressure, pressure, surveyedAs: FamilyName), ratio);
    }

    private static Answer[] Answers(ModelRun run, Answer pressure, Answer otherForm)
    {
        CheckTemperature(run);
        return [pressure, run.Result("free-length", Santhi.FreeLengthFromSound(run.Kelvin, run[SpeedOfSound], run[Density]), "m"), otherForm];
    }
}
