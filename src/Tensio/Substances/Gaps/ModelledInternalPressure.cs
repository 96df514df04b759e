using Tensio.Correlations;
using Tensio.Estimation;

namespace Tensio.Substances.Gaps;

/// <summary>Internal pressure by a model, for a liquid whose compressibility is neither known nor can be estimated.</summary>
internal static class ModelledInternalPressure
{
    // The models were measured at 298 K only. These are the ranges in which they answer, and in which they count as not extrapolated.
    private const double ColdestModel = 248.15, HottestModel = 373.15, ColdestScored = 283.15, HottestScored = 313.15;

    /// <summary>The model with the least median error. So few liquids were scored that their 95 % bounds would rank the models by chance.</summary>
    public static SourcedCurve? Best(PropertySheet sheet) =>
        Models(sheet).OfType<SourcedCurve>().MinBy(model => MeasuredError.Of(model.Method, sheet.Structure.Kind)?.Median ?? double.MaxValue);

    private static SourcedCurve?[] Models(PropertySheet sheet)
    {
        if (sheet.Curve(Property.Density) is not SourcedCurve density || sheet.Value(Constant.MolarMass)?.Value is not double mass)
        {
            return [];
        }

        double Volume(double kelvin) => mass / density.Curve.Compute(kelvin);
        return
        [
            sheet.Data[Property.SpeedOfSound] is not SourcedCurve sound ? null : Model(
                sheet, "srivastava-berkowitz-typical-gamma", SrivastavaBerkowitz.Reference, [density, sound], 0,
                kelvin => SrivastavaBerkowitz.InternalPressure(kelvin, sound.Curve.Compute(kelvin), density.Curve.Compute(kelvin), mass, TypicalLiquid.HeatCapacityRatio)),
            sheet.Value(Constant.CriticalTemperature) is not SourcedValue critical ? null : Model(
                sheet, "santhi-typical-gamma", Santhi.Reference, [density], 1.5 * critical.LogHalfWidth ?? 0,
                kelvin => Santhi.InternalPressure(kelvin, Volume(kelvin), critical.Value, TypicalLiquid.HeatCapacityRatio)),
            sheet.Curve(Property.VaporizationEnthalpy) is not SourcedCurve heat ? null : Model(
                sheet, CohesiveEnergy.ScaledName, CohesiveEnergy.Reference, [density, heat], 0,
                kelvin => CohesiveEnergy.Factor(sheet.Structure.Kind) * CohesiveEnergy.InternalPressure(kelvin, heat.Curve.Compute(kelvin), Volume(kelvin))),
        ];
    }

    private static SourcedCurve? Model(PropertySheet sheet, string method, string reference, SourcedCurve[] inputs, double ofConstants, Func<double, double> value)
    {
        (double min, double max) = CurveInputs.Shared(sheet, inputs, ColdestModel, HottestModel);
        Curve? curve = Applicable.Try(() => Interpolant.CurveOf(Property.InternalPressure, value, min, max));

        // Away from 298 K nothing vouches for a model's slope. Internal pressure falls by about 0.3 % a kelvin, and all of that may be wrong.
        double HalfWidth(double kelvin, MeasuredError error) =>
            Errors.Sum(error.LogHalfWidth, ofConstants, 0.003 * (kelvin - (0.5 * (ColdestScored + HottestScored))), CurveInputs.HalfWidth(inputs[0], kelvin), inputs.Length > 1 ? CurveInputs.HalfWidth(inputs[1], kelvin) : 0);

        return curve is null ? null : CurveInputs.Sourced(curve, Basis.Estimated, method, [reference], inputs, ColdestScored, HottestScored) with
        {
            LogHalfWidth = MeasuredError.Of(method, sheet.Structure.Kind) is MeasuredError error ? kelvin => HalfWidth(kelvin, error) : null,
        };
    }
}
