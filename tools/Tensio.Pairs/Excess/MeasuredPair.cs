using Tensio.Mixtures.Excess;
using Tensio.Pairs.Learning;

namespace Tensio.Pairs.Excess;

/// <summary>One measurement; <paramref name="X"/> is the mole fraction of the pair's first liquid.</summary>
internal readonly record struct Point(double X, double Kelvin, double Value)
{
    public bool IsPure => X is 0 or 1;
}

/// <summary>The points of one publication, or those that seem to be one's.</summary>
internal sealed record Series(string Source, Point[] Points)
{
    public IEnumerable<Point> Mixed => Points.Where(point => !point.IsPure);

    public string Name => Text.Of($"{Source}, n = {Points.Length}, {string.Join(" to ", new[] { Kelvins.Min(), Kelvins.Max() }.Distinct())} K");

    private IEnumerable<int> Kelvins => Points.Select(point => (int)Math.Round(point.Kelvin));

    public Series With(Func<double, double> composition) => this with { Points = [.. Points.Select(point => point with { X = composition(point.X) })] };
}

/// <summary>All that is measured of one property of one pair, in the order of the pair's key.</summary>
internal sealed record MeasuredPair(string Key, Ingredient First, Ingredient Second, Series[] Series)
{
    public Property Property => First.Property;

    public Part Part => Split.Of(Key);

    public string Name => $"{First.Substance.Name} + {Second.Substance.Name}";

    public bool IsAqueous => First.Substance.Formula == "H2O" || Second.Substance.Formula == "H2O";

    public IEnumerable<Point> Mixed => Series.SelectMany(series => series.Mixed);

    public Surface Surface(PairExcess? excess) => new([First, Second], (_, _) => excess);

    public double Fraction(double x) => x * First.Size / ((x * First.Size) + ((1 - x) * Second.Size));
}
