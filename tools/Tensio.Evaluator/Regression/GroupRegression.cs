using MathNet.Numerics.LinearAlgebra;
using Tensio.Numerics;

namespace Tensio.Evaluator.Regression;

/// <summary>A robust ridge regression of one number on named features.</summary>
internal sealed class GroupRegression
{
    private const int FewestUses = 4;
    private const int Rounds = 4;

    private readonly Dictionary<string, int> seen;
    private readonly Dictionary<string, int> places;
    private readonly double[] coefficients;

    /// <param name="rows">Each with the standard deviation expected of it.</param>
    /// <param name="typicalCoefficient">The size beyond which a coefficient needs evidence.</param>
    public GroupRegression(IReadOnlyList<(IReadOnlyDictionary<string, double> Features, double Value, double Deviation)> rows, double typicalCoefficient)
    {
        seen = rows.SelectMany(row => row.Features.Keys).CountBy(name => name).ToDictionary();
        places = seen.Where(use => use.Value >= FewestUses).Select(use => use.Key).Order(StringComparer.Ordinal).Index().ToDictionary(name => name.Item, name => name.Index + 1);
        int terms = places.Count + 1;
        coefficients = new double[terms];
        (int Place, double Count)[][] sparse =
            [.. rows.Select(row => row.Features.Where(feature => places.ContainsKey(feature.Key)).Select(feature => (places[feature.Key], feature.Value)).Append((0, 1)).ToArray())];

        // A molecule has few of the features, so the normal equations are cheap to sum.
        for (int round = 0; round < Rounds; round++)
        {
            var normal = new double[terms, terms];
            var right = new double[terms];
            foreach ((int i, var row) in rows.Index())
            {
                double weight = (round == 0 ? 1 : Robust.HuberWeight((row.Value - Predict(row.Features)) / row.Deviation)) / (row.Deviation * row.Deviation);
                foreach ((int place, double count) in sparse[i])
                {
                    right[place] += weight * count * row.Value;
                    foreach ((int other, double otherCount) in sparse[i])
                    {
                        normal[place, other] += weight * count * otherCount;
                    }
                }
            }

            for (int term = 0; term < terms; term++)
            {
                normal[term, term] += Math.Pow((term == 0 ? 0.01 : 1) / typicalCoefficient, 2);
            }

            coefficients = [.. Matrix<double>.Build.DenseOfArray(normal).Cholesky().Solve(Vector<double>.Build.Dense(right))];
        }
    }

    public double Predict(IReadOnlyDictionary<string, double> features) =>
        coefficients[0] + features.Sum(feature => places.TryGetValue(feature.Key, out int place) ? feature.Value * coefficients[place] : 0);

    /// <summary>Whether every feature was seen often enough for the prediction to count as evidence.</summary>
    public bool Knows(IReadOnlyDictionary<string, double> features, int uses) => features.Count > 0 && features.Keys.All(name => seen.GetValueOrDefault(name) >= uses);
}
