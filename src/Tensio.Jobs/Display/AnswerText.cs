using System.Globalization;
using Tensio.Units;

namespace Tensio.Jobs.Display;

/// <summary>An answer's value and interval as text, to the digits that the interval supports.</summary>
internal sealed record AnswerText(string Value, string Interval, string Unit)
{
    private const string Unknown = "unknown";

    // More would claim a precision that nothing vouches for.
    private const int DigitsWithoutInterval = 3;

    public string IntervalInWords => Interval == Unknown ? "interval unknown" : Interval == "-" ? "exact" : $"95 % interval {Interval} {Unit}";

    public static AnswerText Of(Answer answer, DisplayUnits units) =>
        answer.HasValue ? Of(answer, units.For(answer.Unit, answer.Value)) : new("-", "-", "");

    /// <summary>In the unit in which <paramref name="like"/> is shown, so that the two compare.</summary>
    public static AnswerText Of(Answer answer, DisplayUnits units, Answer like) => Of(answer, units.For(like.Unit, like.Value));

    /// <summary>With five digits whatever the interval, for a value that is to be checked against a paper.</summary>
    public static AnswerText Full(Answer answer, DisplayUnits units) =>
        answer.HasValue ? Of(answer, units) with { Value = Text.Number(units.For(answer.Unit, answer.Value).FromSi(answer.Value)) } : Of(answer, units);

    /// <summary>A temperature on the scale that it is not shown on, as " (25.0 °C)"; empty for any other answer, and once the user has chosen a scale.</summary>
    public static string OtherScale(Answer answer, DisplayUnits units, string scale) =>
        answer is { HasValue: true, Unit: "K" } && !units.HasTemperature && Of(answer, units.OrScale(scale)) is var text ? $" ({text.Value} {text.Unit})" : "";

    public static AnswerText Of(Answer answer, Unit unit)
    {
        double value = unit.FromSi(answer.Value);
        if (answer.Low is not double siLow || answer.High is not double siHigh)
        {
            // A reference value without an interval is a sum of atomic weights.
            return answer.Basis == Basis.Reference ? new(Text.Number(value), "-", unit.Symbol) : new(Rough(value, answer.Value / unit.Scale), Unknown, unit.Symbol);
        }

        if (siLow == siHigh)
        {
            return new(Text.Number(value), "-", unit.Symbol);
        }

        (double low, double high) = (unit.FromSi(siLow), unit.FromSi(siHigh));

        // Two digits of the interval's width; a scale with an offset keeps the same decimals on both sides of its zero.
        int lastPlace = (int)Math.Floor(Math.Log10(Math.Max(high - low, 1e-5 * Math.Abs(answer.Value / unit.Scale)) + double.Epsilon)) - 1;
        string Rounded(double number)
        {
            int firstPlace = (int)Math.Floor(Math.Log10(Math.Abs(number) + double.Epsilon));
            int digits = Math.Clamp(firstPlace - lastPlace + 1, 3, 7);
            return unit.Offset != 0 ? Fixed(number, Math.Clamp(-lastPlace, 0, 3))
                : firstPlace is >= -4 and < 9 ? Fixed(number, Math.Max(0, digits - 1 - firstPlace))
                : Text.Number(number, digits);
        }

        return new(Rounded(value), $"{Rounded(low)} to {Rounded(high)}", unit.Symbol);
    }

    /// <summary>"measured", or "measured, extrapolated".</summary>
    public static string Standing(Answer answer) =>
        answer.Status == AnswerStatus.Extrapolated ? $"{answer.Basis?.Name()}, extrapolated" : answer.Basis?.Name() ?? answer.Status.Name();

    // The digits are counted from absolute zero, so that a temperature is as fine in °C as in K.
    private static string Rough(double number, double size)
    {
        int firstPlace = (int)Math.Floor(Math.Log10(Math.Abs(size) + double.Epsilon));
        double step = Math.Pow(10, firstPlace + 1 - DigitsWithoutInterval);
        return firstPlace is >= -4 and < 5 ? Fixed(Math.Round(number / step) * step, Math.Max(0, DigitsWithoutInterval - 1 - firstPlace))
            : size == 0 ? Text.Number(number) : number.ToString("0.00e0", CultureInfo.InvariantCulture);
    }

    // A final zero says how precise the value is, so it stays. Adding zero turns -0 into 0.
    private static string Fixed(double number, int decimals) => (Math.Round(number, decimals) + 0.0).ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
