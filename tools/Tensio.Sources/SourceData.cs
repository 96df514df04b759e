using System.Globalization;
using Sylvan.Data.Csv;

namespace Tensio.Sources;

internal sealed record SourceSubstance(
    string InChIKey, string Cas, string Name, string Smiles, string Formula, double GramsPerMole, bool StructureFromName, string[] Synonyms);

internal sealed record SourceConstant(string InChIKey, string Quantity, double Value, string Source);

internal sealed record SourcePoint(string InChIKey, double Kelvin, double Value, Basis Kind, string Source)
{
    /// <summary>The pressure of a compressed density; 0 on the saturation line.</summary>
    public double Pascals { get; init; }
}

internal sealed record SourceStructure(string InChIKey, string Smiles);

internal sealed record SourceIdentifier(string InChIKey, string Cas, string Name, string SystematicName, string Source);

/// <summary>The outside measurements and compilations that the databank is derived from, read as they are.</summary>
internal sealed class SourceData(string folder)
{
    /// <summary>The checkout that holds the running program.</summary>
    public static string RepositoryRoot { get; } = FindRepositoryRoot();

    /// <summary>The folder that TENSIO_SOURCE_DATA names, or else ../shared/data beside the checkout.</summary>
    public static SourceData Open()
    {
        string folder = Environment.GetEnvironmentVariable("TENSIO_SOURCE_DATA") ?? Path.Combine(RepositoryRoot, "..", "shared", "data");
        return Directory.Exists(folder)
            ? new SourceData(folder)
            : throw new TensioException($"The source data are not in {Path.GetFullPath(folder)}. Set TENSIO_SOURCE_DATA to their folder.");
    }

    /// <summary>The supplement alone, whose constants and points have the same layout.</summary>
    public SourceData Supplement => new(PathOf("supplement"));

    public string PathOf(params string[] parts) => Path.Combine([folder, .. parts]);

    public List<SourceSubstance> Substances() => Read(PathOf("substances.csv"), row => new SourceSubstance(
        row("inchikey"), row("cas"), row("name"), row("smiles"), row("formula"), Number(row("molar_mass_g_mol")),
        row("structure_from") == "name", row("synonyms").Split('|', StringSplitOptions.RemoveEmptyEntries)));

    public List<SourceConstant> Constants() => Read(PathOf("constants.csv"), row => new SourceConstant(
        row("inchikey"), row("quantity"), Number(row("value")), row("source")));

    /// <summary>The points of one file under properties/, such as "vapor-pressure".</summary>
    public List<SourcePoint> Points(string property) => Read(PathOf("properties", property + ".csv"), row => new SourcePoint(
        row("inchikey"), Number(row("T_K")), Number(row("value")), Enum.Parse<Basis>(row("kind"), ignoreCase: true), row("source")));

    /// <summary>The structure of every key, the supplement's too.</summary>
    public List<SourceStructure> AllStructures() =>
        [.. WithSupplement(one => Read(one.PathOf("substances.csv"), row => new SourceStructure(row("inchikey"), row("smiles")))).DistinctBy(row => row.InChIKey)];

    public List<SourceConstant> AllConstants() => [.. WithSupplement(one => one.Constants())];

    /// <summary>A property's points, the supplement's too. Either folder may lack the file.</summary>
    public List<SourcePoint> AllPoints(string property) => [.. WithSupplement(one => File.Exists(one.PathOf("properties", property + ".csv")) ? one.Points(property) : [])];

    public List<SourceIdentifier> Identifiers() => Read(Supplement.PathOf("identifiers.csv"), row => new SourceIdentifier(
        row("inchikey"), row("cas"), row("name"), row("systematic_name"), row("source")));

    public List<SourcePoint> CompressedDensities() => Read(Supplement.PathOf("properties", "compressed-density.csv"), row =>
        new SourcePoint(row("inchikey"), Number(row("T_K")), Number(row("value")), Basis.Measured, row("source")) { Pascals = Number(row("P_Pa")) });

    /// <summary>Reads a CSV file; <paramref name="parse"/> gets a function from a column's name to the row's cell.</summary>
    public static List<T> Read<T>(string path, Func<Func<string, string>, T> parse)
    {
        using CsvDataReader csv = CsvDataReader.Create(path, new CsvDataReaderOptions { Delimiter = ',', BufferSize = 1 << 20 });
        List<T> rows = [];
        while (csv.Read())
        {
            rows.Add(parse(column => csv.GetString(csv.GetOrdinal(column))));
        }

        return rows;
    }

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private IEnumerable<T> WithSupplement<T>(Func<SourceData, List<T>> read) => read(this).Concat(read(Supplement));

    private static string FindRepositoryRoot()
    {
        string? folder = AppContext.BaseDirectory;
        while (folder is not null && !File.Exists(Path.Combine(folder, "Tensio.slnx")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder ?? throw new TensioException("Run this program from a checkout of Tensio.");
    }
}
