using Tensio.Numerics;

namespace Tensio.Mixtures.Activity;

/// <summary>
/// The excess Gibbs energy of a liquid mixture, and what follows from it: the fast path, with plain numbers in and out.
/// A model is immutable and safe to share between threads, and evaluating it allocates nothing.
/// </summary>
public abstract class ActivityModel
{
    private protected ActivityModel(string name, int count) => (Name, Count) = (name, count);

    /// <summary>The model's name, such as <c>nrtl</c>.</summary>
    public string Name { get; }

    /// <summary>The number of components.</summary>
    public int Count { get; }

    /// <summary>How many numbers <see cref="Prepare"/> writes.</summary>
    internal virtual int StateSize => 1;

    /// <summary>The activity coefficients, with each pure liquid as its standard state.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="moleFractions">One for each component, adding up to 1. A zero is infinite dilution.</param>
    /// <param name="coefficients">Receives one for each component.</param>
    /// <exception cref="TensioException">The temperature or the fractions are not valid.</exception>
    public void Coefficients(double kelvin, ReadOnlySpan<double> moleFractions, Span<double> coefficients)
    {
        Check(kelvin, moleFractions);
        ArgumentOutOfRangeException.ThrowIfNotEqual(coefficients.Length, Count);
        LogCoefficients(kelvin, moleFractions, coefficients);
        for (int i = 0; i < coefficients.Length; i++)
        {
            coefficients[i] = Math.Exp(coefficients[i]);
        }
    }

    /// <summary>The excess Gibbs energy, in J/mol.</summary>
    /// <inheritdoc cref="Coefficients" path="/param[@name!='coefficients']|/exception"/>
    public double ExcessGibbsEnergy(double kelvin, ReadOnlySpan<double> moleFractions) => Physics.GasConstant * kelvin * ByTemperature(kelvin, moleFractions).Value;

    /// <summary>The excess enthalpy, or heat of mixing, in J/mol: −R T² ∂(Gᴱ/RT)/∂T.</summary>
    /// <inheritdoc cref="Coefficients" path="/param[@name!='coefficients']|/exception"/>
    public double ExcessEnthalpy(double kelvin, ReadOnlySpan<double> moleFractions) =>
        0 - (Physics.GasConstant * kelvin * kelvin * ByTemperature(kelvin, moleFractions).Slope);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Gᴱ/RT: all that a model must supply. It has to stay finite where a fraction is zero.</summary>
    internal abstract Dual Reduced(Dual kelvin, ReadOnlySpan<Dual> x);

    /// <summary>Writes what depends on the temperature alone, which a solver then uses at many compositions.</summary>
    internal virtual void Prepare(double kelvin, Span<double> state) => state[0] = kelvin;

    /// <summary>ln γ. A model may override this and <see cref="Prepare"/> with the derivatives in closed form, for speed.</summary>
    internal virtual void LogCoefficients(ReadOnlySpan<double> state, ReadOnlySpan<double> x, Span<double> logs) => Differentiate(state[0], x, logs);

    internal virtual void LogCoefficients(double kelvin, ReadOnlySpan<double> x, Span<double> logs)
    {
        Span<double> state = stackalloc double[StateSize];
        Prepare(kelvin, state);
        LogCoefficients(state, x, logs);
    }

    /// <summary>Both ln γ of a binary, for use outside hot loops.</summary>
    internal double[] BinaryLogs(double kelvin, double x1)
    {
        double[] logs = new double[2];
        LogCoefficients(kelvin, [x1, 1 - x1], logs);
        return logs;
    }

    /// <summary>The model for components in another order: for each of those, its index here.</summary>
    internal virtual ActivityModel Rearranged(int[] places) => new RearrangedModel(this, places);

    /// <summary>ln γ by its definition: Gᴱ/RT plus its slope toward the pure component.</summary>
    internal void Differentiate(double kelvin, ReadOnlySpan<double> x, Span<double> logs)
    {
        Span<Dual> toward = stackalloc Dual[Count];
        for (int i = 0; i < toward.Length; i++)
        {
            for (int j = 0; j < toward.Length; j++)
            {
                toward[j] = new(x[j], (i == j ? 1 : 0) - x[j]);
            }

            Dual reduced = Reduced(kelvin, toward);
            logs[i] = reduced.Value + reduced.Slope;
        }
    }

    private Dual ByTemperature(double kelvin, ReadOnlySpan<double> moleFractions)
    {
        Check(kelvin, moleFractions);
        Span<Dual> x = stackalloc Dual[Count];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = moleFractions[i];
        }

        return Reduced(Dual.Variable(kelvin), x);
    }

    private void Check(double kelvin, ReadOnlySpan<double> moleFractions)
    {
        Require.Positive(kelvin, "The temperature");
        Composition.Check(moleFractions, Count);
    }
}
