using Tensio.Correlations;
using Tensio.Units;

namespace Tensio.Conventions;

/// <summary>The parameters of one of the fitted equations. A derived class writes them in other units.</summary>
internal class EquationConvention(string name, string title, Correlation equation) : Convention(name, title)
{
    public override string Formula => equation.Formula;

    public override IReadOnlyList<string> ParameterNames => [.. equation.Parameters.Select(parameter => parameter.Name)];

    protected Correlation Equation => equation;

    /// <summary>The unit of temperature in the formula.</summary>
    protected virtual Unit TemperatureUnit => Unit.Si(Dimension.Temperature);

    /// <summary>A warning for whoever gives numbers without their units, where sets in other units are common.</summary>
    protected virtual string? Assumption => null;

    public override bool Serves(Property property) => equation.Properties.Contains(property);

    internal override CoefficientSet Read(IReadOnlyList<double> numbers, ConvertOptions? options = null)
    {
        if (numbers.Count != ParameterNames.Count)
        {
            throw new UsageException(Text.Of($"{Name} takes {ParameterNames.Count} numbers, {string.Join(' ', ParameterNames)} of {Formula}, but got {numbers.Count}."));
        }

        options ??= ConvertOptions.Default;
        Property property = RequireServes(options.Property ?? equation.Properties.First(Serves));
        double[] values = [.. ToEquation([.. numbers], ValueUnit(property, options)).Select((value, index) => equation.CheckedParameter(index, value))];
        return new CoefficientSet(equation, values, property) { Range = options.Range, Notices = Assumption is null ? [] : [new(NoticeKind.Assumption, Assumption)] }.Checked();
    }

    private protected override Export Write(CoefficientSet set, ConvertOptions options)
    {
        Unit unit = ValueUnit(set.Property, options);
        Conversion conversion = ExactForms.Convert(set, equation) is double[] exact
            ? new Conversion(set with { Equation = equation, Values = exact })
            : Refit.Run(set, equation, options.CriticalKelvin);
        double[] printed = [.. FromEquation(conversion.Set.Values, unit).Select(value => Require.Finite(value, $"Each coefficient in {Name}"))];
        return Written(conversion, printed, unit, Digits.Needed(conversion.Set, printed, numbers => ToEquation(numbers, unit)), options.CheckKelvin);
    }

    protected virtual Export Written(Conversion conversion, double[] printed, Unit unit, int digits, double? checkKelvin) => new(this, conversion, unit, TemperatureUnit, checkKelvin)
    {
        Formula = Formula == equation.Formula ? equation.FormulaFor(conversion.Set.Property) : Formula,
        Parameters = Conventions.Export.Named(ParameterNames, printed),
        SignificantDigits = digits,
    };

    /// <summary>The unit of the property in the formula.</summary>
    protected virtual Unit ValueUnit(Property property, ConvertOptions options) => FormulaText.UnitOf(equation, property);

    protected virtual double[] ToEquation(double[] numbers, Unit unit) => numbers;

    protected virtual double[] FromEquation(double[] values, Unit unit) => values;
}
