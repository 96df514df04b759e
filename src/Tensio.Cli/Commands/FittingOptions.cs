using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Conventions;
using Tensio.Correlations;
using Tensio.Fitting;
using Tensio.Jobs.Fits;
using Tensio.Units;

namespace Tensio.Cli.Commands;

/// <summary>The options of <c>fit</c> that say what to fit and how.</summary>
internal sealed class FittingOptions
{
    private readonly Option<string> model = new("--model") { HelpName = "NAME|all", Description = "The equation, such as antoine; by default all that the data support are ranked" };
    private readonly Option<string> objective = new("--objective") { HelpName = "log|absolute|linearized", Description = "What to minimize; log unless given" };
    private readonly Option<bool> robust = new("--robust") { Arity = ArgumentArity.Zero, Description = "Give outliers less weight, or none" };
    private readonly Option<bool> unweighted = new("--unweighted") { Arity = ArgumentArity.Zero, Description = "Ignore the uncertainties that the file states" };
    private readonly Option<string> critical = new("--tc") { HelpName = "T", Description = "The critical temperature, such as 591.75K; wagner and dippr106 need it" };
    private readonly Option<string> criticalPressure = new("--pc") { HelpName = "P", Description = "The critical pressure for wagner; fitted unless given" };
    private readonly Option<string[]> fix = new("--fix") { HelpName = "NAME=VALUE", Description = "Hold a parameter, such as C=-53.7. May be repeated" };
    private readonly Option<string[]> through = new("--through") { HelpName = "T@VALUE", Description = "Force the curve through a point, such as 110.6C@1atm. May be repeated" };
    private readonly Option<string[]> exclude = new("--exclude") { HelpName = "LINES", Description = "Keep these lines of the file out of the fit, such as 4,9-12" };
    private readonly Option<bool> split = new("--split-phases") { Arity = ArgumentArity.Zero, Description = "Fit the crystal and the liquid separately, and find the triple point" };
    private readonly Option<string> melting = new("--melting-point") { HelpName = "T", Description = "Split the phases at this temperature" };
    private readonly Option<string[]> at = new("--at") { HelpName = "T|P", Description = "Read the fit at a temperature, or find the boiling point at a pressure. May be repeated" };
    private readonly Option<string[]> export = new("--export") { HelpName = "CONVENTION", Description = "Print the coefficients for nist, aspen, excel, python or another convention of `tensio convert`. May be repeated" };

    public FittingOptions(Command command)
    {
        model.CompletionSources.Add(_ => Correlation.All.Select(correlation => correlation.Name).Append(KislenkoCorrelation.Family).Append(FitRequest.AllModels));
        objective.CompletionSources.Add(Objectives.Names);
        export.CompletionSources.Add(_ => Convention.All.Select(convention => convention.Name));
        foreach (Option option in (Option[])[model, objective, robust, unweighted, critical, criticalPressure, fix, through, exclude, split, melting, at, export])
        {
            command.Options.Add(option);
        }
    }

    /// <summary>What can be checked before the file is read.</summary>
    public FitRequest Get(Invocation run)
    {
        ILookup<bool, string> readings = (run.Get(at) ?? []).ToLookup(FitText.IsPressure);
        return new FitRequest
        {
            Model = run.Get(model),
            SplitPhases = run.Get(split),
            MeltingKelvin = run.Get(melting) is string point ? Quantity.Kelvin(point) : null,
            AtKelvin = [.. readings[false].Select(Quantity.Kelvin)],
            AtPascals = [.. readings[true].Select(Quantity.Pascals)],
            Exports = [.. (run.Get(export) ?? []).Select(Convention.Find)],
            Options = new FitOptions
            {
                Objective = run.Get(objective) is string name ? Objectives.Parse(name) : Objective.Log,
                Robust = run.Get(robust),
                IgnoreUncertainties = run.Get(unweighted),
                CriticalKelvin = run.Get(critical) is string kelvin ? Quantity.Kelvin(kelvin) : null,
                CriticalPascals = run.Get(criticalPressure) is string pascals ? Quantity.Pascals(pascals) : null,
                Fixed = FitText.Fixed(run.Get(fix) ?? [], run.Get(model)),
            },
        };
    }

    /// <summary>Adds what depends on the data: forced points, whose unit is the property's, and the lines to leave out.</summary>
    public FitRequest For(Invocation run, FitRequest request, IReadOnlyList<DataSet> sets)
    {
        (int First, int Last)[] ranges = [.. (run.Get(exclude) ?? []).SelectMany(list => list.Split(',')).Select(text => FitText.Lines(text, sets))];
        return request with
        {
            Options = request.Options with { Through = [.. (run.Get(through) ?? []).Select(text => FitText.Point(text, sets[0].Property))] },
            LeaveOut = (data, index) => ranges.Any(range => data.Points[index].Line >= range.First && data.Points[index].Line <= range.Last),
        };
    }
}
