using System.Runtime.Intrinsics;
using Tensio.Estimation.Structure.Learning;
using Tensio.Learning;

namespace Tensio.Trainer.Learning;

/// <summary>The chain rule through a <see cref="ForwardPass"/>: from the loss's slopes by the outputs to those by the weights.</summary>
internal sealed class BackwardPass(Network network, ForwardPass forward)
{
    private readonly int width = network.Size.Width;
    private readonly Dictionary<Dense, Matrix> transposes = network.Maps.ToDictionary(map => map, map => new Matrix(map.Weights.Columns, map.Weights.Rows));
    private readonly Matrix second = new(0, network.Size.HeadWidth);
    private readonly Matrix first = new(0, network.Size.HeadWidth);
    private readonly Matrix summary = new(0, Network.SummaryWidth(network.Size));
    private readonly Matrix states = new(0, network.Size.Width);
    private readonly Matrix hidden = new(0, network.Size.Width);
    private readonly Matrix messages = new(0, network.Size.Width);

    /// <summary>The slope by each weight, in the weight's place.</summary>
    public Network Slopes { get; } = new(network.Size);

    /// <summary>Forgets the slopes, and takes the weights as they are now.</summary>
    public void Begin()
    {
        Slopes.Matrices.ForEach(matrix => matrix.Values.Clear());
        foreach ((Dense map, Matrix transpose) in transposes)
        {
            map.Weights.TransposeInto(transpose);
        }
    }

    /// <summary>Adds the slopes of some molecules.</summary>
    public void Run(Matrix output, MoleculeGraph[] molecules)
    {
        Back(network.Shortcut, Slopes.Shortcut, forward.Summary, output, summary.Reset(molecules.Length));
        Back(network.Last, Slopes.Last, forward.Second, output, second.Reset(molecules.Length));
        Back(network.Second, Slopes.Second, forward.First, BeforeActivation(second, forward.Second), first.Reset(molecules.Length));
        Back(network.First, Slopes.First, forward.Summary, BeforeActivation(first, forward.First), summary);
        ShareAmongAtoms(molecules);
        Back(network.Contribution, Slopes.Contribution, forward.States[^1], BeforeActivation(hidden, forward.Contributions), states);
        for (int i = network.Rounds.Length - 1; i >= 0; i--)
        {
            BackThroughRound(i, molecules);
        }

        int row = 0;
        foreach (Node node in molecules.SelectMany(molecule => molecule.Nodes))
        {
            Span<float> slope = states[row++];
            foreach (int feature in node.Features)
            {
                Matrix.Add(Slopes.Embedding[feature], slope);
            }
        }
    }

    // The ramp's slope follows from its value f: f² / (f² + softness).
    private static Matrix BeforeActivation(Matrix slopes, Matrix activated)
    {
        Span<Vector256<float>> target = slopes.Vectors, values = activated.Vectors;
        for (int i = 0; i < target.Length; i++)
        {
            Vector256<float> square = values[i] * values[i];
            target[i] *= square / (square + Vector256.Create(Matrix.Softness));
        }

        return slopes;
    }

    private void BackThroughRound(int i, MoleculeGraph[] molecules)
    {
        (Round round, Round slopes) = (network.Rounds[i], Slopes.Rounds[i]);
        Back(round.Change, slopes.Change, forward.Hidden[i], states, hidden.Reset(states.Rows));
        Back(round.Own, slopes.Own, forward.States[i], BeforeActivation(hidden, forward.Hidden[i]), states);
        Back(round.Heard, slopes.Heard, forward.Messages[i], hidden, messages.Reset(states.Rows));
        int start = 0;
        foreach (MoleculeGraph molecule in molecules)
        {
            foreach (Link link in molecule.Links)
            {
                Matrix.AddEach(states[start + link.From], messages[start + link.To], round.Gates[link.Kind]);
                Matrix.AddEach(slopes.Gates[link.Kind], messages[start + link.To], forward.States[i][start + link.From]);
            }

            start += molecule.Nodes.Length;
        }
    }

    private void ShareAmongAtoms(MoleculeGraph[] molecules)
    {
        hidden.Reset(forward.Contributions.Rows);
        states.Reset(hidden.Rows);
        for (int i = 0, row = 0; i < molecules.Length; i++)
        {
            Span<float> bySum = summary[i][..width];
            for (int column = 0; column < width; column++)
            {
                bySum[column] /= ForwardPass.SumFloor + forward.Sums[i][column];
            }

            foreach (Node node in molecules[i].Nodes)
            {
                Matrix.Add(hidden[row], bySum, node.Atoms);
                Matrix.Add(states[row++], summary[i].Slice(width, width), (float)node.Atoms / molecules[i].Atoms);
            }
        }
    }

    private void Back(Dense map, Dense slopes, Matrix input, Matrix byOutput, Matrix byInput)
    {
        slopes.Weights.AddProduct(input, byOutput, transposeLeft: true);
        for (int row = 0; row < byOutput.Rows; row++)
        {
            Matrix.Add(slopes.Bias.Values, byOutput[row]);
        }

        byInput.AddProduct(byOutput, transposes[map]);
    }
}
