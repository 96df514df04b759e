using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Regression;
using Tensio.Numerics;
using Tensio.Sources;
using Tensio.Substances.Stored;

namespace Tensio.Evaluator.Rules;

/// <summary>A reference equation rules over its range; other sources only carry the curve on below it.</summary>
internal static class ReferenceRule
{
    // Handbooks round the triple point at which they start.
    private const double Margin = 0.97;

    // Between neighboring samples, a sound equation's slope of ln P against 1/T changes by less than this.
    private const double GreatestBend = 0.1;

    private const int EveningRounds = 10;
    private const double CloseEnough = 1e-4;

    private static readonly double[] NearCriticalTaus = [2e-3, 1e-4, 1e-8];

    /// <summary>The temperature below which a reference equation's sampled pressures, and so its heats, are unphysical; 0 if the property's samples are sound.</summary>
    public static double SoundFromKelvin(Dossier dossier, Property property)
    {
        if (property is not (Property.VaporPressure or Property.VaporizationEnthalpy))
        {
            return 0;
        }

        List<SourcePoint> cold = [.. dossier.Points[Property.VaporPressure].Where(point => point.Kind == Basis.Reference && point.Value < 100).OrderBy(point => point.Kelvin)];
        double Slope(int i) => Math.Log(cold[i + 1].Value / cold[i].Value) / ((1 / cold[i].Kelvin) - (1 / cold[i + 1].Kelvin));
        return Enumerable.Range(0, Math.Max(0, cold.Count - 2)).Where(i => Math.Abs((Slope(i) / Slope(i + 1)) - 1) > GreatestBend).Select(i => cold[i + 2].Kelvin).LastOrDefault();
    }

    public static bool ReachesCriticalPoint(Property property) => property is Property.VaporPressure or Property.Density or Property.SurfaceTension or Property.VaporizationEnthalpy;

    /// <summary>Whether publications agree against a curve. Some of the reference program's transport properties are themselves estimates.</summary>
    public static bool IsContradicted(EvaluatedCurve curve, List<SourcePoint> points)
    {
        double limit = curve.Fit.Form.Property switch { Property.Viscosity => 0.015, Property.HeatCapacity => 0.015, _ => 0.04 };
        double[] gaps = [.. points.Where(point => point.Kind == Basis.Measured && curve.Covers(point.Kelvin)).GroupBy(point => point.Source)
            .Select(source => Robust.Median([.. source.Select(point => Math.Log(point.Value) - curve.Fit.Log(point.Kelvin))]))];
        return gaps.Length >= 2 && Math.Max(gaps.Count(gap => gap > limit), gaps.Count(gap => gap < -limit)) > 0.6 * gaps.Length;
    }

    public static EvaluatedCurve Fit(Property property, double criticalKelvin, double minKelvin, double maxKelvin, Prior prior, List<Series> series)
    {
        int allTerms = StoredForm.Quarters(property).Length;
        if (series.Find(one => one.Basis == Basis.Reference) is not Series reference)
        {
            return new(new CurveFit(new Form(property, criticalKelvin, UsualTerms(property), minKelvin, maxKelvin), prior, series));
        }

        List<Series> Part(Func<Observation, bool> test) => [.. series.Where(one => one.Basis != Basis.Reference && one.Role == Role.Data)
            .Select(one => one with { Points = [.. one.Points.Where(test)] }).Where(one => one.Points.Count > 0)];
        var form = new Form(property, criticalKelvin, allTerms, minKelvin, maxKelvin);
        List<Series> others = [.. series.Where(one => one.Basis == Basis.Reference && one.Role != Role.Data), .. Part(point => point.Kelvin < Margin * reference.MinKelvin)];
        if (property is Property.SurfaceTension or Property.VaporizationEnthalpy)
        {
            others.Add(PowerLaw(form, reference));
        }

        var fit = new CurveFit(form, prior, [reference, .. others]);

        // After Lawson: the samples that are missed most gain weight, which evens out the largest error.
        Series evened = reference;
        double tolerance = property == Property.VaporPressure ? CloseEnough : 2 * CloseEnough;
        for (int round = 0; round < EveningRounds; round++)
        {
            double[] misses = [.. reference.Points.Select(point => point.Deviation > CloseEnough ? 0 : Math.Abs(point.Value - fit.Log(point.Kelvin)) / tolerance)];
            if (misses.Max() <= 1.6)
            {
                break;
            }

            evened = evened with { Points = [.. evened.Points.Select((point, i) => point with { Deviation = point.Deviation / Math.Sqrt(Math.Clamp(misses[i], 1, 4)) })] };
            fit = new CurveFit(form, prior, [evened, .. others]);
        }

        List<Series> overruled = Part(_ => true);
        return new(fit, overruled.Count == 0 ? null : Fit(property, criticalKelvin, minKelvin, maxKelvin, prior, overruled));
    }

    // Enough for the data of any other source.
    private static int UsualTerms(Property property) => property switch
    {
        Property.VaporPressure or Property.Density => 7,
        Property.SurfaceTension or Property.VaporizationEnthalpy or Property.ThermalConductivity => 5,
        Property.HeatCapacity or Property.SpeedOfSound or Property.IsothermalCompressibility or Property.InternalPressure => 6,
        Property.Viscosity => 9,
        _ => StoredForm.Quarters(property).Length,
    };

    // Between the last sample and the critical point, the value falls as the form's own power of τ.
    private static Series PowerLaw(Form form, Series reference)
    {
        double amplitude = reference.Points[^1].Value - form.KnownPart(reference.MaxKelvin);
        double[] kelvins = [.. NearCriticalTaus.Select(tau => (1 - tau) * form.CriticalKelvin)];
        return new(reference.Source, Basis.Reference, [.. kelvins.Select(kelvin => new Observation(kelvin, amplitude + form.KnownPart(kelvin), 0, 0.05))]) { Role = Role.Expectation };
    }
}
