using Tensio.Fitting;

namespace Tensio.Conventions;

/// <summary>Notices coefficients that give a property a size that no liquid has, and looks for the unit or the property that they are for.</summary>
internal static class WrongUnit
{
    // A set without a range is doubted only if it is wrong for an ordinary liquid, a cryogen and a hot one alike.
    private static readonly (double, double)[] Windows = [(280, 340), (80, 110), (500, 600)];

    // For a density per mole, whose true molar mass is not known yet.
    private const double UsualMolarMass = 0.08;

    // A unit that makes a liquid denser than bromine is not the one to advise.
    private const double DensestMolecular = 3500;

    public static Notice? Doubt(Convention convention, IReadOnlyList<double> numbers, CoefficientSet set, ConvertOptions options)
    {
        if (Size(set) is not string doubt)
        {
            return null;
        }

        string? better = Better(convention, numbers, options with { Property = set.Property });
        return new(NoticeKind.Implausible, $"{doubt}{(better is null ? "" : $" The set is plausible in {better.Split(':')[1]}: write {better}.")}{OtherProperty(convention, numbers, options)}");
    }

    /// <summary>The advice to name another of the equation's properties, if none was named and the set suits one.</summary>
    public static Phrase OtherProperty(Convention convention, IReadOnlyList<double> numbers, ConvertOptions options)
    {
        IEnumerable<Property> others = options.Property is null ? Enum.GetValues<Property>().Where(convention.Serves).Where(property => HandbookUnits(property).Length > 0) : [];
        foreach (Property property in others.Where(property => property != convention.Read(numbers, options).Property))
        {
            ConvertOptions named = options with { Property = property };
            if ((IsPlausible(convention, numbers, named) ? convention.Name : Better(convention, numbers, named)) is string name)
            {
                return $" If it is a {property.Words()}, give {ConvertNeeds.Property.Like(property.Name())}{(name == convention.Name ? "" : $" and write {name}")}.";
            }
        }

        return "";
    }

    private static string[] HandbookUnits(Property property) => property switch
    {
        Property.VaporizationEnthalpy => ["J/kmol", "kJ/mol"],
        Property.HeatCapacity => ["J/kmol/K"],
        Property.Density => ["g/cm3", "kmol/m3"],
        Property.SurfaceTension => ["mN/m"],
        Property.Viscosity => ["cP"],
        Property.KinematicViscosity => ["cSt"],
        Property.ThermalConductivity => ["mW/m/K"],
        Property.IsothermalCompressibility => ["1/GPa", "1/MPa"],
        Property.InternalPressure => ["MPa"],
        _ => [],
    };

    private static string? Better(Convention convention, IReadOnlyList<double> numbers, ConvertOptions options) => HandbookUnits(options.Property!.Value)
        .Select(unit => $"{convention.Name}:{unit}")
        .FirstOrDefault(name => !convention.Name.Contains(':') && IsPlausible(Convention.Find(name), numbers, options));

    private static bool IsPlausible(Convention convention, IReadOnlyList<double> numbers, ConvertOptions options)
    {
        try
        {
            CoefficientSet set = convention.Read(numbers, options with { MolarMassKilogramsPerMole = options.MolarMassKilogramsPerMole ?? UsualMolarMass });
            return Size(set with { Range = Ranges(set)[0] }) is null && !(set.Property == Property.Density && set.At(Ranges(set)[0].Low) > DensestMolecular);
        }
        catch (TensioException)
        {
            // They are no curve at all when read so.
            return false;
        }
    }

    private static (double Low, double High)[] Ranges(CoefficientSet set) =>
        set.Range is { } given ? [given] : set.Equation.TopKelvin(set.Values) is < double.PositiveInfinity and double top ? [(0.5 * top, 0.9 * top)] : Windows;

    private static string? Size(CoefficientSet set)
    {
        string?[] doubts =
        [
            .. Ranges(set)
                .Select(range => Array.ConvertAll([range.Low, (range.Low + range.High) / 2, range.High], kelvin => (Kelvin: kelvin, Value: set.At(kelvin))))
                .Where(points => points[0].Value > 0 && points[1].Value > 0 && points[2].Value >= 0)
                .Select(points => Magnitudes.Doubt(set.Property, points)),
        ];
        return doubts.Contains(null) ? null : doubts.FirstOrDefault();
    }
}
