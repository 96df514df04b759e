namespace Tensio.Learning;

/// <summary>What a pair network is told of one substance.</summary>
/// <param name="Identity">A hash of which substance it is; 0 if it has no name that others know.</param>
/// <param name="Measures"><see cref="Matrix.Block"/> numbers, NaN where unknown.</param>
/// <param name="Fragments">Hashes of the parts of its structure.</param>
/// <param name="Amounts">How much it has of each part.</param>
internal sealed record Traits(ulong Identity, float[] Measures, ulong[] Fragments, float[] Amounts);

/// <summary><see cref="Traits"/> in one network's terms: scaled measures, and rows of its tables; an identity of −1 was not in training.</summary>
internal sealed record EncodedTraits(int Identity, float[] Measures, int[] Fragments, float[] Amounts);

/// <summary>The substances and fragments that a network has weights for, both sorted, and the mean and the inverse spread of each measure.</summary>
internal sealed record TraitCode(ulong[] Identities, ulong[] Fragments, float[] Means, float[] Scales)
{
    private const float Farthest = 5;

    public EncodedTraits Encode(Traits traits)
    {
        float[] measures = new float[Matrix.Block];
        for (int i = 0; i < measures.Length; i++)
        {
            measures[i] = float.IsFinite(traits.Measures[i]) ? Math.Clamp((traits.Measures[i] - Means[i]) * Scales[i], -Farthest, Farthest) : 0;
        }

        int[] rows = new int[traits.Fragments.Length];
        float[] amounts = new float[rows.Length];
        int count = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            if (Array.BinarySearch(Fragments, traits.Fragments[i]) is >= 0 and int row)
            {
                (rows[count], amounts[count++]) = (row, traits.Amounts[i]);
            }
        }

        return new(Math.Max(-1, Array.BinarySearch(Identities, traits.Identity)), measures, rows[..count], amounts[..count]);
    }
}
