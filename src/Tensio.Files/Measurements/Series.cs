using Tensio.Fitting;

namespace Tensio.Files.Measurements;

/// <summary>A data set as it was read, before the user's choice among the sets decides whether its bad rows matter.</summary>
internal sealed record Series(string Name, Property Property, List<Measurement> Points, List<RowException> Faults)
{
    public const int FewestTemperatures = 3;

    /// <summary>Whether the points are at enough temperatures to show a curve.</summary>
    public static bool IsCurve(IEnumerable<Measurement> points) => points.Select(point => point.Kelvin).Distinct().Skip(FewestTemperatures - 1).Any();
}
