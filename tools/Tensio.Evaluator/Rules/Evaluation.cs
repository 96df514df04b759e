using Tensio.Correlations;
using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Regression;
using Tensio.Sources;
using Tensio.Substances;

namespace Tensio.Evaluator.Rules;

/// <summary>A source that was not used, and why.</summary>
internal sealed record Omission(string Quantity, string Source, string Reason);

/// <summary>The evaluation of one substance. Each step builds on those before it.</summary>
internal sealed class Evaluation(Dossier dossier, Expectations expectations)
{
    public Dossier Dossier => dossier;

    public Expectations Expectations => expectations;

    public Dictionary<Constant, SourcedValue> Constants { get; } = [];

    public Dictionary<Property, EvaluatedCurve> Curves { get; } = [];

    public SourcedValue? RoomDensity { get; set; }

    public List<SinglePressure> SinglePressures { get; } = [];

    /// <summary>Tait's constant, and the highest pressure of the data.</summary>
    public (SourcedValue Constant, double HighestPascals)? Tait { get; set; }

    public List<Omission> Omissions { get; } = [];

    public double? FreezingKelvin => this[Constant.TriplePoint] ?? this[Constant.MeltingPoint];

    /// <summary>The normal boiling point, or the best guess at it so far.</summary>
    public double? BoilingGuess { get; set; }

    public double? this[Constant constant] => Constants.GetValueOrDefault(constant)?.Value;

    /// <summary>Evaluates everything twice: the second time with what the first taught about substances and publications.</summary>
    public static IEnumerable<Evaluation> OfAll(IReadOnlyList<Dossier> dossiers, Expectations fromConstants)
    {
        Expectations learned = Learn(dossiers, fromConstants);
        return dossiers.Select(dossier => Of(dossier, learned));
    }

    public static Expectations Learn(IEnumerable<Dossier> dossiers, Expectations fromConstants) =>
        fromConstants.After(dossiers.Where(dossier => dossier.Key == dossier.Liquid && dossier.Points.Any(points => points.Count() > 2 || points.Key == Property.HeatCapacity)).Select(dossier => Of(dossier, fromConstants)));

    public static Evaluation Of(Dossier dossier, Expectations expectations) => new Evaluation(dossier, expectations).Run();

    /// <summary>The critical temperature, or a stand-in that lies above the data.</summary>
    public double ScaleKelvin(double highestKelvin) =>
        this[Constant.CriticalTemperature] ?? Math.Round(Math.Max(1.05 * highestKelvin, expectations.CriticalKelvin(dossier, BoilingGuess ?? (1.3 * highestKelvin))), 1);

    public void LeaveOut(string quantity, IEnumerable<string> sources, string reason) => Omissions.AddRange(sources.Distinct().Select(source => new Omission(quantity, source, reason)));

    /// <summary>Keeps a curve, and records the series that its fit left out.</summary>
    public void Keep(EvaluatedCurve curve)
    {
        Property property = curve.Fit.Form.Property;
        Curves[property] = curve;
        curve.Caution = Intervals.Caution(dossier, curve);
        foreach (WeighedSeries one in curve.Fit.LeftOut.Where(one => one.Series.Role != Role.Expectation && !one.Series.IsSlope && one.Series.Basis != Basis.Estimated))
        {
            LeaveOut(one.Series.Quantity ?? property.Name(), [one.Series.Source], Reasons.Of(one, property));
        }
    }

    private Evaluation Run()
    {
        ConstantRules.Evaluate(this);
        List<SourcePoint> ofCrystal = VaporPressureRules.Evaluate(this);
        SinglePressureRules.Keep(this);
        CrystalRules.Evaluate(this, ofCrystal);
        var compression = new CompressionRules(this);
        foreach (Property property in Dossier.Properties.Except([Property.VaporPressure, Property.SublimationPressure]))
        {
            LiquidRules.Evaluate(this, property, [.. compression.Saturated(property)]);
        }

        compression.KeepTaitConstant();
        foreach ((Constant constant, SourcedValue value) in Constants.Where(pair => pair.Value.Basis != Basis.Reference).ToList())
        {
            Constants[constant] = value with { LogHalfWidth = Intervals.OfConstant(constant, value.LogHalfWidth!.Value) };
        }

        return this;
    }
}
