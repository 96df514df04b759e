using UnitsNet;

namespace Tensio.UnitsNet;

/// <summary>An answer whose value and interval are UnitsNet quantities.</summary>
/// <typeparam name="TQuantity">The kind of quantity.</typeparam>
public sealed class QuantityAnswer<TQuantity> : IFormattable
    where TQuantity : struct, IQuantity
{
    private readonly Func<double, TQuantity> fromSi;

    internal QuantityAnswer(Answer answer, Func<double, TQuantity> fromSi)
    {
        Answer = answer;
        this.fromSi = fromSi;
    }

    /// <summary>The plain answer, with its basis, status, sources and warnings.</summary>
    public Answer Answer { get; }

    /// <inheritdoc cref="Answer.HasValue"/>
    public bool HasValue => Answer.HasValue;

    /// <summary>The value.</summary>
    /// <exception cref="TensioException">The question was refused; the message says why.</exception>
    public TQuantity Value => fromSi(Answer.Value);

    /// <inheritdoc cref="Answer.Low"/>
    public TQuantity? Low => Answer.Low is double low ? fromSi(low) : null;

    /// <inheritdoc cref="Answer.High"/>
    public TQuantity? High => Answer.High is double high ? fromSi(high) : null;

    /// <inheritdoc cref="Answer.ToString()"/>
    public override string ToString() => Answer.ToString();

    /// <inheritdoc cref="Answer.ToString(string, IFormatProvider)"/>
    public string ToString(string? format, IFormatProvider? formatProvider) => Answer.ToString(format, formatProvider);
}
