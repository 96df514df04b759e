using Tensio.Mixtures;
using Tensio.Mixtures.Activity;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Tests.Mixtures;

/// <summary>Seeded feeds of real liquids, with their own pairs or with made-up ones that are harder than most.</summary>
internal static class RandomFeeds
{
    private static readonly Substance[] Solvents = [.. CommonSolvents.Names.Select(Substance.Find)];

    public static int Scale { get; } = int.Parse(Environment.GetEnvironmentVariable("TENSIO_FUZZ_SCALE") ?? "1");

    /// <summary>Checks each feed at a temperature between 280 and 420 K.</summary>
    public static void ForAll(int count, bool madeUpPairs, Action<Mixture, double, Random> check)
    {
        for (int seed = 0; seed < count * Scale; seed += 5)
        {
            var random = new Random(seed);
            double Between(double low, double high) => low + ((high - low) * random.NextDouble());
            int size = seed % 250 == 0 ? 20 : random.Next(10) switch { < 5 => 2, < 8 => 3, _ => random.Next(4, 8) };
            Substance[] liquids = [.. Solvents.OrderBy(_ => random.Next()).Take(size)];
            Pair[] pairs = !madeUpPairs ? [] : [.. liquids.SelectMany((one, i) => liquids.Skip(i + 1).Select(other =>
                new Pair(one, other, new NrtlParameters { B12 = Between(-350, 2200.0 / Math.Min(size, 6)), B21 = Between(-350, 2200.0 / Math.Min(size, 6)), Alpha = Between(0.15, 0.4) }, Basis.Compiled, "made up")))];
            var system = new MixtureSystem(liquids, MixingModel.Best, pairs);
            for (int feed = 0; feed < 5; feed++)
            {
                double[] moles = [.. liquids.Select(_ => random.Next(6) == 0 ? Math.Pow(10, Between(-9, -1)) : Between(0.01, 1))];
                (Mixture mixture, double kelvin) = (system.With(moles, byMass: false, normalize: true), Between(280, 420));
                try
                {
                    check(mixture, kelvin, random);
                }
                catch (Exception fault)
                {
                    throw new Xunit.Sdk.XunitException($"Seed {seed}, feed {feed}: {mixture} at {kelvin} K", fault);
                }
            }
        }
    }
}
