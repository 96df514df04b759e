using CsCheck;
using Tensio.Learning;

namespace Tensio.Tests.Estimation.Structure;

public class MatrixTests
{
    // Small whole numbers multiply and add without rounding.
    [Fact]
    public void Products_are_those_of_the_definition() => Gen.Select(Gen.Int[1, 11], Gen.Bool, Gen.Int).ForAll(
        item =>
        {
            (int rows, bool transposed, var random) = (item.Item1, item.Item2, new Random(item.Item3));
            Matrix left = Filled(rows, 32, random), right = Filled(transposed ? rows : 32, 64, random), sum = Filled(transposed ? 32 : rows, 64, random);
            float[] expected =
            [
                .. from row in Enumerable.Range(0, sum.Rows)
                   from column in Enumerable.Range(0, sum.Columns)
                   select sum[row][column] + Enumerable.Range(0, right.Rows).Sum(k => (transposed ? left[k][row] : left[row][k]) * right[k][column]),
            ];
            sum.AddProduct(left, right, transposed);
            Assert.Equal(expected, sum.Values.ToArray());
        },
        count: 30);

    private static Matrix Filled(int rows, int columns, Random random)
    {
        var matrix = new Matrix(rows, columns);
        foreach (ref float value in matrix.Values)
        {
            value = random.Next(-9, 10);
        }

        return matrix;
    }
}
