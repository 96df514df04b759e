using Tensio.Estimation.Structure.Learning;
using Tensio.Learning;

namespace Tensio.Trainer.Learning;

/// <summary>An example as the training reads it.</summary>
internal sealed record Lesson(MoleculeGraph Graph, Loss Loss);

/// <summary>One network in training. All its chance comes from its seed.</summary>
internal sealed class Student
{
    private const int BatchSize = 128;

    private readonly Random chance;
    private readonly ForwardPass forward;
    private readonly BackwardPass backward;
    private readonly Optimizer optimizer;
    private readonly Matrix byOutput = new(0, Matrix.Block);
    private readonly double[] hiding;

    public Student(NetworkSize size, Vocabulary vocabulary, int seed)
    {
        chance = new(seed);
        Network = new(size);
        forward = new(size);
        backward = new(Network, forward);
        optimizer = new(Network, backward.Slopes);

        // A rare feature is often hidden, so that the network also learns to do without it, as it must for a new molecule.
        hiding = [.. vocabulary.Counts.Where((_, i) => vocabulary.Rows[i] >= 0).Select(count => 10.0 / (20 + count))];
        Scatter(Network.Embedding, 0.02);
        foreach (Dense map in Network.Maps)
        {
            Scatter(map.Weights, (map == Network.Last || map == Network.Shortcut ? 0.05 : 0.7) / Math.Sqrt(map.Weights.Rows));
        }

        Array.ForEach(Network.Rounds, round => round.Gates.Values.Fill(0.5f));
    }

    public Network Network { get; }

    /// <summary>The rate rises quickly to its peak, then falls in a straight line to zero.</summary>
    public void Learn(Lesson[] lessons, int epochs, double peakRate)
    {
        Lesson[] order = [.. lessons];
        double steps = epochs * Math.Ceiling((double)order.Length / BatchSize);
        for (int epoch = 0, step = 0; epoch < epochs; epoch++)
        {
            chance.Shuffle(order);
            foreach (Lesson[] batch in order.Chunk(BatchSize))
            {
                MoleculeGraph[] graphs = Array.ConvertAll(batch, lesson => Thinned(lesson.Graph));
                forward.Run(Network, graphs);
                byOutput.Reset(batch.Length);
                for (int i = 0; i < batch.Length; i++)
                {
                    batch[i].Loss.Slopes(forward.Output[i], byOutput[i]);
                }

                backward.Run(byOutput, graphs);
                double done = ++step / steps;
                optimizer.Step((float)(peakRate * Math.Min(done / 0.04, 1 - done)));
            }
        }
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
