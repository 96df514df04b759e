using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Jobs.Json;
using Tensio.Jobs.LookUp;
using Tensio.Jobs.Models;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Cli.Commands;

internal sealed class ShowCommand : TensioCommand
{
    private readonly Argument<string[]> words;
    private readonly Option<string> at;
    private readonly Option<string> pressure;
    private readonly Option<bool> compare;
    private readonly Option<bool> sources;
    private readonly Option<string> temperatureUnit;
    private readonly Option<string> pressureUnit;
    private readonly QuestionOptions question;

    public ShowCommand()
        : base("show", "Every property and constant of a substance: tensio show toluene --at 25C")
    {
        words = Declare(QuestionOptions.SubstanceArgument());
        at = TextOption("--at", "T", "The temperature; 25C unless given");
        pressure = TextOption("--pressure", "P", "Also give the density of the liquid under this pressure, such as 100bar").Supplies(PropertyQuestion.Pressure.Setting);
        compare = Flag("--compare", "Set every model that applies beside the evaluated value");
        sources = Flag("--sources", "List every source of every value, and those that the evaluation left out");
        temperatureUnit = TextOption("--t-unit", "UNIT", "Show temperatures in this unit instead of K and °C");
        pressureUnit = TextOption("--p-unit", "UNIT", "Show pressures in this unit, such as mbar");
        question = new QuestionOptions(this);
    }

    public override ExitCode Run(Invocation run)
    {
        double kelvin = Quantity.Kelvin(run.Get(at) ?? "25C");
        double? pascals = run.Get(pressure) is string typed ? Quantity.Pascals(typed) : null;
        DisplayUnits units = run.Display(temperatureUnit, pressureUnit);
        Substance substance = question.Find(run, string.Join(' ', run.Get(words)!));
        var overview = new Overview(substance, kelvin, pascals);
        IReadOnlyList<Answer> models = run.Get(compare) ? ModelOutcome.Compare(substance, kelvin) : [];
        if (run.Json)
        {
            run.WriteJson(json => json.Answers(null, overview.Answers.Concat(models)));
            return ExitCode.Done;
        }

        run.Out.WriteLine(overview.Heading);
        if (run.Get(compare))
        {
            ComparisonPrinter.Print(run, overview.Answers, models, units.Of(substance));
            if (pascals is not null)
            {
                run.Warn("--pressure was not used: no model gives the compressed density. Leave --compare out to see it.");
            }
        }
        else
        {
            AnswerPrinter.Print(run, overview.Known, units.Of(substance), answer => answer.Pascals is null || pascals is null ? answer.Property : $"{answer.Property} at {Typed.Pressure(run.Get(pressure)!)}");
        }

        foreach (string line in run.Get(sources) ? overview.Sources : [])
        {
            run.Out.WriteLine(Text.Printable(line));
        }

        foreach (string gap in run.Get(compare) ? [] : overview.Gaps())
        {
            run.Note(gap);
        }

        return run.Get(compare) && models.Count == 0
            ? throw new TensioException("No model applies at this temperature. Choose one at which the substance is liquid, with --at.")
            : ExitCode.Done;
    }
}
