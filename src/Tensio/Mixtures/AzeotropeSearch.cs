using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures;

/// <summary>The azeotropes of two liquids at a pressure or a temperature, or the finding that there is none. Immutable.</summary>
public sealed class AzeotropeSearch
{
    private static readonly Notice CannotTell = new(NoticeKind.Undecided, "The model cannot tell whether there is an azeotrope: its interval allows both.");
    private static readonly Notice TwoLiquids = new(NoticeKind.Phase, "The azeotrope is heterogeneous: two liquids boil together, and its vapor condenses into both.");

    private readonly Mixture halves;
    private readonly double kelvin;
    private readonly double pascals;
    private readonly BubbleCurve curve;
    private readonly List<SaturationPoint> points;
    private readonly Standing standing;

    /// <param name="halves">Equal moles of the two.</param>
    /// <param name="kelvin">The temperature, or null.</param>
    /// <param name="pascals">The pressure, if the temperature is null.</param>
    internal AzeotropeSearch(Mixture halves, double? kelvin, double? pascals)
    {
        Boiling boiling = halves.Core.Boiling;
        if ((kelvin is null ? boiling.WhyNotUnder(pascals!.Value) : boiling.WhyNotAt(kelvin.Value)) is { } refusal)
        {
            throw new TensioException(refusal.Phrase);
        }

        (this.halves, this.kelvin, this.pascals) = (halves, kelvin is null ? double.NaN : boiling.Inside(kelvin.Value), pascals ?? double.NaN);
        curve = new(boiling.Boundary, this.kelvin, this.pascals);
        points = curve.Azeotropes() is { } found && curve.Miss != Miss.Unsettled ? found : throw new TensioException(boiling.Explain(curve.Miss, "bubble point").Phrase);
        standing = StandingAt(points.Count > 0 ? points[0] : curve.At(0) ?? curve.AnyPoint!);

        // The ends decide between one azeotrope and none; two may vanish together without the ends showing it.
        bool wasMeasured = points is [var only] && Core.Liquid.Ranges is [var range] && range.ShowsAzeotrope(only.Kelvin);
        IsCertain = standing.Errors is not null && (wasMeasured || (points.Count < 2 && HoldsAtEnd(-BubbleCurve.End) && HoldsAtEnd(BubbleCurve.End)));
        standing.Add(IsCertain || standing.Errors is null ? null : CannotTell);
        IsCertain &= wasMeasured || !Core.Liquid.Notices.Any(notice => notice.Kind == NoticeKind.Scope);
        standing.Add(points.Count > 0 || curve.Miss == Miss.None ? null : new(
            NoticeKind.Scope, "Some compositions were not searched. " + boiling.Explain(curve.Miss, "bubble point of those").Text));
    }

    /// <summary>The azeotropes: seldom more than one. The first use finds their intervals, which takes ten times as long as the search.</summary>
    public IReadOnlyList<Azeotrope> Found => field ??= [.. points.Select(Describe).OrderBy(azeotrope => azeotrope.Fraction.Value)];

    /// <summary>False where the model's interval allows both an azeotrope and none or is unknown, or the liquids may react.</summary>
    public bool IsCertain { get; }

    /// <summary>What the finding rests on.</summary>
    public Basis Basis => standing.Basis;

    /// <summary>The name of the method.</summary>
    public string Method => Core.Liquid.Method;

    /// <summary>DOIs, handbooks and papers behind the finding.</summary>
    public IReadOnlyList<string> Sources => standing.Sources;

    /// <summary>What to know before using the finding.</summary>
    public IReadOnlyList<Notice> Notices => standing.Notices;

    /// <summary>The azeotropes without their intervals.</summary>
    internal IEnumerable<(AzeotropeKind Kind, double Kelvin, double Pascals, double Fraction)> Plain =>
        points.Select(point => (KindOf(point), point.Kelvin, point.Pascals, First(point)));

    private Core Core => halves.Core;

    /// <summary>The azeotropes, or "no azeotrope".</summary>
    public override string ToString() => points.Count == 0 ? "no azeotrope" : string.Join("; ", Found);

    private Standing StandingAt(SaturationPoint point) => new Standing(Core, point.Kelvin, halves.X).WithVapor(point.Pascals, point.Y);

    // One azeotrope exists if the relative volatility lies on opposite sides of 1 at the two ends.
    private bool HoldsAtEnd(double end) => curve.At(end) is not { } point
        || !(Math.Pow(curve.LogVolatility(end) / Core.Liquid.Doubt, 2) < StandingAt(point).Variance(point.Liquids, [1, -1]));

    private double First(SaturationPoint point) => halves.AsGiven(point.Y)[0];

    private AzeotropeKind KindOf(SaturationPoint point) => point.Liquids.Length > 1 ? AzeotropeKind.Heterogeneous
        : curve.LogVolatility(BubbleCurve.LogRatio(point.Y) + 1e-2) < 0 ? AzeotropeKind.MinimumBoiling : AzeotropeKind.MaximumBoiling;

    // The azeotrope of a perturbed model that stands for this one; if it has none, the pure end through which it left.
    private SaturationPoint? Follow(PhaseBoundary boundary, SaturationPoint point)
    {
        var moved = new BubbleCurve(boundary, kelvin, pascals);
        double at = BubbleCurve.LogRatio(point.Y);
        return moved.Azeotropes()?.MinBy(other => Math.Abs(BubbleCurve.LogRatio(other.Y) - at)) ?? moved.At(Math.CopySign(BubbleCurve.End, at));
    }

    private Azeotrope Describe(SaturationPoint point)
    {
        Standing own = StandingAt(point);
        own.Add(point.Liquids.Length > 1 ? TwoLiquids : null);
        own.Add(IsCertain || own.Errors is null ? null : CannotTell);
        Spread<SaturationPoint?>? spread = Perturbations.Solve(Core, own, point.Kelvin, (model, vapor) => Follow(new(model, vapor!), point));
        (double Low, double High) About(Func<SaturationPoint, double> read) => spread?.About(read(point), end => end is null ? double.NaN : read(end)) ?? (double.NaN, double.NaN);
        Answer Answer(string what, string unit, string name, double value, double low, double high) =>
            own.Answer("azeotrope-" + what, unit, name, value, low, high, double.IsNaN(kelvin) ? null : kelvin, double.IsNaN(pascals) ? null : pascals);

        string pair = $"{halves.Components[0].Name} + {halves.Components[1].Name}";
        (var hot, var log, var share) = (About(end => end.Kelvin), About(end => Math.Log(end.Pascals / point.Pascals)), About(First));
        return new(
            KindOf(point),
            Answer("temperature", "K", pair, point.Kelvin, hot.Low, hot.High),
            Answer("pressure", "Pa", pair, point.Pascals, point.Pascals * Math.Exp(log.Low), point.Pascals * Math.Exp(log.High)),
            Answer("fraction", "1", halves.Components[0].Name, First(point), Math.Max(share.Low, 0), Math.Min(share.High, 1)));
    }
}
