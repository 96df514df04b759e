using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using Tensio.Files.Tables;

namespace Tensio.Files;

/// <summary>Writes rows of CSV as the one sheet of an xlsx workbook (ECMA-376), without holding them. Text stays text; no cell is a formula.</summary>
internal sealed partial class WorkbookWriter : IDisposable
{
    // The most that a sheet of Excel holds.
    private const int MostRows = 1_048_576;
    private const int LongestCell = 32_767;

    private const string Schemas = "http://schemas.openxmlformats.org/";
    private const string Main = Schemas + "spreadsheetml/2006/main";
    private const string Relations = Schemas + "officeDocument/2006/relationships";
    private const string Types = "application/vnd.openxmlformats-";

    private readonly ZipArchive zip;
    private readonly XmlWriter sheet;
    private int rows;

    public WorkbookWriter(Stream output)
    {
        zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        Add("[Content_Types].xml", $"""
            <Types xmlns="{Schemas}package/2006/content-types"><Default Extension="rels" ContentType="{Types}package.relationships+xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="{Types}officedocument.spreadsheetml.sheet.main+xml"/>
            <Override PartName="/xl/worksheets/sheet1.xml" ContentType="{Types}officedocument.spreadsheetml.worksheet+xml"/></Types>
            """);
        Add("_rels/.rels", Relationship("officeDocument", "xl/workbook.xml"));
        Add("xl/workbook.xml", $"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets><sheet name="Tensio" sheetId="1" r:id="rId1"/></sheets></workbook>""");
        Add("xl/_rels/workbook.xml.rels", Relationship("worksheet", "worksheets/sheet1.xml"));
        sheet = XmlWriter.Create(
            zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open(), new XmlWriterSettings { Encoding = new UTF8Encoding(false), CloseOutput = true });
        sheet.WriteStartElement("worksheet", Main);
        sheet.WriteStartElement("sheetData", Main);
    }

    /// <param name="csv">Whole rows.</param>
    public void Append(string csv)
    {
        foreach (Row row in new RowSplitter(csv, ',') { HasComments = false }.Rows())
        {
            sheet.WriteStartElement("row", Main);
            string number = ++rows <= MostRows ? Text.Of($"{rows}") : throw new TensioException(Text.Of($"A sheet holds {MostRows:N0} rows, and there are more. Write CSV instead."));
            sheet.WriteAttributeString("r", number);
            foreach ((int column, string cell) in row.Cells.Index().Where(cell => cell.Item.Length > 0))
            {
                WriteCell(Letters(column) + number, cell);
            }

            sheet.WriteEndElement();
        }
    }

    public void Dispose()
    {
        sheet.Dispose();
        zip.Dispose();
    }

    private static string Relationship(string kind, string target) =>
        $"""<Relationships xmlns="{Schemas}package/2006/relationships"><Relationship Id="rId1" Type="{Relations}/{kind}" Target="{target}"/></Relationships>""";

    private static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    // Not 007, nor a serial number too long for a double: those are labels.
    [GeneratedRegex(@"^-?(?:0|[1-9][0-9]{0,14})(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?\z")]
    private static partial Regex Number();

    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF]\z")]
    private static partial Regex NotXml();

    private void Add(string name, string xml)
    {
        using Stream part = zip.CreateEntry(name).Open();
        part.Write(Encoding.UTF8.GetBytes(xml));
    }

    private void WriteCell(string place, string cell)
    {
        sheet.WriteStartElement("c", Main);
        sheet.WriteAttributeString("r", place);
        if (Number().IsMatch(cell))
        {
            sheet.WriteElementString("v", Main, cell);
        }
        else
        {
            sheet.WriteAttributeString("t", "inlineStr");
            sheet.WriteStartElement("is", Main);
            sheet.WriteElementString("t", Main, NotXml().Replace(cell[..Math.Min(cell.Length, LongestCell)], " "));
            sheet.WriteEndElement();
        }

        sheet.WriteEndElement();
    }
}
