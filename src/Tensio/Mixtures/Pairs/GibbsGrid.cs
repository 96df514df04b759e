using Tensio.Mixtures.Activity;

namespace Tensio.Mixtures.Pairs;

/// <summary>
/// A pair in terms that belong to no model: Q = Gᴱ/(RT x1 x2) at six compositions, each with the two terms of <see cref="Warmth"/>.
/// At the two ends Q is ln γ at infinite dilution.
/// </summary>
/// <param name="Terms">The values at 330 K, then the slopes, then the bends.</param>
internal sealed record GibbsGrid(double[] Terms)
{
    public const int Nodes = 6;
    public const int Size = 3 * Nodes;

    // UNIFAC runs away for some pairs; no liquid does.
    private const double Largest = 40;

    public static ReadOnlySpan<double> Fractions => [0, 0.1, 0.35, 0.65, 0.9, 1];

    /// <summary>Q near x = 0.5, at 330 K.</summary>
    public double Middle => (Terms[2] + Terms[3]) / 2;

    /// <summary>The heat of mixing near x = 0.5, at 330 K, in J/mol.</summary>
    public double Enthalpy => Physics.GasConstant * Warmth.Center * Warmth.SlopeScale * (Terms[Nodes + 2] + Terms[Nodes + 3]) / 8;

    public static GibbsGrid Of(ActivityModel binary)
    {
        Warmth cold = new(295), hot = new(370);
        double[] terms = new double[Size];
        Sample(binary, Warmth.Center, terms);
        Sample(binary, cold.Kelvin, terms.AsSpan(Nodes));
        Sample(binary, hot.Kelvin, terms.AsSpan(2 * Nodes));
        double determinant = (cold.Slope * hot.Bend) - (hot.Slope * cold.Bend);
        for (int n = 0; n < Nodes; n++)
        {
            (double down, double up) = (terms[Nodes + n] - terms[n], terms[(2 * Nodes) + n] - terms[n]);
            terms[Nodes + n] = Math.Clamp(((down * hot.Bend) - (up * cold.Bend)) / determinant, -3, 3);
            terms[(2 * Nodes) + n] = Math.Clamp(((up * cold.Slope) - (down * hot.Slope)) / determinant, -0.6, 0.6);
        }

        return new(terms);
    }

    public double At(int node, Warmth warmth) => Terms[node] + (Terms[Nodes + node] * warmth.Slope) + (Terms[(2 * Nodes) + node] * warmth.Bend);

    private static void Sample(ActivityModel binary, double kelvin, Span<double> values)
    {
        Span<double> state = stackalloc double[binary.StateSize];
        Span<double> logs = stackalloc double[2];
        binary.Prepare(kelvin, state);
        for (int n = 0; n < Nodes; n++)
        {
            double x = Fractions[n];
            binary.LogCoefficients(state, [x, 1 - x], logs);
            double value = x == 0 ? logs[0] : x == 1 ? logs[1] : (logs[0] / (1 - x)) + (logs[1] / x);
            values[n] = double.IsNaN(value) ? 0 : Math.Clamp(value, -Largest, Largest);
        }
    }
}
