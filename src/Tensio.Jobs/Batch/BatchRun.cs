using System.Text;
using Tensio.Files;
using Tensio.Files.Tables;
using Tensio.Jobs.LookUp;

namespace Tensio.Jobs.Batch;

/// <summary>Answers a table of questions on all cores and writes the answers in the rows' order, holding only a few blocks at a time.</summary>
internal sealed class BatchRun
{
    // A block may be one row of 1 MB, so their number is bounded on large machines too.
    private static readonly int MostPending = Math.Min(4 * Environment.ProcessorCount, 48);

    private readonly BatchRequest request;
    private readonly Table table;
    private readonly BatchQuestions questions;
    private readonly RowBlocks blocks;

    /// <summary>Reads the head of the table.</summary>
    public BatchRun(Stream input, BatchRequest request)
    {
        Asked? ofAllRows = request.Property is null ? null : Asked.Parse(request.Property);
        var stream = TableStream.Open(input, request.Reading);
        (this.request, table, blocks) = (request, stream.Head, new(stream.Data, stream.Head.Delimiter));
        questions = new BatchQuestions(BatchColumns.Find(table, request.Reading, ofAllRows), ofAllRows, request);
    }

    public long Rows { get; private set; }

    public long Refused { get; private set; }

    public long Comments { get; private set; }

    public bool SawMixture => questions.SawMixture;

    /// <summary>Complete once the answers are written.</summary>
    public ReadAccount Account => table.Account;

    /// <param name="write">Takes CSV, or a JSON array of answers, as UTF-8 and some whole rows at a time.</param>
    public void WriteTo(Action<ReadOnlyMemory<byte>> write)
    {
        write(Encoding.UTF8.GetBytes(request.Json ? "[" : $"{CsvCell.Row(table.Columns.Select(column => column.Header))},{AnswerCsv.Header}\n"));
        Queue<(AnswerBlock Block, Task Done)> pending = [];
        Stack<AnswerBlock> spare = [];
        void WriteOldest()
        {
            (AnswerBlock block, Task done) = pending.Dequeue();
            done.GetAwaiter().GetResult();

            // Each JSON answer starts with a comma, which the very first must not have.
            int start = request.Json && Rows == 0 && block.Rows > 0 ? 1 : 0;
            (Rows, Refused, Comments) = (Rows + block.Rows, Refused + block.Refused, Comments + block.Comments);
            write(block.Bytes[start..]);
            spare.Push(block);
        }

        foreach (string text in blocks.Read())
        {
            AnswerBlock block = spare.TryPop(out AnswerBlock? used) ? used : new AnswerBlock();
            pending.Enqueue((block, Task.Run(() => block.Answer(new RowSplitter(text, table.Delimiter), table.Columns.Count, questions, request.Json))));
            if (pending.Count >= MostPending)
            {
                WriteOldest();
            }
        }

        while (pending.Count > 0)
        {
            WriteOldest();
        }

        write(request.Json ? "\n]\n"u8.ToArray() : []);
        CloseAccount();
    }

    private void CloseAccount()
    {
        Account.RowsUsed = (int)Math.Min(Rows, int.MaxValue);
        Account.WarnUnused(request.Reading);
        if (blocks.SawOtherEncoding)
        {
            Account.Warn($"Some text is not UTF-8 and was replaced by '\uFFFD'. Give the file's encoding, as in {ReadNeeds.Encoding.Like("windows-1252")}.");
        }

        if (questions.SawBothConditions)
        {
            Account.Warn("Some rows give both a temperature and a pressure. A boiling, bubble or dew temperature uses only the pressure; every other property is the saturated liquid's, "
                + "and uses only the temperature. For the density under that pressure, ask for compressed-density.", NoticeKind.Unused);
        }
    }
}
