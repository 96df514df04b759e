using Tensio.Files;
using Tensio.Mixtures;
using Tensio.Mixtures.Exports;
using Tensio.Mixtures.Fitting;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

string path = args is [string given] ? given : "examples/data/ethanol-water.csv";

(Substance ethanol, Substance water) = (Substance.Find("ethanol"), Substance.Find("water"));
PairDataFile file = PairDataFile.Read(path, ethanol, water, new() { Pascals = 101_325 });
PairFit nrtl = PairFitter.Fit(ethanol, water, file.DataSets, "nrtl");
Console.WriteLine($"b12 = {nrtl.Parameters["b12"]:F1} ± {nrtl.StandardErrors["b12"]:F1} K, s = {nrtl.S:F2} K");

Pair pair = nrtl.ToPair();
Console.WriteLine(PairExport.Of(pair, "aspen").Text);
var spirit = new MixtureSystem([ethanol, water], pairs: [pair]);
Console.WriteLine($"Half and half boils at {spirit.BubbleTemperature(101_325, [0.5, 0.5]):F0} K");

PairRanking ranking = PairFitter.Rank(ethanol, water, file.DataSets);
Console.WriteLine($"Best: {ranking.Best}");
foreach (ConsistencyTest test in ranking.Consistency)
{
    Console.WriteLine(test);
}
