using System.Text.Json;
using Tensio.Documents;
using Tensio.Jobs.Display;
using Tensio.Jobs.Wording;
using Tensio.Mixtures;

namespace Tensio.Jobs.Mixtures;

/// <summary>A flash, as a table and as JSON.</summary>
internal sealed class FlashReport(Mixture feed, double kelvin, double pascals)
{
    private readonly FlashResult result = feed.Flash(kelvin, pascals);

    public IReadOnlyList<string> Sources => result.Sources;

    public IReadOnlyList<string> Warnings => Audience.Words(result.Notices);

    /// <summary>"A vapor and two liquids."</summary>
    public string Sentence => (result.Phases[0].Kind == PhaseKind.Vapor, result.Phases.Count(phase => phase.Kind == PhaseKind.Liquid)) switch
    {
        (true, 0) => "All vapor.",
        (true, 1) => "A vapor and one liquid.",
        (true, int liquids) => $"A vapor and {Count(liquids)} liquids.",
        (false, 1) => "One liquid.",
        (false, int liquids) => $"No vapor, and {Count(liquids)} liquids.",
    };

    /// <summary>A column for each phase, beside its 95 % interval; a row for its amount, then one for each component.</summary>
    public TextTable Table()
    {
        static string[] Cells(Answer answer) =>
            [PhaseText.Fraction(answer.Value), answer is { Low: double low, High: double high } ? $"{PhaseText.Fraction(low)} to {PhaseText.Fraction(high)}" : "unknown"];
        int vapors = result.Phases[0].Kind == PhaseKind.Vapor ? 1 : 0;
        string Name(int k) => k < vapors ? "vapor" : result.Phases.Count - vapors == 1 ? "liquid" : Text.Of($"liquid {k + 1 - vapors}");
        return new(
            $"{feed} at {Text.Temperature(kelvin)} and {Text.Pressure(pascals)}",
            ["by moles", .. result.Phases.SelectMany((_, k) => (string[])[Name(k), "95 % interval"])],
            [.. Enumerable.Repeat("", 1 + (2 * result.Phases.Count))],
            [
                ["share of the feed", .. result.Phases.SelectMany(phase => Cells(phase.FractionAnswer()))],
                .. feed.Components.Select((component, i) => (string[])[component.Name, .. result.Phases.SelectMany(phase => Cells(phase.MoleFractionAnswer(i)))]),
            ])
        {
            Note = $"{Sentence} [{AnswerText.Standing(result.Phases[0].FractionAnswer())}; {result.Method}]",
        };
    }

    public void WriteMembers(Utf8JsonWriter json)
    {
        void Numbers(string name, IEnumerable<double?> numbers)
        {
            json.WriteStartArray(name);
            numbers.ToList().ForEach(json.Number);
            json.WriteEndArray();
        }

        json.Strings("components", feed.Components.Select(component => component.Name));
        json.Number("T_K", kelvin);
        json.Number("P_Pa", pascals);
        json.Objects("phases", result.Phases, phase =>
        {
            (Answer amount, Answer[] fractions) = (phase.FractionAnswer(), [.. feed.Components.Select((_, i) => phase.MoleFractionAnswer(i))]);
            json.WriteString("kind", phase.Kind == PhaseKind.Vapor ? "vapor" : "liquid");
            json.Number("fraction", amount.Value);
            json.Number("fraction_low", amount.Low);
            json.Number("fraction_high", amount.High);
            Numbers("mole_fractions", fractions.Select(answer => answer.ValueOrNull));
            Numbers("mole_fractions_low", fractions.Select(answer => answer.Low));
            Numbers("mole_fractions_high", fractions.Select(answer => answer.High));
        });
        json.WriteString("basis", result.Basis.Name());
        json.WriteString("status", result.Status.Name());
        json.WriteString("method", result.Method);
        json.Strings("sources", Sources);
        json.Strings("warnings", Warnings);
    }

    private static string Count(int liquids) => liquids == 2 ? "two" : Text.Of($"{liquids}");
}
