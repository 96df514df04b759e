namespace Tensio.Pairs.Inputs;

internal enum Kind
{
    Boiling,
    Dilution,
    Heat,
    Solubility,

    /// <summary>Another property was measured on the mixture, so it was one liquid.</summary>
    Mixing,
}

/// <summary>A measurement, with x and y of the first substance of the pair's key. At infinite dilution x is 0 or 1, and the value is the trace's γ.</summary>
internal readonly record struct Point(double Kelvin, double X, double Value, double Y = double.NaN)
{
    public bool IsPure => X is < 1e-9 or > 1 - 1e-9;

    public Point Swapped() => this with { X = 1 - X, Y = 1 - Y };
}

/// <summary>The measurements of one kind that one source has on a pair.</summary>
internal sealed record DataSet(Kind Kind, string Source, string Block, Point[] Points)
{
    public DataSet Swapped() => this with { Points = Array.ConvertAll(Points, point => point.Swapped()) };

    /// <summary>At most so many points, evenly through the set.</summary>
    public static T[] Thin<T>(IReadOnlyList<T> points, int most) =>
        points.Count <= most ? [.. points] : [.. Enumerable.Range(0, most).Select(i => points[(int)((i + 0.5) * points.Count / most)])];
}
