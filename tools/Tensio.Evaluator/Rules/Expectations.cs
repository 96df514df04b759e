using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Regression;
using Tensio.Sources;
using Tensio.Substances.Stored;
using Features = System.Collections.Generic.IReadOnlyDictionary<string, double>;

namespace Tensio.Evaluator.Rules;

/// <summary>
/// What all the substances together teach about each one. It only shapes extrapolations and judges between sources;
/// none of it is stored as a value.
/// </summary>
internal sealed record Expectations
{
    // Boiling points add up over groups best in this power.
    private const double BoilingPower = 2.5;
    private const double BoilingUnit = 400;

    private readonly GroupRegression boiling;
    private readonly GroupRegression criticalRatio;
    private readonly GroupRegression melting;

    /// <summary>Learns from the handbooks' constants.</summary>
    public Expectations(IEnumerable<Dossier> dossiers)
    {
        List<Dossier> organic = [.. dossiers.Where(dossier => dossier.Key == dossier.Liquid && dossier.Groups.Count > 0)];
        melting = new([.. organic.Where(dossier => dossier.Constants.Contains("Tm_K")).Select(dossier => (PerAtom(dossier.Groups), Math.Log(Median(dossier.Constants["Tm_K"])), 0.12))], 0.2);
        var known = organic.Where(dossier => dossier.Constants.Contains("Tb_K"))
            .Select(dossier => (dossier.Groups, Boiling: Median(dossier.Constants["Tb_K"]), Critical: Median(dossier.Constants["Tc_K"]))).ToList();
        boiling = new([.. known.Select(one => (WithPairs(one.Groups), Math.Pow(one.Boiling / BoilingUnit, BoilingPower), 0.04 + (0.006 * one.Groups[GroupCounts.Atoms])))], 0.3);
        criticalRatio = new(
            [.. known.Where(one => one.Boiling / one.Critical is > 0.55 and < 0.88).Select(one => (one.Groups, one.Boiling / (one.Critical - one.Boiling), 0.04 + (0.008 * one.Groups[GroupCounts.Atoms])))],
            0.1);
    }

    private GroupRegression? Steepness { get; init; }

    private GroupRegression? MolarVolume { get; init; }

    private GroupRegression? HeatCapacity { get; init; }

    private GroupRegression? VaporizationEnthalpy { get; init; }

    private Dictionary<(Property, string), double> ErrorFactors { get; init; } = [];

    /// <summary>Adds what a first evaluation shows: how steep vapor pressure curves are, what groups add to a volume and to two heats, and how good each publication is.</summary>
    public Expectations After(IEnumerable<Evaluation> liquids)
    {
        List<(Features, double, double)> slopes = [];
        List<((Property, string) Publication, double Distance)> comparisons = [];
        List<(Features, double, double)> volumes = [];
        List<(Features, double, double)> heatCapacities = [];
        List<(Features, double, double)> heats = [];
        foreach (Evaluation one in liquids)
        {
            double? AtRoom(Property property) => one.Dossier.Groups.Count > 0 && one.Curves.GetValueOrDefault(property) is { DataMinKelvin: < 320, DataMaxKelvin: > 280, MinKelvin: < StoredRecord.RoomKelvin } data
                && data.Fit.Form.CriticalKelvin > 450 ? Math.Exp(data.Fit.Log(StoredRecord.RoomKelvin)) : null;
            if (one.Dossier.Molecule?.MolarMass / AtRoom(Property.Density) is double volume)
            {
                volumes.Add((one.Dossier.Groups, volume, 4e-7 * (one.Dossier.Groups[GroupCounts.Atoms] + 1)));
            }

            if (AtRoom(Property.HeatCapacity) is double heatCapacity)
            {
                heatCapacities.Add((one.Dossier.Groups, heatCapacity, 1.2 * (one.Dossier.Groups[GroupCounts.Atoms] + 1)));
            }

            if (AtRoom(Property.VaporizationEnthalpy) is double heat && !Dimerizes(one.Dossier))
            {
                heats.Add((WithPairs(one.Dossier.Groups), heat, 200 * (one.Dossier.Groups[GroupCounts.Atoms] + 3)));
            }

            comparisons.AddRange(one.Curves.SelectMany(pair => pair.Value.Comparisons.Select(comparison => ((pair.Key, comparison.Source), comparison.Distance))));
            if (one.Dossier.Groups.Count > 0 && one.Curves.GetValueOrDefault(Property.VaporPressure) is { Fit: CurveFit fit } curve
                && fit.Log(curve.DataMinKelvin) < Math.Log(1e4) && fit.Log(curve.DataMaxKelvin) > Math.Log(3e4))
            {
                double kelvin = fit.KelvinAt(Math.Log(Physics.Atmosphere));
                slopes.Add((PerAtom(one.Dossier.Groups), Math.Log(kelvin * fit.Slope(kelvin) / Kistiakowsky(kelvin)), curve.Basis == Basis.Compiled && fit.Used.Count < 6 ? 0.05 : 0.02));
            }
        }

        return this with { Steepness = new(slopes, 0.05), MolarVolume = new(volumes, 1e-5), HeatCapacity = new(heatCapacities, 15), VaporizationEnthalpy = new(heats, 6000), ErrorFactors = TrackRecords(comparisons) };
    }

    /// <summary>The normal boiling point that the structure suggests; null where its groups are rare, and for the highly fluorinated, which it misses.</summary>
    public double? BoilingKelvin(Dossier dossier) => boiling.Knows(dossier.Groups, uses: 15) && dossier.Groups.GetValueOrDefault("F") < 3 ? RoughBoilingKelvin(dossier) : null;

