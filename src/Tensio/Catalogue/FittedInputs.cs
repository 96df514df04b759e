using Tensio.Correlations;
using Tensio.Estimation;
using Tensio.Fitting;
using Tensio.Units;

namespace Tensio.Catalogue;

/// <summary>The parameters of an equation as a model's inputs: given, or else fitted to a curve of the substance.</summary>
/// <param name="equation">The equation; null for Kislenko's correlation.</param>
/// <param name="propertyOf">Which of the substance's curves to fit.</param>
/// <param name="suffix">Added to each parameter's name, for a model with two sets.</param>
internal sealed class FittedInputs(Correlation? equation, Func<ModelRun, Property> propertyOf, string suffix = "")
{
    public static readonly ModelInput Lowest =
        new("Tmin", "lowest temperature at which the parameters hold, or of their fit to a substance", Dimension.Temperature) { IsOptional = true };

    public static readonly ModelInput Highest = new("Tmax", "highest such temperature", Dimension.Temperature) { IsOptional = true };

    // The top of such a range over its bottom: about 100 K at room temperature.
    private const double LocalRatio = 1.4;

    private static readonly string[] KislenkoParameters = ["intercept", "slope", "alpha"];

    /// <summary>Narrows the range of the substance's data to the one to fit in, unless the user gives one.</summary>
    public Func<ModelRun, (double Low, double High), (double Low, double High)> Narrow { get; init; } =
        (run, range) => equation is { Parameters.Count: <= 3 } && !equation.Parameters.Any(parameter => parameter.IsConstant) ? AroundTheQuestion(run, range) : range;

    /// <summary>The part of a range that a user would fit a short equation in: it cannot follow a whole curve.</summary>
    public static (double Low, double High) AroundTheQuestion(ModelRun run, (double Low, double High) range)
    {
        if (run.Fits.Window is var (from, to))
        {
            return to > range.Low && from < range.High && to > from ? (Math.Max(from, range.Low), Math.Min(to, range.High)) : range;
        }

        double? asked = run.Taken(Inputs.Temperature)
            ?? (run.Taken(Inputs.VaporPressure) is double pascals && run.Substance.BoilingPoint(pascals) is { HasValue: true } boils ? boils.Value : null);
        if (asked is not double kelvin || run.Has(Lowest) || run.Has(Highest))
        {
            return range;
        }

        double low = Math.Max(range.Low, Math.Min(kelvin / Math.Sqrt(LocalRatio), range.High / LocalRatio));
        return (low, Math.Min(range.High, low * LocalRatio));
    }

    /// <summary>The parameters of an equation for its usual property.</summary>
    public static ModelInput[] Of(Correlation equation) => new FittedInputs(equation, _ => equation.Properties[0]).All();

    /// <summary>The value of an equation with such parameters, marked if it is outside their range.</summary>
    /// <remarks>
    /// Parameters fitted to a substance err by their distance from its curve, plus that curve's error.
    /// Given ones get the error that the survey measured for fits to one publication.
    /// </remarks>
    public static Answer Value(ModelRun run, Property property, double kelvin, double value)
    {
        bool outside = IsOutsideRange(run, kelvin);
        Answer answer = run.Result(property, value, Basis.Compiled) with { Kelvin = kelvin };
        if (!run.IsFittedToSubstance)
        {
            if (run.Model.IsFittedEquation && !outside && !(run.Has(Lowest) && run.Has(Highest)))
            {
                run.Warn(NoticeKind.Assumption, "The value and its interval hold only inside the range of the parameters. Give Tmin and Tmax to have that checked.");
            }

            string surveyedAs = outside ? MeasuredError.Extrapolating(run.Model.SurveyedAs) : run.Model.SurveyedAs;
            return answer.WithLogHalfWidth((run.Model.Predicts ?? property) == property ? run.HalfWidth(surveyedAs: surveyedAs) : null);
        }

        Answer own = run.Substance.Get(property, kelvin);
        return (answer with { Basis = AsFitted(own.Basis), Status = own.Status, Notices = own.Notices })
            .WithLogHalfWidth(Math.Abs(Math.Log(value / own.Value)) + (own.High is double high ? Math.Log(high / own.Value) : null));
    }

    public ModelInput[] All() =>
    [
        .. equation!.Parameters.Select(parameter => Parameter(parameter.Name, Describe(parameter), parameter.Dimension) with
        {
            Unit = parameter.Unit,
            IsOptional = parameter.Default is not null,
            IsCoefficient = !parameter.IsConstant,
        }),
    ];

    public ModelInput Parameter(string name, string description, Dimension dimension = Dimension.Number) =>
        new(name + suffix, description, dimension) { Fill = run => Fill(run, name) };

    // An equation fitted to a reference curve is no reference itself.
    private static Basis AsFitted(Basis? basis) => basis == Basis.Estimated ? Basis.Estimated : Basis.Compiled;

    private static string Describe(CorrelationParameter parameter) =>
        parameter.Constant?.Words() ?? (parameter.Default is double customary ? $"parameter; {Text.Number(customary)} if not given" : "parameter");

    private static bool IsOutsideRange(ModelRun run, double kelvin)
    {
        (double? low, double? high) = (run.Taken(Lowest), run.Taken(Highest));
        if (low > high)
        {
            throw new UsageException("Tmin is above Tmax. Swap them.");
        }

        if ((kelvin < low ? low : kelvin > high ? high : null) is not double end)
        {
            return false;
        }

        run.OutOfScope($"{Text.Temperature(kelvin)} is outside the range of the parameters, which ends at {Text.Temperature(end)}.");
        return true;
    }

    private Answer Fill(ModelRun run, string name)
    {
        Property property = propertyOf(run);
        if (run.Fits.Range(property) is not { } known)
        {
            return Answer.Refusal(name, "1", $"{run.Substance.Name} has no {property.Words()} curve to fit it to.");
        }

        (double low, double high) = Narrow(run, known);
        Dictionary<string, double> held = (equation?.Parameters.Select(parameter => parameter.Name) ?? KislenkoParameters)
            .Where(each => run.Given.ContainsKey(each + suffix))
            .ToDictionary(each => each, each => run.Given[each + suffix]);
        Fit fit = run.Fits.Of(equation, property, (run.Settle(Lowest, low), run.Settle(Highest, high)), held);
        SourcedCurve curve = run.Substance.Sourced(property)!;
        string unit = fit.Correlation.Parameters[fit.Correlation.IndexOf(name)].UnitFor(property);
        return new Answer(name, fit[name], unit, AsFitted(curve.Basis), ParameterMethods.Fitted) { Sources = curve.Sources };
    }
}
