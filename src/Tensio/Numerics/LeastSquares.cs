namespace Tensio.Numerics;

/// <summary>
/// Linear least squares by QR (modified Gram-Schmidt on the terms and the target together), in buffers that can be reused.
/// Fill every row, call <see cref="Solve"/>, then read the results. Solving uses the rows up: fill them again before the next.
/// </summary>
/// <param name="rows">How many equations there are.</param>
/// <param name="terms">How many coefficients there are.</param>
/// <param name="exactRows">How many of the first rows must hold exactly, as constraints.</param>
internal sealed class LeastSquares(int rows, int terms, int exactRows = 0)
{
    // A term that is this close, relatively and squared, to a sum of the earlier ones is only their rounding error.
    private const double Dependent = 1e-27;

    private readonly double[] columns = new double[rows * (terms + 1)];

    // Q R = [terms, target], R with a unit diagonal. Its diagonal places hold 1/|q|², or 0 for an exact row.
    private readonly double[] triangle = new double[terms * (terms + 1)];

    /// <summary>The weighted sum of squared residuals at the solution.</summary>
    public double SumOfSquares { get; private set; }

    /// <summary>The values to fit, for filling by column. Multiply each row by the root of its weight.</summary>
    public Span<double> Target => Column(terms);

    public Span<double> Column(int term) => columns.AsSpan(term * rows, rows);

    /// <summary>Sets one equation. Its weight multiplies the squared residual: 1/variance.</summary>
    public void SetRow(int row, ReadOnlySpan<double> values, double target, double weight = 1)
    {
        double root = Math.Sqrt(weight);
        for (int term = 0; term < terms; term++)
        {
            columns[(term * rows) + row] = values[term] * root;
        }

        columns[(terms * rows) + row] = target * root;
    }

    /// <summary>Finds the coefficients; false if the rows do not decide them all, or hold something that is not finite.</summary>
    public bool Solve(Span<double> coefficients)
    {
        for (int term = 0; term < terms; term++)
        {
            if (!(term < exactRows ? Eliminate(term) : Orthogonalize(term)))
            {
                return false;
            }
        }

        for (int term = terms - 1; term >= 0; term--)
        {
            double value = R(term, terms);
            for (int later = term + 1; later < terms; later++)
            {
                value -= R(term, later) * coefficients[later];
            }

            coefficients[term] = value;
        }

        SumOfSquares = Dot(Target, Target);
        return double.IsFinite(SumOfSquares);
    }

    /// <summary>g' (X'WX)⁻¹ g: the variance of the sum of the coefficients times these values, for residuals of variance 1.</summary>
    public double Variance(ReadOnlySpan<double> values) => Covariance(values, values);

    /// <summary>(X'WX)⁻¹. Multiply it by SumOfSquares / (rows − terms) unless the weights are true inverse variances.</summary>
    public double[,] Covariance()
    {
        var covariance = new double[terms, terms];
        var unit = new double[2 * terms + 1];
        unit[terms] = 1;
        for (int i = 0; i < terms; i++)
        {
            for (int j = 0; j < terms; j++)
            {
                covariance[i, j] = Covariance(unit.AsSpan(terms - i, terms), unit.AsSpan(terms - j, terms));
            }
        }

        return covariance;
    }

    /// <summary>The covariance of two such sums, taken from the factors: the matrix itself would lose twice the digits.</summary>
    public double Covariance(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Span<double> left = stackalloc double[terms];
        Span<double> right = stackalloc double[terms];
        double sum = 0;
        for (int term = 0; term < terms; term++)
        {
            (left[term], right[term]) = (first[term], second[term]);
            for (int earlier = 0; earlier < term; earlier++)
            {
                left[term] -= R(earlier, term) * left[earlier];
                right[term] -= R(earlier, term) * right[earlier];
            }

            sum += left[term] * right[term] * R(term, term);
        }

        return sum;
    }

    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    private ref double R(int row, int column) => ref triangle[(row * (terms + 1)) + column];

    private bool Eliminate(int term)
    {
        double pivot = Column(term)[term];
        R(term, term) = 0;
        for (int later = term + 1; later <= terms; later++)
        {
            Remove(term, later, Column(later)[term] / pivot);
        }

        return double.IsNormal(pivot);
    }

    private bool Orthogonalize(int term)
    {
        Span<double> column = Column(term);
        double square = Dot(column, column);
        double removed = 0;
        for (int earlier = exactRows; earlier < term; earlier++)
        {
            removed += R(earlier, term) * R(earlier, term) / R(earlier, earlier);
        }

        double inverse = R(term, term) = 1 / square;
        for (int later = term + 1; later <= terms; later++)
        {
            Remove(term, later, Dot(column, Column(later)) * inverse);
        }

        return square > Dependent * removed && double.IsFinite(square);
    }

    private void Remove(int term, int later, double share)
    {
        R(term, later) = share;
        Span<double> source = Column(term);
        Span<double> target = Column(later);
        for (int i = 0; i < source.Length; i++)
        {
            target[i] -= share * source[i];
        }
    }
}
