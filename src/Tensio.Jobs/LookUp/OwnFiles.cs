using Tensio.Files;
using Tensio.Files.Pairs;
using Tensio.Mixtures;
using Tensio.Mixtures.Pairs;
using Tensio.Substances;

namespace Tensio.Jobs.LookUp;

/// <summary>The substances and pairs of the user's own files, which come before the databank's. Safe to share between threads.</summary>
internal sealed class OwnFiles
{
    private const int NamesShown = 5;

    private readonly Entry[] own;
    private readonly Action<string>? warn;
    private readonly Lock gate = new();

    /// <param name="files">Substance files, ChemSep libraries and pair files.</param>
    /// <param name="warn">Hears what was refused of a library's substance, when that substance is taken.</param>
    public OwnFiles(IEnumerable<(string Name, byte[] Bytes)> files, Action<string>? warn = null)
    {
        ILookup<bool, (string Name, byte[] Bytes)> arePairs = files.ToLookup(file => In(file.Name, () => PairJsonReader.IsPairFile(file.Bytes)));
        own = [.. from file in arePairs[false] let read = In(file.Name, () => SubstanceFile.Read(file.Bytes)) from substance in read.Substances select new Entry(file.Name, substance, read)];
        List<Pair> pairs = [];
        foreach ((string name, byte[] bytes) in arePairs[true])
        {
            Pair pair = In(name, () => PairJsonReader.Read(bytes, Find));
            pairs.Add(pairs.Exists(other => IsOf(other, pair.First, pair.Second))
                ? throw new TensioException($"{Text.Quote(name)} is the second loaded file of {pair}. Load only one.") : pair);
        }

        (Pairs, this.warn) = (pairs, warn);
    }

    public IReadOnlyList<Pair> Pairs { get; }

    /// <summary>The names of the substances and the pairs.</summary>
    public IReadOnlyList<string> Contents => [.. own.Select(entry => entry.Substance.Name), .. Pairs.Select(pair => pair.ToString())];

    /// <summary>The substance of files that hold just one; else null.</summary>
    public Substance? Only => own is [Entry only] ? Taken(only) : null;

    /// <summary>Whether a pair is of these two, in either order.</summary>
    public static bool IsOf(Pair pair, Substance one, Substance other) =>
        (MixtureSystem.AreSame(pair.First, one) && MixtureSystem.AreSame(pair.Second, other)) || (MixtureSystem.AreSame(pair.First, other) && MixtureSystem.AreSame(pair.Second, one));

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
            throw new TensioException($"{Wording.Audience.Words(fault)} The loaded files have {string.Join(", ", own.Select(entry => Text.Quote(entry.Substance.Name)))}.", fault);
        }

        return Loaded(query, substance => (known.Cas is not null && substance.Cas == known.Cas) || (known.InChIKey is not null && substance.InChIKey == known.InChIKey)) ?? known;
    }

    /// <summary>Puts a file's name before the message of whatever the work refuses.</summary>
    public static T In<T>(string name, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TensioException fault) when (fault is not UsageException)
        {
            throw new TensioException($"In {Text.Quote(name)}: {Wording.Audience.Words(fault)}", fault);
        }
    }

    // A library may have hundreds of substances, so only what was refused of the one that is taken is worth saying.
    private Substance Taken(Entry entry)
    {
        lock (gate)
        {
            foreach (string note in Overview.Notes(entry.Substance).Intersect(entry.File.Notes))
            {
                warn?.Invoke(note);
            }
        }

        return entry.Substance;
    }

    private Substance? Loaded(string query, Func<Substance, bool> matches) => Array.FindAll(own, entry => matches(entry.Substance)) switch
    {
        [] => null,
        [var only] => Taken(only),
        var several => throw new TensioException(
            $"{Text.Quote(query)} matches several loaded substances: {string.Join(", ", several.Select(entry => $"{Text.Quote(entry.Substance.Name)} in {Text.Quote(entry.Path)}"))}. Load only one."),
    };

    private sealed record Entry(string Path, Substance Substance, SubstanceFile File);
}
