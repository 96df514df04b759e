using Tensio.Correlations;
using Tensio.Estimation.Structure;
using Tensio.Sources;
using Tensio.Substances;
using Tensio.Trainer.Examples;

namespace Tensio.Trainer.Reporting;

/// <summary>Scores the answers that the library derives from several estimates, as a user gets them. Their intervals come from formulas.</summary>
internal static class DerivedScores
{
    private const double RoomKelvin = 298.15, LeastDistance = 20;

    public static IEnumerable<(string Name, Score Score)> Of(Example[] unseen)
    {
        ILookup<string, SourcePoint> reference = SourceData.Open().AllPoints("internal-pressure").ToLookup(point => point.InChIKey);
        ILookup<string, double> measured = SourceData.Read(
            SourceData.Open().PathOf("internal-pressure-298K.csv"), row => (Key: row("inchikey"), Pascals: 1e6 * SourceData.Number(row("internal_pressure_MPa"))))
            .ToLookup(row => row.Key, row => row.Pascals);
        Example[] crystals = Array.FindAll(unseen, example => example.Of(Target.SublimationPressure).Length > 0);
        (double, double)[] OverCrystal(Example example, Func<double, Answer> ask) => [.. example.Of(Target.SublimationPressure).SelectMany(item => Judge(ask(item.Kelvin), Math.Exp(item.Log)))];
        yield return ("Pressure over a crystal", Score.Of(
            from example in crystals let substance = Unknown(example) select OverCrystal(example, kelvin => substance.SaturationPressure(kelvin))));
        yield return ("Pressure over a crystal, given the melting point", Score.Of(
            from example in crystals
            let substance = Unknown(example).With(Constant.MeltingPoint, example.MeltingKelvin!.Value, "the source data")
            select OverCrystal(example, kelvin => substance.SaturationPressure(kelvin))));
        yield return ("Pressure near 25 °C, against PHYSPROP and PubChem", Score.Of(
            from example in unseen
            let points = Array.FindAll(example.Observations, item => item.Origin == Origin.Unsure && Math.Abs(item.Kelvin - RoomKelvin) < 6)
            where points.Length > 0
            let substance = Unknown(example)
            select points.SelectMany(item => Judge(substance.SaturationPressure(item.Kelvin), Math.Exp(item.Log))).ToArray()));
        foreach (Target target in (Target[])[Target.Density, Target.SurfaceTension, Target.Viscosity, Target.VaporizationEnthalpy, Target.HeatCapacity, Target.SpeedOfSound, Target.ThermalConductivity])
        {
            Property property = Enum.Parse<Property>(target.ToString());
            yield return ($"Shape of the {property.Words()}", Score.Of(unseen.Select(example => Scaled(example, target, property))));
        }

        yield return ("Internal pressure", Score.Of(
            from example in unseen
            let points = reference[example.InChIKey].Select(point => (point.Kelvin, point.Value)).Concat(measured[example.InChIKey].Select(value => (Kelvin: RoomKelvin, Value: value))).ToArray()
            where points.Length > 0
            let substance = Unknown(example)
            select points.SelectMany(point => Judge(substance.Get(Property.InternalPressure, point.Kelvin), point.Value)).ToArray()));
    }

    /// <summary>The share of the substances with a known melting point that are rightly called solid, or not, at 25 °C.</summary>
    public static double RightPhase((Example Example, Prediction Alone)[] unseen) => unseen.Where(pair => pair.Example.MeltingKelvin is not null)
        .Average(pair => pair.Example.MeltingKelvin > RoomKelvin == pair.Alone.Liquid.MeltingKelvin > RoomKelvin ? 1.0 : 0);

    /// <summary>The share of the substances that get a value at 25 °C. A refusal there is for an interval that is too wide, or for a gas.</summary>
    public static double Answered(Example[] unseen, Func<Substance, Answer> ask) => unseen.Average(example => ask(Unknown(example)).HasValue ? 1.0 : 0);

    // Only values of the given one's origin are scored, since the distance between sources is no part of a curve's shape.
    private static (double, double)[] Scaled(Example example, Target target, Property property)
    {
        if (example.Of(target) is not [_, _, ..] points)
        {
            return [];
        }

        StructureEstimate estimate = StructureEstimator.Estimate(example.Molecule, []);
        Curve curve = estimate.CurveOf(property).Curve;
        Observation known = points.MinBy(item => (item.Origin, Math.Abs(item.Kelvin - RoomKelvin)));
        Func<double, double> halfWidth = estimate.ShapeHalfWidth(property, known.Kelvin);
        double Miss(Observation item) => Math.Log(curve.At(item.Kelvin)) - item.Log;
        return
        [
            .. from item in points
               where item.Origin == known.Origin && Math.Abs(item.Kelvin - known.Kelvin) > LeastDistance && curve.Covers(item.Kelvin) && curve.Covers(known.Kelvin)
               select (Math.Abs(Miss(item) - Miss(known)), halfWidth(item.Kelvin)),
        ];
    }

    private static Substance Unknown(Example example) => Substance.Create("a test substance", example.Molecule.Smiles);

    // A refusal is not scored.
    private static (double Error, double HalfWidth)[] Judge(Answer answer, double truth) =>
        answer.HasValue ? [(Math.Abs(Math.Log(answer.Value / truth)), Math.Log((answer.High ?? answer.Value) / answer.Value))] : [];
}
