using Tensio.Learning;
using Tensio.Molecules;
using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>A pair that nobody has measured, from the structures and the pure liquids.</summary>
internal static class PredictedPair
{
    public const string Method = "predicted-nrtl";
    public const string Source = "Tensio's pair network, trained on measured pairs";

    // Nearly all measurements that the network learned from lie between these temperatures.
    private const double Coldest = 230;
    private const double Hottest = 500;

    private static PairEnsemble Ensemble => field ??= PairEnsemble.Load("pairs/activity.bin");

    private static ErrorLaw Law => field ??= ErrorLaw.Stored(Method);

    /// <summary>Null if a substance has no structure, or an element that the network has not met.</summary>
    public static Pair? Of(Substance first, Substance second)
    {
        if (!Knows(Ensemble, first) || !Knows(Ensemble, second))
        {
            return null;
        }

        // Always in one order, so that the other gives the same bits.
        bool swapped = Order(first, second) > 0;
        (Substance one, Substance other) = swapped ? (second, first) : (first, second);
        Belief belief = Belief.Of(Ensemble, PairInputs.Of(one, other)!);
        NrtlFit fit = new NrtlMatch(belief, one, other).Solve(out _);
        Notice[] notices = Reactions.AreUnforeseen(one, other) ? [Reactions.Warning] : [];
        return new PairRecord(fit, Law.Errors(belief), Coldest, Hottest, Basis.Estimated, Method, [Source], notices).For(first, second, swapped);
    }

    public static bool Knows(PairEnsemble ensemble, Substance substance)
    {
        foreach (Atom atom in substance.Molecule?.Unlabeled.Atoms ?? [])
        {
            if (Array.BinarySearch(ensemble.Code.Fragments, SubstanceTraits.OfElement(atom.Element)) < 0)
            {
                return false;
            }
        }

        return substance.Molecule is not null;
    }

    private static int Order(Substance first, Substance second) =>
        string.CompareOrdinal(PairKey.Of(first), PairKey.Of(second)) is not 0 and int order ? order : string.CompareOrdinal(first.Molecule!.Key, second.Molecule!.Key);
}
