using Tensio.Correlations;
using Tensio.Numerics;

namespace Tensio.Fitting;

/// <summary>The pressures over a crystal and over its liquid, fitted separately, and what follows from where the two curves cross.</summary>
public sealed class TwoPhaseFit
{
    internal TwoPhaseFit(Fit crystal, Fit liquid)
    {
        (Crystal, Liquid) = (crystal, liquid);
        var solid = (VaporPressureCurve)crystal.Extended;
        var melt = (VaporPressureCurve)liquid.Extended;
        if (Crossing(solid, melt, 0.5 * (crystal.Curve.MaxKelvin + liquid.Curve.MinKelvin)) is not double kelvin)
        {
            const string Reason = "The crystal's curve and the liquid's do not cross near the data as they would at a triple point. Check which points belong to which phase.";
            (TriplePoint, TriplePressure, FusionEnthalpy) = (Answer.Refusal("triple-point", "K", Reason), Answer.Refusal("triple-pressure", "Pa", Reason), Answer.Refusal("fusion-enthalpy", "J/mol", Reason));
            return;
        }

        // The two fits are independent, so their errors add in squares. An error in either level also moves the crossing.
        (double solidSlope, double meltSlope) = (solid.LogPressure(kelvin).Slope, melt.LogPressure(kelvin).Slope);
        (double solidLevel, double meltLevel) = (crystal.Bands.RelativeHalfWidth(kelvin, Band.Confidence), liquid.Bands.RelativeHalfWidth(kelvin, Band.Confidence));
        double kink = solidSlope - meltSlope;
        double Fusion(double at) => Physics.GasConstant * at * at * (solid.LogPressure(at).Slope - melt.LogPressure(at).Slope);
        double drift = (Fusion(kelvin) - Fusion(0.999 * kelvin)) / (0.001 * kelvin) / kink;
        double FusionError(Fit fit) => fit.Bands.SlopeHalfWidth(kelvin, Physics.GasConstant * kelvin * kelvin, -drift);
        double pascals = melt.Compute(kelvin);
        TriplePoint = Answered("triple-point", kelvin, "K", double.Hypot(solidLevel, meltLevel) / kink);
        TriplePressure = Answered("triple-pressure", pascals, "Pa", double.NaN).WithLogHalfWidth(double.Hypot(solidLevel * meltSlope, meltLevel * solidSlope) / kink);
        FusionEnthalpy = Answered("fusion-enthalpy", Fusion(kelvin), "J/mol", double.Hypot(FusionError(crystal), FusionError(liquid)));
    }

    /// <summary>The fit of the sublimation pressure.</summary>
    public Fit Crystal { get; }

    /// <summary>The fit of the liquid's vapor pressure.</summary>
    public Fit Liquid { get; }

    /// <summary>The temperature at which the curves cross, in K; a refusal if they do not.</summary>
    public Answer TriplePoint { get; }

    /// <summary>The pressure there, in Pa.</summary>
    public Answer TriplePressure { get; }

    /// <summary>The heat of sublimation less that of vaporization there, in J/mol, for an ideal vapor.</summary>
    public Answer FusionEnthalpy { get; }

    /// <summary>One line for people: the two equations and the triple point.</summary>
    public override string ToString() => $"crystal {Crystal.Correlation}, liquid {Liquid.Correlation}; triple point {TriplePoint}";

    /// <summary>The crystal's points and the liquid's: as they are marked, or else on either side of a melting point, given or found.</summary>
    /// <exception cref="TensioException">The data are not pressures, or show no change of phase.</exception>
    internal static (DataSet Crystal, DataSet Liquid) Split(DataSet data, double? meltingKelvin)
    {
        data.RequireSound();
        double melting = !data.IsPressure() ? throw new UsageException($"Only pressures can be split into phases, and these data are of {data.Property.Words()}.")
            : meltingKelvin is double given ? Require.Positive(given, "The melting point")
            : PhaseChange.IsStated(data) ? data.Points.Where(point => point.Phase == Phase.Crystal).Max(point => point.Kelvin)
            : PhaseChange.Find(data)?.Kelvin ?? throw new TensioException($"No change of phase shows in these data. If you know the melting point, give it ({FitNeeds.MeltingKelvin}).");
        Measurement[] marked = [.. data.Numbered().Points.Select(point => point with { Phase = PhaseOf(point, melting) })];
        DataSet Part(Phase phase, Property property, string words) => data.With(marked.Where(point => point.Phase == phase), property, $"{data.Name} ({words})");
        return (Part(Phase.Crystal, Property.SublimationPressure, "crystal"), Part(Phase.Liquid, Property.VaporPressure, "liquid"));
    }

    internal static Phase PhaseOf(Measurement point, double meltingKelvin) =>
        point.Phase != Phase.Unknown ? point.Phase : point.Kelvin <= meltingKelvin ? Phase.Crystal : Phase.Liquid;

    private static double? Crossing(VaporPressureCurve solid, VaporPressureCurve melt, double kelvin)
    {
        for (int round = 0; round < 50; round++)
        {
            Dual gap = solid.LogPressure(kelvin) - melt.LogPressure(kelvin);
            kelvin -= gap.Value / gap.Slope;
            if (Math.Abs(gap.Value) < 1e-9)
            {
                return gap.Slope > 0 && solid.Covers(kelvin) && melt.Covers(kelvin) ? kelvin : null;
            }
        }

        return null;
    }

    private Answer Answered(string name, double value, string unit, double halfWidth) => new(name, value, unit, Basis.Measured, $"{Crystal.Correlation} and {Liquid.Correlation}")
    {
        Low = double.IsFinite(halfWidth) ? value - halfWidth : null,
        High = double.IsFinite(halfWidth) ? value + halfWidth : null,
    };
}
