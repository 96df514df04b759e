using Tensio.Numerics;

namespace Tensio.Mixtures.Activity;

/// <summary>The factors exp(Aij + Bij/T) of a local-composition model, with 1 for a component among its own kind.</summary>
internal sealed class Interactions
{
    private readonly (double A, double B)[] terms;
    private readonly int count;

    public Interactions(int count, Func<int, int, (double A, double B)> interaction)
    {
        this.count = count;
        terms = new (double, double)[count * count];
        for (int at = 0; at < terms.Length; at++)
        {
            (int i, int j) = Math.DivRem(at, count);
            terms[at] = i == j ? default : interaction(i, j);
        }
    }

    public Dual Factor(int i, int j, Dual kelvin) => i == j ? 1 : Dual.Exp(terms[(i * count) + j].A + (terms[(i * count) + j].B / kelvin));
}
