using System.Text;
using Tensio.Evaluator.Inputs;
using Tensio.Evaluator.Rules;
using Tensio.Substances.Stored;

namespace Tensio.Evaluator.Output;

/// <summary>Writes the files in data/databank.</summary>
internal static class Tables
{
    private const string Notice = "# Written by tools/Tensio.Evaluator; docs/databank.md explains the method and the fields.\n";

    public static void Write(IEnumerable<Evaluation> evaluations, string folder)
    {
        Dictionary<string, StringBuilder> texts = Dossier.Properties.ToDictionary(
            property => property.Name(),
            _ => Heading("basis", "K: start, start of data, end of data, end", "Tc or its stand-in", "coefficients", "K:95 % half-width in %", "sources"));
        texts[StoredRecord.ConstantsFile] = Heading("constant", "basis", "value in SI units", "95 % half-width in %", "sources", "Pa, where a pressure belongs to it");
        texts[StoredRecord.LeftOutFile] = Heading("quantity", "source", "reason");
        foreach (Evaluation evaluation in evaluations)
        {
            foreach ((string file, string fields) in Lines.Of(evaluation))
            {
                texts[file].Append(evaluation.Dossier.Key).Append('\t').Append(fields).Append('\n');
            }
        }

        foreach ((string file, StringBuilder text) in texts)
        {
            string path = Path.Combine(folder, file + ".tsv");
            File.WriteAllText(path + ".tmp", text.ToString());
            File.Move(path + ".tmp", path, overwrite: true);
        }
    }

    private static StringBuilder Heading(params string[] fields) => new(Notice + "# InChIKey\t" + string.Join('\t', fields) + "\n");
}
