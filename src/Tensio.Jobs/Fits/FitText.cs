using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Units;

namespace Tensio.Jobs.Fits;

/// <summary>The options of a fit as people type them.</summary>
internal static class FitText
{
    public static bool IsPressure(string text) => Quantity.HasUnitOf(text.Trim(), Dimension.Pressure);

    public static Measurement Point(string text, Property property) => text.Split('@') is [string kelvin, string value]
        ? new(Quantity.Kelvin(kelvin), Quantity.Parse(value, property.Dimension()).Si)
        : throw new UsageException($"{Text.Quote(text)} is not a point. Write a temperature, @ and a value with its unit, like 110.6C@1atm.");

    public static (int First, int Last) Lines(string text, IReadOnlyList<DataSet> sets)
    {
        string[] ends = text.Split('-', 2, StringSplitOptions.TrimEntries);
        return !int.TryParse(ends[0], out int first) || !int.TryParse(ends[^1], out int last)
            ? throw new UsageException($"{Text.Quote(text)} is not a line or a range of lines. Write it like --exclude 4,9-12.")
            : sets.Any(data => data.Points.Any(point => point.Line >= first && point.Line <= last)) ? (first, last)
            : throw new UsageException($"--exclude {Text.Quote(text)} names no line that holds a point. The table of residuals gives each point's line.");
    }

    // A coefficient is a bare number in SI; a parameter that is a physical quantity takes a unit, like any other.
    public static Dictionary<string, double> Fixed(IEnumerable<string> texts, string? model)
    {
        bool isListed = !new FitRequest { Model = model }.RanksAll && !model!.StartsWith(KislenkoCorrelation.Family, StringComparison.OrdinalIgnoreCase);
        Correlation? correlation = isListed ? Correlation.Find(model!) : null;
        Dictionary<string, double> values = [];
        foreach (string text in texts)
        {
            if (text.Split('=', StringSplitOptions.TrimEntries) is not [string name, string value])
            {
                throw new UsageException($"{Text.Quote(text)} is not a parameter and its value. Write it like --fix C=-53.7.");
            }

            CorrelationParameter? parameter = correlation?.Parameters[correlation.RequireIndex(name)];
            if (!values.TryAdd(parameter?.Name ?? name, Quantity.Parse(value, parameter?.Dimension ?? Dimension.Number).Si))
            {
                throw new UsageException($"{Text.Quote(name)} is fixed twice. Give it one value.");
            }
        }

        return values;
    }
}
