using System.Text;
using Tensio.Documents;
using Tensio.Files;
using Tensio.Files.Tables;
using Tensio.Jobs.Json;
using Tensio.Jobs.LookUp;

namespace Tensio.Jobs.Batch;

/// <summary>Answers a table of questions on all cores and writes the answers in the rows' order, holding only a few blocks at a time.</summary>
internal sealed class BatchRun(TableStream table, BatchQuestions questions, bool json)
{
    private readonly RowBlocks blocks = new(table.Data, table.Delimiter);

    public long Rows { get; private set; }

    public long Refused { get; private set; }

    public long Comments { get; private set; }

    public bool SawOtherEncoding => blocks.SawOtherEncoding;

    /// <param name="output">Takes CSV, or a JSON array of answers, as UTF-8.</param>
    /// <param name="progress">Called after each block.</param>
    public void WriteTo(Stream output, Action progress)
    {
        output.Write(Encoding.UTF8.GetBytes(json ? "[" : $"{CsvCell.Row(table.Columns.Select(column => column.Header))},{AnswerCsv.Header}\n"));
        Queue<(Block Block, Task Done)> pending = [];
        Stack<Block> spare = [];
        void WriteOldest()
        {
            (Block block, Task done) = pending.Dequeue();
            done.GetAwaiter().GetResult();

            // Each JSON answer starts with a comma, which the very first must not have.
            block.Bytes.Position = json && Rows == 0 && block.Rows > 0 ? 1 : 0;
            block.Bytes.CopyTo(output);
            (Rows, Refused, Comments) = (Rows + block.Rows, Refused + block.Refused, Comments + block.Comments);
            spare.Push(block);
            progress();
        }

        foreach (string text in blocks.Read())
        {
            Block block = spare.TryPop(out Block? used) ? used : new Block();
            pending.Enqueue((block, Task.Run(() => Answer(text, block))));
            if (pending.Count >= 4 * Environment.ProcessorCount)
            {
                WriteOldest();
            }
        }

        while (pending.Count > 0)
        {
            WriteOldest();
        }

        output.Write(json ? "\n]\n"u8 : []);
    }

    private void Answer(string text, Block block)
    {
        block.Clear();
        using var csv = new StreamWriter(block.Bytes, new UTF8Encoding(false), 4096, leaveOpen: true);
        var line = new StringBuilder();
        foreach (Row row in new RowSplitter(text, table.Delimiter).Rows())
        {
            if (row.IsComment)
            {
                block.Comments++;
                continue;
            }

            Answer answer = questions.Ask(row);
            block.Rows++;
            block.Refused += answer.HasValue ? 0 : 1;
            if (json)
            {
                WriteJson(block.Bytes, answer);
                continue;
            }

            line.Clear();
            for (int column = 0; column < table.Columns.Count; column++)
            {
                line.Append(CsvCell.Of(row[column])).Append(',');
            }

            AnswerCsv.Append(line, answer);
            csv.Write(line.Append('\n'));
        }
    }

    private static void WriteJson(Stream output, Answer answer)
    {
        output.Write(",\n"u8);
        JsonWriting.WriteCompactObject(output, json => json.AnswerMembers(answer));
    }

    private sealed class Block
    {
        public MemoryStream Bytes { get; } = new();

        public int Rows { get; set; }

        public int Refused { get; set; }

        public int Comments { get; set; }

        public void Clear()
        {
            Bytes.SetLength(0);
            (Rows, Refused, Comments) = (0, 0, 0);
        }
    }
}
