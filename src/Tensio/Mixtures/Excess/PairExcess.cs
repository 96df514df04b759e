namespace Tensio.Mixtures.Excess;

/// <summary>A pair's excess function for one property, with how far it can be trusted.</summary>
/// <param name="Function">Its temperatures are those of the data.</param>
/// <param name="HalfWidth">Half the width of the 95 % interval of ln y, in the middle of the compositions and among the data.</param>
/// <param name="Wander">What is added to that well away from the data.</param>
internal sealed record PairExcess(ExcessFunction Function, double HalfWidth, double Wander)
{
    /// <summary>An excess changes slowly, so this far beyond the data it still counts as measured.</summary>
    public const double SlackKelvin = 10;

    private const double SlackFraction = 0.2;
    private const double WanderKelvin = 70;
    private const double WanderFraction = 0.3;

    /// <summary>As <see cref="HalfWidth"/>, without the error of the pure liquids, which the scatter of measured values holds too.</summary>
    public double OwnHalfWidth { get; init; } = HalfWidth;

    /// <summary>The publications or collections; none for a prediction.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>The least volume fraction of the first liquid in the data.</summary>
    public double MinFraction { get; init; }

    public double MaxFraction { get; init; } = 1;

    public bool IsMeasured => Sources.Count > 0;

    /// <summary>How an error, which vanishes at both ends, is spread over the compositions.</summary>
    public static double Shape(double share) => 2 * Math.Sqrt(share * (1 - share));

    public PairExcess Reversed() => this with { Function = Function.Reversed(), MinFraction = 1 - MaxFraction, MaxFraction = 1 - MinFraction };

    public bool HasTemperature(double kelvin) => KelvinBeyond(kelvin) <= SlackKelvin + 1e-9;

    public bool HasComposition(double fraction) => FractionBeyond(fraction) <= SlackFraction;

    /// <summary>0 among the data, and 1 where they have little to say.</summary>
    public double Distance(double fraction, double kelvin) => (KelvinBeyond(kelvin) / WanderKelvin) + Math.Min(1, FractionBeyond(fraction) / WanderFraction);

    /// <summary>Half the width of the interval of ln y.</summary>
    /// <param name="fraction">The volume fraction of the first liquid.</param>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="strain">How many times faster than usual the error grows away from the data.</param>
    /// <param name="own">Whether it is of the excess alone.</param>
    public double LogHalfWidth(double fraction, double kelvin, double strain, bool own)
    {
        double distance = Distance(fraction, kelvin);
        return Shape(Function.Share(fraction)) * double.Hypot(own ? OwnHalfWidth : HalfWidth, Wander * (distance + (strain * (IsMeasured ? Math.Min(1, distance) : 1))));
    }

    private double KelvinBeyond(double kelvin) => Math.Abs(kelvin - Math.Clamp(kelvin, Function.MinKelvin, Function.MaxKelvin));

    private double FractionBeyond(double fraction) => Math.Abs(fraction - Math.Clamp(fraction, MinFraction, MaxFraction));
}
