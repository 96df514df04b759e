namespace Tensio.Documents.Plots;

internal enum SeriesKind
{
    Line,
    Points,
    Band,
    Bars,
}

/// <summary>
/// One set of marks. A null label keeps it out of the legend; series with the same color number belong together.
/// NaN, or a value that a logarithmic axis cannot show, leaves a gap.
/// </summary>
internal sealed record Series
{
    // Okabe and Ito's palette for color-blind readers, without its yellow, which is lost on white.
    private static readonly string[] Palette = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333"];

    // Dashes and gaps in line widths. The first is a muted line's.
    private static readonly double[][] Patterns = [[3.5, 2.5], [1, 1.8], [7, 2], [5, 1.8, 1, 1.8], [4, 1.5, 1, 1.5, 1, 1.5]];

    private Series(SeriesKind kind, string? label, int color, double[] x, double[] y, double[]? high = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(color);
        ArgumentOutOfRangeException.ThrowIfNotEqual(y.Length, x.Length);
        ArgumentOutOfRangeException.ThrowIfNotEqual(high?.Length ?? x.Length, x.Length);
        (Kind, Label, Color, X, Y, High) = (kind, label, color, x, y, high);
    }

    /// <summary>The color number of near-black, for measured points among colored models.</summary>
    public static int Ink => Palette.Length - 1;

    public SeriesKind Kind { get; }

    public string? Label { get; init; }

    /// <summary>A place in the palette; it also picks the shape of points, for print in gray.</summary>
    public int Color { get; init; }

    public IReadOnlyList<double> X { get; }

    /// <summary>The values; for a band, its lower edge.</summary>
    public IReadOnlyList<double> Y { get; }

    /// <summary>The upper edge of a band.</summary>
    public IReadOnlyList<double>? High { get; }

    /// <summary>Draws a line dashed, points hollow and a band paler: for extrapolation, points left out, a prediction band.</summary>
    public bool Muted { get; init; }

    /// <summary>Tells apart lines of one color: 0 is solid, and each further number another pattern of dashes.</summary>
    public int Pattern { get; init; }

    /// <summary>The lengths of a line's dashes and gaps, in its own widths; none for a solid line.</summary>
    public IReadOnlyList<double> Dashes => Kind != SeriesKind.Line ? [] : Pattern > 0 ? Patterns[1 + ((Pattern - 1) % (Patterns.Length - 1))] : Muted ? Patterns[0] : [];

    public string HexColor => Palette[Color % Palette.Length];

    public static Series Line(string? label, IEnumerable<double> x, IEnumerable<double> y, int color = 0) => new(SeriesKind.Line, label, color, [.. x], [.. y]);

    public static Series Points(string? label, IEnumerable<double> x, IEnumerable<double> y, int color = 0) =>
        new(SeriesKind.Points, label, color, [.. x], [.. y]);

    public static Series Bars(string? label, IEnumerable<double> x, IEnumerable<double> y, int color = 0) => new(SeriesKind.Bars, label, color, [.. x], [.. y]);

    public static Series Band(string? label, IEnumerable<double> x, IEnumerable<double> low, IEnumerable<double> high, int color = 0) =>
        new(SeriesKind.Band, label, color, [.. x], [.. low], [.. high]);
}
