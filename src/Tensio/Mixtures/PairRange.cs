using Tensio.Mixtures.Pairs;

namespace Tensio.Mixtures;

/// <summary>The temperatures that a pair of a mixture rests on.</summary>
internal sealed class PairRange(Pair pair, int first, int second)
{
    // The warning names no temperature of the question, so a million answers share one copy.
    private Notice? outside;

    public bool ShowsAzeotrope(double kelvin) => kelvin >= pair.AzeotropeSeen.Min - 3 && kelvin <= pair.AzeotropeSeen.Max + 3;

    /// <summary>A warning outside the range, unless both components are mere traces; else null.</summary>
    public Notice? Outside(double kelvin, ReadOnlySpan<double> x) => (kelvin >= pair.MinKelvin - 0.5 && kelvin <= pair.MaxKelvin + 0.5) || x[first] + x[second] < 1e-3 ? null
        : outside ??= new(NoticeKind.Extrapolation, $"The pair {pair} is extrapolated: its {(pair.Basis == Basis.Estimated ? "prediction covers" : "data cover")} "
            + (pair.MaxKelvin - pair.MinKelvin < 0.05 ? "only " : $"{Text.Temperature(Math.Round(pair.MinKelvin, 2))} to ") + $"{Text.Temperature(Math.Round(pair.MaxKelvin, 2))}.");
}
