using Tensio.Correlations;
using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>
/// An ideal liquid under an ideal gas. The bubble pressure is Σ z Psat and the dew pressure 1 / Σ (z / Psat):
/// the same mean, with the power 1 or −1.
/// </summary>
internal sealed class Raoult(string point, string otherPhase, int power)
{
    private const string Method = "ideal (Raoult)";
    private const double IdealGasLimit = 1e6;

    private readonly Rule pressureRule = new(point + "-pressure", "Pa", Method);
    private readonly Rule temperatureRule = new(point + "-temperature", "K", Method);
    private readonly Rule fractionRule = new(otherPhase + "-fraction", "1", Method);

    public static Raoult Bubble { get; } = new("bubble", "vapor", 1);

    public static Raoult Dew { get; } = new("dew", "condensate", -1);

    public Answer Pressure(Blend blend, double kelvin)
    {
        Answer[] pure = blend.Get(Property.VaporPressure, kelvin);
        if (blend.IsPure)
        {
            return pure[0] with { Property = pressureRule.Property };
        }

        Answer answer = blend.Answer(pressureRule, kelvin, pure, () =>
            (Mean(blend, i => pure[i].Value), blend.Sum(i => Share(blend, pure, i) * Blend.LogHalfWidth(pure[i]))));
        return answer.HasValue && answer.Value > IdealGasLimit
            ? answer.WithWarning(NoticeKind.Scope, "Raoult's law takes the vapor for an ideal gas, which it is not above 1 MPa.")
            : answer;
    }

    public Answer Temperature(Blend blend, double pascals)
    {
        Answer[] pure = [.. blend.Substances.Select(substance => substance.BoilingPoint(pascals))];
        if (blend.IsPure)
        {
            return pure[0] with { Property = temperatureRule.Property };
        }

        int unknown = Array.FindIndex(blend.Substances, substance => substance.Sourced(Property.VaporPressure) is null);
        if (unknown >= 0 || !(pascals > 0 && double.IsFinite(pascals)))
        {
            return blend.Refuse(temperatureRule, pure[Math.Max(unknown, 0)].Warnings[0]);
        }

        return Solve(blend, [.. blend.Substances.Select(substance => substance.GetVaporPressureCurve(Extrapolation.Allow))], pascals) with { Pascals = pascals };
    }

    /// <summary>The mole fractions in the phase that has just appeared.</summary>
    public Answer[] OtherPhase(Blend blend, double kelvin, IReadOnlyList<Substance> components)
    {
        Answer[] pure = blend.Get(Property.VaporPressure, kelvin);
        return [.. components.Select((substance, place) => Fraction(blend, kelvin, pure, Array.IndexOf(blend.Places, place)) with { Substance = substance.Name })];
    }

    /// <summary>The point at a temperature or else a pressure, followed by <see cref="OtherPhase"/>.</summary>
    public Answer[] Saturated(Blend blend, IReadOnlyList<Substance> components, double? kelvin, double? pascals)
    {
        Answer state = kelvin is null ? Temperature(blend, pascals!.Value) : Pressure(blend, kelvin.Value);
        IEnumerable<Answer> fractions = (kelvin ?? state.ValueOrNull) is double at
            ? OtherPhase(blend, at, components)
            : components.Select(substance => Answer.Refusal(fractionRule.Property, fractionRule.Unit, state.Warnings[0]) with { Substance = substance.Name });
        return [state, .. fractions.Select(fraction => fraction with { Pascals = pascals })];
    }

    private Answer Fraction(Blend blend, double kelvin, Answer[] pure, int index)
    {
        Answer answer = blend.Answer(fractionRule, kelvin, pure, () =>
        {
            double share = index < 0 ? 0 : Share(blend, pure, index);
            double others = blend.Sum(i => i == index ? 0 : Share(blend, pure, i) * Blend.LogHalfWidth(pure[i]));
            return share is 0 or 1 ? (share, 0) : (share, Blend.LogHalfWidth(pure[index]) + (others / (1 - share)));
        });
        if (answer.Low is null || answer.Value is 0 or 1)
        {
            return answer;
        }

        // The half-width is that of the odds y / (1 − y), which keeps the interval inside 0 to 1.
        (double y, double factor) = (answer.Value, Math.Exp(Blend.LogHalfWidth(answer)));
        return answer with { Low = y / (y + ((1 - y) * factor)), High = y / (y + ((1 - y) / factor)) };
    }

    private Answer Solve(Blend blend, VaporPressureCurve[] curves, double pascals)
    {
        double PressureAt(double kelvin) => Mean(blend, i => curves[i].At(kelvin));
        double Top(int i) => Math.Min(curves[i].MaxKelvin, blend.Substances[i].Data[Constant.CriticalTemperature]?.Value ?? double.MaxValue);

        int lowest = Enumerable.Range(0, curves.Length).MaxBy(i => curves[i].MinKelvin);
        int highest = Enumerable.Range(0, curves.Length).MinBy(Top);
        (double low, double high) = (curves[lowest].MinKelvin, Top(highest));
        string? beyond = low > high || PressureAt(high) < pascals
            ? $"above {Text.Temperature(high)}, where the vapor pressure curve of {blend.Substances[highest].Name} ends"
            : PressureAt(low) > pascals ? $"below {Text.Temperature(low)}, where the vapor pressure curve of {blend.Substances[lowest].Name} begins" : null;
        if (beyond is not null)
        {
            return blend.Refuse(temperatureRule, $"Raoult's law needs every component as a liquid, but the {point} point would lie {beyond}.");
        }

        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2)
        {
            (low, high) = PressureAt(middle) < pascals ? (middle, high) : (low, middle);
        }

        return AsTemperature(blend, curves, high);
    }

    private Answer AsTemperature(Blend blend, VaporPressureCurve[] curves, double kelvin)
    {
        Answer[] pure = blend.Get(Property.VaporPressure, kelvin);
        Answer pressure = Pressure(blend, kelvin);
        Answer answer = blend.Answer(temperatureRule, kelvin, [pressure], () =>
            (kelvin, Blend.LogHalfWidth(pressure) / (kelvin * blend.Sum(i => Share(blend, pure, i) * curves[i].LogPressure(kelvin).Slope))));
        return answer with { Kelvin = null };
    }

    private double Mean(Blend blend, Func<int, double> pressure) => Math.Pow(blend.Mean(i => Math.Pow(pressure(i), power)), power);

    private double Share(Blend blend, Answer[] pure, int index) =>
        blend.X[index] * Math.Pow(pure[index].Value, power) / blend.Mean(i => Math.Pow(pure[i].Value, power));
}
