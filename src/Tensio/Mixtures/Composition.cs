using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>Checks the fractions that a user gave, and turns them into mole fractions.</summary>
internal static class Composition
{
    /// <summary>The most different components of a real mixture.</summary>
    public const int MostComponents = 64;

    private const double SumTolerance = 2e-6;

    public static Need Normalize { get; } = new("fractions divided by their sum");

    public static int CheckCount(int count) => count is > 0 and <= MostComponents
        ? count
        : throw new UsageException(Text.Of($"A real mixture takes 1 to {MostComponents} components, not {count}."));

    /// <summary>Checks the mole fractions of a fast path.</summary>
    public static void Check(ReadOnlySpan<double> moleFractions, int count)
    {
        double sum = 0;
        foreach (double fraction in moleFractions)
        {
            sum += fraction >= 0 ? fraction : double.NaN;
        }

        if (moleFractions.Length != count || !(Math.Abs(sum - 1) <= SumTolerance))
        {
            throw NotFractions(count);
        }
    }

    public static double[] MoleFractions(IReadOnlyList<Substance> substances, ReadOnlySpan<double> fractions, bool byMass, bool normalize)
    {
        if (fractions.Length != substances.Count)
        {
            throw new UsageException(Text.Of($"Give one fraction for each component: {substances.Count}, not {fractions.Length}."));
        }

        for (int i = 0; i < fractions.Length; i++)
        {
            if (!(fractions[i] >= 0 && double.IsFinite(fractions[i])))
            {
                throw new UsageException($"The fraction of {substances[i].Name} is {Text.Number(fractions[i])}. Give a number that is not negative.");
            }
        }

        double sum = Sum(fractions);
        if (!(sum > 0 && double.IsFinite(sum)))
        {
            throw new UsageException($"The fractions add up to {Text.Number(sum)}. Give at least one component, with fractions that add up to 1.");
        }

        if (!normalize && Math.Abs(sum - 1) > SumTolerance)
        {
            throw new UsageException((Phrase)$"The fractions add up to {Text.Number(sum, 7)}, not 1. Correct them, or give {Normalize}.");
        }

        double[] moles = new double[fractions.Length];
        for (int i = 0; i < moles.Length; i++)
        {
            moles[i] = fractions[i] / sum / (byMass && fractions[i] > 0 ? MolarMass(substances[i]) : 1);
        }

        double total = Sum(moles);
        for (int i = 0; i < moles.Length; i++)
        {
            moles[i] /= total;
        }

        return moles;
    }

    /// <summary>The mole fraction of the first of two components, from its mass fraction.</summary>
    public static double FromMassFraction(double massFraction, Substance first, Substance second) =>
        MoleFractions([first, second], [massFraction, 1 - massFraction], byMass: true, normalize: false)[0];

    /// <exception cref="TensioException">The molar mass is unknown.</exception>
    public static double MolarMass(Substance substance) => substance.Sourced(Constant.MolarMass)?.Value
        ?? throw new TensioException($"The molar mass of {substance.Name} is not known. Add it to the substance's file, or give its structure.");

    private static UsageException NotFractions(int count) => new(Text.Of($"Give {count} mole fractions that are not negative and add up to 1."));

    // Smallest first, so that the order of the components cannot change the last bit.
    private static double Sum(ReadOnlySpan<double> terms)
    {
        if (terms.Length > 2)
        {
            double[] sorted = terms.ToArray();
            Array.Sort(sorted);
            terms = sorted;
        }

        double sum = 0;
        foreach (double term in terms)
        {
            sum += term;
        }

        return sum;
    }
}
