using Tensio.Learning;

namespace Tensio.Trainer.Learning;

/// <summary>Brings all singular values of a matrix near 1 by a quintic Newton-Schulz iteration, as the Muon optimizer does (Jordan et al. 2024).</summary>
internal sealed class Orthogonalizer(int rows, int columns)
{
    private const int Iterations = 4;

    private readonly Matrix gram = new(columns, columns);
    private readonly Matrix polynomial = new(columns, columns);
    private readonly Matrix spare = new(rows, columns);

    /// <summary>Overwrites the matrix.</summary>
    public Matrix Of(Matrix matrix)
    {
        float squares = 1e-12f;
        foreach (float value in matrix.Values)
        {
            squares += value * value;
        }

        (Matrix current, Matrix next) = (spare.Reset(rows), matrix);
        Matrix.Add(current.Values, matrix.Values, 1 / MathF.Sqrt(squares));
        for (int i = 0; i < Iterations; i++)
        {
            // X becomes X (3.4445 − 4.775 G + 2.0315 G²), with G = XᵀX.
            gram.Reset(columns).AddProduct(current, current, transposeLeft: true);
            polynomial.Reset(columns).AddProduct(gram, gram);
            Matrix.Add(polynomial.Values, polynomial.Values, 1.0315f);
            Matrix.Add(polynomial.Values, gram.Values, -4.775f);
            next.Reset(rows).AddProduct(current, polynomial);
            Matrix.Add(next.Values, current.Values, 3.4445f);
            (current, next) = (next, current);
        }

        return current;
    }
}
