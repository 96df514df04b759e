using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Jobs.Mixtures;
using Tensio.Jobs.PairFits;
using Tensio.Mixtures;
using Tensio.Mixtures.Exports;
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
    private readonly Option<string[]> export;
    private readonly Option<string> temperatureUnit;
    private readonly Option<string> pressureUnit;
    private readonly MixtureOptions shared;
    private readonly MixingOptions mixing;

    public MixCommand()
        : base("mix", "Properties and boiling of a mixture, and whether it splits: tensio mix ethanol=0.4 water=0.6 --at 25C")
    {
        words = Declare(new Argument<string[]>("components") { Description = "Each substance with its fraction, such as benzene=0.4", Arity = ArgumentArity.OneOrMore });
        at = TextOption("--at", "T|P", "A temperature, 25C unless given; or a pressure, for the bubble and dew temperatures");
        mass = Flag("--mass", "The fractions are by mass, not by moles");
        normalize = Flag("--normalize", "Scale the fractions so that they add up to 1").Supplies(ComponentText.Normalize);
        mixing = new MixingOptions(this);
        partial = TextOption("--partial-pressure", "P", "For one substance in a gas: its degree of saturation and dew point").Supplies(ComponentText.PartialPressure);
        sweep = Flag("--sweep", "Tabulate two components over their composition; with --plot or --report, draw their phase diagram").Supplies(ComponentText.Sweep);
        steps = Declare(new Option<int?>("--steps") { HelpName = "N", Description = "The steps of a sweep; 10 unless given" });
        export = Declare(new Option<string[]>("--export") { HelpName = "PROGRAM", Description = "Print each pair's parameters for aspen, chemsep, dwsim or thermo. May be repeated" });
        export.CompletionSources.Add(_ => PairExport.Programs);
        temperatureUnit = TextOption("--t-unit", "UNIT", "Show temperatures in this unit, such as C");
        pressureUnit = TextOption("--p-unit", "UNIT", "Show pressures in this unit, such as mbar");
        shared = new MixtureOptions(this);
    }

    public override ExitCode Run(Invocation run)
    {
        if (run.Has(export))
        {
            return Export(run);
        }

        MixtureQuestion question = MixtureQuestion.Parse(run.Get(at) ?? "25C");
        if (run.Get(sweep) ? run.Has(partial) : shared.WantsOutput(run) || run.Has(steps))
        {
            throw new UsageException("--steps, --csv, --plot and --report need --sweep, and --partial-pressure cannot go with it.");
        }

        question = question.IsPressure || run.Has(partial) ? question : question with { HeatCapacityRatios = shared.Ratios(run), BySanthi = mixing.BySanthi(run) };
        DisplayUnits units = run.Display(temperatureUnit, pressureUnit, shown: !(run.Json || shared.PrintsCsv(run)) || shared.Draws(run));
        return run.Get(sweep) ? Sweep(run, question, units)
            : run.Get(partial) is string pressure ? Saturate(run, question, Quantity.Pascals(pressure), units)
            : MixturePrinter.Print(run, mixing.Source(run).Mixture(run.Get(words)!, run.Get(mass), run.Get(normalize)), question, units, run.Get(mass));
    }

    private ExitCode Export(Invocation run)
    {
        MixtureSource source = mixing.Source(run);
        PairExport[] exports = PairExports.Of(source, source.Substances(run.Get(words)!), run.Get(export)!, run.Get(at) is string state ? MixtureQuestion.Parse(state) : null);
        if (run.Json)
        {
            run.WriteJson(json => json.Exports(null, exports));
        }
        else
        {
            run.Out.Write(string.Join('\n', exports.Select(one => one.Text)));
        }

        exports.SelectMany(one => one.Notices).Distinct().ToList().ForEach(run.Warn);
        return ExitCode.Done;
    }

    private ExitCode Saturate(Invocation run, MixtureQuestion question, double pascals, DisplayUnits units)
    {
        string[] typed = run.Get(words)!;
        string[] names = ComponentText.Names([string.Join(' ', typed)]);
        if (question.IsPressure || typed.Count(word => word.Contains('=')) > 1)
        {
            throw new UsageException("A partial pressure belongs to one substance at a temperature: tensio mix water --partial-pressure 1.5kPa --at 25C.");
        }

        Substance substance = mixing.Substances.Find(run, names[0]);
        Answer[] answers = MixtureQuestion.Saturate(substance, question.Value, pascals);
        if (!run.Json)
        {
            run.Out.WriteLine(Text.Printable($"{substance.Name} at a partial pressure of {Text.Pressure(pascals)} and {question}"));
        }

        AnswerPrinter.Print(run, answers, units);
        return MixturePrinter.Status(answers);
    }

    private ExitCode Sweep(Invocation run, MixtureQuestion question, DisplayUnits units)
    {
        MixtureSource source = mixing.Source(run);
        MixtureSystem pair = source.Substances(run.Get(words)!) is [_, _] two
            ? source.System(two)
            : throw new UsageException("A sweep takes two components: tensio mix benzene toluene --sweep. Put a name with spaces in quotes.");
        var swept = new MixtureSweep(pair, question, run.Get(mass), run.Get(steps) ?? 10, units);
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
            swept.Sentences.Concat(swept.Rules()).Select(Text.Printable).ToList().ForEach(run.Out.WriteLine);
            AnswerPrinter.PrintSources(run, answers);
        }

        AnswerPrinter.PrintWarnings(run, answers);
        shared.WriteFiles(run, swept.Csv, swept.Plots, swept.Html, caption: swept.Caption);
        return MixturePrinter.Status(swept.Middle);
    }
}
