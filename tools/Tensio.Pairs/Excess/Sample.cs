using Tensio.Mixtures.Excess;

namespace Tensio.Pairs.Excess;

/// <summary>A measurement as an excess function sees it.</summary>
/// <param name="Fraction">The volume fraction of the first liquid.</param>
/// <param name="Kelvin">The temperature.</param>
/// <param name="First">The first pure value.</param>
/// <param name="Second">The second.</param>
/// <param name="Share">How much of an error in the first pure value reaches the mixture; the second's has the rest.</param>
/// <param name="Excess">ln(measured / base rule).</param>
/// <param name="Series">The place of its series in the pair.</param>
internal readonly record struct Sample(double Fraction, double Kelvin, double First, double Second, double Share, double Excess, int Series)
{
    /// <summary>Whether the series' own value of the first pure liquid was taken out of the excess.</summary>
    public bool FirstAnchored { get; init; }

    public bool SecondAnchored { get; init; }

    /// <summary>Every point as it was measured, the pure ones too.</summary>
    public static Sample[] Raw(MeasuredPair pair)
    {
        Surface plain = pair.Surface(null);
        return [.. pair.Series.SelectMany((series, index) => series.Points.Select(point =>
        {
            (double[] shares, double[] fractions) = plain.Shares([point.X, 1 - point.X]);
            return new Sample(
                Math.Min(1, fractions[0]) is var fraction && point.IsPure ? point.X : fraction, point.Kelvin,
                pair.First.At(point.Kelvin) * pair.First.Correction(shares[0]), pair.Second.At(point.Kelvin) * pair.Second.Correction(shares[1]),
                pair.Property == Property.Density ? fractions[0] : shares[0], Math.Log(point.Value / plain.At(point.Kelvin, [point.X, 1 - point.X])), index);
        }))];
    }

    /// <summary>The mixtures, less what each isotherm's pure ends show of its laboratory's offset.</summary>
    public static Sample[] Anchored(MeasuredPair pair)
    {
        Scales scales = Scales.Of(pair.Property);

        // An excess volume is reported, so it must be the true one. For the others it is better to follow the data where the pure curve is the less sure.
        double? Offset(IEnumerable<Sample> isotherm, Ingredient part, double end)
        {
            Sample[] pure = [.. isotherm.Where(sample => sample.Fraction == end)];
            if (pure.Length == 0)
            {
                return null;
            }

            double offset = pure.Average(sample => sample.Excess) - Math.Log(part.Correction(0)), doubt = part.LogHalfWidth(pure[0].Kelvin, 0) / 2 / scales.Offset;
            return pair.Property is Property.Density or Property.SpeedOfSound || !double.IsFinite(doubt) ? offset : offset / (1 + (doubt * doubt));
        }

        return [.. Raw(pair).GroupBy(sample => (sample.Series, Math.Round(sample.Kelvin + 0.1))).SelectMany(isotherm =>
        {
            (double? first, double? second) = (Offset(isotherm, pair.First, 1), Offset(isotherm, pair.Second, 0));
            return isotherm.Where(sample => sample.Fraction is > 0 and < 1).Select(sample => sample with
            {
                Excess = sample.Excess - (sample.Share * (first ?? 0)) - ((1 - sample.Share) * (second ?? 0)),
                FirstAnchored = first is not null,
                SecondAnchored = second is not null,
            });
        })];
    }

    public double Miss(ExcessFunction function) => Excess - function.At(Fraction, Kelvin, First, Second);
}
