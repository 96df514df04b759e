namespace Tensio.Estimation.Structure;

/// <summary>Moves a liquid's vapor pressure curve onto known points: exactly through one, and by weighted least squares through several.</summary>
/// <param name="Drift">How each of the liquid's numbers follows, on average, a change of its boiling point.</param>
/// <param name="Reach">The change of level beyond which the other numbers follow no further.</param>
/// <param name="SlopeDeviation">The standard deviation of the slope's number before any point is known.</param>
internal sealed record Anchoring(LiquidNumbers Drift, double Reach, double SlopeDeviation)
{
    private const double Step = 1e-6;

    // No curve of this form follows a real one more closely, in ln P.
    private const double ClosestFit = 0.005;

    /// <summary>The moved liquid, and the share of the doubt about its slope that the points leave.</summary>
    public (Liquid Liquid, double SlopeDoubt) Through(Liquid start, KnownPoint[] known)
    {
        (double level, double slope, double doubt) = (0, 0, 1);
        Liquid liquid = start;
        for (int round = 0; round < 60; round++)
        {
            Liquid warmer = Moved(start, level + Step, slope);
            Liquid steeper = known.Length > 1 ? Moved(start, level, slope + Step) : liquid;
            double prior = 1 / (SlopeDeviation * SlopeDeviation);
            (double ll, double ls, double ss, double lr, double sr) = (0, 0, prior, 0, -prior * slope);
            foreach (KnownPoint point in known)
            {
                double value = liquid.Log(Target.VaporPressure, point.Kelvin);
                double byLevel = (warmer.Log(Target.VaporPressure, point.Kelvin) - value) / Step;
                double bySlope = (steeper.Log(Target.VaporPressure, point.Kelvin) - value) / Step;
                double weight = 1 / (double.Pow(0.5 * point.KelvinHalfWidth * liquid.LogPressureSlope(point.Kelvin), 2) + (ClosestFit * ClosestFit));
                double miss = Math.Log(point.Pascals) - value;
                (ll, ls, ss) = (ll + (weight * byLevel * byLevel), ls + (weight * byLevel * bySlope), ss + (weight * bySlope * bySlope));
                (lr, sr) = (lr + (weight * byLevel * miss), sr + (weight * bySlope * miss));
            }

            double precision = ss - (ls * ls / ll);
            double slopeStep = Math.Clamp((sr - (ls * lr / ll)) / precision, -2, 2);
            double levelStep = Math.Clamp((lr - (ls * slopeStep)) / ll, -2, 2);
            (level, slope, doubt) = (level + levelStep, slope + slopeStep, Math.Sqrt(prior / precision));
            liquid = Moved(start, level, slope);
            if (!(Math.Abs(levelStep) + Math.Abs(slopeStep) > 1e-7))
            {
                break;
            }
        }

        return (liquid, doubt);
    }

    public Liquid Moved(Liquid start, double level, double slope)
    {
        LiquidNumbers numbers = start.Numbers;
        double followed = Reach * Math.Tanh(level / Reach);
        for (int i = 0; i < LiquidNumbers.Count; i++)
        {
            numbers[i] += i == LiquidNumbers.Level ? level : followed * Drift[i];
        }

        numbers[LiquidNumbers.Slope] += slope;
        return new(start.Size, numbers);
    }
}
