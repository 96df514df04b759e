using Tensio.Correlations;
using Tensio.Numerics;
using Tensio.Substances;

namespace Tensio.Mixtures.Equilibrium;

/// <summary>What phase equilibrium needs of one pure liquid.</summary>
internal sealed class Component
{
    private readonly VaporPressureCurve curve;
    private readonly (double Inverse, double Log) cold;
    private readonly (double Inverse, double Log) hot;
    private readonly double coldSlope;
    private Notice? outside;

    private Component(Substance substance, SourcedCurve pressure)
    {
        (Substance, Pressure, curve) = (substance, pressure, (VaporPressureCurve)pressure.Curve);
        MinKelvin = curve.MinKelvin;
        MaxKelvin = Math.Min(curve.MaxKelvin, substance.Data[Constant.CriticalTemperature]?.Value ?? double.MaxValue);
        Dual start = curve.LogPressure(MinKelvin);
        (cold, coldSlope) = ((1 / MinKelvin, start.Value), -start.Slope * MinKelvin * MinKelvin);
        double warm = Math.Max(0.6 * MaxKelvin, MinKelvin);
        hot = (1 / warm, curve.LogPascals(warm));
        Steepness = warm * warm * curve.LogPressure(warm).Slope;
        Critical = CriticalPoint.Of(substance);
        Dimer = Dimerization.Of(substance);
    }

    public Substance Substance { get; }

    public SourcedCurve Pressure { get; }

    /// <summary>Where the vapor pressure curve begins. Below, it is continued as a straight line in 1/T.</summary>
    public double MinKelvin { get; }

    /// <summary>The critical temperature, or where the curve ends before it.</summary>
    public double MaxKelvin { get; }

    /// <summary>Roughly −d ln P / d(1/T), in K, for first guesses.</summary>
    public double Steepness { get; }

    /// <summary>Null if unknown; the vapor is then taken as ideal.</summary>
    public CriticalPoint? Critical { get; }

    /// <summary>Null unless it is a carboxylic acid.</summary>
    public Dimerization? Dimer { get; }

    /// <summary>Null if the vapor pressure is neither known nor can be estimated.</summary>
    public static Component? Of(Substance substance) => substance.Sourced(Property.VaporPressure) is { } pressure ? new(substance, pressure) : null;

    public double LogPascals(double kelvin) => kelvin >= MinKelvin ? curve.LogPascals(kelvin) : cold.Log + (coldSlope * ((1 / kelvin) - cold.Inverse));

    /// <summary>d ln P / dT.</summary>
    public double LogSlope(double kelvin) => kelvin >= MinKelvin ? curve.LogPressure(kelvin).Slope : -coldSlope / (kelvin * kelvin);

    /// <summary>Half the width of the 95 % interval of ln P; NaN if unknown. Below the curve, a tenth of the way is added.</summary>
    public double LogHalfWidth(double kelvin) =>
        (Pressure.LogHalfWidth?.Invoke(Math.Max(kelvin, MinKelvin)) ?? double.NaN) + (kelvin < MinKelvin ? 0.1 * (cold.Log - LogPascals(kelvin)) : 0);

    /// <summary>A warning outside the data of the vapor pressure; else null.</summary>
    public Notice? Outside(double kelvin) => kelvin >= Pressure.DataMinKelvin - PhaseLimits.Slack && kelvin <= Pressure.DataMaxKelvin + PhaseLimits.Slack ? null
        : outside ??= new(NoticeKind.Extrapolation, $"The vapor pressure of {Substance.Name} is extrapolated: its {(Pressure.Basis == Basis.Estimated ? "estimate covers" : "data cover")} "
            + $"{Text.Temperature(Pressure.DataMinKelvin)} to {Text.Temperature(Pressure.DataMaxKelvin)}.");

    /// <summary>Roughly 1/T at which it boils.</summary>
    public double InverseBoilingPoint(double logPascals) => hot.Inverse - ((logPascals - hot.Log) / Steepness);
}
