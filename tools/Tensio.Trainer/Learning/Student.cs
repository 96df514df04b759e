using Tensio.Estimation.Structure.Learning;
using Tensio.Learning;

namespace Tensio.Trainer.Learning;

/// <summary>An example as the training reads it.</summary>
internal sealed record Lesson(MoleculeGraph Graph, Loss Loss, bool IsSeenAsLiquid);

/// <summary>One network in training. All its chance comes from its seed.</summary>
internal sealed class Student
{
    // So many molecules go through at once, and stay in the processor's cache.
    private const int Handful = 16;

    private readonly Design design;
    private readonly Random chance;
    private readonly ForwardPass forward;
    private readonly BackwardPass backward;
    private readonly Optimizer optimizer;
    private readonly Matrix byOutput = new(0, Matrix.Block);
    private readonly double[] hiding;

    public Student(Design design, NetworkSize size, Vocabulary vocabulary, int seed)
    {
        this.design = design;
        chance = new(seed);
        Network = new(size);
        forward = new(size);
        backward = new(Network, forward);
        optimizer = new(Network, backward.Slopes, design);

        // A rare feature is often hidden, so that the network also learns to do without it, as it must for a new molecule.
        hiding = [.. vocabulary.Counts.Where((_, i) => vocabulary.Rows[i] >= 0).Select(count => design.Hiding / ((2 * design.Hiding) + count))];
        Scatter(Network.Embedding, 0.02);
        foreach (Dense map in Network.Maps)
        {
            Scatter(map.Weights, (map == Network.Last || map == Network.Shortcut ? 0.05 : 0.7) / Math.Sqrt(map.Weights.Rows));
        }

        Array.ForEach(Network.Rounds, round => round.Gates.Values.Fill(0.5f));
    }

    public Network Network { get; }

    /// <summary>The rate rises quickly to its peak, then falls in a straight line to zero.</summary>
    public void Learn(Lesson[] lessons)
    {
        for (int epoch = 0; epoch < design.Epochs; epoch++)
        {
            Lesson[] order = Array.FindAll(lessons, lesson => lesson.IsSeenAsLiquid || chance.NextDouble() < design.SolidShare);
            chance.Shuffle(order);
            int batches = order.Length / design.BatchSize;
            for (int batch = 0; batch < batches; batch++)
            {
                double done = (epoch + ((batch + 0.5) / batches)) / design.Epochs;
                backward.Begin();
                foreach (Lesson[] handful in order[(batch * design.BatchSize)..((batch + 1) * design.BatchSize)].Chunk(Handful))
                {
                    Study(handful, design.Gross * (1 + (8 * Math.Pow(1 - done, 6))));
                }

                optimizer.Step((float)(design.PeakRate * Math.Min(done / 0.03, 1 - done)));
            }
        }
    }

    private void Study(Lesson[] lessons, double gross)
    {
        MoleculeGraph[] graphs = Array.ConvertAll(lessons, lesson => Thinned(lesson.Graph));
        forward.Run(Network, graphs);
        byOutput.Reset(lessons.Length);
        for (int i = 0; i < lessons.Length; i++)
        {
            lessons[i].Loss.Slopes(forward.Output[i], byOutput[i], gross, chance.NextDouble());
        }

        backward.Run(byOutput, graphs);
    }

    private MoleculeGraph Thinned(MoleculeGraph graph)
    {
        ulong salt = (ulong)chance.NextInt64();
        var nodes = new Node[graph.Nodes.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            int[] kept = new int[graph.Nodes[i].Features.Length];
            int count = 0;
            foreach (int feature in graph.Nodes[i].Features)
            {
                kept[count] = feature;
                count += (Molecules.Hashing.Mix(salt + (ulong)feature) >> 40) >= hiding[feature] * (1 << 24) ? 1 : 0;
            }

            nodes[i] = count == kept.Length ? graph.Nodes[i] : graph.Nodes[i] with { Features = kept[..count] };
        }

        return graph with { Nodes = nodes };
    }

    private void Scatter(Matrix matrix, double deviation)
    {
        foreach (ref float value in matrix.Values)
        {
            value = (float)(deviation * Math.Sqrt(12) * (chance.NextDouble() - 0.5));
        }
    }
}
