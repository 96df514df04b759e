using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>
/// The different substances that are present in a mixture, in an order of their own so that the order given cannot change a bit, with all
/// that is prepared for them. Each part is built on first use; two threads may both build it, and they build the same.
/// </summary>
/// <param name="substances">The substances.</param>
/// <param name="model">How they mix.</param>
/// <param name="pair">The pair of two of them, by index, in either order of its components; null if nothing is known.</param>
internal sealed class Core(Substance[] substances, MixingModel model, Func<int, int, Pair?> pair)
{
    private object[] shared = [];

    public Substance[] Substances => substances;

    public int Count => substances.Length;

    public MixingModel Model => model;

    public LiquidModel Liquid => field ??= LiquidModel.Of(substances, model, pair);

    public Boiling Boiling => field ??= new Boiling(this);

    public PureLimits Limits => field ??= new PureLimits(substances);

    /// <summary>Something else that is prepared once for these substances, kept by its type.</summary>
    public T Shared<T>(Func<Core, T> build)
        where T : class
    {
        object[] known = shared;
        foreach (object item in known)
        {
            if (item is T found)
            {
                return found;
            }
        }

        T built = build(this);
        shared = [.. shared, built];
        return built;
    }
}
