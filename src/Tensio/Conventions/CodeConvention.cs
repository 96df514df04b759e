using Tensio.Units;

namespace Tensio.Conventions;

/// <summary>Any equation as one expression, with its numbers in place.</summary>
internal sealed class CodeConvention(string name, Language language, UnitChoice units) : Convention(name, language.Title)
{
    public override string Formula => $"any equation, in terms of {language.Variable(units.Temperature)}";

    public override IReadOnlyList<string> ParameterNames => [];

    internal override bool NeedsMolarMass => units.NeedsMolarMass(Property.Density) || units.NeedsMolarMass(Property.HeatCapacity);

    public override bool Serves(Property property) => !PropertyRow.Of(property).NeedsPressure;

    internal override CoefficientSet Read(IReadOnlyList<double> numbers, ConvertOptions? options = null) =>
        throw new UsageException($"Tensio writes {Name} but cannot read it. Convert from the coefficients that the expression was made of.");

    private protected override Export Write(CoefficientSet source, ConvertOptions options)
    {
        Unit unit = units.Of(source.Property, options.MolarMassKilogramsPerMole);
        Conversion conversion = source.Equation is BareCurve ? Refit.Closest(source, options.CriticalKelvin) : new(source);
        CoefficientSet set = conversion.Set;
        var writer = new ExpressionWriter(language, Digits.Needed(set, set.Values, values => values));
        Term kelvin = writer.Scaled(ExpressionWriter.Sum(new Term(language.Variable(units.Temperature)), writer.Number(units.Temperature.Offset)), units.Temperature.Scale);
        Term value = writer.Scaled(new FormulaText(set, writer, kelvin).Translate(), FormulaText.UnitOf(set.Equation, set.Property).Scale / unit.Scale);
        return new Export(this, conversion, unit, units.Temperature, options.CheckKelvin)
        {
            Formula = language.Start + value.Text,
            Language = language,
            Parameters = Conventions.Export.Named(set.Equation.Parameters.Select(parameter => parameter.Name), set.Values),
        };
    }
}
