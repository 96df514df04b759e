using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Substances;

namespace Tensio.Jobs.Fits;

/// <summary>The results for a file.</summary>
/// <param name="Results">One for each data set that was fitted.</param>
/// <param name="Failures">Why each of the others was not.</param>
/// <param name="Warnings">What concerns them all: the options that had no effect.</param>
internal sealed record FitOutcome(IReadOnlyList<FitResult> Results, IReadOnlyList<string> Failures, IReadOnlyList<string> Warnings);

/// <summary>The result for one data set.</summary>
/// <param name="Name">The set's name.</param>
/// <param name="Request">What was asked.</param>
/// <param name="Parts">One; or the crystal and the liquid.</param>
/// <param name="Notes">What was taken for granted or left out.</param>
internal sealed record FitResult(string Name, FitRequest Request, IReadOnlyList<FitPart> Parts, IReadOnlyList<string> Notes)
{
    public TwoPhaseFit? TwoPhase { get; init; }

    /// <summary>The fit of a compressed density, which has no <see cref="Parts"/>.</summary>
    public TaitPart? Tait { get; init; }

    public bool IsPhaseStated { get; init; }

    public IEnumerable<DataSet> Data => Tait is null ? Parts.Select(part => part.Data) : [Tait.Fit.Data];

    public Property Property => Data.Last().Property;

    /// <summary>The triple point, its pressure and the heat of fusion, if there are two phases.</summary>
    public IReadOnlyList<Reading> Melting =>
        TwoPhase is null ? [] : [new(TwoPhase.TriplePoint), new(TwoPhase.TriplePressure), new(TwoPhase.FusionEnthalpy) { Remark = Reading.IdealVapor }];

    /// <summary>Whether a value that was asked for is out of reach of every phase.</summary>
    public bool IsRefused => (Tait is null ? Parts.Select(part => part.Readings(part.Best)) : [Tait.Readings]).All(readings => readings.Any(one => !one.Answer.HasValue));

    /// <summary>The best fit of each phase, for people.</summary>
    public IReadOnlyList<FitSheet> Sheets(FitUnits units) => Tait is null ? [.. Parts.Select(part => part.Sheet(part.Best, units))] : [Tait.Sheet(units)];

    /// <summary>The request's substance, or a new one, with the best curves and the constants that go with them.</summary>
    /// <param name="name">What to call it; by default the substance's name, or else the data set's.</param>
    /// <exception cref="TensioException">A curve is not one that a substance can have.</exception>
    public Substance ToSubstance(string? name = null)
    {
        SubstanceData data = (Request.Substance ?? Substance.Create(name ?? Name)).Data;
        data = data with { Identity = data.Identity with { Name = Substance.Create(name ?? data.Identity.Name).Name } };
        Substance substance = Parts.Aggregate(Tait is null ? new Substance(data) : new Substance(data).With(Tait.Fit), (sum, part) => sum.With(part.Best));
        (Constant, double?)[] given =
            [(Constant.CriticalTemperature, Request.Options.CriticalKelvin), (Constant.CriticalPressure, Request.Options.CriticalPascals), (Constant.MolarMass, Request.KilogramsPerMole)];
        foreach ((Constant constant, double? value) in given)
        {
            substance = value is null ? substance : substance.With(constant, value.Value, "given with the fit");
        }

        return TwoPhase is { TriplePoint.HasValue: true }
            ? new Substance(substance.Data.With(Constant.TriplePoint, Sourced(TwoPhase.TriplePoint)).With(Constant.FusionEnthalpy, Sourced(TwoPhase.FusionEnthalpy)))
            : substance;
    }

    private SourcedValue Sourced(Answer answer) =>
        new(answer.Value, Basis.Measured, answer.Method, [$"the crossing of two fits ({Name})"]) { LogHalfWidth = answer.High is double high ? Math.Log(high / answer.Value) : null };
}
