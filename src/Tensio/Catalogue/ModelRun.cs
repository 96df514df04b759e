using Tensio.Estimation;
using Tensio.Molecules;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Catalogue;

/// <summary>One evaluation of a model: it hands out the inputs, given or looked up, and gathers what the answers must say.</summary>
internal sealed class ModelRun
{
    private readonly Model model;
    private readonly SubstanceFits? source;
    private readonly Dictionary<string, double> given = [];
    private readonly List<KeyValuePair<string, Answer>> filled = [];
    private readonly List<Notice> warnings = [];
    private bool outOfScope;

    public ModelRun(Model model, IReadOnlyDictionary<string, double> inputs, SubstanceFits? source)
    {
        (this.model, this.source) = (model, source);
        foreach ((string typed, double value) in inputs)
        {
            (ModelInput input, string key) = model.InputFor(typed);
            if (!given.TryAdd(key, Checked(input, key, value)))
            {
                throw new UsageException($"{key} is given twice. Give it once.");
            }
        }

        ModelInput[] missing =
        [
            .. model.Inputs.Where(input => input is { IsOptional: false, IsPerComponent: false } && !Has(input) && (source is null || input.Fill is null)),
        ];
        if (missing.Length > 0)
        {
            throw Needs(string.Join(", ", missing.Select(input => $"{input.Key} ({input.Description})")));
        }
    }

    public Model Model => model;

    public IReadOnlyDictionary<string, double> Given => given;

    public IReadOnlyList<KeyValuePair<string, Answer>> Filled => filled;

    /// <summary>The part of the survey that the first interval was taken from; null if none was.</summary>
    public (LiquidKind Kind, double? ReducedTemperature)? Surveyed { get; private set; }

    public bool HasSubstance => source is not null;

    public bool IsFittedToSubstance => filled.Exists(input => input.Value.IsParameter());

    public SubstanceFits Fits => source ?? throw new InvalidOperationException("Only a run with a substance looks inputs up.");

    public Substance Substance => Fits.Substance;

    public Molecule? Molecule => source?.Substance.Molecule;

    /// <summary>The substance's Tc, for a model that does not take it as an input.</summary>
    public double? SubstanceCriticalKelvin => source?.Substance.Sourced(Constant.CriticalTemperature)?.Value;

    public double Kelvin => this[Inputs.Temperature];

    // Models of internal pressure were scored at 25 °C on many liquids, and elsewhere by reduced temperature on fewer.
    private double? ReducedUnlessRoom => Taken(Inputs.Temperature) is double kelvin and (< 283.15 or > 313.15) ? kelvin / (Taken(Inputs.CriticalTemperature) ?? SubstanceCriticalKelvin) : null;

    /// <summary>An input that the model cannot do without.</summary>
    public double this[ModelInput input] => Find(input) ?? throw Lacks(input);

    public bool Has(ModelInput input) => given.ContainsKey(input.Key);

    /// <summary>An input as given or as already looked up; null if it is neither.</summary>
    public double? Taken(ModelInput input) => given.TryGetValue(input.Key, out double value) ? value : filled.Find(earlier => earlier.Key == input.Key).Value?.Value;

    /// <summary>An input as given, or else the substance's; null if it is neither.</summary>
    public double? Find(ModelInput input)
    {
        if (Taken(input) is null && source is not null && input.Fill?.Invoke(this) is { HasValue: true } found)
        {
            filled.Add(new(input.Key, found));
        }

        return Taken(input);
    }

    /// <summary>A temperature as given; else <paramref name="kelvin"/>, which is listed among the looked-up inputs if the model has that input.</summary>
    public double Settle(ModelInput input, double kelvin)
    {
        if (Taken(input) is null && model.Inputs.Contains(input))
        {
            filled.Add(new(input.Key, Inputs.Derived(kelvin, input.Unit, Basis.Compiled)));
        }

        return Taken(input) ?? kelvin;
    }

    /// <summary>The word chosen for an input; its first if none was.</summary>
    public string Choice(ModelInput input) => input.Choices[(int)(Find(input) ?? 0)];

    /// <summary>The values of an input for components 1, 2, ...: as many as the highest number that any key carries.</summary>
    public double[] Components(ModelInput input)
    {
        int count = Math.Max(1, model.Inputs.Where(each => each.IsPerComponent).Max(each => given.Keys.Count(key => each.IsNamedBy(key, StringComparison.Ordinal))));
        return [.. Enumerable.Range(1, count).Select(number => Text.Of($"{input.Key}{number}"))
            .Select(key => given.TryGetValue(key, out double value) ? value : throw Needs($"{key} ({input.Description}, numbered from 1)"))];
    }

