using Tensio.Mixtures.Activity;
using Tensio.Numerics;

namespace Tensio.Mixtures.Pairs;

/// <summary>
/// NRTL with a term for steep dilute ends. An alcohol in a hydrocarbon has a large γ only while it is too dilute to associate,
/// which NRTL alone cannot follow without splitting the liquid.
/// </summary>
/// <remarks><code>
/// Gᴱ/RT = NRTL + Σi Σj cij(T) xi xj / (1 + 15 xi)
/// </code></remarks>
internal sealed class ExtendedNrtl : ActivityModel
{
    /// <summary>The term falls to this share of itself as its component goes from infinitely dilute to pure.</summary>
    public const double Fade = 0.0625;

    private const double Steepness = (1 / Fade) - 1;

    private readonly Nrtl core;
    private readonly End[] ends;

    private ExtendedNrtl(Nrtl core, End[] ends)
        : base("extended-nrtl", core.Count) => (this.core, this.ends) = (core, ends);

    internal override int StateSize => ends.Length + core.StateSize;

    /// <summary>The model of some pairs; plain NRTL if none has the term.</summary>
    /// <param name="count">The number of components.</param>
    /// <param name="pair">The pair of two indexes, the lower first, and whether it has them in the other order. A null pair is ideal.</param>
    public static ActivityModel Of(int count, Func<int, int, (Pair? Pair, bool IsSwapped)> pair)
    {
        List<End> ends = [];
        var core = new Nrtl(count, (i, j) =>
        {
            (Pair? found, bool swapped) = pair(i, j);
            NrtlParameters parameters = found?.Parameters ?? default;
            if (found?.Extended is double[] terms)
            {
                ends.AddRange(swapped ? Ends(terms, j, i) : Ends(terms, i, j));
                parameters = NrtlTerms.ToParameters(terms);
            }

            return swapped ? parameters.Swapped() : parameters;
        });
        return ends.Count == 0 ? core : new ExtendedNrtl(core, [.. ends]);
    }

    /// <summary>The binary of a pair from the databank or the prediction.</summary>
    public static ActivityModel Of(Pair pair) => Of(2, (_, _) => (pair, false));

    /// <summary>The binary of some <see cref="NrtlTerms"/>, plain or extended.</summary>
    public static ActivityModel Of(double[] terms) =>
        new Nrtl(NrtlTerms.ToParameters(terms)) is var core && terms.Length > NrtlTerms.Plain ? new ExtendedNrtl(core, Ends(terms, 0, 1)) : core;

    internal override Dual Reduced(Dual kelvin, ReadOnlySpan<Dual> x)
    {
        var warmth = new Warmth(kelvin.Value);
        double relative = kelvin.Slope / kelvin.Value, inverse = Warmth.Center / kelvin.Value;
        Dual slope = new(warmth.Slope, -Warmth.SlopeScale * inverse * relative), bend = new(warmth.Bend, Warmth.BendScale * (1 - inverse) * relative);
        Dual sum = core.Reduced(kelvin, x);
        foreach (End end in ends)
        {
            sum += (end.Level + (end.Slope * slope) + (end.Bend * bend)) * x[end.Solute] * x[end.Solvent] / (1 + (Steepness * x[end.Solute]));
        }

        return sum;
    }

    // The term is not linear in its solute, so a component that stands twice must be added up first.
    internal override ActivityModel Rearranged(int[] places) => places.Length > Count ? base.Rearranged(places) : new ExtendedNrtl(
        core.Rearranged(places), Array.ConvertAll(ends, end => end with { Solute = Array.IndexOf(places, end.Solute), Solvent = Array.IndexOf(places, end.Solvent) }));

    internal override void Prepare(double kelvin, Span<double> state)
    {
        var warmth = new Warmth(kelvin);
        for (int k = 0; k < ends.Length; k++)
        {
            state[k] = ends[k].At(warmth);
        }

        core.Prepare(kelvin, state[ends.Length..]);
    }

    internal override void LogCoefficients(ReadOnlySpan<double> state, ReadOnlySpan<double> x, Span<double> logs)
    {
        core.LogCoefficients(state[ends.Length..], x, logs);
        Add(state, x, logs);
    }

    internal override void LogCoefficients(double kelvin, ReadOnlySpan<double> x, Span<double> logs)
    {
        if (Count != 2)
        {
            base.LogCoefficients(kelvin, x, logs);
            return;
        }

        var warmth = new Warmth(kelvin);
        core.LogCoefficients(kelvin, x, logs);
        Add([ends[0].At(warmth), ends[1].At(warmth)], x, logs);
    }

    private static End[] Ends(double[] terms, int first, int second) => [new(first, second, terms[8], terms[9], terms[10]), new(second, first, terms[11], terms[12], terms[13])];

    private void Add(ReadOnlySpan<double> sizes, ReadOnlySpan<double> x, Span<double> logs)
    {
        double common = 0;
        for (int k = 0; k < ends.Length; k++)
        {
            (int solute, int solvent) = (ends[k].Solute, ends[k].Solvent);
            double fade = 1 / (1 + (Steepness * x[solute])), bySolute = sizes[k] * x[solvent] * fade * fade;
            logs[solute] += bySolute;
            logs[solvent] += sizes[k] * x[solute] * fade;
            common -= x[solute] * bySolute;
        }

        for (int i = 0; i < Count; i++)
        {
            logs[i] += common;
        }
    }

    private readonly record struct End(int Solute, int Solvent, double Level, double Slope, double Bend)
    {
        public double At(in Warmth warmth) => Level + (Slope * warmth.Slope) + (Bend * warmth.Bend);
    }
}
