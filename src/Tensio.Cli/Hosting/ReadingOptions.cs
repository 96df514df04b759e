using System.CommandLine;
using Tensio.Files;
using Tensio.Files.Tables;
using Tensio.Units;

namespace Tensio.Cli.Hosting;

/// <summary>The options that settle what a file leaves open, and the report of what was read.</summary>
internal sealed class ReadingOptions
{
    private static readonly (string Name, Need Need, string ValueName, string Description)[] Known =
    [
        ("--property", ReadNeeds.Property, "NAME", "The property to read; by default the vapor pressure, or the file's only property"),
        ("--t-unit", ReadNeeds.TemperatureUnit, "UNIT", "Unit of the file's temperatures: K, C, F or R"),
        ("--p-unit", ReadNeeds.PressureUnit, "UNIT", "Unit of the file's pressures, such as kPa, mbar, mmHg or psig"),
        ("--unit", ReadNeeds.ValueUnit, "UNIT", "Unit of the file's values of another property, such as g/cm3, mN/m or cP"),
        ("--t-column", ReadNeeds.TemperatureColumn, "COLUMN", "The column of temperatures: its header, or its number from 1"),
        ("--column", ReadNeeds.ValueColumn, "COLUMN", "The column of the property's values: its header, or its number from 1"),
        ("--substance-column", ReadNeeds.SubstanceColumn, "COLUMN", "The column whose names split the table into data sets, or none"),
        ("--dataset", ReadNeeds.DataSet, "NAME", "The one data set to take: its name, or its number from 1"),
        ("--ambient", ReadNeeds.Ambient, "PRESSURE", "The ambient pressure, which is added to gauge pressures"),
        ("--molar-mass", ReadNeeds.MolarMass, "MASS", "The molar mass, such as 18.015g/mol, for values per mole or per mass"),
        ("--sheet", ReadNeeds.Sheet, "NAME", "The workbook's sheet: its name, or its number from 1"),
        ("--encoding", ReadNeeds.Encoding, "NAME", "The encoding of a text file that is not UTF-8 or UTF-16, such as windows-1251"),
        ("--decimal", ReadNeeds.DecimalMark, "comma|point", "The decimal mark, where numbers like 1,234 leave it open"),
    ];

    private readonly Dictionary<string, Option<string>> declared = [];

    private ReadingOptions(Command command, Func<string, bool> wanted)
    {
        foreach ((string name, Need need, string valueName, string description) in Known)
        {
            if (wanted(name))
            {
                command.Options.Add(declared[name] = new Option<string>(name) { HelpName = valueName, Description = description }.Supplies(need.Setting));
            }
        }
    }

    /// <summary>Adds every option, for a command that reads a property against temperature.</summary>
    public static ReadingOptions ForMeasurements(Command command) => new(command, _ => true);

    /// <summary>Adds --sheet, --encoding, --decimal and the options named, for a command that finds its own columns.</summary>
    public static ReadingOptions ForTables(Command command, params string[] more) =>
        new(command, name => name is "--sheet" or "--encoding" or "--decimal" || Array.IndexOf(more, name) >= 0);

    /// <summary>Says on standard error what was read, skipped and assumed.</summary>
    public static void Report(Invocation run, ReadAccount account)
    {
        foreach (string sentence in account.Sentences())
        {
            run.Note(sentence);
        }

        foreach (Notice warning in account.Notices)
        {
            run.Warn(warning);
        }
    }

    /// <summary>The whole of a file, or of standard input for "-".</summary>
    public static byte[] Bytes(Invocation run, string path)
    {
        using Stream input = run.OpenInput(path);
        return Input.Read(input);
    }

    public ReadOptions Get(Invocation run)
    {
        string? Given(string name) => declared.TryGetValue(name, out Option<string>? option) ? run.Get(option) : null;
        return new ReadOptions
        {
            Property = Given("--property") is string property ? Names.ParseProperty(property) : null,
            TemperatureUnit = Given("--t-unit"),
            PressureUnit = Given("--p-unit"),
            ValueUnit = Given("--unit"),
            TemperatureColumn = Given("--t-column"),
            ValueColumn = Given("--column"),
            SubstanceColumn = Given("--substance-column"),
            DataSet = Given("--dataset"),
            AmbientPascals = Given("--ambient") is string ambient ? Quantity.Pascals(ambient) : null,
            MolarMassKilogramsPerMole = Given("--molar-mass") is string mass ? Quantity.Parse(mass, "kg/mol").Si : null,
            Sheet = Given("--sheet"),
            Encoding = Given("--encoding"),
            DecimalComma = Given("--decimal") is string mark ? DecimalMark.ParseIsComma(mark) : null,
        };
    }

    /// <summary>Reads the data sets of a file, and reports what was read.</summary>
    /// <param name="run">The command's run.</param>
    /// <param name="path">The file, or "-".</param>
    /// <param name="options">In place of <see cref="Get"/>, for a command that knows more, such as the molar mass.</param>
    public MeasurementFile Read(Invocation run, string path, ReadOptions? options = null)
    {
        options ??= Get(run);
        MeasurementFile file = MeasurementFile.Read(Bytes(run, path), options);
        Report(run, file.Account);
        return file;
    }
}
