using Tensio.Numerics;

namespace Tensio.Mixtures.Activity;

/// <summary>The model of Wilson, J. Am. Chem. Soc. 86 (1964) 127. It cannot give two liquids.</summary>
/// <remarks><code>
/// Gᴱ/RT = −Σi xi ln(Σj xj Λij)        ln Λij = Aij + Bij/T
/// </code>
/// For parameters given as energies, Aij = ln(Vj/Vi) and Bij = −(λij − λii)/R.
/// </remarks>
public sealed class Wilson : ActivityModel
{
    private readonly Interactions interactions;

    /// <summary>A mixture of any number of components.</summary>
    /// <param name="count">The number of components.</param>
    /// <param name="interaction">Aij, and Bij in K, for the indexes i and j of two different components.</param>
    public Wilson(int count, Func<int, int, (double A, double B)> interaction)
        : base("wilson", Composition.CheckCount(count)) => interactions = new(count, interaction);

    internal override Dual Reduced(Dual kelvin, ReadOnlySpan<Dual> x)
    {
        Dual sum = 0;
        for (int i = 0; i < Count; i++)
        {
            Dual around = 0;
            for (int j = 0; j < Count; j++)
            {
                around += x[j] * interactions.Factor(i, j, kelvin);
            }

            sum -= x[i] * Dual.Log(around);
        }

        return sum;
    }
}
