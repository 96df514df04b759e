namespace Tensio.Fitting;

/// <summary>One point beside the curve that was fitted to it, in SI units.</summary>
public readonly record struct FitRow
{
    /// <summary>The temperature.</summary>
    public double Kelvin { get; internal init; }

    /// <summary>The value that was measured.</summary>
    public double Measured { get; internal init; }

    /// <summary>The curve's value.</summary>
    public double Fitted { get; internal init; }

    /// <summary>False for a point that a robust fit gave no weight.</summary>
    public bool Used { get; internal init; }

    /// <summary>Measured less fitted, as a share of the measured value.</summary>
    public double RelativeResidual => Residual(Measured, Fitted);

    /// <summary>The one measure of a point's distance from a curve, in warnings, tables and plots.</summary>
    internal static double Residual(double measured, double fitted) => (measured - fitted) / measured;

    /// <summary>A share as all of them print it.</summary>
    internal static string Percent(double share) =>
        !double.IsFinite(share) ? "-"
        : Math.Abs(share) >= 10 ? Text.Number(100 * share, 2) + " %"
        : (Math.Round(100 * share, 3) + 0.0).ToString("F3", System.Globalization.CultureInfo.InvariantCulture) + " %";
}
