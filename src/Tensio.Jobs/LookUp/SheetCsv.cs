using System.Text;
using Tensio.Files;
using Tensio.Substances;

namespace Tensio.Jobs.LookUp;

/// <summary>All that is known of some substances at a temperature, as CSV with a row for each answer.</summary>
internal static class SheetCsv
{
    public static string Of(IEnumerable<Substance> substances, double kelvin)
    {
        var text = new StringBuilder($"substance,property,T_K,{AnswerCsv.Header}\n");
        foreach (Substance substance in substances)
        {
            foreach (Answer answer in new Overview(substance, kelvin).Known)
            {
                text.Append(CsvCell.Of(substance.Name)).Append(',').Append(answer.Property).Append(',').Append(CsvCell.Of(answer.Kelvin)).Append(',');
                AnswerCsv.Append(text, answer);
                text.Append('\n');
            }
        }

        return text.ToString();
    }
}
