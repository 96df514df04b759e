using Tensio.Estimation.Structure;
using Tensio.Trainer.Examples;

namespace Tensio.Trainer.Learning;

/// <summary>
/// How badly a liquid misses an example. It grows as the square of a small miss, in step with a usual one, and hardly at all
/// with a gross one, since gross misses are mostly wrong structures and wrong data.
/// </summary>
internal sealed class Loss
{
    private const double Step = 1e-5;
    private const double Rounding = 0.3;
    private const int PointsOfSet = 4;

    // Holds the numbers that an example says nothing about near those of a usual liquid.
    private const double Restraint = 0.01;

    // By target: a good miss in ln(value), and the weight of a substance that has such values.
    private static readonly (double Unit, double Weight)[] Scales = Array.ConvertAll(Enum.GetValues<Target>(), target => target switch
    {
        Target.VaporPressure => (0.08, 1.4),
        Target.Density => (0.006, 0.7),
        Target.SurfaceTension => (0.025, 0.8),
        Target.Viscosity => (0.07, 1.0),
        Target.VaporizationEnthalpy => (0.018, 1.0),
        Target.HeatCapacity => (0.02, 0.8),
        Target.SpeedOfSound => (0.015, 0.7),
        Target.IsothermalCompressibility => (0.035, 0.5),
        Target.ThermalConductivity => (0.035, 1.0),
        Target.SublimationPressure => (0.25, 0.8),
        Target.SublimationEnthalpy => (0.04, 0.4),
        Target.NormalBoilingPoint => (0.01, 0.8),
        Target.CriticalTemperature => (0.01, 0.5),
        Target.CriticalPressure => (0.03, 0.4),
        Target.CriticalVolume => (0.025, 0.3),
        Target.MeltingPoint => (0.05, 1.0),
        _ => (0.12, 0.8),
    });

    // The numbers that set a value and not a shape. The many solids would pull them toward the usual, on no evidence.
    private static readonly int[] Levels = [0, 1, 2, 6, 9, 12, 16, 26, 27];

    // By number: the targets that it moves, a bit each.
    private static readonly int[] Moves = [.. Enumerable.Range(0, LiquidNumbers.Count).Select(MovedBy)];

    private readonly MoleculeSize size;
    private readonly double? melting;
    private readonly (Observation[] Points, double Weight)[] sets;
    private readonly int targets;

    public Loss(Example example)
    {
        (size, melting) = (example.Size, example.MeltingKelvin);
        sets = [.. example.Observations.GroupBy(item => item.Target).SelectMany(SetsOf)];
        targets = example.Observations.Aggregate(0, (bits, item) => bits | (1 << (int)item.Target));
    }

    /// <summary>With the middle points of each set, and a gross miss counting as its logarithm.</summary>
    public double Of(Liquid liquid)
    {
        double sum = 0;
        foreach ((Observation item, double weight) in Drawn(0.5))
        {
            sum += weight * 5 * Math.Log(1 + (double.Hypot(Miss(liquid, item), Rounding) / 5));
        }

        return sum;
    }

    /// <summary>Writes the loss's slope by each of the network's outputs. The curves are cheap, so their own slopes are taken by differences.</summary>
    /// <param name="output">The network's numbers.</param>
    /// <param name="slopes">Gets the slopes.</param>
    /// <param name="gross">The miss, in good misses, whose pull is halved.</param>
    /// <param name="draw">From 0 to 1; chooses the points of each set.</param>
    public void Slopes(ReadOnlySpan<float> output, Span<float> slopes, double gross, double draw)
    {
        LiquidNumbers numbers = default;
        for (int k = 0; k < LiquidNumbers.Count; k++)
        {
            numbers[k] = output[k];
        }

        var liquid = new Liquid(size, numbers);
        List<(Observation Item, double Weight)> points = Drawn(draw);
        Span<double> misses = stackalloc double[points.Count], pulls = stackalloc double[points.Count];
        for (int i = 0; i < points.Count; i++)
        {
            misses[i] = Miss(liquid, points[i].Item);
            double length = Math.Sqrt((misses[i] * misses[i]) + (Rounding * Rounding));

            // A reference equation is not wrong, however odd its liquid.
            double share = length / (points[i].Item.Origin == Origin.Reference ? 4 * gross : gross);
            pulls[i] = points[i].Weight * misses[i] / length / (1 + (share * share));
        }

        for (int k = 0; k < LiquidNumbers.Count; k++)
        {
            double slope = Restraint * numbers[k];
            if ((Moves[k] & targets) != 0)
            {
                LiquidNumbers nudged = numbers;
                nudged[k] += Step;
                var near = new Liquid(size, nudged);
                for (int i = 0; i < points.Count; i++)
                {
                    slope += (Moves[k] & (1 << (int)points[i].Item.Target)) == 0 ? 0 : pulls[i] * (Miss(near, points[i].Item) - misses[i]) / Step;
                }
            }
            else if (Levels.Contains(k))
            {
                slope = 0;
            }

            slopes[k] = double.IsFinite(slope) ? (float)Math.Clamp(slope, -50, 50) : 0;
        }
    }

    // The values of one origin share a weight. A reference equation needs no others beside it.
    private static IEnumerable<(Observation[] Points, double Weight)> SetsOf(IGrouping<Target, Observation> values)
    {
        bool exact = values.Any(item => item.Origin == Origin.Reference);
        var origins = values.Where(item => !exact || item.Origin == Origin.Reference).GroupBy(item => item.Origin)
            .Select(set => (Points: set.OrderBy(item => item.Kelvin).ToArray(), Trust: Trust(set.Key))).ToArray();
        double share = Scales[(int)values.Key].Weight * origins.Max(set => set.Trust) / origins.Sum(set => set.Trust * set.Trust);
        return origins.Select(set => (set.Points, share * set.Trust * set.Trust));
    }

    private static double Trust(Origin origin) => origin switch
    {
        Origin.Reference or Origin.Measured => 1.5,
        Origin.Compiled => 1,
        Origin.Catalogue => 0.55,
        _ => 0.35,
    };

    private static int MovedBy(int number)
    {
        LiquidNumbers nudged = default;
        nudged[number] = 1;
        (Liquid usual, Liquid other) = (new(MoleculeSize.Usual, default), new(MoleculeSize.Usual, nudged));
        return Enum.GetValues<Target>().Where(target => Math.Abs(usual.Log(target, 300) - other.Log(target, 300)) > 1e-10).Sum(target => 1 << (int)target);
    }

    private List<(Observation Item, double Weight)> Drawn(double draw)
    {
        List<(Observation, double)> drawn = [];
        foreach ((Observation[] points, double weight) in sets)
        {
            int count = Math.Min(points.Length, PointsOfSet);
            for (int i = 0; i < count; i++)
            {
                drawn.Add((points[(int)((i + draw) * points.Length / count)], weight / count));
            }
        }

        return drawn;
    }

    private double Miss(Liquid liquid, Observation item)
    {
        // Where the predicted critical point is still too low, only the vapor pressure continues beyond it.
        bool pressure = item.Target is Target.VaporPressure or Target.SublimationPressure;
        double kelvin = pressure ? item.Kelvin : Math.Min(item.Kelvin, 0.97 * liquid.CriticalKelvin);

        // The lower a pressure, the more it moves with one kelvin, in the data as in the prediction.
        double steepness = pressure ? 1 + (0.08 * Math.Max(0, Math.Log(Physics.Atmosphere) - item.Log)) : 1;
        return (liquid.Log(item.Target, kelvin, melting) - item.Log) / (steepness * Scales[(int)item.Target].Unit);
    }
}
