namespace Tensio.Estimation;

/// <summary>The distributions of cluster sizes in a liquid and its vapor, in the model of <see cref="Kislenko"/>. All members count molecules.</summary>
public readonly record struct ClusterOverlap
{
    /// <summary>The mean size ag of a cluster in the vapor (eq. 1). It is below 1 for a vapor thinner than an ideal gas at 0 °C and 1 atm.</summary>
    public double GasSize { get; internal init; }

    /// <summary>The mean size al of a cluster in the liquid (eq. 2).</summary>
    public double LiquidSize { get; internal init; }

    /// <summary>The size kc at which the two distributions cross (eq. 21); null where ag is at most 1, so that nothing overlaps.</summary>
    public double? Crossing { get; internal init; }

    /// <summary>Gs: the vapor's distribution summed below the crossing, outside the overlap.</summary>
    public double GasOutside { get; internal init; }

    /// <summary>L: the liquid's distribution summed above the crossing, outside the overlap.</summary>
    public double LiquidOutside { get; internal init; }

    /// <summary>The vapor's distribution summed above the crossing (eq. 23).</summary>
    public double GasOverlap => GasSize - GasOutside;

    /// <summary>The liquid's distribution summed below the crossing (eq. 22).</summary>
    public double LiquidOverlap => LiquidSize - LiquidOutside;

    /// <summary>ln(L − Gs), in which ln σ is a straight line.</summary>
    internal double LogDifference => Math.Log(LiquidOutside - GasOutside);

    /// <summary>ln(L / Gs), in which ln η is a straight line.</summary>
    internal double LogRatio => Math.Log(LiquidOutside / GasOutside);
}
