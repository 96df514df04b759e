using Tensio.Evaluator.Regression;
using Tensio.Sources;

namespace Tensio.Evaluator.Rules;

/// <summary>The usual error of each kind of source, as a standard deviation of ln(value). It was tuned on the tuning publications.</summary>
internal static class SourceErrors
{
    /// <summary>Measurements that were collected without their publications.</summary>
    public const string ViscosityCollection = "AI4ChemS";

    /// <summary>Polynomials through reference equations, good to about 0.5 %.</summary>
    public const string FittedReference = "REFPROP, as fitted in thermo";

    private const string SolventCollection = "Mohan's solvent collection";

    // How closely a reference equation is followed.
    private const double ReferenceDeviation = 1e-5;

    // The solver that sampled the reference equations leaves this much noise in a pressure.
    private const double ReferenceNoisePascals = 6e-8;

    // Handbooks that end their curves at another critical temperature differ by about this share of it; a measurement's own error in T is less.
    private const double CriticalShift = 0.008;

    /// <summary>A series for each source. A handbook's entries for two mirror images stay apart.</summary>
    public static List<Series> SeriesOf(Property property, IEnumerable<SourcePoint> points, double criticalKelvin, Expectations expectations) =>
    [
        .. points.GroupBy(point => (point.Source, point.Kind, Entry: point.Kind == Basis.Measured ? "" : point.InChIKey)).Select(source =>
        {
            bool smooth = source.Key.Kind != Basis.Measured && !IsCollection(source.Key.Source);
            double record = expectations.ErrorFactor(property, source.Key.Source);
            return new Series(source.Key.Source, source.Key.Kind, [.. source.OrderBy(point => point.Kelvin).Select(point => new Observation(
                point.Kelvin,
                Math.Log(point.Value),
                point.Kind == Basis.Reference ? OfReference(property, point, source) : record * Deviation(property, point),
                point.Kind == Basis.Reference ? 0 : NearCritical(property, point.Kelvin / criticalKelvin) * (smooth ? 1 : 0.2)))])
            {
                IsSmooth = smooth,
                Scatter = source.Key.Kind == Basis.Reference ? 1 : smooth ? (property is Property.Viscosity or Property.HeatCapacity ? 0.25 : 0.1) : source.Key.Kind == Basis.Compiled ? 0.7 : 0.3,
            };
        }),
    ];

    /// <summary>Whether a compilation's points are measurements, not samples of an equation.</summary>
    public static bool IsCollection(string source) => source is ViscosityCollection or SolventCollection;

    /// <summary>From 1 at a few pascals, where every method is poor, to 0 at atmospheric pressure; more in a high vacuum.</summary>
    public static double VacuumShare(double pascals) => (1 / (1 + Math.Pow(pascals / 500, 0.7))) + (0.15 * Math.Log(1 + (1 / pascals)));