    public double? RoughBoilingKelvin(Dossier dossier) =>
        dossier.Groups.Count == 0 ? null : BoilingUnit * Math.Pow(Math.Max(0.1, boiling.Predict(WithPairs(dossier.Groups))), 1 / BoilingPower);

    /// <summary>A guess that is good to about 15 %.</summary>
    public double? RoughMeltingKelvin(Dossier dossier) => dossier.Groups.Count == 0 ? null : Math.Exp(melting.Predict(PerAtom(dossier.Groups)));

    /// <summary>A stand-in for an unknown critical temperature.</summary>
    public double CriticalKelvin(Dossier dossier, double boilingKelvin) => boilingKelvin * (
        dossier.Groups.Count > 0 ? 1 + (1 / Math.Clamp(criticalRatio.Predict(dossier.Groups), 1.4, 7))
        : dossier.Molecule is null or { Atoms.Count: 1 } && boilingKelvin > 500 ? 2.3
        : 1.55);

    /// <summary>d ln P/d ln T at the normal boiling point, and its relative standard deviation. Quantum effects lower it below 30 K.</summary>
    public (double Value, double Deviation) BoilingSteepness(Dossier dossier, double boilingKelvin) => Steepness is null || dossier.Groups.Count == 0
        ? (Kistiakowsky(boilingKelvin) * (dossier.Molecule is { HasHydrogenBonds: true } ? 1.15 : 1.03) * Math.Min(1, Math.Pow(boilingKelvin / 30, 0.25)), 0.15)
        : (Kistiakowsky(boilingKelvin) * Math.Exp(Math.Clamp(Steepness.Predict(PerAtom(dossier.Groups)), -0.1, 0.6)), 0.03);

    /// <summary>Whether the vapor at room temperature is partly dimers, as a small carboxylic acid's is.</summary>
    public static bool Dimerizes(Dossier dossier) => dossier.Molecule?.Family == Molecules.ChemicalFamily.Acid && dossier.Groups.GetValueOrDefault(GroupCounts.Atoms) <= 10;

    /// <summary>How far a value near room temperature lies from what the molecule's groups add up to, in its logarithm; null where they say nothing.</summary>
    public double? GapToStructure(Dossier dossier, Property property, double value) => property switch
    {
        Property.Density when MolarVolume?.Knows(dossier.Groups, uses: 5) == true => dossier.Molecule!.MolarMass / MolarVolume.Predict(dossier.Groups),
        Property.HeatCapacity when HeatCapacity?.Knows(dossier.Groups, uses: 4) == true => HeatCapacity.Predict(dossier.Groups),
        Property.VaporizationEnthalpy when VaporizationEnthalpy?.Knows(dossier.Groups, uses: 8) == true && !Dimerizes(dossier) => VaporizationEnthalpy.Predict(WithPairs(dossier.Groups)),
        _ => 0,
    } is > 0 and double expected ? Math.Abs(Math.Log(value / expected)) : null;

    public bool DefiesStructure(Dossier dossier, Property property, double value) => GapToStructure(dossier, property, value) > (property == Property.Density ? 0.18 : 0.33);

    /// <summary>A publication's error over the usual one, from how it agrees with others on all its substances.</summary>
    public double ErrorFactor(Property property, string source) => ErrorFactors.GetValueOrDefault((property, source), 1);

    // The geometric mean of its distances over the usual distance, drawn toward 1 where it has few.
    private static Dictionary<(Property, string), double> TrackRecords(List<((Property, string) Publication, double Distance)> comparisons) => comparisons
        .GroupBy(row => row.Publication, row => Math.Log(Math.Clamp(row.Distance / 0.6, 0.25, 8)))
        .ToDictionary(logs => logs.Key, logs => Math.Exp(logs.Sum() / (logs.Count() + 2)));

    // Kistiakowsky's entropy of vaporization over R, raised by the 5 % that the vapor's nonideality adds to the slope.
    private static double Kistiakowsky(double boilingKelvin) => 1.05 * (4.4 + Math.Log(boilingKelvin));

    private static double Median(IEnumerable<SourceConstant> rows) => rows.Any() ? Quantiles.Median(rows.Select(row => row.Value)) : double.NaN;

    // Polar groups raise a boiling point more together than apart, and a long chain adds less and less.
    private static Dictionary<string, double> WithPairs(Features groups)
    {
        double donors = groups.GetValueOrDefault("OH") + (0.5 * groups.GetValueOrDefault("NH"));
        return new Dictionary<string, double>(groups)
        {
            ["root of atoms"] = Math.Sqrt(groups[GroupCounts.Atoms]),
            ["donor pairs"] = Math.Min(3, donors * Math.Max(0, donors - 1)),
            ["root of F"] = Math.Sqrt(groups.GetValueOrDefault("F")),
        };
    }

    // A polar group matters less in a large molecule.
    private static Dictionary<string, double> PerAtom(Features groups)
    {
        double root = Math.Sqrt(groups[GroupCounts.Atoms]);
        Dictionary<string, double> features = groups.ToDictionary(group => group.Key, group => group.Value / root);
        features["OH share"] = 5 * groups.GetValueOrDefault("OH") / groups[GroupCounts.Atoms];
        features["log of atoms"] = Math.Log(groups[GroupCounts.Atoms]);
        return features;
    }
}
