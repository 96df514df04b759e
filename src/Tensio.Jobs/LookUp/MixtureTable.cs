using Tensio.Jobs.Mixtures;
using Tensio.Mixtures;

namespace Tensio.Jobs.LookUp;

/// <summary>A mixture of fixed composition over temperature.</summary>
internal static class MixtureTable
{
    public static PropertyTable Of(Mixture mixture, TableRequest request, bool givenByMass)
    {
        if (request.Pascals is not null)
        {
            throw new UsageException((Phrase)$"A mixture's properties are given at low pressure only. Leave {new Need(PropertyQuestion.Pressure.Setting)} out.");
        }

        MixtureProperty[] asked = [.. request.Properties.Select(MixtureProperty.Find).Distinct()];
        if (Array.Find(asked, property => property.AtTemperature is null) is MixtureProperty atPressure)
        {
            throw new UsageException($"A table runs over temperature, so it cannot list the {atPressure.Name.Replace('-', ' ')}. Give 'mix' a pressure instead.");
        }

        // Unless told, from where every component is liquid to where the first of them boils.
        IEnumerable<double?> Each(Constant constant) => mixture.Components.Select(component => component.Get(constant).ValueOrNull);
        double[] kelvins = request.Kelvins(Each(Constant.MeltingPoint).Max(), Each(Constant.NormalBoilingPoint).Min());
        MixtureProperty[] properties = asked.Length > 0 ? asked : Usual(mixture, [kelvins[0], kelvins[kelvins.Length / 2], kelvins[^1]]);
        bool ofFirst = properties.Any(property => property.Name.EndsWith("-fraction", StringComparison.Ordinal) || property.Name == "activity-coefficient");
        return new(
            mixture.ToString(),
            mixture + (givenByMass ? " (mole fractions)" : "") + (ofFirst ? $"; a fraction or coefficient is that of {mixture.Components[0].Name}" : ""),
            [.. properties.Select(Func<double, Answer> (property) => kelvin => property.AtTemperature!(mixture, kelvin))],
            kelvins);
    }

    // Those that are known; if none is, all, for their reasons.
    private static MixtureProperty[] Usual(Mixture mixture, double[] kelvins)
    {
        MixtureProperty[] usual = [.. MixtureProperty.Usual.Select(MixtureProperty.Find)];
        return Array.FindAll(usual, property => kelvins.Any(kelvin => property.AtTemperature!(mixture, kelvin).HasValue)) is [_, ..] known ? known : usual;
    }
}
