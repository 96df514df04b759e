using Tensio.Files.ThermoML;
using Tensio.Mixtures;
using Tensio.Mixtures.Acoustic;
using Tensio.Substances;

namespace Tensio.Files.Acoustic;

/// <summary>Joins the data sets of one binary system of a ThermoML file, and those of its pure liquids, by composition and temperature.</summary>
internal static class AcousticThermoML
{
    private const string LeftOut = "Left out";

    private enum Kind
    {
        Density,
        Speed,
        Viscosity,
        KinematicViscosity,
        HeatCapacity,
        ExcessVolume,
    }

    public static AcousticStudy Read(ThermoMLDocument document, AcousticOptions options, Func<string, Substance> find)
    {
        (ThermoMLSet Set, Kind Kind)[] all =
        [
            .. from set in document.Sets let kind = KindOf(set.Property) where kind is not null select (set, kind.Value),
            .. document.ExcessVolumes.Select(set => (set, Kind.ExcessVolume)),
        ];
        var account = new ReadAccount(ThermoMLDocument.Format);
        string[] unread = [.. document.Sets.Where(set => KindOf(set.Property) is null || set.Components.Count > 2)
            .Select(set => set.Property.Words() + (set.Components.Count > 2 ? " of more than two components" : "")).Concat(document.LeftOut).Distinct()];
        (Named first, Named second) = Systems(all) is [_, ..] systems ? Choose(systems, options, find, account) : throw new TensioException(
            "The file has no density, excess volume or speed of sound of a binary liquid. "
            + (unread.Length > 0 ? $"It holds {ReadException.List(unread)}. " : "") + "For a property against temperature, use 'tensio fit'.");
        (ThermoMLSet Set, Kind Kind)[] own = [.. all.Where(item => item.Set.Components.All(compound => compound == first.Compound || compound == second.Compound))];
        Value[] values = [.. own.SelectMany(item => Values(item.Set, item.Kind, first, second, account)).Distinct()];
        AcousticPoint[] points = [.. values.GroupBy(value => (Rounded(value.X1), Math.Round(value.Kelvin, 2))).SelectMany(Join)];
        if (points.All(point => point.IsPure))
        {
            throw new TensioException(
                $"None of the mixtures of {first.Substance.Name} + {second.Substance.Name} can be used. {string.Join(' ', account.Notices.Select(notice => notice.Text).Where(text => text.StartsWith(LeftOut, StringComparison.Ordinal)))}");
        }

        account.WarnUnused(options);
        string read = Text.Of($"Read {points.Length} rows, joined from {own.Length} ThermoML data sets{(document.Citation is null ? "" : " of " + document.Citation)}.");
        return new(first.Substance, second.Substance, points)
        {
            Citation = document.Citation,
            Notes = unread.Length == 0 ? [read] : [read, $"Not read: {ReadException.List(unread)}."],
            Notices = account.Notices,
        };
    }

    private static Kind? KindOf(Property property) => property switch
    {
        Property.Density => Kind.Density,
        Property.SpeedOfSound => Kind.Speed,
        Property.Viscosity => Kind.Viscosity,
        Property.KinematicViscosity => Kind.KinematicViscosity,
        Property.HeatCapacity => Kind.HeatCapacity,
        _ => null,
    };

    // Those that can be used first, and of them those with speeds of sound.
    private static (ThermoMLCompound, ThermoMLCompound)[] Systems((ThermoMLSet Set, Kind Kind)[] all) =>
    [
        .. all.Where(item => item is { Set.Components.Count: 2, Kind: Kind.Speed or Kind.Density or Kind.ExcessVolume })
            .OrderBy(item => (item.Set.Composition >= CompositionKind.VolumeFraction, item.Kind != Kind.Speed))
            .Select(item => (item.Set.Components[0], item.Set.Components[1])).Distinct(),
    ];

