using Tensio.Molecules;
using Tensio.Sources;
using Tensio.Substances.Gaps;
using Tensio.Substances.Index;

namespace Tensio.Evaluator.Inputs;

/// <summary>All that the sources say of one substance. Mirror images and their racemate share what concerns the liquid.</summary>
/// <param name="Key">The InChIKey.</param>
/// <param name="Liquid">The first InChIKey of those that share its liquid.</param>
/// <param name="Molecule">Null where the structure cannot be read.</param>
/// <param name="Constants">By the sources' name for the quantity.</param>
/// <param name="Points">By property. Single pressures, of whichever phase, stand under the boiling point.</param>
internal sealed record Dossier(string Key, string Liquid, Molecule? Molecule, ILookup<string, SourceConstant> Constants, ILookup<Property, SourcePoint> Points)
{
    /// <summary>Those that have a table, in the order in which they are evaluated.</summary>
    public static readonly Property[] Properties =
    [
        Property.VaporPressure, Property.SublimationPressure, Property.VaporizationEnthalpy, Property.Density,
        Property.SurfaceTension, Property.Viscosity, Property.HeatCapacity, Property.SpeedOfSound, Property.ThermalConductivity,
        Property.IsothermalCompressibility, Property.InternalPressure, Property.RefractiveIndex, Property.Permittivity,
    ];

    private static readonly string[] CrystalQuantities = ["Tm_K", "Tt_K", "Hfus_J_mol", "Hsub298_J_mol"];

    public IReadOnlyDictionary<string, double> Groups { get; } = GroupCounts.Of(Molecule);

    /// <summary>One dossier for each substance of the databank that the sources speak of, in the order of their keys.</summary>
    public static List<Dossier> ReadAll(SourceData sources)
    {
        var rows = new SourceRows(sources);
        (ILookup<string, SourceConstant> constants, ILookup<string, (Property Property, SourcePoint Point)> points) = (rows.Constants, rows.Points);
        var substances = rows.Structures.Where(substance => constants.Contains(substance.InChIKey) || points.Contains(substance.InChIKey) || rows.HasTwin(substance.InChIKey))
            .Select(substance => (Key: substance.InChIKey, Molecule: Applicable.Try(() => Molecule.Parse(substance.Smiles)))).ToList();

        List<Dossier> dossiers = [];
        foreach (var skeleton in substances.GroupBy(substance => substance.Key[..14]))
        {
            bool alone = skeleton.Count() == 1;
            foreach (var twins in skeleton.GroupBy(substance => alone || substance.Molecule is null ? substance.Key : LiquidKey(substance.Molecule)))
            {
                dossiers.AddRange(twins.Select(own => new Dossier(
                    own.Key,
                    twins.First().Key,
                    own.Molecule,
                    twins.SelectMany(twin => constants[twin.Key]).Where(row => row.InChIKey == own.Key || !CrystalQuantities.Contains(row.Quantity)).ToLookup(row => row.Quantity),
                    twins.SelectMany(twin => points[twin.Key]).Where(row => row.Point.InChIKey == own.Key || row.Property != Property.SublimationPressure)
                        .ToLookup(row => row.Property, row => row.Point))));
            }
        }

        return [.. dossiers.OrderBy(dossier => dossier.Key, StringComparer.Ordinal)];
    }

    public Dossier Without(Func<SourcePoint, bool> hidden) => this with
    {
        Points = Points.SelectMany(group => group.Where(point => !hidden(point)).Select(point => (group.Key, point))).ToLookup(row => row.Key, row => row.point),
    };

    public Dossier Without(Func<SourceConstant, bool> hidden) => this with
    {
        Constants = Constants.SelectMany(group => group).Where(row => !hidden(row)).ToLookup(row => row.Quantity),
    };

    // With one stereocenter the unmarked structure is the racemate; with more it may be a diastereomer, so only mirror images match.
    private static string LiquidKey(Molecule molecule)
    {
        if (molecule.Smiles.Replace("@@", "@", StringComparison.Ordinal).Count(character => character == '@') <= 1)
        {
            return Molecule.Parse(molecule.Smiles.Replace("@", "", StringComparison.Ordinal)).Key;
        }

        string mirror = StructureMatcher.MirrorImage(molecule).Key;
        return string.CompareOrdinal(mirror, molecule.Key) < 0 ? mirror : molecule.Key;
    }
}
