using Tensio.Files.Tables;
using Tensio.Units;

namespace Tensio.Files.Measurements;

/// <summary>Tells temperature from vapor pressure in two unnamed columns: ln P is nearly straight in 1/T, and far from it with the two swapped.</summary>
internal static class ColumnOrder
{
    private const int FewestRows = 4;
    private const double ClearRatio = 10;

    /// <returns>Nulls, unless one order is clearly the right one.</returns>
    public static (Column? Temperature, Column? Pressure) ByShape(Table table, Column first, Column second, string pressureUnit, ReadOptions options)
    {
        if (options.TemperatureUnit is null)
        {
            return default;
        }

        Unit degrees = ColumnUnit.Parse(options.TemperatureUnit, Role.Temperature, false, options);
        Unit pressure = ColumnUnit.Parse(pressureUnit, Role.Pressure, false, options);
        (double First, double Second)[] pairs = [.. Numbers(table, first).Zip(Numbers(table, second)).Where(pair => !double.IsNaN(pair.First + pair.Second))];
        double asWritten = Unexplained([.. pairs.Select(pair => (degrees.ToSi(pair.First), pressure.ToSi(pair.Second)))]);
        double swapped = Unexplained([.. pairs.Select(pair => (degrees.ToSi(pair.Second), pressure.ToSi(pair.First)))]);
        if (pairs.Length < FewestRows || !(Math.Min(asWritten, swapped) < 0.01 && Math.Max(asWritten, swapped) > ClearRatio * Math.Min(asWritten, swapped)))
        {
            return default;
        }

        (Column temperature, Column other) = asWritten < swapped ? (first, second) : (second, first);
        table.Account.Warn($"No header names the columns. The temperature was taken from {temperature}, since only that gives a vapor pressure curve; {ReadNeeds.TemperatureColumn} settles it.");
        return (temperature, other);
    }

    private static IEnumerable<double> Numbers(Table table, Column column)
    {
        bool comma = table.DecimalComma(column);
        return table.Rows.Select(row => NumberCell.TryParse(row[column.Index], comma, out double value, out _) ? value : double.NaN);
    }

    /// <summary>1 - r² of ln P against 1/T; 1 if the points are impossible or the pressure falls.</summary>
    private static double Unexplained((double Kelvin, double Pascals)[] points)
    {
        if (points.Length == 0 || points.Any(point => point.Kelvin <= 0 || point.Pascals <= 0))
        {
            return 1;
        }

        double meanX = points.Average(point => 1 / point.Kelvin);
        double meanY = points.Average(point => Math.Log(point.Pascals));
        (double X, double Y)[] centered = [.. points.Select(point => ((1 / point.Kelvin) - meanX, Math.Log(point.Pascals) - meanY))];
        double correlation = centered.Sum(p => p.X * p.Y) / Math.Sqrt(centered.Sum(p => p.X * p.X) * centered.Sum(p => p.Y * p.Y));
        return correlation < 0 ? Math.Max(1e-12, 1 - (correlation * correlation)) : 1;
    }
}
