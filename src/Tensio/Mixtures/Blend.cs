using Tensio.Substances;

namespace Tensio.Mixtures;

/// <summary>
/// The components that are present in a mixture, in an order of their own so that the order given cannot change a bit,
/// and what every answer about them must say.
/// </summary>
internal sealed class Blend
{
    private const string NearlyIdeal = "Ideal mixing is assumed. An interval holds the uncertainty of the pure liquids only, not the error of that assumption.";
    private const string NotIdeal = "Ideal mixing is assumed. Unless the components are of one chemical family its error is unknown, so there is no interval.";

    private readonly Likeness likeness;

    public Blend(Substance[] components, double[] moleFractions)
    {
        Places = [.. Enumerable.Range(0, components.Length).Where(i => moleFractions[i] > 0)
            .OrderBy(i => components[i].Name, StringComparer.Ordinal).ThenBy(i => moleFractions[i])];
        Substances = [.. Places.Select(i => components[i])];
        X = [.. Places.Select(i => moleFractions[i])];
        Name = IsPure ? Substances[0].Name : string.Join(" + ", Places.Select(i => $"{Text.Number(moleFractions[i], 4)} {components[i].Name}"));
        likeness = Likeness.Of(Substances);
    }

    public string Name { get; }

    public Substance[] Substances { get; }

    /// <summary>Mole fractions, all above zero.</summary>
    public double[] X { get; }

    /// <summary>Where each stands among the components as given.</summary>
    public int[] Places { get; }

    public bool IsPure => Substances.Length == 1;

    public Answer[] Get(Property property, double kelvin) => [.. Substances.Select(substance => substance.Get(property, kelvin))];

    public Answer[] Get(Constant constant) => [.. Substances.Select(substance => substance.Get(constant))];

    /// <summary>A sum over the components, by their index.</summary>
    public double Sum(Func<int, double> term) => Enumerable.Range(0, X.Length).Sum(term);

    public double Mean(Func<int, double> value) => Sum(i => X[i] * value(i));

    /// <summary>Half the width of the interval of an answer's logarithm; NaN if unknown.</summary>
    public static double LogHalfWidth(Answer answer) => Math.Log(answer.High / answer.Low ?? double.NaN) / 2;

    /// <summary>An answer by a rule; or a refusal, if one of its inputs is.</summary>
    /// <param name="rule">What is computed, and how.</param>
    /// <param name="kelvin">The temperature.</param>
    /// <param name="inputs">The answers for the pure liquids that the rule takes.</param>
    /// <param name="compute">
    /// The value and the half-width of its logarithm. Rules add the components' half-widths linearly: their errors may
    /// be shared, and splitting a component in two must change nothing.
    /// </param>
    public Answer Answer(Rule rule, double kelvin, Answer[] inputs, Func<(double Value, double LogHalfWidth)> compute)
    {
        if (Array.Find(inputs, input => !input.HasValue) is { } missing)
        {
            return Refuse(rule, missing.Notices[0].Phrase + GasAdvice(kelvin)) with { Kelvin = double.IsFinite(kelvin) ? kelvin : null };
        }

        (double value, double halfWidth) = compute();
        Notice[] assumed = IsPure ? []
            : [.. likeness.Warnings.Append(likeness.OneFamily ? NearlyIdeal : NotIdeal).Select(text => new Notice(NoticeKind.Assumption, text)), .. Solids(kelvin)];
        return new Answer(rule.Property, value, rule.Unit, Basis.Estimated, rule.Method)
        {
            Substance = Name,
            Kelvin = kelvin,
            Status = inputs.Any(input => input.Status != AnswerStatus.Ok) ? AnswerStatus.Extrapolated : AnswerStatus.Ok,
            Sources = [.. rule.Sources.Concat(inputs.SelectMany(input => input.Sources)).Distinct()],
            Notices = [.. assumed.Concat(inputs.SelectMany(input => input.Notices)).Distinct()],
        }.WithLogHalfWidth(likeness.OneFamily ? halfWidth : null);
    }

    public Answer Refuse(Rule rule, Phrase reason) => Tensio.Answer.Refusal(rule.Property, rule.Unit, reason) with { Substance = Name };

    private string GasAdvice(double kelvin) => !IsPure && Substances.Any(substance => kelvin > substance.Sourced(Constant.CriticalTemperature)?.Value)
        ? " The mixing rules need every component as a liquid; a dissolved gas follows Henry's law, which Tensio does not have."
        : "";

    private IEnumerable<Notice> Solids(double kelvin) => Substances.Where(substance => new PhaseLimits(substance.Data).IsSolid(kelvin))
        .Select(substance => new Notice(NoticeKind.Phase, $"The values hold only while all the {substance.Name} stays dissolved: below its melting point it may crystallize."));
}

/// <summary>What an answer says of the rule behind it.</summary>
internal sealed record Rule(string Property, string Unit, string Method, params string[] Sources);
