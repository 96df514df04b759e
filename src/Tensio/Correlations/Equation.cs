namespace Tensio.Correlations;

/// <summary>What a curve was made from, so that it can be written to a file.</summary>
/// <param name="Correlation">The formula.</param>
/// <param name="Parameters">Its parameters, in order and in SI units. Never changed after construction.</param>
internal sealed record Equation(Correlation Correlation, double[] Parameters)
{
    /// <summary>Whether it is one of the equations that people know by their parameters.</summary>
    public bool IsListed => Correlation.All.Contains(Correlation);
}
