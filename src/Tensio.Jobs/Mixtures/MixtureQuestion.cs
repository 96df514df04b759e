using Tensio.Mixtures;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.Mixtures;

/// <summary>What is asked of a mixture: all that holds at a temperature, or its boiling at a pressure.</summary>
/// <param name="Value">The temperature in K, or the pressure in Pa.</param>
/// <param name="IsPressure">Which of the two it is.</param>
internal sealed record MixtureQuestion(double Value, bool IsPressure)
{
    public static MixtureQuestion RoomTemperature => new(Physics.ZeroCelsius + 25, false);

    public static MixtureQuestion Atmosphere => new(Physics.Atmosphere, true);

    /// <summary>Cp/Cv of each component; null takes the substance's own.</summary>
    public IReadOnlyList<double?>? HeatCapacityRatios { get; init; }

    /// <summary>Whether the internal pressure is to be Santhi's even with no ratio given.</summary>
    public bool BySanthi { get; init; }

    /// <summary>Reads "25C" or "1atm".</summary>
    public static MixtureQuestion Parse(string text)
    {
        string plain = text.Trim().Replace('−', '-');
        string unit = plain[Quantity.NumberLength(plain)..].Trim();
        return Unit.TryParse(unit, Dimension.Temperature, out _) ? new(Quantity.Kelvin(text), false)
            : Unit.TryParse(unit, Dimension.Pressure, out _) || Unit.IsGauge(unit) ? new(Quantity.Pascals(text), true)
            : throw new UsageException($"{Text.Quote(text)} is not a temperature or a pressure with its unit. Write it like 25C, 298.15K or 1atm.");
    }

    /// <summary>Reads at most one temperature and one pressure, in either order.</summary>
    public static (double? Kelvin, double? Pascals) ParseState(IEnumerable<string> texts)
    {
        MixtureQuestion[] given = [.. texts.Select(Parse)];
        return given.Length == given.DistinctBy(one => one.IsPressure).Count()
            ? (Array.Find(given, one => !one.IsPressure)?.Value, Array.Find(given, one => one.IsPressure)?.Value)
            : throw new UsageException("Give one temperature and one pressure, such as 80C and 1atm, not two of a kind.");
    }

    /// <summary>One substance at a partial pressure in a gas: its degree of saturation, then its dew and frost points.</summary>
    public static Answer[] Saturate(Substance substance, double kelvin, double pascals) => [Saturation.Degree(substance, kelvin, pascals), .. Saturation.DewPoints(substance, pascals)];

    /// <summary>What a table calls an answer: one that belongs to a component names it.</summary>
    public static string Label(Answer answer) =>
        answer.Property is "activity-coefficient" || answer.Property.EndsWith("-fraction", StringComparison.Ordinal) ? $"{answer.Property} of {answer.Substance}" : answer.Property;

    /// <summary>The answers. Programs may rely on their order, so new ones go at the end.</summary>
    public IReadOnlyList<Answer> Ask(Mixture mixture)
    {
        (double? kelvin, double? pascals) = IsPressure ? (null, Value) : ((double?)Value, (double?)null);
        (Answer[] bubble, Answer[] dew) = (mixture.Saturated(true, kelvin, pascals), mixture.Saturated(false, kelvin, pascals));
        List<Answer> answers = IsPressure ? [] : [InternalPressure(mixture), mixture.Density(Value), mixture.SurfaceTension(Value), mixture.Viscosity(Value)];
        answers.AddRange([bubble[0], dew[0], .. bubble[1..], .. dew[1..]]);
        if ((kelvin ?? bubble[0].ValueOrNull) is double at)
        {
            foreach (Answer answer in (Answer[])[.. mixture.ActivityCoefficients(at), mixture.LiquidPhases(at)])
            {
                answers.Add(answer with { Pascals = pascals });
            }
        }

        return IsPressure ? answers :
        [
            .. answers, mixture.ExcessEnthalpy(Value), mixture.ExcessMolarVolume(Value),
            mixture.Get(Property.SpeedOfSound, Value), mixture.Get(Property.HeatCapacity, Value), mixture.Get(Property.ThermalConductivity, Value),
        ];
    }

    public AzeotropeSearch Azeotropes(MixtureSystem pair) => IsPressure ? pair.AzeotropesAtPressure(Value) : pair.AzeotropesAtTemperature(Value);

    public override string ToString() => IsPressure ? Text.Pressure(Value) : Text.Temperature(Value);

    private Answer InternalPressure(Mixture mixture) => BySanthi ? mixture.SanthiInternalPressure(Value, HeatCapacityRatios) : mixture.InternalPressure(Value, HeatCapacityRatios);
}
