using System.Globalization;
using Tensio.Learning;

namespace Tensio.Mixtures.Pairs;

/// <summary>The 95 % half-widths of a prediction, as a product of powers of its size and its spread, fitted to pairs that it had not seen.</summary>
/// <param name="Weights"><see cref="Signs"/> each for a dilute end, for the middle, and for the heat of mixing.</param>
internal sealed record ErrorLaw(double[] Weights)
{
    public const int Signs = 5;

    // Most measurements lie between these temperatures.
    private const double Coldest = 280;
    private const double Hottest = 400;

    public static ErrorLaw Stored(string method) =>
        new(Array.ConvertAll(new KeyedTable("pairs/error-laws.tsv").Find(method)!, cell => double.Parse(cell, CultureInfo.InvariantCulture)));

    /// <summary>Of ln γ at infinite dilution, all modes together.</summary>
    public double End(Belief belief, int node) => Width(0, belief, belief.Mean.Terms[node], belief.Spread.Terms[node]);

    public double Middle(Belief belief) => Width(1, belief, belief.Mean.Middle, belief.Spread.Middle);

    /// <summary>In J/mol.</summary>
    public double Enthalpy(Belief belief) => 1000 * Width(2, belief, belief.Mean.Enthalpy / 1000, belief.Spread.Enthalpy / 1000);

    public RangedError Errors(Belief belief)
    {
        double middle = Middle(belief);
        return new(RangedError.Divide(middle, 0.25 * middle, End(belief, 0), End(belief, GibbsGrid.Nodes - 1), Enthalpy(belief)), Coldest, Hottest);
    }

    private double Width(int part, Belief belief, double value, double spread)
    {
        ReadOnlySpan<double> weights = Weights.AsSpan(part * Signs, Signs);
        return Math.Exp(weights[0] + (weights[1] * Math.Log(0.5 + Math.Abs(value))) + (weights[2] * Math.Log(0.1 + (10 * spread)))
            + (weights[3] * belief.Novelty) + (belief.LacksDortmund ? weights[4] : 0));
    }
}
