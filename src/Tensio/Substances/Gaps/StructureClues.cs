using Tensio.Correlations;
using Tensio.Estimation;
using Tensio.Estimation.Structure;
using Tensio.Molecules;

namespace Tensio.Substances.Gaps;

/// <summary>What a substance's structure predicts, anchored on a boiling point where one is known.</summary>
internal sealed class StructureClues(SubstanceData data)
{
    // For a boiling point that comes with no interval.
    private const double UsualKelvinHalfWidth = 1;

    // From further below its melting point, a crystal's data say less of the liquid than the structure does.
    private const double NearMelting = 0.85;

    // A few structures in the databank are ones that the reader refuses; their data still answer.
    public Molecule? Molecule { get; } = data.Identity.Smiles is [_, ..] smiles ? Applicable.Try(() => Molecule.Parse(smiles)) : null;

    public LiquidKind Kind => Molecule is null ? LiquidKind.Any : LiquidKinds.Of(Molecule);

    /// <summary>Why the structure predicts nothing; null if it does.</summary>
    public string? WhyNot => Molecule is null ? "Its structure is not known." : StructureEstimator.WhyNot(Molecule);

    /// <summary>Null if the structure predicts nothing. An anchor that no such liquid can have is not used.</summary>
    public StructureEstimate? Estimate => field ??= WhyNot is null
        ? Applicable.Try(() => StructureEstimator.Estimate(Molecule!, Anchors)) ?? StructureEstimator.Estimate(Molecule!, [])
        : null;

    public KnownPoint[] Anchors => data.KnownPoints.Length > 0 ? data.KnownPoints : OwnAnchors(data);

    /// <summary>The points of the liquid's vapor pressure curve that the data know best.</summary>
    public static KnownPoint[] OwnAnchors(SubstanceData data)
    {
        if (data[Property.VaporPressure] is { Curve: VaporPressureCurve curve } liquid)
        {
            double nearest = curve.TryTemperatureAt(Physics.Atmosphere, out double boiling) ? boiling : curve.MaxPascals < Physics.Atmosphere ? curve.MaxKelvin : curve.MinKelvin;
            return [PointOf(liquid, Math.Clamp(nearest, liquid.DataMinKelvin, liquid.DataMaxKelvin))];
        }

        if (Singles(data) is [_, ..] singles)
        {
            return Array.ConvertAll(singles, single => new KnownPoint(single.Kelvin.Value, single.Pascals, single.Kelvin.Value * single.Kelvin.LogHalfWidth ?? UsualKelvinHalfWidth));
        }

        // The crystal and the liquid have the same pressure at the melting point.
        return data[Property.SublimationPressure] is SourcedCurve crystal && (data[Constant.TriplePoint] ?? data[Constant.MeltingPoint]) is SourcedValue melting
            && crystal.Curve.Covers(melting.Value) && crystal.DataMaxKelvin > NearMelting * melting.Value
            ? [PointOf(crystal, melting.Value)]
            : [];
    }

    /// <summary>The sources of the anchors that the data gave.</summary>
    public static IReadOnlyList<string> OwnAnchorSources(SubstanceData data) => OwnAnchors(data) is [] ? []
        : data[Property.VaporPressure]?.Sources
        ?? (Singles(data) is [_, ..] singles ? Errors.Sources([.. singles.Select(single => single.Kelvin.Sources)]) : data[Property.SublimationPressure]!.Sources);

    public static KnownPoint PointOf(SourcedCurve sourced, double kelvin)
    {
        double pascals = sourced.Curve.Compute(kelvin);
        return new(kelvin, pascals, sourced.LogHalfWidth?.Invoke(kelvin) * pascals / sourced.Curve.Slope(kelvin) ?? UsualKelvinHalfWidth);
    }

    private static SinglePressure[] Singles(SubstanceData data) =>
        data[Constant.NormalBoilingPoint] is SourcedValue normal ? [.. data.SinglePressures, new(Physics.Atmosphere, normal)] : data.SinglePressures;
}
