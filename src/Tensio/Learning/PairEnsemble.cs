using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tensio.Learning;

/// <summary>One network's outputs for the first substance of a pair, and for the second.</summary>
internal readonly record struct PairOutput(float[] First, float[] Second);

/// <summary>Pair networks trained from different starts. Their mean is the prediction, and their spread a sign of its error.</summary>
internal sealed record PairEnsemble(TraitCode Code, PairNetwork[] Members)
{
    public static PairEnsemble Load(string resource)
    {
        using Stream stream = typeof(PairEnsemble).Assembly.GetManifestResourceStream(resource)!;
        return Read(stream);
    }

    /// <summary>Reads little-endian numbers: seven sizes, the code's four arrays, and each matrix of each member as a step for each row and 8-bit multiples of it.</summary>
    public static PairEnsemble Read(Stream stream)
    {
        int[] sizes = Read<int>(stream, 7);
        var code = new TraitCode(Read<ulong>(stream, sizes[1]), Read<ulong>(stream, sizes[2]), Read<float>(stream, Matrix.Block), Read<float>(stream, Matrix.Block));
        var members = new PairNetwork[sizes[0]];
        for (int i = 0; i < members.Length; i++)
        {
            members[i] = new(new PairNetworkSize(sizes[1], sizes[2], sizes[3], sizes[4], sizes[5], sizes[6]));
            foreach (Matrix matrix in members[i].Matrices)
            {
                Widen(Read<float>(stream, matrix.Rows), Read<sbyte>(stream, matrix.Values.Length), matrix);
            }
        }

        return new(code, members);
    }

    /// <summary>Each member's outputs.</summary>
    /// <param name="first">The first substance.</param>
    /// <param name="second">The second.</param>
    /// <param name="firstInputs">What the first is told of the pair: at most <see cref="PairNetwork.Side"/> numbers of about 1 in size.</param>
    /// <param name="secondInputs">The same, seen from the second.</param>
    public PairOutput[] Run(Traits first, Traits second, float[] firstInputs, float[] secondInputs)
    {
        EncodedTraits[] substances = [Code.Encode(first), Code.Encode(second)];
        float[][] inputs = [firstInputs, secondInputs];
        var pass = new PairPass(Members[0]);
        var outputs = new PairOutput[Members.Length];
        for (int i = 0; i < outputs.Length; i++)
        {
            pass.Run(Members[i], substances, inputs);
            outputs[i] = new(pass.Output[0].ToArray(), pass.Output[1].ToArray());
        }

        return outputs;
    }

    private static T[] Read<T>(Stream stream, int count)
        where T : struct
    {
        var items = new T[count];
        stream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Widen(float[] steps, sbyte[] multiples, Matrix matrix)
    {
        Span<float> values = matrix.Values;
        for (int row = 0, i = 0; row < steps.Length; row++)
        {
            for (int end = i + matrix.Columns; i < end; i++)
            {
                values[i] = multiples[i] * steps[row];
            }
        }
    }
}
