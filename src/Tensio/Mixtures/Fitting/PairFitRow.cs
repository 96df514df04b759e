namespace Tensio.Mixtures.Fitting;

/// <summary>A measured point beside the fit, in SI units.</summary>
public sealed class PairFitRow
{
    internal PairFitRow(PairSeries series, PairPoint point, (double Value, double OtherX1) fitted) =>
        (Series, Point, Fitted, FittedOtherX1) = (series, point, Finite(fitted.Value), Finite(fitted.OtherX1));

    /// <summary>The isotherm, isobar or other series that it belongs to.</summary>
    public string DataSet => Series.Name;

    /// <summary>The point as it was fitted.</summary>
    public PairPoint Point { get; }

    /// <summary><c>bubble-temperature</c> on an isobar; else <c>bubble-pressure</c>, <c>activity-coefficient</c>, <c>excess-enthalpy</c> or <c>solubility</c>.</summary>
    public string Property => Series.Property;

    /// <summary>The measured value of that property.</summary>
    public double Measured => Series.Measured(Point);

    /// <summary>The model's value; null if it has none there.</summary>
    public double? Fitted { get; }

    /// <summary>The model's vapor or second liquid; null if there is none.</summary>
    public double? FittedOtherX1 { get; }

    internal PairSeries Series { get; }

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;
}
