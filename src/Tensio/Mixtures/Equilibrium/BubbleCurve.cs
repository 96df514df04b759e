using Tensio.Numerics;

namespace Tensio.Mixtures.Equilibrium;

/// <summary>The bubble points of a binary over its composition, at a temperature or at a pressure (the other is NaN), and its azeotropes.</summary>
internal sealed class BubbleCurve(PhaseBoundary boundary, double kelvin, double pascals)
{
    /// <summary>The ln(x1/x2) that stands for infinite dilution.</summary>
    public const double End = 60;

    private static readonly double[] Scan = [-End, -12, -7, -5, -4, -3, -2.4, -1.8, -1.3, -0.8, -0.4, 0, 0.4, 0.8, 1.3, 1.8, 2.4, 3, 4, 5, 7, 12, End];

    // Every feed between its two liquids boils at this one point.
    private SaturationPoint? threePhases;

    /// <summary>The worst reason why a point was missed so far.</summary>
    public Miss Miss { get; private set; }

    /// <summary>The last point that was found.</summary>
    public SaturationPoint? AnyPoint { get; private set; }

    public static double[] Fractions(double logRatio) => [1 / (1 + Math.Exp(-logRatio)), 1 / (1 + Math.Exp(logRatio))];

    public static double LogRatio(double[] x) => Math.Log(x[0] / x[1]);

    public SaturationPoint? At(double logRatio)
    {
        if (threePhases is not null && (LogRatio(threePhases.Liquids[0].X) - logRatio) * (LogRatio(threePhases.Liquids[1].X) - logRatio) < 0)
        {
            return threePhases;
        }

        Miss miss = Miss.Unsettled;
        SaturationPoint? point = double.IsNaN(kelvin) ? boundary.BubbleUnder(pascals, Fractions(logRatio), out miss) : boundary.BubbleAt(kelvin, Fractions(logRatio));
        Miss = point is null && miss > Miss ? miss : Miss;
        AnyPoint = point ?? AnyPoint;
        threePhases = point is { Liquids.Length: 2 } ? point : threePhases;
        return point;
    }

    /// <summary>ln of the first component's relative volatility; NaN where there is no bubble point.</summary>
    public double LogVolatility(double logRatio) => At(logRatio) is { } point ? LogRatio(point.Y) - logRatio : double.NaN;

    /// <summary>The points where the vapor has the composition of the liquid, or of both liquids together; null if no feed has a bubble point.</summary>
    public List<SaturationPoint>? Azeotropes()
    {
        List<SaturationPoint>? found = null;
        (double X, double Y) last = (double.NaN, double.NaN);
        foreach (double logRatio in Scan)
        {
            (double X, double Y) next = (logRatio, LogVolatility(logRatio));
            found ??= double.IsNaN(next.Y) ? null : [];
            if ((last.Y > 0 && next.Y <= 0) || (last.Y < 0 && next.Y >= 0))
            {
                double root = Roots.Between(LogVolatility, last, next, 1e-7);
                if (!double.IsNaN(root) && At(root) is { } point)
                {
                    found!.Add(point);
                }
                else
                {
                    Miss = Miss.Unsettled;
                }
            }

            last = next;
        }

        return found;
    }
}
