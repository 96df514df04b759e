using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>The key of a pair in the tables, which is the same in either order.</summary>
/// <param name="Text">The two substances' keys in ordinal order, joined by a plus.</param>
/// <param name="IsSwapped">Whether the table's first substance is the second that was asked for.</param>
internal readonly record struct PairKey(string Text, bool IsSwapped)
{
    private const int SkeletonLength = 14;

    /// <summary>Null if a substance has no InChIKey.</summary>
    public static PairKey? Of(Substance first, Substance second) =>
        Of(first) is not string one || Of(second) is not string other ? null
        : string.CompareOrdinal(one, other) <= 0 ? new(one + "+" + other, false) : new(other + "+" + one, true);

    /// <summary>The InChIKey, or its first block where the rest could only tell mirror images apart: they mix alike.</summary>
    public static string? Of(Substance substance) =>
        substance.InChIKey is not { Length: > SkeletonLength } key ? null
        : key.EndsWith("-UHFFFAOYSA-N", StringComparison.Ordinal) || HasOneCenter(substance.Smiles) ? key[..SkeletonLength] : key;

    private static bool HasOneCenter(string? smiles)
    {
        int centers = 0;
        for (int i = 1; i < smiles?.Length; i++)
        {
            if (smiles[i] is '/' or '\\' || (smiles[i - 1] == '[' && char.IsAsciiDigit(smiles[i])))
            {
                return false;
            }

            centers += smiles[i] == '@' && smiles[i - 1] != '@' ? 1 : 0;
        }

        return centers == 1;
    }
}
