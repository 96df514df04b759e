using System.Text.Json;

namespace Tensio.Files.Substances;

/// <summary>A value of a JSON document with its path, so that every fault names its place.</summary>
internal readonly record struct JsonField(JsonElement Element, string Path)
{
    private const int MostTexts = 1000, LongestText = 10_000;

    /// <summary>What messages call the file.</summary>
    public string Document { get; init; } = "substance file";

    /// <summary>A member; null if it is absent or null.</summary>
    public JsonField? this[string key] =>
        Expect(JsonValueKind.Object, "an object in { }").TryGetProperty(key, out JsonElement member) && member.ValueKind != JsonValueKind.Null
            ? this with { Element = member, Path = Path.Length == 0 ? key : $"{Path}.{key}" }
            : null;

    public JsonField Required(string key) => this[key] ?? throw Fault($"lacks \"{key}\". Add it");

    /// <summary>Refuses any other key: a mistyped one, or one in another unit, must not go unread.</summary>
    public void Allow(params string[] keys)
    {
        foreach (JsonProperty member in Expect(JsonValueKind.Object, "an object in { }").EnumerateObject())
        {
            if (!keys.Contains(member.Name))
            {
                throw Fault($"has the unknown key {Text.Quote(member.Name)}. The keys here are {string.Join(", ", keys)}");
            }
        }
    }

    public double Number() => Expect(JsonValueKind.Number, "a number without quotes").TryGetDouble(out double number) && double.IsFinite(number)
        ? number
        : throw Fault("must be a finite number");

    public double Positive() => Number() is > 0 and double number ? number : throw Fault("must be above zero");

    public double NotNegative() => Number() is >= 0 and double number ? number : throw Fault("must not be negative");

    public string String() => Expect(JsonValueKind.String, "a text in quotes").GetString() is { Length: <= LongestText } text
        ? Text.Printable(text)
        : throw Fault(Text.Of($"has more than {LongestText:N0} characters, which is the limit. Shorten it"));

    public JsonField[] Items(int most, string advice = "Keep fewer")
    {
        if (Expect(JsonValueKind.Array, "a list in [ ]").GetArrayLength() > most)
        {
            throw Fault(Text.Of($"has more than {most:N0} entries, which is the limit. {advice}"));
        }

        JsonField list = this;
        return [.. Element.EnumerateArray().Select((item, index) => list with { Element = item, Path = Text.Of($"{list.Path}[{index}]") })];
    }

    public string[] Strings() => Array.ConvertAll(Items(MostTexts), item => item.String());

    /// <summary>Puts this place before the message of whatever the work refuses.</summary>
    public T Check<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TensioException fault)
        {
            throw new TensioException($"In the {Document}, {Path}: {fault.Phrase}", fault);
        }
    }

    public TensioException Fault(string cause) => new(Path.Length == 0 ? $"The {Document} {cause}." : $"In the {Document}, {Path} {cause}.");

    private JsonElement Expect(JsonValueKind kind, string words) => Element.ValueKind == kind ? Element : throw Fault($"must be {words}");
}
