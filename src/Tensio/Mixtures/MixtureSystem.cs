using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Equilibrium;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>
/// Some liquids and how they mix, at any composition. It prepares their pairs once, so keep it for a sweep or a loop.
/// Immutable and safe to share between threads.
/// </summary>
/// <example><code>
/// var spirit = new MixtureSystem([Substance.Find("ethanol"), Substance.Find("water")]);
/// Azeotrope azeotrope = spirit.AzeotropesAtPressure(pascals: 101325).Found[0];
/// </code></example>
public sealed partial class MixtureSystem
{
    private readonly Substance[] distinct;
    private readonly int[] places;
    private readonly Pair[] own;
    private readonly Lock gate = new();
    private Pair?[]? found;
    private Dictionary<long, Core>? parts;

    /// <summary>Takes the components; nothing is looked up before it is needed.</summary>
    /// <param name="components">The components. One may stand twice.</param>
    /// <param name="model">How they mix.</param>
    /// <param name="pairs">Your own pairs, which come before the databank's in <see cref="MixingModel.Best"/>.</param>
    /// <exception cref="TensioException">There is no component, or the model is not one of the enumeration.</exception>
    public MixtureSystem(IEnumerable<Substance> components, MixingModel model = MixingModel.Best, IEnumerable<Pair>? pairs = null)
    {
        Substance[] given = [.. components];
        if (given.Length == 0 || model is < MixingModel.Best or > MixingModel.UnifacDortmund)
        {
            throw new UsageException("Give at least one component, and a mixing model of the enumeration.");
        }

        List<Substance> different = [];
        different.AddNew(given);
        different.Sort(static (one, other) => string.CompareOrdinal(one.Name, other.Name) is var order and not 0 ? order : string.CompareOrdinal(one.Smiles, other.Smiles));
        (Components, Model, distinct, own, places) = (given.AsReadOnly(), model, different.ToArray(), pairs is null ? [] : [.. pairs], new int[given.Length]);
        for (int i = 0; i < given.Length; i++)
        {
            places[i] = different.IndexOf(given[i]);
        }
    }

    /// <summary>The components, in the order given.</summary>
    public IReadOnlyList<Substance> Components { get; }

    /// <summary>How they mix.</summary>
    public MixingModel Model { get; }

    /// <summary>The bare activity model, with the components in the order given, for hot loops. Ask for one answer first to learn what it rests on.</summary>
    /// <exception cref="TensioException">The model has no answer for these components.</exception>
    public ActivityModel Activity => field ??= Whole.Liquid is { Refusal: { } refusal } ? throw new TensioException(refusal.Phrase) : Whole.Liquid.Activity.Rearranged(places);

    /// <summary>How many of the components are different substances.</summary>
    internal int DistinctCount => distinct.Length;

    private Core Whole => field ??= Build(-1L >>> (64 - Composition.CheckCount(distinct.Length)));

    /// <summary>A mixture of the components by mole fractions.</summary>
    /// <exception cref="TensioException">The fractions are not one for each component, one is negative, or they do not add up to 1.</exception>
    public Mixture ByMoles(params ReadOnlySpan<double> fractions) => With(fractions, byMass: false, normalize: false);

    /// <summary>A mixture of the components by mass fractions.</summary>
    /// <exception cref="TensioException">As for <see cref="ByMoles"/>, or a molar mass is unknown.</exception>
    public Mixture ByMass(params ReadOnlySpan<double> fractions) => With(fractions, byMass: true, normalize: false);

    /// <summary>The bare bubble pressure, in Pa, for hot loops. It allocates nothing unless the liquid splits.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="moleFractions">The liquid: one for each component, adding up to 1.</param>
    /// <param name="vaporFractions">Receives the vapor's mole fractions; may be empty.</param>
    /// <exception cref="TensioException">The fractions are not valid, or there is no bubble point.</exception>
    public double BubblePressure(double kelvin, ReadOnlySpan<double> moleFractions, Span<double> vaporFractions = default) => Bubble(kelvin, true, moleFractions, vaporFractions);

    /// <summary>The bare bubble temperature, in K, for hot loops. It allocates nothing unless the liquid splits.</summary>
    /// <param name="pascals">The absolute pressure.</param>
    /// <param name="moleFractions">The liquid: one for each component, adding up to 1.</param>
    /// <param name="vaporFractions">Receives the vapor's mole fractions; may be empty.</param>
    /// <exception cref="TensioException">The fractions are not valid, or there is no bubble point.</exception>
    public double BubbleTemperature(double pascals, ReadOnlySpan<double> moleFractions, Span<double> vaporFractions = default) => Bubble(pascals, false, moleFractions, vaporFractions);

    /// <summary>The azeotropes of two components at a pressure.</summary>
    /// <exception cref="TensioException">There are not two different components, or they have no bubble points there.</exception>
    public AzeotropeSearch AzeotropesAtPressure(double pascals) => new(Halves("An azeotrope"), null, pascals);

    /// <summary>The azeotropes of two components at a temperature.</summary>
    /// <inheritdoc cref="AzeotropesAtPressure" path="/exception"/>
    public AzeotropeSearch AzeotropesAtTemperature(double kelvin) => new(Halves("An azeotrope"), kelvin, null);

    /// <summary>Whether two components mix in all proportions: one phase if they do, else the two saturated liquids. The amounts are of a feed inside the gap.</summary>
    /// <exception cref="TensioException">There are not two different components, or one is no liquid there.</exception>
    public FlashResult MiscibilityGap(double kelvin)
    {
        Mixture halves = Halves("A miscibility gap");
        return ByMoles(halves.AsGiven(Miscibility.WeakestFeed(halves.Core.Liquid.Activity, kelvin))).Liquids(kelvin);
    }

