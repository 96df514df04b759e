using System.Collections.Concurrent;
using Tensio.Files.Tables;
using Tensio.Substances;
using Tensio.Units;

namespace Tensio.Jobs.Batch;

/// <summary>Answers the question in one row. It is shared between threads, and a bad row is a refusal, never an exception.</summary>
internal sealed class BatchQuestions(BatchColumns columns, int width, Property? ofAllRows, Func<string, Substance> find, Extrapolation extrapolation)
{
    private readonly Memo<Substance> substances = new(find);
    private readonly Memo<object> properties = new(name => Names.ParseProperty(name));

    /// <summary>Whether a row gave both a temperature and a pressure, of which only one is used.</summary>
    public bool SawBothConditions { get; private set; }

    public Answer Ask(Row row)
    {
        object named = columns.Property is int index ? properties.Get(row[index]) : ofAllRows!;
        if (named is not Property property)
        {
            return Answer.Refusal("", "", (string)named);
        }

        bool boiling = property == Property.BoilingPoint;
        if (!SawBothConditions && columns.Temperature?.IsFilled(row) == true && columns.Pressure?.IsFilled(row) == true)
        {
            SawBothConditions = true;
        }

        string? fault = row.Cells.Length > width
            ? Text.Of($"The row has {row.Cells.Length} cells under {width} headers; the rest are: {string.Join(" | ", row.Cells[width..])}. Put a name with commas in quotes.")
            : null;
        if (fault is null && (boiling ? columns.Pressure : columns.Temperature) is QuantityColumn column && column.TryRead(row, out double si, out fault))
        {
            object found = substances.Get(row[columns.Substance]);
            if (found is Substance substance)
            {
                return boiling ? substance.BoilingPoint(si, extrapolation) : substance.Get(property, si, extrapolation);
            }

            fault = (string)found;
        }

        return Answer.Refusal(
            property.Name(), property.SiSymbol(), fault ?? $"The {property.Words()} needs a column of {(boiling ? "pressures, such as P_Pa" : "temperatures, such as T_K")}.");
    }

    /// <summary>Remembers what a text stands for, or the message that says why it stands for nothing.</summary>
    private sealed class Memo<T>(Func<string, T> look)
        where T : class
    {
        // More than the databank has substances, and few enough that a file of endless new names cannot fill the memory.
        private const int MostTexts = 30_000;

        private readonly ConcurrentDictionary<string, object> known = new(StringComparer.Ordinal);
        private int added;

        public object Get(string text)
        {
            if (!known.TryGetValue(text, out object? meaning))
            {
                try
                {
                    meaning = look(text);
                }
                catch (TensioException fault)
                {
                    meaning = fault.Message;
                }

                if (Interlocked.Increment(ref added) % MostTexts == 0)
                {
                    known.Clear();
                }

                known[text] = meaning;
            }

            return meaning;
        }
    }
}
