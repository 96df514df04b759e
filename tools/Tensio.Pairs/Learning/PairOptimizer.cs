using System.Runtime.Intrinsics;
using Tensio.Learning;
using Tensio.Trainer.Learning;
using Lanes = System.Runtime.Intrinsics.Vector256<float>;

namespace Tensio.Pairs.Learning;

/// <summary>Orthogonalized momentum for the inner maps and Adam for the rest. Neither depends on the scale of the loss.</summary>
internal sealed class PairOptimizer(PairNetwork network, PairNetwork slopes, PairDesign design)
{
    private const float Memory = 0.9f;
    private const float LongMemory = 0.99f;
    private const float InnerRate = 2;
    private const float LastRate = 0.15f;

    private readonly PairNetwork means = new(network.Size);
    private readonly PairNetwork squares = new(network.Size);
    private readonly Dictionary<Matrix, Orthogonalizer> inner = network.Maps[1..^2].ToDictionary(map => map.Weights, map => new Orthogonalizer(map.Weights.Rows, map.Weights.Columns));
    private int steps;

    public void Step(float rate)
    {
        steps++;
        for (int m = 0; m < network.Matrices.Count; m++)
        {
            Matrix weights = network.Matrices[m], slope = slopes.Matrices[m], mean = means.Matrices[m];
            bool isTable = weights == network.Identities || weights == network.Fragments;
            Matrix.Add(weights.Values, weights.Values, -rate * (isTable ? design.TableDecay : weights.Rows > 1 ? design.MapDecay : 0));
            Matrix.Add(mean.Values, mean.Values, Memory - 1);
            Matrix.Add(mean.Values, slope.Values, 1 - Memory);
            if (inner.TryGetValue(weights, out Orthogonalizer? orthogonalizer))
            {
                // Nesterov's look ahead, but for a factor.
                Matrix.Add(slope.Values, mean.Values, Memory / (1 - Memory));
                Matrix.Add(weights.Values, orthogonalizer.Of(slope).Values, -rate * InnerRate);
            }
            else
            {
                bool isLast = weights == network.Last.Weights || weights == network.Shortcut.Weights;
                Adam(weights.Vectors, slope.Vectors, mean.Vectors, squares.Matrices[m].Vectors, isLast ? LastRate * rate : rate, isTable ? 0.5f : 0.01f);
            }
        }
    }

    // The floor, a share of the matrix's typical slope, keeps a rare row from taking steps as large as a common one's.
    private void Adam(Span<Lanes> weights, Span<Lanes> slope, Span<Lanes> mean, Span<Lanes> square, float rate, float floorShare)
    {
        Lanes sum = default, tiny = Vector256.Create(1e-20f);
        for (int i = 0; i < weights.Length; i++)
        {
            square[i] = (square[i] * LongMemory) + (slope[i] * slope[i] * (1 - LongMemory)) + tiny;
            sum += square[i];
        }

        Lanes floor = Vector256.Create(floorShare * MathF.Sqrt(Vector256.Sum(sum) / (Lanes.Count * weights.Length)));
        rate *= MathF.Sqrt(1 - MathF.Pow(LongMemory, steps));
        for (int i = 0; i < weights.Length; i++)
        {
            // Unused rows would otherwise sink to denormal numbers, which are slow.
            mean[i] += tiny;
            weights[i] -= mean[i] * rate / (Vector256.Sqrt(square[i]) + floor);
        }
    }
}
