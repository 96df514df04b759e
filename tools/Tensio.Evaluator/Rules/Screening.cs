using Tensio.Sources;
using Tensio.Substances.Stored;
using Tensio.Units;

namespace Tensio.Evaluator.Rules;

/// <summary>Leaves out, before any fit, what cannot be the liquid's.</summary>
internal static class Screening
{
    private const string Runaway = "its equation runs to values that no such liquid has";
    private const string FarFromStructure = "far from what the molecule's groups add up to";

    /// <summary>The points at which there is a liquid. Close to the critical point only pressures and reference equations count.</summary>
    public static List<SourcePoint> BelowCritical(Evaluation evaluation, Property property)
    {
        double? critical = evaluation[Constant.CriticalTemperature];
        double limit = property switch
        {
            Property.VaporPressure => 1,
            Property.HeatCapacity or Property.Viscosity => 0.97,
            _ => 0.99,
        };
        double soundFrom = ReferenceRule.SoundFromKelvin(evaluation.Dossier, property);
        List<SourcePoint> all = [.. evaluation.Dossier.Points[property]];
        if (all.Find(point => point.Kind == Basis.Reference && point.Kelvin < soundFrom) is SourcePoint unsound)
        {
            evaluation.LeaveOut(property.Name(), [unsound.Source], $"below {Text.Number(soundFrom, 4)} K its samples imply a heat of vaporization that no liquid has");
            all.RemoveAll(point => point.Kind == Basis.Reference && point.Kelvin < soundFrom);
        }

        List<SourcePoint> points = [.. all.Where(point => !(point.Kelvin > (point.Kind == Basis.Reference ? 1 : limit) * critical))];
        evaluation.LeaveOut(property.Name(), all.Select(point => point.Source).Except(points.Select(point => point.Source)), "at or above the critical temperature");
        return points;
    }

    public static void Screen(Evaluation evaluation, Property property, List<SourcePoint> points)
    {
        void Drop(Func<SourcePoint, bool> wrong, string reason, double share = 0.7)
        {
            HashSet<string> sources = [.. points.GroupBy(point => point.Source).Where(source => source.Count(wrong) > share * source.Count()).Select(source => source.Key)];
            evaluation.LeaveOut(property.Name(), sources, reason);
            points.RemoveAll(point => sources.Contains(point.Source));
        }

        Drop(
            point => point.Kelvin < evaluation.FreezingKelvin - MeltingRules.Supercooling && property switch
            {
                Property.Density => point.Kind == Basis.Measured,
                Property.HeatCapacity => point.Source == "CRC Handbook",
                _ => property is Property.RefractiveIndex or Property.Permittivity,
            },
            "lies well below the melting point, so it is probably the crystal's");
        Drop(point => property is Property.RefractiveIndex or Property.Permittivity && point.Value < 1.15 && point.Kelvin > 30, "so near to 1 that it is probably the gas's");

        Drop(
            point => property == Property.HeatCapacity && point.Kind == Basis.Compiled && evaluation.Dossier.Groups.Count > 0 && point.Kelvin < 0.8 * evaluation.ScaleKelvin(0)
                && (point.Value / evaluation.Dossier.Molecule!.MolarMass is < 250 or > 5000 || (point.Kelvin > 250 && evaluation.Expectations.GapToStructure(evaluation.Dossier, property, point.Value) > 0.75)),
            Runaway,
            share: 0);
        Drop(point => property == Property.HeatCapacity && point.Value > PropertyRow.Of(property).Most, Runaway);
        Drop(point => property == Property.Viscosity && IsRunaway(evaluation, point, points), Runaway, share: 0);
        Drop(point => point.Source == "Naef and Acree" && Expectations.Dimerizes(evaluation.Dossier), "is for a vapor without dimers");

        // The stored formula cannot pass through zero, as water's internal pressure does; the library derives that from the compressibility.
        points.RemoveAll(_ => property == Property.InternalPressure && evaluation.Curves.GetValueOrDefault(Property.Density) is EvaluatedCurve density
            && density.Fit.Slope(0.99 * density.DataMinKelvin) > -1e-4);
        Drop(
            point => evaluation.Dossier.Groups.Count > 0 && property switch
            {
                Property.SurfaceTension => point.Value > 0.09,
                Property.Viscosity => point.Value < 2e-5,
                Property.ThermalConductivity => point.Value is < 0.02 or > 0.5,
                Property.Density => point.Value is < 150 or > 4500,
                _ => false,
            },
            "no organic liquid has such values");
        Drop(
            point => point.Kelvin is > 273 and < 325 && evaluation.ScaleKelvin(0) > 450 && evaluation.Expectations.DefiesStructure(evaluation.Dossier, property, point.Value),
            FarFromStructure);

        // A handbook's equation that runs up to its own critical temperature, which may not be ours, is poor at that end.
        Dictionary<string, double> ends = points.Where(point => point.Kind == Basis.Compiled && !SourceErrors.IsCollection(point.Source)).GroupBy(point => point.Source)
            .Where(source => source.Min(point => point.Kelvin) < 0.75 * source.Max(point => point.Kelvin))
            .ToDictionary(source => source.Key, source => source.Max(point => point.Kelvin));
        points.RemoveAll(point => ends.TryGetValue(point.Source, out double end) && point.Kelvin > 0.93 * end && point.Kelvin > 0.82 * evaluation.ScaleKelvin(0));
    }

    // An organic liquid neither thickens as it warms nor gets as thin as a gas.
    private static bool IsRunaway(Evaluation evaluation, SourcePoint point, List<SourcePoint> points) =>
        point.Kind == Basis.Compiled && !SourceErrors.IsCollection(point.Source) && evaluation.Dossier.Groups.Count > 0 && point.Kelvin < 0.9 * evaluation.ScaleKelvin(0)
        && (point.Value < 3.5e-5 || points.Exists(other => other.Source == point.Source && other.InChIKey == point.InChIKey && other.Kelvin < point.Kelvin && 1.1 * other.Value < point.Value));

    public static List<SourceConstant> RoomDensities(Evaluation evaluation)
    {
        List<SourceConstant> rows = [.. evaluation.Dossier.Constants["room_density_kg_m3"]];
        string? reason = evaluation.FreezingKelvin > 303 ? "the substance is solid at room temperature"
            : evaluation.FreezingKelvin is null && evaluation.Expectations.RoughMeltingKelvin(evaluation.Dossier) > 360 ? "the structure suggests a solid at room temperature"
            : evaluation[Constant.NormalBoilingPoint] < 273 ? "the substance is a gas at room temperature"
            : rows.TrueForAll(row => evaluation.Expectations.DefiesStructure(evaluation.Dossier, Property.Density, row.Value)) ? FarFromStructure
            : null;
        if (reason is null)
        {
            return rows;
        }

        evaluation.LeaveOut(StoredRecord.RoomDensity, rows.Select(row => row.Source), reason);
        return [];
    }
}
