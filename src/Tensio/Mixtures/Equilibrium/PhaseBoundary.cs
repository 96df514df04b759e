using Tensio.Mixtures.Activity;
using Tensio.Numerics;

namespace Tensio.Mixtures.Equilibrium;

/// <summary>Bubble and dew points of a feed in which every component is present. NaN or null means that there is none, or that the solver failed.</summary>
internal sealed class PhaseBoundary(ActivityModel model, Vapor vapor)
{
    private const int MostSteps = 60, MostQuickSteps = 25;
    private const double Tolerance = 1e-10;

    public ActivityModel Model => model;

    public Vapor Vapor => vapor;

    /// <summary>The bubble pressure of a liquid taken as one phase, stable or not. A fraction may be zero.</summary>
    public double OneLiquidPressure(double kelvin, ReadOnlySpan<double> x, Span<double> y)
    {
        Span<double> logGamma = stackalloc double[x.Length];
        model.LogCoefficients(kelvin, x, logGamma);
        return vapor.At(kelvin, stackalloc double[vapor.StateSize]).Over(x, logGamma, y);
    }

    /// <summary>The bubble temperature of a liquid taken as one phase, by the secant in 1/T while the vapor's corrections settle. A fraction may be zero.</summary>
    public double OneLiquidTemperature(double pascals, ReadOnlySpan<double> x, Span<double> y)
    {
        Span<double> logGamma = stackalloc double[x.Length];
        Span<double> state = stackalloc double[vapor.StateSize];
        (double inverse, double usual) = Guess(pascals, x);
        (double steepness, double lastInverse, double lastExcess) = (usual, 0, 0);
        x.CopyTo(y);
        for (int step = 0; step < MostQuickSteps; step++)
        {
            inverse = Math.Clamp(inverse, 1 / vapor.MaxKelvin, 1 / Math.Min(vapor.MinKelvin, vapor.MaxKelvin));
            double kelvin = Math.Min(1 / inverse, vapor.MaxKelvin);
            model.LogCoefficients(kelvin, x, logGamma);
            VaporAt at = vapor.At(kelvin, state);
            at.Improve(step == 0 ? 0 : pascals, x, logGamma, y, out _);
            double excess = Math.Log(at.Improve(pascals, x, logGamma, y, out double moved) / pascals);
            if (Math.Abs(excess) <= Tolerance && moved <= Tolerance)
            {
                return kelvin;
            }

            double secant = (lastExcess - excess) / (inverse - lastInverse);
            steepness = step > 0 && secant > usual / 5 && secant < usual * 5 ? secant : steepness;
            (lastInverse, lastExcess, inverse) = (inverse, excess, inverse + (excess / steepness));
        }

        return double.NaN;
    }

    /// <summary>Whether the liquid is shown to be one stable phase.</summary>
    public bool StaysOneLiquid(double kelvin, ReadOnlySpan<double> x) => TangentPlane.IsStable(new LiquidAt(model, kelvin, stackalloc double[model.StateSize]), x) == true;

    /// <summary>The bubble point of the stable liquids.</summary>
    public SaturationPoint? BubbleAt(double kelvin, double[] z)
    {
        if (Splitting.Liquids(model, kelvin, z) is not { } liquids)
        {
            return null;
        }

        double[] y = new double[z.Length];
        double pascals = vapor.At(kelvin, stackalloc double[vapor.StateSize]).Over(liquids[0].X, liquids[0].LogCoefficients, y);
        return pascals > 0 ? new(kelvin, pascals, y, liquids) : null;
    }

    public SaturationPoint? BubbleUnder(double pascals, double[] z, out Miss miss)
    {
        double[] y = new double[z.Length];
        double kelvin = OneLiquidTemperature(pascals, z, y);
        miss = Miss.None;
        return kelvin > 0 && StaysOneLiquid(kelvin, z)
            ? new(kelvin, pascals, y, [new(false, 1, z)])
            : Search(at => BubbleAt(at, z), pascals, z, kelvin, out miss);
    }

