namespace Tensio.Files.Tests;

public sealed class WritingTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_is_replaced_whole()
    {
        string path = folder.Write("out.txt", "a longer, older text");
        AtomicFile.WriteText(path, "25 °C");
        Assert.Equal("25 °C"u8.ToArray(), File.ReadAllBytes(path));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_old_file_and_nothing_else()
    {
        string path = folder.Write("out.txt", "old");
        string message = Sample.Refusal(() => AtomicFile.Write(path, stream =>
        {
            stream.Write(new byte[100_000]);
            Assert.Equal("old", File.ReadAllText(path));
            throw new IOException("No space left on device");
        }));

        Assert.Contains("No space left on device. Check the free space", message);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
    }

    [Theory]
    [InlineData("absent/out.txt", "folder does not exist")]
    [InlineData("", "not of a folder")]
    public void A_place_that_cannot_be_written_is_named(string name, string cause) => Assert.Contains(cause, Sample.Refusal(() => AtomicFile.WriteText(folder.PathOf(name), "")));

    [Fact]
    public void A_link_and_its_file_mode_survive()
    {
        string target = folder.Write("target.txt", "old");
        string path = target;
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            path = File.CreateSymbolicLink(folder.PathOf("link.txt"), target).FullName;
        }

        AtomicFile.WriteText(path, "new");
        Assert.Equal("new", File.ReadAllText(target));
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(target) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Theory]
    [InlineData("toluene", "toluene")]
    [InlineData("-10.5", "-10.5")]
    [InlineData("1,2-diol", "\"1,2-diol\"")]
    [InlineData("a \"b\"", "\"a \"\"b\"\"\"")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" =1+1", "' =1+1")]
    [InlineData("+A1", "'+A1")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("-Infinity", "'-Infinity")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("\t=1", "\"'\t'=1\"")]
    [InlineData("a;=1+1;b", "\"a;'=1+1;b\"")]
    [InlineData("a; \"@x", "\"a;' \"\"@x\"")]
    [InlineData("a\t+1\n=2", "\"a\t'+1\n'=2\"")]
    [InlineData("a; b", "\"a; b\"")]
    public void Text_stays_text_in_a_spreadsheet(string text, string cell) => Assert.Equal(cell, CsvCell.Of(text));

    [Fact]
    public void A_workbook_keeps_numbers_as_numbers_and_all_else_as_text()
    {
        string path = folder.PathOf("out.xlsx");
        TableFile.Write(path, "t (°C),cas,note\n-1.5E-05,64-17-5,\"<b>, \u0001\"\n#2,,007\n");
        using var book = new ClosedXML.Excel.XLWorkbook(path);
        Assert.Equal(
            ["A1 Text t (°C)", "B1 Text cas", "C1 Text note", "A2 Number -1.5E-05", "B2 Text 64-17-5", "C2 Text <b>,", "A3 Text #2", "C3 Text 007"],
            book.Worksheet(1).CellsUsed().Select(cell => $"{cell.Address} {cell.DataType} {cell.Value.ToString(System.Globalization.CultureInfo.InvariantCulture).Trim()}"));
    }

    [Fact]
    public void The_quick_writer_of_numbers_agrees_with_the_runtime()
    {
        var random = new Random(1);
        byte[] text = new byte[ShortestNumber.Longest];
        for (int i = 0; i < 200_000; i++)
        {
            double any = Math.Pow(10, (28 * random.NextDouble()) - 12);
            double value = (i % 4) switch { 0 => any, 1 => double.Parse(Text.Number(any, 1 + (i % 13)), System.Globalization.CultureInfo.InvariantCulture), 2 => (float)any, _ => Math.BitDecrement(Math.Pow(2, Math.Round(Math.Log2(any)))) };
            Assert.Equal(Text.Exact(value), System.Text.Encoding.UTF8.GetString(text, 0, ShortestNumber.Write(value, text)));
        }
    }

    [Fact]
    public void Numbers_keep_every_digit_and_a_missing_one_is_empty() =>
        Assert.Equal(["0.30000000000000004", "", ""], new double?[] { 0.1 + 0.2, double.NaN, null }.Select(CsvCell.Of));
}
