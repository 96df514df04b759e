using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Mixtures;
using Tensio.Jobs.Mixtures;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Cli.Commands;

internal sealed class MixCommand : TensioCommand
{
    private readonly Argument<string[]> words;
    private readonly Option<string> at;
    private readonly Option<bool> mass;
    private readonly Option<bool> normalize;
    private readonly Option<string> partial;
    private readonly Option<bool> sweep;
    private readonly Option<int?> steps;
    private readonly Option<string> temperatureUnit;
    private readonly Option<string> pressureUnit;
    private readonly MixtureOptions shared;
    private readonly SubstanceOptions substances;

    public MixCommand()
        : base("mix", "Properties and boiling of an ideal mixture: tensio mix benzene=0.4 toluene=0.6 --at 25C")
    {
        words = Declare(new Argument<string[]>("components") { Description = "Each substance with its fraction, such as benzene=0.4", Arity = ArgumentArity.OneOrMore });
        at = TextOption("--at", "T|P", "A temperature, 25C unless given; or a pressure, for the bubble and dew temperatures");
        mass = Flag("--mass", "The fractions are by mass, not by moles");
        normalize = Flag("--normalize", "Scale the fractions so that they add up to 1");
        partial = TextOption("--partial-pressure", "P", "For one substance in a gas: its degree of saturation and dew point");
        sweep = Flag("--sweep", "Tabulate two components over their composition; with --plot or --report, draw it");
        steps = Declare(new Option<int?>("--steps") { HelpName = "N", Description = "The steps of a sweep; 10 unless given" });
        temperatureUnit = TextOption("--t-unit", "UNIT", "Show temperatures in this unit, such as C");
        pressureUnit = TextOption("--p-unit", "UNIT", "Show pressures in this unit, such as mbar");
        shared = new MixtureOptions(this);
        substances = new SubstanceOptions(this);
    }

    public override ExitCode Run(Invocation run)
    {
        MixtureQuestion question = MixtureQuestion.Parse(run.Get(at) ?? "25C") with { HeatCapacityRatios = shared.Ratios(run) };
        var units = DisplayUnits.Parse(run.Get(temperatureUnit), run.Get(pressureUnit));
        if (run.Get(sweep) ? run.Get(partial) is not null : shared.WantsOutput(run) || run.Get(steps) is not null)
        {
            throw new UsageException("--steps, --csv, --plot and --report need --sweep, and --partial-pressure cannot go with it.");
        }

        IReadOnlyList<Answer> answers = run.Get(sweep) ? Sweep(run, question, units)
            : run.Get(partial) is string pressure ? Saturate(run, question, Quantity.Pascals(pressure), units)
            : Mix(run, question, units);

        return answers.Any(answer => answer.HasValue) ? ExitCode.Done : ExitCode.NoAnswer;
    }

    private static void Print(Invocation run, string title, IReadOnlyList<Answer> answers, DisplayUnits units)
    {
        if (!run.Json)
        {
            run.Out.WriteLine(Text.Printable(title));
            answers = [.. answers.Select(answer => answer.Property.EndsWith("-fraction", StringComparison.Ordinal)
                ? answer with { Property = $"{answer.Property} of {answer.Substance}" }
                : answer)];
        }

        AnswerPrinter.Print(run, answers, units);
    }

    private IReadOnlyList<Answer> Mix(Invocation run, MixtureQuestion question, DisplayUnits units)
    {
        Mixture mixture = ComponentText.Mixture(run.Get(words)!, query => substances.Find(run, query), run.Get(mass), run.Get(normalize));
        IReadOnlyList<Answer> answers = question.Ask(mixture);
        Print(run, $"{mixture}{(run.Get(mass) ? " (mole fractions)" : "")} at {question}", answers, units);
        return answers;
    }

    private Answer[] Saturate(Invocation run, MixtureQuestion question, double pascals, DisplayUnits units)
    {
        string[] typed = run.Get(words)!;
        string[] names = ComponentText.Names([string.Join(' ', typed)]);
        if (question.IsPressure || typed.Count(word => word.Contains('=')) > 1)
        {
            throw new UsageException("A partial pressure belongs to one substance at a temperature: tensio mix water --partial-pressure 1.5kPa --at 25C.");
        }

        Substance substance = substances.Find(run, names[0]);
        Answer[] answers = [Saturation.Degree(substance, question.Value, pascals), .. Saturation.DewPoints(substance, pascals)];
        Print(run, $"{substance.Name} at a partial pressure of {Text.Pressure(pascals)} and {question}", answers, units);
        return answers;
    }

    private IReadOnlyList<Answer> Sweep(Invocation run, MixtureQuestion question, DisplayUnits units)
    {
        if (ComponentText.Names(run.Get(words)!) is not [string first, string second])
        {
            throw new UsageException("A sweep takes two components: tensio mix benzene toluene --sweep. Put a name with spaces in quotes.");
        }

        var swept = new MixtureSweep(substances.Find(run, first), substances.Find(run, second), question, run.Get(mass), run.Get(steps) ?? 10, units);
        IReadOnlyList<Answer> answers = swept.Answers;
        if (shared.PrintsCsv(run))
        {
            run.Out.Write(swept.Csv());
        }
        else if (run.Json)
        {
            run.WriteJson(json => swept.WriteJson(json));
        }
        else
        {
            swept.Table().Print(run);
            swept.Rules().ToList().ForEach(run.Out.WriteLine);
            AnswerPrinter.PrintSources(run, answers);
        }

        AnswerPrinter.PrintWarnings(run, answers);
        shared.WriteFiles(run, swept.Csv, swept.Plots, swept.Html);
        return swept.Middle;
    }
}
