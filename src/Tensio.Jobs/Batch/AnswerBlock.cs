using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Tensio.Files.Tables;

namespace Tensio.Jobs.Batch;

/// <summary>
/// The answers to some thousands of rows. Rows about one substance and property are answered together, since a look-up
/// spends most of its time fetching the substance from memory, and are then put back in their order.
/// </summary>
/// <remarks>The loops over rows are optimized at once: the runtime would wait for most of a million rows before it did so.</remarks>
internal sealed class AnswerBlock(BatchQuestions questions, Table table, bool json)
{
    private const int ChunkBytes = 1 << 16;

    // Rows are sorted by 12 bits of their subject's hash and 4 of their property. Two subjects with one key cost only time.
    private const int PropertyBits = 4;
    private const int Keys = 1 << (12 + PropertyBits);

    private readonly AnswerBytes cells = new();
    private readonly AnswerBytes answers = new();
    private readonly List<(Question Question, int Key)> asked = [];
    private readonly List<(Question Question, int Row)> sorted = [];
    private readonly List<Place> places = [];
    private readonly int[] counts = new int[Keys];
    private readonly string?[] subjects = new string?[1 << 13];
    private readonly ArrayBufferWriter<byte> chunk = new(2 * ChunkBytes);

    public int Rows => places.Count;

    public int Refused { get; private set; }

    public int Comments { get; private set; }

    /// <param name="texts">Each holds whole rows.</param>
    /// <param name="salt">Varies the order of work, so that two threads do not prepare the same substance at the same moment.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Answer(IEnumerable<string> texts, int salt)
    {
        cells.Clear();
        answers.Clear();
        asked.Clear();
        places.Clear();
        (Refused, Comments) = (0, 0);
        foreach (string text in texts)
        {
            Read(new RowSplitter(text, table.Delimiter), salt);
        }

        Sort();
        Span<Place> all = CollectionsMarshal.AsSpan(places);
        foreach (ref (Question Question, int Row) next in CollectionsMarshal.AsSpan(sorted))
        {
            Answer answer = questions.Answer(next.Question);
            Refused += answer.HasValue ? 0 : 1;
            all[next.Row].AnswerStart = answers.Length;
            answers.Answer(answer, json);
            all[next.Row].AnswerEnd = answers.Length;
        }
    }

    /// <param name="write">Takes some whole rows at a time.</param>
    /// <param name="isFirst">Whether nothing stands before them, so that JSON needs no comma.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteTo(Action<ReadOnlyMemory<byte>> write, bool isFirst)
    {
        int start = 0;
        foreach (Place place in places)
        {
            chunk.Write(!json ? cells.Written[start..place.CellsEnd] : isFirst ? "\n"u8 : ",\n"u8);
            chunk.Write(answers.Written[place.AnswerStart..place.AnswerEnd]);
            (start, isFirst) = (place.CellsEnd, false);
            if (chunk.WrittenCount >= ChunkBytes)
            {
                Flush(write);
            }
        }

        Flush(write);
    }

    // Digits are passed over, so that all compositions of a mixture fall together.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint Hash(ReadOnlySpan<char> subject, int salt)
    {
        uint hash = (uint)salt;
        foreach (char c in subject)
        {
            hash = c > '9' ? (hash ^ c) * 2_654_435_761 : hash;
        }

        return hash;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

            // Rows about one subject mostly share one string, which then stays in the cache.
            ReadOnlySpan<char> cell = questions.Subject(row);
            uint hash = Hash(cell, salt);
            ref string? subject = ref subjects[hash >> 19];
            Question question = questions.Read(row, subject is not null && cell.SequenceEqual(subject) ? subject : subject = cell.ToString());
            asked.Add((question, ((int)(hash >> 20) << PropertyBits) | (question.Asked.Place & ((1 << PropertyBits) - 1))));
            places.Add(new Place { CellsEnd = cells.Length });
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sort()
    {
        Span<(Question Question, int Key)> unsorted = CollectionsMarshal.AsSpan(asked);
        Array.Clear(counts);
        Array.Clear(subjects);
        foreach (ref (Question Question, int Key) one in unsorted)
        {
            counts[one.Key]++;
        }

        for (int key = 0, start = 0; key < Keys; key++)
        {
            (counts[key], start) = (start, start + counts[key]);
        }

        CollectionsMarshal.SetCount(sorted, unsorted.Length);
        Span<(Question, int)> result = CollectionsMarshal.AsSpan(sorted);
        for (int row = 0; row < unsorted.Length; row++)
        {
            result[counts[unsorted[row].Key]++] = (unsorted[row].Question, row);
        }
    }

    private void Flush(Action<ReadOnlyMemory<byte>> write)
    {
        write(chunk.WrittenMemory);
        chunk.ResetWrittenCount();
    }

    /// <summary>Where a row's bytes are.</summary>
    private record struct Place(int CellsEnd, int AnswerStart, int AnswerEnd);
}
