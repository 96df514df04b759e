namespace Tensio.Learning;

/// <summary>A linear map with a constant term.</summary>
internal sealed class Dense(int inputs, int outputs)
{
    public Matrix Weights { get; } = new(inputs, outputs);

    public Matrix Bias { get; } = new(1, outputs);

    public void AddTo(Matrix output, Matrix input)
    {
        for (int row = 0; row < input.Rows; row++)
        {
            Matrix.Add(output[row], Bias.Values);
        }

        output.AddProduct(input, Weights);
    }
}
