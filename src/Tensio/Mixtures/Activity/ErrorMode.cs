namespace Tensio.Mixtures.Activity;

/// <summary>
/// One independent way in which a pair's Gᴱ/RT may be wrong. As a change of Gᴱ it obeys Gibbs and Duhem, so it carries over to any
/// equilibrium. <paramref name="Size"/> is the 95 % half-width.
/// </summary>
internal readonly record struct ErrorMode(int First, int Second, ErrorShape Shape, double Size)
{
    /// <summary>The change of Gᴱ/RT, and its partial derivatives by the two fractions.</summary>
    public (double Value, double ByFirst, double BySecond) Change(double first, double second)
    {
        double rest = 1 - first;
        (double rest4, double perPair) = (rest * rest * rest * rest, 1 / (first + second + 1e-100));
        (double one, double other) = (first * perPair, second * perPair);
        (double shape, double byFirst, double bySecond) = Shape switch
        {
            ErrorShape.Even => (1, 0, 0),
            ErrorShape.Middle => (0.5 + (2 * one * other), 2 * other * (other - one) * perPair, 2 * one * (one - other) * perPair),
            ErrorShape.Skew => (second - first, -1, 1),
            _ => (rest4 * rest, -5 * rest4, 0d),
        };
        return (Size * first * second * shape, Size * second * (shape + (first * byFirst)), Size * first * (shape + (second * bySecond)));
    }

    /// <summary>The change of Σ weight × ln γ.</summary>
    public double Response(ReadOnlySpan<double> x, ReadOnlySpan<double> weights, double sumOfWeights)
    {
        (double value, double byFirst, double bySecond) = Change(x[First], x[Second]);
        return (sumOfWeights * (value - (x[First] * byFirst) - (x[Second] * bySecond))) + (weights[First] * byFirst) + (weights[Second] * bySecond);
    }
}

/// <summary>The change of Gᴱ/RT for a size of 1.</summary>
internal enum ErrorShape
{
    /// <summary>x1 x2.</summary>
    Even,

    /// <summary>x1 x2 (1/2 + 2 x1 x2): the same at equal parts, but half at the dilute ends, which are often known better.</summary>
    Middle,

    /// <summary>x1 x2 (x2 − x1).</summary>
    Skew,

    /// <summary>x1 x2 (1 − x1)⁵: ln γ1 at infinite dilution, and little else.</summary>
    Dilute,
}
