using System.Diagnostics;
using System.IO.Compression;
using System.Text.RegularExpressions;
using static Tensio.Packages.Tests.LocalFeed;

namespace Tensio.Packages.Tests;

/// <summary>The packages as a user gets them. By their reference equations, toluene boils at 286.3 K under 2 kPa and water at 306.02 K under 5 kPa.</summary>
public partial class PackageTests(LocalFeed feed) : IClassFixture<LocalFeed>
{
    private static readonly string Suffix = OperatingSystem.IsWindows() ? ".exe" : "";

    [Theory]
    [InlineData("Tensio")]
    [InlineData("Tensio.Files")]
    [InlineData("Tensio.UnitsNet")]
    public void ALibraryComesWithItsDocsAndSymbols(string package)
    {
        string path = Path.Combine(feed.Feed, $"{package}.{feed.Version(package)}");
        using ZipArchive archive = ZipFile.OpenRead(path + ".nupkg");
        Assert.All(["README.md", $"lib/net10.0/{package}.dll", $"lib/net10.0/{package}.xml"], entry => Assert.NotNull(archive.GetEntry(entry)));
        Assert.True(File.Exists(path + ".snupkg"));
    }

    [Fact]
    public void TheReadmeExampleRunsTrimmedAsWell()
    {
        string readme = File.ReadAllText(Repository.PathOf("README.md")).ReplaceLineEndings("\n");
        string project = feed.NewProject("Readme", readme.Split("```csharp\n")[1].Split("```")[0], "Tensio");
        string output = Dotnet(project, "run");
        Assert.StartsWith("286.3", output);
        Assert.DoesNotContain("warning IL", Dotnet(project, "publish", "--self-contained", "-p:PublishTrimmed=true", "-o", "trimmed"));
        Assert.Equal(output, Child.Run(project, Path.Combine(project, "trimmed", "Readme" + Suffix), []).Succeeded().Output);
    }

    // Hexane and water boil together at 334.8 K. The second pair is in no databank, so it needs the network.
    [Fact]
    public void MixturesAreAnsweredTrimmed()
    {
        string project = feed.NewProject(
            "Mixtures",
            """
            using Tensio.Mixtures;
            using Tensio.Substances;

            foreach (string partner in new[] { "hexane", "smiles:CCCCOC(=O)c1ccc(F)c(C)c1" })
            {
                Mixture feed = Mixture.ByMoles((Substance.Find(partner), 0.5), (Substance.Find("water"), 0.5));
                Console.WriteLine($"{feed.BubbleTemperature(101325).Value:F0} K, {feed.Liquids(298.15).Phases.Count} liquids");
            }
            """,
            "Tensio");
        Assert.DoesNotContain("warning IL", Dotnet(project, "publish", "--self-contained", "-p:PublishTrimmed=true", "-o", "trimmed"));
        Assert.Matches(@"^335 K, 2 liquids\s+373 K, 2 liquids", Child.Run(project, Path.Combine(project, "trimmed", "Mixtures" + Suffix), []).Succeeded().Output);
    }

    [Fact]
    public void TheReadersAndTheAdapterWorkTogether()
    {
        string project = feed.NewProject(
            "Adapter",
            """
            using Tensio.Files;
            using Tensio.Substances;
            using Tensio.UnitsNet;
            using UnitsNet;

            SubstanceFile.Save(Substance.Find("water"), "water.json");
            Console.WriteLine(SubstanceFile.Load("water.json").BoilingPoint(Pressure.FromMillibars(50)).Value.Kelvins);
            """,
            "Tensio.Files",
            "Tensio.UnitsNet");
        Assert.StartsWith("306.02", Dotnet(project, "run"));
    }

    [Fact]
    public async Task TheInstalledToolAnswersAndServesItsPage()
    {
        string folder = feed.NewFolder("tool");
        Dotnet(folder, "tool", "install", "Tensio.Cli", "--tool-path", ".", "--source", feed.Feed);
        string tensio = Directory.GetFiles(folder, "tensio*").Single();
        Assert.Contains("306.02", Child.Run(folder, tensio, ["boil", "water", "5kPa"]).Succeeded().Output);
        Assert.Contains("minimum-boiling azeotrope at 78.", Child.Run(folder, tensio, ["azeotrope", "ethanol", "water"]).Succeeded().Output);
        Assert.Contains("antoine", Child.Run(folder, tensio, ["fit", Repository.PathOf("examples/data/toluene.csv"), "--report", "fit.html"]).Succeeded().Output);

        using Process server = Child.Start(folder, tensio, ["serve", "--port", "0"]);
        try
        {
            string address = Address().Match(await server.StandardOutput.ReadLineAsync() ?? "").Value;
            using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new Uri(address) };
            Assert.Contains("<title>Tensio", await client.GetStringAsync("/"));
            Assert.Contains("\"openapi\"", await client.GetStringAsync("/api/v1/openapi.json"));
        }
        finally
        {
            server.Kill(entireProcessTree: true);
            await server.WaitForExitAsync();
        }
    }

    [GeneratedRegex(@"http://(127\.0\.0\.1|localhost):\d+")]
    private static partial Regex Address();
}
