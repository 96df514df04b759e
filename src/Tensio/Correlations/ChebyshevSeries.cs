using static Tensio.Correlations.CorrelationParameter;

namespace Tensio.Correlations;

/// <summary>An <see cref="Interpolant"/> as an equation, so that a curve with no formula in T alone can be saved. It is not fitted.</summary>
internal sealed class ChebyshevSeries() : LogCorrelation<Interpolant>(
    "chebyshev",
    "Chebyshev series",
    "ln y = sum of ck cos(k acos x), x = ln(T^2/(T1 T2))/ln(T2/T1), y in SI",
    [Property.VaporPressure, Property.SurfaceTension, Property.Viscosity],
    [ReferenceTemperature("T1"), ReferenceTemperature("T2"), .. Enumerable.Range(0, Interpolant.Terms).Select(term => Linear(Text.Of($"c{term}")))])
{
    public static ChebyshevSeries Instance { get; } = new();

    public override string Reference => "Clenshaw, Math. Tables Aids Comput. 9 (1955) 118";

    public override string Scope => "From T1 to T2 only.";

    internal override WorkedExample Example => throw new NotSupportedException("The series is not in the catalogue.");

    /// <summary>The curve through a function that gives the logarithm of a property; null where that is not finite.</summary>
    public static Curve? Through(Property property, Func<double, double> logarithm, double minKelvin, double maxKelvin) =>
        Interpolant.Parameters(logarithm, minKelvin, maxKelvin) is var parameters && double.IsFinite(parameters[2]) ? Instance.Build(parameters, property, minKelvin, maxKelvin) : null;

    protected override Interpolant With(double[] values) => new(values);
}
