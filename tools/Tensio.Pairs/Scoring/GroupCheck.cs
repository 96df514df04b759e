using Tensio.Mixtures.Activity.Unifac;
using Tensio.Pairs.Inputs;
using Tensio.Sources;

namespace Tensio.Pairs.Scoring;

/// <summary>Tensio's UNIFAC groups beside those that thermo finds, which are not always right either.</summary>
internal static class GroupCheck
{
    /// <summary>The share of the substances with the same groups, and a line on each of the others.</summary>
    public static (double Share, string[] Differences) Of(SourceData source, Liquids liquids, UnifacTable table)
    {
        var rows = SourceData.Read(source.PathOf("unifac", $"{(table.IsDortmund ? "dortmund" : "original")}-assignments.csv"), row => (Key: row("inchikey"), Groups: row("groups")));
        string[] differences = [..
            from row in rows
            let molecule = liquids.Find(row.Key)?.Molecule
            let own = molecule is null ? "" : string.Join(' ', table.GroupsOf(molecule).OrderBy(count => count.Group.Id).Select(count => Text.Of($"{count.Group.Id}:{count.Count}")))
            where own != row.Groups
            select $"{molecule?.Smiles}\t{own}\t{row.Groups}"];
        return (1 - (differences.Length / (double)rows.Count), differences);
    }
}
