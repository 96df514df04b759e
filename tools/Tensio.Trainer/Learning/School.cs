using System.Runtime.InteropServices;
using Tensio.Estimation.Structure.Learning;
using Tensio.Learning;
using Tensio.Trainer.Examples;

namespace Tensio.Trainer.Learning;

/// <summary>Trains an ensemble's members side by side. Each has its own seed, so the number of threads changes nothing.</summary>
internal sealed class School
{
    private readonly Vocabulary vocabulary;
    private readonly Student[] students;

    public School(Design design, IEnumerable<Example> training)
    {
        vocabulary = VocabularyBuilder.Build(training, design.FewestOfFeature);
        var size = new NetworkSize(vocabulary.Rows.Max() + 1, design.Rounds, design.Width, design.HeadWidth);
        students = [.. Enumerable.Range(1, design.Members).Select(seed => new Student(size, vocabulary, seed))];
    }

    /// <summary>Trains further, and gives the ensemble as it would be read from its file.</summary>
    public byte[] Teach(IEnumerable<Example> examples, int epochs, double peakRate)
    {
        Lesson[] lessons =
        [
            .. examples.Where(example => example.IsCoveredBy(vocabulary))
                .Select(example => new Lesson(MoleculeGraph.Of(example.Molecule, new AtomFeatures(example.Molecule), vocabulary), new Loss(example))),
        ];
        Parallel.ForEach(students, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, student => student.Learn(lessons, epochs, peakRate));
        return Stored();
    }

    private static void Write<T>(Stream stream, T[] items)
        where T : struct => stream.Write(MemoryMarshal.AsBytes(items.AsSpan()));

    private byte[] Stored()
    {
        using var file = new MemoryStream();
        NetworkSize size = students[0].Network.Size;
        Write(file, [vocabulary.Hashes.Length, students.Length, size.Features, size.Rounds, size.Width, size.HeadWidth]);
        Write(file, vocabulary.Hashes);
        Write(file, vocabulary.Counts);
        Write(file, vocabulary.Rows);
        foreach (Matrix matrix in students.SelectMany(student => student.Network.Matrices))
        {
            Write(file, Array.ConvertAll(matrix.Values.ToArray(), weight => checked((short)MathF.Round(weight / Ensemble.WeightStep))));
        }

        return file.ToArray();
    }
}
