using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Mixtures.Activity.Unifac;

/// <summary>UNIFAC for some substances, with its papers and its usual error for a pair.</summary>
internal sealed record UnifacSource(ActivityModel Model, IReadOnlyList<string> Sources, Func<int, int, double, PairError> Error)
{
    /// <exception cref="TensioException">A substance has no groups, or an interaction is not published.</exception>
    public static UnifacSource Of(IReadOnlyList<Substance> substances, bool dortmund) =>
        throw new TensioException($"{(dortmund ? "Modified " : "")}UNIFAC has no groups for {substances[0].Name}.");
}
