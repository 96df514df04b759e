using System.Text.Json;
using Tensio.Documents;
using Tensio.Jobs.Display;
using Tensio.Jobs.Json;
using Tensio.Mixtures;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Jobs.Mixtures;

/// <summary>The azeotropes of a liquid with one partner, or with each of the common solvents.</summary>
internal sealed class AzeotropeReport
{
    private readonly MixtureQuestion question;
    private readonly PairFindings[] pairs;

    /// <param name="source">The model and the user's pairs.</param>
    /// <param name="first">The liquid that fractions belong to.</param>
    /// <param name="second">Its partner; null for the common solvents.</param>
    /// <param name="question">The pressure or the temperature.</param>
    /// <exception cref="TensioException">No pair has an answer.</exception>
    public AzeotropeReport(MixtureSource source, Substance first, Substance? second, MixtureQuestion question)
    {
        (this.question, IsList) = (question, second is null);
        IEnumerable<Substance> partners = second is null ? CommonSolvents.Names.Select(Substance.Find).Where(solvent => !MixtureSystem.AreSame(solvent, first)) : [second];
        pairs = [.. partners.Select(partner => new PairFindings(source.System(first, partner), MixtureQuestion.RoomTemperature.Value, question))];
        if (second is not null)
        {
            _ = pairs[0].Search;
        }

        Parallel.ForEach(pairs, pair => _ = pair.Search?.Found);
        if (pairs.All(pair => pair.Search is null))
        {
            throw new TensioException(pairs.CountBy(pair => pair.WhyNoSearch!).MaxBy(reason => reason.Value).Key);
        }
    }

    public bool IsList { get; }

    /// <summary>Temperature, pressure and fraction of each azeotrope, the most volatile first.</summary>
    public IReadOnlyList<Answer> Answers => [.. Found.SelectMany(found => Three(found.Azeotrope))];

    /// <summary>The answers but for the one that was given.</summary>
    public IReadOnlyList<Answer> Unknowns => [.. Answers.Where(answer => answer.Unit != (question.IsPressure ? "Pa" : "K"))];

    /// <summary>The sources of a single pair's finding.</summary>
    public IReadOnlyList<string> Sources => pairs[0].Search?.Sources ?? [];

    /// <summary>What to know that no answer says: about a pair without an azeotrope, or the pairs left off a list.</summary>
    public IEnumerable<string> Warnings => !IsList ? (Found.Any() ? [] : Wording.Audience.Words(pairs[0].Search!.Notices))
        : new[]
        {
            Naming("There may also be one with", pair => pair.Search is { IsCertain: false, Found: [] }, "the model cannot tell"),
            Naming("There is no answer for", pair => pair.Search is null, "ask for the pair to see why"),
        }.OfType<string>();

    private IEnumerable<(PairFindings Pair, Azeotrope Azeotrope)> Found => pairs.SelectMany(pair => pair.Search?.Found ?? [], (pair, azeotrope) => (Pair: pair, Azeotrope: azeotrope))
        .OrderBy(found => question.IsPressure ? found.Azeotrope.Temperature.Value : -found.Azeotrope.Pressure.Value);

    public string Sentence(DisplayUnits units) => pairs[0].BoilingSentence(units);

    public TextTable Table(DisplayUnits units)
    {
        Units.Unit unit = question.IsPressure ? units.OrScale("C").For("K", 0) : units.Chosen("Pa") ?? new("kPa", 1e3);
        string[] Row(PairFindings pair, Azeotrope azeotrope)
        {
            (AnswerText state, AnswerText x) = (AnswerText.Of(question.IsPressure ? azeotrope.Temperature : azeotrope.Pressure, unit), AnswerText.Of(azeotrope.Fraction, units));
            double? mass = PhaseText.MassFraction(azeotrope.Fraction.Value, pair.First, pair.Second);
            return [pair.Second.Name, state.Value, state.Interval, Text.Of($"{azeotrope.Fraction.Value:F3}"), x.Interval, mass is null ? "-" : Text.Of($"{100 * mass:F1}"),
                PhaseText.Kind(azeotrope.Kind), AnswerText.Standing(azeotrope.Fraction) + (pair.Search!.IsCertain ? "" : ", not sure")];
        }

        return new(
            $"Azeotropes of {pairs[0].First.Name} at {question}, among {Text.Of($"{pairs.Length}")} common solvents",
            ["with", question.IsPressure ? "boils at" : "pressure", "95 % interval", pairs[0].First.Name, "95 % interval", "by mass", "kind", "basis"],
            ["", unit.Symbol, "", "mole fraction", "", "%", "", ""],
            [.. Found.Select(found => Row(found.Pair, found.Azeotrope))]);
    }

    /// <summary>An array of answers, each with its partner and the kind of azeotrope.</summary>
    public void WriteJson(Utf8JsonWriter json) => json.Objects(null, Found.SelectMany(found => Three(found.Azeotrope), (found, answer) => (found.Pair, found.Azeotrope, Answer: answer)), item =>
    {
        json.AnswerMembers(item.Answer);
        json.WriteString("partner", item.Pair.Second.Name);
        json.WriteString("kind", PhaseText.Kind(item.Azeotrope.Kind));
    });

    private static Answer[] Three(Azeotrope azeotrope) => [azeotrope.Temperature, azeotrope.Pressure, azeotrope.Fraction];

    private string? Naming(string start, Func<PairFindings, bool> which, string end) =>
        pairs.Where(which).Select(pair => pair.Second.Name).ToArray() is [_, ..] names ? $"{start} {string.Join("; ", names)}: {end}." : null;
}