    private static double Deviation(Property property, SourcePoint point) => (property, point.Kind == Basis.Measured ? null : point.Source) switch
    {
        (Property.VaporPressure, null) => Pressure(point, 0.01, 0.06),
        (Property.VaporPressure, "Poling 2001 Wagner") => Pressure(point, 0.003, 0.08),
        (Property.VaporPressure, "Poling 2001 Antoine" or "McGarry 1983" or "VDI Heat Atlas 2010") => Pressure(point, 0.007, 0.09),
        (Property.VaporPressure, "Perry 8th edition") => Pressure(point, 0.01, 0.12),
        (Property.VaporPressure, "ChemSep 8.3") => Pressure(point, 0.03, 0.25),
        (Property.VaporPressure, "NIST WebBook") => Pressure(point, 0.03, 0.25),
        (Property.VaporPressure, _) => Pressure(point, 0.04, 0.13),
        (Property.SublimationPressure, null) => Pressure(point, 0.02, 0.06),
        (Property.SublimationPressure, "PHYSPROP" or "PubChem") => SinglePressureRules.Deviation(point),
        (Property.SublimationPressure, _) => Pressure(point, 0.04, 0.15),
        (Property.Density, null) => 0.0003 * (1 + (Math.Abs(point.Kelvin - 298) / 100)),
        (Property.Density, "VDI Heat Atlas 2010") => 0.003,
        (Property.Density, _) => 0.005,
        (Property.SurfaceTension, null) => 0.008,

        // Jasper's straight lines were sampled far beyond his measurements, which lie near room temperature but for the gases'.
        (Property.SurfaceTension, "Jasper 1972") => 0.006 * (point is { Value: < 0.02, Kelvin: < 250 } ? 1 : 1 + Math.Pow((point.Kelvin - 303) / 70, 2)),
        (Property.SurfaceTension, "thermo 2023 fits") => 0.025,
        (Property.SurfaceTension, _) => 0.016,
        (Property.VaporizationEnthalpy, "CRC Handbook") => 0.01,
        (Property.VaporizationEnthalpy, "Naef and Acree") => 0.015 * Math.Clamp(point.Value / 5e4, 1, 3),
        (Property.VaporizationEnthalpy, "VOC-EnthVapML") => 0.06,
        (Property.VaporizationEnthalpy, _) => 0.02,
        (Property.Viscosity, null) => Viscosity(point, 0.011),
        (Property.Viscosity, FittedReference) => Viscosity(point, 0.02),
        (Property.Viscosity, ViscosityCollection or SolventCollection) => Viscosity(point, 0.015),
        (Property.Viscosity, "Dutt and Prasad 1989" or "VDI Heat Atlas 2010") => Viscosity(point, 0.025),
        (Property.Viscosity, "Perry 8th edition" or "ChemSep 8.3") => Viscosity(point, 0.03),
        (Property.Viscosity, _) => Viscosity(point, 0.04),
        (Property.HeatCapacity, null or "Zabransky 1996") => 0.007,
        (Property.HeatCapacity, "CRC Handbook" or FittedReference) => 0.012,
        (Property.HeatCapacity, "Perry 8th edition") => 0.018,
        (Property.HeatCapacity, _) => 0.025,
        (Property.ThermalConductivity, null) => 0.015,
        (Property.ThermalConductivity, "thermo 2023 fits") => 0.04,
        (Property.ThermalConductivity, _) => 0.035,
        (Property.RefractiveIndex, null) => 0.0002,
        (Property.RefractiveIndex, _) => 0.0006,
        (Property.Permittivity, null) => 0.018,
        (Property.Permittivity, _) => 0.015,
        _ => 0.0012,
    };

    // The transport properties and the heat capacity are followed less closely, and least at the cold end, where some viscosity equations soar.
    private static double OfReference(Property property, SourcePoint point, IEnumerable<SourcePoint> all) => ReferenceRule.ReachesCriticalPoint(property)
        ? double.Hypot(ReferenceDeviation, property == Property.VaporPressure ? ReferenceNoisePascals / point.Value : 0)
        : 20 * ReferenceDeviation * (1 + ((property == Property.Viscosity ? 40 : 1) * Math.Pow(all.Min(other => other.Kelvin) / point.Kelvin, 20)));

    // A thick liquid's viscosity hangs on its purity and on the thermometer.
    private static double Viscosity(SourcePoint point, double thin) => thin * (1 + (0.25 * Math.Log(1 + (point.Value / 0.003))));

    private static double Pressure(SourcePoint point, double atmospheric, double inVacuum) => double.Hypot(atmospheric, inVacuum * VacuumShare(point.Value));

    private static double NearCritical(Property property, double reduced)
    {
        double tau = Math.Max(1 - reduced, 1e-4);
        return CriticalShift * Math.Pow(reduced, 6) * property switch
        {
            Property.SurfaceTension => 1.25 / tau,
            Property.VaporizationEnthalpy or Property.HeatCapacity or Property.SpeedOfSound or Property.Viscosity or Property.ThermalConductivity => 0.5 / tau,
            Property.Density => 0.4 / Math.Pow(tau, 0.7),
            _ => 0,
        };
    }
}
