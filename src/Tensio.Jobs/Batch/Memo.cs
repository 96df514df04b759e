using System.Collections.Concurrent;

namespace Tensio.Jobs.Batch;

/// <summary>Remembers what a text stands for, or why it stands for nothing, within a bound on memory. Safe to share between threads.</summary>
internal sealed class Memo<T>
    where T : class
{
    // What a text stands for grows with it, as a molecule does with its SMILES. This is room for 20,000 common names.
    private const int MostCharacters = 1_000_000;
    private const int Overhead = 32;

    private readonly Func<string, T> look;
    private readonly Func<string, int>? extraWeight;
    private readonly ConcurrentDictionary<string, object> known = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, object>.AlternateLookup<ReadOnlySpan<char>> bySpan;
    private int characters;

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

        if (Interlocked.Add(ref characters, text.Length + Overhead + (extraWeight?.Invoke(text) ?? 0)) > MostCharacters)
        {
            characters = 0;
            known.Clear();
        }

        return known.GetOrAdd(text, meaning);
    }
}
