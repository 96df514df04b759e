namespace Tensio.Mixtures.Fitting;

/// <summary>How to fit a pair. The defaults suit most data.</summary>
public sealed record PairFitOptions
{
    /// <summary>Holds NRTL's α at this value. By default it is 0.3, and is fitted only if the data call for it.</summary>
    public double? Alpha { get; init; }

    /// <summary>Takes the vapor as an ideal gas, as textbooks and Aspen's plain NRTL method do.</summary>
    public bool IdealVapor { get; init; }

    /// <summary>Keeps the substances' own vapor pressures, even where a set has measured its pure liquids.</summary>
    public bool KeepVaporPressures { get; init; }

    /// <summary>Stops the fit with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
