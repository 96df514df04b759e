using Tensio.Files.Tables;

namespace Tensio.Files.Measurements;

/// <summary>A table printed in parts beside each other (T, p, T, p). They may be one series or several, so only the user can join them.</summary>
internal static class SideBySide
{
    /// <summary>The part that the options choose; null if the table has no such parts.</summary>
    /// <exception cref="ReadException">They choose none.</exception>
    public static (Column Temperature, Column Value)? Chosen(Table table, Role role, ReadOptions options)
    {
        (Column Temperature, Column Value)[] parts = Parts(table.All(Role.Temperature), table.All(role));
        if (parts.Length < 2)
        {
            return null;
        }

        string layout = Text.Of($"The table seems to be printed in {parts.Length} parts side by side ({ReadException.List(parts.Select(Place))})");
        const string Joining = "To use all rows, move the parts under each other.";
        Column? temperature = options.TemperatureColumn is null ? null : table.Find(Role.Temperature, options.TemperatureColumn, ReadNeeds.TemperatureColumn);
        Column? value = options.ValueColumn is null ? null : table.Find(role, options.ValueColumn, ReadNeeds.ValueColumn);
        temperature ??= Array.Find(parts, part => part.Value == value).Temperature;
        value ??= Array.Find(parts, part => part.Temperature == temperature).Value;
        if (temperature is null || value is null)
        {
            throw new ReadException(
                $"{layout}. {Joining} To read one alone, choose it as in {ReadNeeds.TemperatureColumn.Like(Text.Of($"{parts[0].Temperature.Index + 1}"))} "
                + $"{ReadNeeds.ValueColumn.Like(Text.Of($"{parts[0].Value.Index + 1}"))}.");
        }

        table.Account.Warn($"{layout}, and only {Place((temperature, value))} were read. {Joining}");
        return (temperature, value);
    }

    // Each pair must end before the next begins: T1, T2, p1, p2 is two sets of instruments.
    private static (Column Temperature, Column Value)[] Parts(Column[] temperatures, Column[] values)
    {
        (Column Temperature, Column Value)[] pairs = temperatures.Length == values.Length ? [.. temperatures.Zip(values)] : [];
        return pairs.Zip(pairs.Skip(1)).All(next => next.First.Value.Index < next.Second.Temperature.Index && next.First.Temperature.Index < next.Second.Value.Index) ? pairs : [];
    }

    private static string Place((Column Temperature, Column Value) part) => Text.Of($"columns {part.Temperature.Index + 1} and {part.Value.Index + 1}");
}
