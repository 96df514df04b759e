namespace Tensio.Sources;

/// <summary>The quantiles that every tool reports, between neighbors in a straight line as NumPy takes them. NaN if there are no values.</summary>
internal static class Quantiles
{
    public static double Median(IEnumerable<double> values) => Of(values, 0.5);

    public static double Of(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values.Order()];
        double place = share * (sorted.Length - 1);
        return sorted.Length == 0 ? double.NaN
            : sorted[(int)place] == sorted[(int)Math.Ceiling(place)] ? sorted[(int)place]
            : double.Lerp(sorted[(int)place], sorted[(int)Math.Ceiling(place)], place - (int)place);
    }
}
