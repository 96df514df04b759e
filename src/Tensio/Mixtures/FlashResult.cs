using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures;

/// <summary>The stable phases of a feed. Immutable.</summary>
public sealed class FlashResult
{
    private static readonly Notice NearBoiling = new(NoticeKind.Undecided, "The model cannot tell which phases are present: the state is so near a bubble or dew point that its interval allows both sides.");

    private readonly Mixture feed;
    private readonly PhaseState[] states;

    internal FlashResult(Mixture feed, double kelvin, double? pascals)
    {
        (this.feed, Kelvin, Pascals) = (feed, kelvin, pascals);
        Core core = feed.Core;
        if (pascals is double given && (core.Boiling.WhyNotUnder(given) ?? core.Boiling.WhyNotAt(kelvin)) is { } refusal)
        {
            throw new TensioException(refusal.Phrase);
        }

        if (core.Liquid.Refusal is not null || core.Limits.WhyNoLiquid(kelvin) is not null)
        {
            throw new TensioException(core.Liquid.Refusal?.Phrase ?? core.Limits.WhyNoLiquid(kelvin)!);
        }

        states = Solve(core.Liquid.Activity, pascals is null ? null : core.Boiling.Boundary.Vapor)
            ?? throw new TensioException($"The solver found no stable phases for {feed} at {Text.Temperature(kelvin)}. The state is probably too near a critical point.");
        Array.Sort(states, (one, other) => one.IsVapor != other.IsVapor ? (one.IsVapor ? -1 : 1) : feed.Richer(other.X, one.X));
        var phases = new Phase[states.Length];
        for (int k = 0; k < phases.Length; k++)
        {
            phases[k] = new(this, k, states[k].IsVapor ? PhaseKind.Vapor : PhaseKind.Liquid, states.Length == 1 ? 1 : states[k].Amount, feed.AsGiven(states[k].X));
        }

        Phases = phases.AsReadOnly();
    }

    /// <summary>The temperature.</summary>
    public double Kelvin { get; }

    /// <summary>The pressure; null if only liquids were asked for.</summary>
    public double? Pascals { get; }

    /// <summary>The vapor, if there is one, then the liquids, the one that is richest in the first component first.</summary>
    public IReadOnlyList<Phase> Phases { get; }

    /// <summary>What the result rests on.</summary>
    public Basis Basis => Standing.Basis;

    /// <summary>Whether the state lies inside the data.</summary>
    public AnswerStatus Status => Standing.IsExtrapolated ? AnswerStatus.Extrapolated : AnswerStatus.Ok;

    /// <summary>The name of the method.</summary>
    public string Method => feed.Core.Liquid.Method;

    /// <summary>DOIs, handbooks and papers behind the result.</summary>
    public IReadOnlyList<string> Sources => Standing.Sources;

    /// <summary>What to know before using the result. One of the kind <see cref="NoticeKind.Undecided"/> says that other phases are possible.</summary>
    public IReadOnlyList<Notice> Notices => field ??= [.. Standing.Notices, .. Doubts()];

    private Standing Standing => field ??= Pascals is double pascals
        ? new Standing(feed.Core, Kelvin, feed.X).WithVapor(pascals, states[0].IsVapor ? states[0].X : feed.X)
        : new Standing(feed.Core, Kelvin, feed.X);

    private Spread<PhaseState[]?>? Spread => field ??= Perturbations.Solve(feed.Core, Standing, Kelvin, Solve);

    /// <summary>The phases, a line each.</summary>
    public override string ToString() => string.Join('\n', Phases);

    internal Answer Fraction(int phase)
    {
        double value = Phases[phase].Fraction;
        (double low, double high) = Spread?.About(value, end => end is null ? double.NaN : Match(end, phase)?.Amount ?? 0) ?? (double.NaN, double.NaN);
        return Answer("phase-fraction", feed.Name, value, Math.Max(low, 0), Math.Min(high, 1));
    }

    internal Answer MoleFraction(int phase, int component)
    {
        double value = Phases[phase].MoleFractions[component];
        (double low, double high) = Spread?.AboutFraction(value, end => end is not null && Match(end, phase) is { } match ? feed.AsGiven(match.X)[component] : double.NaN)
            ?? (double.NaN, double.NaN);
        return Answer("mole-fraction", feed.Components[component].Name, value, low, value == 0 && high > 0 ? 0 : high);
    }

    private static double Distance(PhaseState one, PhaseState other) => one.X.Zip(other.X, (a, b) => Math.Abs(a - b)).Sum();

    private PhaseState[]? Solve(ActivityModel model, Vapor? vapor) =>
        vapor is null ? Splitting.Liquids(model, Kelvin, feed.X) : Splitting.Flash(model, vapor, feed.Core.Boiling.Inside(Kelvin), Pascals!.Value, feed.X);

    // The phase of another solution that stands for one of these, unless it stands better for another.
    private PhaseState? Match(PhaseState[] others, int phase)
    {
        PhaseState? nearest = others.Where(other => other.IsVapor == states[phase].IsVapor).MinBy(other => Distance(other, states[phase]));
        return nearest is not null && states.Where(own => own.IsVapor == nearest.IsVapor).MinBy(own => Distance(own, nearest)) == states[phase] ? nearest : null;
    }

    private IEnumerable<Notice> Doubts()
    {
        int liquids = states.Count(state => !state.IsVapor);
        if (liquids > 2)
        {
            yield return new(NoticeKind.Scope, Text.Of($"The model gives {liquids} liquids. Its pairs were never tested on more than two."));
        }

        if (states[0].IsVapor ? liquids > 0 && Spread?.Ends.Any(end => end?.Count(state => !state.IsVapor) is > 0 and int other && other != liquids) == true
            : !Miscibility.Of(feed.Core.Liquid, Kelvin, feed.X).IsSure)
        {
            yield return Miscibility.CannotTell;
        }

        if (Pascals is not null && Spread?.Ends.Any(end => end is not null && (end.Any(state => state.IsVapor) != states[0].IsVapor || end.All(state => state.IsVapor) != (liquids == 0))) == true)
        {
            yield return NearBoiling;
        }
    }

    private Answer Answer(string property, string name, double value, double low, double high) =>
        Standing.Answer(property, "1", name, value, low, high, Kelvin, Pascals) with { Notices = Notices };
}
