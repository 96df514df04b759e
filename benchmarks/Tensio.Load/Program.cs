// Starts its own `tensio serve` on loopback and loads it with 32 connections for 30 s.
// It fails on any error, on any answer that differs from a single caller's, and on memory that keeps growing.
using System.Diagnostics;
using System.Text;

const int Connections = 32;
const int Seconds = 30;
const double MostGrowth = 1.05;

if (args is not [string tensio])
{
    Console.Error.WriteLine("Give the tensio command to test: dotnet run -c Release --project benchmarks/Tensio.Load -- tensio");
    return 2;
}

// The answers to compare with come from another process, so that the loaded one meets each substance first under load.
Question[] questions = [.. Questions()];
List<byte[]> expected = [];
using (var alone = new Server(tensio))
{
    using HttpClient client = alone.Connect();
    foreach (Question question in questions)
    {
        expected.Add(await question.Ask(client));
    }
}

using var server = new Server(tensio);
var clock = Stopwatch.StartNew();
(int errors, int wrong) = (0, 0);
Task<List<double>[]> callers = Task.WhenAll(Enumerable.Range(0, Connections).Select(Call));
double[] megabytes = new double[Seconds];
for (int second = 0; second < Seconds; second++)
{
    await Task.Delay(TimeSpan.FromSeconds(Math.Max(0, second + 1 - clock.Elapsed.TotalSeconds)));
    megabytes[second] = server.Megabytes();
}

double[] times = [.. (await callers).SelectMany(caller => caller).Order()];
double[] peaks = [.. megabytes.Chunk(Seconds / 3).Select(third => third.Max())];
Console.WriteLine($"{times.Length} requests of {questions.Length} kinds on {Connections} connections in {Seconds} s: {errors} errors, {wrong} differing answers");
Console.WriteLine($"latency: median {times[times.Length / 2]:F1} ms, 99th percentile {times[(int)(0.99 * times.Length)]:F0} ms");
Console.WriteLine($"peak resident memory in each third: {string.Join(", ", peaks.Select(peak => $"{peak:F0}"))} MB");
return errors == 0 && wrong == 0 && peaks[2] <= MostGrowth * peaks[1] ? 0 : 1;

async Task<List<double>> Call(int seed)
{
    using HttpClient client = server.Connect();
    var random = new Random(seed);
    List<double> milliseconds = [];
    while (clock.Elapsed.TotalSeconds < Seconds)
    {
        int index = random.Next(questions.Length);
        long start = Stopwatch.GetTimestamp();
        try
        {
            byte[] answer = await questions[index].Ask(client);
            Interlocked.Add(ref wrong, answer.SequenceEqual(expected[index]) ? 0 : 1);
        }
        catch (Exception fault) when (fault is HttpRequestException or TaskCanceledException)
        {
            Console.Error.WriteLine($"{questions[index].Path}: {fault.Message}");
            Interlocked.Increment(ref errors);
        }

        milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }

    return milliseconds;
}

static IEnumerable<Question> Questions()
{
    string[] substances = ["water", "toluene", "acetone", "ethanol", "anisole", "hexane", "aniline", "67-66-3", "smiles:CCCCOC(=O)C1CCC(F)CC1", "smiles:CCCCCCC(Br)COCC"];
    foreach (string name in substances.Select(Uri.EscapeDataString))
    {
        yield return new($"api/v1/psat?substance={name}&at=25C&at=80C");
        yield return new($"api/v1/boil?substance={name}&at=20mbar");
        yield return new($"api/v1/show?substance={name}");
        yield return new($"api/v1/value?substance={name}&property=boiling-point&at=1atm&extrapolate=true");
        yield return new($"api/v1/search?text={name}");
        yield return new($"page/curves?substance={name}");
    }

    foreach (string name in substances[1..].Select(Uri.EscapeDataString))
    {
        yield return new($"api/v1/mix?component={name}=0.4&component=water=0.6");
        yield return new($"api/v1/mix?component={name}=0.4&component=water=0.6&at=1atm");
        yield return new($"api/v1/azeotrope?first={name}&second=water");
        yield return new($"api/v1/flash?component={name}=0.3&component=water=0.4&component=methanol=0.3&at=75C&at=1atm");
    }

    yield return new("");
    yield return new("api/v1/chart?solvent=water&solvent=ethanol&solvent=toluene&solvent=hexane");
    yield return new("api/v1/boil?known=180C@1atm&at=20mbar");
    yield return new("api/v1/model?name=brock-bird&input=T=25C&substance=toluene");
    yield return new("api/v1/sweep?first=benzene&second=toluene&at=1atm");
    yield return new("api/v1/convert?from=nist&to=aspen&coefficients=5.40221,1838.675,-31.737");
    yield return new("api/v1/fit", "t/C,p/kPa\n10,1.228\n20,2.339\n30,4.247\n40,7.385\n50,12.35\n60,19.95\n70,31.20\n80,47.41\n90,70.18\n100,101.4\n");
    yield return new("api/v1/acoustic?first=benzene&second=toluene&at=25C", "x1,rho_kg_m3,u_m_s\n0,862,1304\n0.25,864,1302\n0.5,867,1300\n0.75,870,1299\n1,874,1299\n");
}

internal sealed record Question(string Path, string? Body = null)
{
    public async Task<byte[]> Ask(HttpClient client)
    {
        using var request = new HttpRequestMessage(Body is null ? HttpMethod.Get : HttpMethod.Post, Path) { Content = Body is null ? null : new StringContent(Body, Encoding.UTF8) };
        using HttpResponseMessage response = await client.SendAsync(request);
        return await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync();
    }
}

internal sealed class Server : IDisposable
{
    private readonly Process process;
    private readonly Uri address;

    public Server(string tensio)
    {
        process = Process.Start(new ProcessStartInfo(tensio, ["serve", "--port", "0"]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        address = new Uri(process.StandardOutput.ReadLine() ?? throw new IOException(process.StandardError.ReadToEnd()));
        process.BeginErrorReadLine();
    }

    public HttpClient Connect() => new(new SocketsHttpHandler { MaxConnectionsPerServer = 1, UseProxy = false }) { BaseAddress = address };

    public double Megabytes()
    {
        process.Refresh();
        return process.WorkingSet64 / 1e6;
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }
}
