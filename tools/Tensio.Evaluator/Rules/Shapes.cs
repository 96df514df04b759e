using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Regression;
using Tensio.Molecules;

namespace Tensio.Evaluator.Rules;

/// <summary>How each property of a liquid is expected to change with temperature.</summary>
/// <param name="evaluation">The substance.</param>
/// <param name="critical">Its critical temperature, or the stand-in.</param>
internal sealed class Shapes(Evaluation evaluation, double critical)
{
    // The viscosity, in Pa s, that Vogel's equation gives most liquids at an infinite temperature.
    private const double ThinnestViscosity = 3e-5;

    private readonly double atoms = evaluation.Dossier.Groups.GetValueOrDefault(GroupCounts.Atoms, 3);
    private readonly bool associated = evaluation.Dossier.Molecule is { HasHydrogenBonds: true };
    private readonly bool alcohol = evaluation.Dossier.Molecule?.Family == ChemicalFamily.Alcohol;

    private double Freedom => evaluation.Dossier.Groups.Count == 0 ? 3 : associated ? 2 : 1;

    /// <param name="property">The property.</param>
    /// <param name="middle">A point amid its data.</param>
    /// <param name="minKelvin">Where its curve starts.</param>
    public Prior PriorOf(Property property, Observation middle, double minKelvin) => property switch
    {
        Property.Density => new(Rackett, RackettPower, 0.08 * Freedom, 0.3 * Freedom, 0.7 * Freedom),
        Property.SurfaceTension => PowerOfTau(associated ? 1 : 1.24, 0.12, 0.3, 0.7),
        Property.VaporizationEnthalpy => Watson(),
        Property.SpeedOfSound => PowerOfTau(0.85, 0.15, 0.8, 2),
        Property.IsothermalCompressibility => PowerOfTau(associated ? -1.6 : -2, 0.25, 1.2, 3),
        Property.InternalPressure => PowerOfTau(0.7, 0.3, 2, 8),
        Property.ThermalConductivity => PowerOfTau(associated ? 0.3 : 0.5, 0.15, 1, 3),
        Property.HeatCapacity => new(kelvin => ((alcohol ? 1.3 : 0.7) * kelvin / critical) - (0.1 * LogTau(kelvin / critical)), reduced => reduced, 0.3 * Freedom, 3 * Freedom, 20 * Freedom),
        Property.RefractiveIndex => Eykman(Math.Exp(middle.Value)),
        Property.Permittivity => Dipoles(Math.Exp(middle.Value)),
        _ => Vogel(middle, minKelvin),
    };

    private static double LogTau(double reduced) => Math.Log(Math.Max(1 - reduced, 1e-9));

    private static double RackettPower(double reduced) => Math.Exp(2 * LogTau(reduced) / 7);

    private double Rackett(double kelvin) => (1.25 + (0.15 * Math.Log(atoms / 3))) * RackettPower(kelvin / critical);

    private Prior PowerOfTau(double power, double slope, double bend, double roughness) =>
        new(kelvin => power * LogTau(kelvin / critical), LogTau, slope * Freedom, bend * Freedom, roughness * Freedom);

    // In the cold, the heat of a large molecule, and most of all of an alcohol, rises faster than Watson's power.
    private Prior Watson()
    {
        double excess = alcohol ? Math.Clamp(0.2 * (atoms - 3.5), 0, 1.1) : Math.Clamp(0.05 * (atoms - 6), 0, 0.7);
        return PowerOfTau(0.38, 0.04 + (0.08 * excess), 0.15 + (0.3 * excess), 0.5 + excess) with
        {
            Shape = kelvin => (0.38 * LogTau(kelvin / critical)) + (excess * Math.Pow(Math.Max(0, 0.8 - (kelvin / critical)), 2)),
        };
    }

    // Eykman's rule: (n² − 1)/(n + 0.4) is proportional to the density.
    private Prior Eykman(double index)
    {
        double share = ((index * index) - 1) * (index + 0.4) / (index * ((index * index) + (0.8 * index) + 1));
        EvaluatedCurve? density = evaluation.Curves.GetValueOrDefault(Property.Density);
        double doubt = share * (density is null ? 0.1 * Freedom : 0.05);
        return new(kelvin => share * (density is null ? Rackett(kelvin) : density.Fit.Log(Math.Clamp(kelvin, 0.9 * density.MinKelvin, critical))), reduced => reduced, doubt, 3 * doubt, 10 * doubt);
    }

    // Without dipoles the permittivity follows the density; with them it falls faster than 1/T. An acid's dimers open on heating.
    private Prior Dipoles(double permittivity)
    {
        double polar = Math.Max(0, 1 - (2.1 / permittivity));
        bool acid = evaluation.Dossier.Molecule?.Family == ChemicalFamily.Acid;
        double power = acid ? 0 : (0.25 * Math.Min(1, permittivity - 1)) + (polar * (alcohol ? 2 : 1.15));
        double doubt = acid ? 0.5 : 0.08 + (0.2 * polar * Freedom);
        return new(kelvin => -power * Math.Log(kelvin), Math.Log, doubt, 4 * doubt, 10 * doubt);
    }

    // The more viscous a liquid, the faster it thins, and the nearer lies the temperature at which it would stop flowing.
    private Prior Vogel(Observation middle, double minKelvin)
    {
        double level = Math.Max(1, middle.Value - Math.Log(ThinnestViscosity));
        double steepening = Math.Clamp(1 + (0.19 * (level - 2.5)) + (associated ? 0.2 : 0), 1.15, 2.4);
        double pole = Math.Min(middle.Kelvin * (1 - (1 / steepening)), 0.62 * minKelvin);
        double activation = level * steepening * middle.Kelvin / critical;
        double strength = activation * critical * Math.Pow(1 - (pole / middle.Kelvin), 2);
        return new(kelvin => strength / (kelvin - pole), reduced => 1 / reduced, 0.25 * activation, 2 * Freedom * activation, 35 * activation);
    }
}
