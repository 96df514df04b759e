namespace Tensio.Fitting;

/// <summary>What any fit asks of its data.</summary>
internal static class DataChecks
{
    /// <summary>A point as a message names it: by its line in the file, or else by its place.</summary>
    public static string Place(this DataSet data, int index) => data.Points[index] switch
    {
        { Line: > 0 and int line } => Text.Of($"line {line}"),
        { Origin: int origin } => Text.Of($"point {(origin > 0 ? origin : index + 1)}"),
    };

    public static DataSet With(this DataSet data, IEnumerable<Measurement> points, Property? property = null, string? name = null) =>
        new(property ?? data.Property, points, name ?? data.Name) { Citation = data.Citation };

    /// <summary>The same set, each point remembering its place for when some are taken away.</summary>
    public static DataSet Numbered(this DataSet data) => data.With(data.Points.Select((point, index) => point.Origin > 0 ? point : point with { Origin = index + 1 }));

    /// <summary>What an answer that rests on the set cites.</summary>
    public static string Source(this DataSet data) => data.Citation ?? Text.Of($"your {data.Points.Count} points ({data.Name})");

    public static bool IsPressure(this DataSet data) => data.Property is Property.VaporPressure or Property.SublimationPressure;

    /// <summary>How many different temperatures there are, counting no further than <paramref name="enough"/>.</summary>
    public static int Temperatures(this DataSet data, int enough)
    {
        Span<double> seen = stackalloc double[enough];
        int count = 0;
        for (int i = 0; i < data.Points.Count && count < enough; i++)
        {
            double kelvin = data.Points[i].Kelvin;
            if (!seen[..count].Contains(kelvin))
            {
                seen[count++] = kelvin;
            }
        }

        return count;
    }

    public static void RequirePhysical(this DataSet data)
    {
        for (int i = 0; i < data.Points.Count; i++)
        {
            if (Fault(data.Points[i], data.Property) is string fault)
            {
                throw new TensioException($"At {data.Place(i)}, {fault}. Correct or remove that row.");
            }
        }
    }

    public static void RequireSound(this DataSet data)
    {
        data.RequirePhysical();
        if (data.Temperatures(2) < 2)
        {
            throw new TensioException(data.Points.Count switch
            {
                0 => "There are no points to fit. Give at least three, at different temperatures.",
                1 => $"There is only one point ({data.Place(0)}), which is too few. Give at least three, at different temperatures.",
                int count => $"All points, from {data.Place(0)} to {data.Place(count - 1)}, are at a single temperature, {Text.Temperature(data.Points[0].Kelvin)}. "
                    + "A curve needs points at different temperatures.",
            });
        }
    }

    public static string? Fault(Measurement point, Property property) =>
        !IsPositive(point.Kelvin) ? $"the temperature is {Text.Number(point.Kelvin)} K, but it must be a finite number above absolute zero"
        : !IsPositive(point.Value) ? $"the {property.Words()} is {Text.Number(point.Value)}{property.UnitSuffix()}, but it must be a positive, finite number"
        : !IsUncertainty(point.KelvinUncertainty) || !IsUncertainty(point.ValueUncertainty) ? "an uncertainty is negative or not a finite number"
        : property == Property.CompressedDensity && !IsPositive(point.Pascals ?? 0) ? "a compressed density needs its pressure, as a positive, finite number"
        : null;

    private static bool IsPositive(double value) => value > 0 && double.IsFinite(value);

    private static bool IsUncertainty(double? value) => value is null or 0 || IsPositive(value.Value);
}
