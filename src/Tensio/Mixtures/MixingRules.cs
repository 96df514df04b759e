using Tensio.Mixtures.Excess;
using Tensio.Numerics;
using Tensio.Units;

namespace Tensio.Mixtures;

/// <summary>The properties of an ideal mixture, from those of its pure liquids. One liquid gives its own answer.</summary>
internal static class MixingRules
{
    private static readonly Rule Amagat = new(Property.Density.Name(), "kg/m3", "ideal volumes (Amagat)");
    private static readonly Rule Arrhenius = new(Property.Viscosity.Name(), "Pa s", "ideal logarithmic mean (Arrhenius)");
    private static readonly Rule Winterfeld = new(
        Property.SurfaceTension.Name(), "N/m", "ideal (Winterfeld-Scriven-Davis)", "Winterfeld, Scriven and Davis, AIChE J. 24 (1978) 1010");

    /// <summary>Any property that has a <see cref="BaseRule"/>, or the isothermal compressibility.</summary>
    public static Answer Get(Blend blend, Property property, double kelvin) => property switch
    {
        Property.Density => Density(blend, kelvin),
        Property.SurfaceTension => SurfaceTension(blend, kelvin),
        Property.Viscosity => Viscosity(blend, kelvin),
        _ => Mean(blend, property, kelvin),
    };

    /// <summary>The name and the source of the rule for a property other than density, surface tension and viscosity.</summary>
    public static Rule RuleOf(Property property) => property switch
    {
        Property.SpeedOfSound => new(property.Name(), property.SiSymbol(), "ideal (Nomoto)", "Nomoto, J. Phys. Soc. Japan 13 (1958) 1528"),
        Property.ThermalConductivity => new(property.Name(), property.SiSymbol(), "standard rule (Li)", "Li, AIChE J. 22 (1976) 927"),
        Property.HeatCapacity => new(property.Name(), property.SiSymbol(), "standard rule (mean by moles)"),
        _ => new(property.Name(), property.SiSymbol(), "ideal (mean by volumes)"),
    };

    /// <summary>Zero, wherever the volumes that add are known.</summary>
    public static Answer ExcessVolume(Blend blend, double kelvin) =>
        blend.Answer(Amagat with { Property = RealLiquid.ExcessVolumeName, Unit = RealLiquid.ExcessVolumeUnit }, kelvin, blend.Get(Property.Density, kelvin), () => (0, blend.IsPure ? 0 : double.NaN));

    private static Answer Mean(Blend blend, Property property, double kelvin)
    {
        Answer[] pure = blend.Get(property, kelvin);
        bool byVolume = property != Property.HeatCapacity;
        (Answer[] density, Answer[] mass) = byVolume ? (blend.Get(Property.Density, kelvin), blend.Get(Constant.MolarMass)) : ([], []);
        return blend.IsPure ? pure[0] : blend.Answer(RuleOf(property), kelvin, [.. pure, .. density, .. mass], () =>
        {
            double Size(int i) => byVolume ? mass[i].Value / density[i].Value : 1;
            double[] shares = [.. blend.X.Select((x, i) => x * Size(i) / blend.Mean(Size))];
            double value = property == Property.SpeedOfSound ? Math.Pow(blend.Sum(i => shares[i] * Math.Cbrt(pure[i].Value)), 3)
                : BaseRule.Mean<Scalar>(property, shares, [.. pure.Select(answer => new Scalar(answer.Value))], 0).Value;
            return (value, blend.Sum(i => shares[i] * Blend.LogHalfWidth(pure[i])));
        });
    }

    /// <summary>ρ = Σ x M / Σ x V.</summary>
    private static Answer Density(Blend blend, double kelvin)
    {
        (Answer[] density, Answer[] mass) = (blend.Get(Property.Density, kelvin), blend.Get(Constant.MolarMass));
        return blend.IsPure ? density[0] : blend.Answer(Amagat, kelvin, [.. density, .. mass], () =>
        {
            double Volume(int i) => mass[i].Value / density[i].Value;
            double volume = blend.Mean(Volume);
            return (blend.Mean(i => mass[i].Value) / volume, blend.Mean(i => Volume(i) * Blend.LogHalfWidth(density[i])) / volume);
        });
    }

    /// <summary>σ = Σ Σ φi φj √(σi σj) = (Σ φ √σ)², with volume fractions φ.</summary>
    private static Answer SurfaceTension(Blend blend, double kelvin)
    {
        Answer[] tension = blend.Get(Property.SurfaceTension, kelvin);
        if (blend.IsPure)
        {
            return tension[0];
        }

        (Answer[] density, Answer[] mass) = (blend.Get(Property.Density, kelvin), blend.Get(Constant.MolarMass));
        Answer mixed = blend.Answer(Winterfeld, kelvin, [.. tension, .. density, .. mass], () =>
        {
            double volume = blend.Mean(i => mass[i].Value / density[i].Value);
            double Phi(int i) => blend.X[i] * mass[i].Value / density[i].Value / volume;
            double root = blend.Sum(i => Phi(i) * Math.Sqrt(tension[i].Value));
            double Share(int i) => Phi(i) * Math.Sqrt(tension[i].Value) / root;
            return (root * root, blend.Sum(i =>
                (Share(i) * Blend.LogHalfWidth(tension[i])) + (2 * Math.Abs(Share(i) - Phi(i)) * Blend.LogHalfWidth(density[i]))));
        });
        return mixed.HasValue && blend.Substances.Count(one => one.Formula is "H2O" or "D2O") is > 0 and int waters && waters < blend.Substances.Length
            ? mixed.WithWarning(NoticeKind.Scope, "The rule for surface tension does not hold with water: the other component gathers at the surface, so the true tension may be far lower.")
            : mixed;
    }

    /// <summary>ln η = Σ x ln η.</summary>
    private static Answer Viscosity(Blend blend, double kelvin)
    {
        Answer[] viscosity = blend.Get(Property.Viscosity, kelvin);
        return blend.IsPure ? viscosity[0] : blend.Answer(Arrhenius, kelvin, viscosity, () =>
            (Math.Exp(blend.Mean(i => Math.Log(viscosity[i].Value))), blend.Mean(i => Blend.LogHalfWidth(viscosity[i]))));
    }
}
