namespace Tensio.Fitting;

/// <summary>The fits of every equation that a data set can support.</summary>
public sealed class Ranking
{
    internal Ranking(IEnumerable<Fit> fits, OrderedDictionary<string, Phrase>? skipped = null)
    {
        List<Fit> all = [.. fits];

        // The sort is stable, so of equals the simpler equation stays first; so it does where the errors are only rounding.
        double Error(Fit fit) => double.IsNaN(fit.LeaveOneOutError)
            ? double.PositiveInfinity
            : Math.Max(fit.LeaveOneOutError, 1e-9 * (fit.Problem.IsAbsolute ? fit.Problem.Values.Max() : 1));
        Fits = all.Count == 1 ? all : [.. all.OrderBy(fit => fit.Data.IsPressure() && !fit.IsMonotonic).ThenBy(Error)];
        Reasons = skipped ?? [];
        Skipped = new OrderedDictionary<string, string>(Reasons.Select(pair => KeyValuePair.Create(pair.Key, pair.Value.ToString())));
    }

    /// <summary>At least one fit, by rising <see cref="Fit.LeaveOneOutError"/>; but a pressure curve that does not rise throughout comes last.</summary>
    public IReadOnlyList<Fit> Fits { get; }

    /// <summary>The first of them.</summary>
    public Fit Best => Fits[0];

    /// <summary>The equations for this property that were not fitted, by name, each with the reason.</summary>
    public IReadOnlyDictionary<string, string> Skipped { get; }

    /// <summary>The same, with the settings that they advise.</summary>
    internal OrderedDictionary<string, Phrase> Reasons { get; }

    /// <summary>One line for each fit, the best first.</summary>
    public override string ToString() => string.Join(Environment.NewLine, Fits.Select((fit, index) => Text.Of($"{index + 1}. {fit}")));
}
