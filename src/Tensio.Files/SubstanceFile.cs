using Tensio.Files.ChemSep;
using Tensio.Files.Substances;
using Tensio.Files.Tables;
using Tensio.Substances;

namespace Tensio.Files;

/// <summary>Substances of your own: Tensio's JSON substance file, or a ChemSep XML library. The content tells which, not the name.</summary>
public sealed class SubstanceFile
{
    private readonly List<LoadedSubstance> loaded;

    private SubstanceFile(List<LoadedSubstance> loaded)
    {
        this.loaded = loaded;
        Substances = [.. loaded.Select(one => one.Substance)];
        Notes = [.. loaded.SelectMany(one => one.Refusals)];
    }

    /// <summary>The substances, in the file's order. A JSON file holds one.</summary>
    public IReadOnlyList<Substance> Substances { get; }

    /// <summary>The entries of a ChemSep library that were refused, each with its reason. Their substances lack them.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Loads one substance, whole.</summary>
    /// <param name="path">A substance file, or a ChemSep library.</param>
    /// <param name="name">The name or CAS number of the one to take, if the file holds several.</param>
    /// <exception cref="TensioException">The file cannot be read, has no such substance, or a part of the substance was refused.</exception>
    public static Substance Load(string path, string? name = null)
    {
        List<LoadedSubstance> all = Read(path).loaded;
        List<LoadedSubstance> found = all.FindAll(one =>
            name is null || one.Substance.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase) || one.Substance.Cas == name.Trim());
        if (found is not [LoadedSubstance only])
        {
            string fault = name is null ? "several substances" : $"{(found.Count == 0 ? "no" : "more than one")} substance {Text.Quote(name)}";
            throw new TensioException($"{Text.Quote(path)} has {fault}. Name one of {ReadException.List(all.Select(one => Text.Quote(one.Substance.Name)))}.");
        }

        return only.Refusals.Count == 0 ? only.Substance : throw new TensioException($"{only.Refusals[0]} To take the rest of it, call SubstanceFile.Read.");
    }

    /// <summary>Reads every substance of a file.</summary>
    /// <exception cref="TensioException">The file cannot be read, is of a newer format, or holds an unknown key or a bad value.</exception>
    public static SubstanceFile Read(string path) => Read(Input.Read(path));

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <exception cref="TensioException">The content is of a newer format, or holds an unknown key or a bad value.</exception>
    public static SubstanceFile Read(Stream stream) => Read(Input.Read(stream));

    /// <summary>
    /// Writes a substance file, whole or not at all. Estimates are not saved, since loading makes them again;
    /// the databank's curves are saved as a reference to its entry.
    /// </summary>
    /// <exception cref="TensioException">The file cannot be written, or a curve is neither a correlation's nor the databank's.</exception>
    public static void Save(Substance substance, string path) => AtomicFile.WriteText(path, ToJson(substance));

    /// <summary>Writes the same to a stream, as UTF-8, and leaves it open.</summary>
    /// <exception cref="TensioException">A curve is neither a correlation's nor the databank's.</exception>
    public static void Save(Substance substance, Stream stream) => stream.Write(System.Text.Encoding.UTF8.GetBytes(ToJson(substance)));

    internal static string ToJson(Substance substance)
    {
        string json = SubstanceJsonWriter.Write(substance.Data);

        // What would not load again must not replace a good file.
        SubstanceJsonReader.Read(json);
        return json;
    }

    internal static SubstanceFile Read(byte[] bytes) => new(
        XmlInput.IsXml(bytes)
            ? ChemSepLibrary.Read(XmlInput.Load(bytes))
            : [new LoadedSubstance(new Substance(SubstanceJsonReader.Read(JsonText(bytes))), [])]);

    // A guessed code page would garble names and sources, and the next save would keep them so.
    internal static string JsonText(byte[] bytes, string document = "substance file")
    {
        TextEncoding encoding = TextEncoding.Detect(bytes, null);
        string text = encoding.Decode(bytes);
        Table.RequireNotEmpty(text);
        return encoding.Warning is null ? text : throw new TensioException($"The file is not UTF-8 or UTF-16, as a {document} must be. Save it again as UTF-8.");
    }
}

internal sealed record LoadedSubstance(Substance Substance, IReadOnlyList<string> Refusals);
