using Tensio.Mixtures;
using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures.Pairs;

public class CommonSolventTests
{
    private static readonly (string First, string Second, Pair Pair)[] Pairs =
        [.. CommonSolvents.Names.SelectMany((first, i) => CommonSolvents.Names.Take(i).Select(second => (first, second, Pair.Find(Substance.Find(first), Substance.Find(second)))))];

    [Fact]
    public void There_are_sixty() => Assert.Equal(60, CommonSolvents.Names.Select(name => Substance.Find(name).InChIKey).Distinct().Count());

    [Fact]
    public void No_pair_that_is_known_to_mix_splits() => Assert.Equal("", string.Join("; ", Miscalled(splits: false)));

    [Fact]
    public void Nineteen_in_twenty_pairs_that_are_known_to_split_do()
    {
        string[] missed = Miscalled(splits: true);
        Assert.True(missed.Length <= 0.05 * Pairs.Count(pair => MiscibilityChart.Splits(pair.First, pair.Second) == true), string.Join("; ", missed));
    }

    [Fact]
    public void No_pair_runs_away_far_from_its_data() => Assert.Empty(
        from pair in Pairs
        where !Splits(pair.Pair)
        let model = Model(pair.Pair)
        from kelvin in new[] { 240, Math.Min(500, Math.Min(Critical(pair.Pair.First), Critical(pair.Pair.Second))) }
        where !(Math.Abs(model.ExcessEnthalpy(kelvin, [0.5, 0.5])) < 15_000 && Math.Abs(model.ExcessGibbsEnergy(kelvin, [0.5, 0.5])) < 10_000)
        select $"{pair.Pair} at {kelvin} K");

    private static double Critical(Substance substance) => substance.Get(Constant.CriticalTemperature).Value;

    private static ActivityModel Model(Pair pair) => new MixtureSystem([pair.First, pair.Second]).Activity;

    private static string[] Miscalled(bool splits) =>
        [.. Pairs.Where(pair => MiscibilityChart.Splits(pair.First, pair.Second) == splits && Splits(pair.Pair) != splits).Select(pair => $"{pair.Pair} ({pair.Pair.Method[0]})")];

    // A liquid is unstable where an activity falls as its fraction rises.
    private static bool Splits(Pair pair)
    {
        ActivityModel model = Model(pair);
        double[] coefficients = new double[2];
        double[] activities = [.. Enumerable.Range(1, 199).Select(step =>
        {
            model.Coefficients(298.15, [step / 200.0, 1 - (step / 200.0)], coefficients);
            return step * coefficients[0];
        })];
        return activities.Zip(activities.Skip(1)).Any(step => step.Second < step.First);
    }
}
