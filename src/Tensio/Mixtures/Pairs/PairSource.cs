using Tensio.Correlations;
using Tensio.Learning;
using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>Where the parameters of a pair come from: the databank of evaluated pairs, or else the prediction.</summary>
internal static class PairSource
{
    private static readonly KeyedTable Evaluated = new("pairs/activity.tsv");

    /// <summary>The pair, with its components in the order given; null if nothing can be said of it.</summary>
    public static Pair? Of(Substance first, Substance second) =>
        first == second || (PairKey.Of(first) is string own && own == PairKey.Of(second))
            ? new(first, second, default, Basis.Reference, "ideal") { Error = _ => default }
        : PairKey.Of(first, second) is { } key && !IsStructureOnly(first) && !IsStructureOnly(second) && Evaluated.Find(key.Text) is string[] cells
            ? Warned(PairRecord.Read(cells), first, second).For(first, second, key.IsSwapped)
        : PredictedPair.Of(first, second);

    private static PairRecord Warned(PairRecord record, Substance first, Substance second) =>
        Reactions.AreCertain(first, second) ? record with { Notices = [.. record.Notices, Reactions.Warning] } : record;

    // A copy of a databank's substance that was stripped of its data.
    private static bool IsStructureOnly(Substance substance)
    {
        foreach (SourcedCurve? curve in substance.Data.Curves)
        {
            if (curve is not null)
            {
                return false;
            }
        }

        return substance.Data[Constant.NormalBoilingPoint] is null && Substance.TryFind(substance.InChIKey!, out Substance? known) && known.Data != substance.Data;
    }
}
