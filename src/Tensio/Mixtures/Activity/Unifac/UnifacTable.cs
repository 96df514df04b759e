using System.Globalization;
using System.Runtime.CompilerServices;
using Tensio.Learning;
using Tensio.Molecules;

namespace Tensio.Mixtures.Activity.Unifac;

/// <summary>A subgroup with its volume R and surface Q.</summary>
internal sealed record UnifacGroup(int Id, string Name, int Main, string MainName, double R, double Q, int Preference, GroupPattern[] Patterns);

internal sealed record GroupCount(UnifacGroup Group, int Count);

/// <summary>The published groups and interactions of one kind of UNIFAC.</summary>
internal sealed class UnifacTable
{
    private readonly string name;
    private readonly KeyedTable interactions;
    private readonly ConditionalWeakTable<Molecule, GroupCount[]> assigned = [];

    private UnifacTable(string name)
    {
        this.name = name;
        interactions = new($"unifac/{name}-interactions.tsv");
        List<UnifacGroup> groups = [];
        foreach (string[] row in new KeyedTable($"unifac/{name}-groups.tsv").Rows())
        {
            GroupPattern[] patterns = Array.ConvertAll(row[7].Split('|'), text => new GroupPattern(text));
            groups.Add(new((int)Number(row[0]), row[1], (int)Number(row[2]), row[3], Number(row[4]), Number(row[5]), (int)Number(row[6]), patterns));
        }

        Groups = groups;
    }

    public static UnifacTable Original => field ??= new("original");

    public static UnifacTable Dortmund => field ??= new("dortmund");

    public bool IsDortmund => name == "dortmund";

    public IReadOnlyList<UnifacGroup> Groups { get; }

    /// <summary>The molecule's groups in the table's order; none if some atom belongs to no group.</summary>
    public GroupCount[] GroupsOf(Molecule molecule) => assigned.GetValue(molecule, whole => GroupCover.Find(whole.Unlabeled, Groups));

    /// <summary>a, b and c of Ψ = exp(−(a + b T + c T²)/T) between two main groups; null if they were never published.</summary>
    public double[]? Interaction(int from, int to) => from == to ? [0, 0, 0]
        : interactions.Find(string.Create(CultureInfo.InvariantCulture, $"{from} {to}")) is string[] cells ? [Number(cells[0]), Number(cells[1]), Number(cells[2])] : null;

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
