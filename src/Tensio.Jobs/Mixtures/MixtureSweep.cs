using System.Text.Json;
using Tensio.Documents;
using Tensio.Documents.Html;
using Tensio.Documents.Plots;
using Tensio.Files;
using Tensio.Jobs.Display;
using Tensio.Jobs.Json;
using Tensio.Mixtures;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.Mixtures;

/// <summary>A binary mixture from one pure liquid to the other, in equal steps of the first component's mole or mass fraction.</summary>
internal sealed class MixtureSweep
{
    public const int MostSteps = 1000;
    private const int PlotSteps = 60;

    // Keyed by the property of an answer. Of the fractions, a sweep shows the first component's.
    private static readonly Column[] Known =
    [
        new("internal-pressure", "Pa", "π", "MPa", 1e6, 1),
        new("density", "kg_m3", "ρ", "kg/m³", 1, 1),
        new("surface-tension", "N_m", "σ", "mN/m", 1e-3, 2),
        new("viscosity", "Pa_s", "η", "mPa s", 1e-3, 3),
        new("bubble-pressure", "Pa", "P bubble", "kPa", 1e3, 3),
        new("dew-pressure", "Pa", "P dew", "kPa", 1e3, 3),
        new("bubble-temperature", "K", "T bubble", "K", 1, 2),
        new("dew-temperature", "K", "T dew", "K", 1, 2),
        new("vapor-fraction", "", "y₁", "", 1, 4),
    ];

    private readonly Substance first;
    private readonly Substance second;
    private readonly MixtureQuestion question;
    private readonly bool byMass;
    private readonly Row[] rows;
    private readonly Column[] columns;

    public MixtureSweep(Substance first, Substance second, MixtureQuestion question, bool byMass = false, int steps = 10, DisplayUnits? units = null)
    {
        if (steps is < 1 or > MostSteps)
        {
            throw new UsageException(Text.Of($"A sweep takes 1 to {MostSteps} steps, not {steps}."));
        }

        (this.first, this.second, this.question, this.byMass) = (first, second, question, byMass);
        rows = Rows(steps);
        columns = [.. Known.Where(column => rows[0].Answers.Any(answer => answer.Property == column.Key)).Select(column => InUnits(column, units))];
    }

    public string Title => $"{Pair} at {question}";

    /// <summary>Every answer, those for the mixtures before those for the pure ends.</summary>
    public IReadOnlyList<Answer> Answers => [.. rows.OrderBy(row => row.Fraction is 0 or 1).SelectMany(row => row.Answers)];

    /// <summary>The answers halfway between the pure liquids.</summary>
    public IReadOnlyList<Answer> Middle => rows[rows.Length / 2].Answers;

    private string Pair => $"{first.Name} (1) + {second.Name} (2)";

    private string Fraction => byMass ? "w1" : "x1";

    public TextTable Table() => new(
        Title,
        [Fraction.Replace('1', '₁'), .. columns.Select(column => column.Symbol)],
        ["", .. columns.Select(column => column.Unit)],
        [.. rows.Select(row => (string[])[Text.Of($"{row.Fraction:F3}"), .. columns.Select(column => column.Format(row.Value(column)))])]);

    /// <summary>The rule behind each column, as "ρ: ideal volumes (Amagat)".</summary>
    public IEnumerable<string> Rules() =>
        from column in columns
        let answer = rows[rows.Length / 2].Answer(column)
        where answer.HasValue
        group column.Symbol by answer.Method into rule
        select $"{string.Join(", ", rule)}: {rule.Key}";

    /// <summary>An array of answers, each with the mole fraction x1 that it belongs to, and w1 in a sweep by mass.</summary>
    public void WriteJson(Utf8JsonWriter json, string? name = null) =>
        json.Objects(name, rows.SelectMany(row => row.Answers, (row, answer) => (Row: row, Answer: answer)), item =>
        {
            json.Number("x1", item.Row.X1);
            if (byMass)
            {
                json.Number("w1", item.Row.Fraction);
            }

            json.AnswerMembers(item.Answer);
        });

