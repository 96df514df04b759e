using Tensio.Files.Pairs;
using Tensio.Files.Tables;
using Tensio.Files.ThermoML;
using Tensio.Mixtures.Fitting;
using Tensio.Substances;

namespace Tensio.Files;

/// <summary>Measurements on two liquids, read from a text table, a workbook or ThermoML: bubble points, infinite dilution, heats of mixing, solubilities.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first parameter, so no call is ambiguous.")]
public sealed class PairDataFile
{
    private PairDataFile(IReadOnlyList<PairDataSet> sets, ReadAccount account) => (DataSets, Account) = (sets, account);

    /// <summary>The sets, with mole fractions of the first component.</summary>
    public IReadOnlyList<PairDataSet> DataSets { get; }

    /// <summary>What was read, skipped and assumed.</summary>
    public ReadAccount Account { get; }

    /// <summary>Reads a file.</summary>
    /// <param name="path">The file, whose name also names its sets.</param>
    /// <param name="first">The component that x1 and y1 belong to.</param>
    /// <param name="second">The other.</param>
    /// <param name="options">Null to take everything from the file.</param>
    /// <exception cref="TensioException">The file cannot be read, leaves something open, or holds a bad value.</exception>
    public static PairDataFile Read(string path, Substance first, Substance second, PairReadOptions? options = null) =>
        Read(Input.Read(path), Path.GetFileNameWithoutExtension(path), first, second, options ?? new(), alone: true);

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <exception cref="TensioException">The content leaves something open, or holds a bad value.</exception>
    public static PairDataFile Read(Stream stream, Substance first, Substance second, PairReadOptions? options = null) =>
        Read(Input.Read(stream), "data", first, second, options ?? new(), alone: true);

    /// <summary>Whether a file is a table with the compositions of a liquid and its vapor.</summary>
    internal static bool HasTwoPhases(byte[] bytes, ReadOptions options)
    {
        try
        {
            return Table.Read(bytes, options).Columns.Select(PairColumn.RoleOf).ToArray() is var roles && roles.Length > 2 && roles.Contains(PairRole.Liquid) && roles.Contains(PairRole.Vapor);
        }
        catch (TensioException)
        {
            return false;
        }
    }

    // Among several files, a setting may be meant for another, so only a file that is alone warns of unused ones.
    internal static PairDataFile Read(byte[] bytes, string name, Substance first, Substance second, PairReadOptions options, bool alone)
    {
        Table? table = XmlInput.IsXml(bytes) ? null : Table.Read(bytes, options.Reading);
        ReadAccount account = table?.Account ?? new(ThermoMLDocument.Format);
        List<PairDataSet> sets = table is null
            ? new PairThermoML(ThermoMLDocument.Read(bytes, options.Reading.Cancellation), first, second, account).Sets(name)
            : new PairTable(table, first, second, options).Sets(name);
        if (options.Reading.DataSet is string wanted && sets.Count > 1)
        {
            account.Applied(ReadNeeds.DataSet);
            sets = [sets[Choice.Among([.. sets.Select(set => set.Name)], wanted, "data set", ReadNeeds.DataSet)]];
        }

        if (options.Reading.MaySkipLine is { } excluded)
        {
            sets = sets.ConvertAll(set => set with { Points = [.. set.Points.Select(point => point with { IsExcluded = excluded(point.Line) })] });
        }

        account.RowsUsed = sets.Sum(set => table is null ? set.Points.Count : set.Points.DistinctBy(point => point.Line).Count());
        if (alone)
        {
            account.WarnUnused(options.Reading);
            account.WarnUnused(ReadNeeds.Property, options.Reading.Property, "the headers say what was measured");
            account.WarnUnused(ReadNeeds.MolarMass, options.Reading.MolarMassKilogramsPerMole, "the components have their own");
            account.WarnUnused(PairReadOptions.KelvinNeed, options.Kelvin, "the table has its own temperatures");
            account.WarnUnused(PairReadOptions.PascalsNeed, options.Pascals, "the table has its own pressures, or needs none");
            account.WarnUnused(PairReadOptions.ByMassNeed, options.ByMass ? true : null, "no fractions were read");
            account.WarnUnused(PairReadOptions.LiquidNeed, options.LiquidColumn, "no such column was read");
            account.WarnUnused(PairReadOptions.VaporNeed, options.VaporColumn, "no such column was read");
        }

        return new(sets.AsReadOnly(), account);
    }
}
