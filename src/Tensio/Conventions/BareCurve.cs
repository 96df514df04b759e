using Tensio.Correlations;

namespace Tensio.Conventions;

/// <summary>A curve that is none of the listed equations, such as the databank's or Kislenko's, as an equation without parameters. It can only be refitted.</summary>
internal sealed class BareCurve(Curve curve) : Correlation("this curve", "", "", [curve.Property], [])
{
    public override string Reference => "";

    public override string Scope => "";

    internal override WorkedExample Example => throw new NotSupportedException("A bare curve is not in the catalogue.");

    internal override bool IsLogLinear => false;

    internal override Curve Build(double[] parameters, Property property, double minKelvin, double maxKelvin) => curve.Over(minKelvin, maxKelvin);

    internal override void Predict(double[] parameters, ReadOnlySpan<double> kelvin, Span<double> predicted)
    {
        for (int i = 0; i < kelvin.Length; i++)
        {
            predicted[i] = curve.Compute(kelvin[i]);
        }
    }
}
