using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Tensio.Files.Tables;

namespace Tensio.Files;

/// <summary>Loads XML with no DTD, no external entity and a bounded depth.</summary>
internal static class XmlInput
{
    public const int MostNodes = 4_000_000;
    public const int MostAttributes = 1000;

    public static bool IsXml(byte[] bytes) => Start(bytes) is ['<', '?' or '!' or (>= 'A' and <= 'Z') or (>= 'a' and <= 'z'), ..];

    /// <summary>The first characters after any byte-order mark and white space.</summary>
    public static string Start(byte[] bytes)
    {
        ReadOnlySpan<byte> head = bytes.AsSpan(0, Math.Min(bytes.Length, 1024));
        TextEncoding encoding = TextEncoding.Detect(head, null);
        return encoding.Encoding.GetString(head[encoding.MarkLength..]).TrimStart();
    }

    public static XElement Load(byte[] bytes, CancellationToken cancellation = default)
    {
        // Decoded here, since editors change a file's encoding and leave its declaration as it was.
        string text = TextEncoding.Detect(bytes, null).Decode(bytes);
        string content = text.TrimStart();
        RefuseCrowdedTags(content);
        int linesAbove = text.AsSpan(0, text.Length - content.Length).Count('\n');
        XmlReaderSettings settings = Settings();
        settings.LineNumberOffset = linesAbove;
        try
        {
            using var scan = XmlReader.Create(new StringReader(content), settings);
            CheckLimits(scan, cancellation);
            using var reader = XmlReader.Create(new StringReader(content), settings);
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException fault)
        {
            throw new TensioException(
                content.Contains("<!DOCTYPE", StringComparison.OrdinalIgnoreCase)
                    ? "The file has a DOCTYPE, and Tensio reads no DTD or entity. If it is ThermoML or ChemSep XML, remove that declaration; a web page cannot be read."
                    : $"The file is not well-formed XML: {Text.Printable(fault.Message[..Math.Min(fault.Message.Length, 200)])} Check that it is complete.",
                fault);
        }
    }

    public static XmlReaderSettings Settings() =>
        new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreComments = true, IgnoreWhitespace = true, NameTable = new FewNames() };

    public static void CheckDepth(XmlReader reader)
    {
        if (reader.Depth > Input.DeepestNesting)
        {
            throw Input.TooLarge(Input.DeepestNesting, "levels of nesting");
        }
    }

    public static TensioException TooCrowded() => Input.TooLarge(MostAttributes, "attributes in one element");

    // By local name: files of one format come with and without its namespace.
    public static IEnumerable<XElement> Children(this XElement element, string name) => element.Elements().Where(child => child.Name.LocalName == name);

    public static XElement? Child(this XElement element, string name) => element.Children(name).FirstOrDefault();

    /// <summary>The text of the first element of this name at any depth below, with plain single spaces; null if there is none, or it is empty.</summary>
    public static string? Find(this XElement element, string name) =>
        element.Descendants().FirstOrDefault(child => child.Name.LocalName == name)?.Value.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries) is [_, ..] words
            ? string.Join(' ', words)
            : null;

    public static double? FindNumber(this XElement element, string name) => element.Find(name) is string text ? element.Number(text) : null;

    public static double Number(this XElement element, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : throw new TensioException(Text.Of($"Line {element.Line()}: {Text.Quote(text)} in {element.Name.LocalName} is not a finite number. Correct it."));

    public static int Line(this XElement element) => ((IXmlLineInfo)element).LineNumber;

    private static void CheckLimits(XmlReader reader, CancellationToken cancellation)
    {
        for (int nodes = 0; reader.Read(); nodes += 1 + reader.AttributeCount)
        {
            cancellation.ThrowIfCancellationRequested();
            CheckDepth(reader);
            if (nodes > MostNodes)
            {
                throw Input.TooLarge(MostNodes, "XML nodes");
            }
        }
    }

    // The XML reader takes minutes over a tag with a million attributes, before it could be asked to stop.
    private static void RefuseCrowdedTags(ReadOnlySpan<char> text)
    {
        foreach (Range tag in text.Split('<'))
        {
            if (text[tag].Count('=') > MostAttributes)
            {
                throw TooCrowded();
            }
        }
    }

    /// <summary>A reader keeps every name that it meets, at many times its size in the file.</summary>
    private sealed class FewNames : NameTable
    {
        private const int MostNames = 10_000;

        private int count;

        public override string Add(char[] key, int start, int len) => Get(key, start, len) ?? Counted(base.Add(key, start, len));

        public override string Add(string key) => Get(key) ?? Counted(base.Add(key));

        private string Counted(string name) => ++count <= MostNames ? name : throw Input.TooLarge(MostNames, "different names of elements and attributes");
    }
}
