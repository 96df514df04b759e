using System.Runtime.CompilerServices;
using Tensio.Numerics;

namespace Tensio.Correlations;

/// <summary>
/// The Chebyshev series in ln T through a smooth function. It turns a value that is derived from other curves into
/// a formula of its own, with a slope and a vector form.
/// </summary>
internal readonly struct Interpolant : IFormula
{
    public const int Terms = 32;

    private readonly double[] coefficients = new double[Terms];
    private readonly double middle;
    private readonly double perHalfWidth;

    public Interpolant(Func<double, double> function, double minKelvin, double maxKelvin)
    {
        middle = 0.5 * Math.Log(minKelvin * maxKelvin);
        double halfWidth = 0.5 * Math.Log(maxKelvin / minKelvin);
        perHalfWidth = 1 / halfWidth;
        for (int node = 0; node < Terms; node++)
        {
            double x = Math.Cos(Math.PI * (node + 0.5) / Terms);
            double weight = function(Math.Exp(middle + (halfWidth * x))) * 2 / Terms;
            (double previous, double current) = (x, 1);
            for (int k = 0; k < Terms; k++)
            {
                coefficients[k] += weight * current;
                (previous, current) = (current, (2 * x * current) - previous);
            }
        }

        coefficients[0] /= 2;
    }

    /// <summary>The series that <see cref="Parameters"/> gave.</summary>
    public Interpolant(double[] parameters)
    {
        middle = 0.5 * Math.Log(parameters[0] * parameters[1]);
        perHalfWidth = 1 / (0.5 * Math.Log(parameters[1] / parameters[0]));
        parameters.AsSpan(2).CopyTo(coefficients);
    }

    /// <summary>The ends of the range and the coefficients of the series through a function.</summary>
    public static double[] Parameters(Func<double, double> function, double minKelvin, double maxKelvin) =>
        [minKelvin, maxKelvin, .. new Interpolant(function, minKelvin, maxKelvin).coefficients];

    /// <summary>The curve of a property that is positive throughout the range; null where it is not, or the range is empty.</summary>
    public static Curve? CurveOf(Property property, Func<double, double> value, double minKelvin, double maxKelvin)
    {
        if (!(maxKelvin > minKelvin))
        {
            return null;
        }

        var logarithm = new Interpolant(kelvin => Math.Log(value(kelvin)), minKelvin, maxKelvin);
        return !double.IsFinite(logarithm.coefficients[0]) ? null
            : property is Property.VaporPressure or Property.SublimationPressure ? new LogPressureCurve<Interpolant>(logarithm, minKelvin, maxKelvin, property)
            : new FormulaCurve<Exponential<Interpolant>>(property, new(logarithm), minKelvin, maxKelvin);
    }

    // Clenshaw's recurrence.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T kelvin)
        where T : struct, IReal<T>
    {
        T x = (T.Log(kelvin) - middle) * perHalfWidth;
        T twice = x + x;
        T next = 0.0;
        T afterNext = 0.0;
        for (int k = Terms - 1; k > 0; k--)
        {
            (next, afterNext) = (T.MultiplyAdd(twice, next, coefficients[k] - afterNext), next);
        }

        return T.MultiplyAdd(x, next, coefficients[0] - afterNext);
    }
}
