using Tensio;
using Tensio.Pairs;
using Tensio.Pairs.Excess;
using Tensio.Sources;

try
{
    return args switch
    {
        ["score"] => new Commands(SourceData.Open()).Score(),
        ["train"] => new Commands(SourceData.Open()).Train(),
        ["evaluate"] => new Commands(SourceData.Open()).Evaluate(),
        ["groups"] => new Commands(SourceData.Open()).Groups(),
        ["check"] => new Commands(SourceData.Open()).Check(),
        ["excess", .. var rest] => ExcessProgram.Run(rest),
        _ => throw new TensioException("Give one of: score, train, evaluate, groups, check, excess. docs/mixture-accuracy.md says what each does."),
    };
}
catch (TensioException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
