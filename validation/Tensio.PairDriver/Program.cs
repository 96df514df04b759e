// Fits the sets that pair_fit_against_scipy.py sends, one a line, in one process and through the public API, and answers a line for each.
using System.Text.Json;
using Tensio;
using Tensio.Mixtures.Fitting;
using Tensio.Substances;

while (Console.ReadLine() is string line)
{
    JsonElement set = JsonDocument.Parse(line).RootElement;
    try
    {
        Console.WriteLine(JsonSerializer.Serialize(Answer(set)));
    }
    catch (TensioException fault)
    {
        Console.WriteLine(JsonSerializer.Serialize(new { refusal = fault.Message }));
    }
}

static object Answer(JsonElement set)
{
    (Substance first, Substance second) = (Substance.Find(set.GetProperty("first").GetString()!), Substance.Find(set.GetProperty("second").GetString()!));
    PairDataSet[] data = [new("set", [.. set.GetProperty("points").Deserialize<double?[][]>()!.Select(row => PairPoint.Boiling(row[0]!.Value, row[1]!.Value, row[2]!.Value, row[3]))])];

    // SciPy is given the objective that it can compute by itself: an ideal vapor over unshifted vapor pressures.
    var plain = new PairFitOptions { IdealVapor = true, KeepVaporPressures = true };
    (PairRanking usual, PairRanking compared) = (PairFitter.Rank(first, second, data), PairFitter.Rank(first, second, data, plain));
    double? Pure(Substance substance, double kelvin) => substance.Get(Property.VaporPressure, kelvin).ValueOrNull;
    return new
    {
        best = usual.Best.Model,
        finite = usual.Fits.All(fit => fit.Parameters.Values.All(double.IsFinite)),
        notices = usual.Best.Notices.Select(notice => notice.Kind.ToString()).Distinct(),
        failed = usual.Consistency.Where(test => test.Passed == false).Select(test => test.Name).Distinct(),
        fits = compared.Fits.Select(fit => new { model = fit.Model, parameters = fit.Parameters, held = fit.StandardErrors.Where(error => error.Value == 0).Select(error => error.Key) }),
        points = compared.Best.Rows.Select(row => row.Point).Select(point => new[] { point.Kelvin, point.Value, point.X1, point.OtherX1, Pure(first, point.Kelvin), Pure(second, point.Kelvin) }),
        seconds = set.GetProperty("timed").GetBoolean() ? Seconds(() => PairFitter.Fit(first, second, data, "nrtl", plain)) : 0,
    };
}

// Processor time of one call: the least of several rounds, of which the first ones also let the compiler finish.
static double Seconds(Action work) => Enumerable.Range(0, 6).Min(_ =>
{
    const int Calls = 40;
    TimeSpan start = Environment.CpuUsage.TotalTime;
    for (int call = 0; call < Calls; call++)
    {
        work();
    }

    return (Environment.CpuUsage.TotalTime - start).TotalSeconds / Calls;
});
