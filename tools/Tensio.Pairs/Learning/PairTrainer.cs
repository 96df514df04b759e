using Tensio.Learning;

namespace Tensio.Pairs.Learning;

/// <summary>Trains an ensemble of pair networks. The same examples and design give the same weights.</summary>
internal static class PairTrainer
{
    private const double WarmUp = 0.03;

    /// <summary>The result has the rounded weights that its file would hold.</summary>
    public static PairEnsemble Train(IReadOnlyList<PairExample> examples, PairDesign design)
    {
        List<Traits> uses = [.. examples.SelectMany(example => new[] { example.First, example.Second })];
        TraitCode code = CodeOf(uses, design);
        Dictionary<Traits, EncodedTraits> encoded = uses.Distinct().ToDictionary(traits => traits, code.Encode);
        var size = new PairNetworkSize(code.Identities.Length, code.Fragments.Length, design.TraitWidth, design.Width, design.HeadWidth, design.Depth);
        var members = new PairNetwork[design.Members];
        Parallel.For(0, members.Length, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
            members[i] = TrainMember([.. examples], encoded, size, design, new Random((1000 * design.Seed) + i)));
        return PairEnsemble.Read(new MemoryStream(EnsembleFile.Bytes(new PairEnsemble(code, members))));
    }

    private static TraitCode CodeOf(List<Traits> uses, PairDesign design)
    {
        static ulong[] Common(IEnumerable<ulong> hashes, int fewest) => [.. hashes.CountBy(hash => hash).Where(tally => tally.Key != 0 && tally.Value >= fewest).Select(tally => tally.Key).Order()];

        Traits[] substances = [.. uses.Distinct()];
        float[] means = new float[Matrix.Block], scales = new float[Matrix.Block];
        for (int i = 0; i < means.Length; i++)
        {
            double[] known = [.. substances.Select(traits => (double)traits.Measures[i]).Where(double.IsFinite)];
            double mean = known.Length > 0 ? known.Average() : 0, spread = Math.Sqrt(known.Sum(value => (value - mean) * (value - mean)) / known.Length);
            (means[i], scales[i]) = ((float)mean, spread > 0 ? (float)(1 / spread) : 0);
        }

        return new(Common(uses.Select(traits => traits.Identity), design.FewestOfIdentity), Common(substances.SelectMany(traits => traits.Fragments), design.FewestOfFragment), means, scales);
    }

    private static PairNetwork TrainMember(PairExample[] examples, Dictionary<Traits, EncodedTraits> encoded, PairNetworkSize size, PairDesign design, Random random)
    {
        PairNetwork network = Start(size, random), slopes = new(size);
        var pass = new PairPass(network);
        var backward = new PairBackward(network, slopes, pass);
        var optimizer = new PairOptimizer(network, slopes, design);
        var outputSlopes = new Matrix(0, PairNetwork.Side);
        int batches = Math.Max(1, examples.Length / design.Batch), steps = batches * design.Epochs;
        for (int step = 0; step < steps; step++)
        {
            int index = step % batches;
            if (index == 0)
            {
                random.Shuffle(examples);
            }

            PairExample[] batch = [.. examples[(index * examples.Length / batches)..((index + 1) * examples.Length / batches)].Select(example => example.Vary(random))];
            var substances = new EncodedTraits[2 * batch.Length];
            float[][] inputs = new float[substances.Length][];
            for (int i = 0; i < batch.Length; i++)
            {
                (substances[2 * i], substances[(2 * i) + 1]) = (Disguise(encoded[batch[i].First], design, random), Disguise(encoded[batch[i].Second], design, random));
                (inputs[2 * i], inputs[(2 * i) + 1]) = (batch[i].FirstInputs, batch[i].SecondInputs);
            }

            pass.Run(network, substances, inputs);
            outputSlopes.Reset(substances.Length);
            for (int i = 0; i < batch.Length; i++)
            {
                if (!double.IsFinite(batch[i].Loss(pass.Output[2 * i], pass.Output[(2 * i) + 1], outputSlopes[2 * i], outputSlopes[(2 * i) + 1])))
                {
                    throw new TensioException("The loss of a pair is not a number.");
                }
            }

            backward.Run(substances, outputSlopes);
            double progress = (step + 0.5) / steps;
            optimizer.Step(design.PeakRate * (float)Math.Min(progress / WarmUp, 1 - progress));
        }

        return network;
    }

    private static EncodedTraits Disguise(EncodedTraits traits, PairDesign design, Random random)
    {
        float[] Thin(float[] values) => Array.ConvertAll(values, value => random.NextDouble() < design.Forgetting ? 0 : value);
        return random.NextDouble() < design.Anonymity ? new(-1, Thin(traits.Measures), traits.Fragments, Thin(traits.Amounts)) : traits;
    }

    // The last maps start at zero, and so do all outputs.
    private static PairNetwork Start(PairNetworkSize size, Random random)
    {
        var network = new PairNetwork(size);
        void Fill(Matrix matrix, double spread)
        {
            foreach (ref float weight in matrix.Values)
            {
                weight = (float)(spread * Math.Sqrt(12) * (random.NextDouble() - 0.5));
            }
        }

        Fill(network.Fragments, 0.03);
        foreach (Dense map in network.Maps[..^2])
        {
            Fill(map.Weights, 0.7 / Math.Sqrt(map.Weights.Rows));
        }

        return network;
    }
}
