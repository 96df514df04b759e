using Tensio.Learning;

namespace Tensio.Estimation.Structure.Learning;

/// <summary>Runs a network on some molecules and keeps every step, as training needs. One thread uses one pass.</summary>
internal sealed class ForwardPass(NetworkSize size)
{
    /// <summary>Added to a sum of contributions before its logarithm is taken.</summary>
    public const float SumFloor = 0.5f;

    /// <summary>The atoms' states before each round, and after the last.</summary>
    public Matrix[] States { get; } = Several(size.Rounds + 1, size.Width);

    public Matrix[] Messages { get; } = Several(size.Rounds, size.Width);

    public Matrix[] Hidden { get; } = Several(size.Rounds, size.Width);

    public Matrix Contributions { get; } = new(0, size.Width);

    public Matrix Sums { get; } = new(0, size.Width);

    public Matrix Summary { get; } = new(0, Network.SummaryWidth(size));

    public Matrix First { get; } = new(0, size.HeadWidth);

    public Matrix Second { get; } = new(0, size.HeadWidth);

    /// <summary>A row for each molecule.</summary>
    public Matrix Output { get; } = new(0, Matrix.Block);

    public void Run(Network network, ReadOnlySpan<MoleculeGraph> molecules)
    {
        int nodes = Embed(network.Embedding, molecules);
        for (int i = 0; i < size.Rounds; i++)
        {
            Round round = network.Rounds[i];
            Gather(Messages[i].Reset(nodes), States[i], round.Gates, molecules);
            round.Own.AddTo(Hidden[i].Reset(nodes), States[i]);
            round.Heard.AddTo(Hidden[i], Messages[i]);
            Hidden[i].Activate();
            States[i].Values.CopyTo(States[i + 1].Reset(nodes).Values);
            round.Change.AddTo(States[i + 1], Hidden[i]);
        }

        Apply(network.Contribution, States[^1], Contributions);
        Summarize(molecules);
        Apply(network.First, Summary, First);
        Apply(network.Second, First, Second);
        network.Last.AddTo(Output.Reset(molecules.Length), Second);
        network.Shortcut.AddTo(Output, Summary);
    }

    private static Matrix[] Several(int count, int width)
    {
        var matrices = new Matrix[count];
        for (int i = 0; i < count; i++)
        {
            matrices[i] = new(0, width);
        }

        return matrices;
    }

    private static void Apply(Dense map, Matrix input, Matrix output)
    {
        map.AddTo(output.Reset(input.Rows), input);
        output.Activate();
    }

    private static void Gather(Matrix messages, Matrix states, Matrix gates, ReadOnlySpan<MoleculeGraph> molecules)
    {
        int start = 0;
        foreach (MoleculeGraph molecule in molecules)
        {
            foreach (Link link in molecule.Links)
            {
                Matrix.AddEach(messages[start + link.To], states[start + link.From], gates[link.Kind]);
            }

            start += molecule.Nodes.Length;
        }
    }

    private int Embed(Matrix embedding, ReadOnlySpan<MoleculeGraph> molecules)
    {
        int nodes = 0;
        foreach (MoleculeGraph molecule in molecules)
        {
            nodes += molecule.Nodes.Length;
        }

        States[0].Reset(nodes);
        int row = 0;
        foreach (MoleculeGraph molecule in molecules)
        {
            foreach (Node node in molecule.Nodes)
            {
                Span<float> state = States[0][row++];
                foreach (int feature in node.Features)
                {
                    Matrix.Add(state, embedding[feature]);
                }
            }
        }

        return nodes;
    }

    private void Summarize(ReadOnlySpan<MoleculeGraph> molecules)
    {
        Sums.Reset(molecules.Length);
        Summary.Reset(molecules.Length);
        for (int i = 0, row = 0; i < molecules.Length; i++)
        {
            Span<float> sums = Sums[i], summary = Summary[i];
            foreach (Node node in molecules[i].Nodes)
            {
                Matrix.Add(sums, Contributions[row], node.Atoms);
                Matrix.Add(summary[size.Width..], States[^1][row++], (float)node.Atoms / molecules[i].Atoms);
            }

            // Less 1, so that a molecule of usual size comes out near zero.
            for (int column = 0; column < sums.Length; column++)
            {
                summary[column] = MathF.Log(SumFloor + sums[column]) - 1;
            }

            molecules[i].Descriptors.CopyTo(summary[(2 * size.Width)..]);
        }
    }
}
