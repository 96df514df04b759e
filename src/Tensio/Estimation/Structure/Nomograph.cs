using Tensio.Correlations;

namespace Tensio.Estimation.Structure;

/// <summary>The vapor pressure of a liquid of which only boiling points are known: the databank's usual curve for its volatility, moved onto them.</summary>
internal static class Nomograph
{
    public const string Method = "nomograph";
    private const string Source = "Tensio's mean curve of the databank's liquids";

    /// <exception cref="TensioException">There is no point, or no liquid can have the points.</exception>
    public static SourcedCurve Through(KnownPoint[] known)
    {
        if (known.Length == 0)
        {
            throw new TensioException("Without a structure, a known boiling point is needed. Give one, such as 180C@1atm.");
        }

        Calibration calibration = Calibration.Shipped;
        List<Notice> warnings = [];
        Prediction anchored = KnownPointChecks.Anchor(calibration.UsualLiquid, known, calibration.OfNomograph, warnings);
        if (anchored.Liquid.BoilingKelvin is < 200 or > 800)
        {
            warnings.Add(new Notice(NoticeKind.Scope, $"This liquid would boil at {Text.Number(anchored.Liquid.BoilingKelvin, 3)} K at 1 atm. The interval was measured on liquids that boil from about 200 K to 800 K."));
        }

        return new StructureEstimate(anchored, calibration, Method, Source, [.. warnings]).VaporPressure;
    }
}
