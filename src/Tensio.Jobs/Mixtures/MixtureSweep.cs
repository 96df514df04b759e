using System.Text.Json;
using Tensio.Documents;
using Tensio.Documents.Html;
using Tensio.Documents.Plots;
using Tensio.Files;
using Tensio.Jobs.Display;
using Tensio.Jobs.Json;
using Tensio.Mixtures;

namespace Tensio.Jobs.Mixtures;

/// <summary>A binary mixture from one pure liquid to the other, in equal steps of the first component's mole or mass fraction.</summary>
internal sealed class MixtureSweep
{
    public const int MostSteps = 1000;

    private static readonly Notice SomeSplit = new(
        NoticeKind.Phase, "Where there are two liquids, boiling and heat of mixing are those of both together; any other value is that of one liquid, which is not stable.");

    private static readonly Notice SomeUndecided = new(NoticeKind.Undecided, "At some compositions the model cannot tell whether there is one liquid or two.");

    private readonly SweepRow[] rows;
    private readonly Column[] columns;

    public MixtureSweep(MixtureSystem pair, MixtureQuestion question, bool byMass = false, int steps = 10, DisplayUnits? units = null)
    {
        if (steps is < 1 or > MostSteps)
        {
            throw new UsageException(Text.Of($"A sweep takes 1 to {MostSteps} steps, not {steps}."));
        }

        (System, Question, ByMass, Units) = (pair, question, byMass, units ?? DisplayUnits.Customary);
        rows = [.. Enumerable.Range(0, steps + 1).Select(step => RowAt((double)step / steps))];
        Answers = [.. rows.OrderBy(row => row.Fraction is 0 or 1).SelectMany(row => row.Answers).Select(AmongMany)];
        columns = SweepColumns.Of(Answers, Units);
        Findings = pair.DistinctCount == 2 ? new(pair, question.IsPressure ? MixtureQuestion.RoomTemperature.Value : question.Value, question) : null;
    }

    public MixtureSystem System { get; }

    public MixtureQuestion Question { get; }

    public bool ByMass { get; }

    public DisplayUnits Units { get; }

    /// <summary>Null if the two components are the same.</summary>
    public PairFindings? Findings { get; }

    public string Title => $"{Pair} at {Question}";

    public string Pair => $"{System.Components[0].Name} (1) + {System.Components[1].Name} (2)";

    /// <summary>Every answer, those for the mixtures before those for the pure ends. Their warnings speak of the whole sweep.</summary>
    public IReadOnlyList<Answer> Answers { get; }

    /// <summary>The answers halfway between the pure liquids.</summary>
    public IReadOnlyList<Answer> Middle => rows[rows.Length / 2].Answers;

    /// <summary>Whether the two mix and whether they form an azeotrope, in words. Ideal mixing has nothing to say of either.</summary>
    public IReadOnlyList<string> Sentences => Findings is null || System.Model == MixingModel.Ideal ? [] : [Findings.MixingSentence(Units), Findings.BoilingSentence(Units)];

    private string Fraction => ByMass ? "w1" : "x1";

    public SweepRow RowAt(double fraction)
    {
        Mixture mixture = System.With([fraction, 1 - fraction], ByMass, normalize: false);
        return new(fraction, mixture.MoleFractions[0], Question.Ask(mixture));
    }

    public TextTable Table() => new(
        Title,
        [Fraction.Replace('1', '₁'), .. columns.Select(column => column.Symbol)],
        ["", .. columns.Select(column => column.Unit)],
        [.. rows.Select(row => (string[])[Text.Of($"{row.Fraction:F3}"), .. columns.Select(column => column.Format(row.Value(column)))])])
    {
        Note = ByMass ? "w₁ is a mass fraction; the vapor's y₁ is a mole fraction." : null,
    };

    /// <summary>The method behind each column, as "ρ: ideal volumes (Amagat), estimated".</summary>
    public IEnumerable<string> Rules() =>
        from column in columns
        let answer = rows[rows.Length / 2].Answer(column)
        where answer is { HasValue: true }
        group column.Symbol by $"{answer.Method}, {answer.Basis?.Name()}" into rule
        select $"{string.Join(", ", rule)}: {rule.Key}";

    /// <summary>An array of answers, each with the mole fraction x1 that it belongs to, and w1 in a sweep by mass.</summary>
    public void WriteJson(Utf8JsonWriter json, string? name = null) =>
        json.Objects(name, rows.SelectMany(row => row.Answers, (row, answer) => (Row: row, Answer: answer)), item =>
        {
            json.Number("x1", item.Row.X1);
            if (ByMass)
            {
                json.Number("w1", item.Row.Fraction);
            }

            json.AnswerMembers(item.Answer);
        });

    /// <summary>The values in SI units; then the interval, basis, status and method of each; then the row's warnings.</summary>
    public string Csv()
    {
        static IEnumerable<string> Grounds(Answer? answer) =>
            [CsvCell.Of(answer?.Low), CsvCell.Of(answer?.High), answer?.Basis?.Name() ?? "", answer?.Status.Name() ?? "", CsvCell.Of(answer?.Method ?? "")];
        string header = CsvCell.Row(
        [
            Fraction,
            .. columns.Select(column => column.CsvHeader.Replace('-', '_')),
            .. columns.SelectMany(_ => (string[])["low", "high", "basis", "status", "method"], (column, part) => $"{column.Key.Replace('-', '_')}_{part}"),
            "warnings",
        ]);
        string Line(SweepRow row) => string.Join(',', (IEnumerable<string>)
        [
            .. columns.Select(row.Value).Prepend(row.Fraction).Select(CsvCell.Of),
            .. columns.Select(row.Answer).SelectMany(Grounds),
            CsvCell.Of(string.Join(' ', Remarks.Warnings(row.Answers).Concat(Remarks.Reasons(row.Answers)))),
        ]);
        return string.Concat(rows.Select(Line).Prepend(header).Select(line => line + "\n"));
    }

    /// <summary>The phase diagram, the vapor's composition, and each property of the liquid that is known between the ends.</summary>
    public IReadOnlyList<Plot> Plots() => Drawn() is var plots ? [.. plots.Diagrams(), .. plots.Properties()] : [];

    public SweepPlots Drawn() => new(this, columns);

    /// <summary>What a saved figure must say under itself.</summary>
    public IEnumerable<string> Caption() => [.. Sentences, .. Remarks.Caption([.. rows.Where(row => row.Fraction is > 0 and < 1).SelectMany(row => row.Answers).Select(AmongMany)])];

    public string Html()
    {
        IReadOnlyList<Answer> answers = Answers;
        TextTable table = Table();
        HtmlReport report = Sentences.Aggregate(new HtmlReport(Title), (page, sentence) => page.Paragraph(sentence));
        return report.Warnings([.. Remarks.Warnings(answers), .. Remarks.Reasons(answers)]).Plots(Plots())
            .Table(table.StackedHeaders, table.Rows).Heading("Methods").List(Rules())
            .Heading("Sources").List(answers.SelectMany(answer => answer.Sources).Distinct()).ToString();
    }

    private static Answer AmongMany(Answer answer) => answer with
    {
        Notices = [.. answer.Notices.Select(notice => notice.Equals(Miscibility.TwoLiquids) ? SomeSplit : notice.Equals(Miscibility.CannotTell) ? SomeUndecided : notice)],
    };
}
