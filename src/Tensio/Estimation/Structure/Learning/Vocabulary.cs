namespace Tensio.Estimation.Structure.Learning;

/// <summary>The features that training saw, and in how many substances.</summary>
/// <param name="Hashes">In rising order.</param>
/// <param name="Counts">For each hash.</param>
/// <param name="LiquidCounts">For each hash, leaving out the substances of which only the melting is known.</param>
/// <param name="Rows">For each hash, its row of the embedding; negative if it was too rare to learn.</param>
internal sealed record Vocabulary(ulong[] Hashes, short[] Counts, short[] LiquidCounts, short[] Rows)
{
    public int CountOf(ulong hash) => Find(hash, Counts, 0);

    public int LiquidCountOf(ulong hash) => Find(hash, LiquidCounts, 0);

    public int RowOf(ulong hash) => Find(hash, Rows, -1);

    private int Find(ulong hash, short[] column, int otherwise) => Hashes.AsSpan().BinarySearch(hash) is >= 0 and int place ? column[place] : otherwise;
}
