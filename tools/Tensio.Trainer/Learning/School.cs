using System.Runtime.InteropServices;
using Tensio.Estimation.Structure.Learning;
using Tensio.Learning;
using Tensio.Trainer.Examples;

namespace Tensio.Trainer.Learning;

/// <summary>Trains an ensemble's members one after another, each from its own seed.</summary>
internal static class School
{
    /// <summary>After each member, the file of the ensemble so far.</summary>
    public static IEnumerable<byte[]> Teach(Design design, List<Example> examples)
    {
        Vocabulary vocabulary = VocabularyBuilder.Build(examples, design.FewestOfFeature);
        var size = new NetworkSize(vocabulary.Rows.Max() + 1, design.Rounds, design.Width, design.HeadWidth);
        Lesson[] lessons =
        [
            .. examples.Where(example => example.IsCoveredBy(vocabulary))
                .Select(example => new Lesson(MoleculeGraph.Of(example.Molecule, example.Features, vocabulary), new Loss(example), example.IsSeenAsLiquid)),
        ];
        List<Network> members = [];
        for (int seed = 1; seed <= design.Members; seed++)
        {
            var student = new Student(design, size, vocabulary, seed);
            student.Learn(lessons);
            members.Add(student.Network);
            yield return Stored(vocabulary, members);
        }
    }

    private static void Write<T>(Stream stream, T[] items)
        where T : struct => stream.Write(MemoryMarshal.AsBytes(items.AsSpan()));

    private static byte[] Stored(Vocabulary vocabulary, List<Network> members)
    {
        using var file = new MemoryStream();
        NetworkSize size = members[0].Size;
        Write(file, [vocabulary.Hashes.Length, members.Count, size.Features, size.Rounds, size.Width, size.HeadWidth]);
        Write(file, vocabulary.Hashes);
        Write(file, vocabulary.Counts);
        Write(file, vocabulary.LiquidCounts);
        Write(file, vocabulary.Rows);
        foreach (Network member in members)
        {
            float[][] rows = [.. member.Embedding.Values.ToArray().Chunk(size.Width)];
            float[] steps = Array.ConvertAll(rows, row => row.Max(MathF.Abs) / sbyte.MaxValue);
            Write(file, steps);
            Write<sbyte>(file, [.. rows.SelectMany((row, i) => row.Select(weight => (sbyte)MathF.Round(weight / steps[i])))]);
            foreach (Matrix matrix in member.Matrices.Skip(1))
            {
                Write(file, Array.ConvertAll(matrix.Values.ToArray(), weight => checked((short)MathF.Round(weight / Ensemble.WeightStep))));
            }
        }

        return file.ToArray();
    }
}
