using Tensio.Mixtures.Equilibrium;

namespace Tensio.Mixtures;

/// <summary>A real mixture's bubble or dew point, solved once, and the answers that are read off it.</summary>
/// <remarks>To first order, an error in the partial pressures moves ln P by its mean over the phase that has just appeared.</remarks>
internal sealed class SaturationAnswers
{
    private readonly Core core;
    private readonly bool isBubble;
    private readonly double? kelvin;
    private readonly double? pascals;
    private readonly Notice? refusal;
    private readonly SaturationPoint? point;
    private readonly Standing? standing;

    /// <param name="core">The substances.</param>
    /// <param name="z">The feed.</param>
    /// <param name="isBubble">Whether the feed is the liquid, and not the vapor.</param>
    /// <param name="kelvin">The temperature, or null.</param>
    /// <param name="pascals">The pressure, if the temperature is null.</param>
    public SaturationAnswers(Core core, double[] z, bool isBubble, double? kelvin, double? pascals)
    {
        (this.core, this.isBubble, this.kelvin, this.pascals) = (core, isBubble, kelvin, pascals);
        Boiling boiling = core.Boiling;
        if ((refusal = kelvin is null ? boiling.WhyNotUnder(pascals!.Value) : boiling.WhyNotAt(kelvin.Value)) is not null)
        {
            return;
        }

        (PhaseBoundary boundary, Miss miss, Miscibility miscibility) = (boiling.Boundary, Miss.Unsettled, new(false, true));
        if (!isBubble)
        {
            point = kelvin is null ? boundary.DewUnder(pascals!.Value, z, out miss) : boundary.DewAt(boiling.Inside(kelvin.Value), z);
        }
        else if ((point = OneLiquid(z)) is null || (miscibility = Miscibility.Of(core.Liquid, point.Kelvin, z)).Splits
            || !(miscibility.IsSure || boundary.StaysOneLiquid(point.Kelvin, z)))
        {
            point = kelvin is null ? boundary.BubbleUnder(pascals!.Value, z, out miss) : boundary.BubbleAt(boiling.Inside(kelvin.Value), z);
            miscibility = point is null ? default : Miscibility.Of(core.Liquid, point.Kelvin, z);
        }

        refusal = point is null ? boiling.Explain(miss, isBubble ? "bubble point" : "dew point") : null;
        standing = point is null ? null : new Standing(core, point.Kelvin, point.Liquids[0].X).With(miscibility).WithVapor(point.Pascals, Appearing);
    }

    private double[] Appearing => isBubble ? point!.Y : point!.Liquids[0].X;

    /// <summary>The pressure at the given temperature, or the temperature at the given pressure.</summary>
    public Answer State(string name)
    {
        string property = (isBubble, kelvin is null) switch
        {
            (true, true) => "bubble-temperature",
            (true, false) => "bubble-pressure",
            (false, true) => "dew-temperature",
            _ => "dew-pressure",
        };
        if (point is null)
        {
            return Refuse(property, kelvin is null ? "K" : "Pa", name);
        }

        double halfWidth = Math.Sqrt(standing!.Variance(point.Liquids, Appearing) + Vapor.Variance(point));
        if (kelvin is not null)
        {
            double factor = Math.Exp(halfWidth);
            return standing.Answer(property, "Pa", name, point.Pascals, point.Pascals / factor, point.Pascals * factor, kelvin);
        }

        double slope = 0;
        for (int i = 0; i < core.Count; i++)
        {
            slope += Appearing[i] * core.Boiling.Boundary.Vapor.Components[i].LogSlope(point.Kelvin);
        }

        // ln P is all but straight in 1/T, so the interval of ln P maps onto 1/T.
        double shift = halfWidth / (point.Kelvin * slope);
        return standing.Answer(property, "K", name, point.Kelvin, point.Kelvin / (1 + shift), shift < 1 ? point.Kelvin / (1 - shift) : double.NaN, atPascals: pascals);
    }

    /// <summary>A component's mole fraction in the phase that has just appeared.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="index">Its index; −1 if it is absent.</param>
    /// <param name="share">The part of it that is meant, where it was listed twice.</param>
    public Answer Fraction(string name, int index, double share)
    {
        string property = isBubble ? "vapor-fraction" : "condensate-fraction";
        if (point is null)
        {
            return Refuse(property, "1", name);
        }

        double[] phase = Appearing;
        double own = index < 0 ? 0 : phase[index];
        double others = 0;
        for (int i = 0; i < phase.Length; i++)
        {
            others += i == index ? 0 : phase[i];
        }

        Span<double> weights = stackalloc double[core.Count];
        for (int i = 0; i < phase.Length && own * others > 0; i++)
        {
            weights[i] = i == index ? 1 : -phase[i] / others;
        }

        // The half-width is that of the odds, which keeps the interval inside 0 to 1.
        double halfWidth = Math.Sqrt(standing!.Variance(point.Liquids, weights) + (4 * Vapor.Variance(point))) / (isBubble || own * others == 0 ? 1 : Stiffness(phase, index, weights));
        double factor = Math.Exp(Math.Min(halfWidth, 100));
        return standing.Answer(
            property, "1", name, share * own / (own + others), share * own / (own + (others * factor)), share * own / (own + (others / factor)), point.Kelvin, pascals);
    }

    private SaturationPoint? OneLiquid(double[] z)
    {
        (PhaseBoundary boundary, double[] y) = (core.Boiling.Boundary, new double[z.Length]);
        double at = kelvin is null ? boundary.OneLiquidTemperature(pascals!.Value, z, y) : core.Boiling.Inside(kelvin.Value);
        double under = kelvin is null ? pascals!.Value : boundary.OneLiquidPressure(at, z, y);
        return at > 0 && under > 0 ? new(at, under, y, [new(false, 1, z)]) : null;
    }

    // How fast a component's activity against the others' follows its odds. Near a split it hardly does, and the drop is ill defined.
    private double Stiffness(double[] x, int index, ReadOnlySpan<double> weights)
    {
        const double Step = 1e-4;
        Span<double> room = stackalloc double[3 * x.Length];
        Span<double> richer = room[..x.Length], before = room.Slice(x.Length, x.Length), after = room[^x.Length..];
        for (int i = 0; i < x.Length; i++)
        {
            richer[i] = x[i] * (i == index ? 1 + Step : 1) / (1 + (Step * x[index]));
        }

        core.Liquid.Activity.LogCoefficients(point!.Kelvin, x, before);
        core.Liquid.Activity.LogCoefficients(point.Kelvin, richer, after);
        double stiffness = 1;
        for (int i = 0; i < x.Length; i++)
        {
            stiffness += weights[i] * (after[i] - before[i]) / Step;
        }

        return Math.Max(stiffness, 0.05);
    }

    private Answer Refuse(string property, string unit, string name) => Answer.Refusal(property, unit, refusal!.Phrase) with
    {
        Substance = name,
        Kelvin = kelvin is double.NaN or double.PositiveInfinity or double.NegativeInfinity ? null : kelvin,
        Pascals = pascals is double.NaN or double.PositiveInfinity or double.NegativeInfinity ? null : pascals,
    };
}
