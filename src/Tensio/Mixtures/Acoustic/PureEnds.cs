using Tensio.Estimation;
using Tensio.Substances;

namespace Tensio.Mixtures.Acoustic;

/// <summary>A measured value of a pure liquid beside the databank's.</summary>
internal sealed record EndCheck(string Substance, double Kelvin, Property Property, double Measured, Answer Databank)
{
    public double Deviation => (Measured / Databank.Value) - 1;

    /// <summary>Whether it lies within the databank's interval, widened by what a careful laboratory and a good reagent may differ by.</summary>
    public bool Agrees => Math.Abs(Deviation)
        <= (Databank.Low is null ? 0 : Blend.LogHalfWidth(Databank)) + Property switch { Property.Density => 0.002, Property.SpeedOfSound => 0.005, _ => 0.05 };
}

/// <summary>Finds one component's end of each isotherm: from the file where it was measured, else from the databank.</summary>
/// <param name="substance">The component.</param>
/// <param name="suppliedRatio">The user's Cp/Cv for it, if any.</param>
internal sealed class PureEnds(Substance substance, double? suppliedRatio)
{
    private readonly List<(string What, double Kelvin, Answer Answer)> borrowed = [];

    public List<EndCheck> Checks { get; } = [];

    public IEnumerable<string> Sources => borrowed.SelectMany(item => item.Answer.Sources);

    /// <param name="kelvin">The temperature of the isotherm.</param>
    /// <param name="measured">The file's rows of this pure liquid there; repeats are averaged.</param>
    /// <param name="mixtures">The isotherm's mixtures; only they can make an end needed.</param>
    public PureLiquid At(double kelvin, AcousticPoint[] measured, AcousticPoint[] mixtures)
    {
        double Mean(Func<AcousticPoint, double> value) => measured.Select(value).Where(double.IsFinite).Order().DefaultIfEmpty(double.NaN).Average();

        double molarMass = Composition.MolarMass(substance);
        double density = End(Property.Density, kelvin, Mean(point => point.Density), mixtures.Length > 0);
        double speed = End(Property.SpeedOfSound, kelvin, Mean(point => point.Speed), mixtures.Length > 0);
        double heatCapacity = Mean(point => point.HeatCapacity) is > 0 and double own ? own : Helper(substance.Get(Property.HeatCapacity, kelvin), kelvin);
        double expansivity = Mean(point => point.Expansivity) is not double.NaN and double slope ? slope : DatabankExpansivity(kelvin);
        double critical = Helper(substance.Get(Constant.CriticalTemperature), kelvin);
        return new(substance.Name, molarMass)
        {
            Density = density,
            Speed = speed,
            Viscosity = End(Property.Viscosity, kelvin, Mean(point => point.Viscosity), mixtures.Any(point => point.Viscosity > 0)),
            HeatCapacity = heatCapacity,
            Expansivity = expansivity,
            CriticalKelvin = critical > kelvin + 1 ? critical : double.NaN,
            HeatCapacityRatio = suppliedRatio ?? (double.IsNaN(speed + heatCapacity + expansivity)
                ? double.NaN
                : Thermodynamic.HeatCapacityRatio(kelvin, expansivity, speed, molarMass, heatCapacity)),
        };
    }

    /// <summary>What is not measured in an ultrasonic study, and so is the databank's as a matter of course.</summary>
    public IEnumerable<string> Notes()
    {
        string[] taken = [.. borrowed.Where(item => !IsEnd(item.What)).Select(item => item.What).Distinct()];
        return taken.Length == 0 ? [] : [$"From the databank for {substance.Name}: {string.Join(", ", taken)}."];
    }

    public IEnumerable<Notice> Notices() =>
    [
        .. from item in borrowed
           where IsEnd(item.What)
           group item by item.What into same
           select new Notice(NoticeKind.Assumption, $"The file has no {same.Key} of pure {substance.Name} at {Temperatures(same.Select(item => item.Kelvin))}, so the databank's is used"
               + $"{Uncertainty(same.Select(item => item.Answer))}. Its error goes into every comparison with the pure liquids: measure it too."),
        .. borrowed.Where(item => item.Answer.Basis == Basis.Estimated).Select(item => new Notice(NoticeKind.Assumption, $"The {item.What} of {substance.Name} rests on an estimate.")),
        .. borrowed.Where(item => item.Answer.Status == AnswerStatus.Extrapolated).Select(item => item.Answer.Notices[0]),
        .. from check in Checks
           where !check.Agrees
           group check by check.Property into same
           let worst = same.MaxBy(check => Math.Abs(check.Deviation))!
           select new Notice(NoticeKind.Comparison, $"The {same.Key.Words()} of pure {substance.Name} is {Text.Number(100 * Math.Abs(worst.Deviation), 2)} % "
               + $"{(worst.Deviation > 0 ? "above" : "below")} the databank's at {Text.Number(worst.Kelvin)} K. Check the purity, the unit and the order of the components."),
    ];

    private static bool IsEnd(string what) => what is "density" or "speed of sound" or "viscosity";

    private static string Temperatures(IEnumerable<double> kelvin) => kelvin.ToArray() switch
    {
        [double only] => Text.Number(only) + " K",
        double[] all => Text.Of($"{all.Length} temperatures from {Text.Number(all[0])} to {Text.Number(all[^1])} K"),
    };

    private static string Uncertainty(IEnumerable<Answer> answers) =>
        answers.Max(Blend.LogHalfWidth) is > 0 and double halfWidth ? $" (±{Text.Number(100 * halfWidth, 2)} %)" : "";

    // An estimate is never an end, nor a check of one: its error is larger than the excess functions themselves.
    private double End(Property property, double kelvin, double measured, bool needed)
    {
        if (substance.Get(property, kelvin) is not { HasValue: true, Basis: not Basis.Estimated } known)
        {
            return measured;
        }

        if (double.IsNaN(measured))
        {
            return needed ? Helper(known, kelvin) : measured;
        }

        Checks.Add(new(substance.Name, kelvin, property, measured, known));
        return measured;
    }

    private double Helper(Answer answer, double kelvin)
    {
        if (answer.HasValue)
        {
            borrowed.Add((answer.Property.Replace('-', ' '), kelvin, answer));
        }

        return answer.HasValue ? answer.Value : double.NaN;
    }

    private double DatabankExpansivity(double kelvin)
    {
        if (substance.Get(Property.Density, kelvin) is { HasValue: true } density && substance.Expansivity(kelvin) is double expansivity)
        {
            borrowed.Add(("expansivity", kelvin, density));
            return expansivity;
        }

        return double.NaN;
    }
}
