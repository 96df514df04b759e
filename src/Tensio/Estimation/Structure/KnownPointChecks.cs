namespace Tensio.Estimation.Structure;

/// <summary>What is said when known points and a prediction do not agree.</summary>
internal static class KnownPointChecks
{
    /// <summary>The prediction moved onto the points.</summary>
    /// <exception cref="TensioException">No liquid can have the points.</exception>
    public static Prediction Anchor(Prediction prediction, KnownPoint[] known, Anchoring anchoring, List<Notice> warnings)
    {
        Prediction anchored = prediction.Through(KnownPoint.Checked(known), anchoring);
        Liquid liquid = anchored.Liquid;
        foreach (KnownPoint point in anchored.Known)
        {
            double logMiss = Math.Log(point.Pascals) - liquid.Log(Target.VaporPressure, point.Kelvin);
            if (point.Kelvin >= liquid.CriticalKelvin && Math.Abs(logMiss) < 1)
            {
                throw new TensioException($"The known boiling point, {point}, lies above the estimated critical point. Check its units, or give one at a lower pressure.");
            }

            if (!(Math.Abs(logMiss) < 1 && Math.Abs(liquid.Numbers[LiquidNumbers.Slope]) < 12))
            {
                throw new TensioException($"No liquid's vapor pressure curve passes near {string.Join(" and ", anchored.Known)}. Check the numbers and their units.");
            }

            double kelvinMiss = Math.Abs(logMiss) / liquid.LogPressureSlope(point.Kelvin);
            if (kelvinMiss > (2 * point.KelvinHalfWidth) + 1)
            {
                warnings.Add(new(NoticeKind.Comparison, $"The known boiling points do not lie on one curve: it misses {point} by {Text.Number(kelvinMiss, 2)} K."));
            }
        }

        return anchored;
    }

    /// <summary>Warns of a point far outside the interval that the structure alone gives.</summary>
    public static void CompareWithStructure(Prediction alone, KnownPoint[] known, Calibration calibration, List<Notice> warnings)
    {
        foreach (KnownPoint point in known)
        {
            double kelvin = calibration.OfStructure.Through(alone.Liquid, [point]).Liquid.BoilingKelvin;
            double halfWidth = double.Hypot(calibration.LogHalfWidth(alone, Target.NormalBoilingPoint)(0), point.KelvinHalfWidth / point.Kelvin);
            if (Math.Abs(Math.Log(kelvin / alone.Liquid.BoilingKelvin)) > 2 * halfWidth)
            {
                warnings.Add(new(NoticeKind.Comparison, $"The boiling point {point} is far from what the structure suggests, a normal boiling point of {Text.Number(alone.Liquid.BoilingKelvin, 3)} K. "
                    + "Check the structure, and the pressure at which it was measured."));
                return;
            }
        }
    }
}
