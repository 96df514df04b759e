using System.Diagnostics.CodeAnalysis;
using Tensio.Molecules;
using Tensio.Substances.Index;

namespace Tensio.Substances;

// Substances from the databank.
public sealed partial class Substance
{
    internal const string SmilesPrefix = "smiles:";

    /// <summary>Finds a substance in the databank. A structure that is not in it gives a substance whose every answer is predicted.</summary>
    /// <param name="query">A name, synonym, abbreviation, CAS number, InChIKey or formula, or a structure written <c>smiles:CCO</c>.</param>
    /// <exception cref="SubstanceNotFoundException">No substance matches, or several do; it holds the candidates.</exception>
    /// <exception cref="TensioException">The structure cannot be read, or is not one neutral molecule.</exception>
    public static Substance Find(string query) => SmilesOf(query) is string smiles ? OfStructure(smiles) : At(Databank.Find(query));

    /// <summary>As <see cref="Find"/>, but false where no substance matches, or several do.</summary>
    public static bool TryFind(string query, [NotNullWhen(true)] out Substance? substance)
    {
        try
        {
            substance = SmilesOf(query) is string smiles ? OfStructure(smiles) : Databank.TryFind(query) is int index ? At(index) : null;
        }
        catch (TensioException)
        {
            substance = null;
        }

        return substance is not null;
    }

    /// <summary>The substances that match a part of a name, or anything that <see cref="Find"/> takes, the best first.</summary>
    /// <param name="text">What to look for.</param>
    /// <param name="limit">The most to return.</param>
    public static IReadOnlyList<Substance> Search(string text, int limit = 20)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(limit);
        return SmilesOf(text) is null ? [.. Databank.Search(text, limit).Select(At)] : TryFind(text, out Substance? found) ? [found] : [];
    }

    /// <summary>The substance at an index of the databank. It is kept, so that what it has estimated is not estimated again.</summary>
    internal static Substance At(int index) => Loaded.Substances[index] ??= new Substance(Databank.Load(index));

    private static string? SmilesOf(string query)
    {
        ArgumentNullException.ThrowIfNull(query);
        string text = query.TrimStart();
        return text.StartsWith(SmilesPrefix, StringComparison.OrdinalIgnoreCase) ? text[SmilesPrefix.Length..] : null;
    }

    private static Substance OfStructure(string smiles)
    {
        Molecule molecule = Molecule.Parse(smiles);
        return Databank.FindStructure(molecule) is int index ? At(index) : Create(SmilesPrefix + molecule.Smiles, molecule);
    }

    private static class Loaded
    {
        public static readonly Substance?[] Substances = new Substance?[Databank.Count];
    }
}
