using System.CommandLine;
using Tensio.Cli.Hosting;
using Tensio.Cli.Printing;
using Tensio.Documents;
using Tensio.Files.Acoustic;
using Tensio.Jobs.Mixtures;
using Tensio.Units;

namespace Tensio.Cli.Commands;

internal sealed class AcousticCommand : TensioCommand
{
    private readonly Argument<string> file;
    private readonly Option<string[]> components;
    private readonly Option<string> at;
    private readonly Option<bool> mass;
    private readonly Option<string> fractionColumn;
    private readonly Option<string> densityColumn;
    private readonly Option<string> densityUnit;
    private readonly Option<string> speedColumn;
    private readonly Option<string> speedUnit;
    private readonly MixtureOptions shared;
    private readonly ReadingOptions reading;
    private readonly SubstanceOptions substances;

    public AcousticCommand()
        : base("acoustic", "Work up densities and speeds of sound of a binary liquid: tensio acoustic FILE --components benzene toluene")
    {
        file = Declare(new Argument<string>("file") { Description = "A table such as x1,T_K,rho_kg_m3,u_m_s, a workbook or ThermoML; - for standard input" });
        components = Declare(new Option<string[]>("--components")
        {
            HelpName = "A B",
            Description = "The two substances; x1 belongs to the first",
            AllowMultipleArgumentsPerToken = true,
            Arity = new ArgumentArity(1, 2),
        }).Supplies(AcousticNeeds.Components.Setting);
        shared = new MixtureOptions(this);
        at = TextOption("--at", "T", "The temperature, for a table without a column for it").Supplies(AcousticNeeds.Kelvin.Setting);
        mass = Flag("--mass", "The fractions are by mass, whatever their header").Supplies(AcousticNeeds.ByMass.Setting);
        fractionColumn = TextOption("--x-column", "COLUMN", "The column of fractions: its header, or its number from 1").Supplies(AcousticNeeds.FractionColumn.Setting);
        densityColumn = TextOption("--density-column", "COLUMN", "The column of densities").Supplies(AcousticNeeds.DensityColumn.Setting);
        densityUnit = TextOption("--density-unit", "UNIT", "Unit of the file's densities, such as g/cm3").Supplies(AcousticNeeds.DensityUnit.Setting);
        speedColumn = TextOption("--speed-column", "COLUMN", "The column of speeds of sound").Supplies(AcousticNeeds.SpeedColumn.Setting);
        speedUnit = TextOption("--speed-unit", "UNIT", "Unit of the file's speeds of sound, such as m/s").Supplies(AcousticNeeds.SpeedUnit.Setting);
        reading = ReadingOptions.ForTables(this, "--t-unit", "--t-column", "--dataset");
        substances = new SubstanceOptions(this);
    }

    public override ExitCode Run(Invocation run)
    {
        string path = run.Get(file)!;
        bool printsCsv = shared.PrintsCsv(run);
        var report = AcousticReport.Of(AcousticFile.Read(ReadingOptions.Bytes(run, path), Choices(run), query => substances.Find(run, query)), shared.Ratios(run));
        if (printsCsv)
        {
            run.Out.Write(report.Csv());
        }
        else if (run.Json)
        {
            run.WriteJson(json =>
            {
                json.WriteStartObject();
                report.WriteMembers(json);
                json.WriteEndObject();
            });
        }
        else
        {
            Print(run, report);
        }

        report.Notes.ToList().ForEach(run.Note);
        report.Warnings.ToList().ForEach(run.Warn);
        shared.WriteFiles(run, report.Csv, report.Plots, report.Html, path, () => report.Warnings.Select(warning => "Warning: " + warning));
        return ExitCode.Done;
    }

    private static void Print(Invocation run, AcousticReport report)
    {
        run.Out.WriteLine(Text.Printable(report.Title));
        foreach (TextTable table in report.Tables())
        {
            run.Out.WriteLine();
            table.Print(run);
        }
    }

    private AcousticOptions Choices(Invocation run) => new()
    {
        Components = run.Get(components) ?? [],
        Reading = reading.Get(run),
        Kelvin = run.Get(at) is string temperature ? Quantity.Kelvin(temperature) : null,
        ByMass = run.Get(mass),
        FractionColumn = run.Get(fractionColumn),
        DensityColumn = run.Get(densityColumn),
        DensityUnit = run.Get(densityUnit),
        SpeedColumn = run.Get(speedColumn),
        SpeedUnit = run.Get(speedUnit),
    };
}
