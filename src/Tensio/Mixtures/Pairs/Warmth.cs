namespace Tensio.Mixtures.Pairs;

/// <summary>
/// A temperature, as the two terms by which a pair's numbers depend on it. Both are zero at 330 K and about 1 at the ends of common use.
/// The first stands for a constant heat of mixing, and the second for a constant excess heat capacity.
/// </summary>
internal readonly struct Warmth(double kelvin)
{
    public const double Center = 330;
    public const double SlopeScale = 5;
    public const double BendScale = 25;

    public readonly double Kelvin = kelvin;
    public readonly double Slope = SlopeScale * ((Center / kelvin) - 1);
    public readonly double Bend = BendScale * (Math.Log(kelvin / Center) + (Center / kelvin) - 1);
}
