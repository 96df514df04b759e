using System.Collections.Concurrent;
using System.IO.Compression;
using System.Security;
using System.Text;

namespace Tensio.Cli.Tests.Options;

/// <summary>Made-up files, each of which leaves open what some option settles.</summary>
public sealed class OptionInputs : IDisposable
{
    private const string Questions = "substance,property,T_K\ntoluene,vapor-pressure,323\nwater,density,265\n";

    private readonly ScratchFolder folder = new();
    private readonly ConcurrentDictionary<string, (CommandRun, string)> runs = [];

    public OptionInputs()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        folder.Write("toluene.csv", File.ReadAllText(Repository.PathOf("examples/data/toluene.csv")));
        folder.Write("toluene.json", """
            {
              "format": 1, "name": "toluene", "smiles": "Cc1ccccc1", "constants": { "molar_mass_kg_per_mol": 0.093, "critical_temperature_K": 600 },
              "properties": { "vapor_pressure_Pa": { "correlation": "antoine", "parameters": { "A": 21, "B_K": 3100, "C_K": -53 }, "range_K": [280, 390], "limits_K": [200, 500] } }
            }
            """);

        folder.Write("txy.csv", File.ReadAllText(Repository.PathOf("examples/data/ethanol-water.csv")));
        folder.Write("pxy.csv", "x1,P_kPa\n0,12.6\n0.1,21\n0.3,26\n0.5,28\n0.8,29.5\n1,29.6\n");
        folder.Write("questions.csv", Questions);
        folder.Write("mixtures.csv", "substance,property,T_K\nethanol=0.4 + water=0.6,bubble-pressure,300\n");
        folder.Write("shares.csv", "substance,property,T_K\nethanol=2 + water=3,bubble-pressure,300\n");
        folder.Write("no-property.csv", "substance,T_K\ntoluene,300\n");
        folder.Write("no-units.csv", "substance,property,T,P\ntoluene,density,25,\ntoluene,boiling-point,,20\n");
        folder.Write("other-columns.csv", "substance,property,T_K,T2_K,solvent\ntoluene,density,300,310,water\n");
        folder.Write("gauge-questions.csv", "substance,property,P_barg\nwater,boiling-point,1\n");
        folder.Write("thousands-questions.csv", "substance\tP_mbar\nwater\t1.013\n");
        Workbook("questions.xlsx", Questions, Questions.Replace("323", "333"));
        Cyrillic("cyrillic-questions.csv", "substance,property,T_K,note\nwater,density,300,вода\n");

        folder.Write("scattered.csv", Lines("T_K,P_Pa,u_P_Pa", 50, i => $"{280 + (2 * i)},{Pascals(280 + (2 * i)) * (i == 20 ? 1.5 : 1 + (i % 3 * 0.002)):F1},{5 + (i % 7 * 20)}"));
        folder.Write("two-phases.csv", Lines("T_K,P_Pa", 20, i => $"{262 + (4 * i)},{1000 * Math.Exp((i < 10 ? 7000 : 4500) * ((1.0 / 300) - (1.0 / (262 + (4 * i))))) * (1 + (i % 3 * 0.001)):F3}"));
        folder.Write("bare.csv", Lines("T,P", 8, i => $"{10 * i},{Pascals(273.15 + (10 * i)) / 1000:F3}"));
        folder.Write("bare-density.csv", Lines("T_K,density", 6, i => $"{280 + (10 * i)},{0.879 - (0.0093 * i) + (i % 2 * 1e-4):F4}"));
        folder.Write("molar-density.csv", Lines("T_K,density (mol/L)", 6, i => $"{280 + (10 * i)},{9.54 - (0.1 * i) + (i % 2 * 1e-3):F3}"));
        folder.Write("columns.csv", Lines("T1 (K),T2 (K),P1 (Pa),P2 (Pa),density (kg/m3),lab", 12, i =>
            $"{280 + (5 * i)},{281 + (5 * i)},{Pascals(280 + (5 * i)):F0},{1.1 * Pascals(280 + (5 * i)):F0},{879 - (4.6 * i) + (i % 2 * 0.1):F1},{(i < 6 ? "north" : "south")}"));
        folder.Write("gauge.csv", Lines("T_K,P_barg", 8, i => $"{390 + (5 * i)},{(Pascals(390 + (5 * i)) / 1e5) - 1:F3}"));
        folder.Write("thousands.csv", Lines("T_K\tP_kPa", 8, i => $"{280 + (5 * i)}\t{Pascals(280 + (5 * i)) / 1000:F3}"));
        Workbook("points.xlsx", Lines("T_K,P_Pa", 8, i => $"{280 + (5 * i)},{Pascals(280 + (5 * i)):F0}"), Lines("T_K,P_Pa", 8, i => $"{290 + (5 * i)},{Pascals(290 + (5 * i)):F0}"));
        Cyrillic("cyrillic.csv", Lines("T (K),P (кПа)", 8, i => $"{280 + (5 * i)},{Pascals(280 + (5 * i)) / 1000:F4}"));

