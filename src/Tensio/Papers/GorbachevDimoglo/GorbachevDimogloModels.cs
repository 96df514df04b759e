using Tensio.Estimation;
using Tensio.Molecules;
using static Tensio.Catalogue.Inputs;

namespace Tensio.Catalogue.Models;

internal static class GorbachevDimogloModels
{
    private const string Equations = """
        e = sigma V^(2/3),  G = 1/(1 - theta ln N),  z = exp(-g e/T),  s = exp(-xi sqrt(G) e/Tc)
        P = (z R T/V) s/(1 - z + s)
        """;

    private const string RecalibratedReference = "Tensio's constants in the equations of " + GorbachevDimoglo.Reference;

    private const string Scope = "Liquids that do not associate, from the melting to the normal boiling point; not helium, hydrogen, metals or salts.";

    // Hydrogen has Tc = 33 K and neon 44 K. The paper's highest is 1011 K, and mercury, the lowest of the metals, has 1750 K.
    public const double LowestCriticalKelvin = 40;
    public const double HighestCriticalKelvin = 1500;

    // The paper's own results at the boiling point come this close to 1 atm.
    private const double HighestPascals = 1.02 * Physics.Atmosphere;

    private static readonly ModelInput Conformers = new("N", "number of conformers, all atoms distinct") { Fill = ConformersOf };

    private static readonly string[] Misprints =
    [
        "Eq. 12 lacks the factor T.",
        "Table 4 prints 36,193 Pa for mercury(II) bromide; its inputs give 38,935 Pa.",
    ];

    public static Model Forward => new(
        "gorbachev-dimoglo", "Vapor pressure from surface tension", [Temperature, SurfaceTension, MolarVolume, CriticalTemperature, Conformers],
        Pressure)
    {
        Formula = $"{Equations}\n{Describe(BarrierConstants.Published)}",
        Reference = GorbachevDimoglo.Reference,
        Scope = Scope,
        ClaimedAccuracy = "mean error 1.6 % over the 23 liquids of its Table 4",
        Misprints = Misprints,
        Example = "T=343.15K sigma=22.90mN/m V=112.8cm3/mol Tc=591.7K N=6",
        Predicts = Property.VaporPressure,
        EndsAtBoilingPoint = true,
    };

    public static Model Inverse => new(
        "gorbachev-dimoglo-inverse", "Surface tension from vapor pressure", [Temperature, VaporPressure, MolarVolume, CriticalTemperature, Conformers],
        run => Tension(run, BarrierConstants.Published))
    {
        Formula = "gorbachev-dimoglo, solved for sigma",
        Reference = GorbachevDimoglo.Reference,
        Scope = Scope + " It needs no critical pressure.",
        Example = "T=343.15K P=27164Pa V=112.8cm3/mol Tc=591.7K N=6",
        Predicts = Property.SurfaceTension,
        EndsAtBoilingPoint = true,
    };

    public static Model BarrierConstant => new(
        "gorbachev-dimoglo-xi", "The barrier constant xi from one measured point",
        [Temperature, VaporPressure, SurfaceTension, MolarVolume, CriticalTemperature, Conformers], Xi)
    {
        Formula = "gorbachev-dimoglo, solved for xi;  omega = xi sqrt(G)",
        Reference = GorbachevDimoglo.Reference,
        Scope = Scope + " A liquid that obeys the model gives about 5.87e7.",
        Example = "T=170K P=42940Pa sigma=18.47mN/m V=53.49cm3/mol Tc=305.4K N=3",
    };

    // Its shares are left out: with these constants they no longer mean what the paper says.
    public static Model Recalibrated => new(
        RecalibratedBarriers.Name, "Gorbachev-Dimoglo with constants refitted to the databank", [.. Forward.Inputs],
        run => [Prediction(run, Property.VaporPressure, Balance(run, RecalibratedBarriers.Constants).Pascals)])
    {
        Formula = $"{Equations}\n{Describe(RecalibratedBarriers.Constants)}",
        Reference = RecalibratedReference,
        Scope = Scope,
        Example = Forward.Example,
        Predicts = Property.VaporPressure,
        IsCalibratedBySurvey = true,
    };

    public static Model RecalibratedInverse => new(
        RecalibratedBarriers.InverseName, "Surface tension from vapor pressure, with the refitted constants", [.. Inverse.Inputs], run => Tension(run, RecalibratedBarriers.Constants))
    {
        Formula = RecalibratedBarriers.Name + ", solved for sigma",
        Reference = RecalibratedReference,
        Scope = Inverse.Scope,
        Example = Inverse.Example,
        Predicts = Property.SurfaceTension,
        IsCalibratedBySurvey = true,
    };

