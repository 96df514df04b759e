using Tensio.Files;
using Tensio.Jobs.LookUp;
using Tensio.Substances;

namespace Tensio.Cli.Hosting;

/// <summary>The substances of the user's own files.</summary>
internal sealed class OwnSubstances(Invocation run, string[] paths)
{
    private const int NamesShown = 5;

    private readonly Entry[] own = [.. paths.Distinct().SelectMany(path => Read(run, path))];

    public static Substance Only(Invocation run, string path) => Read(run, path) is [Entry only]
        ? Taken(run, only)
        : throw new TensioException($"{Text.Quote(path)} does not hold exactly one substance. Name the one you want, and give the file with --load.");

    /// <summary>By name or CAS number in the files, else in the databank. A synonym or a structure of a loaded substance leads to the loaded one.</summary>
    public Substance Find(string query)
    {
        if (Loaded(query, substance => substance.Name.Equals(query.Trim(), StringComparison.OrdinalIgnoreCase) || substance.Cas == query.Trim()) is Substance named)
        {
            return named;
        }

        Substance known;
        try
        {
            known = Substance.Find(query);
        }
        catch (SubstanceNotFoundException fault) when (fault.Kind == NotFoundKind.Unknown && own.Length is > 0 and <= NamesShown)
        {
            throw new TensioException($"{Audience.Words(fault)} The loaded files have {string.Join(", ", own.Select(entry => Text.Quote(entry.Substance.Name)))}.", fault);
        }

        return Loaded(query, substance => (known.Cas is not null && substance.Cas == known.Cas) || (known.InChIKey is not null && substance.InChIKey == known.InChIKey)) ?? known;
    }

    private static Entry[] Read(Invocation run, string path)
    {
        using Stream input = run.OpenInput(path);
        try
        {
            var file = SubstanceFile.Read(input);
            return [.. file.Substances.Select(substance => new Entry(path, substance, file))];
        }
        catch (TensioException fault)
        {
            throw new TensioException($"In {Text.Quote(path)}: {Audience.Words(fault)}", fault);
        }
    }

    // A library may have hundreds of substances, so only what was refused of the one that is taken is worth saying.
    private static Substance Taken(Invocation run, Entry entry)
    {
        lock (run)
        {
            foreach (string note in Overview.Notes(entry.Substance).Intersect(entry.File.Notes))
            {
                run.Warn(note);
            }
        }

        return entry.Substance;
    }

    private Substance? Loaded(string query, Func<Substance, bool> matches) => Array.FindAll(own, entry => matches(entry.Substance)) switch
    {
        [] => null,
        [var only] => Taken(run, only),
        var several => throw new TensioException(
            $"{Text.Quote(query)} matches several loaded substances: {string.Join(", ", several.Select(entry => $"{Text.Quote(entry.Substance.Name)} in {Text.Quote(entry.Path)}"))}. Load only one."),
    };

    private sealed record Entry(string Path, Substance Substance, SubstanceFile File);
}
