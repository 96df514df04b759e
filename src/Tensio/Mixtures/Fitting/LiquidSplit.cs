using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures.Fitting;

/// <summary>A miscibility gap that a fitted model has where the data show none.</summary>
/// <param name="Notice">The warning.</param>
/// <param name="IsContradicted">Whether liquids that were measured as one phase lie deep inside it.</param>
internal sealed record LiquidSplit(Notice Notice, bool IsContradicted)
{
    private const int MostChecked = 200;

    public static double Logit(double x1) => Math.Log(x1 / (1 - x1));

    public static double Fraction(double logit) => 1 / (1 + Math.Exp(-logit));

    /// <summary>Halfway between two liquids in ln(x1/x2), but never near a pure end.</summary>
    public static double Middle(double lean, double rich) => Fraction(Math.Clamp((Logit(lean) + Logit(rich)) / 2, -2.5, 2.5));

    /// <summary>The x1 of the two saturated liquids; null if the model gives one liquid throughout.</summary>
    public static (double Lean, double Rich)? Gap(ActivityModel model, double kelvin) =>
        Splitting.Liquids(model, kelvin, Miscibility.WeakestFeed(model, kelvin)) is [var one, var other] ? (Math.Min(one.X[0], other.X[0]), Math.Max(one.X[0], other.X[0])) : null;

    public static LiquidSplit? Of(ActivityModel model, PairStudy study)
    {
        if (study.Has(PairPointKind.Solubility))
        {
            return null;
        }

        PairPoint[] mixed = [.. study.Series.SelectMany(series => series.Mixed)];
        PairPoint[] sample = [.. mixed.Where((_, i) => i % (1 + (mixed.Length / MostChecked)) == 0)];
        PairPoint[] inside = Array.FindAll(sample, point => !point.IsPure
            && Splitting.Liquids(model, point.Kelvin, [point.X1, 1 - point.X1]) is [var one, var other] && Math.Min(one.Amount, other.Amount) > 0.05);
        foreach (double kelvin in inside.Select(point => point.Kelvin).Take(1).Append(study.Range.Min).Append(study.Range.Max))
        {
            if (Gap(model, kelvin) is var (lean, rich))
            {
                string split = $"The {model.Name} fit predicts a split into two liquids, of x1 = {Text.Number(lean, 3)} and {Text.Number(rich, 3)} at {Text.Temperature(Math.Round(kelvin, 1))}";
                return inside.Length == 0 ? new(new(NoticeKind.Phase, $"{split}. The data do not show whether it is real: add solubilities, or use wilson if the liquids mix freely."), false)
                    : IsPlateau(inside) ? new(new(NoticeKind.Phase, $"{split}. The bubble points are flat there, as they would be over two liquids; add solubilities to place the gap."), false)
                    : new(new(NoticeKind.Phase, Text.Of($"{split}, which the data do not show: it holds {inside.Length} of the measured liquids. If they mix freely, use wilson, which never splits.")), true);
            }
        }

        return null;
    }

    private static bool IsPlateau(PairPoint[] inside) => inside.Length > 2 && inside.All(point => point.Kind == PairPointKind.Boiling)
        && inside.Max(point => point.X1) - inside.Min(point => point.X1) > 0.1 && inside.Max(point => point.Kelvin) - inside.Min(point => point.Kelvin) < 0.2
        && inside.Max(point => point.Value) < 1.005 * inside.Min(point => point.Value) && !(inside.Max(point => point.OtherX1) - inside.Min(point => point.OtherX1) > 0.01);
}
