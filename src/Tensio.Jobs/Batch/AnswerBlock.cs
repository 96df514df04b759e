using System.Buffers;
using System.Text;
using Tensio.Documents;
using Tensio.Files;
using Tensio.Files.Tables;
using Tensio.Jobs.Json;
using Tensio.Jobs.Wording;

namespace Tensio.Jobs.Batch;

/// <summary>The answers to one block of rows, as UTF-8. The CSV is that of <see cref="LookUp.AnswerCsv"/>, written without a string for each cell.</summary>
internal sealed class AnswerBlock
{
    private const int MostCellsKept = 2000;

    private readonly ArrayBufferWriter<byte> bytes = new(1 << 16);

    // Methods and warnings repeat, and so does the work of quoting them.
    private readonly Dictionary<string, byte[]> quoted = [];

    public ReadOnlyMemory<byte> Bytes => bytes.WrittenMemory;

    public int Rows { get; private set; }

    public int Refused { get; private set; }

    public int Comments { get; private set; }

    public void Answer(RowSplitter rows, int columns, BatchQuestions questions, bool json)
    {
        bytes.ResetWrittenCount();
        (Rows, Refused, Comments) = (0, 0, 0);
        using MemoryStream? objects = json ? new() : null;
        while (rows.MoveNext())
        {
            if (rows.IsComment)
            {
                Comments++;
                continue;
            }

            Answer answer = questions.Ask(rows);
            Rows++;
            Refused += answer.HasValue ? 0 : 1;
            if (objects is null)
            {
                WriteCsv(rows, columns, answer);
            }
            else
            {
                WriteJson(objects, answer);
            }
        }

        bytes.Write(objects is null ? [] : objects.GetBuffer().AsSpan(0, (int)objects.Length));
    }

    private static void WriteJson(Stream output, Answer answer)
    {
        output.Write(",\n"u8);
        JsonWriting.WriteCompactObject(output, json => json.AnswerMembers(answer));
    }

    private void WriteCsv(RowSplitter row, int columns, Answer answer)
    {
        for (int column = 0; column < columns; column++)
        {
            Cell(row[column]);
        }

        Number(answer.ValueOrNull);
        Cell(answer.Unit);
        Number(answer.Low);
        Number(answer.High);
        Cell(answer.Basis?.Name());
        Cell(answer.Status.Name());
        Cell(answer.Method);
        Cell(answer.Notices.Count switch { 0 => "", 1 => Audience.Words(answer.Notices[0]), _ => string.Join(' ', Audience.Words(answer.Notices)) }, (byte)'\n');
    }

    private void Cell(ReadOnlySpan<char> text, byte end = (byte)',')
    {
        Span<byte> room = bytes.GetSpan((3 * text.Length) + 4);
        int length = text.IsEmpty ? 0 : CsvCell.IsPlain(text) ? Encoding.UTF8.GetBytes(text, room) : Quote(text, room);
        room[length] = end;
        bytes.Advance(length + 1);
    }

    private int Quote(ReadOnlySpan<char> text, Span<byte> room)
    {
        if (!quoted.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out byte[]? cell))
        {
            string key = text.ToString();
            cell = Encoding.UTF8.GetBytes(CsvCell.Of(key));
            if (quoted.Count < MostCellsKept && text.Length < 1000)
            {
                quoted[key] = cell;
            }
        }

        cell.CopyTo(room);
        return cell.Length;
    }

    private void Number(double? number)
    {
        Span<byte> room = bytes.GetSpan(ShortestNumber.Longest + 1);
        int length = number is double value ? ShortestNumber.Write(value, room) : 0;
        room[length] = (byte)',';
        bytes.Advance(length + 1);
    }
}
