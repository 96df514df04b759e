using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Tensio;

/// <summary>A value with its unit, its 95 % interval and what it rests on; or a refusal with its reason.</summary>
public sealed record Answer : IFormattable
{
    private readonly double value;

    /// <summary>For reading an answer back from the JSON that System.Text.Json wrote of it.</summary>
    /// <exception cref="TensioException">The value is missing, or a refusal has no reason.</exception>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Answer(
        string property, double? valueOrNull, string unit, double? low, double? high, Basis? basis, AnswerStatus status, string? method,
        IReadOnlyList<string>? sources, IReadOnlyList<string>? warnings, IReadOnlyList<Notice>? notices, string? substance, double? kelvin, double? pascals)
        : this(property, status == AnswerStatus.Refused ? 0 : valueOrNull ?? 0, unit, default, method ?? "")
    {
        (Low, High, Basis, Status, Substance, Kelvin, Pascals) = (low, high, basis, status, substance, kelvin, pascals);
        Sources = [.. sources ?? []];

        // Release 1.0.0 wrote the warnings without their kinds.
        Notices = [.. notices ?? (warnings ?? []).Select((text, i) => new Notice(i == 0 && !HasValue ? NoticeKind.Refusal : NoticeKind.Other, text))];
        if (property is null || unit is null || (HasValue ? valueOrNull is null : Notices.Count == 0))
        {
            throw new TensioException("An answer needs its Property, its Unit, and its ValueOrNull or the reason for its refusal.");
        }
    }

    internal Answer(string property, double value, string unit, Basis basis, string method)
    {
        Property = property;
        this.value = double.IsFinite(value) ? value : throw new TensioException($"These inputs give no finite {property} by {method}. Check their values and units.");
        Unit = unit;
        Basis = basis;
        Method = method;
    }

    /// <summary>What was computed, as the command line names it: <c>vapor-pressure</c>, <c>critical-temperature</c>.</summary>
    public string Property { get; internal init; }

    /// <summary>The value, in SI units.</summary>
    /// <exception cref="TensioException">The question was refused; the message says why.</exception>
    [JsonIgnore]
    public double Value => HasValue ? value : throw new TensioException(Notices[0].Phrase);

    /// <summary>The value, or null for a refusal. System.Text.Json writes this in place of <see cref="Value"/>.</summary>
    public double? ValueOrNull => HasValue ? value : null;

    /// <summary>False when the question was refused.</summary>
    public bool HasValue => Status != AnswerStatus.Refused;

    /// <summary>The SI unit of the value and the interval; <c>1</c> for a pure number.</summary>
    public string Unit { get; }

    /// <summary>Lower end of the 95 % interval for the true value; null if unknown.</summary>
    public double? Low { get; internal init; }

    /// <summary>Upper end of the 95 % interval for the true value; null if unknown.</summary>
    public double? High { get; internal init; }

    /// <summary>What the value rests on; null for a refusal.</summary>
    public Basis? Basis { get; internal init; }

    /// <summary>Whether the value lies inside the data, outside them, or was refused.</summary>
    public AnswerStatus Status { get; internal init; }

    /// <summary>The name of the method; empty for a refusal.</summary>
    public string Method { get; internal init; }

    /// <summary>DOIs, handbooks and papers behind the value.</summary>
    public IReadOnlyList<string> Sources { get; internal init; } = [];

    /// <summary>What to know before using the value. For a refusal, the first is the reason.</summary>
    public IReadOnlyList<string> Warnings => Notice.Texts(Notices);

    /// <summary>The same as <see cref="Warnings"/>, each with its kind.</summary>
    public IReadOnlyList<Notice> Notices { get; internal init; } = [];

    /// <summary>The name of the substance that was taken, if the question was about one.</summary>
    public string? Substance { get; internal init; }

    /// <summary>The temperature that was asked about, if any.</summary>
    public double? Kelvin { get; internal init; }

    /// <summary>The pressure that was asked about, if any.</summary>
    public double? Pascals { get; internal init; }

    /// <summary>The value in another unit of its kind, such as <c>°C</c>, <c>mbar</c> or <c>g/cm3</c>.</summary>
    /// <exception cref="TensioException">The question was refused, or the unit is of another kind.</exception>
    public double In(string unit) => unit == Unit ? Value : new Units.Quantity(Value, Unit).In(unit);

    internal static Answer Refusal(string property, string unit, Phrase reason) =>
        new(property, 0, unit, default, "") { Status = AnswerStatus.Refused, Basis = null, Notices = [new(NoticeKind.Refusal, reason)] };

    /// <summary>Sets the interval to value × exp(±<paramref name="logHalfWidth"/>); leaves it unknown for null.</summary>
    internal Answer WithLogHalfWidth(double? logHalfWidth)
    {
        double factor = Math.Exp(logHalfWidth ?? double.NaN);
        return double.IsFinite(value * factor)
            ? this with { Low = Math.Min(value / factor, value * factor), High = Math.Max(value / factor, value * factor) }
            : this;
    }

    internal Answer WithWarning(NoticeKind kind, Phrase warning) => this with { Notices = [.. Notices, new(kind, warning)] };

    /// <summary>Whether both say the same in every field.</summary>
    public bool Equals(Answer? other) =>
        other is not null
        && (Property, value, Unit, Low, High, Basis, Status, Method, Substance, Kelvin, Pascals)
            == (other.Property, other.value, other.Unit, other.Low, other.High, other.Basis, other.Status, other.Method, other.Substance, other.Kelvin, other.Pascals)
        && Sources.SequenceEqual(other.Sources)
        && Notices.SequenceEqual(other.Notices);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Property, value, Status, Substance);

    /// <summary>One line for people, such as <c>3169.9 Pa (95 %: 3169.3 to 3170.6; reference)</c>.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The same line with the value and its interval in a numeric format: <c>$"{answer:F1}"</c>.</summary>
    /// <param name="format">A format for <see cref="double"/>; null gives five digits and a decimal point in every culture.</param>
    /// <param name="formatProvider">The culture of that format; null is the current one.</param>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        string Number(double number) => string.IsNullOrEmpty(format) ? Text.Number(number) : number.ToString(format, formatProvider);
        if (!HasValue)
        {
            return "refused: " + Warnings[0];
        }

        string interval = Low is double low && High is double high ? $"95 %: {Number(low)} to {Number(high)}; " : "";
        string status = Status == AnswerStatus.Ok ? "" : ", " + Status.Name();
        return $"{Number(value)}{(Unit == "1" ? "" : " " + Unit)} ({interval}{Basis?.Name()}{status})";
    }
}
