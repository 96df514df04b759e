using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>
/// A mixture of fixed composition. Each pair in it is evaluated from measurements or predicted from the structures;
/// a <see cref="MixtureSystem"/> gives other models, and serves many compositions. Immutable.
/// </summary>
/// <example><code>
/// Mixture feed = Mixture.ByMoles((Substance.Find("benzene"), 0.4), (Substance.Find("toluene"), 0.6));
/// Answer boils = feed.BubbleTemperature(pascals: 101325);
/// </code></example>
public sealed partial class Mixture
{
    private readonly MixtureSystem system;
    private readonly double[] given;
    private Present? present;

    internal Mixture(MixtureSystem system, double[] moleFractions) => (this.system, given) = (system, moleFractions);

    /// <summary>The components, in the order given.</summary>
    public IReadOnlyList<Substance> Components => system.Components;

    /// <summary>The mole fraction of each component.</summary>
    public IReadOnlyList<double> MoleFractions => field ??= given.AsReadOnly();

    /// <summary>How the components mix.</summary>
    public MixingModel Model => system.Model;

    internal MixtureSystem Parent => system;

    /// <summary>The different substances that are present.</summary>
    internal Core Core => (present ??= Gather(-1)).Core;

    /// <summary>Their mole fractions, all above zero.</summary>
    internal double[] X => (present ??= Gather(-1)).X;

    /// <summary>The name in an answer, which does not depend on the order given.</summary>
    internal string Name
    {
        get => field ??= Describe();
        init;
    }

    private Blend Blend => field ??= new([.. Components], given);

    /// <summary>A mixture by mole fractions.</summary>
    /// <exception cref="TensioException">A fraction is negative, or they do not add up to 1.</exception>
    public static Mixture ByMoles(params IEnumerable<(Substance Substance, double Fraction)> components) => Of(components, byMass: false, normalize: false);

    /// <summary>A mixture by mass fractions.</summary>
    /// <exception cref="TensioException">A fraction is negative, they do not add up to 1, or a molar mass is unknown.</exception>
    public static Mixture ByMass(params IEnumerable<(Substance Substance, double Fraction)> components) => Of(components, byMass: true, normalize: false);

    /// <summary>The components with their mole fractions: "0.4 benzene + 0.6 toluene".</summary>
    public override string ToString()
    {
        List<string> parts = [];
        string last = "";
        for (int i = 0; i < given.Length; i++)
        {
            if (given[i] > 0)
            {
                parts.Add($"{Text.Number(given[i], 4)} {last = Components[i].Name}");
            }
        }

        return parts.Count == 1 ? last : string.Join(" + ", parts);
    }

    internal static Mixture Of(IEnumerable<(Substance Substance, double Fraction)> components, bool byMass, bool normalize)
    {
        (Substance Substance, double Fraction)[] parts = [.. components];
        Substance[] substances = Array.ConvertAll(parts, part => part.Substance);
        double[] fractions = Composition.MoleFractions(substances, Array.ConvertAll(parts, part => part.Fraction), byMass, normalize);
        return new(new MixtureSystem(substances), fractions);
    }

    /// <summary>The fractions of a phase, for the components as given.</summary>
    internal double[] AsGiven(double[] phase)
    {
        double[] fractions = new double[given.Length];
        system.Scatter(Core, given, X, phase, fractions);
        return fractions;
    }

    /// <summary>Compares two phases by the first component that is present.</summary>
    internal int Richer(double[] one, double[] other)
    {
        int index = system.IndexIn(Core, Array.FindIndex(given, fraction => fraction > 0));
        return one[index].CompareTo(other[index]);
    }

    private string Describe()
    {
        string[] parts = new string[Core.Count];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = parts.Length == 1 ? Core.Substances[i].Name : $"{Text.Number(X[i], 4)} {Core.Substances[i].Name}";
        }

        return string.Join(" + ", parts);
    }

    private Present Gather(int also)
    {
        double[] x = new double[system.DistinctCount];
        Core core = system.Gather(given, x, also);
        return new(core, core.Count == x.Length ? x : x[..core.Count]);
    }

    private sealed record Present(Core Core, double[] X);
}