    private static string Describe(BarrierConstants constants) =>
        Text.Of($"g = {constants.Jump:0.####e0}, xi = {constants.Surface:0.####e0}, theta = {constants.Flexibility}, R = {BarrierConstants.GasConstant}");

    private static SurfaceBalance Balance(ModelRun run, BarrierConstants constants)
    {
        SurfaceBalance balance = constants.Balance(run.Kelvin, run[SurfaceTension], run[MolarVolume], run[CriticalTemperature], run[Conformers]);
        CheckScope(run, balance.Pascals);
        return balance;
    }

    private static Answer[] Pressure(ModelRun run)
    {
        SurfaceBalance balance = Balance(run, BarrierConstants.Published);
        if (balance.ReflectedShare < 0)
        {
            run.OutOfScope("So far below Tc the surface barrier is lower than the jump barrier, which the Gorbachev-Dimoglo model does not provide for.");
        }

        return
        [
            Prediction(run, Property.VaporPressure, balance.Pascals),
            run.Result("jumping-share", balance.JumpingShare),
            run.Result("jump-barrier", balance.JumpBarrierJoules * Physics.Avogadro, "J/mol"),
            run.Result("surface-barrier", balance.SurfaceBarrierJoules * Physics.Avogadro, "J/mol"),
            run.Result("soft-share", balance.SoftShare),
            run.Result("hard-share", balance.HardShare),
            run.Result("reflected-share", balance.ReflectedShare),
        ];
    }

    private static Answer[] Tension(ModelRun run, BarrierConstants constants)
    {
        double tension = constants.SurfaceTension(run.Kelvin, run[VaporPressure], run[MolarVolume], run[CriticalTemperature], run[Conformers]);
        CheckScope(run, run[VaporPressure]);
        return [Prediction(run, Property.SurfaceTension, tension)];
    }

    private static Answer[] Xi(ModelRun run)
    {
        const string unit = "K mol^(2/3)/J";
        double xi = GorbachevDimoglo.BarrierConstant(run.Kelvin, run[VaporPressure], run[SurfaceTension], run[MolarVolume], run[CriticalTemperature], run[Conformers]);
        CheckScope(run, run[VaporPressure]);
        return [run.Result("xi", xi, unit), run.Result("omega", xi * Math.Sqrt(BarrierConstants.Published.CollisionFactor(run[Conformers])), unit)];
    }

    // Without a structure, the user is taken to have kept to the model's scope.
    private static Answer Prediction(ModelRun run, Property property, double value) =>
        run.Prediction(property, value, run.Kelvin / run[CriticalTemperature], LiquidKinds.Of(run.Molecule?.IsAssociated ?? false, run[Conformers]));

    private static void CheckScope(ModelRun run, double pascals)
    {
        Answer? boiling = run.HasSubstance ? run.Substance.Get(Constant.NormalBoilingPoint) : null;
        if (boiling is { HasValue: true } ? run.Kelvin > boiling.Value + 0.5 : pascals > HighestPascals)
        {
            run.OutOfScope("This is above the normal boiling point, where the Gorbachev-Dimoglo model ends.");
        }

        if (run.HasSubstance && run.Kelvin < run.Substance.Data[Constant.MeltingPoint]?.Value - 0.5)
        {
            run.OutOfScope("This is below the melting point, where the Gorbachev-Dimoglo model ends.");
        }

        if (run[CriticalTemperature] is < LowestCriticalKelvin or > HighestCriticalKelvin)
        {
            run.OutOfScope("So extreme a critical temperature belongs to helium, hydrogen, a metal or a salt, which the Gorbachev-Dimoglo model excludes.");
        }

        if (run.Molecule is { IsAssociated: true })
        {
            run.OutOfScope($"{run.Substance.Name} is an associated liquid, which the Gorbachev-Dimoglo model excludes.");
        }

        if (run[Conformers] > LiquidKinds.MostSimpleConformers)
        {
            run.Warn(NoticeKind.Scope, "The paper tests no liquid with N above 216, and the model errs more for them.");
        }
    }

    private static Answer? ConformersOf(ModelRun run) => run.Molecule?.Conformers is ConformerCount conformers
        ? Derived(conformers.Count, "1", Basis.Compiled) with
        {
            Notices = conformers.IsGuess ? [new Notice(NoticeKind.Assumption, $"N is a guess: {run.Substance.Name} has a ring or a rotor of a kind that the paper does not count.")] : [],
        }
        : null;
}