        string acoustic = Lines("x1,T_K,rho_kg_m3,u_m_s", 6, i => $"{i / 5.0},298.15,{Density(i)},{Speed(i)}");
        folder.Write("acoustic.csv", acoustic);
        folder.Write("isotherm.csv", Lines("x1,rho_kg_m3,u_m_s", 6, i => $"{i / 5.0},{Density(i)},{Speed(i)}"));
        folder.Write("bare-acoustic.csv", Lines("x1,T,rho,u", 6, i => $"{i / 5.0},25,{Density(i) / 1000.0},{Speed(i)}"));
        folder.Write("acoustic-columns.csv", Lines("x1,T_K,rho_kg_m3,u_m_s,share,other (K),other (kg/m3),other (m/s)", 6, i =>
            $"{i / 5.0},298.15,{Density(i)},{Speed(i)},{i * i / 25.0},299.15,{Density(i) + 1},{Speed(i) + 1}"));
        folder.Write("thousands-acoustic.csv", Lines("x1\tT_K\trho_kg_m3\tu_m_s", 2, i => $"{i}\t298\t{Density(5 * i)}\t{Speed(5 * i) / 1000.0:F3}"));
        Workbook("acoustic.xlsx", acoustic, acoustic.Replace("298.15", "299.15"));
        folder.Write("two-studies.xml", TwoStudies());
        Cyrillic("cyrillic-acoustic.csv", acoustic.Replace("rho", "Плотность"));
    }

    public void Dispose() => folder.Dispose();

    /// <summary>Runs a line of <see cref="OptionRows"/>, once; gives also the text of the files that it wrote.</summary>
    internal (CommandRun Run, string Written) Run(string line) => runs.GetOrAdd(line, _ =>
    {
        using var outputs = new ScratchFolder();
        var run = CommandRun.Of([.. line.Split(' ').Select(word => word[0] == '@' ? folder.PathOf(word[1..]) : word[0] == '>' ? outputs.PathOf(word[1..]) : word)]);
        return (run with { Error = run.Error.Replace(outputs.Root, "") }, string.Concat(Directory.GetFiles(outputs.Root).Order().Select(File.ReadAllText)));
    });

    private static double Pascals(double kelvin) => Math.Exp(20.9 - (3096 / (kelvin - 53.7)));

    private static int Density(int fifths) => 680 + (24 * fifths) + (3 * fifths * fifths);

    private static int Speed(int fifths) => 1130 + (14 * fifths) + (4 * fifths * fifths);

    private static string Lines(string header, int count, Func<int, FormattableString> row) =>
        string.Concat(Enumerable.Range(0, count).Select(i => FormattableString.Invariant(row(i))).Prepend(header).Select(line => line + "\n"));

    // The one study of a ThermoML sample, and the same again with its first compound exchanged for a third.
    private static string TwoStudies()
    {
        const string Third = "<Compound><RegNum><nOrgNum>3</nOrgNum></RegNum><sCommonName>ethanol</sCommonName><sFormulaMolec>C2H6O</sFormulaMolec></Compound>";
        string xml = File.ReadAllText(Repository.PathOf("tests/Tensio.Files.Tests/Samples/cases/thermoml-binary-by-molality.xml"));
        (int start, int end) = (xml.IndexOf("<PureOrMixtureData>", StringComparison.Ordinal), xml.IndexOf("</DataReport>", StringComparison.Ordinal));
        return xml[..start] + Third + xml[start..end] + xml[start..end].Replace("<nOrgNum>1<", "<nOrgNum>3<") + xml[end..];
    }

    private void Cyrillic(string name, string text) => File.WriteAllBytes(folder.PathOf(name), Encoding.GetEncoding("koi8-r").GetBytes(text));

    private void Workbook(string name, params string[] sheets)
    {
        const string Schemas = "http://schemas.openxmlformats.org";
        using ZipArchive zip = ZipFile.Open(folder.PathOf(name), ZipArchiveMode.Create);
        void Add(string entry, string xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry(entry).Open());
            writer.Write(xml);
        }

        string Each(Func<int, string> xml) => string.Concat(Enumerable.Range(1, sheets.Length).Select(xml));
        static string Cell(string text) => char.IsAsciiDigit(text[0]) ? $"<c><v>{text}</v></c>" : $"""<c t="inlineStr"><is><t>{SecurityElement.Escape(text)}</t></is></c>""";
        Add("xl/workbook.xml", $"""
            <workbook xmlns="{Schemas}/spreadsheetml/2006/main" xmlns:r="{Schemas}/officeDocument/2006/relationships"><sheets>{Each(i => $"""<sheet name="Run{i}" sheetId="{i}" r:id="r{i}"/>""")}</sheets></workbook>
            """);
        Add("xl/_rels/workbook.xml.rels", $"""
            <Relationships xmlns="{Schemas}/package/2006/relationships">{Each(i => $"""<Relationship Id="r{i}" Type="{Schemas}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet{i}.xml"/>""")}</Relationships>
            """);
        foreach ((int index, string sheet) in sheets.Index())
        {
            string rows = string.Concat(sheet.TrimEnd().Split('\n').Select(row => $"<row>{string.Concat(row.Split(',').Select(Cell))}</row>"));
            Add($"xl/worksheets/sheet{index + 1}.xml", $"""<worksheet xmlns="{Schemas}/spreadsheetml/2006/main"><sheetData>{rows}</sheetData></worksheet>""");
        }
    }
}
