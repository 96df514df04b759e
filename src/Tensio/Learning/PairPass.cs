namespace Tensio.Learning;

/// <summary>Runs a <see cref="PairNetwork"/>, and keeps what training needs of each layer. Rows 2n and 2n + 1 are the two sides of a pair.</summary>
internal sealed class PairPass
{
    public PairPass(PairNetwork network)
    {
        PairNetworkSize size = network.Size;
        (Traits, Vectors, HeadInput) = (new(0, size.TraitWidth), new(0, size.Width), new(0, network.HeadInputs));
        Hidden = new Matrix[size.Depth];
        for (int i = 0; i < Hidden.Length; i++)
        {
            Hidden[i] = new(0, size.HeadWidth);
        }
    }

    public Matrix Measures { get; } = new(0, Matrix.Block);

    public Matrix Traits { get; }

    public Matrix Vectors { get; }

    public Matrix HeadInput { get; }

    public Matrix[] Hidden { get; }

    public Matrix Output { get; } = new(0, PairNetwork.Side);

    /// <param name="network">Of the size that the pass was made for.</param>
    /// <param name="substances">One for each side.</param>
    /// <param name="inputs">What each side is told of the pair.</param>
    public void Run(PairNetwork network, ReadOnlySpan<EncodedTraits> substances, ReadOnlySpan<float[]> inputs)
    {
        Describe(network, substances);
        int rows = substances.Length, width = network.Size.Width;
        HeadInput.Reset(rows);
        for (int row = 0; row < rows; row++)
        {
            Span<float> line = HeadInput[row], difference = line.Slice(width, width);
            Vectors[row].CopyTo(line);
            Vectors[row].CopyTo(difference);
            Matrix.Add(difference, Vectors[row ^ 1], -1);
            Matrix.AddEach(line.Slice(2 * width, width), difference, difference);
            Vectors[row ^ 1].CopyTo(difference);
            inputs[row].CopyTo(line[(3 * width)..]);
        }

        for (int i = 0; i < Hidden.Length; i++)
        {
            network.Hidden[i].AddTo(Hidden[i].Reset(rows), i == 0 ? HeadInput : Hidden[i - 1]);
            Hidden[i].Activate();
        }

        network.Last.AddTo(Output.Reset(rows), Hidden[^1]);
        network.Shortcut.AddTo(Output, HeadInput);
    }

    private void Describe(PairNetwork network, ReadOnlySpan<EncodedTraits> substances)
    {
        Measures.Reset(substances.Length);
        Traits.Reset(substances.Length);
        Vectors.Reset(substances.Length);
        for (int row = 0; row < substances.Length; row++)
        {
            EncodedTraits substance = substances[row];
            substance.Measures.CopyTo(Measures[row]);
            for (int i = 0; i < substance.Fragments.Length; i++)
            {
                Matrix.Add(Traits[row], network.Fragments[substance.Fragments[i]], substance.Amounts[i]);
            }

            if (substance.Identity >= 0)
            {
                network.Identities[substance.Identity].CopyTo(Vectors[row]);
            }
        }

        network.Measures.AddTo(Traits, Measures);
        Traits.Activate();
        network.Summary.AddTo(Vectors, Traits);
    }
}
