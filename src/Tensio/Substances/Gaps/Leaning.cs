using Tensio.Correlations;
using Tensio.Estimation.Structure;
using Tensio.Substances.Stored;

namespace Tensio.Substances.Gaps;

/// <summary>Beyond its data, a curve of the databank takes the shape that the structure predicts, where that is surer than its own.</summary>
internal static class Leaning
{
    // A stored curve that ends above this share of a known Tc was drawn to that point, which holds it better than a prediction does.
    private const double NearCritical = 0.93;

    // With less of the weight than this, the prediction is not worth following.
    private const double LeastWeight = 0.3;

    // Of the way from the data to the curve's end, the stored shape counts for this share at most.
    private const double LongestReach = 0.7;

    /// <summary>Whether the curve is the databank's, and no reference equation's.</summary>
    public static bool Applies(SourcedCurve stored) => stored is { Method: StoredRecord.Method, Basis: not Basis.Reference, LogHalfWidth: not null };

    public static SourcedCurve Of(PropertySheet sheet, SourcedCurve stored)
    {
        Property property = stored.Curve.Property;
        if (!Applies(stored) || !StructureEstimate.HasCurve(property) || sheet.Structure.Estimate is not StructureEstimate estimate)
        {
            return stored;
        }

        bool pressure = property == Property.VaporPressure;
        bool heldWhenHot = stored.Curve.MaxKelvin > NearCritical * sheet.Data[Constant.CriticalTemperature]?.Value || (pressure && sheet.Data[Constant.NormalBoilingPoint] is not null);
        Tail? Toward(double edge, bool hot) => pressure ? OfPressure(sheet, stored, edge, hot) : TailOf(stored, estimate.CurveOf(property), edge, hot, estimate.ShapeHalfWidth(property, edge));
        var tails = new Tails(stored, Toward(stored.DataMinKelvin, hot: false), heldWhenHot ? null : Toward(stored.DataMaxKelvin, hot: true));
        if (tails is { Cold: null, Hot: null })
        {
            return stored;
        }

        (double min, double max) = (tails.Cold?.Predicted.MinKelvin ?? stored.Curve.MinKelvin, tails.Hot?.Predicted.MaxKelvin ?? stored.Curve.MaxKelvin);
        return stored with { Curve = pressure ? new LeaningPressure(tails, min, max) : new LeaningCurve(tails, min, max), LogHalfWidth = tails.LogHalfWidth };
    }

    // Through the coldest point and the one nearest 1 atm, since the data's hot end may lie beyond the predicted critical point.
    private static Tail? OfPressure(PropertySheet sheet, SourcedCurve stored, double edge, bool hot)
    {
        KnownPoint coldest = StructureClues.PointOf(stored, stored.DataMinKelvin), usual = StructureClues.OwnAnchors(sheet.Data)[0];
        if (Applicable.Try(() => StructureEstimator.Estimate(sheet.Structure.Molecule!, usual.Kelvin > coldest.Kelvin ? [coldest, usual] : [coldest]).VaporPressure)
            is not { LogHalfWidth: { } halfWidth } predicted)
        {
            return null;
        }

        double atEdge = halfWidth(Math.Min(edge, predicted.Curve.MaxKelvin));
        return TailOf(stored, predicted, edge, hot, kelvin => Gain(halfWidth(kelvin), atEdge));
    }

    // Each shape counts by the inverse square of what its interval gains beyond the data.
    private static Tail? TailOf(SourcedCurve stored, SourcedCurve predicted, double edge, bool hot, Func<double, double> shapeHalfWidth)
    {
        Curve curve = predicted.Curve;
        double room = hot ? Math.Min(stored.Curve.MaxKelvin, curve.MaxKelvin) - edge : edge - Math.Max(stored.Curve.MinKelvin, curve.MinKelvin);
        if (!(room > 1) || edge < curve.MinKelvin || edge > predicted.DataMaxKelvin)
        {
            return null;
        }

        double judged = edge + ((hot ? 0.5 : -0.5) * room);
        (double ofStored, double ofPredicted) = (Gain(stored.LogHalfWidth!(judged), stored.LogHalfWidth(edge)), shapeHalfWidth(judged));
        double weight = ofStored * ofStored / ((ofStored * ofStored) + (ofPredicted * ofPredicted));
        return weight > LeastWeight ? new(curve, edge, Math.Max(1 - weight, 0.05) * LongestReach * room, shapeHalfWidth) : null;
    }

    private static double Gain(double halfWidth, double atEdge) => Math.Sqrt(Math.Max(0, (halfWidth * halfWidth) - (atEdge * atEdge)));
}