    /// <summary>Refuses two inputs that stand for each other.</summary>
    public void RequireNotBoth(ModelInput first, ModelInput second)
    {
        if (Has(first) && Has(second))
        {
            throw new UsageException($"{model.Name} takes {first.Key} or {second.Key}, not both. Leave one out.");
        }
    }

    public UsageException Needs(string what) => new($"{model.Name} needs {what}. For example: {model.Example}");

    public void Warn(NoticeKind kind, Phrase warning) => warnings.Add(new(kind, warning));

    /// <summary>Marks every answer as extrapolated, and says why.</summary>
    public void OutOfScope(string reason)
    {
        outOfScope = true;
        Warn(NoticeKind.Scope, reason);
    }

    /// <summary>A predicted property, with the error that the survey measured for such a liquid at that reduced temperature.</summary>
    public Answer Prediction(Property property, double value, double? reducedTemperature = null, LiquidKind? kind = null, string? surveyedAs = null) =>
        Result(property, value).WithLogHalfWidth(HalfWidth(reducedTemperature ?? (property == Property.InternalPressure ? ReducedUnlessRoom : null), kind, surveyedAs));

    public double? HalfWidth(double? reducedTemperature = null, LiquidKind? kind = null, string? surveyedAs = null)
    {
        (string method, LiquidKind liquid) = (surveyedAs ?? model.SurveyedAs, kind ?? LiquidKinds.Of(Molecule));
        MeasuredError? error = MeasuredError.Of(method, liquid);
        Surveyed ??= error is null ? null : (error.Substances == MeasuredError.Of(method)?.Substances ? LiquidKind.Any : liquid, reducedTemperature);
        return reducedTemperature is double reduced ? error?.LogHalfWidthAt(reduced) : error?.LogHalfWidth;
    }

    /// <summary>A parameter as a result, to be printed with every digit.</summary>
    public Answer Coefficient(ModelInput parameter, double value) => Result(parameter.Key, value, parameter.Unit, Basis.Compiled) with { Method = ParameterMethods.Exact };

    public Answer Result(Property property, double value, Basis basis = Basis.Estimated) => Result(property.Name(), value, property.SiSymbol(), basis);

    public Answer Result(string name, double value, string unit = "1", Basis basis = Basis.Estimated) => new(name, value, unit, basis, model.Name);

    /// <summary>Adds what holds for every answer of the run.</summary>
    public Answer Finish(Answer answer)
    {
        Answer[] taken = [.. filled.Select(input => input.Value)];
        bool beyond = outOfScope || Array.Exists(taken, input => input.Status == AnswerStatus.Extrapolated);
        IEnumerable<string> estimates = filled.Where(input => input.Value.Basis == Basis.Estimated).Select(input => input.Key);
        return answer with
        {
            Substance = source?.Substance.Name,
            Kelvin = answer.Kelvin ?? (given.TryGetValue(Inputs.Temperature.Key, out double kelvin) ? kelvin : null),
            Basis = answer.HasValue && estimates.Any() ? Basis.Estimated : answer.Basis,
            Status = answer.HasValue && beyond ? AnswerStatus.Extrapolated : answer.Status,
            Sources = [.. taken.SelectMany(input => input.Sources).Prepend(model.Reference).Distinct()],
            Notices =
            [
                .. answer.Notices.Concat(warnings).Concat(taken.SelectMany(input => input.Notices)).Distinct(),
                .. estimates.Any() ? [new Notice(NoticeKind.Assumption, $"These inputs are estimates themselves: {string.Join(", ", estimates)}.")] : Array.Empty<Notice>(),
            ],
        };
    }

    private static double Checked(ModelInput input, string key, double value) =>
        input.Choices.Count == 0 ? Require.Finite(value, key)
        : double.IsInteger(value) && value >= 0 && value < input.Choices.Count ? value
        : throw new UsageException($"{key} must be the index, from 0, of one of {string.Join(", ", input.Choices)}.");

    private TensioException Lacks(ModelInput input) => source is not null && input.Fill is not null
        ? new TensioException(
            $"{model.Name} needs {input.Key} ({input.Description}). {input.Fill(this)?.Warnings[0] ?? $"It is not known for {Substance.Name}."} "
            + $"Give it yourself, as in: {model.Example}")
        : Needs($"{input.Key} ({input.Description})");
}
