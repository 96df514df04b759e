using System.Globalization;
using Tensio.Units;

namespace Tensio.Jobs.Display;

/// <summary>An answer's value and interval as text, to the digits that the interval supports.</summary>
internal sealed record AnswerText(string Value, string Interval, string Unit)
{
    private const string Unknown = "unknown";

    public string IntervalInWords => Interval == Unknown ? "interval unknown" : $"95 % interval {Interval} {Unit}";

    public static AnswerText Of(Answer answer, DisplayUnits units) =>
        answer.HasValue ? Of(answer, units.For(answer.Unit, answer.Value)) : new("-", "-", "");

    public static AnswerText Of(Answer answer, Unit unit)
    {
        double value = unit.FromSi(answer.Value);
        if (answer.Low is not double siLow || answer.High is not double siHigh)
        {
            return new(Text.Number(value), Unknown, unit.Symbol);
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

    // A final zero says how precise the value is, so it stays. Adding zero turns -0 into 0.
    private static string Fixed(double number, int decimals) => (Math.Round(number, decimals) + 0.0).ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
