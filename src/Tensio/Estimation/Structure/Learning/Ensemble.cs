using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Tensio.Learning;
using Tensio.Molecules;

namespace Tensio.Estimation.Structure.Learning;

/// <summary>Networks trained from different starts. Their mean is the prediction, and their spread a sign of its error.</summary>
internal sealed record Ensemble(Vocabulary Vocabulary, Network[] Members)
{
    /// <summary>A weight of a map is stored as a 16-bit multiple of this.</summary>
    public const float WeightStep = 1f / 2048;

    /// <summary>Reads little-endian numbers: six sizes, the vocabulary's four arrays, and each member's matrices.</summary>
    /// <remarks>The embedding, which is most of a member, is a step for each row and then 8-bit multiples of it.</remarks>
    public static Ensemble Read(Stream stream)
    {
        int[] sizes = Read<int>(stream, 6);
        var vocabulary = new Vocabulary(Read<ulong>(stream, sizes[0]), Read<short>(stream, sizes[0]), Read<short>(stream, sizes[0]), Read<short>(stream, sizes[0]));
        var members = new Network[sizes[1]];
        for (int i = 0; i < members.Length; i++)
        {
            members[i] = new(new NetworkSize(sizes[2], sizes[3], sizes[4], sizes[5]));
            ReadEmbedding(stream, members[i].Embedding, Read<float>(stream, sizes[2]));
            for (int k = 1; k < members[i].Matrices.Count; k++)
            {
                ReadWeights(stream, members[i].Matrices[k].Values);
            }
        }

        return new(vocabulary, members);
    }

    public Prediction Predict(Molecule molecule)
    {
        var features = new AtomFeatures(molecule);
        var graph = MoleculeGraph.Of(molecule, features, Vocabulary);
        var pass = new ForwardPass(Members[0].Size);
        var size = MoleculeSize.Of(molecule);
        var liquids = new Liquid[Members.Length];
        LiquidNumbers mean = default;
        for (int i = 0; i < Members.Length; i++)
        {
            pass.Run(Members[i], [graph]);
            LiquidNumbers numbers = default;
            for (int k = 0; k < LiquidNumbers.Count; k++)
            {
                numbers[k] = pass.Output[0][k];
                mean[k] += numbers[k] / Members.Length;
            }

            liquids[i] = new(size, numbers);
        }

        return new(new(size, mean), liquids, Novelty.Of(molecule, features, Vocabulary));
    }

    private static T[] Read<T>(Stream stream, int count)
        where T : struct
    {
        var items = new T[count];
        stream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadEmbedding(Stream stream, Matrix embedding, float[] steps)
    {
        Span<float> weights = embedding.Values;
        Span<byte> stored = MemoryMarshal.AsBytes(weights)[(3 * weights.Length)..];
        stream.ReadExactly(stored);
        for (int row = 0, i = 0; row < steps.Length; row++)
        {
            for (int end = i + embedding.Columns; i < end; i++)
            {
                weights[i] = (sbyte)stored[i] * steps[row];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadWeights(Stream stream, Span<float> weights)
    {
        // The stored numbers fill the second half of the same memory, and are widened from the front.
        Span<short> stored = MemoryMarshal.Cast<float, short>(weights)[weights.Length..];
        stream.ReadExactly(MemoryMarshal.AsBytes(stored));
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = stored[i] * WeightStep;
        }
    }
}
