using Tensio.Learning;

namespace Tensio.Trainer.Learning;

internal static class Transposing
{
    public static Matrix TransposeInto(this Matrix source, Matrix target)
    {
        Span<float> values = target.Values;
        int rows = source.Rows;
        for (int row = 0; row < rows; row++)
        {
            Span<float> line = source[row];
            for (int column = 0; column < line.Length; column++)
            {
                values[(column * rows) + row] = line[column];
            }
        }

        return target;
    }
}
