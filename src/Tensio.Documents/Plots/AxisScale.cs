using System.Globalization;

namespace Tensio.Documents.Plots;

/// <summary>The limits of an axis, its ticks at round numbers, and their labels.</summary>
internal sealed class AxisScale
{
    private const double Padding = 0.04;
    private const int MostTicks = 8;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly Func<double, string> label;

    public AxisScale(PlotAxis axis, IEnumerable<double> values)
    {
        (Min, Max) = Limits(axis, values);
        double decades = axis.Logarithmic ? Math.Log10(Max) - Math.Log10(Min) : 0;
        if (decades < 1)
        {
            (Ticks, label) = LinearTicks();
            return;
        }

        int stride = (int)Math.Ceiling(decades / MostTicks);
        Ticks = decades < 2.5 ? Decades([1, 2, 5], 1) : Decades([1], stride);
        MinorTicks = stride == 1 ? Decades([2, 3, 4, 5, 6, 7, 8, 9], 1) : [];
        label = Ticks[0] >= 1e-3 && Ticks[^1] <= 1e4 ? tick => Text.Number(tick) : tick => PowerOfTen(tick, 3);
    }

    public double Min { get; }

    public double Max { get; }

    public double[] Ticks { get; }

    public double[] MinorTicks { get; } = [];

    public string Label(double tick) => label(tick).Replace('-', '−');

    private static (double Min, double Max) Limits(PlotAxis axis, IEnumerable<double> values)
    {
        double Forward(double value) => axis.Logarithmic ? Math.Log10(value) : value;
        double Back(double place) => axis.Logarithmic ? Math.Pow(10, Math.Clamp(place, -305, 305)) : place;

        double[] places = [.. values.Where(axis.CanShow).Select(Forward).DefaultIfEmpty(0)];
        double padding = Padding * (places.Max() - places.Min());
        double low = axis.Min is double min && axis.CanShow(min) ? Forward(min) : places.Min() - padding;
        double high = axis.Max is double max && axis.CanShow(max) ? Forward(max) : places.Max() + padding;
        if (high - low <= (1e-9 * Math.Max(Math.Abs(low), axis.Logarithmic ? 1 : 0)) + 1e-100)
        {
            double room = axis.Logarithmic || Math.Abs(low) < 1e-90 ? 1 : 0.05 * Math.Abs(low);
            (low, high) = (low - room, low + room);
        }

        return (Back(low), Back(high));
    }

    private static string PowerOfTen(double value, int digits)
    {
        string[] parts = value.ToString("0." + new string('#', digits) + "e0", CultureInfo.InvariantCulture).Split('e');
        string power = "10" + string.Concat(parts[1].Select(digit => digit == '-' ? '⁻' : Superscripts[digit - '0']));
        return value == 0 ? "0" : parts[0] == "1" ? power : $"{parts[0]}×{power}";
    }

    private (double[] Ticks, Func<double, string> Label) LinearTicks()
    {
        double size = Math.Max(Math.Abs(Min), Math.Abs(Max));
        double least = (Max - Min) / (size > 1e4 * (Max - Min) ? 5 : MostTicks);
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step = decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
        double first = Math.Ceiling((Min / step) - 1e-9);
        int count = (int)(Math.Floor((Max / step) + 1e-9) - first) + 1;
        string format = Text.Of($"F{Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9))}");
        return (
            [.. Enumerable.Range(0, count).Select(i => (first + i) * step)],
            size is >= 1e-3 and < 1e6 ? tick => (tick + 0.0).ToString(format, CultureInfo.InvariantCulture) : tick => PowerOfTen(tick, 11));
    }

    private double[] Decades(int[] multiples, int stride) =>
    [
        .. from power in Enumerable.Range(-306, 613)
           where power % stride == 0
           from multiple in multiples
           let tick = multiple * Math.Pow(10, power)
           where tick >= Min * (1 - 1e-9) && tick <= Max * (1 + 1e-9)
           select tick,
    ];
}
