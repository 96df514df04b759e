using Tensio.Mixtures.Activity;
using Tensio.Substances;

namespace Tensio.Mixtures.Pairs;

/// <summary>How two liquids mix: their NRTL parameters, and what those rest on. Immutable.</summary>
public sealed class Pair
{
    internal Pair(Substance first, Substance second, NrtlParameters parameters, Basis basis, string method) =>
        (First, Second, Parameters, Basis, Method) = (first, second, parameters, basis, method);

    /// <summary>Component 1 of the parameters.</summary>
    public Substance First { get; }

    /// <summary>Component 2 of the parameters.</summary>
    public Substance Second { get; }

    /// <summary>The NRTL parameters that fit best, as a simulator takes them. See <see cref="IsExtended"/>.</summary>
    public NrtlParameters Parameters { get; }

    /// <summary>
    /// Whether NRTL alone falls short for this pair, so that Tensio's answers use a further term for its dilute ends.
    /// <see cref="Parameters"/> then give somewhat different values, which fit less well.
    /// </summary>
    public bool IsExtended => Extended is not null;

    /// <summary>Whether they come from measurements on this pair, or from a prediction.</summary>
    public Basis Basis { get; }

    /// <summary>The name of the method.</summary>
    public string Method { get; }

    /// <summary>DOIs, collections and papers behind the parameters.</summary>
    public IReadOnlyList<string> Sources { get; internal init; } = [];

    /// <summary>What to know before using the parameters.</summary>
    public IReadOnlyList<Notice> Notices { get; internal init; } = [];

    /// <summary>Below this temperature the parameters are extrapolated.</summary>
    public double MinKelvin { get; internal init; }

    /// <summary>Above this temperature the parameters are extrapolated.</summary>
    public double MaxKelvin { get; internal init; } = double.MaxValue;

    /// <summary>The errors at a temperature; null if unknown. It is called for every answer, so it must be quick.</summary>
    internal Func<double, PairError>? Error { get; init; }

    /// <summary>The <see cref="NrtlTerms"/> of <see cref="ExtendedNrtl"/>, if the answers use those.</summary>
    internal double[]? Extended { get; init; }

    /// <summary>The temperatures between which measured vapors show an azeotrope; both 0 if none do.</summary>
    internal (double Min, double Max) AzeotropeSeen { get; init; }

    /// <summary>A user's fit by another model than NRTL. It serves when the mixture is this pair alone.</summary>
    internal ActivityModel? Own { get; init; }

    /// <summary>The pair as evaluated from measurements, or else as predicted from the two structures.</summary>
    /// <exception cref="TensioException">There are no measurements, and no prediction is possible.</exception>
    public static Pair Find(Substance first, Substance second) => PairSource.Of(first, second)
        ?? throw new TensioException($"Tensio has no measurements on {first.Name} + {second.Name}, and cannot predict this pair from the structures.");

    /// <summary>The two names.</summary>
    public override string ToString() => $"{First.Name} + {Second.Name}";
}
