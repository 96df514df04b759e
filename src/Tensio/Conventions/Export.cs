using Tensio.Units;

namespace Tensio.Conventions;

/// <summary>How far a refitted curve lies from the original, relatively, over the range.</summary>
internal sealed record Deviation(double Largest, double LargestAtKelvin, double RootMeanSquare);

/// <summary>A set after its change of equation.</summary>
/// <param name="Set">The result.</param>
/// <param name="Deviation">Null if it is exactly the same curve.</param>
internal sealed record Conversion(CoefficientSet Set, Deviation? Deviation = null)
{
    public IReadOnlyList<Notice> Notices { get; init; } = [];
}

/// <summary>A curve written in a convention, with all that a reader needs to use it rightly.</summary>
public sealed class Export
{
    private const int CheckDigits = 10, RangeDigits = 8;

    /// <exception cref="TensioException">The equation has no value at <paramref name="checkKelvin"/>.</exception>
    internal Export(Convention convention, Conversion conversion, Unit valueUnit, Unit temperatureUnit, double? checkKelvin, Unit? rangeUnit = null)
    {
        (Convention, Set, Deviation, ValueUnit, TemperatureUnit) = (convention, conversion.Set, conversion.Deviation, valueUnit, temperatureUnit);
        (Formula, RangeUnit) = (convention.Formula, rangeUnit ?? temperatureUnit);
        Notices = Deviation is null ? conversion.Notices : [.. conversion.Notices, new(NoticeKind.PoorFit, $"{convention.Name} cannot give this curve exactly. It was {Accuracy}.")];
        if (checkKelvin is double asked)
        {
            Set.Equation.CreateCurve(Set.Values, asked, asked, Set.Property);
            if (Set.Range is var (min, max) && (asked < min || asked > max))
            {
                Add(new(NoticeKind.Extrapolation, $"The check value is extrapolated: {Temperature(asked)} is outside the range of the set, {RangeText}."));
            }
        }

        Check = (checkKelvin ?? Middle()) is double kelvin ? (kelvin, Set.At(kelvin)) : null;
    }

    /// <summary>The convention that it is written in.</summary>
    public Convention Convention { get; }

    /// <summary>The equation in symbols; for a language, the expression to paste.</summary>
    public string Formula { get; internal init; }

    /// <summary>The coefficients by name, in their order and in the convention's units, with all digits; for a language, those of the equation behind the expression.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; internal init; } = new OrderedDictionary<string, double>();

    /// <summary>Where the coefficients hold; null if that is not known.</summary>
    public (double MinKelvin, double MaxKelvin)? Range => Set.Range;

    /// <summary>Whether it is the same curve as the original, and not a refit.</summary>
    public bool IsExact => Deviation is null;

    /// <summary>The largest relative distance from the original curve over the range: 0.01 is 1 %.</summary>
    public double MaxDeviation => Deviation?.Largest ?? 0;

    /// <summary>A point of the curve, in SI, with which to check what was pasted; null if no range is known.</summary>
    public (double Kelvin, double Value)? Check { get; }

    /// <summary>What to know before using it.</summary>
    public IReadOnlyList<Notice> Notices { get; internal set; }

    /// <summary>The curve that was written.</summary>
    internal CoefficientSet Set { get; }

    internal Deviation? Deviation { get; }

    internal Unit ValueUnit { get; }

    internal Unit TemperatureUnit { get; }

    internal int SignificantDigits { get; init; }

    /// <summary>The language that <see cref="Formula"/> is an expression of, if any.</summary>
    internal Language? Language { get; init; }

    internal string RangeRemark { get; init; } = "";

    private Unit RangeUnit { get; }

    private string Accuracy => Deviation is null
        ? "exact"
        : $"refitted, and is off by at most {Percent(Deviation.Largest)} (at {Temperature(Digits.Round(Deviation.LargestAtKelvin, 4))}) and by {Percent(Deviation.RootMeanSquare)} rms";

    private string RangeText => Set.Range is var (min, max) ? $"{Temperature(min)} to {Temperature(max)}" : "not given; that of the original set applies";

    /// <summary>The text to print or paste.</summary>
    public override string ToString()
    {
        string variable = Language?.Variable(TemperatureUnit) ?? UnitChoice.Variable(TemperatureUnit);
        string unit = ValueUnit.Symbol == "1" ? "" : " " + ValueUnit.Symbol;
        List<string> facts =
        [
            $"{Convention.Name}: {Convention.Title}",
            $"formula   {(Language is null ? Formula : Set.Equation.FormulaFor(Set.Property))}",
            $"units     {Set.Property.Words()}{(unit.Length > 0 ? " in" : "")}{unit}, {variable} in {TemperatureUnit.Symbol}",
            $"range     {RangeText}{(Set.Range is null ? "" : RangeRemark)}",
            $"accuracy  {Accuracy.Replace(", and is", ";", StringComparison.Ordinal)}",
        ];
        if (Check is var (kelvin, value))
        {
            facts.Add($"check     {Digits.Print(ValueUnit.FromSi(value), CheckDigits)}{unit} at {Temperature(kelvin)}");
        }

        return string.Join(
            Environment.NewLine,
            Language is null
                ? facts.Concat(Parameters.Select(parameter => $"{parameter.Key} = {Digits.Print(parameter.Value, SignificantDigits)}"))
                : facts.Select(fact => Language.Comment + fact).Append(Formula));
    }

    internal static OrderedDictionary<string, double> Named(IEnumerable<string> names, IEnumerable<double> values) => new(names.Zip(values, KeyValuePair.Create));

    internal void Add(Notice notice) => Notices = [.. Notices, notice];

    private static string Percent(double fraction) => Text.Number(100 * fraction, 2) + " %";

    private string Temperature(double kelvin) => $"{Digits.Print(Math.Round(RangeUnit.FromSi(kelvin), RangeDigits), 12)} {RangeUnit.Symbol}";

    // The roundest number, in the convention's unit, in the middle half of the range.
    private double? Middle()
    {
        if ((Set.Range ?? Set.UsualRange()) is not var (min, max))
        {
            return null;
        }

        double middle = RangeUnit.FromSi((min + max) / 2);
        return Enumerable.Range(1, RangeDigits).Select(digits => RangeUnit.ToSi(Digits.Round(middle, digits)))
            .FirstOrDefault(kelvin => Math.Abs(kelvin - ((min + max) / 2)) <= (max - min) / 4, min);
    }
}
