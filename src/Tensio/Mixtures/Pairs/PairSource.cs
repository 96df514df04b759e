using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>Where the parameters of a pair come from.</summary>
internal static class PairSource
{
    /// <summary>The pair, with its components in the order given; null if nothing can be said of it.</summary>
    public static Pair? Of(Substance first, Substance second) => first == second ? new(first, second, default, Basis.Reference, "ideal") : null;
}
