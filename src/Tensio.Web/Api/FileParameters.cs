using Tensio.Files;
using Tensio.Units;
using Tensio.Web.Hosting;

namespace Tensio.Web.Api;

/// <summary>The parameters that settle what an uploaded file leaves open.</summary>
internal static class FileParameters
{
    private static readonly Parameter TemperatureUnit = Of(ReadNeeds.TemperatureUnit, "t-unit", "The unit of the file's temperatures.", "C");
    private static readonly Parameter TemperatureColumn = Of(ReadNeeds.TemperatureColumn, "t-column", "The column of temperatures: its header, or its number from 1.");
    private static readonly Parameter DataSet = Of(ReadNeeds.DataSet, "dataset", "The one data set to keep: its name, or its number from 1.");
    private static readonly Parameter Sheet = Of(ReadNeeds.Sheet, "sheet", "A workbook's sheet: its name, or its number from 1.");
    private static readonly Parameter Encoding = Of(ReadNeeds.Encoding, "encoding", "The encoding of a text file without a byte-order mark.", "windows-1251");
    private static readonly Parameter DecimalMark = Of(ReadNeeds.DecimalMark, "decimal", "The decimal mark: point or comma.");
    private static readonly Parameter Property = Of(ReadNeeds.Property, "property", "The property to read; the vapor pressure, or the file's only one, unless given.", "density");
    private static readonly Parameter PressureUnit = Of(ReadNeeds.PressureUnit, "p-unit", "The unit of the file's pressures.", "mmHg");
    private static readonly Parameter ValueUnit = Of(ReadNeeds.ValueUnit, "unit", "The unit of the property's values, whatever the property.");
    private static readonly Parameter ValueColumn = Of(ReadNeeds.ValueColumn, "column", "The column of the property's values: its header, or its number from 1.");
    private static readonly Parameter SubstanceColumn = Of(ReadNeeds.SubstanceColumn, "substance-column", "The column whose names split the table into data sets, or none.");
    private static readonly Parameter Ambient = Of(ReadNeeds.Ambient, "ambient", "The ambient pressure, which is added to gauge pressures.", "1013mbar");
    private static readonly Parameter MolarMass = Of(ReadNeeds.MolarMass, "molar-mass", "For densities per mole and heat capacities per mass.", "92.14g/mol");

    /// <summary>Those that hold for any table.</summary>
    public static Parameter[] OfTables { get; } = [TemperatureUnit, TemperatureColumn, DataSet, Sheet, Encoding, DecimalMark];

    /// <summary>Those for measurements of one property.</summary>
    public static Parameter[] OfMeasurements { get; } = [.. OfTables, Property, PressureUnit, ValueUnit, ValueColumn, SubstanceColumn, Ambient, MolarMass];

    public static ReadOptions Options(Request request) => new()
    {
        TemperatureUnit = request[TemperatureUnit],
        TemperatureColumn = request[TemperatureColumn],
        DataSet = request[DataSet],
        Sheet = request[Sheet],
        Encoding = request[Encoding],
        DecimalComma = request.Find(DecimalMark, text => Names.IndexOf(text, ["point", "comma"], "decimal mark") == 1),
        Property = request.Find(Property, Names.ParseProperty),
        PressureUnit = request[PressureUnit],
        ValueUnit = request[ValueUnit],
        ValueColumn = request[ValueColumn],
        SubstanceColumn = request[SubstanceColumn],
        AmbientPascals = request.Find(Ambient, Quantity.Pascals),
        MolarMassKilogramsPerMole = request.Find(MolarMass, text => Quantity.Parse(text, "kg/mol").Si),
        Cancellation = request.Cancellation,
    };

    public static Parameter Of(Need need, string name, string description, string? example = null) => new Parameter(name, description, example).Supplies(need.Setting);
}
