namespace Tensio.Mixtures;

public sealed partial class Mixture
{
    // One liquid gives its own answers, which Raoult's law hands through.
    private bool IsRaoults => Model == MixingModel.Ideal || Core.Count == 1;

    private Blend RaoultsBlend => Model == MixingModel.Ideal ? Blend : new(Core.Substances, X);

    /// <summary>The pressure, in Pa, at which the liquid starts to boil. If it separates, that of both liquids together.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer BubblePressure(double kelvin) => IsRaoults ? Raoult.Bubble.Pressure(RaoultsBlend, kelvin) : new SaturationAnswers(Core, X, true, kelvin, null).State(Name);

    /// <summary>The pressure, in Pa, at which a vapor of this composition starts to condense.</summary>
    /// <param name="kelvin">The temperature.</param>
    public Answer DewPressure(double kelvin) => IsRaoults ? Raoult.Dew.Pressure(RaoultsBlend, kelvin) : new SaturationAnswers(Core, X, false, kelvin, null).State(Name);

    /// <summary>The temperature, in K, at which the liquid starts to boil. If it separates, that of both liquids together.</summary>
    /// <param name="pascals">The absolute pressure.</param>
    public Answer BubbleTemperature(double pascals) => IsRaoults ? Raoult.Bubble.Temperature(RaoultsBlend, pascals) : new SaturationAnswers(Core, X, true, null, pascals).State(Name);

    /// <summary>The temperature, in K, at which a vapor of this composition starts to condense.</summary>
    /// <param name="pascals">The absolute pressure.</param>
    public Answer DewTemperature(double pascals) => IsRaoults ? Raoult.Dew.Temperature(RaoultsBlend, pascals) : new SaturationAnswers(Core, X, false, null, pascals).State(Name);

    /// <summary>The mole fraction of each component in the vapor over the liquid, in the order of <see cref="Components"/>.</summary>
    /// <param name="kelvin">The temperature; for a given pressure, its <see cref="BubbleTemperature"/>.</param>
    public IReadOnlyList<Answer> VaporFractions(double kelvin) => Saturated(true, kelvin, null)[1..];

    /// <summary>The mole fraction of each component in the first drop from a vapor of this composition, in the order of <see cref="Components"/>.</summary>
    /// <param name="kelvin">The temperature; for a given pressure, its <see cref="DewTemperature"/>.</param>
    public IReadOnlyList<Answer> CondensateFractions(double kelvin) => Saturated(false, kelvin, null)[1..];

    /// <summary>The phases at a temperature and a pressure: a vapor and up to two liquids, tested for stability.</summary>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="pascals">The absolute pressure.</param>
    /// <exception cref="TensioException">A component is supercritical or a salt, the model has no answer, or the solver failed.</exception>
    public FlashResult Flash(double kelvin, double pascals) => new(this, kelvin, pascals);

    /// <summary>The bubble or dew point at a temperature or else a pressure, followed by the new phase's fractions of the first <paramref name="most"/> components.</summary>
    internal Answer[] Saturated(bool isBubble, double? kelvin, double? pascals, int most = int.MaxValue)
    {
        if (Model == MixingModel.Ideal)
        {
            return (isBubble ? Raoult.Bubble : Raoult.Dew).Saturated(Blend, Components, kelvin, pascals);
        }

        var point = new SaturationAnswers(Core, X, isBubble, kelvin, pascals);
        Raoult pure = isBubble ? Raoult.Bubble : Raoult.Dew;
        var answers = new Answer[Math.Min(given.Length, most) + 1];
        answers[0] = Core.Count > 1 ? point.State(Name) : kelvin is null ? pure.Temperature(RaoultsBlend, pascals!.Value) : pure.Pressure(RaoultsBlend, kelvin.Value);
        for (int i = 0; i < answers.Length - 1; i++)
        {
            int index = system.IndexIn(Core, i);
            answers[i + 1] = point.Fraction(Components[i].Name, index, index < 0 || given.Length == system.DistinctCount ? 1 : given[i] / X[index]);
        }

        return answers;
    }
}
