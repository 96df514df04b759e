using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;
using CsCheck;
using Microsoft.AspNetCore.Http;
using Tensio.Files;
using Tensio.Substances;
using Tensio.Web.Api;
using Tensio.Web.Hosting;
using Tensio.Web.Views;

namespace Tensio.Web.Tests.Api;

public sealed class GuardTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("Host", "localhost:80", 200)]
    [InlineData("Host", "[::1]", 200)]
    [InlineData("Host", "LAB.example", 200)]
    [InlineData("Host", "other.example", 400)]
    [InlineData("Host", "localhost.other.example", 400)]
    [InlineData("Host", "192.0.2.1", 400)]
    [InlineData("Origin", "https://other.example", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Sec-Fetch-Site", "cross-site", 403)]
    [InlineData("Sec-Fetch-Site", "same-origin", 200)]
    public async Task Only_its_own_names_and_its_own_page_are_answered(string header, string value, int status)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, "/api/v1/conventions");
        request.Headers.TryAddWithoutValidation(header, value);

        Assert.Equal(status, (await server.Send(request)).Status);
    }

    [Fact]
    public void A_server_that_is_open_to_the_network_takes_any_address_but_no_other_name()
    {
        var check = new CallerCheck(new ServerOptions(IPAddress.Any, 0));
        void Ask(string host) => check.Require(new DefaultHttpContext { Request = { Host = new HostString(host) } }.Request);

        Assert.Null(Record.Exception(() => Ask("192.0.2.1:5298")));
        Assert.Throws<Problem>(() => Ask("other.example:5298"));
    }

    [Fact]
    public async Task A_link_from_another_site_opens_the_page() => Assert.Equal(
        200,
        (await server.Send(new HttpRequestMessage(HttpMethod.Get, "/") { Headers = { { "Sec-Fetch-Site", "cross-site" }, { "Sec-Fetch-Dest", "document" } } })).Status);

    [Fact]
    public async Task No_request_can_name_a_file()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("mine.json", SubstanceFile.ToJson(Substance.Create("private").With(Constant.MolarMass, 0.1, "a test")));
        Assert.Contains("private", CommandRun.Of("show", path).Output);

        (await server.Ask("show?substance=" + Uri.EscapeDataString(path))).AssertProblem(422, "substance", "");
        Assert.Equal(404, (await server.Send(new HttpRequestMessage(HttpMethod.Get, "/lib/" + Uri.EscapeDataString(path)))).Status);
    }

    [Fact]
    public async Task An_oversized_upload_is_refused_before_it_is_sent()
    {
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, server.Address.Port);
        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes("POST /api/v1/fit HTTP/1.1\r\nHost: localhost\r\nContent-Length: 1000000000\r\n\r\n"));

        using var reader = new StreamReader(client.GetStream());
        Assert.StartsWith("HTTP/1.1 413", await reader.ReadLineAsync());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_oversized_upload_is_refused_in_words(bool chunked)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, "/api/v1/fit") { Content = new ByteArrayContent(new byte[3 * Limits.UploadBytes]) };
        request.Headers.TransferEncodingChunked = chunked;

        (await server.Send(request)).AssertProblem(413, "body", "larger than 2 MB");
    }

    [Fact]
    public async Task A_small_workbook_that_unpacks_to_a_large_one_is_refused()
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            using Stream sheet = archive.CreateEntry("xl/worksheets/sheet1.xml").Open();
            sheet.Write(new byte[Limits.UnpackedBytes + 1]);
        }

        (await server.Send(new HttpRequestMessage(HttpMethod.Post, "/api/v1/fit") { Content = new ByteArrayContent(bytes.ToArray()) })).AssertProblem(413, "body", "unpacks");
    }

    [Fact]
    public async Task The_work_of_a_request_is_limited()
    {
        string rows = string.Concat(Enumerable.Range(0, Limits.Rows + 1).Select(row => $"{300 + row},{1000 + row}\n"));

        (await server.Ask("fit", "T_K,P_Pa\n" + rows)).AssertProblem(422, "body", "2,001 points");
        (await server.Ask("psat?substance=water" + string.Concat(Enumerable.Repeat("&at=25C", 51)))).AssertProblem(400, "at", "at most 50 times");
        (await server.Ask("show?substance=smiles:" + new string('C', 1000))).AssertProblem(400, "substance", "at most 1000 characters");
        (await server.Ask("sweep?first=benzene&second=toluene&steps=101")).AssertProblem(400, "steps", "1 to 100");
        (await server.Ask("table?substance=water&from=0C&to=100C&step=0.1K&property=density")).AssertProblem(422, "step", "1,001 rows");
    }

    [Fact]
    public async Task A_fit_stops_when_its_time_is_up()
    {
        var hasty = new Server { FitTime = TimeSpan.Zero };
        await hasty.InitializeAsync();
        string rows = string.Concat(Enumerable.Range(300, Limits.Rows).Select(kelvin => $"{kelvin},{(long)Math.Exp(21 - (3000.0 / kelvin)) * (kelvin % 40 == 0 ? 2 : 1)}\n"));

        Reply reply = await hasty.Ask("fit", "T_K,P_Pa\n" + rows);
        await hasty.DisposeAsync();

        reply.AssertProblem(422, "model", "the server's limit");
    }

    [Fact]
    public async Task The_page_may_load_nothing_from_elsewhere()
    {
        using HttpResponseMessage page = await server.Client.GetAsync(server.Address);

        Assert.Contains("default-src 'none'; script-src 'self'", page.Headers.GetValues("Content-Security-Policy").Single());
        Assert.Equal("nosniff", page.Headers.GetValues("X-Content-Type-Options").Single());
    }

    [Fact]
    public async Task No_query_makes_the_server_fail()
    {
        string[] odd = ["", "0", "-1", "1e308K", "1e-300Pa", "1e300Pa", "0.001K", "NaN", "true", "=", "@", ",", "\0", "smiles:C", "helium", "sodium", "boiling-point", "K=F", Samples.Markup];
        Route[] routes = [.. ApiRoutes.All, .. ViewRoutes.All];
        Gen<string> Query(Route route) => Gen.Select(Gen.Int[0, 5], Any(odd)).Array[route.Parameters.Length].Select(picks => string.Join('&', route.Parameters.Zip(
            picks,
            (parameter, pick) => $"{parameter.Name}={Uri.EscapeDataString(pick.Item1 == 0 ? pick.Item2 : parameter.IsRequired || parameter.Name == "substance" || pick.Item1 == 1 ? parameter.Example ?? "" : "")}")));

        List<(Route Route, string Query)> cases = [];
        Any([.. routes.Where(route => route.Parameters.Length > 0)]).SelectMany(route => Query(route).Select(query => (route, query))).ForAll(cases.Add, Fuzz.Cases(150));
        foreach ((Route route, string query) in cases)
        {
            Reply reply = await server.Send(new HttpRequestMessage(new HttpMethod(route.Method), $"{route.Path}?{query}")
            {
                Content = route.TakesFile ? new StringContent(route.Path.Contains("acoustic") ? Samples.Acoustic : Samples.Water()) : null,
            });
            Assert.True(reply.Status is 200 or 400 or 422, $"{route.Path}?{query}: {reply.Text}");
        }
    }

    private static Gen<T> Any<T>(T[] items) => Gen.Int[0, items.Length - 1].Select(index => items[index]);
}
