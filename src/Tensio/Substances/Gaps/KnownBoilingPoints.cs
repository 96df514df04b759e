using Tensio.Correlations;
using Tensio.Estimation.Structure;

namespace Tensio.Substances.Gaps;

/// <summary>The vapor pressure of a substance for which the user gave boiling points, weighed against what else is known.</summary>
internal static class KnownBoilingPoints
{
    /// <exception cref="TensioException">No liquid can have the points.</exception>
    public static SourcedCurve Curve(SubstanceData data)
    {
        if (StructureClues.OwnAnchors(data) is not [_, ..] own || new PropertySheet(data with { KnownPoints = [] }).Curve(Property.VaporPressure) is not SourcedCurve unaided)
        {
            return Anchored(data, data.KnownPoints, []);
        }

        string name = data.Identity.Name;
        bool sharper = unaided.Basis != Basis.Estimated;
        foreach (KnownPoint point in data.KnownPoints)
        {
            var curve = (VaporPressureCurve)unaided.Curve;
            bool reached = curve.TryTemperatureAt(point.Pascals, out double kelvin);
            double halfWidth = reached ? KelvinHalfWidth(unaided, kelvin) ?? 0 : 0;
            if (!reached || Math.Abs(kelvin - point.Kelvin) > halfWidth + point.KelvinHalfWidth)
            {
                string found = reached ? $"it boils at {Text.Temperature(Math.Round(kelvin, 1))} under" : "it does not boil under";
                SourcedCurve yours = Anchored(data, data.KnownPoints, []);
                return yours with
                {
                    Notices = [new Notice(NoticeKind.Comparison, $"Your point disagrees with the data on {name}, by which {found} {Text.Pressure(point.Pascals)}. This answer follows your point; check the gauge and the substance."), .. yours.Notices],
                };
            }

            sharper &= halfWidth <= point.KelvinHalfWidth;
        }

        if (sharper)
        {
            return unaided with { Notices = [new Notice(NoticeKind.Comparison, $"Your point agrees with the data on {name}, which are more precise: this answer comes from them."), .. unaided.Notices] };
        }

        SourcedCurve alone = Anchored(data, data.KnownPoints, []);
        KnownPoint[] useful = Array.FindAll(own, point => !IsSurerThan(alone, point));
        return useful.Length == 0 ? alone : Applicable.Try(() => Anchored(data, [.. data.KnownPoints, .. useful], StructureClues.OwnAnchorSources(data))) ?? alone;
    }

    // Such a point would add nothing but its own doubt.
    private static bool IsSurerThan(SourcedCurve sourced, KnownPoint point) => sourced.Curve.Covers(point.Kelvin) && KelvinHalfWidth(sourced, point.Kelvin) < point.KelvinHalfWidth;

    private static double? KelvinHalfWidth(SourcedCurve sourced, double kelvin) => sourced.LogHalfWidth?.Invoke(kelvin) / ((VaporPressureCurve)sourced.Curve).LogPressure(kelvin).Slope;

    private static SourcedCurve Anchored(SubstanceData data, KnownPoint[] points, IReadOnlyList<string> sources)
    {
        var clues = new StructureClues(data);
        SourcedCurve curve = clues.WhyNot is null ? StructureEstimator.Estimate(clues.Molecule!, points).VaporPressure : Nomograph.Through(points);
        return curve with
        {
            Sources = Errors.Sources(["your boiling point"], sources, curve.Sources),
            Notices = clues is { Molecule: not null, WhyNot: string reason } ? [new Notice(NoticeKind.Scope, $"The structure is not used. {reason}"), .. curve.Notices] : curve.Notices,
        };
    }
}