    public string Csv() => string.Concat(
        rows.Select(row => string.Join(',', columns.Select(row.Value).Prepend(row.Fraction).Select(CsvCell.Of)))
            .Prepend(CsvCell.Row(columns.Select(column => column.CsvHeader.Replace('-', '_')).Prepend(Fraction)))
            .Select(line => line + "\n"));

    /// <summary>The phase diagram, the vapor's composition, and each property of the liquid that is known between the ends.</summary>
    public IReadOnlyList<Plot> Plots()
    {
        Row[] fine = Rows(PlotSteps);
        var x = new PlotAxis($"{Fraction[0]}₁ in {Pair}") { Min = 0, Max = 1 };
        Series Line(string? label, Column column, int color = 0) =>
            Series.Line(label, fine.Select(row => row.Fraction), fine.Select(row => column.Shown(row.Value(column))), color);

        (Column bubble, Column dew, Column vapor) = (columns[^3], columns[^2], columns[^1]);
        Plot[] plots =
        [
            new($"Ideal boiling at {question}", x, new($"{bubble.Symbol[0]} / {bubble.Unit}"), [Line("bubble point", bubble), Line("dew point", dew, 1) with { Muted = true }]),
            new($"Ideal vapor composition at {question}", x, new($"y₁ ({first.Name} in the vapor)") { Min = 0, Max = 1 }, [Line(null, vapor)]),
            .. columns[..^3].Select(column => new Plot(Heading(fine[PlotSteps / 2].Answer(column)), x, new(column.Label), [Line(null, column)])),
        ];
        return [.. plots.Where(plot => plot.Series.Any(series => series.Y.Count(double.IsFinite) > 2))];
    }

    public string Html()
    {
        IReadOnlyList<Answer> answers = Answers;
        TextTable table = Table();
        return new HtmlReport(Title).Warnings(answers.SelectMany(answer => answer.Warnings).Distinct()).Plots(Plots())
            .Table(table.StackedHeaders, table.Rows).Heading("Rules").List(Rules())
            .Heading("Sources").List(answers.SelectMany(answer => answer.Sources).Distinct()).ToString();
    }

    private static string Heading(Answer answer) => $"{PlotText.Capitalized(answer.Property.Replace('-', ' '))}: {PlotText.Capitalized(answer.Method)}";

    private Column InUnits(Column column, DisplayUnits? units)
    {
        if (column.Unit != "kPa")
        {
            return column.Unit == "K" && units?.Temperature is { } scale ? column with { Unit = scale.Symbol, Scale = scale.Scale, Offset = scale.Offset } : column;
        }

        // A heavy liquid's few pascals would be lost in kPa.
        double least = rows.Min(row => row.Value(Known[5])) ?? 1e3;
        Unit unit = units?.Pressure ?? Unit.Parse(least >= 100 ? "kPa" : "Pa", Dimension.Pressure);
        return column with { Unit = unit.Symbol, Scale = unit.Scale, Decimals = (int)Math.Clamp(3 - Math.Floor(Math.Log10(unit.FromSi(least))), 1, 12) };
    }

    private Row[] Rows(int steps) =>
    [
        .. from step in Enumerable.Range(0, steps + 1)
           let fraction = (double)step / steps
           let mixture = Mixture.Of([(first, fraction), (second, 1 - fraction)], byMass, normalize: false)
           select new Row(fraction, mixture.MoleFractions[0], question.Ask(mixture)),
    ];

    private sealed record Row(double Fraction, double X1, IReadOnlyList<Answer> Answers)
    {
        public Answer Answer(Column column) => Answers.First(answer => answer.Property == column.Key);

        public double? Value(Column column) => Answers.FirstOrDefault(answer => answer.Property == column.Key) is { HasValue: true } known ? known.Value : null;
    }
}
