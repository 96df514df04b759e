using System.IO.Compression;
using System.Xml;

namespace Tensio.Files.Tables;

/// <summary>Goes through a workbook's parts before the workbook library does, which knows no limits and cannot be stopped.</summary>
internal static class WorkbookLimits
{
    private const int MostParts = 10_000;

    // The most that a sheet of Excel has.
    private const int MostCellsInRow = 16_384;

    // The stated sizes can be trusted: the zip library reads no further than they say.
    public static void Check(byte[] bytes, CancellationToken cancellation)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Count > MostParts || zip.Entries.Sum(part => (double)part.Length) > Input.MostUnpackedBytes)
        {
            throw zip.Entries.Count > MostParts ? Input.TooLarge(MostParts, "parts") : Input.TooLarge(Input.MostUnpackedBytes >> 20, "MB when unpacked");
        }

        var held = new Held();
        foreach (ZipArchiveEntry part in zip.Entries.Where(IsXml))
        {
            using Stream stream = part.Open();
            using var reader = XmlReader.Create(new TagGuard(stream, cancellation), XmlInput.Settings());
            Check(reader, held);
        }
    }

    // Comments are drawn in a dialect that is often not well formed, and the library never opens them.
    private static bool IsXml(ZipArchiveEntry part)
    {
        using Stream stream = part.Open();
        byte[] head = new byte[64];
        return Path.GetExtension(part.Name).ToLowerInvariant() is var extension && extension is ".xml" or ".rels"
            || (extension is not (".vml" or ".svg") && XmlInput.IsXml(head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)]));
    }

    private static void Check(XmlReader reader, Held held)
    {
        reader.MoveToContent();
        bool isKept = reader.LocalName is "sst" or "styleSheet" or "workbook" or "Relationships" or "worksheet";
        (bool inRows, int cellsInRow, int filledRows, int filledCells, bool rowIsFilled) = (false, 0, 0, 0, false);
        while (reader.Read())
        {
            XmlInput.CheckDepth(reader);
            if (reader.NodeType == XmlNodeType.Text && (held.Characters += isKept && !inRows ? reader.Value.Length : 0) > Input.MostCharacters)
            {
                throw Input.TooLarge(Input.MostCharacters, "characters of text");
            }

            if (reader.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            inRows = reader.Depth == 1 ? reader.LocalName == "sheetData" : inRows;
            if (!inRows && isKept && ++held.Nodes > XmlInput.MostNodes)
            {
                throw Input.TooLarge(XmlInput.MostNodes, "XML nodes outside its rows");
            }

            if (inRows && reader.Depth == 2)
            {
                (cellsInRow, rowIsFilled) = (0, false);
            }
            else if (inRows && reader.Depth == 3 && ++cellsInRow > MostCellsInRow)
            {
                throw Input.TooLarge(Input.MostColumns, "columns");
            }
            else if (inRows && reader.Depth == 4 && reader.LocalName != "f")
            {
                (filledRows, rowIsFilled) = (filledRows + (rowIsFilled ? 0 : 1), true);
                if (filledRows > Input.MostRows || ++filledCells > Input.MostCells)
                {
                    throw filledRows > Input.MostRows ? Input.TooLarge(Input.MostRows, "rows") : Input.TooLarge(Input.MostCells, "cells");
                }
            }
        }
    }

    /// <summary>What the library keeps in memory all the while: shared texts, styles, merged cells.</summary>
    private sealed class Held
    {
        public int Nodes { get; set; }

        public long Characters { get; set; }
    }

    /// <summary>Stops at a crowded or endless tag before the XML reader, which would take minutes over it, has seen it whole.</summary>
    private sealed class TagGuard(Stream xml, CancellationToken cancellation) : ForwardStream
    {
        private const int LongestRun = 1 << 20;

        private int signs;
        private int length;

        public override int Read(Span<byte> buffer)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = xml.Read(buffer);
            foreach (byte c in buffer[..count])
            {
                (signs, length) = c == '<' ? (0, 0) : (signs + (c == '=' ? 1 : 0), length + 1);
                if (signs > XmlInput.MostAttributes || length > LongestRun)
                {
                    throw length > LongestRun ? Input.TooLarge(Input.LongestCell, "characters in one cell") : XmlInput.TooCrowded();
                }
            }

            return count;
        }
    }
}
