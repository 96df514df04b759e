using System.Buffers;
using System.Runtime.InteropServices;
using Tensio.Files.Tables;

namespace Tensio.Jobs.Batch;

/// <summary>
/// The answers to some thousands of rows. Rows about one substance and property are answered together, since a look-up
/// spends most of its time fetching the substance from memory, and are then put back in their order.
/// </summary>
internal sealed class AnswerBlock(BatchQuestions questions, Table table, bool json)
{
    private const int ChunkBytes = 1 << 16;

    private readonly AnswerBytes cells = new();
    private readonly AnswerBytes answers = new();
    private readonly List<Entry> entries = [];
    private readonly List<long> order = [];
    private readonly ArrayBufferWriter<byte> chunk = new(2 * ChunkBytes);

    public int Rows => entries.Count;

    public int Refused { get; private set; }

    public int Comments { get; private set; }

    /// <param name="texts">Each holds whole rows.</param>
    /// <param name="salt">Varies the order of work, so that two threads do not prepare the same substance at the same moment.</param>
    public void Answer(IEnumerable<string> texts, int salt)
    {
        cells.Clear();
        answers.Clear();
        entries.Clear();
        order.Clear();
        (Refused, Comments) = (0, 0);
        foreach (string text in texts)
        {
            Read(new RowSplitter(text, table.Delimiter), salt);
        }

        order.Sort();
        Span<Entry> all = CollectionsMarshal.AsSpan(entries);
        foreach (long key in order)
        {
            ref Entry entry = ref all[(int)key];
            Answer answer = questions.Answer(entry.Question);
            Refused += answer.HasValue ? 0 : 1;
            entry.AnswerStart = answers.Length;
            answers.Answer(answer, json);
            entry.AnswerEnd = answers.Length;
        }
    }

    /// <param name="write">Takes some whole rows at a time.</param>
    /// <param name="isFirst">Whether nothing stands before them, so that JSON needs no comma.</param>
    public void WriteTo(Action<ReadOnlyMemory<byte>> write, bool isFirst)
    {
        int start = 0;
        foreach (ref Entry entry in CollectionsMarshal.AsSpan(entries))
        {
            chunk.Write(!json ? cells.Written[start..entry.CellsEnd] : isFirst ? "\n"u8 : ",\n"u8);
            chunk.Write(answers.Written[entry.AnswerStart..entry.AnswerEnd]);
            (start, isFirst) = (entry.CellsEnd, false);
            if (chunk.WrittenCount >= ChunkBytes)
            {
                Flush(write);
            }
        }

        Flush(write);
    }

    // Digits are passed over, so that all compositions of a mixture fall together. Two subjects with one key cost only time.
    private static long Key(Question question, int salt, int index)
    {
        int hash = salt;
        foreach (char c in question.Subject.Span)
        {
            hash = c > '9' ? (hash ^ c) * 16_777_619 : hash;
        }

        return ((long)((hash << 6) | question.Asked.Place) << 32) | (uint)index;
    }

    private void Read(RowSplitter row, int salt)
    {
        int columns = json ? 0 : table.Columns.Count;
        while (row.MoveNext())
        {
            if (row.IsComment)
            {
                Comments++;
                continue;
            }

            for (int column = 0; column < columns; column++)
            {
                cells.Cell(row[column]);
            }

            Question question = questions.Read(row);
            order.Add(Key(question, salt, entries.Count));
            entries.Add(new Entry { Question = question, CellsEnd = cells.Length });
        }
    }

    private void Flush(Action<ReadOnlyMemory<byte>> write)
    {
        write(chunk.WrittenMemory);
        chunk.ResetWrittenCount();
    }

    private record struct Entry(Question Question, int CellsEnd, int AnswerStart, int AnswerEnd);
}
