using System.Collections.Concurrent;

namespace Tensio.Jobs.Batch;

/// <summary>Remembers what a text stands for, or why it stands for nothing, within a bound on memory. Safe to share between threads.</summary>
internal sealed class Memo<T>
    where T : class
{
    // A text weighs its length and a little more, as what it stands for grows with it. Memory is looked at each time this much has been added.
    private const int WeightBetweenChecks = 100_000;
    private const int MostWeight = 8_000_000;
    private const int Overhead = 32;

    private readonly Func<string, T> look;
    private readonly Func<string, int>? extraWeight;
    private readonly ConcurrentDictionary<string, object> known = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, object>.AlternateLookup<ReadOnlySpan<char>> bySpan;
    private int weight;

    /// <param name="look">Finds what a text stands for.</param>
    /// <param name="extraWeight">For what is larger than its text suggests: how many characters more it should count as.</param>
    public Memo(Func<string, T> look, Func<string, int>? extraWeight = null) => (this.look, this.extraWeight, bySpan) = (look, extraWeight, known.GetAlternateLookup<ReadOnlySpan<char>>());

    /// <returns>Null, with the reason, if the text stands for nothing.</returns>
    public T? Get(ReadOnlySpan<char> text, out Phrase fault)
    {
        object meaning = bySpan.TryGetValue(text, out object? found) ? found : Learn(text.ToString());
        fault = meaning is Phrase reason ? reason : default;
        return meaning as T;
    }

    private object Learn(string text)
    {
        object meaning;
        try
        {
            meaning = look(text);
        }
        catch (TensioException fault)
        {
            meaning = fault.Phrase;
        }

        int added = text.Length + Overhead + (extraWeight?.Invoke(text) ?? 0);
        int total = Interlocked.Add(ref weight, added);
        if (total / WeightBetweenChecks != (total - added) / WeightBetweenChecks && (total > MostWeight || IsMemoryShort()))
        {
            weight = 0;
            known.Clear();

            // Else the next check would count what was just let go.
            GC.Collect();
        }

        return known.GetOrAdd(text, meaning);
    }

    private static bool IsMemoryShort() => GC.GetTotalMemory(forceFullCollection: false) > Math.Min(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2, 1L << 30);
}
