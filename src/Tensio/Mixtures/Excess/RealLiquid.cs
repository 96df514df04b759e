using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using Tensio.Molecules;
using Tensio.Units;

namespace Tensio.Mixtures.Excess;

/// <summary>The properties of two or more substances as one liquid, with all that an answer must say of them.</summary>
internal sealed class RealLiquid(Core core)
{
    public const string ExcessVolumeName = "excess-molar-volume", ExcessVolumeUnit = "m3/mol";

    private const string ChouSource = "Chou, Calphad 19 (1995) 315";

    private readonly Surface?[] surfaces = new Surface?[Names.Properties.Length];
    private readonly IReadOnlyList<string>?[] sources = new IReadOnlyList<string>?[Names.Properties.Length];

    private Likeness Likeness => field ??= Likeness.Of(core.Substances);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealLiquid Of(Core core) => core.Shared(static core => new RealLiquid(core));

    /// <summary>Whether the property has a <see cref="BaseRule"/>.</summary>
    public static bool HasSurface(Property property) => ExcessTables.Has(property) || property is Property.HeatCapacity or Property.ThermalConductivity;

    /// <summary>Null if there is none for these substances.</summary>
    public Surface? SurfaceOf(Property property) => surfaces[(int)property] ??= ExcessBank.SurfaceOf(core.Substances, property);

    /// <summary>The sources of a property that is derived from others, which are the same at every state.</summary>
    public IReadOnlyList<string> SourcesOf(Property derived, Answer[] inputs)
    {
        if (sources[(int)derived] is { } known)
        {
            return known;
        }

        List<string> all = [];
        foreach (Answer input in inputs)
        {
            all.AddNew(input.Sources);
        }

        return sources[(int)derived] = all.AsReadOnly();
    }

    /// <summary>The value of a surface, or a refusal outside its range.</summary>
    public Answer At(Surface surface, double kelvin, double[] x)
    {
        (string name, string unit) = (surface.Property.Name(), surface.Property.SiSymbol());
        if (WhyNot(surface, kelvin) is { } reason)
        {
            return Answer.Refusal(name, unit, reason);
        }

        // A rule that stands alone has no measured error. Only within one chemical family is that surely the smaller part.
        bool hasInterval = surface.Links.Length > 0 || Likeness.OneFamily;
        double halfWidth = SurfaceInterval.LogHalfWidth(surface, kelvin, x), widest = PropertyRow.Of(surface.Property).WidestFactor;
        return halfWidth > Math.Log(widest)
            ? Answer.Refusal(name, unit, $"The {surface.Property.Words()} of this mixture is too uncertain there to give: its 95 % interval would reach beyond a factor of {Text.Number(widest)} either way.")
            : Describe(surface, kelvin, x, name, surface.At(kelvin, x), unit).WithLogHalfWidth(hasInterval ? halfWidth : null);
    }

    /// <summary>The molar volume less that of the pure liquids.</summary>
    public Answer ExcessVolume(Surface density, double kelvin, double[] x)
    {
        if (WhyNot(density, kelvin) is { } reason)
        {
            return Answer.Refusal(ExcessVolumeName, ExcessVolumeUnit, reason);
        }

        double mass = 0;
        for (int i = 0; i < x.Length; i++)
        {
            mass += x[i] * density.Parts[i].Weight;
        }

        double volume = mass / density.At(kelvin, x), value = volume * (1 - Math.Exp(density.Excess(kelvin, x)));
        double halfWidth = volume * SurfaceInterval.OfPairs(density, kelvin, x, own: true);
        return Describe(density, kelvin, x, ExcessVolumeName, value, ExcessVolumeUnit) with { Low = value - halfWidth, High = value + halfWidth };
    }

    private static Notice? Beyond(Surface surface, Link link, double fraction, double kelvin)
    {
        (PairExcess excess, string first, string second) = (link.Excess, surface.Parts[link.First].Substance.Name, surface.Parts[link.Second].Substance.Name);
        if (excess.HasTemperature(kelvin) && excess.HasComposition(fraction))
        {
            return null;
        }

        (double min, double max) = (excess.Function.MinKelvin, excess.Function.MaxKelvin);
        string cover = !excess.HasTemperature(kelvin) ? max - min < 0.5 ? "only " + Text.Temperature(min) : $"{Text.Temperature(min)} to {Text.Temperature(max)}"
            : $"{Text.Number(100 * excess.MinFraction, 2)} to {Text.Number(100 * excess.MaxFraction, 2)} % {first} by volume";
        return excess.IsMeasured
            ? new(NoticeKind.Extrapolation, $"The {surface.Property.Words()} of {first} + {second} is extrapolated: its data cover {cover}.")
            : new(NoticeKind.Extrapolation, $"What is predicted for {first} + {second} is extrapolated outside {cover}.");
    }

