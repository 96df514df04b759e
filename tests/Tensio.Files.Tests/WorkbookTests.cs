using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using Tensio.Files.Tables;

namespace Tensio.Files.Tests;

public class WorkbookTests
{
    private const string SheetPart = "xl/worksheets/sheet2.xml";

    private static readonly byte[] Book = Sample.Workbook();

    [Fact]
    public void The_only_sheet_with_a_table_is_read()
    {
        MeasurementFile file = MeasurementFile.Read(Book, null);
        Sample.AssertIsTheLiquid(file.DataSets.Single());
        Assert.Equal(("xlsx workbook, sheet 'Run 1'", 5), (file.Account.Format, file.DataSets[0].Points[0].Line));
    }

    [Fact]
    public void Of_two_tables_the_user_chooses()
    {
        byte[] bytes = Sample.Workbook(book => book.Worksheet("Run 1").CopyTo("Run 2").Cell("C5").Value = 1.234);
        Need need = Assert.Throws<ReadException>(() => MeasurementFile.Read(bytes, null)).Needs.Single();
        Assert.Equal(("ReadOptions.Sheet", "Notes|Run 1|Run 2"), (need.Setting, string.Join('|', need.Choices)));

        // A stored number has no thousands mark, whatever the text cells use.
        Checks.Close(123.4, MeasurementFile.Read(bytes, new() { Sheet = "run 2", DecimalComma = true }).DataSets[0].Points[0].Value, 1e-14);
    }

    [Fact]
    public void A_number_kept_as_text_is_read_and_an_error_cell_is_reported()
    {
        MeasurementFile file = MeasurementFile.Read(
            Sample.Workbook(book =>
            {
                book.Worksheet("Run 1").Cell("C5").Value = "57,79";
                book.Worksheet("Run 1").Cell("C6").Value = XLError.DivisionByZero;
            }),
            null);
        Checks.Close(5779, file.DataSets[0].Points[0].Value, 1e-14);
        Assert.Contains(new SkippedRow(6, "no vapor pressure"), file.Account.SkippedRows);
    }

    [Fact]
    public void A_workbook_streams_as_text()
    {
        TableStream table = TableStream.Open(new MemoryStream(Book), new());
        Assert.Equal((5, ",20,57.79"), (table.FirstLine, new StreamReader(table.Data).ReadLine()));
    }

    [Fact]
    public void What_is_damaged_old_or_past_a_limit_is_refused()
    {
        static string Refusal(byte[] bytes) => Sample.Refusal(() => MeasurementFile.Read(bytes, null));
        Assert.Contains("damaged", Refusal(Book[..^100]));
        Assert.Contains("old xls", Refusal([0xD0, 0xCF, 0x11, 0xE0, 0]));
        Assert.Contains("nesting", Refusal(WithSheet(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("<a>", 100))))));
        Assert.Contains("cells", Refusal(Sample.Workbook(book => book.Worksheet("Run 1").Cell("XFD1048576").Value = 1)));
    }

    [Fact]
    public void A_hidden_sheet_forces_no_choice_and_a_hidden_column_none()
    {
        MeasurementFile file = MeasurementFile.Read(
            Sample.Workbook(book =>
            {
                IXLWorksheet run = book.Worksheet("Run 1");
                run.CopyTo("Old run").Hide();
                run.Range("C3:C11").CopyTo(run.Cell("D3"));
                run.Cell("D5").Value = 1;
                run.Column(4).Hide();
            }),
            null);
        Sample.AssertIsTheLiquid(file.DataSets.Single());
        Assert.Matches("(?s)hidden columns: 4.*hidden: the sheet 'Old run'", file.Account.ToString());
    }

    [Theory]
    [InlineData("0.0%", 0.002)]
    [InlineData("0.0\"%\"", 0.2)]
    [InlineData("0.0\\%", 0.2)]
    public void A_percent_format_scales_a_cell_and_a_quoted_sign_does_not(string format, double stored)
    {
        byte[] bytes = Sample.Workbook(book =>
        {
            book.Worksheet("Run 1").Cell("D3").Value = "u(p)/%";
            book.Worksheet("Run 1").Cell("D5").SetValue(stored).Style.NumberFormat.Format = format;
        });
        Checks.Close(0.002 * 5779, MeasurementFile.Read(bytes, null).DataSets[0].Points[0].ValueUncertainty!.Value, 1e-12);
    }

    [Fact]
    public void The_limits_of_XML_hold_inside_a_workbook()
    {
        static string Refusal(string sheet) => Sample.Refusal(() => MeasurementFile.Read(WithSheet(Encoding.UTF8.GetBytes(sheet)), null));
        Assert.Contains("1,000 attributes", Refusal($"<worksheet {string.Concat(Enumerable.Range(0, 50_000).Select(i => $"a{i}='' "))}/>"));
        Assert.Contains("1,000 columns", Refusal($"<worksheet><sheetData><row>{string.Concat(Enumerable.Repeat("<c/>", 20_000))}</row></sheetData></worksheet>"));
        Assert.Contains("in one cell", Refusal($"<worksheet>{new string('x', 2_000_000)}</worksheet>"));
    }

    [Fact]
    public void Reading_can_be_stopped() => Assert.All(
        [Book, Sample.Bytes("plain.csv"), Sample.Bytes("thermoml.xml")],
        bytes => Assert.Throws<OperationCanceledException>(() => MeasurementFile.Read(bytes, new() { Cancellation = new CancellationToken(canceled: true) })));

    [Fact]
    public void Fuzzed_archives_end_in_points_or_a_clear_error() => Fuzz.Run([Book], 300, (bytes, _) => FuzzTests.AssertSound(MeasurementFile.Read(bytes, null)));

    [Fact]
    public void Fuzzed_sheets_end_in_points_or_a_clear_error()
    {
        using var zip = new ZipArchive(new MemoryStream(Book));
        Fuzz.Run([Input.Read(zip.GetEntry(SheetPart)!.Open())], 300, (sheet, _) => FuzzTests.AssertSound(MeasurementFile.Read(WithSheet(sheet), null)));
    }

    private static byte[] WithSheet(byte[] sheet)
    {
        using var bytes = new MemoryStream();
        bytes.Write(Book);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            zip.GetEntry(SheetPart)!.Delete();
            using Stream part = zip.CreateEntry(SheetPart).Open();
            part.Write(sheet);
        }

        return bytes.ToArray();
    }
}
