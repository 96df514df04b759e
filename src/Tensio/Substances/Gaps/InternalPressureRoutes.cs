using Tensio.Correlations;
using Tensio.Estimation;

namespace Tensio.Substances.Gaps;

/// <summary>Internal pressure, which is never measured directly: by the identities of thermodynamics, or else by a model.</summary>
internal static class InternalPressureRoutes
{
    // The models were measured at 298 K only. These are the ranges in which they answer, and in which they count as not extrapolated.
    private const double ColdestModel = 248.15, HottestModel = 373.15, ColdestScored = 283.15, HottestScored = 313.15;

    // Nearer to the critical point, expansivity and compressibility diverge.
    private const double HottestShareOfCritical = 0.9;

    // An interval that would reach zero has no form as a factor.
    private const double WidestLogHalfWidth = 0.7;

    // Where the expansivity passes through zero, as water's does, its error does not: about this much, in Pa.
    private const double LeastHalfWidth = 5e6;

    /// <summary>π = T α / κT − P, from data on density, speed of sound and heat capacity.</summary>
    public static SourcedCurve? Exact(PropertySheet sheet)
    {
        if (sheet.Data[Property.Density] is not SourcedCurve density || sheet.Data[Property.SpeedOfSound] is not SourcedCurve sound
            || sheet.Data[Property.HeatCapacity] is not SourcedCurve heat || sheet.Data[Constant.MolarMass] is null)
        {
            return null;
        }

        SourcedCurve[] inputs = [density, sound, heat];
        (double min, double max) = Shared(sheet, inputs, 0, double.MaxValue);
        if (!(max > min))
        {
            return null;
        }

        var curve = new FormulaCurve<Interpolant>(Property.InternalPressure, new(kelvin => sheet.Derived.InternalPressure(kelvin) ?? double.NaN, min, max), min, max);
        double HalfWidth(double kelvin, MeasuredError error) =>
            Errors.Sum(error.LogHalfWidth, 2 * Of(sound, kelvin), 0.25 * Of(heat, kelvin), LeastHalfWidth / curve.Compute(kelvin)) is < WidestLogHalfWidth and double halfWidth
                ? halfWidth
                : double.NaN;

        const string method = "thermodynamic";
        return !double.IsFinite(curve.Compute(min)) ? null : Sourced(curve, inputs.Max(input => input.Basis), method, [], inputs, min, max) with
        {
            LogHalfWidth = MeasuredError.Of(method) is MeasuredError error ? kelvin => HalfWidth(kelvin, error) : null,
        };
    }

    /// <summary>The model with the least median error. So few liquids were scored that their 95 % bounds would rank the models by chance.</summary>
    public static SourcedCurve? BestModel(PropertySheet sheet) =>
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
        (double min, double max) = Shared(sheet, inputs, ColdestModel, HottestModel);
        Curve? curve = Applicable.Try(() => Interpolant.CurveOf(Property.InternalPressure, value, min, max));

        // Away from 298 K nothing vouches for a model's slope. Internal pressure falls by about 0.3 % a kelvin, and all of that may be wrong.
        double HalfWidth(double kelvin, MeasuredError error) =>
            Errors.Sum(error.LogHalfWidth, ofConstants, 0.003 * (kelvin - (0.5 * (ColdestScored + HottestScored))), Of(inputs[0], kelvin), inputs.Length > 1 ? Of(inputs[1], kelvin) : 0);

        return curve is null ? null : Sourced(curve, Basis.Estimated, method, [reference], inputs, ColdestScored, HottestScored) with
        {
            LogHalfWidth = MeasuredError.Of(method, sheet.Structure.Kind) is MeasuredError error ? kelvin => HalfWidth(kelvin, error) : null,
        };
    }

    private static SourcedCurve Sourced(Curve curve, Basis basis, string method, string[] references, SourcedCurve[] inputs, double dataMin, double dataMax)
    {
        double low = Math.Max(dataMin, inputs.Max(input => input.DataMinKelvin));
        double high = Math.Min(dataMax, inputs.Min(input => input.DataMaxKelvin));
        return new(curve, basis, method, Errors.Sources([references, .. inputs.Select(input => input.Sources)]))
        {
            DataMinKelvin = Math.Min(low, high),
            DataMaxKelvin = high,
            Notices = [.. inputs.SelectMany(input => input.Notices).Distinct()],
        };
    }

    private static (double Min, double Max) Shared(PropertySheet sheet, SourcedCurve[] inputs, double coldest, double hottest) => (
        Math.Max(coldest, inputs.Max(input => input.Curve.MinKelvin)),
        Math.Min(Math.Min(hottest, HottestShareOfCritical * sheet.Value(Constant.CriticalTemperature)?.Value ?? hottest), inputs.Min(input => input.Curve.MaxKelvin)));

    private static double Of(SourcedCurve input, double kelvin) => input.LogHalfWidth?.Invoke(kelvin) ?? 0;
}
