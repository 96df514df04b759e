using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Tensio.Molecules;
using Tensio.Sources;

namespace Tensio.Naming;

/// <summary>What a name says by the rules of nomenclature.</summary>
/// <param name="Molecule">Its structure.</param>
/// <param name="IsAmbiguous">Whether a locant had to be guessed.</param>
internal sealed record Meaning(Molecule Molecule, bool IsAmbiguous);

/// <summary>Structures from names, by the OPSIN parser (Lowe, Corbett, Murray-Rust and Glen), which runs on Java.</summary>
internal sealed partial class Opsin
{
    private const string DebianJar = "/usr/share/java/opsin-cli.jar";

    private readonly Dictionary<string, Meaning> meanings = [];
    private readonly HashSet<string> metalSalts = [];

    /// <summary>Reads all the names in one run.</summary>
    public Opsin(IEnumerable<string> names)
    {
        string[] asked = [.. names.Where(name => name.Length > 0).Distinct()];
        foreach ((string name, string line) in asked.Zip(Run(asked)))
        {
            if (line.Split('\t') is [{ Length: > 0 } smiles, string ambiguous] && Structures.TryParse(smiles) is Molecule molecule)
            {
                meanings[name] = new Meaning(molecule, ambiguous == "true");
            }
            else if (MetalIon().IsMatch(line))
            {
                metalSalts.Add(name);
            }
        }
    }

    /// <summary>Null if the name is not systematic, or not that of one neutral molecule.</summary>
    public Meaning? this[string name] => meanings.GetValueOrDefault(name);

    /// <summary>Whether the name is that of a metal's salt.</summary>
    public bool IsMetalSalt(string name) => metalSalts.Contains(name);

    [GeneratedRegex(@"\[(K|[A-Z][a-z])\+")]
    private static partial Regex MetalIon();

    private static string[] Run(string[] names)
    {
        const string Needs = "This program needs a JDK and OPSIN (Debian: libopsin-java). Set TENSIO_OPSIN to its jar if that is elsewhere.";
        string source = Path.Combine(SourceData.RepositoryRoot, "tools", "Tensio.Names", "ReadNames.java");
        var start = new ProcessStartInfo("java", ["-cp", Environment.GetEnvironmentVariable("TENSIO_OPSIN") ?? DebianJar, source])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };
        try
        {
            using Process java = Process.Start(start)!;
            Task<string> output = java.StandardOutput.ReadToEndAsync();
            java.StandardInput.Write(string.Join('\n', names));
            java.StandardInput.Close();
            string[] lines = output.Result.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);
            return lines.Length == names.Length ? lines : throw new TensioException(Needs);
        }
        catch (Exception fault) when (fault is Win32Exception or IOException)
        {
            throw new TensioException(Needs, fault);
        }
    }
}
