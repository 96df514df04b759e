using Tensio.Numerics;

namespace Tensio.Mixtures.Activity;

/// <summary>The universal quasi-chemical model of Abrams and Prausnitz, AIChE J. 21 (1975) 116, with a coordination number of 10.</summary>
/// <remarks><code>
/// Gᴱ/RT = Σi xi [ln(φi/xi) + 5 qi ln(θi/φi) − qi ln(Σj θj τji)]        ln τij = Aij + Bij/T
/// </code>
/// φ is the share of the volume r, and θ that of the area q. For parameters given as energies, Bij = −(uij − ujj)/R.
/// </remarks>
public sealed class Uniquac : ActivityModel
{
    private readonly (double Volume, double Area)[] sizes;
    private readonly Interactions interactions;

    /// <summary>A mixture of any number of components.</summary>
    /// <param name="sizes">The relative volume r and area q of each component.</param>
    /// <param name="interaction">Aij, and Bij in K, for the indexes i and j of two different components.</param>
    public Uniquac(IReadOnlyList<(double Volume, double Area)> sizes, Func<int, int, (double A, double B)> interaction)
        : base("uniquac", Composition.CheckCount(sizes.Count))
    {
        this.sizes = [.. sizes.Select(size => (Require.Positive(size.Volume, "UNIQUAC's r"), Require.Positive(size.Area, "UNIQUAC's q")))];
        interactions = new(sizes.Count, interaction);
    }

    internal override Dual Reduced(Dual kelvin, ReadOnlySpan<Dual> x)
    {
        (Dual volume, Dual area, Dual sum) = (0, 0, 0);
        for (int i = 0; i < Count; i++)
        {
            (volume, area) = (volume + (x[i] * sizes[i].Volume), area + (x[i] * sizes[i].Area));
        }

        for (int i = 0; i < Count; i++)
        {
            Dual around = 0;
            for (int j = 0; j < Count; j++)
            {
                around += x[j] * sizes[j].Area * interactions.Factor(j, i, kelvin);
            }

            (double r, double q) = sizes[i];
            sum += x[i] * (Dual.Log(r / volume) + (5 * q * Dual.Log(q * volume / (r * area))) - (q * Dual.Log(around / area)));
        }

        return sum;
    }
}
