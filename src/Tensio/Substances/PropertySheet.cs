using Tensio.Correlations;
using Tensio.Substances.Gaps;

namespace Tensio.Substances;

/// <summary>
/// Every property of one substance: its data where it has some, else an estimate, made when first asked for.
/// Two threads may both make one; they make the same, so no lock is needed.
/// </summary>
internal sealed class PropertySheet(SubstanceData data)
{
    private static readonly object Unknown = new();

    private readonly object?[] curves = new object?[Names.Properties.Length];
    private readonly CurveAnswers?[] stored = new CurveAnswers?[Names.Properties.Length];
    private readonly object?[] constants = new object?[Names.Constants.Length];

    public SubstanceData Data => data;

    public PhaseLimits Limits => field ??= new(data, () => Value(Constant.MeltingPoint));

    public DerivedProperties Derived => field ??= new(this);

    public StructureClues Structure => field ??= new(data);

    public SourcedCurve? Curve(Property property) => Answers(property)?.Sourced;

    public CurveAnswers? Answers(Property property) => (curves[(int)property] ??=
        Choose(property) is SourcedCurve curve ? new CurveAnswers(data.Identity.Name, curve, Limits) : Unknown) as CurveAnswers;

    /// <summary>The answers for one temperature. Inside its data a stored curve gives the same as a leaning one, and does not load the networks.</summary>
    public CurveAnswers? AnswersAt(Property property, double kelvin) =>
        Stored(property) is CurveAnswers answers && kelvin >= answers.Sourced.DataMinKelvin && kelvin <= answers.Sourced.DataMaxKelvin ? answers : Answers(property);

    /// <summary>The same for a boiling point.</summary>
    public CurveAnswers? BoilingAnswersAt(double pascals) =>
        Stored(Property.VaporPressure)?.Sourced.Curve is VaporPressureCurve curve && curve.TryTemperatureAt(pascals, out double kelvin)
            ? AnswersAt(Property.VaporPressure, kelvin)
            : Answers(Property.VaporPressure);

    public SourcedValue? Value(Constant constant) => (constants[(int)constant] ??= Choose(constant) ?? Unknown) as SourcedValue;

    public string WhyUnknown(Property property) => GapFilling.WhyNot(this, property);

    private CurveAnswers? Stored(Property property) => data[property] is SourcedCurve curve && data.KnownPoints.Length == 0 && Leaning.Applies(curve)
        ? stored[(int)property] ??= new(data.Identity.Name, curve, Limits)
        : null;

    private SourcedValue? Choose(Constant constant) => data[constant] is not SourcedValue stated ? GapFilling.Value(this, constant)
        : constant == Constant.NormalBoilingPoint ? DerivedConstants.Reconciled(this, stated)
        : stated;

    private SourcedCurve? Choose(Property property) => property == Property.VaporPressure && data.KnownPoints.Length > 0
        ? KnownBoilingPoints.Curve(data)
        : data[property] is SourcedCurve stated ? Leaning.Of(this, stated)
        : GapFilling.Curve(this, property);
}
