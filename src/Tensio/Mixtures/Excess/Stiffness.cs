using Tensio.Numerics;

namespace Tensio.Mixtures.Excess;

/// <summary>A mixture's isothermal compressibility and internal pressure, by the identities of thermodynamics on its own curves.</summary>
/// <remarks>
/// <code>
/// κT = 1/(ρ u²) + T V α² / Cp        π = T α / κT − P
/// </code>
/// A pure liquid's own κT and π may come from other data than its ρ, u and Cp. That difference is added by volume fraction, so the ends are
/// the databank's; it also brings in the vapor pressure as P.
/// </remarks>
internal sealed class Stiffness(Surface density, Surface sound, Surface heat)
{
    // The excess of density changes by its own uncertainty over about this many kelvins.
    private const double KelvinsToChange = 60;

    // The excess heat capacity, which is left out, at its largest.
    private const double HeatDoubt = 0.15;

    private const double NearZeroPascals = 1e8;
    private const double DriftPerKelvin = 0.003;

    /// <summary>Each with half the width of its interval, which is NaN if unknown.</summary>
    public ((double Value, double HalfWidth) Compressibility, (double Value, double HalfWidth) Pressure) At(double kelvin, double[] x)
    {
        (double kappa, double alpha, double thermal) = Raw(kelvin, x);
        (double logRatio, double shift, double kappaDoubt, double pressureDoubt, double largest) = (0, 0, 0, 0, 0);
        double[] fractions = density.Shares(x).Fractions;
        for (int i = 0; i < x.Length; i++)
        {
            (double ratio, double ofKappa) = Anchor(i, Property.IsothermalCompressibility, kelvin, (value, at, own) => Math.Log(value / own.Kappa));
            (double gap, double ofPressure) = Anchor(i, Property.InternalPressure, kelvin, (value, at, own) => value - (at * own.Alpha / own.Kappa));
            (logRatio, shift) = (logRatio + (fractions[i] * ratio), shift + (fractions[i] * gap));
            (kappaDoubt, pressureDoubt) = (kappaDoubt + (fractions[i] * ofKappa), pressureDoubt + (fractions[i] * ofPressure));
            largest = Math.Max(largest, fractions[i]);
        }

        double ofDensity = SurfaceInterval.OfPairs(density, kelvin, x, own: true), ofAlpha = ofDensity / KelvinsToChange;
        double ofMixing = double.Hypot(
            (1 - thermal) * ((2 * SurfaceInterval.OfPairs(sound, kelvin, x)) + ofDensity), thermal * HeatDoubt * 4 * largest * (1 - largest));
        double compressibility = kappa * Math.Exp(logRatio), pressure = (kelvin * alpha / kappa) + shift;
        return (
            (compressibility, double.Hypot(kappaDoubt, compressibility * ofMixing)),
            (pressure, double.Hypot(pressureDoubt, double.Hypot(pressure * ofMixing, kelvin * ofAlpha / kappa))));
    }

    // Thermal is the share of κT that is not the isentropic compressibility.
    private (double Kappa, double Alpha, double Thermal) Raw(double kelvin, double[] x)
    {
        Dual rho = density.At(Dual.Variable(kelvin), x);
        (double alpha, double speed, double mass) = (-rho.Slope / rho.Value, sound.At(kelvin, x), 0);
        for (int i = 0; i < x.Length; i++)
        {
            mass += x[i] * density.Parts[i].Weight;
        }

        double thermal = kelvin * mass / rho.Value * alpha * alpha / heat.At(kelvin, x), kappa = (1 / (rho.Value * speed * speed)) + thermal;
        return (kappa, alpha, thermal / kappa);
    }

    // How the pure liquid's own value differs from the identities', at the nearest temperature that it has, and half the width of its interval.
    private (double Difference, double HalfWidth) Anchor(int index, Property property, double kelvin, Func<double, double, (double Kappa, double Alpha, double Thermal), double> difference)
    {
        if (density.Parts[index].Substance.Sourced(property) is not { } sourced)
        {
            return (0, double.NaN);
        }

        double at = Math.Clamp(kelvin, sourced.Curve.MinKelvin, sourced.Curve.MaxKelvin), value = sourced.Curve.Compute(at);
        double[] pure = new double[density.Parts.Length];
        pure[index] = 1;

        // Water's internal pressure passes through zero at 4 °C, where it has no interval as a factor; nor has the curve any beyond its range.
        double doubt = Math.Abs(value) * (sourced.LogHalfWidth?.Invoke(at) ?? double.NaN);
        doubt = double.IsFinite(doubt) || Math.Abs(value) > NearZeroPascals || property != Property.InternalPressure ? doubt : NearZeroPascals / 5;
        double typical = property == Property.InternalPressure ? Math.Max(Math.Abs(value), 4 * NearZeroPascals) : value;
        return (difference(value, at, Raw(at, pure)), doubt + (DriftPerKelvin * typical * Math.Abs(kelvin - at)));
    }
}
