using Tensio.Units;

namespace Tensio.Jobs.LookUp;

/// <summary>What a table should hold; null or empty leaves the choice to <see cref="PropertyTable"/>.</summary>
internal sealed record TableRequest(double? FromKelvin, double? ToKelvin, double? StepKelvin, string[] Properties)
{
    public const int MostRows = 10_000;

    private static readonly Need From = new("TableRequest.FromKelvin", "0C");
    private static readonly Need To = new("TableRequest.ToKelvin", "100C");

    /// <summary>The pressure, for the properties that depend on one.</summary>
    public double? Pascals { get; init; }

    /// <summary>The temperature scale on which ends and steps of our choosing are round.</summary>
    public string Scale { get; init; } = "°C";

    /// <summary>The temperatures of the rows, given the ends to take where the request has none.</summary>
    public double[] Kelvins(double? lowest, double? highest)
    {
        if ((FromKelvin ?? lowest, ToKelvin ?? highest) is not (double from, double to) || to < from)
        {
            throw new UsageException((Phrase)$"Give a range with the lower temperature first, as in {From} {To}.");
        }

        Unit unit = Unit.Parse(Scale, Dimension.Temperature);
        double step = StepKelvin ?? (RoundStep((to - from) / unit.Scale) * unit.Scale);
        if (!(step > 0) || (to - from) / step >= MostRows)
        {
            throw new UsageException(step > 0
                ? Text.Of($"That step gives more than {MostRows} rows. Take a larger one, or use 'tensio batch'.")
                : "The step must be positive, as in 10K.");
        }

        double start = FromKelvin ?? Math.Min(to, unit.ToSi(Math.Ceiling(unit.FromSi(from) * unit.Scale / step) * step / unit.Scale));
        return [.. Enumerable.Range(0, 1 + (int)(((to - start) / step) + 1e-9)).Select(row => Math.Round(start + (row * step), 10))];
    }

    private static double RoundStep(double span)
    {
        double least = Math.Max(span, 1e-3) / 20;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * (least / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }
}
