using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Mixtures.Activity.Unifac;

/// <summary>UNIFAC for some substances, with its papers and its usual error for a pair.</summary>
internal sealed record UnifacSource(ActivityModel Model, IReadOnlyList<string> Sources, Func<int, int, double, PairError> Error)
{
    private static readonly string[] OriginalPapers =
        ["Fredenslund, Jones and Prausnitz 1975, doi:10.1002/aic.690210607", "Hansen et al. 1991, doi:10.1021/ie00058a017"];

    private static readonly string[] DortmundPapers =
        ["Weidlich and Gmehling 1987, doi:10.1021/ie00067a018", "Gmehling, Li and Schiller 1993, doi:10.1021/ie00013a024"];

    /// <exception cref="TensioException">A substance has no groups, or an interaction is not published.</exception>
    public static UnifacSource Of(IReadOnlyList<Substance> substances, bool dortmund)
    {
        UnifacTable table = dortmund ? UnifacTable.Dortmund : UnifacTable.Original;
        string title = dortmund ? "Modified UNIFAC (Dortmund)" : "UNIFAC";
        var groups = new GroupCount[substances.Count][];
        for (int i = 0; i < groups.Length; i++)
        {
            groups[i] = substances[i].Molecule is not { } molecule ? throw new TensioException($"{title} needs the structure of {substances[i].Name}, which is not known.")
                : table.GroupsOf(molecule) is { Length: > 0 } found ? found
                : throw new TensioException($"{title} has no groups for {substances[i].Name}. The default model does not need them.");
        }

        UnifacModel model = UnifacModel.Of(table, groups, out (string First, string Second) missing)
            ?? throw new TensioException($"{title} has no published interaction between the groups {missing.First} and {missing.Second}. The default model does not need it.");
        var errors = new RangedError?[groups.Length * groups.Length];
        RangedError Find(int i, int j) => ErrorLaw.Stored(model.Name).Errors(new Belief(GibbsGrid.Of(UnifacModel.Of(table, [groups[i], groups[j]], out _)!)));
        return new(model, dortmund ? DortmundPapers : OriginalPapers, (i, j, kelvin) => (errors[(i * groups.Length) + j] ??= Find(i, j)).At(kelvin));
    }

    /// <summary>The bare model of a pair; null where it has no answer.</summary>
    public static UnifacModel? Binary(UnifacTable table, Substance first, Substance second) =>
        first.Molecule is { } one && second.Molecule is { } other && table.GroupsOf(one) is { Length: > 0 } ones && table.GroupsOf(other) is { Length: > 0 } others
            ? UnifacModel.Of(table, [ones, others], out _) : null;
}
