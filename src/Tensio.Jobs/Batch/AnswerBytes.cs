using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using Tensio.Documents;
using Tensio.Files;
using Tensio.Jobs.Json;
using Tensio.Jobs.Wording;

namespace Tensio.Jobs.Batch;

/// <summary>Gathers cells and answers as UTF-8. The CSV is that of <see cref="LookUp.AnswerCsv"/>, written without a string for each cell.</summary>
internal sealed class AnswerBytes
{
    private readonly ArrayBufferWriter<byte> bytes = new(1 << 14);

    // Neighboring answers mostly share these texts, as the very same strings.
    private Encoded unit;
    private Encoded basis;
    private Encoded status;
    private Encoded method;
    private Encoded message;

    public int Length => bytes.WrittenCount;

    public ReadOnlySpan<byte> Written => bytes.WrittenSpan;

    public void Clear() => bytes.ResetWrittenCount();

    /// <summary>A cell, and the comma after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cell(ReadOnlySpan<char> text)
    {
        // No character takes more than three bytes, even with the quote or apostrophe that it brings.
        Span<byte> room = bytes.GetSpan((3 * text.Length) + 4);
        int length = text.IsEmpty ? 0 : Encoding.UTF8.GetBytes(CsvCell.IsPlain(text) ? text : CsvCell.Of(text.ToString()), room);
        room[length] = (byte)',';
        bytes.Advance(length + 1);
    }

    /// <summary>A JSON object, or the rest of a row of CSV.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Answer(Answer answer, bool json)
    {
        if (json)
        {
            Json(answer);
            return;
        }

        Number(answer.ValueOrNull);
        Repeated(ref unit, answer.Unit);
        Number(answer.Low);
        Number(answer.High);
        Repeated(ref basis, answer.Basis?.Name() ?? "");
        Repeated(ref status, answer.Status.Name());
        Repeated(ref method, answer.Method);
        Repeated(ref message, answer.Notices.Count switch { 0 => "", 1 => Audience.Words(answer.Notices[0]), _ => string.Join(' ', Audience.Words(answer.Notices)) }, (byte)'\n');
    }

    private void Json(Answer answer)
    {
        using var text = new MemoryStream();
        JsonWriting.WriteCompactObject(text, json => json.AnswerMembers(answer));
        bytes.Write(text.GetBuffer().AsSpan(0, (int)text.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Repeated(ref Encoded last, string text, byte end = (byte)',')
    {
        if (text.Length > 0 && text != last.Text)
        {
            last = new(text, Encoding.UTF8.GetBytes(CsvCell.Of(text)));
        }

        ReadOnlySpan<byte> cell = text.Length > 0 ? last.Cell : [];
        Span<byte> room = bytes.GetSpan(cell.Length + 1);
        cell.CopyTo(room);
        room[cell.Length] = end;
        bytes.Advance(cell.Length + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Number(double? number)
    {
        Span<byte> room = bytes.GetSpan(ShortestNumber.Longest + 1);
        int length = number is double value ? ShortestNumber.Write(value, room) : 0;
        room[length] = (byte)',';
        bytes.Advance(length + 1);
    }

    private readonly record struct Encoded(string? Text, byte[]? Cell);
}
