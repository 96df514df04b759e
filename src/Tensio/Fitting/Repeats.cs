namespace Tensio.Fitting;

/// <summary>
/// What a data set says more than once. A row that repeats another exactly is a copy, and counts once.
/// Rows at one temperature with different values are replicates: each counts, but none can vouch for another.
/// </summary>
internal sealed class Repeats
{
    // Temperatures this close, as a share of the range, are one setting of the thermostat.
    private const double SameSetting = 0.01;

    private readonly int[]? places;

    public Repeats(DataSet data)
    {
        Distinct = data;
        if (IsInOrder(data.Points))
        {
            return;
        }

        Dictionary<(double, double, double?, Phase), int> seen = [];
        List<int> firsts = [];
        int[] found = new int[data.Points.Count];
        for (int i = 0; i < found.Length; i++)
        {
            Measurement point = data.Points[i];
            if (seen.TryAdd((point.Kelvin, point.Value, point.Pascals, point.Phase), firsts.Count))
            {
                firsts.Add(i);
            }

            found[i] = seen[(point.Kelvin, point.Value, point.Pascals, point.Phase)];
        }

        Copies = found.Length - firsts.Count;
        if (Copies > 0)
        {
            places = found;
            Distinct = data.With(firsts.Select(i => data.Points[i].Origin > 0 ? data.Points[i] : data.Points[i] with { Origin = i + 1 }));
        }
    }

    /// <summary>The set without its copies.</summary>
    public DataSet Distinct { get; }

    public int Copies { get; }

    /// <summary>The places in <see cref="Distinct"/> of the points at each temperature, from the coldest.</summary>
    public int[][] Settings => field ??= Group([.. Distinct.Points.Select(point => point.Kelvin)]);

    public Notice? Notice => Copies == 0 ? null
        : new(NoticeKind.Reading, $"Of the {Copies + Distinct.Points.Count} rows, {Copies} {(Copies == 1 ? "repeats" : "repeat")} an earlier one exactly. A repeated row counts once.");

    /// <summary>The place in <see cref="Distinct"/> of a point, or of the one that it copies.</summary>
    public int PlaceOf(int point) => places?[point] ?? point;

    private static bool IsInOrder(IReadOnlyList<Measurement> points)
    {
        int rising = 1;
        while (rising < points.Count && points[rising].Kelvin > points[rising - 1].Kelvin)
        {
            rising++;
        }

        return rising >= points.Count;
    }

    private static int[][] Group(double[] kelvin)
    {
        int[] order = [.. Enumerable.Range(0, kelvin.Length)];
        Array.Sort(kelvin, order);
        double near = SameSetting * (kelvin[^1] - kelvin[0]);
        List<int[]> groups = [];
        for (int first = 0, next = 1; next <= kelvin.Length; next++)
        {
            if (next == kelvin.Length || kelvin[next] - kelvin[first] > near)
            {
                groups.Add(order[first..next]);
                first = next;
            }
        }

        return [.. groups];
    }
}
