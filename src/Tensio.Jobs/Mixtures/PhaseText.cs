using Tensio.Jobs.Display;
using Tensio.Mixtures;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.Mixtures;

/// <summary>Findings about phases, in words.</summary>
internal static class PhaseText
{
    /// <summary>Whether a feed stays one liquid, from the answers about it; null if they do not say.</summary>
    public static string? Verdict(Mixture mixture, IReadOnlyList<Answer> answers)
    {
        foreach (Answer answer in answers)
        {
            if (answer is { Property: "liquid-phases", HasValue: true, Low: not null } && mixture.Core.Count > 1)
            {
                bool sure = answer.Low == answer.High;
                string when = answer.Pascals is null ? "" : " where it starts to boil";
                return answer.Value == 1 ? $"{(sure ? "One" : "Probably one")} liquid{when}." : $"{(sure ? "Two" : "Probably two")} liquids{when}{Layers(mixture, answer.Kelvin!.Value)}.";
            }
        }

        return null;
    }

    /// <summary>A mole fraction to three digits of its distance from the nearer end.</summary>
    public static string Fraction(double x) => x is > 0.99 and < 1 ? Text.Number(x, Math.Min(9, 2 + (int)Math.Floor(-Math.Log10(1 - x)))) : Text.Number(x, 3);

    /// <summary>A temperature in the user's scale, else in °C.</summary>
    public static string Temperature(double kelvin, DisplayUnits units)
    {
        Unit scale = units.OrScale("C").For("K", kelvin);
        return Text.Of($"{Math.Round(scale.FromSi(kelvin), 1) + 0.0:0.#} {scale.Symbol}");
    }

    public static string Pressure(double pascals, DisplayUnits units) =>
        pascals == Physics.Atmosphere ? "1 atm" : units.Chosen("Pa") is { } unit ? $"{Text.Number(unit.FromSi(pascals), 4)} {unit.Symbol}" : Text.Pressure(pascals);

    public static string Kind(AzeotropeKind kind) => kind switch
    {
        AzeotropeKind.MinimumBoiling => "minimum-boiling",
        AzeotropeKind.MaximumBoiling => "maximum-boiling",
        _ => "heterogeneous",
    };

    /// <summary>The first component's share of the mass; null if a molar mass is unknown.</summary>
    public static double? MassFraction(double x, Substance first, Substance second)
    {
        double? own = x * first.Sourced(Constant.MolarMass)?.Value;
        return own / (own + ((1 - x) * second.Sourced(Constant.MolarMass)?.Value));
    }

    private static string Layers(Mixture mixture, double kelvin)
    {
        try
        {
            return ": " + string.Join("; ", mixture.Liquids(kelvin).Phases.Select(phase => Text.Of($"{Text.Number(100 * phase.Fraction, 3)} % of the moles with ")
                + string.Join(", ", mixture.Components.Select((component, i) => $"{Fraction(phase.MoleFractions[i])} {component.Name}"))));
        }
        catch (TensioException)
        {
            // The answers about boiling already say that the solver failed.
            return "";
        }
    }
}
