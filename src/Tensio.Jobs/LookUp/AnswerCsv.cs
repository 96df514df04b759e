using System.Globalization;
using System.Text;
using Tensio.Files;
using Tensio.Jobs.Wording;

namespace Tensio.Jobs.LookUp;

/// <summary>The cells of an answer in CSV.</summary>
internal static class AnswerCsv
{
    public const string Header = "value,unit,low,high,basis,status,method,message";

    public static void Append(StringBuilder text, Answer answer)
    {
        Number(text, answer.HasValue ? answer.Value : null).Append(answer.Unit).Append(',');
        Number(text, answer.Low);
        Number(text, answer.High);
        text.Append(answer.Basis?.Name()).Append(',').Append(answer.Status.Name()).Append(',').Append(CsvCell.Of(answer.Method)).Append(',');
        if (answer.Notices.Count > 0)
        {
            text.Append(CsvCell.Of(answer.Notices is [Notice only] ? Audience.Words(only) : string.Join(' ', Audience.Words(answer.Notices))));
        }
    }

    private static StringBuilder Number(StringBuilder text, double? number) =>
        number is double value ? text.Append(CultureInfo.InvariantCulture, $"{value},") : text.Append(',');
}
