using System.Runtime.Intrinsics;
using Tensio.Learning;
using Tensio.Trainer.Learning;

namespace Tensio.Pairs.Learning;

/// <summary>Carries the slopes of the loss from the outputs of a pass back to every weight.</summary>
internal sealed class PairBackward(PairNetwork network, PairNetwork slopes, PairPass pass)
{
    private readonly Dictionary<Dense, Matrix> transposed = network.Maps.ToDictionary(map => map, map => new Matrix(map.Weights.Columns, map.Weights.Rows));
    private readonly Matrix[] hidden = [.. pass.Hidden.Select(layer => new Matrix(0, layer.Columns))];
    private readonly Matrix headInput = new(0, network.HeadInputs);
    private readonly Matrix vectors = new(0, network.Size.Width);
    private readonly Matrix traits = new(0, network.Size.TraitWidth);

    public void Run(EncodedTraits[] substances, Matrix output)
    {
        int rows = substances.Length;
        slopes.Matrices.ForEach(matrix => matrix.Values.Clear());
        Through(network.Shortcut, slopes.Shortcut, pass.HeadInput, output, headInput.Reset(rows));
        Through(network.Last, slopes.Last, pass.Hidden[^1], output, hidden[^1].Reset(rows));
        for (int i = hidden.Length - 1; i >= 0; i--)
        {
            ThroughActivation(hidden[i], pass.Hidden[i]);
            Through(network.Hidden[i], slopes.Hidden[i], i == 0 ? pass.HeadInput : pass.Hidden[i - 1], hidden[i], i == 0 ? headInput : hidden[i - 1].Reset(rows));
        }

        ThroughPairing(rows);
        Through(network.Summary, slopes.Summary, pass.Traits, vectors, traits.Reset(rows));
        ThroughActivation(traits, pass.Traits);
        Through(network.Measures, slopes.Measures, pass.Measures, traits, null);
        for (int row = 0; row < rows; row++)
        {
            EncodedTraits substance = substances[row];
            for (int i = 0; i < substance.Fragments.Length; i++)
            {
                Matrix.Add(slopes.Fragments[substance.Fragments[i]], traits[row], substance.Amounts[i]);
            }

            if (substance.Identity >= 0)
            {
                Matrix.Add(slopes.Identities[substance.Identity], vectors[row]);
            }
        }
    }

    // The ramp's slope, in terms of its value y, is y² / (y² + softness).
    private static void ThroughActivation(Matrix slope, Matrix value)
    {
        Span<Vector256<float>> target = slope.Vectors, values = value.Vectors;
        for (int i = 0; i < target.Length; i++)
        {
            Vector256<float> square = values[i] * values[i];
            target[i] *= square / (square + Vector256.Create(Matrix.Softness));
        }
    }

    private void ThroughPairing(int rows)
    {
        int width = network.Size.Width;
        vectors.Reset(rows);
        for (int row = 0; row < rows; row++)
        {
            Span<float> line = headInput[row], own = vectors[row], other = vectors[row ^ 1], here = pass.Vectors[row], there = pass.Vectors[row ^ 1];
            for (int k = 0; k < width; k++)
            {
                float apart = 2 * (here[k] - there[k]) * line[(2 * width) + k];
                own[k] += line[k] + apart;
                other[k] += line[width + k] - apart;
            }
        }
    }

    private void Through(Dense map, Dense mapSlopes, Matrix input, Matrix outputSlopes, Matrix? inputSlopes)
    {
        mapSlopes.Weights.AddProduct(input, outputSlopes, transposeLeft: true);
        for (int row = 0; row < outputSlopes.Rows; row++)
        {
            Matrix.Add(mapSlopes.Bias.Values, outputSlopes[row]);
        }

        inputSlopes?.AddProduct(outputSlopes, map.Weights.TransposeInto(transposed[map]));
    }
}
