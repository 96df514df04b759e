using Tensio.Correlations;
using Tensio.Units;

namespace Tensio.Conventions;

/// <summary>
/// Aspen's PLXANT, whose units belong to each set. Its eighth and ninth numbers are the range, always in the set's unit.
/// The logarithm and the power of T need an absolute scale, so with either of them all the coefficients are on that scale.
/// </summary>
internal sealed class AspenConvention(string name, UnitChoice units) : EquationConvention(name, "Aspen PLXANT", Correlation.Find(Equations.ExtendedAntoine))
{
    // Far below the triple point of anything.
    private const double LeastPascals = 1e-30;

    private readonly Unit pressure = units.Of(Dimension.Pressure);

    public override string Formula => FormulaIn(TemperatureUnit);

    protected override Unit TemperatureUnit => units.Temperature;

    protected override string? Assumption => units.IsComplete
        ? null
        : $"The set was read in {pressure.Symbol} and {TemperatureUnit.Symbol}. Aspen stores units with each set: if this one has others, name them, as in aspen:bar:K.";

    internal override CoefficientSet Read(IReadOnlyList<double> numbers, ConvertOptions? options = null)
    {
        options ??= ConvertOptions.Default;
        if (numbers is not [_, _, _, _, _, _, _, double low, double high])
        {
            CoefficientSet plain = base.Read(numbers, options);
            return plain with { Notices = [.. plain.Notices, .. ScaleNotice([.. numbers])] };
        }

        CoefficientSet set = Read([.. numbers.Take(ParameterNames.Count)], options);

        // A lower limit of absolute zero stands for "not set".
        (double min, double max) = (TemperatureUnit.ToSi(low), TemperatureUnit.ToSi(high));
        if (min == 0 || options.Range is not null)
        {
            return min == 0 ? set : set with { Notices = [.. set.Notices, new(NoticeKind.Unused, $"C8 and C9 were not used: {ConvertNeeds.Range} sets the range.")] };
        }

        return TemperatureUnit.Offset == 0 && (min < 0 || set.At(min) < LeastPascals)
            ? throw new TensioException($"C8 and C9, {Text.Number(low)} and {Text.Number(high)}, are no range of this liquid in {TemperatureUnit.Symbol}. "
                + $"If they are in °C, write aspen:{pressure.Symbol}:C; to set another range, give {ConvertNeeds.Range}.")
            : (set with { Range = (min, max) }).Checked();
    }

    protected override Export Written(Conversion conversion, double[] printed, Unit unit, int digits, double? checkKelvin) =>
        new(this, conversion with { Notices = [.. conversion.Notices, .. ScaleNotice(printed)] }, unit, ScaleOf(printed), checkKelvin, rangeUnit: TemperatureUnit)
        {
            Formula = FormulaIn(ScaleOf(printed)),
            Parameters = Conventions.Export.Named(ParameterNames, printed),
            SignificantDigits = digits,
            RangeRemark = " (C8 and C9)",
        };

    protected override Unit ValueUnit(Property property, ConvertOptions options) => pressure;

    protected override double[] ToEquation(double[] numbers, Unit unit) => Rescale(numbers, 1 / pressure.Scale, 1 / TemperatureUnit.Scale, ScaleOf(numbers).FromSi(0));

    protected override double[] FromEquation(double[] values, Unit unit) => Rescale(values, pressure.Scale, TemperatureUnit.Scale, ScaleOf(values).ToSi(0));

    /// <summary>The coefficients for P' and T', where P = size P' and T = degree T' + zero.</summary>
    private static double[] Rescale(double[] c, double size, double degree, double zero) =>
        [c[0] - Math.Log(size) + (c[3] * zero) + (c[4] * Math.Log(degree)), c[1] / degree, (c[2] + zero) / degree, c[3] * degree, c[4], c[5] * Math.Pow(degree, c[6]), c[6]];

    private string FormulaIn(Unit temperature) =>
        $"ln(P/{pressure.Symbol}) = " + "C1 + C2/(T + C3) + C4 T + C5 ln T + C6 T^C7".Replace("T", UnitChoice.Variable(temperature), StringComparison.Ordinal);

    private Unit ScaleOf(double[] c) => c[4] == 0 && c[5] == 0 ? TemperatureUnit : Unit.Parse(TemperatureUnit.Scale == 1 ? "K" : "R", Dimension.Temperature);

    private Notice[] ScaleNotice(double[] c) => ScaleOf(c).Offset == TemperatureUnit.Offset
        ? []
        : [new(NoticeKind.Assumption, $"As C5 or C6 is not zero, C1 to C7 are for T in {ScaleOf(c).Symbol}, and only the range is in {TemperatureUnit.Symbol}, as Aspen takes such a set.")];
}
