namespace Tensio.Correlations;

/// <summary>A curve with all that an answer must say about it.</summary>
/// <param name="Curve">Its range is where it may be used at all, smooth extrapolation included.</param>
/// <param name="Basis">What it rests on.</param>
/// <param name="Method">The method's name, such as "evaluated" or "antoine".</param>
/// <param name="Sources">DOIs, handbooks and papers.</param>
internal sealed record SourcedCurve(Curve Curve, Basis Basis, string Method, IReadOnlyList<string> Sources)
{
    /// <summary>Below this temperature a value is extrapolated.</summary>
    public double DataMinKelvin { get; init; } = Curve.MinKelvin;

    /// <summary>Above this temperature a value is extrapolated.</summary>
    public double DataMaxKelvin { get; init; } = Curve.MaxKelvin;

    /// <summary>Half the width of the 95 % interval of ln(value) at a temperature; null if unknown.</summary>
    public Func<double, double>? LogHalfWidth { get; init; }

    /// <summary>What holds for every value of the curve.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];
}

/// <summary>A constant with all that an answer must say about it.</summary>
internal sealed record SourcedValue(double Value, Basis Basis, string Method, IReadOnlyList<string> Sources)
{
    /// <summary>Half the width of the 95 % interval of ln(value); null if unknown.</summary>
    public double? LogHalfWidth { get; init; }

    public IReadOnlyList<Notice> Notices { get; init; } = [];
}
