using Tensio.Correlations;
using Tensio.Documents.Plots;
using Tensio.Jobs.Display;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.LookUp;

/// <summary>Answers for some properties at even steps of temperature: a row for each temperature.</summary>
internal sealed class PropertyTable
{
    private static readonly Property[] Usual =
        [Property.VaporPressure, Property.VaporizationEnthalpy, Property.Density, Property.SurfaceTension, Property.Viscosity];

    private readonly string name;
    private readonly Func<double, Answer>[] columns;
    private readonly double[] kelvins;
    private readonly Lazy<Answer[][]> computed;

    /// <param name="name">The substance or mixture.</param>
    /// <param name="title">The same in full.</param>
    /// <param name="columns">Each gives one property at any temperature.</param>
    /// <param name="kelvins">The temperatures of the rows.</param>
    public PropertyTable(string name, string title, Func<double, Answer>[] columns, double[] kelvins)
    {
        (this.name, Title, this.columns, this.kelvins) = (name, title, columns, kelvins);
        computed = new(() => Array.ConvertAll(kelvins, kelvin => Array.ConvertAll(columns, column => column(kelvin))));
    }

    public string Title { get; }

    public int RowCount => kelvins.Length;

    /// <summary>Row by row.</summary>
    public IReadOnlyList<Answer> Answers => [.. Rows.SelectMany(row => row)];

    public IReadOnlyList<string> Headers => ["T", .. Rows[0].Select(answer => answer.Property)];

    /// <summary>What the marks in the cells mean, and what each column rests on.</summary>
    public IEnumerable<string> Legend =>
        Remarks.Grounds(Answers).Prepend("± is the 95 % interval" + (Answers.Any(answer => answer.Status == AnswerStatus.Extrapolated) ? "; * is extrapolated" : ""));

    // Computed when first asked for, so that a caller can refuse a long table by its count.
    private Answer[][] Rows => computed.Value;

    public static PropertyTable Of(Substance substance, TableRequest request)
    {
        Property[] asked = [.. request.Properties.Select(Names.ParseProperty).Distinct()];
        if (asked.Contains(Property.BoilingPoint))
        {
            throw new UsageException("A table runs over temperature, so it cannot list boiling points. Give 'boil' several pressures instead.");
        }

        Property[] properties = asked.Length > 0 ? asked
            : [.. Usual.Where(property => substance.Sourced(property) is not null), .. request.Pascals is null ? [] : new[] { Property.CompressedDensity }];
        if (properties.Contains(Property.CompressedDensity) != request.Pascals is not null)
        {
            throw new UsageException(request.Pascals is null
                ? (Phrase)$"The compressed density needs a pressure: give {PropertyQuestion.Pressure}."
                : $"Only compressed-density depends on the pressure. List it among the properties, or leave {new Need(PropertyQuestion.Pressure.Setting)} out.");
        }

        SourcedCurve? CurveOf(Property property) => substance.Sourced(property == Property.CompressedDensity ? Property.Density : property);
        if (properties.FirstOrDefault(Usual[0]) is var first && CurveOf(first) is null && properties.Length <= 1)
        {
            throw new TensioException(PropertyQuestion.Ask(substance, first, Physics.ZeroCelsius, request.Pascals).Notices[0].Phrase);
        }

        SourcedCurve? data = properties.Select(CurveOf).FirstOrDefault(curve => curve is not null);
        return new(
            substance.Name,
            Overview.Title(substance) + (request.Pascals is double pascals ? $"; compressed density at {Text.Pressure(pascals)}" : ""),
            [.. properties.Select(Func<double, Answer> (property) => kelvin => PropertyQuestion.Ask(substance, property, kelvin, request.Pascals))],
            request.Kelvins(data?.DataMinKelvin, data?.DataMaxKelvin));
    }

    /// <summary>The row of units, and then a row for each temperature.</summary>
    public IEnumerable<IReadOnlyList<string>> Cells(DisplayUnits units)
    {
        (Unit scale, Unit[] shown) = (units.For("K", 0), UnitsOf(units));
        return Rows
            .Select(IReadOnlyList<string> (row, i) => [Text.Number(Math.Round(scale.FromSi(kelvins[i]), 8), 8), .. row.Select((answer, column) => Cell(answer, shown[column]))])
            .Prepend([scale.Symbol, .. shown.Select(unit => unit.Symbol)]);
    }

    /// <summary>A panel for each column, over what they rest on and their warnings.</summary>
    public string Svg(DisplayUnits units)
    {
        Unit[] shown = UnitsOf(units);
        Plot[] panels = [.. columns.Select((column, i) => PropertyPlot.Of([(name, column)], kelvins[0], kelvins[^1], units.For("K", 0), shown[i])).Where(panel => panel.Series.Count > 0)];
        return CaptionedSvg.Of(PlotSvg.Render(panels, Math.Min(panels.Length, 2)), Remarks.Caption(Answers).Prepend(Title));
    }

    private static string Cell(Answer answer, Unit unit)
    {
        if (!answer.HasValue)
        {
            return "-";
        }

        // A share of a temperature, or of a value that may change its sign, says nothing.
        string spread = answer.High is not double high || high == answer.Low ? ""
            : answer.Unit == "K" || answer.Low <= 0 ? " ±" + Text.Number((high - answer.Value) / unit.Scale, 2)
            : $" ±{Text.Number(100 * ((high / answer.Value) - 1), 2)}%";
        return AnswerText.Of(answer, unit).Value + spread + (answer.Status == AnswerStatus.Extrapolated ? " *" : "");
    }

    // A column's least value picks its unit, so that none is lost in leading zeros.
    private Unit[] UnitsOf(DisplayUnits units) => [.. Rows[0].Select((first, column) => units.For(first.Unit, Rows.Min(row => row[column].ValueOrNull) ?? 0))];
}
