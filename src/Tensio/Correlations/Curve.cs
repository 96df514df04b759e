using Tensio.Numerics;

namespace Tensio.Correlations;

/// <summary>
/// One property as a function of temperature, over a stated range: the fast path, with plain SI numbers in and out.
/// A curve is immutable and safe to share between threads, and evaluating it allocates nothing.
/// </summary>
public abstract class Curve
{
    private protected Curve(Property property, double minKelvin, double maxKelvin)
    {
        if (!(minKelvin > 0 && maxKelvin >= minKelvin && double.IsFinite(maxKelvin)))
        {
            throw new TensioException($"{Text.Number(minKelvin)} K to {Text.Number(maxKelvin)} K is not a range. Give two positive temperatures, the lower first.");
        }

        Property = property;
        MinKelvin = minKelvin;
        MaxKelvin = maxKelvin;
    }

    /// <summary>The property that the curve gives.</summary>
    public Property Property { get; }

    /// <summary>The lowest temperature that the curve accepts.</summary>
    public double MinKelvin { get; }

    /// <summary>The highest temperature that the curve accepts.</summary>
    public double MaxKelvin { get; }

    /// <summary>What the curve was made from, so that it can be saved; null for one of the databank's or an estimate.</summary>
    internal Equation? Equation { get; init; }

    /// <summary>The value at a temperature, in SI units.</summary>
    /// <exception cref="TensioException">The temperature is outside the curve's range.</exception>
    public double At(double kelvin) => Covers(kelvin) ? Compute(kelvin) : throw OutsideRange(kelvin);

    /// <summary>The value at a temperature; false, with NaN, outside the curve's range.</summary>
    public bool TryAt(double kelvin, out double value)
    {
        bool covered = Covers(kelvin);
        value = covered ? Compute(kelvin) : double.NaN;
        return covered;
    }

    /// <summary>The values at many temperatures, with vector instructions. They agree with <see cref="At(double)"/> to 1e-12.</summary>
    /// <param name="kelvin">The temperatures.</param>
    /// <param name="values">Receives the values; at least as long as <paramref name="kelvin"/>, and may be the same span.</param>
    /// <exception cref="TensioException">A temperature is outside the curve's range; <paramref name="values"/> is then only partly filled.</exception>
    public void At(ReadOnlySpan<double> kelvin, Span<double> values)
    {
        if (values.Length < kelvin.Length || (kelvin.Overlaps(values, out int shift) && shift != 0))
        {
            throw new ArgumentException("The span for the values must be at least as long as the temperatures, and be either the same span or a separate one.", nameof(values));
        }

        int outside = Compute(kelvin, values);
        if (outside >= 0)
        {
            throw OutsideRange(kelvin[outside]);
        }
    }

    /// <summary>The analytic derivative by temperature, in the property's SI unit per kelvin.</summary>
    /// <exception cref="TensioException">The temperature is outside the curve's range.</exception>
    public double Slope(double kelvin) => Covers(kelvin) ? Compute(Dual.Variable(kelvin)).Slope : throw OutsideRange(kelvin);

    /// <summary>One line for people: the property, the range and, if the curve was made from one, the equation with its parameters.</summary>
    public override string ToString() => $"{Property.Words()} from {Text.Number(MinKelvin)} K to {Text.Number(MaxKelvin)} K"
        + (Equation is { IsListed: true } made ? $"; {made.Correlation}: {made.Correlation.Describe(made.Parameters)}" : "");

    internal bool Covers(double kelvin) => kelvin >= MinKelvin && kelvin <= MaxKelvin;

    /// <summary>The same formula over another range.</summary>
    internal abstract Curve Over(double minKelvin, double maxKelvin);

    /// <summary>The formula's value, with no check of the range.</summary>
    internal abstract double Compute(double kelvin);

    internal abstract Dual Compute(Dual kelvin);

    private protected abstract int Compute(ReadOnlySpan<double> kelvin, Span<double> values);

    private protected TensioException OutsideRange(double kelvin) => new(
        $"{Text.Number(kelvin, 8)} K is outside this {Property.Words()} curve, which runs from {Text.Number(MinKelvin, 8)} K to {Text.Number(MaxKelvin, 8)} K.");
}
