using Tensio.Mixtures;
using Tensio.Units;

namespace Tensio.Jobs.Mixtures;

/// <summary>What is asked of a mixture: all that holds at a temperature, or its boiling at a pressure.</summary>
/// <param name="Value">The temperature in K, or the pressure in Pa.</param>
/// <param name="IsPressure">Which of the two it is.</param>
internal sealed record MixtureQuestion(double Value, bool IsPressure)
{
    /// <summary>Cp/Cv of each component; null takes the substance's own.</summary>
    public IReadOnlyList<double?>? HeatCapacityRatios { get; init; }

    /// <summary>Reads "25C" or "1atm".</summary>
    public static MixtureQuestion Parse(string text)
    {
        string plain = text.Trim().Replace('−', '-');
        string unit = plain[Quantity.NumberLength(plain)..].Trim();
        return Unit.TryParse(unit, Dimension.Temperature, out _) ? new(Quantity.Kelvin(text), false)
            : Unit.TryParse(unit, Dimension.Pressure, out _) || Unit.IsGauge(unit) ? new(Quantity.Pascals(text), true)
            : throw new UsageException($"{Text.Quote(text)} is not a temperature or a pressure with its unit. Write it like 25C, 298.15K or 1atm.");
    }

    /// <summary>The answers for the mixture as a whole, then the fractions in the first bubble, then those in the first drop.</summary>
    public IReadOnlyList<Answer> Ask(Mixture mixture)
    {
        if (!IsPressure)
        {
            return
            [
                mixture.InternalPressure(Value, HeatCapacityRatios), mixture.Density(Value), mixture.SurfaceTension(Value), mixture.Viscosity(Value),
                mixture.BubblePressure(Value), mixture.DewPressure(Value), .. mixture.VaporFractions(Value), .. mixture.CondensateFractions(Value),
            ];
        }

        (Answer[] bubble, Answer[] dew) = (mixture.Saturated(true, null, Value), mixture.Saturated(false, null, Value));
        return [bubble[0], dew[0], .. bubble[1..], .. dew[1..]];
    }

    public override string ToString() => IsPressure ? Text.Pressure(Value) : Text.Temperature(Value);
}
