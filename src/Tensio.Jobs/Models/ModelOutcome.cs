using Tensio.Catalogue;
using Tensio.Documents.Plots;
using Tensio.Jobs.Display;
using Tensio.Substances;

namespace Tensio.Jobs.Models;

/// <summary>A model evaluated on inputs as people type them.</summary>
internal sealed class ModelOutcome
{
    private readonly ModelResult result;

    /// <param name="model">The model.</param>
    /// <param name="words">Its inputs, such as T=25C.</param>
    /// <param name="substance">Supplies those that are not given.</param>
    public ModelOutcome(Model model, IEnumerable<string> words, Substance? substance)
    {
        var arguments = ModelArguments.Parse(model, words);
        Assumptions = arguments.Assumptions;
        result = model.Run(arguments.Values, substance is null ? null : new SubstanceFits(substance));
    }

    /// <summary>The main one first.</summary>
    public IReadOnlyList<Answer> Answers => result.Answers;

    /// <summary>The inputs that came from the substance, each named by its key.</summary>
    public IEnumerable<Answer> FilledInputs => result.FilledInputs;

    /// <summary>How each coefficient without a unit was read.</summary>
    public IReadOnlyList<string> Assumptions { get; }

    /// <summary>Null for a model that has none.</summary>
    public Plot? Plot => ClusterPlot.Of(result);

    /// <summary>The model's accuracy and what its interval rests on; nothing for an equation that was fitted to the substance.</summary>
    public IEnumerable<(string Label, string Text)> Accuracy => result.Run.IsFittedToSubstance ? []
        : AccuracyText.OfInterval(result) is string interval ? [.. result.Run.Model.Accuracy, ("interval", interval)]
        : result.Run.Model.Accuracy;

    /// <summary>A parameter needs every digit.</summary>
    public static AnswerText TextOf(Answer answer, DisplayUnits units) =>
        answer.IsParameter() ? new(Text.Exact(answer.Value), "", answer.Unit == "1" ? "" : answer.Unit) : AnswerText.Full(answer, units);

    /// <summary>Every model that applies to a substance, by property; equations are fitted to its curves.</summary>
    public static IReadOnlyList<Answer> Compare(Substance substance, double kelvin) => ModelComparison.At(substance, kelvin);
}