    /// <summary>The lowest pressure at which any liquid forms from a vapor.</summary>
    public SaturationPoint? DewAt(double kelvin, double[] y)
    {
        var liquid = new LiquidAt(model, kelvin, stackalloc double[model.StateSize]);
        VaporAt at = vapor.At(kelvin, stackalloc double[vapor.StateSize]);
        (double[] plane, double[] drop, double[] rival) = (new double[y.Length], new double[y.Length], new double[y.Length]);
        bool oneMinimum = TangentPlane.MixesFreely(liquid, 0);
        double sum = 0;
        for (int i = 0; i < y.Length; i++)
        {
            sum += drop[i] = y[i] * Math.Exp(-at.LogLiquids[i]);
        }

        for (int i = 0; i < y.Length; i++)
        {
            drop[i] /= sum;
        }

        // The distance falls with ln P at the rate Z of the vapor, which is near 1.
        (double log, double lastLog, double lastDistance) = (-Math.Log(sum), double.NaN, double.NaN);
        for (int step = 0; step < MostSteps && double.IsFinite(log); step++)
        {
            at.LogCoefficients(Math.Exp(log), y, plane);
            for (int i = 0; i < y.Length; i++)
            {
                plane[i] += Math.Log(y[i]);
            }

            double distance = step == 0 && !oneMinimum ? TangentPlane.Lowest(liquid, plane, drop) : TangentPlane.Descend(liquid, plane, drop);
            if (Math.Abs(distance) <= Tolerance / 10)
            {
                if (oneMinimum || (distance = TangentPlane.Lowest(liquid, plane, rival)) >= TangentPlane.Negative)
                {
                    return new(kelvin, Math.Exp(log), y, [new(false, 1, drop)]);
                }

                (drop, rival, lastLog) = (rival, drop, double.NaN);
            }

            double rate = (lastDistance - distance) / (log - lastLog);
            (lastLog, lastDistance, log) = (log, distance, log + (distance / (rate is > 0.1 and < 2 ? rate : 1)));
        }

        return null;
    }

    public SaturationPoint? DewUnder(double pascals, double[] y, out Miss miss) => Search(at => DewAt(at, y), pascals, y, double.NaN, out miss);

    private (double Inverse, double Steepness) Guess(double pascals, ReadOnlySpan<double> x)
    {
        (double log, double inverse, double steepness) = (Math.Log(pascals), 0, 0);
        for (int i = 0; i < x.Length; i++)
        {
            (inverse, steepness) = (inverse + (x[i] * vapor.Components[i].InverseBoilingPoint(log)), steepness + (x[i] * vapor.Components[i].Steepness));
        }

        return (inverse, steepness);
    }

    // Walks in 1/T until the pressure is bracketed. Where the vapor does not settle, the pressure is too high for it.
    private SaturationPoint? Search(Func<double, SaturationPoint?> pointAt, double pascals, double[] z, double startKelvin, out Miss miss)
    {
        SaturationPoint? point = null;
        double Excess(double inverse) => (point = pointAt(Math.Min(1 / inverse, vapor.MaxKelvin))) is null ? double.NaN : Math.Log(point.Pascals / pascals);

        (double hottest, double coldest) = (1 / vapor.MaxKelvin, 1 / Math.Min(vapor.MinKelvin, vapor.MaxKelvin));
        (double inverse, double steepness) = Guess(pascals, z);
        inverse = startKelvin > 0 ? 1 / startKelvin : inverse;
        (double X, double Y) last = (double.NaN, double.NaN);
        (double failed, miss) = (0, Miss.Unsettled);
        for (int step = 0; step < MostSteps; step++)
        {
            inverse = Math.Clamp(inverse, hottest, coldest);
            double excess = Excess(inverse);
            if (double.IsNaN(excess))
            {
                (failed, inverse) = (inverse, last.X > inverse ? (inverse + last.X) / 2 : inverse * 1.05);
                continue;
            }

            if (Math.Abs(excess) <= 10 * Tolerance || excess * last.Y < 0)
            {
                bool found = Math.Abs(excess) <= 10 * Tolerance || Roots.Between(Excess, last, (inverse, excess), 10 * Tolerance) > 0;
                miss = found ? Miss.None : Miss.Unsettled;
                return found ? point! with { Pascals = pascals } : null;
            }

            if (inverse == (excess < 0 ? hottest : coldest))
            {
                miss = excess < 0 ? Miss.TooHot : Miss.TooCold;
                return null;
            }

            last = (inverse, excess);
            inverse = Math.Max(inverse + ((1.3 + step) * excess / steepness), failed > 0 && failed < inverse ? (failed + inverse) / 2 : 0);
        }

        return null;
    }
}
