using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Jobs.Mixtures;

namespace Tensio.Cli.Commands;

/// <summary>The options of every command that mixes: the model, and the user's own substances and pairs.</summary>
internal sealed class MixingOptions
{
    private readonly Option<string> model = new("--model") { HelpName = "NAME", Description = "How the liquids mix: best (unless given), ideal, unifac or unifac-dortmund. In mix, santhi is best with Santhi's internal pressure" };
    private readonly SubstanceOptions substances;

    /// <param name="command">The command.</param>
    /// <param name="substances">Its --load, if it has one already.</param>
    public MixingOptions(Command command, SubstanceOptions? substances = null)
    {
        model.CompletionSources.Add(MixtureSource.ModelNames);
        command.Options.Add(model);
        this.substances = substances ?? new SubstanceOptions(command);
    }

    public SubstanceOptions Substances => substances;

    public bool BySanthi(Invocation run) => MixtureSource.IsSanthi(run.Get(model));

    public MixtureSource Source(Invocation run)
    {
        var source = new MixtureSource(query => substances.Find(run, query)) { Model = MixtureSource.ParseModel(run.Get(model)), Pairs = substances.Pairs(run) };
        if (source is { Model: not Mixtures.MixingModel.Best, Pairs.Count: > 0 })
        {
            run.Warn("The loaded pair was not used: --model names another way to mix.");
        }

        return source;
    }
}
