using Tensio.Estimation.Structure;
using Tensio.Estimation.Structure.Learning;
using Tensio.Molecules;
using Tensio.Trainer.Examples;

namespace Tensio.Trainer.Learning;

/// <summary>Chooses the elements and the features that there are enough examples of.</summary>
internal static class VocabularyBuilder
{
    private const int FewestCompoundsOfElement = 10;

    public static Vocabulary Build(List<Example> training, int fewestOfFeature)
    {
        // An element's salts, its bare metal and its solids say nothing of its molecular liquids.
        HashSet<int> elements =
        [
            .. training.Where(example => example.Molecule.CountElements()[Element.Carbon] > 0 && (example.Boiling is not null || example.Of(Target.VaporPressure).Length > 0))
                .SelectMany(example => example.Molecule.Atoms.Select(atom => atom.Element).Distinct())
                .CountBy(element => element).Where(pair => pair.Value >= FewestCompoundsOfElement).Select(pair => pair.Key),
        ];
        List<Example> examples = training.FindAll(example => example.Molecule.Atoms.All(atom => elements.Contains(atom.Element)));
        Dictionary<ulong, int> ofLiquids = Counts(examples.Where(example => example.IsSeenAsLiquid));
        KeyValuePair<ulong, int>[] counts = [.. Counts(examples).Where(pair => pair.Value > 1).OrderBy(pair => pair.Key)];
        short next = 0;
        return new(
            [.. counts.Select(pair => pair.Key)],
            [.. counts.Select(pair => short.CreateSaturating(pair.Value))],
            [.. counts.Select(pair => short.CreateSaturating(ofLiquids.GetValueOrDefault(pair.Key)))],
            [.. counts.Select(pair => pair.Value >= fewestOfFeature ? next++ : (short)-1)]);
    }

    private static Dictionary<ulong, int> Counts(IEnumerable<Example> examples) =>
        examples.SelectMany(example => example.Features.OfAtom.SelectMany(facts => facts).Distinct()).CountBy(fact => fact).ToDictionary();
}
