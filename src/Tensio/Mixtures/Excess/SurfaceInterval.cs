namespace Tensio.Mixtures.Excess;

/// <summary>The 95 % interval of a <see cref="Surface"/>: that of its pure liquids, and that of its pairs.</summary>
internal static class SurfaceInterval
{
    private const double CalmReducedTemperature = 0.7;

    /// <summary>Half the width of the interval of the logarithm; NaN if a pure liquid's is unknown.</summary>
    public static double LogHalfWidth(Surface surface, double kelvin, ReadOnlySpan<double> moleFractions) =>
        double.Hypot(OfPure(surface, kelvin, moleFractions), OfPairs(surface, kelvin, moleFractions));

    /// <summary>Errors of pairs and of pure liquids add linearly, so that splitting a liquid in two changes nothing.</summary>
    public static double OfPairs(Surface surface, double kelvin, ReadOnlySpan<double> moleFractions, bool own = false)
    {
        double[] fractions = surface.Shares(moleFractions).Fractions;
        double sum = 0;
        foreach (Link link in surface.Links)
        {
            double fraction = link.Fraction(fractions), strain = Strain(surface.Parts[link.First], surface.Parts[link.Second], kelvin);
            sum += fractions[link.First] * fractions[link.Second] / (fraction * (1 - fraction)) * link.Excess.LogHalfWidth(fraction, kelvin, strain, own);
        }

        return sum;
    }

    /// <summary>Among a pair's measurements, their scatter already holds the error of the pure liquids, but for the ends.</summary>
    public static double OfPure(Surface surface, double kelvin, ReadOnlySpan<double> moleFractions)
    {
        (double[] shares, double[] fractions) = surface.Shares(moleFractions);
        double[] pinned = new double[shares.Length];
        foreach (Link link in surface.Links)
        {
            double grip = link.Excess.IsMeasured ? Math.Max(0, 1 - (2 * link.Excess.Distance(link.Fraction(fractions), kelvin))) : 0;
            pinned[link.First] += grip * fractions[link.Second];
            pinned[link.Second] += grip * fractions[link.First];
        }

        double sum = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            double loose = pinned[i] > 0 && fractions[i] < 1 ? 1 - (Math.Min(1, pinned[i] / (1 - fractions[i])) * (1 - Ingredient.Purity(shares[i]))) : 1;
            sum += (surface.Property == Property.Density ? fractions[i] : shares[i]) * loose * surface.Parts[i].LogHalfWidth(kelvin, shares[i]);
        }

        return sum;
    }

    // A liquid near its critical point is loose, and one that is not swallows it: the excess grows far beyond that at room temperature.
    private static double Strain(Ingredient first, Ingredient second, double kelvin)
    {
        double Reduced(Ingredient part) => kelvin / part.Substance.Data[Constant.CriticalTemperature]?.Value ?? 0;
        double near = Math.Max(0, Math.Max(Reduced(first), Reduced(second)) - CalmReducedTemperature) / 0.06;
        return near * (first.Property is Property.Density or Property.SpeedOfSound ? near : 0.5) * Math.Min(1, Math.Abs(Reduced(first) - Reduced(second)) / 0.15);
    }
}
