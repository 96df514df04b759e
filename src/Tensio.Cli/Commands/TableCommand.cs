using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Jobs.Json;
using Tensio.Jobs.LookUp;
using Tensio.Jobs.Mixtures;
using Tensio.Mixtures;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Cli.Commands;

internal sealed class TableCommand : TensioCommand
{
    private readonly Argument<string[]> words;
    private readonly Option<string> from;
    private readonly Option<string> to;
    private readonly Option<string> step;
    private readonly Option<string[]> properties;
    private readonly Option<string> pressure;
    private readonly Option<string> pressureUnit;
    private readonly Option<string> plot;
    private readonly Option<bool> csv;
    private readonly Option<bool> mass;
    private readonly Option<bool> normalize;
    private readonly QuestionOptions question;
    private readonly MixingOptions mixing;

    public TableCommand()
        : base("table", "Properties of a liquid or a mixture over a range of temperature: tensio table water --from 0C --to 100C --step 10K")
    {
        words = Declare(QuestionOptions.SubstanceArgument());
        words.Description += "; or a mixture, such as ethanol=0.4 water=0.6";
        from = TextOption("--from", "T", "The first temperature, such as 0C; the start of the data unless given").Supplies("TableRequest.FromKelvin");
        to = TextOption("--to", "T", "The last temperature; the end of the data unless given").Supplies("TableRequest.ToKelvin");
        step = TextOption("--step", "DT", "The step, such as 10K; a round one that gives ten to twenty rows unless given");
        properties = Declare(new Option<string[]>("--property") { HelpName = "NAME", Description = "A property to list instead of the usual ones. May be repeated" });
        properties.CompletionSources.Add(_ => Names.Properties.Union(MixtureProperty.All.Select(property => property.Name)));
        pressure = TextOption("--pressure", "P", "Also list the density of the liquid under this pressure, such as 100bar").Supplies(PropertyQuestion.Pressure.Setting);
        pressureUnit = TextOption("--p-unit", "UNIT", "Show pressures in this unit, such as mbar");
        plot = TextOption("--plot", "OUT.svg", "Also draw the curves with their intervals");
        csv = Flag("--csv", "Print CSV in SI units, a row for each temperature and property");
        mass = Flag("--mass", "A mixture's fractions are by mass, not by moles");
        normalize = Flag("--normalize", "Scale a mixture's fractions so that they add up to 1").Supplies(ComponentText.Normalize);
        question = new QuestionOptions(this);
        mixing = new MixingOptions(this, question.Substances);
    }

    public override ExitCode Run(Invocation run)
    {
        DisplayUnits units = run.Display(pressure: pressureUnit, shown: !(run.Json || run.Has(csv)) || run.Has(plot));
        string? typedScale = (run.Get(from) ?? run.Get(to)) is string typed ? Typed.Temperature(typed).Symbol : null;
        units = units.OrScale(typedScale ?? "°C");
        var request = new TableRequest(
            run.Get(from) is string first ? Quantity.Kelvin(first) : null,
            run.Get(to) is string last ? Quantity.Kelvin(last) : null,
            run.Get(step) is string by ? Typed.Step(by) : null,
            [.. (run.Get(properties) ?? []).SelectMany(names => names.Split(','))])
        {
            Pascals = run.Get(pressure) is string under ? Quantity.Pascals(under) : null,

            // The rows of JSON and CSV must not move with a setting that is only for show.
            Scale = typedScale ?? (run.Json || run.Has(csv) ? "°C" : units.TemperatureSymbol),
        };
        if (ComponentText.IsMixture(run.Get(words)!))
        {
            MixtureSource source = mixing.Source(run) with { Find = query => question.FindComponent(run, query) };
            Mixture mixture = source.Mixture(run.Get(words)!, run.Get(mass), run.Get(normalize));
            return Print(run, MixtureTable.Of(mixture, request, run.Get(mass)), units.Of(mixture));
        }

        Substance substance = question.Find(run, string.Join(' ', run.Get(words)!));
        return Print(run, PropertyTable.Of(substance, request), units.Of(substance));
    }

    private ExitCode Print(Invocation run, PropertyTable table, DisplayUnits units)
    {
        question.Substances.RequireNotRead(run.Get(plot));
        IReadOnlyList<Answer> answers = table.Answers;
        if (run.Json)
        {
            run.WriteJson(json => json.Answers(null, answers));
        }
        else if (run.Get(csv))
        {
            PropertyTablePrinter.PrintCsv(run, answers);
        }
        else
        {
            PropertyTablePrinter.Print(run, table, units);
        }

        AnswerPrinter.PrintWarnings(run, answers);
        run.WarnIfNoneShown(pressureUnit, "Pa", answers);
        if (!answers.Any(answer => answer.HasValue))
        {
            return ExitCode.NoAnswer;
        }

        run.WriteFile(run.Get(plot), () => table.Svg(units));
        return ExitCode.Done;
    }
}
