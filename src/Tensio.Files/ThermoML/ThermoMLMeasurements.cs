using Tensio.Files.Measurements;
using Tensio.Fitting;

namespace Tensio.Files.ThermoML;

/// <summary>Gathers a ThermoML file's points into series against temperature: one for each substance, composition, pressure and form of a phase.</summary>
internal static class ThermoMLMeasurements
{
    // Below this a liquid's properties are those at saturation, to within any measurement's error.
    private const double AmbientLimitPascals = 2e5;

    public static List<Series> Read(ThermoMLDocument document, ReadOptions options, ReadAccount account)
    {
        List<Series> all = [.. Gather(document.Sets, byPressure: true), .. UnderPressure(document)];
        Property[] fittable = [.. all.Where(IsCurve).Select(set => set.Property).Distinct().Order()];
        Property property = options.Property is Property.BoilingPoint or Property.SublimationPressure ? Property.VaporPressure : options.Property ?? Default(fittable, document, account);
        List<Series> held = all.FindAll(set => set.Property == property);
        if (options.Property == Property.SublimationPressure)
        {
            held = [.. held.Select(set => set with { Property = Property.SublimationPressure, Points = set.Points.FindAll(point => point.Phase == Phase.Crystal) })];
        }

        List<Series> sets = held.FindAll(IsCurve);
        if (sets.Count == 0)
        {
            throw fittable.Length > 0 ? MainColumns.AskProperty($"The file has no {(options.Property ?? property).Words()} at three or more temperatures.", fittable)
                : all.SelectMany(set => set.Faults).FirstOrDefault() ?? NothingToFit(document);
        }

        account.Note($"Took the {sets[0].Property.Words()}{(document.Citation is null ? "" : " from " + document.Citation)}.");
        foreach (int line in held.Where(set => !IsCurve(set)).SelectMany(set => set.Points.Select(point => point.Line).Concat(set.Faults.Select(fault => fault.Line))))
        {
            account.Skip(line, "fewer than three temperatures for this substance, composition and pressure");
        }

        if (Contents(document, property == Property.CompressedDensity ? Property.Density : property) is [_, ..] others)
        {
            account.Note($"Not read: {ReadException.List(others)}.");
        }

        return sets;
    }

    private static string[] Contents(ThermoMLDocument document, Property? but) =>
    [
        .. document.Sets.Where(set => set.Property != but).Select(set => set.Property.Words())
            .Concat(document.LeftOut).Concat(document.ExcessVolumes.Select(_ => "excess molar volume")).Distinct(),
    ];

    // One isotherm is enough for the equation of a density under pressure.
    private static bool IsCurve(Series set) => set.Property == Property.CompressedDensity
        ? set.Points.DistinctBy(point => point.Pascals).Count() >= Series.FewestTemperatures
        : set.Points.DistinctBy(point => point.Kelvin).Count() + set.Faults.Count >= Series.FewestTemperatures;

    private static Property Default(Property[] fittable, ThermoMLDocument document, ReadAccount account)
    {
        Property[] ranked = [.. fittable.OrderBy(property => (property >= Property.InternalPressure,
            !document.Sets.Any(set => set.Property == property && set.Composition != CompositionKind.Other)))];
        if (ranked is [not Property.VaporPressure and Property first, _, ..])
        {
            string[] names = [.. fittable.Select(property => property.Name())];
            account.Warn($"The file holds several properties, and the {first.Words()} was taken. Choose with {ReadNeeds.Property.Among(names)}: {string.Join(", ", names)}.");
        }

        return ranked.FirstOrDefault();
    }

    private static TensioException NothingToFit(ThermoMLDocument document)
    {
        string[] held = Contents(document, null);
        bool acoustic = document.Sets.Any(set => set is { Property: Property.SpeedOfSound, Components.Count: 2 });
        return new TensioException(
            $"The file has nothing to fit: none of Tensio's properties is given at three or more temperatures. It holds {(held.Length > 0 ? ReadException.List(held) : "no data")}."
            + (acoustic ? " For speeds of sound against composition, use 'tensio acoustic'." : " Supply a file with one substance or composition at three temperatures or more."));
    }

    private static IEnumerable<Series> UnderPressure(ThermoMLDocument document) =>
        from series in Gather(document.Sets.Where(set => set.Property == Property.Density), byPressure: false)
        let points = series.Points.FindAll(point => point.Pascals > 0)
        where points.Any(point => point.Pascals > AmbientLimitPascals)
        select series with { Property = Property.CompressedDensity, Points = points };

    private static IEnumerable<Series> Gather(IEnumerable<ThermoMLSet> sets, bool byPressure) =>
        from set in sets
        from point in set.Points.Concat(set.BadPoints)
        group point by (set.Property, Name: NameOf(set, point, byPressure)) into alike
        let phasesDiffer = alike.GroupBy(point => point.Measurement.Phase).Any(state => state.Select(FormOf).Distinct().Skip(1).Any())
        let conditionsDiffer = alike.Select(point => point.Conditions).Where(text => text.Length > 0).Distinct().Skip(1).Any()
        from part in alike.GroupBy(point => string.Join(", ", new[] { phasesDiffer ? point.Phase : null, conditionsDiffer ? point.Conditions : null }.Where(text => text is [_, ..])))
        select new Series(
            part.Key.Length > 0 ? $"{alike.Key.Name} ({part.Key})" : alike.Key.Name,
            alike.Key.Property,
            [.. part.Where(point => point.Fault is null).Select(point => byPressure ? point.Measurement : point.Measurement with { Pascals = point.Pascals }).Distinct()],
            [.. part.Where(point => point.Fault is not null).Select(point => point.Exception())]);

    // A supercooled liquid continues the liquid's curve, but each crystal has its own, and so has each of two liquids in contact.
    private static string? FormOf(ThermoMLPoint point) => point.Measurement.Phase == Phase.Crystal || point.Phase is [.., >= '2' and <= '9'] ? point.Phase : null;

    private static string NameOf(ThermoMLSet set, ThermoMLPoint point, bool byPressure)
    {
        string symbol = set.Composition switch { CompositionKind.MassFraction => "w1", CompositionKind.VolumeFraction => "phi1", _ => "x1" };
        string name = point.Fraction switch
        {
            1 => set.Components[0].Name,
            0 => set.Components[1].Name,
            _ => $"{string.Join(" + ", set.Components.Select(compound => compound.Name))}, {point.Makeup ?? $"{symbol} = {Text.Number(point.Fraction, point.Fraction > 0.999 ? 10 : 6)}"}",
        };
        return byPressure && set.Property != Property.VaporPressure && point.Pascals is > AmbientLimitPascals and double pascals ? $"{name} at {Text.Pressure(pascals)}" : name;
    }
}
