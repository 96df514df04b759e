using System.Runtime.CompilerServices;

namespace Tensio.Estimation.Structure;

/// <summary>The causes of a prediction's error at one temperature. An <see cref="IntervalRule"/> weighs them.</summary>
[InlineArray(Count)]
internal struct Doubts
{
    public const int Count = 5;

    private double first;
}

/// <summary>A predicted liquid with the signs of how far off it may be.</summary>
/// <param name="Liquid">The prediction.</param>
/// <param name="Members">What each network alone predicts; none without a structure.</param>
/// <param name="Novelty">How the molecule differs from those of the training.</param>
internal sealed record Prediction(Liquid Liquid, Liquid[] Members, double[] Novelty)
{
    public KnownPoint[] Known { get; private init; } = [];

    /// <summary>The melting point where it is known, which the heat of fusion then rests on.</summary>
    public double? MeltingKelvin { get; init; }

    private double SlopeDoubt { get; init; } = 1;

    public Prediction Through(KnownPoint[] known, Anchoring anchoring)
    {
        (Liquid liquid, double slopeDoubt) = anchoring.Through(Liquid, known);
        return this with { Liquid = liquid, Members = Array.ConvertAll(Members, member => anchoring.Through(member, known).Liquid), Known = known, SlopeDoubt = slopeDoubt };
    }

    /// <summary>The logarithm of a value in SI units. A constant ignores the temperature.</summary>
    public double Log(Target target, double kelvin) => Liquid.Log(target, kelvin, MeltingKelvin);

    /// <summary>The same liquid with another mass in the same volume.</summary>
    public Prediction WithMolarMass(double kilogramsPerMole)
    {
        Liquid Weighed(Liquid liquid) => new(liquid.Size with { LogMass = Math.Log(kilogramsPerMole) }, liquid.Numbers);
        return this with { Liquid = Weighed(Liquid), Members = Array.ConvertAll(Members, Weighed) };
    }

    /// <summary>The causes of error, and the half-width in ln(value) that comes from the known points themselves.</summary>
    public (Doubts Doubts, double Inherited) DoubtsAt(Target target, double kelvin)
    {
        double value = Log(target, kelvin);
        double tau = Math.Max(1 - (kelvin / Liquid.CriticalKelvin), 0.002);
        Doubts doubts = default;
        doubts[0] = Spread(target, kelvin, value);
        if (target == Target.VaporPressure && Known.Length > 0)
        {
            (double distance, double share) = FromKnownPoints(value);
            (doubts[1], doubts[2], doubts[3], doubts[4]) = (Math.Sqrt(distance), Math.Sqrt(distance) * SlopeDoubt, distance * SlopeDoubt, distance * distance / (10 + (2 * distance)));
            return (doubts, share * kelvin * Liquid.LogPressureSlope(kelvin));
        }

        // Each curve has an end where it is least sure: low pressures, the critical point, or high viscosities.
        (doubts[1], doubts[2], doubts[3]) = target switch
        {
            Target.VaporPressure => (1, 0.1 * kelvin * Liquid.LogPressureSlope(kelvin), 0.1 * Math.Max(0, Math.Log(1e4) - value)),
            Target.Density => (1, 0.1 * Math.Pow(tau, -0.7), 0),
            Target.SurfaceTension or Target.SpeedOfSound or Target.IsothermalCompressibility => (1, 0.1 / tau, 0),
            Target.VaporizationEnthalpy or Target.HeatCapacity or Target.ThermalConductivity => (1, 0.1 / tau, Math.Abs(tau - 0.5)),
            Target.Viscosity => (1, Math.Max(0, value - Math.Log(0.0005)), 0),
            _ => (1.0, 0.0, 0.0),
        };
        return (doubts, 0);
    }

    private double Spread(Target target, double kelvin, double mean)
    {
        double squares = 0;
        foreach (Liquid member in Members)
        {
            // A member whose critical point is lower has no liquid up here; it counts for 1.
            double miss = member.Log(target, kelvin, MeltingKelvin) - mean;
            squares += kelvin > member.CriticalKelvin ? Math.Min(miss * miss, 1) : miss * miss;
        }

        return Math.Sqrt(squares / Math.Max(1, Members.Length - 1));
    }

    // The distance in ln P to the nearest point, and the points' own half-width as a share of their temperature.
    // A nearer point counts more, and one that the curve misses passes on its miss.
    private (double Distance, double Share) FromKnownPoints(double logPascals)
    {
        (double nearest, double weights, double squares) = (double.MaxValue, 0, 0);
        foreach (KnownPoint point in Known)
        {
            double own = Liquid.Log(Target.VaporPressure, point.Kelvin);
            double distance = Math.Abs(logPascals - own);
            double weight = 1 / ((distance * distance) + 0.01);
            double halfWidth = double.Hypot(point.KelvinHalfWidth, 2 * (Math.Log(point.Pascals) - own) / Liquid.LogPressureSlope(point.Kelvin)) / point.Kelvin;
            (nearest, weights, squares) = (Math.Min(nearest, distance), weights + weight, squares + (weight * halfWidth * halfWidth));
        }

        return (nearest, Math.Sqrt(squares / weights));
    }
}
