using System.Runtime.InteropServices;
using Tensio.Learning;

namespace Tensio.Pairs.Learning;

internal static class EnsembleFile
{
    /// <summary>What <see cref="PairEnsemble.Read(Stream)"/> reads.</summary>
    public static byte[] Bytes(PairEnsemble ensemble)
    {
        using var stream = new MemoryStream();
        void Write<T>(T[] items)
            where T : struct => stream.Write(MemoryMarshal.AsBytes(items.AsSpan()));

        PairNetworkSize size = ensemble.Members[0].Size;
        Write([ensemble.Members.Length, size.Identities, size.Fragments, size.TraitWidth, size.Width, size.HeadWidth, size.Depth]);
        Write(ensemble.Code.Identities);
        Write(ensemble.Code.Fragments);
        Write(ensemble.Code.Means);
        Write(ensemble.Code.Scales);
        foreach (Matrix matrix in ensemble.Members.SelectMany(member => member.Matrices))
        {
            float[] steps = [.. Enumerable.Range(0, matrix.Rows).Select(row => Math.Max(1e-9f, matrix[row].ToArray().Max(Math.Abs)) / sbyte.MaxValue)];
            Write(steps);
            Write([.. matrix.Values.ToArray().Select((value, i) => (sbyte)MathF.Round(value / steps[i / matrix.Columns]))]);
        }

        return stream.ToArray();
    }
}
