using System.Text.Json;
using System.Text.RegularExpressions;
using Tensio.Files.Substances;
using Tensio.Files.Tables;
using Tensio.Mixtures;
using Tensio.Mixtures.Fitting;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Files.Pairs;

/// <summary>Reads a pair file, and refuses whatever it would otherwise have to ignore.</summary>
internal static partial class PairJsonReader
{
    private const string Document = "pair file";

    public static string[] ErrorKeys { get; } = ["middle", "skew", "first_dilute", "second_dilute", "enthalpy_J_mol"];

    public static string NameOf(NoticeKind kind) => JsonNamingPolicy.KebabCaseLower.ConvertName(kind.ToString());

    /// <summary>Whether a file means to be a pair file, sound or not.</summary>
    public static bool IsPairFile(byte[] bytes) => !XmlInput.IsXml(bytes) && bytes.Length < 1 << 20 && PairKey().IsMatch(TextEncoding.Detect(bytes, null).Decode(bytes));

    public static Pair Read(byte[] bytes, Func<string, Substance> find)
    {
        using JsonDocument document = SubstanceJsonReader.Parse(SubstanceFile.JsonText(bytes, Document), Document);
        try
        {
            return Read(new JsonField(document.RootElement, "") { Document = Document }, find);
        }
        catch (InvalidOperationException fault)
        {
            throw new TensioException("The pair file has a \\u escape that is half a character. Correct or remove it.", fault);
        }
    }

    private static Pair Read(JsonField root, Func<string, Substance> find)
    {
        if (root.Required("kind").String() != PairFile.Kind)
        {
            throw root.Required("kind").Fault($"must be \"{PairFile.Kind}\"");
        }

        if (root.Required("format").Number() is not PairFile.Format and double format)
        {
            throw root.Fault(Text.Of($"is of format {format}, but this Tensio reads format {PairFile.Format}. Update Tensio"));
        }

        root.Allow("format", "kind", "components", "model", "parameters", "nrtl", "vapor", "T_min_K", "T_max_K", "errors", "sources", "warnings");
        Substance[] pair = Array.ConvertAll(root.Required("components").Items(2), component => Component(component, find));
        if (pair.Length < 2 || MixtureSystem.AreSame(pair[0], pair[1]))
        {
            throw root.Required("components").Fault("must name two different substances");
        }

        string model = root.Required("model").Check(() => PairFitter.Parse(root.Required("model").String()));
        PairTerms terms = Terms(root.Required("parameters"), model);
        PairTerms nrtl = model != PairTerms.Nrtl ? Terms(root.Required("nrtl"), PairTerms.Nrtl) : root["nrtl"] is JsonField idle ? throw idle.Fault("belongs only with another model. Remove it") : terms;
        (double min, double max) = (root.Required("T_min_K").Positive(), root.Required("T_max_K").Positive());
        bool idealVapor = root["vapor"] is JsonField vapor && vapor.Check(() => Names.IndexOf(vapor.String(), ["real", "ideal"], "model of the vapor")) == 1;
        root["errors"]?.Allow(ErrorKeys);
        PairError? error = root["errors"] is JsonField errors && Array.ConvertAll(ErrorKeys, key => errors.Required(key).NotNegative()) is var sizes
            ? new(sizes[0], sizes[1], sizes[2], sizes[3], sizes[4]) : null;
        return root.Required("parameters").Check(() => new FittedModel(terms, idealVapor)).ToPair(
            pair[0], pair[1], nrtl.AsNrtl, min <= max ? (min, max) : throw root.Required("T_max_K").Fault("must not be below T_min_K"), error,
            root["sources"]?.Strings() ?? [], Array.ConvertAll(root["warnings"]?.Items(100) ?? [], Warning));
    }

    private static PairTerms Terms(JsonField given, string model)
    {
        string[] names = PairTerms.NamesOf(model);
        given.Allow(names);
        Array.ForEach(Array.FindAll(names, name => name == "alpha" || name[0] is 'r' or 'q'), name => given.Required(name));

        // A term that is left out is 0, but a null is a number that was lost.
        return new(model, new OrderedDictionary<string, double>(names.Where(name => given.Element.TryGetProperty(name, out _)).Select(name => KeyValuePair.Create(name, given.Required(name).Number()))));
    }

    private static Notice Warning(JsonField given)
    {
        given.Allow("kind", "text");
        return new(Enum.GetValues<NoticeKind>().FirstOrDefault(kind => NameOf(kind) == given["kind"]?.String()), given.Required("text").String());
    }

    // The name goes first, since a substance of the user's own may have no other key; but it must not lead to another substance.
    private static Substance Component(JsonField given, Func<string, Substance> find)
    {
        given.Allow("name", "cas", "inchikey", "smiles");
        (string name, string? key) = (given.Required("name").String(), given["inchikey"]?.String());
        foreach (string query in new[] { name, key, given["cas"]?.String(), given["smiles"] is JsonField smiles ? "smiles:" + smiles.String() : null }.OfType<string>())
        {
            try
            {
                if (find(query) is var found && (key is null || found.InChIKey is null || found.InChIKey == key))
                {
                    return found;
                }
            }
            catch (TensioException)
            {
                // The next key may find it.
            }
        }

        throw given.Fault($"is {Text.Quote(name)}, which is not known. Load its substance file too");
    }

    [GeneratedRegex("""^\s*[{/][\s\S]*"(?:kind"\s*:\s*"pair"|components"\s*:)""")]
    private static partial Regex PairKey();
}
