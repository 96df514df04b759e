using System.Text.Json;
using Tensio.Documents;
using Tensio.Jobs.Display;
using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Jobs.Mixtures;

/// <summary>The grid of some solvents: above its diagonal which of them mix, and below it where their azeotropes boil.</summary>
internal sealed class SolventChart
{
    public const int MostSolvents = 20;

    private readonly PairFindings?[,] cells;
    private readonly double pascals;

    /// <param name="source">The model and the user's pairs.</param>
    /// <param name="solvents">The solvents; none for the usual ones.</param>
    /// <param name="kelvin">Where they are mixed; 25 °C unless given.</param>
    /// <param name="pascals">Where they boil; 1 atm unless given.</param>
    public SolventChart(MixtureSource source, IReadOnlyList<Substance> solvents, double? kelvin, double? pascals)
    {
        Solvents = solvents.Count == 0 ? [.. Usual.Select(source.Find)] : [.. solvents.Distinct()];
        if (Solvents.Count is < 2 or > MostSolvents)
        {
            throw new UsageException(Text.Of($"A chart takes 2 to {MostSolvents} different solvents, not {Solvents.Count}."));
        }

        (Kelvin, this.pascals, cells) = (kelvin ?? MixtureQuestion.RoomTemperature.Value, pascals ?? Physics.Atmosphere, new PairFindings[Solvents.Count, Solvents.Count]);
        for (int i = 0; i < Solvents.Count; i++)
        {
            for (int j = i + 1; j < Solvents.Count; j++)
            {
                cells[i, j] = new(source.System(Solvents[i], Solvents[j]), Kelvin, new(this.pascals, true));
            }
        }

        Parallel.ForEach(Pairs, pair => _ = (pair.IsGapCertain, pair.Search));
    }

    public static IReadOnlyList<string> Usual { get; } =
        ["water", "methanol", "ethanol", "isopropanol", "acetonitrile", "acetone", "ethyl acetate", "tetrahydrofuran", "dichloromethane", "toluene", "cyclohexane", "hexane"];

    public IReadOnlyList<Substance> Solvents { get; }

    public double Kelvin { get; }

    /// <summary>Each pair once, with the earlier solvent first.</summary>
    public IEnumerable<PairFindings> Pairs => cells.OfType<PairFindings>();

    public bool HasAnswer => Pairs.Any(pair => pair.Gap is not null || pair.Search is not null);

    public IEnumerable<string> Reasons => Pairs.SelectMany(pair => pair.Reasons).Distinct();

    /// <summary>The warnings that the marks of the cells do not give.</summary>
    public IEnumerable<string> Warnings => Pairs.SelectMany(pair => pair.Gap?.Notices.Where(notice => notice.Kind == NoticeKind.Phase || !pair.HasInterval) ?? [])
        .Select(notice => notice.Text).Distinct();

    public TextTable Table(DisplayUnits units)
    {
        Units.Unit scale = units.OrScale("C").For("K", 0);
        static string Marks(bool certain, Basis basis) => (certain ? "" : "?") + (basis == Basis.Estimated ? "*" : "");
        static string Mixing(PairFindings pair) => pair.Gap is null ? "n/a" : (pair.Splits ? "SPLIT" : "mix") + Marks(pair.IsGapCertain, pair.Gap.Basis);
        string Boiling(PairFindings pair) => pair.Search is not { } search ? "n/a" : string.Join('/', search.Plain
            .Select(one => Text.Of($"{scale.FromSi(one.Kelvin):F1}{one.Kind switch { AzeotropeKind.Heterogeneous => "h", AzeotropeKind.MaximumBoiling => "^", _ => "" }}"))
            .DefaultIfEmpty("none")) + Marks(search.IsCertain, search.Basis);

        int[] all = [.. Enumerable.Range(0, Solvents.Count)];
        return new(
            $"Above the diagonal, miscibility at {PhaseText.Temperature(Kelvin, units)}; below it, azeotropes at {PhaseText.Pressure(pascals, units)}, in {scale.Symbol}",
            ["solvent", .. all.Select(j => Text.Of($"({j + 1})"))],
            [.. Enumerable.Repeat("", 1 + all.Length)],
            [.. all.Select(i => (string[])[Text.Of($"({i + 1}) {Solvents[i].Name}"), .. all.Select(j => i == j ? "·" : i < j ? Mixing(cells[i, j]!) : Boiling(cells[j, i]!))])])
        {
            Note = "h two liquids boil together   ^ maximum-boiling   * estimated, not measured   ? the model cannot tell for sure   n/a no answer",
        };
    }

    public void WriteJson(Utf8JsonWriter json, string? name = null) => json.Objects(name, Pairs, pair => pair.WriteMembers(json));
}
