using Tensio.Numerics;

namespace Tensio.Files;

/// <summary>The factor between an expanded uncertainty and the standard one.</summary>
internal static class Coverage
{
    /// <summary>At 95 %, and where nothing is stated.</summary>
    public const double Usual = 2;

    /// <summary>That of a normal distribution, rounded at 68 and 95 % as the GUM does; null for what is no level of confidence.</summary>
    public static double? OfConfidence(double? percent) => percent switch
    {
        >= 68 and < 68.5 => 1,
        >= 95 and <= 95.5 => Usual,
        >= 50 and < 100 => Distributions.StudentT(0.5 + (percent.Value / 200), 1e5),
        _ => null,
    };
}
