namespace Tensio.Mixtures.Fitting;

/// <summary>Measurements on a pair from one source. The fitter tells its isotherms, isobars and kinds of point apart.</summary>
/// <param name="Name">What to call it in results and warnings.</param>
/// <param name="Points">The measurements, in any order.</param>
public sealed record PairDataSet(string Name, IReadOnlyList<PairPoint> Points)
{
    /// <summary>A citation, which goes with every answer from the fitted pair.</summary>
    public string? Source { get; init; }
}
