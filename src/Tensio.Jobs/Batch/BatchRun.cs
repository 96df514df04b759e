using System.Text;
using Tensio.Files;
using Tensio.Files.Tables;
using Tensio.Jobs.LookUp;

namespace Tensio.Jobs.Batch;

/// <summary>Answers a table of questions on all cores and writes the answers in the rows' order, holding only a few blocks at a time.</summary>
internal sealed class BatchRun
{
    // Larger blocks are faster; these bounds keep all that are under way within about 300 MB, however many cores there are.
    private const int MostCharacters = 1 << 20;
    private const int MostRowsOfCsv = 24_000;
    private const int MostRowsOfJson = 2000;
    private static readonly int MostPending = Math.Min(Environment.ProcessorCount + 2, 14);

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

            block.WriteTo(write, isFirst: Rows == 0);
            (Rows, Refused, Comments) = (Rows + block.Rows, Refused + block.Refused, Comments + block.Comments);
            spare.Push(block);
        }

        foreach ((int number, List<string> texts) in Gathered().Index())
        {
            AnswerBlock block = spare.TryPop(out AnswerBlock? used) ? used : new AnswerBlock(questions, table, request.Json);
            pending.Enqueue((block, Task.Run(() => block.Answer(texts, number))));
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

    // Blocks start small and grow, so that a short table is shared among the cores too.
    private IEnumerable<List<string>> Gathered()
    {
        (List<string> texts, int characters, int lines, long before) = ([], 0, 0, 0);
        foreach (string text in blocks.Read())
        {
            texts.Add(text);
            (characters, lines) = (characters + text.Length, lines + Math.Max(text.AsSpan().Count('\n'), text.AsSpan().Count('\r')));
            if (characters >= Math.Min(before / MostPending, MostCharacters) || lines >= (request.Json ? MostRowsOfJson : MostRowsOfCsv))
            {
                yield return texts;
                (texts, before, characters, lines) = ([], before + characters, 0, 0);
            }
        }

        yield return texts;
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
