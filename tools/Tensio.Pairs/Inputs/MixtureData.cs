using Tensio.Mixtures.Equilibrium;
using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Evidence;
using Tensio.Sources;
using Tensio.Substances;

namespace Tensio.Pairs.Inputs;

/// <summary>Reads the files on binary mixtures into screened dossiers.</summary>
internal sealed class MixtureData(SourceData source, Liquids liquids)
{
    private readonly Dictionary<string, (Substance First, Substance Second, List<DataSet> Sets)> pairs = [];
    private readonly Dictionary<Substance, Component?> components = [];

    public Dossier[] Read()
    {
        static double Cell(Func<string, string> row, string column) => row(column) is { Length: > 0 } cell ? SourceData.Number(cell) : double.NaN;

        Add("vapor-liquid", Kind.Boiling, row => new(Cell(row, "T_K"), Cell(row, "x1"), Cell(row, "P_Pa"), Cell(row, "y1")));
        Add("infinite-dilution", Kind.Dilution, row => new(Cell(row, "T_K"), 0, Cell(row, "value")));
        Add("excess-enthalpy", Kind.Heat, row => new(Cell(row, "T_K"), Cell(row, "x1"), Cell(row, "value")));
        Add("liquid-liquid", Kind.Solubility, row => new(Cell(row, "T_K"), Cell(row, "x1"), 0));
        foreach (string file in (string[])["density", "viscosity", "surface-tension", "speed-of-sound"])
        {
            Add(file, Kind.Mixing, row => new(Cell(row, "T_K"), Cell(row, "x1"), 0));
        }

        return [.. pairs.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => Screening.Of(
            new Dossier(pair.Key, pair.Value.First, pair.Value.Second, PairInputs.Of(pair.Value.First, pair.Value.Second)!, [.. pair.Value.Sets])
            {
                Vapor = ComponentOf(pair.Value.First) is { } first && ComponentOf(pair.Value.Second) is { } second ? new Vapor([first, second]) : null,
            }))];
    }

    private Component? ComponentOf(Substance substance) =>
        components.TryGetValue(substance, out Component? component) ? component : components[substance] = Component.Of(substance);

    private void Add(string file, Kind kind, Func<Func<string, string>, Point> parse)
    {
        var rows = SourceData.Read(source.PathOf("mixtures", file + ".csv"), row =>
            (Set: (First: row("inchikey1"), Second: row("inchikey2"), Source: row("source"), Block: kind == Kind.Boiling ? row("block") : kind == Kind.Mixing ? file : ""), Point: parse(row)));
        foreach (var group in rows.GroupBy(row => row.Set, row => row.Point))
        {
            if (liquids.Find(group.Key.First) is not { Molecule: not null } first || liquids.Find(group.Key.Second) is not { Molecule: not null } second
                || PairKey.Of(first, second) is not { } key)
            {
                Console.Error.WriteLine($"{file}: {group.Key.First} + {group.Key.Second} is passed over, since a structure is unknown.");
            }
            else if (PairKey.Of(first) != PairKey.Of(second))
            {
                var set = new DataSet(kind, group.Key.Source, group.Key.Block, [.. group]);
                pairs.TryAdd(key.Text, key.IsSwapped ? (second, first, []) : (first, second, []));
                pairs[key.Text].Sets.Add(key.IsSwapped ? set.Swapped() : set);
            }
        }
    }
}
