using Tensio.Estimation.Structure;
using Tensio.Molecules;
using Tensio.Sources;
using Tensio.Substances.Gaps;
using Tensio.Substances.Index;

namespace Tensio.Trainer.Examples;

/// <summary>The source data as examples, with their faults, less the structures that the databank doubts.</summary>
internal static class SourceExamples
{
    private const double RoomKelvin = 293.15, StandardKelvin = 298.15;

    private static readonly (Target Target, string Name)[] Curves =
    [
        (Target.VaporPressure, "vapor-pressure"), (Target.Density, "density"), (Target.SurfaceTension, "surface-tension"), (Target.Viscosity, "viscosity"),
        (Target.VaporizationEnthalpy, "vaporization-enthalpy"), (Target.HeatCapacity, "heat-capacity"), (Target.SpeedOfSound, "speed-of-sound"),
        (Target.IsothermalCompressibility, "isothermal-compressibility"), (Target.ThermalConductivity, "thermal-conductivity"), (Target.SublimationPressure, "sublimation-pressure"),
    ];

    private static readonly Dictionary<string, (Target Target, double Kelvin)> Constants = new()
    {
        ["Tb_K"] = (Target.NormalBoilingPoint, 0),
        ["Tc_K"] = (Target.CriticalTemperature, 0),
        ["Pc_Pa"] = (Target.CriticalPressure, 0),
        ["Vc_m3_mol"] = (Target.CriticalVolume, 0),
        ["Tm_K"] = (Target.MeltingPoint, 0),
        ["Tt_K"] = (Target.MeltingPoint, 0),
        ["Hfus_J_mol"] = (Target.FusionEnthalpy, 0),
        ["Hsub298_J_mol"] = (Target.SublimationEnthalpy, StandardKelvin),
        ["room_density_kg_m3"] = (Target.Density, RoomKelvin),
    };

    public static List<Example> Load()
    {
        var source = SourceData.Open();
        ILookup<string, Observation> observations = Read(source).Where(pair => double.IsFinite(pair.Value.Log)).ToLookup(pair => pair.Key, pair => pair.Value);
        HashSet<string?> doubted = [.. Enumerable.Range(0, Databank.Count).Where(index => Databank.DoubtAt(index) is not null).Select(index => Databank.IdentityAt(index).InChIKey)];
        return
        [
            .. from structure in source.AllStructures().DistinctBy(structure => structure.InChIKey).OrderBy(structure => structure.InChIKey, StringComparer.Ordinal)
               where observations.Contains(structure.InChIKey) && !doubted.Contains(structure.InChIKey)
               let molecule = Applicable.Try(() => Molecule.Parse(structure.Smiles))
               where molecule is { IsLabeled: false }
               let sorted = PhaseSorting.Of([.. observations[structure.InChIKey]])
               where sorted.Length > 0
               select new Example(structure.InChIKey, molecule, sorted),
        ];
    }

    private static IEnumerable<(string Key, Observation Value)> Read(SourceData source) =>
    [
        .. from curve in Curves
           from point in source.AllPoints(curve.Name)
           where point.Kelvin > 0
           select (point.InChIKey, new Observation(curve.Target, point.Kelvin, Math.Log(point.Value), OriginOf(point))),
        .. from point in source.AllPoints("room-vapor-pressure")
           where point.Kelvin > 0
           select (point.InChIKey, new Observation(Target.SublimationPressure, point.Kelvin, Math.Log(point.Value), Origin.Unsure)),
        .. from row in source.AllConstants()
           where Constants.ContainsKey(row.Quantity)
           let kind = Constants[row.Quantity]
           select (row.InChIKey, new Observation(kind.Target, kind.Kelvin, Math.Log(row.Value), kind.Target == Target.Density ? Origin.Catalogue : Origin.Compiled)),
        .. Isotherms.Compressibilities(source.CompressedDensities()),
    ];

    // The catalogue's points at 1 atm were screened by a group method.
    private static Origin OriginOf(SourcePoint point) => point.Source == "chemdata catalogue" ? point.Value < 0.9 * Physics.Atmosphere ? Origin.Catalogue : Origin.Unsure
        : point.Kind == Basis.Reference ? Origin.Reference
        : point.Kind == Basis.Measured ? Origin.Measured
        : Origin.Compiled;
}
