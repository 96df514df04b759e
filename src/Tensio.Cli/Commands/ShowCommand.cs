using System.CommandLine;
using Tensio.Catalogue;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Documents;
using Tensio.Jobs.Json;
using Tensio.Jobs.LookUp;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Cli.Commands;

internal sealed class ShowCommand : TensioCommand
{
    private readonly Argument<string[]> words;
    private readonly Option<string> at;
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
        compare = Flag("--compare", "Set every model that applies beside the evaluated value");
        sources = Flag("--sources", "List every source of every value, and those that the evaluation left out");
        temperatureUnit = TextOption("--t-unit", "UNIT", "Show temperatures in this unit instead of K");
        pressureUnit = TextOption("--p-unit", "UNIT", "Show pressures in this unit, such as mbar");
        question = new QuestionOptions(this);
    }

    public override ExitCode Run(Invocation run)
    {
        double kelvin = Quantity.Kelvin(run.Get(at) ?? "25C");
        var units = DisplayUnits.Parse(run.Get(temperatureUnit), run.Get(pressureUnit));
        Substance substance = question.Find(run, string.Join(' ', run.Get(words)!));
        List<Answer> answers = Overview.Of(substance, kelvin);
        IReadOnlyList<Answer> models = run.Get(compare) ? ModelComparison.At(substance, kelvin) : [];
        if (run.Json)
        {
            run.WriteJson(json => json.Answers(null, answers.Concat(models)));
            return ExitCode.Done;
        }

        run.Out.WriteLine($"{Overview.Title(substance)} at {Text.Temperature(kelvin)}");
        if (run.Get(compare))
        {
            ComparisonPrinter.Print(run, answers, models, units);
            return models.Count > 0 ? ExitCode.Done : throw new TensioException("No model applies at this temperature. Choose one at which the substance is liquid, with --at.");
        }

        AnswerPrinter.Print(run, [.. answers.Where(answer => answer.HasValue && answer.Property != Property.BoilingPoint.Name())], units);
        if (run.Get(sources))
        {
            PrintSources(run, substance, answers);
        }

        PrintRefusals(run, substance, kelvin, [.. answers.Where(answer => !answer.HasValue && answer.Property != Constant.NormalBoilingPoint.Name())]);
        return ExitCode.Done;
    }

    private static void PrintSources(Invocation run, Substance substance, List<Answer> answers)
    {
        foreach (Answer answer in answers.Where(answer => answer.Sources.Count > 0))
        {
            run.Out.WriteLine(Text.Printable($"{answer.Property}: {string.Join("; ", answer.Sources)}"));
        }

        foreach (string note in substance.Data.Notes)
        {
            run.Out.WriteLine(Text.Printable(note));
        }
    }

    // That a value is unknown needs no more words; why a known curve gives none, such as another phase, does.
    private static void PrintRefusals(Invocation run, Substance substance, double kelvin, Answer[] refused)
    {
        bool isLiquid = substance.SaturationPressure(kelvin).Property == Property.VaporPressure.Name();
        foreach (IGrouping<string?, Answer> alike in refused
            .Where(answer => !(isLiquid && answer.Property == Property.SublimationPressure.Name()))
            .GroupBy(answer => answer.Property == Property.BoilingPoint.Name() || answer.Property == Property.VaporPressure.Name()
                || (answer.Kelvin is not null && substance.Sourced(Names.ParseProperty(answer.Property)) is not null) ? answer.Warnings[0] : null))
        {
            string properties = string.Join(", ", alike.Select(answer => answer.Property));
            run.Note(alike.Key is string reason ? $"no {properties}: {reason}" : $"not known: {properties}");
        }
    }
}
