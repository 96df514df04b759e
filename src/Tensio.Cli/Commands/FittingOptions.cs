using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Conventions;
using Tensio.Jobs.Fits;
using Tensio.Mixtures.Exports;
using Tensio.Mixtures.Fitting;

namespace Tensio.Cli.Commands;

/// <summary>The options of <c>fit</c> that say what to fit and how.</summary>
internal sealed class FittingOptions
{
    private readonly Option<string> model = new("--model") { HelpName = "NAME|all", Description = "The equation, such as antoine or, with --components, nrtl; by default all that the data support are ranked" };
    private readonly Option<string> objective = new("--objective") { HelpName = "log|absolute|linearized", Description = "What to minimize; log unless given" };
    private readonly Option<bool> robust = new("--robust") { Arity = ArgumentArity.Zero, Description = "Give outliers less weight, or none" };
    private readonly Option<bool> unweighted = new("--unweighted") { Arity = ArgumentArity.Zero, Description = "Ignore the uncertainties that the file states" };
    private readonly Option<string> critical = new("--tc") { HelpName = "T", Description = "The critical temperature, such as 591.75K; wagner and dippr106 need it" };
    private readonly Option<string> criticalPressure = new("--pc") { HelpName = "P|fit", Description = "The critical pressure for wagner; by default that of --substance, or else fitted" };
    private readonly Option<string[]> fix = new("--fix") { HelpName = "NAME=VALUE", Description = "Hold a parameter, such as C=-53.7. May be repeated" };
    private readonly Option<string[]> through = new("--through") { HelpName = "T@VALUE", Description = "Force the curve through a point, such as 110.6C@1atm. May be repeated" };
    private readonly Option<string[]> exclude = new("--exclude") { HelpName = "LINES", Description = "Keep these lines of the file out of the fit, such as 4,9-12" };
    private readonly Option<bool> split = new("--split-phases") { Arity = ArgumentArity.Zero, Description = "Fit the crystal and the liquid separately, and find the triple point" };
    private readonly Option<string> melting = new("--melting-point") { HelpName = "T", Description = "Split the phases at this temperature" };
    private readonly Option<string[]> at = new("--at") { HelpName = "T|P", Description = "Read the fit at a temperature, or find the boiling point at a pressure. May be repeated" };
    private readonly Option<string[]> export = new("--export") { HelpName = "CONVENTION", Description = "Print the coefficients for nist, aspen, excel, python or another convention of `tensio convert`; a pair's for aspen, chemsep, dwsim or thermo. May be repeated" };

    public FittingOptions(Command command)
    {
        model.CompletionSources.Add(_ => FitRequest.Models.Concat(PairFitter.Models));
        objective.CompletionSources.Add(FitForm.ObjectiveNames);
        export.CompletionSources.Add(_ => Convention.All.Select(convention => convention.Name).Union(PairExport.Programs));
        foreach (Option option in (Option[])[model, objective, robust, unweighted, critical, criticalPressure, fix, through, exclude, split, melting, at, export])
        {
            command.Options.Add(Supplying(option));
        }
    }

    /// <summary>Declares which of the library's settings an option of <c>fit</c> stands for.</summary>
    public static TOption Supplying<TOption>(TOption option)
        where TOption : Option => option.Supplies(FitForm.SettingsOf(option.Name[2..]));

    /// <summary>Those that a pair's fit takes too.</summary>
    public FitForm Shared(Invocation run) => new() { Model = run.Get(model), Fix = run.Get(fix) ?? [], Exclude = run.Get(exclude) ?? [], Exports = run.Get(export) ?? [] };

    public FitForm Get(Invocation run) => Shared(run) with
    {
        Objective = run.Get(objective),
        Robust = run.Get(robust),
        Unweighted = run.Get(unweighted),
        CriticalTemperature = run.Get(critical),
        CriticalPressure = run.Get(criticalPressure),
        Through = run.Get(through) ?? [],
        SplitPhases = run.Get(split),
        MeltingPoint = run.Get(melting),
        At = run.Get(at) ?? [],
    };
}
