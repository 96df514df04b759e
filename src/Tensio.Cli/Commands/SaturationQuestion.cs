using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Cli.Commands;

/// <summary>The work of psat and boil, apart from their options, so that a question without options needs no parser.</summary>
/// <param name="Words">The substance, and then the temperatures or pressures.</param>
/// <param name="Find">Finds the substance.</param>
/// <param name="Shown">The units to answer in.</param>
internal sealed record SaturationQuestion(string[] Words, Func<string, Substance> Find, DisplayUnits Shown)
{
    /// <summary>Whether a known point may stand for the substance.</summary>
    public bool HasKnownPoint { get; init; }

    public Extrapolation Extrapolation { get; init; } = Extrapolation.Allow;

    public ExitCode Pressures(Invocation run, bool supercooled)
    {
        (string query, string[] temperatures) = Split(Words, "Give a substance and then a temperature, as in: tensio psat toluene 25C");
        RefuseOtherKind(temperatures, Typed.IsPressure, "is a pressure. Give a temperature, or ask 'tensio boil' for the boiling point at that pressure.");
        double[] kelvins = Numbers(temperatures, Quantity.Kelvin);
        Substance substance = Find(query);
        var answers = new Answer[kelvins.Length];
        for (int i = 0; i < answers.Length; i++)
        {
            answers[i] = supercooled ? substance.VaporPressure(kelvins[i], Extrapolation) : substance.SaturationPressure(kelvins[i], Extrapolation);
        }

        return AnswerLines.Print(run, substance, answers, i => Typed.Temperature(temperatures[i]).ToString(), i =>
        {
            var text = AnswerText.Of(answers[i], Shown);
            return $"{answers[i].Property.Replace('-', ' ')} {text.Value} {text.Unit}, {text.IntervalInWords}";
        });
    }

    public ExitCode BoilingPoints(Invocation run)
    {
        (string query, string[] pressures) = Split(
            Array.Exists(Words, LooksLikeQuantity) || (Words is [_, .., string last] && IsMistypedQuantity(last)) ? Words : [.. Words, "1atm"],
            "Give a substance or a known point, and then a pressure, as in: tensio boil toluene 20mbar, or tensio boil --known 180C@1atm 20mbar");
        RefuseOtherKind(pressures, Typed.IsTemperature, "is a temperature. Give a pressure, or ask 'tensio psat' for the pressure at which it boils there.");
        double[] pascals = Numbers(pressures, Quantity.Pascals);
        DisplayUnits units = Shown.OrScale("°C");
        Substance substance = Find(query);
        Answer[] answers = Array.ConvertAll(pascals, pressure => substance.BoilingPoint(pressure, Extrapolation));
        return AnswerLines.Print(run, substance, answers, i => Typed.Pressure(pressures[i]).ToString(), i =>
        {
            var text = AnswerText.Of(answers[i], units);
            string kelvin = text.Unit == "K" ? "" : AnswerText.OtherScale(answers[i], DisplayUnits.Customary, "K");
            return $"boils at {text.Value} {text.Unit}{kelvin}, {text.IntervalInWords}";
        });
    }

    // Array.ConvertAll to numbers is not precompiled, and would be compiled at every start.
    private static double[] Numbers(string[] texts, Func<string, double> parse)
    {
        double[] numbers = new double[texts.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = parse(texts[i]);
        }

        return numbers;
    }

    private static void RefuseOtherKind(string[] texts, Func<string, bool> isOther, string advice)
    {
        foreach (string text in texts)
        {
            if (isOther(text))
            {
                throw new UsageException($"{Text.Quote(text)} {advice}");
            }
        }
    }

    private static bool LooksLikeQuantity(string word) => Typed.NumberLength(word) > 0 && (Typed.IsBare(word.TrimEnd()) || Typed.IsTemperature(word) || Typed.IsPressure(word));

    // "2barg" and "1,5bar" are; a locant, as in "methyl 2-furoate", has a hyphen after it.
    private static bool IsMistypedQuantity(string word) => Typed.NumberLength(word) is > 0 and int end && !word.AsSpan(end).Contains('-');

    // "ethyl acetate 25C 50C": the substance needs no quotes.
    private (string Substance, string[] Quantities) Split(string[] words, string usage)
    {
        int first = 0;
        while (first < words.Length - 1 && !LooksLikeQuantity(words[first]))
        {
            first++;
        }

        return first > 0 || (HasKnownPoint && LooksLikeQuantity(words[0])) ? (string.Join(' ', words, 0, first), words[first..]) : throw new UsageException(usage);
    }
}
