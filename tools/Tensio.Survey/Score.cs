namespace Tensio.Survey;

/// <summary>One prediction against the data.</summary>
/// <param name="Liquid">Its substance.</param>
/// <param name="Reduced">T/Tc; NaN where the method is not scored by it.</param>
/// <param name="Error">ln(model/data); infinite where the model gives no positive value.</param>
internal sealed record Sample(Liquid Liquid, double Reduced, double Error)
{
    /// <summary>False above the normal boiling point for a model that ends there, and away from 25 °C for one of internal pressure.</summary>
    public bool InRange { get; init; } = true;

    /// <summary>For an extrapolation, how far outside the fitted range it lies, in widths of that range.</summary>
    public double Distance { get; init; }

    public static double ErrorOf(double model, double data) => model > 0 ? Math.Log(model / data) : double.NegativeInfinity;
}

/// <summary>A method's predictions of one property.</summary>
internal sealed record Scored(string Method, Property Property, IReadOnlyList<Sample> Samples)
{
    public IEnumerable<Sample> InRange => Samples.Where(sample => sample.InRange);
}

/// <summary>The errors of some predictions. Every substance counts the same, however many points it has.</summary>
internal sealed class Score
{
    /// <summary>With fewer substances a 95th percentile is that of the worst one.</summary>
    public const int LeastSubstances = 20;

    private readonly double[][] errors;

    public Score(IEnumerable<Sample> samples) => errors = [.. samples.GroupBy(sample => sample.Liquid, sample => sample.Error).Select(group => group.ToArray())];

    public int Substances => errors.Length;

    /// <summary>The median over substances of each one's median |error|.</summary>
    public double Median => MedianOf(errors.Select(own => MedianOf(own.Select(Math.Abs))));

    /// <summary>The same with the sign kept.</summary>
    public double Bias => MedianOf(errors.Select(MedianOf));

    /// <summary>The |error| that 95 % of the points stay within.</summary>
    public double HalfWidth => Quantile(0.95);

    public static double MedianOf(IEnumerable<double> values) => values.ToArray() is [_, ..] all ? Numerics.Robust.Median(all) : double.NaN;

    public double Quantile(double share)
    {
        double reached = 0;
        foreach ((double size, double weight) in errors.SelectMany(own => own.Select(error => (Math.Abs(error), 1.0 / own.Length))).OrderBy(point => point.Item1))
        {
            reached += weight;
            if (reached >= (share * Substances) - 1e-9)
            {
                return size;
            }
        }

        return double.NaN;
    }
}
