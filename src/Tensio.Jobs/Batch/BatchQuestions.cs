using Tensio.Files.Tables;
using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Jobs.Batch;

/// <summary>One row, read. What it lacks is NaN.</summary>
/// <param name="Asked">The property.</param>
/// <param name="Subject">The cell with the substance or the mixture.</param>
/// <param name="Kelvin">The temperature.</param>
/// <param name="Pascals">The pressure.</param>
/// <param name="Refusal">Set if its cells already show that it has no answer.</param>
internal readonly record struct Question(Asked Asked, string Subject, double Kelvin, double Pascals, Answer? Refusal = null)
{
    public static Question Refused(Asked asked, Phrase fault) => new(asked, "", double.NaN, double.NaN, asked.Refuse(fault));
}

/// <summary>Answers the question in one row. It is shared between threads, and a bad row is a refusal, never an exception.</summary>
internal sealed class BatchQuestions(BatchColumns columns, Asked? ofAllRows, BatchRequest request)
{
    private readonly BatchSubjects subjects = new(request);
    private readonly Memo<Asked> properties = new(Asked.Parse);

    /// <summary>Whether a row gave both a temperature and a pressure, of which only one is used.</summary>
    public bool SawBothConditions { get; private set; }

    public bool SawMixture { get; private set; }

    public ReadOnlySpan<char> Subject(RowSplitter row) => row[columns.Substance];

    public Question Read(RowSplitter row, string subject)
    {
        Phrase fault = default;
        if ((columns.Property is int index ? properties.Get(row[index], out fault) : ofAllRows) is not Asked asked)
        {
            return Question.Refused(Asked.Nothing, fault);
        }

        if (row.Count > columns.Count)
        {
            return Question.Refused(asked, Overflow(row));
        }

        (double kelvin, double pascals) = (double.NaN, double.NaN);
        bool needsPressure = asked.NeedsPressure || (asked.TakesEither && columns.Temperature?.IsFilled(row) != true && columns.Pressure?.IsFilled(row) == true);
        bool needsTemperature = asked.NeedsTemperature || (asked.TakesEither && !needsPressure);
        if ((needsTemperature && !TryRead(columns.Temperature, row, asked, "temperatures, such as T_K", out kelvin, out fault))
            || (needsPressure && !TryRead(columns.Pressure, row, asked, "pressures, such as P_Pa", out pascals, out fault)))
        {
            return Question.Refused(asked, fault);
        }

        if (!SawBothConditions && needsTemperature != needsPressure && columns.Temperature?.IsFilled(row) == true && columns.Pressure?.IsFilled(row) == true)
        {
            SawBothConditions = true;
        }

        return new(asked, subject, kelvin, pascals);
    }

    public Answer Answer(Question question)
    {
        (Asked asked, string subject, double kelvin, double pascals, Answer? known) = question;
        try
        {
            return known ?? subjects.Get(subject, out Phrase fault) switch
            {
                Substance substance when asked.Property is not null || asked.Constant is not null => OfSubstance(substance, asked, kelvin, pascals),
                Substance => OfMixture(subjects.Alone(subject, out _)!, asked, kelvin, pascals),
                Mixture mixture => OfMixture(mixture, asked, kelvin, pascals),
                _ => asked.Refuse(fault),
            };
        }
        catch (TensioException refusal)
        {
            return asked.Refuse(refusal.Phrase);
        }
    }

    private Answer OfSubstance(Substance substance, Asked asked, double kelvin, double pascals) => asked.Property switch
    {
        null => substance.Get(asked.Constant!.Value),
        Property.BoilingPoint => substance.BoilingPoint(pascals, request.Extrapolation),
        Property.CompressedDensity => substance.CompressedDensity(kelvin, pascals, request.Extrapolation),
        Property property => substance.Get(property, kelvin, request.Extrapolation),
    };

    private Answer OfMixture(Mixture mixture, Asked asked, double kelvin, double pascals)
    {
        if (!SawMixture)
        {
            SawMixture = true;
        }

        if (asked.OfMixture is not { } property)
        {
            return mixture.Core.Count == 1 ? OfSubstance(mixture.Core.Substances[0], asked, kelvin, pascals) : asked.Refuse($"Tensio does not give the {asked.Words} of a mixture.");
        }

        bool byPressure = property.AtTemperature is null || (asked.TakesEither && !double.IsNaN(pascals));
        Answer answer = byPressure ? property.AtPressure!(mixture, pascals) : property.AtTemperature!(mixture, kelvin);
        return answer.Status == AnswerStatus.Extrapolated && request.Extrapolation == Extrapolation.Refuse
            ? asked.Refuse($"{string.Join(' ', answer.Warnings)} Allow extrapolation to get a value.") with { Substance = answer.Substance, Kelvin = answer.Kelvin, Pascals = answer.Pascals }
            : answer;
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
