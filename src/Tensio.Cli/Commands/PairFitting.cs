using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Documents;
using Tensio.Files;
using Tensio.Jobs.Fits;
using Tensio.Jobs.PairFits;

namespace Tensio.Cli.Commands;

/// <summary>The part of <c>fit</c> that fits a mixture of two liquids.</summary>
internal sealed class PairFitting
{
    private readonly Option<string[]> components = new("--components")
    {
        HelpName = "A B",
        Description = "Fit activity models to data on a mixture of these two, such as a T-x-y table; x1 belongs to the first",
        AllowMultipleArgumentsPerToken = true,
        Arity = new ArgumentArity(1, 2),
    };

    private readonly Option<string> pressure = Word("--pressure", "P", "the pressure of a table without a column for it").Supplies(PairFitForm.PascalsSetting);
    private readonly Option<string> temperature = Word("--temperature", "T", "the temperature of a table without a column for it").Supplies(PairFitForm.KelvinSetting);
    private readonly Option<bool> mass = Flag("--mass", "the fractions are by mass, whatever their header").Supplies(PairFitForm.ByMassSetting);
    private readonly Option<string> liquid = Word("--x-column", "COLUMN", "the column of the liquid's fractions").Supplies(PairFitForm.LiquidSetting);
    private readonly Option<string> vapor = Word("--y-column", "COLUMN", "the column of the vapor's fractions").Supplies(PairFitForm.VaporSetting);
    private readonly Option<bool> idealVapor = Flag("--ideal-vapor", "take the vapor as an ideal gas");
    private readonly Option<bool> keepPressures = Flag("--keep-vapor-pressures", "use the databank's vapor pressures even where the table has pure liquids");

    public PairFitting(Command command)
    {
        foreach (Option option in (Option[])[components, pressure, temperature, mass, liquid, vapor, idealVapor, keepPressures])
        {
            command.Options.Add(option);
        }
    }

    public bool IsAsked(Invocation run) => run.Has(components);

    public PairFitJob Fit(Invocation run, string[] paths, FitForm shared, ReadOptions reading, SubstanceOptions substances) =>
        new PairFitForm(
            run.Get(components) is [_, _] two ? two : throw new UsageException("Name two components, as in --components ethanol water. Put a name with spaces in quotes."),
            query => substances.Find(run, query))
        {
            Shared = shared,
            Temperature = run.Get(temperature),
            Pressure = run.Get(pressure),
            ByMass = run.Get(mass),
            LiquidColumn = run.Get(liquid),
            VaporColumn = run.Get(vapor),
            IdealVapor = run.Get(idealVapor),
            KeepVaporPressures = run.Get(keepPressures),
            Reading = reading,
        }.Run([.. paths.Select(path => (path == "-" ? "standard input" : Path.GetFileName(path), ReadingOptions.Bytes(run, path)))]);

    public static void Show(Invocation run, PairFitJob job, bool residuals)
    {
        job.Notes.ToList().ForEach(run.Note);
        if (run.Json)
        {
            run.WriteJson(job.WriteJson);
        }
        else
        {
            run.Out.WriteLine(Text.Printable(job.Title));
            foreach (TextTable table in job.Tables(residuals))
            {
                run.Out.WriteLine();
                table.Print(run);
            }

            job.Exports.ToList().ForEach(export => run.Out.Write("\n" + export.Text));
        }

        job.Warnings.ToList().ForEach(run.Warn);
    }

    private static Option<string> Word(string name, string valueName, string description) => new(name) { HelpName = valueName, Description = "With --components: " + description };

    private static Option<bool> Flag(string name, string description) => new(name) { Arity = ArgumentArity.Zero, Description = "With --components: " + description };
}
