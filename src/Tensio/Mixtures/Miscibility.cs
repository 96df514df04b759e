using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures;

/// <summary>Whether a feed stays one liquid, and whether the model's interval allows the other verdict too.</summary>
internal readonly record struct Miscibility(bool Splits, bool IsSure)
{
    private const int ScanPoints = 98;

    public static Notice TwoLiquids { get; } = new(
        NoticeKind.Phase, "The feed separates into two liquids. Boiling and heat of mixing are those of both together; any other value is that of one liquid, which is not stable.");

    public static Notice CannotTell { get; } = new(NoticeKind.Undecided, "The model cannot tell whether the feed stays one liquid or separates into two: its interval allows both.");

    public static Miscibility Of(LiquidModel liquid, double kelvin, ReadOnlySpan<double> x) =>
        (x.Length == 1 ? false : liquid.Gaps?.Splits(kelvin, x)) is bool splits ? new(splits, true) : Tested(liquid, kelvin, x);

    /// <summary>The verdict of the tangent plane alone.</summary>
    public static Miscibility Tested(LiquidModel liquid, double kelvin, ReadOnlySpan<double> x)
    {
        var at = new LiquidAt(liquid.Activity, kelvin, stackalloc double[liquid.Activity.StateSize]);
        if (TangentPlane.IsStable(at, x) is not bool stable)
        {
            return new(false, false);
        }

        if (liquid.Errors is null)
        {
            return new(!stable, true);
        }

        var shifted = new ShiftedModel(liquid.Activity, liquid.Errors.TowardSplitting(kelvin, stable ? liquid.Doubt : -liquid.Doubt));
        return new(!stable, TangentPlane.IsStable(new LiquidAt(shifted, kelvin, stackalloc double[shifted.StateSize]), x) == stable);
    }

    /// <summary>The feed of a binary that is nearest to splitting, or deepest inside its gap: where ln(a1/a2) rises least with ln(x1/x2).</summary>
    public static double[] WeakestFeed(ActivityModel model, double kelvin)
    {
        var at = new LiquidAt(model, kelvin, stackalloc double[model.StateSize]);
        Span<double> logs = stackalloc double[2];
        (double least, double weakest, double lastRatio, double last) = (double.PositiveInfinity, 0, double.NaN, double.NaN);
        for (int point = 0; point <= ScanPoints; point++)
        {
            double logRatio = Math.Sinh(3.3 * ((2.0 * point / ScanPoints) - 1));
            at.LogCoefficients(BubbleCurve.Fractions(logRatio), logs);
            double slope = (logs[0] - logs[1] - last) / (logRatio - lastRatio);
            (least, weakest) = slope < least ? (slope, (logRatio + lastRatio) / 2) : (least, weakest);
            (lastRatio, last) = (logRatio, logs[0] - logs[1]);
        }

        return BubbleCurve.Fractions(weakest);
    }
}