    private static (Named, Named) Choose(
        (ThermoMLCompound First, ThermoMLCompound Second)[] systems, AcousticOptions options, Func<string, Substance> find, ReadAccount account)
    {
        account.Applied(ReadNeeds.DataSet);
        string[] names = [.. systems.Select(system => $"{system.First.Name} + {system.Second.Name}")];
        string listed = Choice.Numbered(names);
        if (options.Components is [string one, string other])
        {
            if (options.Reading.DataSet is not null)
            {
                account.Warn($"{ReadNeeds.DataSet} was not used: {AcousticNeeds.Components} names the system.", NoticeKind.Unused);
            }

            ThermoMLCompound[] compounds = [.. systems.SelectMany(system => new[] { system.First, system.Second })];
            return (Match(one, compounds, find), Match(other, compounds, find)) is (Named a, Named b)
                && (systems.Contains((a.Compound, b.Compound)) || systems.Contains((b.Compound, a.Compound)))
                ? (a, b)
                : throw new ReadException($"The file has no data of {Text.Quote(one)} + {Text.Quote(other)}. Its systems are {listed}. Name one with {AcousticNeeds.Components} or {ReadNeeds.DataSet.Among(names)}.");
        }

        int chosen = options.Reading.DataSet is string wanted ? Choice.Among(names, wanted, "system", ReadNeeds.DataSet) : 0;
        if (systems.Length > 1 && options.Reading.DataSet is null)
        {
            account.Warn($"The file has several systems, and this is the first. Choose another with {AcousticNeeds.Components} or {ReadNeeds.DataSet.Among(names)}: {listed}.");
        }

        return (Known(systems[chosen].First), Known(systems[chosen].Second));
    }

    private static Named Known(ThermoMLCompound compound) => new(compound, CompoundLookup.Find(compound));

    // The file's own name comes first: it also reaches a compound that the databank lacks.
    private static Named? Match(string query, ThermoMLCompound[] compounds, Func<string, Substance> find)
    {
        ThermoMLCompound? named = Array.Find(compounds, compound => compound.Name.Equals(query.Trim(), StringComparison.OrdinalIgnoreCase));
        Substance substance;
        try
        {
            substance = find(query);
        }
        catch (TensioException) when (named is not null)
        {
            return Known(named);
        }

        return named is not null ? (CompoundLookup.Contradicts(substance, named) ? Known(named) : new(named, substance))
            : Array.Find(compounds, compound => CompoundLookup.IsSame(substance, compound)) is { } same ? new(same, substance)
            : null;
    }

    private static IEnumerable<Value> Values(ThermoMLSet set, Kind kind, Named first, Named second, ReadAccount account)
    {
        if (set.BadPoints is [ThermoMLPoint bad, ..])
        {
            throw bad.Exception();
        }

        foreach (ThermoMLPoint point in set.Points)
        {
            double share = set.Components[0] == first.Compound ? point.Fraction : Math.Round(1 - point.Fraction, 14);
            string? obstacle = point.Pascals > AcousticFile.AmbientLimitPascals ? "above ambient pressure"
                : set.Composition >= CompositionKind.VolumeFraction ? $"given by {set.CompositionWords}, which does not convert to a mole fraction without a density or a molar mass"
                : null;
            if (obstacle is not null)
            {
                account.Warn($"{LeftOut} the points of data set {set.Number} that are {obstacle}.");
                continue;
            }

            double x1 = set.Composition == CompositionKind.MassFraction ? Composition.FromMassFraction(share, first.Substance, second.Substance) : share;
            yield return new(Math.Round(x1, 14), point.Measurement.Kelvin, kind, point.Measurement.Value);
        }
    }

    // A very dilute solution keeps four digits of its solute's fraction, or it would be taken for the solvent.
    private static double Rounded(double x1) => Math.Round(x1, (int)Math.Clamp(3 - Math.Floor(Math.Log10(Math.Min(x1, 1 - x1))), 5, 14));

    // Repeated measurements of one state make as many rows.
    private static IEnumerable<AcousticPoint> Join(IEnumerable<Value> state)
    {
        ILookup<Kind, double> numbers = state.ToLookup(value => value.Kind, value => value.Number);
        double Nth(Kind kind, int n) => numbers[kind].Skip(n).FirstOrDefault(double.NaN);
        return Enumerable.Range(0, numbers.Max(repeats => repeats.Count())).Select(n => new AcousticPoint(state.First().X1, state.First().Kelvin)
        {
            Density = Nth(Kind.Density, n),
            Speed = Nth(Kind.Speed, n),
            Viscosity = numbers.Contains(Kind.Viscosity) ? Nth(Kind.Viscosity, n) : Nth(Kind.KinematicViscosity, n) * Nth(Kind.Density, 0),
            HeatCapacity = Nth(Kind.HeatCapacity, n),
            ExcessVolume = Nth(Kind.ExcessVolume, n),
        });
    }

    private sealed record Named(ThermoMLCompound Compound, Substance Substance);

    private readonly record struct Value(double X1, double Kelvin, Kind Kind, double Number);
}
