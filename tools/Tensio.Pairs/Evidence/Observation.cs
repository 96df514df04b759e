using Tensio.Mixtures.Pairs;
using Tensio.Pairs.Inputs;

namespace Tensio.Pairs.Evidence;

/// <summary>A liquid: its temperature, and the mole fraction of the first substance.</summary>
internal readonly struct State(double kelvin, double x)
{
    public readonly Warmth Warmth = new(kelvin);
    public readonly double X = x;
}

/// <summary>ln γ of the two substances, or the slopes of something with respect to those.</summary>
internal readonly record struct Logs(double First, double Second)
{
    public double Dot(Logs other) => (First * other.First) + (Second * other.Second);
}

/// <summary>A measured number, as a function of ln γ in one liquid or two. Any model can thus be held against any kind of data.</summary>
internal class Observation(State here, double measured, double sigma)
{
    /// <summary>The number of ways in which a whole set may be wrong.</summary>
    public const int ModeCount = 3;

    public readonly State Here = here;

    public State? There { get; init; }

    public double Measured => measured;

    /// <summary>The usual scatter of such a measurement.</summary>
    public double Sigma => sigma;

    /// <summary>The same, with the errors of its set.</summary>
    public double WholeSigma => Math.Sqrt((sigma * sigma) + Modes.Sum(mode => mode * mode));

    /// <summary>Whether any greater value agrees too.</summary>
    public bool IsLowerBound { get; init; }

    public Logs ByHere { get; init; }

    public Logs ByThere { get; init; }

    /// <summary>What a usual error of the whole set, in each of its modes, adds to this number.</summary>
    public double[] Modes { get; init; } = [0, 0, 0];

    /// <summary>The model's value less the measured one.</summary>
    public double Residual(Logs here, Logs there, out Logs byHere)
    {
        double residual = Value(here, out byHere) + ByThere.Dot(there) - measured;
        return IsLowerBound ? Math.Min(0, residual) : residual;
    }

    protected virtual double Value(Logs here, out Logs byHere) => (byHere = ByHere).Dot(here);
}

/// <summary>The observations that one set gives. Those that follow from several sets, as that the liquids mix, have none.</summary>
internal sealed record Series(Kind Kind, DataSet? Set, Observation[] Observations);
