using System.Text;

namespace Tensio.Files;

/// <summary>Writes a table whole or not at all: as CSV or, if the name ends in .xlsx, as a workbook, which opens rightly in any locale.</summary>
internal static class TableFile
{
    public static bool IsWorkbook(string path) => path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    public static void Write(string path, string csv) => Write(path, append => append(Encoding.UTF8.GetBytes(csv)));

    /// <param name="path">The file.</param>
    /// <param name="write">Hands its argument the CSV in UTF-8, some whole rows at a time.</param>
    public static void Write(string path, Action<Action<ReadOnlyMemory<byte>>> write) => AtomicFile.Write(path, stream =>
    {
        using WorkbookWriter? workbook = IsWorkbook(path) ? new(stream) : null;
        write(workbook is null ? rows => stream.Write(rows.Span) : rows => workbook.Append(Encoding.UTF8.GetString(rows.Span)));
    });
}