    /// <summary>The names of the components.</summary>
    public override string ToString() => string.Join(" + ", Components);

    /// <summary>Whether a pair of the user's is about this substance, though it may hold another copy of it.</summary>
    internal static bool AreSame(Substance one, Substance other) => one.Equals(other) || (one.InChIKey is not null && one.InChIKey == other.InChIKey);

    internal Mixture With(ReadOnlySpan<double> fractions, bool byMass, bool normalize) => new(this, Composition.MoleFractions(Components, fractions, byMass, normalize));

    /// <summary>The substances that are present, with their mole fractions in the first places of <paramref name="x"/>.</summary>
    /// <param name="given">A mole fraction for each component.</param>
    /// <param name="x">Room for as many.</param>
    /// <param name="also">A component to take in even if it is absent; −1 for none.</param>
    internal Core Gather(ReadOnlySpan<double> given, Span<double> x, int also = -1)
    {
        Composition.Check(given, places.Length);
        Composition.CheckCount(distinct.Length);
        (long present, int count, double sum) = (also < 0 ? 0 : 1L << places[also], 0, 0);
        x[..distinct.Length].Clear();
        for (int i = 0; i < given.Length; i++)
        {
            x[places[i]] += given[i];
            present |= given[i] > 0 ? 1L << places[i] : 0;
        }

        for (int k = 0; k < distinct.Length; k++)
        {
            if ((present & (1L << k)) != 0)
            {
                // A floor keeps the logarithms of a trace finite.
                sum += x[count++] = x[k] == 0 ? 0 : Math.Max(x[k], 1e-150);
            }
        }

        for (int k = 0; k < count; k++)
        {
            x[k] /= sum;
        }

        return count == distinct.Length ? Whole : Part(present);
    }

    /// <summary>Where a component stands in a core; −1 if it is absent.</summary>
    internal int IndexIn(Core core, int component) => core.Count == distinct.Length ? places[component] : Array.IndexOf(core.Substances, distinct[places[component]]);

    /// <summary>Hands the fractions of a phase back to the components as given. One that stands twice is shared as in the feed.</summary>
    internal void Scatter(Core core, ReadOnlySpan<double> given, ReadOnlySpan<double> x, ReadOnlySpan<double> phase, Span<double> fractions)
    {
        for (int i = 0; i < fractions.Length; i++)
        {
            int index = IndexIn(core, i);
            fractions[i] = index < 0 ? 0 : places.Length == distinct.Length ? phase[index] : phase[index] * given[i] / x[index];
        }
    }

    private Mixture Halves(string what) => places.Length == 2 && distinct.Length == 2 ? ByMoles(0.5, 0.5) : throw new UsageException($"{what} takes two different components.");

    private double Bubble(double given, bool atTemperature, ReadOnlySpan<double> moleFractions, Span<double> vaporFractions)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(vaporFractions.IsEmpty ? places.Length : vaporFractions.Length, places.Length, nameof(vaporFractions));
        Span<double> room = stackalloc double[2 * distinct.Length];
        Core core = Gather(moleFractions, room);
        Span<double> x = room[..core.Count], y = room[^core.Count..];
        Boiling boiling = core.Boiling;
        if ((atTemperature ? boiling.WhyNotAt(given) : boiling.WhyNotUnder(given)) is { } refusal)
        {
            throw new TensioException(refusal.Phrase);
        }

        PhaseBoundary boundary = boiling.Boundary;
        double result = atTemperature ? boundary.OneLiquidPressure(boiling.Inside(given), x, y) : boundary.OneLiquidTemperature(given, x, y);
        if (!(result > 0 && boundary.StaysOneLiquid(atTemperature ? given : result, x)))
        {
            Miss miss = Miss.Unsettled;
            SaturationPoint point = (atTemperature ? boundary.BubbleAt(boiling.Inside(given), x.ToArray()) : boundary.BubbleUnder(given, x.ToArray(), out miss))
                ?? throw new TensioException(boiling.Explain(miss, "bubble point").Phrase);
            point.Y.CopyTo(y);
            result = atTemperature ? point.Pascals : point.Kelvin;
        }

        Scatter(core, moleFractions, x, y, vaporFractions);
        return result;
    }

    private Core Part(long present)
    {
        lock (gate)
        {
            parts ??= [];
            return parts.TryGetValue(present, out Core? core) ? core : parts[present] = Build(present);
        }
    }

    private Core Build(long present)
    {
        (List<Substance> substances, int[] indexes) = ([], new int[distinct.Length]);
        for (int k = 0; k < distinct.Length; k++)
        {
            if ((present & (1L << k)) != 0)
            {
                indexes[substances.Count] = k;
                substances.Add(distinct[k]);
            }
        }

        return new(substances.ToArray(), Model, (i, j) => PairOf(indexes[i], indexes[j]));
    }

    private Pair? PairOf(int i, int j)
    {
        (Substance one, Substance other) = (distinct[i], distinct[j]);
        return (found ??= new Pair?[distinct.Length * distinct.Length])[(i * distinct.Length) + j] ??=
            Array.Find(own, pair => (AreSame(pair.First, one) && AreSame(pair.Second, other)) || (AreSame(pair.First, other) && AreSame(pair.Second, one)))
            ?? PairSource.Of(one, other);
    }
}
