using System.Text.RegularExpressions;
using Tensio.Files;
using Tensio.Files.Tables;
using Tensio.Jobs.Mixtures;
using Tensio.Mixtures;
using Tensio.Substances;

namespace Tensio.Jobs.Batch;

/// <summary>Turns a cell into a substance or a mixture. Each substance is found once, and each set of components is prepared once for all its compositions.</summary>
internal sealed partial class BatchSubjects
{
    private const char Separator = '\0';
    private const int LongestQuickCell = 300;

    // What a prepared pair weighs in memory, in characters of a name.
    private const int PairWeight = 64;

    private readonly BatchRequest request;
    private readonly Memo<object> cells;
    private readonly Memo<MixtureSystem> systems;

    public BatchSubjects(BatchRequest request)
    {
        this.request = request;
        cells = new(Read);
        systems = new(Prepare, names => Pairs(names.AsSpan().Count(Separator)) * PairWeight);
    }

    /// <returns>A <see cref="Substance"/> or a <see cref="Mixture"/>; null, with the reason, if the cell is neither.</returns>
    /// <exception cref="TensioException">The fractions are not those of a mixture.</exception>
    public object? Get(ReadOnlySpan<char> cell, out Phrase fault)
    {
        if (cell is [.., >= '0' and <= '9'] && cell.Length <= LongestQuickCell && cell.Contains('+') && TryQuickly(cell, out Mixture? mixture, out fault))
        {
            return mixture;
        }

        object? found = cells.Get(cell, out fault);
        return found is Feed feed ? Mix(feed.Names, feed.Fractions, out fault) : found;
    }

    /// <summary>A substance as a mixture of one, for a property that only mixtures have.</summary>
    public Mixture? Alone(ReadOnlySpan<char> cell, out Phrase fault) => Mix($"{cell}{Separator}", [1], out fault);

    private static int Pairs(int components) => components * (components - 1) / 2;

    [GeneratedRegex(@"(?<== *[0-9]+),(?=[0-9])")]
    private static partial Regex DecimalComma();

    // The usual spelling, "a=0.4 + b=0.6", which may differ in every row and so is not worth remembering.
    private bool TryQuickly(ReadOnlySpan<char> cell, out Mixture? mixture, out Phrase fault)
    {
        (mixture, fault) = (null, default);
        Span<char> names = stackalloc char[cell.Length];
        Span<double> fractions = stackalloc double[(cell.Length / 4) + 1];
        (int length, int count) = (0, 0);
        for (ReadOnlySpan<char> rest = cell; !rest.IsEmpty; count++)
        {
            int sign = rest.IndexOf('=');
            ReadOnlySpan<char> name = sign < 0 ? [] : rest[..sign].Trim();
            int end = rest[(sign + 1)..].IndexOf('+') is >= 0 and int plus ? sign + 1 + plus : rest.Length;
            if (name.IsEmpty || !NumberCell.TryParsePlain(rest[(sign + 1)..end].Trim(), out fractions[count], out _))
            {
                return false;
            }

            name.CopyTo(names[length..]);
            names[length += name.Length] = Separator;
            length++;
            rest = rest[Math.Min(end + 1, rest.Length)..];
        }

        mixture = count > 1 ? Mix(names[..length], fractions[..count], out fault) : null;
        return count > 1;
    }

    private Mixture? Mix(ReadOnlySpan<char> names, ReadOnlySpan<double> fractions, out Phrase fault)
    {
        if (systems.Get(names, out fault) is not MixtureSystem system)
        {
            return null;
        }

        // CSV repeats the cell, and so can spare the work of naming the mixture.
        double[] moles = Composition.MoleFractions(system.Components, fractions, request.ByMass, request.Normalize);
        return request.Json ? new(system, moles) : new(system, moles) { Name = "" };
    }

    private object Read(string cell)
    {
        string plain = cell.Length > Input.LongestCell ? throw new TensioException(Text.Of($"A substance or a mixture may have {Input.LongestCell:N0} characters at most."))
            : cell.Contains('=') ? DecimalComma().Replace(cell, ".") : "";
        if (plain.Length == 0 || !ComponentText.IsMixture([plain]))
        {
            return request.Source.Find(cell);
        }

        List<(string Query, double Fraction)> parts = ComponentText.Fractions([plain]);
        return new Feed(string.Concat(parts.Select(part => part.Query + Separator)), [.. parts.Select(part => part.Fraction)]);
    }

    private MixtureSystem Prepare(string names) => request.Source.System(names.Split(Separator)[..^1].Select(name =>
        cells.Get(name, out Phrase fault) switch
        {
            Substance substance => substance,
            null => throw new TensioException(fault),
            _ => throw new TensioException($"{Text.Quote(name)} is not the name of a component. Write a mixture like ethanol=0.4 + water=0.6."),
        }));

    /// <param name="Names">Each followed by the separator.</param>
    /// <param name="Fractions">As written.</param>
    private sealed record Feed(string Names, double[] Fractions);
}
