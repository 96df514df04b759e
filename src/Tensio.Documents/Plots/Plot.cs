namespace Tensio.Documents.Plots;

/// <summary>What a plot shows. <see cref="PlotSvg"/> draws it; <see cref="PlotJson"/> hands it to the web page.</summary>
internal sealed record Plot(string Title, PlotAxis X, PlotAxis Y, IReadOnlyList<Series> Series)
{
    /// <summary>A range of x to shade, such as the range of the data.</summary>
    public ShadedRange? Shade { get; init; }

    /// <summary>Whether to rule and keep in view y = 0, as for residuals.</summary>
    public bool ZeroLine { get; init; }

    /// <summary>Whether to list the labelled series under the plot.</summary>
    public bool Legend { get; init; } = true;

    /// <summary>Whether to lay it out for a phone's width, on which the usual layout would shrink its text to half.</summary>
    public bool Narrow { get; init; }
}

/// <summary>An axis. Its label holds the unit; without limits it spans the data.</summary>
internal sealed record PlotAxis(string Label, bool Logarithmic = false)
{
    public double? Min { get; init; }

    public double? Max { get; init; }

    public bool CanShow(double value) => Math.Abs(value) < 1e300 && (!Logarithmic || value > 1e-300);
}

internal sealed record ShadedRange(double From, double To, string? Label = null);