    private Phrase? WhyNot(Surface surface, double kelvin)
    {
        if (surface.Covers(kelvin))
        {
            return null;
        }

        if (core.Limits.WhyNoLiquid(kelvin) is { } reason)
        {
            return reason;
        }

        return Array.Find(surface.Parts, part => kelvin > part.MaxKelvin) is { } hot
            ? $"The {surface.Property.Words()} of {hot.Substance.Name} is known only up to {Text.Temperature(hot.MaxKelvin)}."
            : $"The {surface.Property.Words()} of this mixture is known only down to {Text.Temperature(Math.Ceiling(surface.MinKelvin))}: below that its components are too far from being liquids.";
    }

    private Answer Describe(Surface surface, double kelvin, double[] x, string property, double value, string unit)
    {
        double[] fractions = surface.Shares(x).Fractions;
        (List<Notice> notices, int measured, bool isEstimated) = ([], 0, surface.Links.Length == 0);
        foreach (Link link in surface.Links)
        {
            double fraction = link.Fraction(fractions);
            measured += link.Excess.IsMeasured ? 1 : 0;
            isEstimated |= !link.Excess.IsMeasured || !link.Excess.HasComposition(fraction);
            if (Beyond(surface, link, fraction, kelvin) is { } beyond)
            {
                notices.Add(beyond);
            }
        }

        // Where the mixture itself is measured, it does not matter that a pure curve is not.
        bool isOutside = notices.Count > 0, isPinned = !isEstimated && !isOutside;
        for (int i = 0; i < surface.Parts.Length; i++)
        {
            Ingredient part = surface.Parts[i];
            Notice? solid = core.Limits.Solid(i, kelvin);
            isOutside |= AddPure(part, solid is null ? null : Crystals.Warning(core, i, kelvin, x) ?? solid, kelvin, isPinned, notices);
            isEstimated |= !isPinned && part.Sourced.Basis == Basis.Estimated;
            if (measured < surface.Links.Length && part.Substance is { Molecule.Family: ChemicalFamily.Inorganic, Formula: not ("H2O" or "D2O" or "CS2") })
            {
                isOutside = true;
                notices.Add(new(NoticeKind.Scope, $"Mixtures are predicted from those of organic liquids and water, so with {part.Substance.Name} the interval may be too narrow."));
            }
        }

        string method = surface.Links.Length == 0 ? Standard(surface.Property, notices)
            : measured == surface.Links.Length ? "evaluated excess" : measured == 0 ? "predicted excess" : "evaluated and predicted excess";
        if (surface.Links.Length > 1)
        {
            notices.Add(new(NoticeKind.Assumption, "The properties of three or more components are put together from their pairs; the interval leaves out what no pair can show."));
        }

        return new(property, value, unit, isEstimated ? Basis.Estimated : Basis.Measured, method)
        {
            Status = isOutside ? AnswerStatus.Extrapolated : AnswerStatus.Ok,
            Sources = sources[(int)surface.Property] ??= SourcesOf(surface),
            Notices = notices,
        };
    }

    // Returns whether the pure liquid makes the answer an extrapolation.
    private static bool AddPure(Ingredient part, Notice? solid, double kelvin, bool isPinned, List<Notice> notices)
    {
        bool isContinued = part.IsContinued(kelvin), isSolid = solid is not null;
        Answer pure = part.Substance.Get(part.Property, isContinued ? part.Whole.Curve.MinKelvin : kelvin);

        // A pure value that is too uncertain to give may still be a small part of the mixture's.
        foreach (Notice notice in pure.HasValue ? pure.Notices : [])
        {
            isSolid |= notice.Kind == NoticeKind.Phase && pure.Status != AnswerStatus.Ok;
            if (notice.Kind == NoticeKind.Phase ? solid is null : notice.Kind != NoticeKind.Extrapolation || !(isPinned || solid is not null))
            {
                notices.AddNew([notice]);
            }
        }

        if (solid is not null)
        {
            notices.Insert(0, solid);
        }
        else if (!isPinned && (!pure.HasValue || (isContinued && pure.Status == AnswerStatus.Ok)))
        {
            notices.Add(new(NoticeKind.Extrapolation, $"The {part.Property.Words()} of pure {part.Substance.Name} is taken beyond where it is known."));
        }

        return isSolid || (!isPinned && (isContinued || pure.Status != AnswerStatus.Ok));
    }

    private static ReadOnlyCollection<string> SourcesOf(Surface surface)
    {
        List<string> all = surface.Links.Length == 0 ? [.. MixingRules.RuleOf(surface.Property).Sources] : [];
        foreach (Link link in surface.Links)
        {
            all.AddNew(link.Excess.Sources);
        }

        foreach (Ingredient part in surface.Parts)
        {
            all.AddNew(part.Sourced.Sources);
        }

        all.AddNew(surface.Links.Length > 1 ? [ChouSource] : []);
        return all.AsReadOnly();
    }

    private string Standard(Property property, List<Notice> notices)
    {
        notices.Add(new(NoticeKind.Assumption, "Heat capacity and thermal conductivity follow standard rules, not measurements of the mixture. "
            + (Likeness.OneFamily ? "Their intervals hold the uncertainty of the pure liquids only." : "Their error is unknown, so there is no interval.")));
        return MixingRules.RuleOf(property).Method;
    }
}
