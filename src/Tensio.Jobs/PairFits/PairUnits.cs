using Tensio.Mixtures.Fitting;
using Tensio.Units;

namespace Tensio.Jobs.PairFits;

/// <summary>The units in which a fitted pair is shown.</summary>
internal sealed record PairUnits(Unit Temperature, Unit Pressure)
{
    /// <summary>The symbol and the unit of what a series measures.</summary>
    public (string Symbol, Unit Unit) Of(PairSeries series) => series.Unit switch
    {
        "K" => ("T", Temperature),
        "Pa" => ("P", Pressure),
        "J/mol" => ("HE", new("J/mol", 1)),
        _ => (series.Kind == PairPointKind.Solubility ? "x1" : "gamma", new("", 1)),
    };

    /// <summary>The unit of a difference of those values.</summary>
    public Unit Step(PairSeries series) => Of(series).Unit with { Offset = 0 };
}
