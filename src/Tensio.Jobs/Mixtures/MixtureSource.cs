using Tensio.Mixtures;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Jobs.Mixtures;

/// <summary>Makes mixtures from what people type, with their substances, their pairs and their choice of model.</summary>
/// <param name="Find">Looks up a component.</param>
internal sealed record MixtureSource(Func<string, Substance> Find)
{
    private const int LongestName = 5;

    /// <summary>The best model, but for the internal pressure.</summary>
    public const string Santhi = "santhi";

    // In the order of the enumeration.
    public static readonly string[] ModelNames = ["best", "ideal", "unifac", "unifac-dortmund"];

    public MixingModel Model { get; init; }

    /// <summary>The user's own pairs.</summary>
    public IReadOnlyList<Pair>? Pairs { get; init; }

    public static MixingModel ParseModel(string? name) => name is null ? MixingModel.Best
        : Array.IndexOf(ModelNames, name.Trim().ToLowerInvariant()) is >= 0 and int index ? (MixingModel)index
        : name.Trim().ToLowerInvariant() switch
        {
            "raoult" => MixingModel.Ideal,
            "dortmund" => MixingModel.UnifacDortmund,
            "nrtl" or Santhi => MixingModel.Best,
            _ => throw new UsageException($"{Text.Quote(name)} is not a mixing model. Choose from {string.Join(", ", ModelNames)}."),
        };

    public static bool IsSanthi(string? name) => Santhi.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase);

    public MixtureSystem System(params IEnumerable<Substance> components) => new(components, Model, Pairs);

    /// <summary>The mixture that the words describe, as for <see cref="ComponentText.Fractions"/>.</summary>
    public Mixture Mixture(IEnumerable<string> words, bool byMass = false, bool normalize = false)
    {
        List<(string Query, double Fraction)> parts = ComponentText.Fractions(words);
        (Substance[] substances, double[] fractions) = (new Substance[parts.Count], new double[parts.Count]);
        for (int i = 0; i < parts.Count; i++)
        {
            (substances[i], fractions[i]) = (Find(parts[i].Query), parts[i].Fraction);
        }

        return System(substances).With(fractions, byMass, normalize);
    }

    /// <summary>The substances that words without fractions name. Words are joined only where one alone is no name: cyclohexane methanol are two.</summary>
    public List<Substance> Substances(string[] words)
    {
        string[] names = ComponentText.Names([.. words.Where(word => word != "+")]);
        List<Substance> found = [];
        for (int next = 0; next < names.Length;)
        {
            try
            {
                found.Add(Find(names[next]));
                next++;
            }
            catch (TensioException) when (Joined(names, next) is (Substance joined, int length))
            {
                found.Add(joined);
                next += length;
            }
        }

        return found;
    }

    private (Substance Substance, int Length)? Joined(string[] names, int start)
    {
        for (int length = Math.Min(LongestName, names.Length - start); length > 1; length--)
        {
            try
            {
                return (Find(string.Join(' ', names, start, length)), length);
            }
            catch (TensioException)
            {
                // A shorter run of words may be a name; if none is, the first word's own error stands.
            }
        }

        return null;
    }
}
