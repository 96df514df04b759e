using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Substances;

namespace Tensio.Jobs.Fits;

/// <summary>The results for a file.</summary>
/// <param name="Results">One for each data set that was fitted.</param>
/// <param name="Failures">Why each of the others was not.</param>
internal sealed record FitOutcome(IReadOnlyList<FitResult> Results, IReadOnlyList<string> Failures);

/// <summary>The result for one data set.</summary>
/// <param name="Name">The set's name.</param>
/// <param name="Request">What was asked.</param>
/// <param name="Parts">One; or the crystal and the liquid.</param>
/// <param name="Notes">What was taken for granted or left out.</param>
internal sealed record FitResult(string Name, FitRequest Request, IReadOnlyList<FitPart> Parts, IReadOnlyList<string> Notes)
{
    public TwoPhaseFit? TwoPhase { get; init; }

    /// <summary>The triple point, its pressure and the heat of fusion, if there are two phases.</summary>
    public IReadOnlyList<Answer> Melting => TwoPhase is null ? [] : [TwoPhase.TriplePoint, TwoPhase.TriplePressure, TwoPhase.FusionEnthalpy];

    /// <summary>The request's substance, or a new one, with the best curves and the constants that go with them.</summary>
    /// <param name="name">What to call it; by default the substance's name, or else the data set's.</param>
    /// <exception cref="TensioException">A curve is not one that a substance can have.</exception>
    public Substance ToSubstance(string? name = null)
    {
        SubstanceData data = (Request.Substance ?? Substance.Create(name ?? Name)).Data;
        data = data with { Identity = data.Identity with { Name = Substance.Create(name ?? data.Identity.Name).Name } };
        var substance = Parts.Aggregate(new Substance(data), (sum, part) => sum.With(part.BestInTemperature));
        if (Request.Options.CriticalKelvin is double critical && critical != Request.Substance?.Sourced(Constant.CriticalTemperature)?.Value)
        {
            substance = substance.With(Constant.CriticalTemperature, critical, "given with the fit");
        }

        if (Request.Options.CriticalPascals is double pascals)
        {
            substance = substance.With(Constant.CriticalPressure, pascals, "given with the fit");
        }

        return TwoPhase is { TriplePoint.HasValue: true }
            ? new Substance(substance.Data.With(Constant.TriplePoint, Sourced(TwoPhase.TriplePoint)).With(Constant.FusionEnthalpy, Sourced(TwoPhase.FusionEnthalpy)))
            : substance;
    }

    private SourcedValue Sourced(Answer answer) =>
        new(answer.Value, Basis.Measured, answer.Method, [$"the crossing of two fits ({Name})"]) { LogHalfWidth = answer.High is double high ? Math.Log(high / answer.Value) : null };
}
