using Tensio.Files.Measurements;
using Tensio.Files.Tables;
using Tensio.Files.ThermoML;
using Tensio.Fitting;

namespace Tensio.Files;

/// <summary>The measurements in a text table, an xlsx workbook, a NIST WebBook export or a ThermoML file. The content tells which, not the name.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first parameter, so no call is ambiguous.")]
public sealed class MeasurementFile
{
    private MeasurementFile(IReadOnlyList<DataSet> dataSets, ReadAccount account)
    {
        DataSets = dataSets;
        Account = account;
    }

    /// <summary>One or more data sets of one property, in SI units and the file's order.</summary>
    public IReadOnlyList<DataSet> DataSets { get; }

    /// <summary>What was read: columns, units, rows used and rows skipped.</summary>
    public ReadAccount Account { get; }

    /// <summary>False if a data set was left out for a bad row; the account then warns of it.</summary>
    internal bool IsWhole { get; private init; }

    /// <summary>Reads a file. Of several data sets, one with a bad value is left out, with a warning.</summary>
    /// <exception cref="TensioException">The file cannot be read, holds a bad value, or leaves open something that <paramref name="options"/> must settle.</exception>
    public static MeasurementFile Read(string path, ReadOptions? options = null) => Read(Input.Read(path), options);

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <exception cref="TensioException">The content holds a bad value, or leaves open something that <paramref name="options"/> must settle.</exception>
    public static MeasurementFile Read(Stream stream, ReadOptions? options = null) => Read(Input.Read(stream), options);

    internal static MeasurementFile Read(byte[] bytes, ReadOptions? options)
    {
        options ??= new ReadOptions();
        (List<Series> sets, ReadAccount account, string? citation) = XmlInput.IsXml(bytes) ? FromThermoML(bytes, options) : FromTable(bytes, options);
        if (options.DataSet is string wanted)
        {
            Series chosen = sets[Choice.Among([.. sets.Select(set => set.Name)], wanted, "data set", ReadNeeds.DataSet)];
            account.Note(Text.Of($"Kept only the data set {Text.Quote(chosen.Name)}, one of {sets.Count}."));
            account.Applied(ReadNeeds.DataSet);
            sets = [chosen];
        }

        if (sets.Count > Input.MostDataSets || sets.Sum(set => set.Points.Count) > Input.MostPoints)
        {
            string limit = sets.Count > Input.MostDataSets ? Text.Of($"{Input.MostDataSets:N0} data sets") : Text.Of($"{Input.MostPoints:N0} measurements");
            throw sets.Count == 1 ? Input.TooLarge(Input.MostPoints, "measurements")
                : new ReadException($"The file has more than {limit}, which is the limit. Give only the part that you need, or choose one data set with {ReadNeeds.DataSet}.");
        }

        List<Series> sound = WithoutBadRows(sets, account, options);
        account.WarnUnused(options);
        account.RowsUsed = sound.Sum(set => set.Points.Count);
        return new MeasurementFile([.. sound.Select(set => new DataSet(set.Property, set.Points, set.Name) { Citation = citation })], account) { IsWhole = sound.Count == sets.Count };
    }

    private static (List<Series>, ReadAccount, string?) FromThermoML(byte[] bytes, ReadOptions options)
    {
        var document = ThermoMLDocument.Read(bytes, options.Cancellation);
        var account = new ReadAccount(ThermoMLDocument.Format);
        return (ThermoMLMeasurements.Read(document, options, account), account, document.Citation);
    }

    private static (List<Series>, ReadAccount, string?) FromTable(byte[] bytes, ReadOptions options)
    {
        var table = Table.Read(bytes, options);
        return (TableMeasurements.Read(table, options), table.Account, null);
    }

    private static List<Series> WithoutBadRows(List<Series> sets, ReadAccount account, ReadOptions options)
    {
        List<Series> sound = [];
        ReadException? first = null;
        foreach (Series set in sets)
        {
            RowException? fault = set.Faults.Find(fault => options.MaySkipLine?.Invoke(fault.Line) != true) ?? (set.Points.Count == 0 ? set.Faults[0] : null);
            if (fault is null)
            {
                set.Faults.ForEach(excused => account.Skip(excused.Line, "excluded, with a bad value"));
                sound.Add(set);
                continue;
            }

            Phrase message = set.Points.Count == 0 ? fault.Phrase
                : (Phrase)$"{fault.Phrase} To go on without that line, give {ReadNeeds.SkippedLines.Like(Text.Of($"{fault.Line}"))}.";
            first ??= new ReadException(message);
            account.Warn($"Left out the data set {Text.Quote(set.Name)}. {message}");
        }

        return sound.Count > 0 ? sound : throw first!;
    }
}
