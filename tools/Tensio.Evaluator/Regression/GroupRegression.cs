using Tensio.Fitting;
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
        var squares = new LeastSquares(rows.Count + terms, terms);
        var values = new double[terms];
        for (int round = 0; round < Rounds; round++)
        {
            foreach ((int i, var row) in rows.Index())
            {
                Array.Clear(values);
                values[0] = 1;
                foreach ((string name, double count) in row.Features.Where(feature => places.ContainsKey(feature.Key)))
                {
                    values[places[name]] = count;
                }

                double weight = round == 0 ? 1 : Robust.HuberWeight((row.Value - Predict(row.Features)) / row.Deviation);
                squares.SetRow(i, values, row.Value, weight / (row.Deviation * row.Deviation));
            }

            for (int term = 0; term < terms; term++)
            {
                Array.Clear(values);
                values[term] = (term == 0 ? 0.01 : 1) / typicalCoefficient;
                squares.SetRow(rows.Count + term, values, 0);
            }

            if (!squares.Solve(coefficients))
            {
                throw new InvalidOperationException("A regression on groups has no solution.");
            }
        }
    }

    public double Predict(IReadOnlyDictionary<string, double> features) =>
        coefficients[0] + features.Sum(feature => places.TryGetValue(feature.Key, out int place) ? feature.Value * coefficients[place] : 0);

    /// <summary>Whether every feature was seen often enough for the prediction to count as evidence.</summary>
    public bool Knows(IReadOnlyDictionary<string, double> features, int uses) => features.Count > 0 && features.Keys.All(name => seen.GetValueOrDefault(name) >= uses);
}
