using System.Runtime.Intrinsics;
using Tensio.Estimation.Structure.Learning;
using Tensio.Learning;
using Lanes = System.Runtime.Intrinsics.Vector256<float>;

namespace Tensio.Trainer.Learning;

/// <summary>Moves the weights down their slopes: the inner maps by orthogonalized momentum, the rest by Adam, both with weight decay.</summary>
internal sealed class Optimizer(Network network, Network slopes, Design design)
{
    private const float MeanMemory = 0.9f;
    private const float SquareMemory = 0.995f;
    private const float InnerRate = 2;

    // Adam would give a rare feature steps as large as a common one's, and so learn its few examples by heart.
    private const float SmallestScale = 2;

    // Keeps the memories of unused features from sinking to denormal numbers, which are slow.
    private const float Tiny = 1e-20f;

    private readonly Network means = new(network.Size);
    private readonly Network squares = new(network.Size);
    private readonly Dictionary<Matrix, Orthogonalizer> inner = network.Maps
        .Where(map => map != network.Last && map != network.Shortcut)
        .ToDictionary(map => map.Weights, map => new Orthogonalizer(map.Weights.Rows, map.Weights.Columns));

    private int steps;

    public void Step(float rate)
    {
        steps++;
        for (int m = 0; m < network.Matrices.Count; m++)
        {
            // Biases and gates, which have few rows, do not decay.
            Matrix weights = network.Matrices[m];
            Matrix.Add(weights.Values, weights.Values, -rate * (weights == network.Embedding ? design.EmbeddingDecay : weights.Rows >= Matrix.Block ? design.MapDecay : 0));
            if (inner.TryGetValue(weights, out Orthogonalizer? orthogonalizer))
            {
                LookAhead(slopes.Matrices[m].Vectors, means.Matrices[m].Vectors);
                Matrix.Add(weights.Values, orthogonalizer.Of(slopes.Matrices[m]).Values, -rate * InnerRate);
            }
            else
            {
                Adam(weights.Vectors, slopes.Matrices[m].Vectors, means.Matrices[m].Vectors, squares.Matrices[m].Vectors, rate);
            }
        }
    }

    // Nesterov's momentum, written over the slopes.
    private static void LookAhead(Span<Lanes> slope, Span<Lanes> mean)
    {
        for (int i = 0; i < slope.Length; i++)
        {
            mean[i] = (mean[i] * MeanMemory) + slope[i];
            slope[i] += mean[i] * MeanMemory;
        }
    }

    private void Adam(Span<Lanes> weights, Span<Lanes> slope, Span<Lanes> mean, Span<Lanes> square, float rate)
    {
        float warmth = 1 / (1 - MathF.Pow(SquareMemory, steps));
        for (int i = 0; i < weights.Length; i++)
        {
            mean[i] = (mean[i] * MeanMemory) + (slope[i] * (1 - MeanMemory)) + Vector256.Create(Tiny);
            square[i] = (square[i] * SquareMemory) + (slope[i] * slope[i] * (1 - SquareMemory)) + Vector256.Create(Tiny);
            weights[i] -= mean[i] * rate / (Vector256.Sqrt(square[i] * warmth) + Vector256.Create(SmallestScale));
        }
    }
}
