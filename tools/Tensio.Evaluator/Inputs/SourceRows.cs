using Tensio.Sources;

namespace Tensio.Evaluator.Inputs;

/// <summary>The sources' rows on the databank's substances, by InChIKey, each once and under the name by which it is cited.</summary>
internal sealed class SourceRows
{
    /// <summary>A supplier's catalogue: one boiling point for each substance, often under vacuum.</summary>
    public const string Catalogue = "chemdata catalogue";

    // Columns of substances.tsv.
    private const int InChIKey = 0, Smiles = 5, OtherIdentifiers = 9;

    private readonly HashSet<string> skeletons;

    public SourceRows(SourceData sources)
    {
        List<string[]> entries = [.. File.ReadLines(Path.Combine(SourceData.RepositoryRoot, "data", "databank", "substances.tsv")).Where(line => line[0] != '#').Select(line => line.Split('\t'))];
        Structures = [.. entries.Select(entry => new SourceStructure(entry[InChIKey], entry[Smiles])).OrderBy(entry => entry.InChIKey, StringComparer.Ordinal)];
        Dictionary<string, string> keys = entries.ToDictionary(entry => entry[InChIKey], entry => entry[InChIKey]);
        entries.ForEach(entry => Array.ForEach(entry.ElementAtOrDefault(OtherIdentifiers)?.Split('|') ?? [], other => keys.TryAdd(other, entry[InChIKey])));

        IEnumerable<(Property Property, SourcePoint Point)> Of(Property property, List<SourcePoint> rows) => rows
            .Where(point => point.Kelvin > 0 && point.Value > 0 && keys.ContainsKey(point.InChIKey))
            .Select(point => (point.Source == Catalogue ? Property.BoilingPoint : property, point with { InChIKey = keys[point.InChIKey], Source = Doi(point.Source) })).Distinct();
        List<(Property Property, SourcePoint Point)> points =
        [
            .. Dossier.Properties.SelectMany(property => Of(property, sources.AllPoints(property.Name()))),
            .. Of(Property.BoilingPoint, sources.AllPoints("room-vapor-pressure")),
            .. Of(Property.CompressedDensity, sources.CompressedDensities()),
        ];
        static bool IsNormal(SourcePoint point) => point.Source == Catalogue && Math.Abs(point.Value - Physics.Atmosphere) < 200;
        Points = points.Where(row => !IsNormal(row.Point)).ToLookup(row => row.Point.InChIKey);
        Constants = sources.AllConstants().Where(row => row.Value > 0 && keys.ContainsKey(row.InChIKey))
            .Select(row => row with { InChIKey = keys[row.InChIKey], Source = Collection(row.Source) })
            .Concat(points.Where(row => IsNormal(row.Point)).Select(row => new SourceConstant(row.Point.InChIKey, "Tb_K", row.Point.Kelvin, Catalogue)))
            .Distinct().ToLookup(row => row.InChIKey);
        skeletons = [.. Points.Select(group => group.Key).Concat(Constants.Select(group => group.Key)).Select(key => key[..14])];
    }

    public List<SourceStructure> Structures { get; }

    public ILookup<string, SourceConstant> Constants { get; }

    public ILookup<string, (Property Property, SourcePoint Point)> Points { get; }

    /// <summary>Whether there are rows on a stereoisomer of the substance.</summary>
    public bool HasTwin(string key) => skeletons.Contains(key[..14]);

    // Bradley's set names hundreds of sources of its own, some by a whole reference.
    private static string Collection(string source) => source switch
    {
        "Bradley: PHYSPROP" => "PHYSPROP",
        "Bradley: Alfa Aesar" => "Alfa Aesar",
        _ when source.StartsWith("Bradley: ", StringComparison.Ordinal) => "Bradley's melting points",
        _ => source,
    };

    // Two tables name a publication by its file in the ThermoML Archive, which is the end of its DOI unless it lost a character.
    private static string Doi(string source) => !source.StartsWith("ThermoML ", StringComparison.Ordinal) ? source : source["ThermoML ".Length..] switch
    {
        ['j', '.', ..] file => "10.1016/" + file,
        ['j', 'e', ..] file when file.Length == 9 => "10.1021/" + file,
        ['c', 's', '.', ..] file => "10.1021/a" + file,
        ['s', '1', ..] file => "10.1007/" + file,
        _ => source,
    };
}
