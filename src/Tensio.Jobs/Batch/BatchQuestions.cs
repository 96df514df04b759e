using Tensio.Files.Tables;
using Tensio.Substances;

namespace Tensio.Jobs.Batch;

/// <summary>Answers the question in one row. It is shared between threads, and a bad row is a refusal, never an exception.</summary>
internal sealed class BatchQuestions(BatchColumns columns, Asked? ofAllRows, BatchRequest request)
{
    private readonly Memo<Substance> substances = new(request.Find);
    private readonly Memo<Asked> properties = new(Asked.Parse);

    /// <summary>Whether a row gave both a temperature and a pressure, of which only one is used.</summary>
    public bool SawBothConditions { get; private set; }

    public Answer Ask(RowSplitter row)
    {
        Phrase fault = default;
        if ((columns.Property is int index ? properties.Get(row[index], out fault) : ofAllRows) is not Asked asked)
        {
            return Answer.Refusal("", "", fault);
        }

        if (row.Count > columns.Count)
        {
            return asked.Refuse(Overflow(row));
        }

        (double kelvin, double pascals) = (double.NaN, double.NaN);
        if ((asked.NeedsTemperature && !TryRead(columns.Temperature, row, asked, "temperatures, such as T_K", out kelvin, out fault))
            || (asked.NeedsPressure && !TryRead(columns.Pressure, row, asked, "pressures, such as P_Pa", out pascals, out fault)))
        {
            return asked.Refuse(fault);
        }

        if (!SawBothConditions && asked.NeedsTemperature != asked.NeedsPressure && columns.Temperature?.IsFilled(row) == true && columns.Pressure?.IsFilled(row) == true)
        {
            SawBothConditions = true;
        }

        return substances.Get(row[columns.Substance], out fault) is not Substance substance ? asked.Refuse(fault) : asked.Property switch
        {
            null => substance.Get(asked.Constant!.Value),
            Property.BoilingPoint => substance.BoilingPoint(pascals, request.Extrapolation),
            Property.CompressedDensity => substance.CompressedDensity(kelvin, pascals, request.Extrapolation),
            Property property => substance.Get(property, kelvin, request.Extrapolation),
        };
    }

    private static bool TryRead(QuantityColumn? column, RowSplitter row, Asked asked, string kind, out double si, out Phrase fault)
    {
        if (column is not null)
        {
            return column.TryRead(row, out si, out fault);
        }

        (si, fault) = (double.NaN, $"The {asked.Words} needs a column of {kind}.");
        return false;
    }

    private string Overflow(RowSplitter row) => Text.Of(
        $"The row has {row.Count} cells under {columns.Count} headers; the rest are: {string.Join(" | ", row.ToRow().Cells[columns.Count..])}. Put a name with commas in quotes.");
}
